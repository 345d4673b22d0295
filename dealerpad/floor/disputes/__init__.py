"""Disputes in words, and the saved ones."""
