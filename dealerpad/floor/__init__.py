"""A supervisor's work."""
