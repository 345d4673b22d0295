"""Says a call back, in words that read as the same call."""

from collections.abc import Iterator
from itertools import groupby

from dealerpad.engine.capitals import capital
from dealerpad.engine.disputes import deed_words
from dealerpad.engine.events import Needs, dealer_hand, matches, twenties
from dealerpad.engine.money import dollars
from dealerpad.engine.moves import Move
from dealerpad.engine.plurals import counted
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.names import fold
from dealerpad.floor.calls.facts import (
    ANY_RANK,
    ANY_SUIT,
    Asked,
    Call,
    Doubled,
    Likeness,
    Look,
    Named,
    Points,
    SaidCard,
    SaidHand,
    SaidSeat,
    Step,
)
from dealerpad.floor.calls.hand_names import card_words, cards_words, points_words, shape_words, suits_words

__all__ = ["in_words", "irregularity_words", "points_words", "shape_words", "wager_name"]

_RESULTS = {Outcome.WIN: "won", Outcome.LOSE: "lost", Outcome.PUSH: "pushed"}
_COST = {True: "free ", False: "paid ", None: ""}
_ERRORS = {ErrorKind.DEALER_OVERDREW: "dealer overdrew", ErrorKind.MISCOUNT: "miscount"}
_SOME_MATCHES = {
    (matches.ONE_UNSUITED, True): "a match",
    (matches.ONE_UNSUITED, False): "no match",
    (matches.TWO_UNSUITED, True): "two matches",
    (matches.ONE_SUITED, True): "a suited match",
    (matches.ONE_SUITED, False): "an offsuit match",
}
_DEALERS_ROWS = (*dealer_hand.HEDGE_22_EVENTS, *dealer_hand.BUST_EVENTS)
_TWENTY = SaidHand((Points(20, 20),), length=2)
_TWENTIES = {
    twenties.ANY_20: _TWENTY,
    "Suited 20": _TWENTY._replace(looks=(Look(Likeness.SUITED),)),
    "Matched 20": _TWENTY._replace(looks=(Look(Likeness.MATCHED),)),
}


def wager_name(table: Table, wager: Wager) -> str:
    """A sensor goes by its jackpot, unless the other has the same."""
    titles = [sensor.paytable.title for sensor in table.jackpots]
    sensor = table.sensors.get(wager)
    return sensor.paytable.title if sensor and len(set(titles)) == len(titles) else wager.label


def irregularity_words(irregularity: Irregularity, names_seat: bool = True) -> str:
    """They can be added to any call. An error that is named again takes the remedy that is said last."""
    what, seat, hand, remedy = irregularity
    words = _ERRORS.get(what, what.label.lower())
    if seat is None and what is ErrorKind.MISCOUNT:
        words = f"dealer {words}"
    place = f" at seat {seat}" * bool(seat and names_seat) + f" on hand {hand}" * bool(hand)
    return words + place + (f": {remedy.label.lower()}" if remedy else "")


def in_words(call: Call, table: Table) -> str:
    """ "Player K-Q, suits not given. Lucky Ladies $10." """
    dealer = _sentence("Dealer", _dealer(call, table))
    told = call.seats if call.dealer.is_said else [_with_hit_told(seat, table) for seat in call.seats]
    told = [_with_stand_told(seat, call) for seat in told]
    seats = [(list(_seat(seat, call.names_seats)), list(_wagers(seat, call, table))) for seat in told]
    if len(seats) == 1:
        sentences = [*seats[0][0], dealer, *seats[0][1]]
    else:
        sentences = [*(each for hands, wagers in seats for each in (*hands, *wagers)), dealer]
    moved = f"Dealer {deed_words(call.moved).lower()}" if call.moved else ""
    errors = [capital(irregularity_words(each, call.names_seats)) for each in call.irregularities]
    return " ".join(f"{each}." for each in (*sentences, *errors, moved) if each)


def _dealer(call: Call, table: Table) -> list[str]:
    """After an overdraw, a bare total could be the one before the extra card or the one after."""
    parts, steps = _hand(call.dealer, has_up_card=not table.game.is_poker), call.dealer.steps
    at = next((at for at, step in enumerate(steps[:-1]) if isinstance(step, Points) and step.least > 16), None)
    if at is None or not any(each.what is ErrorKind.DEALER_OVERDREW for each in call.irregularities):
        return parts
    total = _step(steps[at], steps[at - 1] if at else None)
    place = parts.index(total)
    return [*parts[:place], f"hit on {total.removeprefix('made ')}", *parts[place + 1 + (steps[at + 1] is Move.HIT) :]]


def _with_stand_told(seat: SaidSeat, call: Call) -> SaidSeat:
    """Without it, a hit that was not asked for could be read as the last card that is listed."""
    hands = list(seat.hands)
    for what, number, hand, _ in call.irregularities:
        at = (hand or 1) - 1
        steps = hands[at].steps if (what, number) == (ErrorKind.UNWANTED_CARD, seat.number) and hands[at:] else ()
        if len(steps) > 1 and steps[-1] is Move.HIT:
            hands[at] = hands[at]._replace(steps=(*steps[:-1], Move.STAND, Move.HIT))
    return seat._replace(split=tuple(hands)) if seat.split else seat._replace(hand=hands[0])


def _with_hit_told(seat: SaidSeat, table: Table) -> SaidSeat:
    """Where the dealer has no cards, a third card that is merely listed would be read as the up-card."""
    steps, wagers = seat.hand.steps, seat.wagers + seat.tokes
    reads_dealer = any(table.needs(each.wager) in (Needs.UP_CARD, Needs.HOLE_CARD) for each in wagers)
    if not reads_dealer or len(steps) < 3 or steps != seat.hand.cards:
        return seat
    return seat._replace(hand=seat.hand._replace(steps=(*steps[:2], Move.HIT, *steps[2:])))


def _sentence(subject: str, parts: list[str]) -> str:
    return f"{subject} {', '.join(parts)}" if parts else ""


def _seat(seat: SaidSeat, is_numbered: bool) -> Iterator[str]:
    hand = _pair(seat) if seat.split else _unsplit(seat)
    rows = [_row(each) for each in seat.named if not _is_told(each, seat, hand)]
    parts = [*hand, *_asides(seat), *rows, *_play(seat.play)]
    if is_numbered:
        yield _sentence(f"Seat {seat.number}:", parts) or f"Seat {seat.number}"
    else:
        yield _sentence("Player", parts)
    for number, each in enumerate(seat.split, 1):
        yield _sentence(f"Hand {number}:", _split_hand(each, seat))


def _unsplit(seat: SaidSeat) -> list[str]:
    for each in seat.named:
        if _TWENTIES.get(each.event) == seat.hand:
            return [each.event.lower()]
    parts = _with_suits_noted(seat.hand)
    is_article_first = bool(parts) and parts[0].startswith("a ")  # "Player a K" would be an ace and a king
    return [f"got {parts[0]}", *parts[1:]] if is_article_first and len(seat.hand.steps) == 1 else parts


def _with_suits_noted(hand: SaidHand) -> list[str]:
    is_bare = not hand.looks and hand.suits == ANY_SUIT and all(card.suits == ANY_SUIT for card in hand.cards)
    return [*_hand(hand), "suits not given"] if is_bare and len(hand.cards) > 1 else _hand(hand)


def _pair(seat: SaidSeat) -> list[str]:
    split = f"{_COST[seat.free_split]}split"
    is_known = any(card.ranks != ANY_RANK for card in seat.hand.cards)
    cards, *looks = _hand(seat.hand) if is_known else [""]
    return [f"{split} {cards}".strip(), *looks, f"{len(seat.split)} hands"]


def _split_hand(hand: SaidHand, seat: SaidSeat) -> list[str]:
    """The card that it began with is said again only with the next, or by itself where it is not the pair's."""
    lead = hand.leading[0] if hand.leading else SaidCard()
    if len(hand.leading) > 1 and lead.ranks != ANY_RANK:
        return _hand(hand)
    if lead.card and hand.steps == (lead,):
        return [f"only {card_words(lead)} so far"]
    return _hand(hand._replace(steps=hand.steps[1:]), is_begun=True)


def _asides(seat: SaidSeat) -> Iterator[str]:
    yield from (f"all three {look.likeness}" for look in seat.deal.looks)
    if seat.deal.suits != ANY_SUIT:
        yield f"all three {suits_words(seat.deal.suits)}"
    if seat.lammers is not None:
        yield counted(seat.lammers, "lammer")


def _play(play: SaidHand) -> Iterator[str]:
    if cards := _hand(play._replace(result=None, length=None)):
        yield f"played {', '.join(cards)}"
    if play.length and play.length != len(play.cards):
        yield f"{counted(play.length, 'card')} played"
    if play.result:
        yield _RESULTS[play.result]


def _is_told(row: Named, seat: SaidSeat, hand: list[str]) -> bool:
    """Whether other words say it already: the hand's, the dealer's, or those beside its wager."""
    is_the_hand = fold(row.event) == fold("".join(hand).replace(",", ""))
    is_a_shape = row.is_exact and bool(seat.hand.shapes or seat.play.shapes)
    return bool(row.wager) or row.event in _DEALERS_ROWS or is_the_hand or is_a_shape


def _row(row: Named) -> str:
    return f"“{row.event}”" if row.is_exact else _SOME_MATCHES[row.event, row.is_met]


def _wagers(seat: SaidSeat, call: Call, table: Table) -> Iterator[str]:
    for asked in seat.wagers:
        parts = [_wager(asked, table), *(_row(each) for each in seat.named if each.wager is asked.wager)]
        parts += [f"meter {dollars(figure)}" for wager, figure in call.meters if wager is asked.wager]
        yield ", ".join([*parts, "took even money"] if asked.even_money else parts)
    yield from (f"Toke on {_wager(toke, table)}" for toke in seat.tokes)


def _wager(asked: Asked, table: Table) -> str:
    row = f"“{asked.row}”" if asked.row else _RESULTS[asked.result] if asked.result else ""
    stake = dollars(asked.stake) if asked.stake and asked.wager not in table.sensors else ""
    return " ".join(filter(None, (wager_name(table, asked.wager), stake, row)))


def _hand(hand: SaidHand, has_up_card: bool = False, is_begun: bool = False) -> list[str]:
    """`is_begun` is for a split hand, whose first card is not among its steps."""
    parts = _steps(hand, has_up_card, is_begun)
    if len(hand.cards) > 2 and isinstance(hand.steps[-1], Doubled):  # or the last card would be the double's
        parts.append("no card yet")
    if hand.blackjack is not None:
        parts.append("blackjack" if hand.blackjack else "no blackjack")
    if hand.but_not:
        parts.append(f"not {hand.but_not}")
    if hand.length and parts == ["21"]:
        parts = [f"{hand.length}-card 21"]
    elif hand.length:
        parts.append(counted(hand.length, "card"))
    parts += [_look(look, hand) for look in hand.looks if look.cards != len(hand.leading)]
    if hand.suits != ANY_SUIT:
        parts.append(("all " if len(hand.suits) < 3 else "") + suits_words(hand.suits))
    parts += map(shape_words, hand.shapes)
    if hand.result:
        parts.append(_RESULTS[hand.result])
    return [part for part in parts if part]


def _look(look: Look, hand: SaidHand) -> str:
    if look.cards:
        return f"first two {look.likeness}"
    return f"all {look.likeness}" if 1 < len(hand.leading) < len(hand.steps) else str(look.likeness)


def _steps(hand: SaidHand, has_up_card: bool, is_begun: bool) -> list[str]:
    steps = hand.steps[:-1] if hand.blackjack and hand.points else hand.steps
    parts: list[str] = []
    before: Step | None = None
    for is_cards, group in groupby(steps, lambda step: isinstance(step, SaidCard)):
        run = list(group)
        if is_cards and before is None:
            parts.append(_first_cards(hand.leading, has_up_card, is_begun))
            parts += [str(look.likeness) for look in hand.looks if look.cards == len(run)]
        elif is_cards:
            parts.append(f"got {cards_words([step for step in run if isinstance(step, SaidCard)])}")
        for step in run:
            if isinstance(step, Points) and isinstance(before, Doubled) and step.exactly and not before.for_less:
                parts[-1] += f" to {points_words(step)}"
            elif not is_cards:
                parts.append(_step(step, before))
            before = step
    if len(steps) > 1 and isinstance(steps[0], Points) and isinstance(steps[1], Doubled) and steps[0].most > 11:
        parts[0] = f"on {parts[0]}"  # or it would be the total that the double came to
    return parts


def _first_cards(cards: tuple[SaidCard, ...], has_up_card: bool, is_begun: bool) -> str:
    if has_up_card and cards[0] == SaidCard() and len(cards) > 1:
        hole = f"{card_words(cards[1])} in the hole"
        return f"{hole}, {cards_words(cards[2:])}" if cards[2:] else hole
    if has_up_card and len(cards) == 1:
        return f"{card_words(cards[0])} up"
    return f"got {cards_words(cards)}" if is_begun and len(cards) == 1 else cards_words(cards)


def _step(step: Step, before: Step | None) -> str:
    if isinstance(step, Doubled):
        amount = f" {dollars(step.amount)}" if step.amount else ""
        return f"{_COST[step.free]}double{' for less' if step.for_less else ''}{amount}"
    if isinstance(step, Points):
        is_drawn_to = step.exactly is not None and before is not None and not isinstance(before, SaidCard)
        return f"made {points_words(step)}" if is_drawn_to else points_words(step)
    return str(step)
