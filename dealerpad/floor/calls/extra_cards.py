"""A hand that was said as it lay, without the cards that should not have come."""

from dealerpad.engine.cards import Card, Suit, total
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.moves import Move
from dealerpad.engine.tables import Table
from dealerpad.floor.calls.facts import BUST, STANDING, Doubled, Points, SaidCard, SaidHand, Step
from dealerpad.floor.calls.fits.walks import DEALER, NO_MEMORY, Way, ends, is_bare_21, rules_of

MUST_STAND = Points(17, 21)
BARE_17 = Points(17, 17)
_NOT_A_20 = Points(2, 19)


def _ways(table: Table, steps: tuple[Step, ...], hands: int) -> list[Way]:
    return ends(rules_of(table), SaidHand(steps), hands, NO_MEMORY)


def _part(hand: SaidHand, steps: tuple[Step, ...]) -> SaidHand:
    """Of what was said of the whole hand, only what must be true of its first cards too."""
    count = len(SaidHand(steps).leading)
    looks = tuple(
        look for look in hand.looks if (look.cards <= max(count, 2) if look.cards else look.likeness.is_of_every_part)
    )
    return SaidHand(steps, suits=hand.suits, looks=looks, blackjack=hand.blackjack)


def unsaid_at(dealer: SaidHand) -> int | None:
    """The place of the extra card, where no more than an up-card is said of the hand that it was drawn to."""
    at = len(dealer.leading)
    return at if at < 2 and dealer.steps[at : at + 1] == (Move.HIT,) else None


def dealer_stood(table: Table, dealer: SaidHand) -> SaidHand | None:
    """None where no card was drawn to a standing hand."""
    steps = dealer.steps
    if (at := unsaid_at(dealer)) is not None:
        return _part(dealer, (*steps[:at], *[MUST_STAND] * bool(dealer.points)))._replace(blackjack=False)
    cuts = [at for at in range(1, len(steps)) if _is_drawn_to_a_stand(table, steps[:at], steps[at])]
    if not cuts:
        return None
    stood = steps[: cuts[0]]
    if cuts[1:] and stood[-1] != BARE_17 and _ways(table, (*steps[: cuts[1]], Move.STAND), DEALER):
        raise ImpossibleError("What did the dealer have before the extra card? Say it as in “dealer hit on 18”.")
    may_go_on = not isinstance(stood[-1], Points) and len(dealer.leading) < len(stood)
    return _part(dealer, (*stood, Move.STAND) if may_go_on else stood)


def _is_drawn_to_a_stand(table: Table, before: tuple[Step, ...], step: Step) -> bool:
    last = before[-1]
    is_a_hand = last.least >= MUST_STAND.least if isinstance(last, Points) else len(before) > 1 and last is not Move.HIT
    ways = _ways(table, (*before, Move.STAND), DEALER) if is_a_hand and step is not Move.STAND else []
    return bool(ways) and not (isinstance(step, Points) and any(step.least <= way.points <= step.most for way in ways))


def before_last_card(table: Table, hand: SaidHand, hands: int) -> SaidHand | None:
    """None where it has no card beyond its first two and a double's."""
    steps = hand.steps
    if steps and isinstance(end := steps[-1], Points) and _is_a_hand(steps[:-1]):
        held = _ways(table, steps[:-1], hands)
        if held and not any(end.least <= way.points <= end.most for way in held):
            return _part(hand, steps[:-1])
    at = max((at for at, step in enumerate(steps) if isinstance(step, SaidCard) or step is Move.HIT), default=None)
    if at is None:
        return None
    at -= at > 0 and steps[at - 1] is Move.HIT and steps[at] is not Move.HIT
    before = steps[:at]
    if _is_a_hand(before) or before[-1:] == (Move.HIT,):
        return _part(hand, before)
    is_unsaid = steps[at] is Move.HIT and not hand.doubles
    return _part(hand, (*before, STANDING))._replace(blackjack=False if hands == 1 else None) if is_unsaid else None


def with_card_counted(table: Table, hand: SaidHand, before: SaidHand, hands: int) -> SaidHand:
    """A card that the rules did not allow cannot be dealt by a search, so its total stands for it."""
    steps = (*hand.steps[:-1], SaidCard()) if hand.steps[-1] is Move.HIT and hand.steps[1:] else hand.steps
    if _ways(table, steps, hands):
        return hand._replace(steps=steps)
    last = hand.cards[-1] if len(hand.cards) > len(before.cards) else SaidCard()
    cards = [Card(rank, Suit.SPADES) for rank in last.ranks]
    totals = {
        min(total((*way.cards, card)).points, BUST.least) for way in _ways(table, before.steps, hands) for card in cards
    }
    points = BUST if totals == {BUST.least} else Points(min(totals, default=0), max(totals, default=0))
    steps = (*before.leading[:2], points)
    if hand.doubles or len(totals) != 1 or not _ways(table, steps, hands):
        raise ImpossibleError("That hand could not take a card. To let it count, give every card with its suit.")
    return SaidHand(steps, blackjack=False if hands == 1 else None)


def _is_a_hand(steps: tuple[Step, ...]) -> bool:
    return bool(steps) and (isinstance(steps[-1], Points) or (len(steps) > 1 and isinstance(steps[-1], SaidCard)))


def has_played_on(table: Table, hand: SaidHand) -> bool:
    """Whether it must have drawn or made a move."""
    if is_bare_21(hand) or hand.length not in (None, 2) or len(hand.cards) > 2:
        return True
    return hand.is_said and all(way.ending for way in ends(rules_of(table), hand._replace(length=2), 1, NO_MEMORY))


def first_two(table: Table, hand: SaidHand) -> SaidHand:
    """Of a hand that went on, so they were no blackjack, nor a Matched 20 that wins at once."""
    steps: tuple[Step, ...] = hand.leading[:2]
    if len(steps) < 2:
        start, *move = hand.steps[len(steps) :][:2] or (None,)
        is_doubled_on = isinstance(start, Points) and any(isinstance(each, Doubled) for each in move)
        if isinstance(start, Points) and is_doubled_on and not table.game.is_players_edge:
            steps += (start,)
        elif table.options.matched_20:
            steps += (_NOT_A_20,)
    return _part(hand, steps)._replace(length=2, blackjack=False)
