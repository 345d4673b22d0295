"""Rounds that nobody dealt: a shuffled shoe, players who play by the book, and examples built to order."""
