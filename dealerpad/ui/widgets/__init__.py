"""The small parts that the screens are made of. Their look comes from the style sheet, by role."""
