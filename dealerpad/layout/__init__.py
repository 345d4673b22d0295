"""What lies on a felt, and where."""
