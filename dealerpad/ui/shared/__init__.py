"""What several screens show or use."""
