"""The instructor's view of a class, and the keeping of its list and records."""
