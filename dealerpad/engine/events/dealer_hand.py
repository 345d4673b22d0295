"""Events in the dealer's finished hand: Hedge 22 and Bust Bonus."""

from dealerpad.engine.cards import ACE, RANK_NAMES, faces, is_blackjack, is_one_color, is_suited, total
from dealerpad.engine.events.kind import Reading, Showing

HEDGE_22_EVENTS = ("Dealer 22 (Suited)", "Dealer 22 (Same Color)", "Dealer 22 (Other)")  # each meets those after it
SUITED_EIGHTS, EIGHTS = "Bust with Three 8s (Suited)", "Bust with Three 8s (Off-suit)"
_UP_CARDS = ("Ace", *map(str, range(2, 11)))


def _bust_events(up_card: str) -> tuple[str, str]:
    return f"Bust with {up_card} Up (Suited)", f"Bust with {up_card} Up (Off-suit)"


BUST_EVENTS = (SUITED_EIGHTS, EIGHTS, *(event for up_card in _UP_CARDS for event in _bust_events(up_card)))


def read_hedge_22(showing: Showing) -> Reading:
    dealer = showing.dealer
    points = total(dealer).points
    if points != 22:
        return Reading((), f"Dealer {'blackjack' if is_blackjack(dealer) else points}, not 22")
    if is_suited(dealer):
        return Reading(HEDGE_22_EVENTS, f"Dealer 22, all {dealer[0].suit.word}")
    if is_one_color(dealer):
        return Reading(HEDGE_22_EVENTS[1:], f"Dealer 22, all {'red' if dealer[0].is_red else 'black'}")
    return Reading(HEDGE_22_EVENTS[2:], "Dealer 22, mixed colors")


def read_bust(showing: Showing) -> Reading:
    dealer = showing.dealer
    points = total(dealer).points
    if points <= 21:
        return Reading((), f"Dealer {points}, no bust")
    suited = is_suited(dealer)
    by_up_card = _bust_events(_UP_CARDS[dealer[0].points - 1])
    eights = (SUITED_EIGHTS, EIGHTS) if [card.rank for card in dealer] == [8, 8, 8] else ()
    events = (*eights, *by_up_card) if suited else (*eights[1:], by_up_card[1])
    suits = f"all {dealer[0].suit.word}" if suited else "mixed suits"
    up = f"{'an' if dealer[0].rank in (8, ACE) else 'a'} {RANK_NAMES[dealer[0].rank]}"
    return Reading(events, f"Dealer busts with {faces(dealer)}, {up} up, {suits}")
