"""Why no round fits a call."""

from collections import Counter

from dealerpad.engine.cards import RANK_NAMES, TEN, Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.events.player_hand import MOST_LAMMERS
from dealerpad.engine.hand_rules import hand_faults
from dealerpad.engine.moves import Move, Position, why_not
from dealerpad.engine.rounds import Round
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import Call, Points, SaidCard, SaidHand
from dealerpad.floor.calls.fits.case import Case
from dealerpad.floor.calls.fits.played_hands import dealer_ways, has_acted, player_hands, player_ways
from dealerpad.floor.calls.fits.splits import split_hands
from dealerpad.floor.calls.fits.suitings import suitings
from dealerpad.floor.calls.fits.walks import DEALER, Walk, rules_of

SAY_DEALER = " Say “dealer” before the dealer's cards."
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
        _check_poker_hands(case)
        return
    seat, game = case.seat, case.table.game
    if (seat.lammers or seat.free_split) and not game.is_ride_free:
        raise ImpossibleError(f"There are no lammers or free bets in {game.name}.")
    if (seat.lammers or 0) > MOST_LAMMERS:
        raise ImpossibleError("A seat can earn 7 lammers at most: three free splits and four free doubles.")
    if seat.split:
        _check_split(case)
    elif seat.hand.is_said and not (
        player_hands(case, seat.hand) if case.wager is Wager.MAIN else _can_be(case, seat.hand)
    ):
        raise ImpossibleError(_why_no_hand(case, seat.hand, "the player's hand"))
    if case.dealer.is_said and not dealer_ways(case):
        raise ImpossibleError(_why_no_dealer(case))


def _check_poker_hands(case: Case) -> None:
    from dealerpad.floor.calls.fits.poker_hands import dealers_seven, players_seven  # no blackjack table needs them

    if (case.seat.hand.is_said or case.seat.play.is_said) and not players_seven(case):
        raise ImpossibleError("No seven cards fit all that was said of the player's hand.")
    if case.dealer.is_said and not dealers_seven(case):
        raise ImpossibleError("No seven cards fit all that was said of the dealer's hand.")


def _can_be(case: Case, hand: SaidHand) -> bool:
    return any(suitings(way, hand, case.table.decks) for way in player_ways(case, hand))


def _check_split(case: Case) -> None:
    ways = next(split_hands(case), None)
    if ways is None:
        for number, hand in enumerate(case.seat.split, 1):
            if not _can_be(case, hand):
                raise ImpossibleError(_why_no_hand(case, hand, f"hand {number}"))
        free = "" if case.seat.free_split is None else " A split is free in Ride Free unless it is of ten-values."
        raise ImpossibleError(f"No split makes those hands.{free}")
    first = ways[0][0].cards[0]
    refusal = why_not(case.table, Position((first, first), hands=len(ways) - 1), Move.SPLIT)
    if refusal and case.seat.hand.cards[0].rank:
        raise ImpossibleError(refusal)


def _why_no_hand(case: Case, hand: SaidHand, name: str) -> str:
    walk = Walk(rules_of(case.table), hand, len(case.seat.hands))
    if walk.ends() or not walk.refusal:
        return f"No cards fit all that was said of {name}."
    may_be_dealers = hand.steps == hand.cards and not case.dealer.is_said
    return walk.refusal + (SAY_DEALER if may_be_dealers else "")


def _why_no_dealer(case: Case) -> str:
    ways = Walk(rules_of(case.table), case.dealer, DEALER).ends()
    if ways and all(way.is_blackjack for way in ways) and has_acted(case):
        return "A dealer blackjack ends the round before anyone acts, so the player cannot have drawn or made a move."
    if not ways and Move.STAND in case.dealer.steps:
        return f"The dealer must draw to that hand. {_TO_THE_FLOOR}"
    if not ways and _has_overdrawn(case):
        return f"The dealer drew to a hand that must stand. {_TO_THE_FLOOR}"
    return "No cards fit all that was said of the dealer's hand."


def _has_overdrawn(case: Case) -> bool:
    """Whether the dealer's hand was finished before one of the cards that were said."""
    steps = case.dealer.steps
    first = 1 if steps and isinstance(steps[0], Points) else 2
    before_cards = (steps[:at] for at in range(first, len(steps)) if isinstance(steps[at], SaidCard))
    return any(Walk(rules_of(case.table), SaidHand((*each, Move.STAND)), DEALER).ends() for each in before_cards)


def check_doubles(round: Round) -> None:
    """Of a round that fits, since an amount is right or wrong whatever its cards."""
    seat = round.seats[0]
    if any(double.amount for hand in seat.hands for double in hand.doubles):
        for _, why in hand_faults(round.table, seat):
            if "double" in why and "$" in why:
                raise ImpossibleError(why)
