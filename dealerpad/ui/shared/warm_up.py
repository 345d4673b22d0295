"""Loads the reader of calls in the pause after a screen opens, so that neither the start nor the first key waits."""

from dealerpad.floor.example_calls import example_calls
from dealerpad.floor.lookup.glance import glance_at
from dealerpad.ui.shared.screen import Screen, later

PAUSE_MS = 250


def warm_up(screen: Screen) -> None:
    def ask_one() -> None:
        table = screen.context.table
        glance_at(table, example_calls(table.game)[0])

    later(screen, ask_one, PAUSE_MS)
