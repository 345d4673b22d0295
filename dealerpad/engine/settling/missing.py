"""Names the card that a pending wager waits for. Each function returns nothing once that part is on the felt."""

from dealerpad.engine.cards import Cards, total
from dealerpad.engine.rounds import POKER_CARDS, Hand, Round


def first_two_missing(cards: Cards) -> str:
    return ("the player's two cards", "the player's second card", "")[min(len(cards), 2)]


def hand_missing(hand: Hand) -> str:
    return first_two_missing(hand.cards) or ("the double card" if hand.awaits_double_card else "")


def dealer_card_missing(dealer: Cards, needed: int) -> str:
    """For a wager that needs the up-card (1), or the hole card too (2)."""
    if len(dealer) >= needed:
        return ""
    return "the dealer's hole card" if dealer else "the dealer's up-card" + " and hole card" * (needed > 1)


def dealer_hand_missing(round: Round) -> str:
    dealer = round.dealer
    if len(dealer) < 2:
        return dealer_card_missing(dealer, 2)
    return f"the dealer's next card: {total(dealer)} must hit" if round.table.dealer_must_hit(dealer) else ""


def seven_missing(cards: Cards, whose: str) -> str:
    short = POKER_CARDS - len(cards)
    if short == 0:
        return ""
    return f"{short} more of the {whose} seven cards" if cards else f"the {whose} seven cards"
