"""Why no round fits a call."""

from collections import Counter

from dealerpad.engine.cards import RANK_NAMES, TEN, Suit
from dealerpad.engine.errors import ImpossibleError, Problem
from dealerpad.engine.events.player_hand import MOST_LAMMERS
from dealerpad.engine.hand_rules import hand_faults
from dealerpad.engine.moves import Move, Position, why_not
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.rounds import POKER_CARDS, Round
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.extra_cards import before_last_card, dealer_stood
from dealerpad.floor.calls.facts import Call, SaidCard, SaidHand
from dealerpad.floor.calls.fits.case import Case
from dealerpad.floor.calls.fits.played_hands import dealer_ways, has_acted, player_hands, player_ways
from dealerpad.floor.calls.fits.splits import split_hands
from dealerpad.floor.calls.fits.suitings import suitings
from dealerpad.floor.calls.fits.walks import DEALER, Walk, rules_of
from dealerpad.floor.calls.reply import ErrorShown
from dealerpad.floor.calls.wording import irregularity_words

SAY_DEALER = " Say “dealer” before the dealer's cards."
_STOPPED_SHORT = "The dealer must draw to that hand. Usually it is drawn out from the shoe, so say how it then ended."
_DEAD = (Remedy.DEAD_HAND, Remedy.DEAD_ROUND)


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
        raise _no_hand(case, seat.hand)
    if case.dealer.is_said and not dealer_ways(case):
        raise _no_dealer(case)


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
                raise _no_hand(case, hand, number)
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


def _no_hand(case: Case, hand: SaidHand, number: int | None = None) -> ImpossibleError:
    why = _why_no_hand(case, hand, f"hand {number}" if number else "the player's hand")
    is_drawn = hand.steps[-1:] == (Move.HIT,) or len(hand.cards) > 2 or hand.cards != hand.leading
    shorter = before_last_card(case.table, hand, len(case.seat.hands)) if is_drawn and not hand.length else None
    if shorter is None or not _can_be(case, shorter) or _can_be(case, SaidHand(hand.steps)):
        return ImpossibleError(why)
    return error_shown([Problem(why)], [Irregularity(ErrorKind.UNWANTED_CARD, case.seat.number, number)])


def _no_dealer(case: Case) -> ImpossibleError:
    ways = Walk(rules_of(case.table), case.dealer, DEALER).ends()
    if ways and all(way.is_blackjack for way in ways) and has_acted(case):
        why = "A dealer blackjack ends the round before anyone acts, so the player cannot have drawn or made a move."
        return error_shown([Problem(why)], [Irregularity(ErrorKind.MISSED_PEEK)])
    if not ways and Move.STAND in case.dealer.steps:
        return ImpossibleError(_STOPPED_SHORT)
    if not ways and dealer_stood(case.table, case.dealer):
        why = "The dealer drew to a hand that must stand."
        return error_shown([Problem(why)], [Irregularity(ErrorKind.DEALER_OVERDREW)])
    return ImpossibleError("No cards fit all that was said of the dealer's hand.")


def error_shown(problems: list[Problem], shown: list[Irregularity], names_seats: bool = False) -> ErrorShown:
    """The last problem ends with the words to add."""
    words = ", ".join(irregularity_words(each, names_seats or each.seat != 1) for each in shown)
    advice = f" If that is what happened, add “{words}”."
    return ErrorShown([*problems[:-1], problems[-1]._replace(message=problems[-1].message + advice)], shown)


def check_counts(call: Call, table: Table) -> None:
    """Of Daredevil Poker's hands, but for those that are dead or that are named as miscounted."""
    named = {each.seat for each in call.irregularities if each.what is ErrorKind.MISCOUNT or each.remedy in _DEAD}
    is_dead = any(each.what is ErrorKind.MISDEAL for each in call.irregularities) or None in named
    for number, hand in ({None: call.dealer} | {seat.number: seat.hand for seat in call.seats}).items():
        if table.game.is_poker and len(hand.cards) > POKER_CARDS and number not in named and not is_dead:
            why = f"That is {len(hand.cards)} cards in one hand, and seven are dealt."
            why += SAY_DEALER * (not call.dealer.is_said)
            raise error_shown([Problem(why)], [Irregularity(ErrorKind.MISCOUNT, number)], call.names_seats)


def check_doubles(round: Round) -> None:
    """Of a round that fits, since an amount is right or wrong whatever its cards."""
    seat = round.seats[0]
    if any(double.amount for hand in seat.hands for double in hand.doubles):
        for _, why in hand_faults(round.table, seat):
            if "double" in why and "$" in why:
                raise ImpossibleError(why)
