"""Calls to show someone who has not typed one yet."""

from dealerpad.engine.games import Game

_TOTALS = "20 against 19, $25"
_RIDE_FREE = ("free double, 20 against 19, $25", "3 lammers $5", "split 8s, got 19 and 17, dealer 18, $10")
_EXAMPLES = {
    "ride-free-wa": _RIDE_FREE,
    "ride-free-nv": _RIDE_FREE,
    "lucky-ladies": (_TOTALS, "K-Q, ladies $10", "8,8 v 8, 21+3 $5"),
    "players-edge-21": ("five card 21, $35", _TOTALS, "K-K vs K, match up $5"),
    "daredevil-poker": ("full house, odds $10", "won with two cards, ante $25", "six red cards, prime 7 $5"),
}


def example_calls(game: Game) -> tuple[str, ...]:
    """The first is answered at any of the game's tables, whatever its side wagers."""
    return _EXAMPLES.get(game.key, (_TOTALS,))
