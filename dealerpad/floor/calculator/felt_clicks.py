"""What a click on the felt means in the calculator, and which places the felt should light."""

from collections.abc import Iterable

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.errors import Problem
from dealerpad.engine.rounds import POKER_CARDS
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.floor.calculator.answer import Answer
from dealerpad.floor.calculator.bet_edits import choose_wager, go_to_seat
from dealerpad.floor.calculator.card_edits import toggle_play
from dealerpad.floor.calculator.card_mends import swap
from dealerpad.floor.calculator.draft import DEALER, PLAY, Draft, Target, is_dealt_out
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot


def clicked(draft: Draft, spot: Spot) -> Draft:
    """A click on a card singles it out to be changed. A second click, or one beside the cards, adds to that hand."""
    if draft.swapping and spot.card is not None and spot.area in (Area.HAND, Area.DEALER):
        return swap(draft, spot.seat or draft.seat_number, Target(spot.area, spot.hand or 1, spot.card))
    was_here = spot.seat in (None, draft.seat_number)
    if spot.seat is not None:
        draft = go_to_seat(draft, spot.seat)
    if spot.area in (Area.WAGER, Area.TOKE) and spot.wager and spot.wager not in AWARDS:
        return choose_wager(draft, spot.wager)
    if draft.is_spoken:
        places = {Area.DEALER: DEALER, Area.PLAY: PLAY, Area.HAND: Target(), Area.DONT_PLAY: Target()}
        return draft.aimed(places.get(spot.area, draft.target))
    if spot.area is Area.DEALER:
        return _aim(draft, DEALER, spot.card)
    if spot.area in (Area.HAND, Area.PLAY, Area.DONT_PLAY) and draft.table.game.is_poker:
        return _poker_click(draft, spot) if was_here else draft
    if spot.area is Area.HAND and (was_here or draft.seat.cards):
        hand = Target(hand=min(spot.hand or 1, len(draft.seat.hands)))
        return _aim(draft, hand, spot.card if was_here else None)
    return draft


def _aim(draft: Draft, place: Target, card: int | None) -> Draft:
    """A split hand that still lacks its second card is far more likely to want that than a change."""
    lit = draft.target._replace(card=None) == place
    wants_second = bool(draft.seat.split) and place != DEALER and len(draft.aimed(place).target_cards) == 1
    adds = draft.target.card == card if lit else wants_second
    return draft.aimed(place._replace(card=None if adds else card))


def _poker_click(draft: Draft, spot: Spot) -> Draft:
    seat = draft.seat
    cards = seat.play if spot.area is Area.PLAY else [card for card in seat.cards if card not in seat.play]
    if spot.card is None or spot.card >= len(cards):
        return draft.aimed(PLAY if spot.area is Area.PLAY or len(seat.cards) == POKER_CARDS else Target())
    card = cards[spot.card]
    if draft.target.area is Area.HAND:
        return _aim(draft, Target(), seat.cards.index(card))
    return toggle_play(draft, card).aimed(PLAY)


def lit_spots(draft: Draft, answer: Answer, chosen: LineKey | None) -> list[Spot]:
    """What is wrong, or else where the next card goes. With no card to come, the wager whose answer is in view."""
    if spots := _problem_spots(answer.problems):
        return spots
    row = answer.row(chosen)
    is_typed = bool(draft.dispute.call) and draft.singled_out is None
    if is_typed and not row:
        return []
    if row and (is_typed or (draft.target == DEALER and is_dealt_out(draft))):
        return [wager_spot(row.line.seat, row.line.wager, row.line.hand)]
    return [_target_spot(draft)]


def _target_spot(draft: Draft) -> Spot:
    """Once cards are set on Play, the felt shows a poker hand in two rows."""
    seat, target = draft.seat, draft.target
    if target.area is not Area.HAND or not seat.play:
        return draft.spot
    if target.card is None:
        return Spot(Area.DONT_PLAY, seat.number)
    card, rest = seat.cards[target.card], [each for each in seat.cards if each not in seat.play]
    area, cards = (Area.PLAY, list(seat.play)) if card in seat.play else (Area.DONT_PLAY, rest)
    return Spot(area, seat.number, card=cards.index(card))


def _problem_spots(problems: Iterable[Problem]) -> list[Spot]:
    spots = []
    for problem in problems:
        match problem.place:
            case ("dealer", *_):
                spots.append(Spot(Area.DEALER))
            case ("seats", int(seat), "bets" | "tokes", str(wager)):
                spots.append(wager_spot(seat, Wager(wager)))
            case ("seats", int(seat), "split", int(hand)):
                spots.append(hand_spot(seat, hand))
            case ("seats", int(seat), *_):
                spots.append(hand_spot(seat))
    return spots
