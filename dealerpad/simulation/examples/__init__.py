"""Legal rounds built to order: one in which a chosen row is paid, or one that only looks as if it should be."""

from dealerpad.simulation.examples.search import example_round, example_sketch, near_miss
from dealerpad.simulation.examples.sketch import Sketch
from dealerpad.simulation.examples.tables import table_for, usual_decks

__all__ = ["Sketch", "example_round", "example_sketch", "near_miss", "table_for", "usual_decks"]
