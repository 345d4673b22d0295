"""A few cards that stand for a drill on the menu."""

from functools import lru_cache
from random import Random

from dealerpad.engine.cards import Cards, Suit
from dealerpad.engine.events import Needs
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.poker import best_hand
from dealerpad.engine.wagers import KINDS
from dealerpad.files.hand_notation import read_cards
from dealerpad.simulation.examples.search import example_sketch
from dealerpad.training.drills.menu import MULTIPLIED, SETTLE, Drill
from dealerpad.training.skills import Sum

_MOST = 4
_HANDS: dict[str, str] = {
    Sum.TOTALS: "Ah 4c 2d 9s",
    Sum.THREE_TO_TWO: "As Kh",
    Sum.SIX_TO_FIVE: "Ad Jc",
    Sum.INSURANCE: "Ah",
    Sum.FREE_OR_PAID: "6h 5c",
    Sum.LAMMERS: "8s 8d",
    Sum.DOUBLE_DOUBLE: "3h 4s 2d 9c",
    Sum.RESCUE: "7c 4h 2s",
    Sum.BEST_FIVE: "Ks Kh 9d 9c",
    Sum.QUALIFYING: "Kd 9s 7h 4c",
    Sum.KICKERS: "As Ah Jc",
    SETTLE: "Qs 9h",
}


def emblem(drill: Drill) -> Cards:
    """For a paytable, the cards of its best hand."""
    if drill.title == MULTIPLIED:
        return _top_row(drill.table.jackpots[0].paytable, drill.table.decks)
    if drill.paytable:
        return _top_row(drill.paytable, drill.table.decks)
    return read_cards(_HANDS[drill.title]) if drill.title in _HANDS else ()


@lru_cache(maxsize=32)
def _top_row(paytable: Paytable, decks: int) -> Cards:
    sketches = (example_sketch(paytable, row.event, Random(row.event), decks, Suit.SPADES) for row in paytable.rows)
    sketch = next(filter(None, sketches), None)
    if sketch is None:
        return ()
    if paytable.game.is_poker:
        return sketch.play or best_hand(sketch.dealer or sketch.player).cards[:_MOST]
    if KINDS[paytable.kind].needs is Needs.DEALER_HAND:
        return sketch.dealer[:_MOST]
    if len(sketch.hands) > 1:
        return tuple(hand.cards[0] for hand in sketch.hands)
    return (sketch.hands[0].cards if sketch.hands else sketch.player + sketch.dealer)[:_MOST]
