"""Events in the player's first two cards, some with a dealer blackjack: Lucky Ladies and its jackpot."""

from dealerpad.engine.cards import QUEEN, Card, Cards, Suit, faces, is_blackjack, is_suited, total
from dealerpad.engine.events.kind import Reading, Showing

EVENTS = (
    LADIES_SPECIFIC_SUIT := "Queen of Hearts Pair with Dealer Blackjack (Suit Specific)",
    LADIES_IN_HEARTS := "Queen of Hearts Pair with Dealer Blackjack in Hearts",
    LADIES_SUITED := "Queen of Hearts Pair with Dealer Blackjack (Suited)",
    LADIES_WITH_BLACKJACK := "Queen of Hearts Pair with Dealer Blackjack",
    LADIES := "Queen of Hearts Pair",
    QUEENS_WITH_BLACKJACK := "Pair of Queens with Dealer Blackjack",
    SUITED_QUEENS := "Suited Pair of Queens",
    QUEENS := "Pair of Queens",
    SUITED_PAIRED_20 := "Suited Kings, Jacks, or 10s",
    PAIRED_20 := "Paired 20 (10s, Jacks or Kings)",
    MATCHED_20 := "Matched 20",
    SUITED_20 := "Suited 20",
    ANY_20 := "Any 20",
    ONE_LADY := "Queen of Hearts",
    ONE_QUEEN := "Any Queen",
)
_LADY = Card(QUEEN, Suit.HEARTS)


def read(showing: Showing) -> Reading:
    first, second = player = showing.player
    points = total(player).points
    events = _twenties(first, second) if points == 20 else []
    words = f"{faces(player)} make {points}"
    if QUEENS in events and is_blackjack(showing.dealer):
        events += _with_blackjack(LADIES in events, showing.dealer, showing.suit)
        words = f"{faces(player)} with a dealer blackjack, {faces(showing.dealer)}"
    if first.rank == QUEEN or second.rank == QUEEN:
        events += (ONE_LADY, ONE_QUEEN) if _LADY in player else (ONE_QUEEN,)
    return Reading(tuple(events), words)


def _twenties(first: Card, second: Card) -> list[str]:
    events = [ANY_20]
    if first.suit is second.suit:
        events.append(SUITED_20)
    if first.rank == second.rank:
        events.append(QUEENS if first.rank == QUEEN else PAIRED_20)
    if first == second:
        events += (MATCHED_20, SUITED_QUEENS if first.rank == QUEEN else SUITED_PAIRED_20)
    if first == second == _LADY:
        events.append(LADIES)
    return events


def _with_blackjack(ladies: bool, dealer: Cards, specific_suit: Suit | None) -> list[str]:
    events = [QUEENS_WITH_BLACKJACK]
    if ladies:
        events.append(LADIES_WITH_BLACKJACK)
    if ladies and is_suited(dealer):
        events.append(LADIES_SUITED)
        if dealer[0].suit is Suit.HEARTS:
            events.append(LADIES_IN_HEARTS)
        if dealer[0].suit is specific_suit:
            events.append(LADIES_SPECIFIC_SUIT)
    return events
