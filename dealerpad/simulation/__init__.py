"""Rounds that nobody dealt: a shuffled shoe, players who bet and play by the book, and examples built to order."""
