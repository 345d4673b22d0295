"""The rounds that fit a call: one of each class that a wager can tell apart, for the engine to settle.

A search may let in a round that does not quite fit, which only costs a question. It must never leave one out.
"""
