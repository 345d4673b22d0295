"""Makes a whole round of a sketch: ordinary wagers, and the other cards from what is left of the shoe."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random

from dealerpad.engine.cards import ACE, Card, Cards, is_blackjack
from dealerpad.engine.money import Money
from dealerpad.engine.moves import dealer_must_draw
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.stakes import is_free_double
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, MAIN_GAME, ONLY_WITH, Wager
from dealerpad.simulation.examples.sketch import Sketch
from dealerpad.simulation.strategy import choose_play

_MAIN_STAKES = tuple(map(Money, (5, 10, 15, 20, 25, 35, 50, 75)))
_SIDE_STAKES = tuple(map(Money, (1, 2, 3, 5, 10, 15)))


def usual_stakes(table: Table, wager: Wager) -> list[Money]:
    """Amounts that players bet on this wager, within the table's limits."""
    if wager in table.sensors:
        return [table.sensors[wager].wager]
    is_main = wager in MAIN_GAME or wager in AWARDS
    least, most = table.limits_for(table.game.base_wager if is_main else wager)
    usual = _MAIN_STAKES if is_main else _SIDE_STAKES
    allowed = [stake for stake in usual if (least or stake) <= stake <= (most or stake)]
    return allowed or [least or most or usual[0]]


def bets_for(table: Table, wager: Wager, stake: Money, rng: Random) -> dict[Wager, Money]:
    """The wager, with those that must lie beside it."""
    is_main = wager in MAIN_GAME or wager in AWARDS
    main = stake if is_main else rng.choice(usual_stakes(table, table.game.base_wager))
    bets = dict.fromkeys((Wager.ANTE, Wager.ODDS) if table.game.is_poker else (Wager.MAIN,), main)
    if wager in ONLY_WITH:
        bets[ONLY_WITH[wager]] = rng.choice(usual_stakes(table, ONLY_WITH[wager]))
    return bets if is_main else bets | {wager: stake}


def filled(table: Table, seat: Seat, wager: Wager, sketch: Sketch, rng: Random) -> Round:
    shoe = _rest_of_shoe(table, sketch.cards, rng)
    if table.game.is_poker:
        play = sketch.play or choose_play(sketch.player, rng)
        dealer = sketch.dealer or tuple(islice(shoe, 7))
        return Round(table, dealer, (replace(seat, hand=Hand(sketch.player), play=play),))
    dealer = _dealer_cards(sketch.dealer, shoe, in_the_hole=wager is Wager.MATCH_DOWN)
    if len(sketch.hands) > 1:
        seat = replace(seat, hand=Hand(sketch.player), split=sketch.hands)
    elif sketch.hands:
        seat = replace(seat, hand=sketch.hands[0])
    else:
        seat = replace(seat, hand=_played(table, Hand(sketch.player or tuple(islice(shoe, 2))), dealer, shoe))
    round_ = Round(table, dealer, (seat,))
    while dealer_must_draw(round_):
        round_ = replace(round_, dealer=(*round_.dealer, next(shoe)))
    return round_


def _rest_of_shoe(table: Table, taken: Cards, rng: Random) -> Iterator[Card]:
    """Draws lazily, since shuffling eight decks for a few cards would take most of the time."""
    out = Counter(taken)
    while True:
        card = rng.choice(table.game.deck)
        if rng.randrange(table.decks) >= out[card]:
            out[card] += 1
            yield card


def _dealer_cards(given: Cards, shoe: Iterator[Card], *, in_the_hole: bool) -> Cards:
    """At least two cards, and no blackjack that the sketch did not ask for."""
    if len(given) >= 2:
        return given
    known = given[0] if given else next(shoe)
    other = next(card for card in shoe if not is_blackjack((known, card)))
    return (other, known) if in_the_hole else (known, other)


def _played(table: Table, hand: Hand, dealer: Cards, shoe: Iterator[Card]) -> Hand:
    if is_blackjack(dealer):
        return hand
    if is_free_double(table, hand.cards):
        return hand.doubled().hit(next(shoe))
    stands_on = 17 if 7 <= dealer[0].rank <= ACE else 13
    while hand.total.points < (18 if hand.total.soft else stands_on):
        hand = hand.hit(next(shoe))
    return hand
