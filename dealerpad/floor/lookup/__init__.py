"""Finding a paytable or a rule."""
