"""The gestures of a perfect dealer by mouse, on each game's full table, with nothing automatic.

It deals 60 seeded Practice rounds for each figure in the real window, at 1366x706. A click, a drag, a chip from the
tray and a typed key count one each. A lap is one drag. What the dealer says, on the buttons, is counted apart.
"""

from PySide6.QtTest import QTest

from dealerpad.engine.games import GAMES
from dealerpad.training.answers import Mode
from dealerpad.ui.shell.app import make_window
from tests.benchmarks.figure import Figure
from tests.offscreen import use_offscreen
from tests.ui.screens.trainer.dealers import Dealer

ROUNDS = 60
BLACKJACK, POKER = {7: 55, 3: 30}, {6: 65}


def active_window():
    _, window = make_window()
    window.resize(1366, 706)
    window.show()
    window.activateWindow()
    QTest.qWaitForWindowActive(window)
    return window


def count(window, game, players):
    window.context.choose_table(game)
    for name, value in (("seed", "gestures"), ("players", players)):
        window.context.memory.remember(f"trainer.{name}", value)
    dealer = Dealer(window.go("trainer", Mode.PRACTICE))
    QTest.qWait(1)
    for _ in range(ROUNDS):
        assert not dealer.deal(dealer.by_mouse).summary().misses
        dealer.push(dealer.results.next, "between rounds")
    return dealer.made


def measure() -> list[Figure]:
    use_offscreen()
    window = active_window()
    figures = []
    for key, game in GAMES.items():
        for players, most in (POKER if game.is_poker else BLACKJACK).items():
            made, name = count(window, key, players), f"gestures: {game.title}, {players} players"
            figures.append(Figure(name, made["gestures"] / ROUNDS, "each", most))
            figures.append(Figure(f"{name}, spoken calls", made["calls"] / ROUNDS, "each"))
    window.close()
    return figures
