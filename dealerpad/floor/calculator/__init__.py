"""Entering a round, and what it pays."""
