"""The saved disputes."""
