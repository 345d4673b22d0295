"""The rounds that fit a call: one of each class that a wager can tell apart, for the engine to settle.

A search may let in a round that does not quite fit, which only costs a question. It must never leave one out. So each
goes through all that could have been dealt, and drops a hand only when it has kept another that must be paid alike.
Cards that were not said only stand in for their class, and are not counted against the shoe.
"""
