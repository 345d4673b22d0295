"""Events in how a blackjack hand was played: Silver Stack, Bonus 21 and the Super Bonus."""

from dealerpad.engine.cards import Suit, faces, is_suited, total
from dealerpad.engine.events.kind import Reading, Showing
from dealerpad.engine.money import Money

MOST_LAMMERS = 7
SILVER_STACK_EVENTS = (*(f"{count} Lammers" for count in range(MOST_LAMMERS, 1, -1)), "1 Lammer")

_LONG_21S = {7: "7-Card 21", 6: "6-Card 21", 5: "5-Card 21"}
_THREE_CARD_21S = {(7, 7, 7): "7-7-7", (6, 7, 8): "6-7-8"}
SUITED_SEVENS = "7-7-7 Suited"
BONUS_21_EVENTS = (
    *(name + suits for name in _THREE_CARD_21S.values() for suits in (" in Diamonds", " Suited", "")),
    *_LONG_21S.values(),
)

# Each Super Bonus row, with the least wager that earns it.
SUPER_BONUS_WAGERS = {"7-7-7 Suited & Dealer's 7 ($25 or More)": 25, "7-7-7 Suited & Dealer's 7 ($5 to $24)": 5}


def read_silver_stack(showing: Showing) -> Reading:
    count = min(showing.lammers, MOST_LAMMERS)
    words = (
        "No free split or double",
        "1 lammer from a free split or double",
        f"{count} lammers from free splits and doubles",
    )
    return Reading(SILVER_STACK_EVENTS[MOST_LAMMERS - count :], words[min(count, 2)])


def read_bonus_21(showing: Showing) -> Reading:
    cards = showing.player
    events = []
    if total(cards).points == 21:
        events = [event for length, event in _LONG_21S.items() if len(cards) >= length]
    ranks = tuple(sorted(card.rank for card in cards))
    for three, name in _THREE_CARD_21S.items():
        if ranks == three:
            suits = [" Suited", " in Diamonds"] if cards[0].suit is Suit.DIAMONDS else [" Suited"]
            events += [name + suit for suit in ["", *(suits if is_suited(cards) else [])]]
    return Reading(tuple(events), f"{faces(cards)} make {total(cards).points}")


def read_super_bonus(showing: Showing) -> Reading:
    up = showing.dealer[0]
    hit = up.rank == 7 and SUITED_SEVENS in read_bonus_21(showing).events
    events = tuple(event for event, least in SUPER_BONUS_WAGERS.items() if hit and showing.stake >= least)
    return Reading(events, f"{faces(showing.player)} with the up-card {up.face}")


def can_earn(event: str, stake: Money) -> bool:
    """Each Super Bonus row is for a range of wagers. Every other row is for any."""
    earned = next((each for each, least in SUPER_BONUS_WAGERS.items() if stake >= least), None)
    return event not in SUPER_BONUS_WAGERS or event == earned
