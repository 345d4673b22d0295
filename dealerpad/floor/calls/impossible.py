"""Why no round fits a call."""

from collections import Counter

from dealerpad.engine.cards import RANK_NAMES, TEN, Suit, is_blackjack
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.hand_rules import hand_faults
from dealerpad.engine.moves import Move, Position, why_not
from dealerpad.engine.rounds import Round
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Table
from dealerpad.floor.calls.facts import Call, Points, SaidCard, SaidHand
from dealerpad.floor.calls.fits.case import Case
from dealerpad.floor.calls.fits.played_hands import dealer_hands, has_acted, player_hands, split_hands
from dealerpad.floor.calls.fits.walks import DEALER, Walk, rules_of

_TO_THE_FLOOR = "If that is how it was dealt, enter the cards one by one to see the usual remedy."


def check_shoe(call: Call, table: Table) -> None:
    cards: list[SaidCard] = [*call.dealer.cards]
    for seat in call.seats:
        cards += [card for hand in seat.split for card in hand.cards] or seat.hand.cards or seat.play.cards
    holds = f"{deck_counts([table.decks])} hold{'s' * (table.decks == 1)} only"
    if table.game.is_players_edge and any(card.rank == TEN for card in cards):
        raise ImpossibleError(f"A {table.game.name} shoe has no 10s. Say jack, queen or king, or “face card”.")
    for card, count in Counter(card.card for card in cards).items():
        if card and count > table.decks:
            raise ImpossibleError(f"The {card.face} is said {count} times, but {holds} {table.decks}.")
    for rank, count in Counter(card.rank for card in cards).items():
        if rank and count > table.decks * len(Suit):
            raise ImpossibleError(f"That is {count} {RANK_NAMES[rank]}s, but {holds} {table.decks * len(Suit)}.")


def check_hands(case: Case) -> None:
    """Whatever the wager, each hand must be one that could have been dealt and played."""
    if case.table.game.is_poker:
        from dealerpad.floor.calls.fits.poker_hands import has_hands

        for whose, is_possible in zip(("player's", "dealer's"), has_hands(case), strict=True):
            if not is_possible:
                raise ImpossibleError(f"No seven cards are all that is said of the {whose} hand.")
        return
    seat, game = case.seat, case.table.game
    if (seat.lammers or seat.free_split) and not game.is_ride_free:
        raise ImpossibleError(f"There are no lammers or free bets in {game.name}.")
    if (seat.lammers or 0) > 7:
        raise ImpossibleError("A seat can earn 7 lammers at most: three free splits and four free doubles.")
    for number, hand in enumerate(seat.hands, 1):
        if not player_hands(case, hand, len(seat.hands)):
            raise ImpossibleError(_why_no_hand(case, hand, f"hand {number}" if seat.split else "the player's hand"))
    if seat.split:
        _check_split(case)
    if not dealer_hands(case):
        raise ImpossibleError(_why_no_dealer(case))


def _check_split(case: Case) -> None:
    ways = next(split_hands(case), None)
    if ways is None:
        free = " A split is free in Ride Free unless it is of ten-values." * (case.seat.free_split is not None)
        raise ImpossibleError(f"No split makes those hands.{free}")
    pair = (ways[0][0].cards[0],) * 2
    if case.seat.hand.cards[0].rank and (
        refusal := why_not(case.table, Position(pair, hands=len(ways) - 1), Move.SPLIT)
    ):
        raise ImpossibleError(refusal)


def _why_no_hand(case: Case, hand: SaidHand, name: str) -> str:
    walk = Walk(rules_of(case.table), hand, len(case.seat.hands))
    if not walk.ends() and walk.refusal:
        hint = " Say “dealer” before the dealer's cards." * (hand.steps == hand.cards and not case.dealer.is_said)
        return walk.refusal + hint
    return f"No cards are all that is said of {name}."


def _why_no_dealer(case: Case) -> str:
    steps = case.dealer.steps
    ways = Walk(rules_of(case.table), case.dealer, DEALER).ends()
    if ways and all(is_blackjack(way.cards) for way in ways) and has_acted(case):
        return (
            "A dealer blackjack ends the round before anyone acts, so the player cannot have drawn, split or doubled."
        )
    if Move.STAND in steps and not ways:
        return f"The dealer must draw to that hand. {_TO_THE_FLOOR}"
    shorter = (
        case.dealer._replace(steps=(*steps[:at], Move.STAND))
        for at in range(1, len(steps))
        if isinstance(steps[at], SaidCard)
    )
    if not ways and any(
        Walk(rules_of(case.table), SaidHand(each.steps), DEALER).ends()
        for each in shorter
        if len(each.steps) > 2 or isinstance(each.steps[0], Points)
    ):
        return f"The dealer drew to a hand that must stand. {_TO_THE_FLOOR}"
    return "No cards are all that is said of the dealer's hand."


def check_doubles(round: Round) -> None:
    """Of a round that fits, since an amount is right or wrong whatever its cards."""
    seat = round.seats[0]
    if any(double.amount for hand in seat.hands for double in hand.doubles):
        for _, why in hand_faults(round.table, seat):
            if "double" in why and "$" in why:
                raise ImpossibleError(why)
