"""Words for a spot, for tooltips and screen readers. They give away nothing that the felt hides."""

from collections.abc import Sequence

from dealerpad.engine.money import dollars
from dealerpad.engine.wagers import Wager
from dealerpad.layout.felt_print import sign_print
from dealerpad.layout.layout import Heap, LaidBet, LaidCard, LaidHand, LaidSeat, Layout, Toke, TraySlip
from dealerpad.layout.spots import Area, Spot

_NAMES = {
    Area.SHOE: "Shoe",
    Area.DISCARDS: "Discards",
    Area.TRAY: "Chip tray",
    Area.LAMMER_RACK: "Lammer rack",
    Area.PEEKER: "Peeker",
    Area.FLOOR: "Floor call light",
    Area.INSURANCE_LINE: "Insurance line",
    Area.PAYTABLES: "Paytables",
    Area.TOKE_BOX: "Toke box",
    Area.DROP_BOX: "Drop box",
    Area.SLIP: "Slip",
    Area.DECKS: "Shuffled decks",
    Area.CUT_CARD: "Cut card",
}
_HEAPS = {Area.INCOMING: "Coming in", Area.OUTGOING: "Going out", Area.COUNT: "The tray's chips"}


def describe(layout: Layout, spot: Spot) -> str:
    if spot.seat is not None:
        seat = layout.seat(spot.seat)
        return f"Seat {spot.seat}, {_at_seat(seat or LaidSeat(spot.seat), spot, seat is not None)}"
    if spot.area is Area.DEALER:
        name = "Dealer's cards" if layout.dealer or not layout.dealer_call else "Dealer's hand"
        return _cards(name, layout.dealer, spot.card, layout.dealer_call)
    if spot.area is Area.SENSOR_LOCK:
        return (
            f"{'Sensor lock' if layout.table.jackpots else 'Betting'}: {'locked' if layout.sensors_locked else 'open'}"
        )
    if spot.area is Area.SIGN:
        return "\n".join(_sign(layout))
    if spot.area in _HEAPS:
        return _heap(_HEAPS[spot.area], layout.heap_at(spot), spot)
    if spot.area is Area.SLIP and layout.slip:
        return _slip(layout.slip)
    if spot.area is Area.DECKS and spot.card is not None:
        return f"Shuffled decks, quarter {spot.card + 1} from the front"
    return "Deck" if spot.area is Area.SHOE and layout.table.game.is_poker else _NAMES[spot.area]


def wager_name(layout: Layout, spot: Spot) -> str:
    """Or a heap's. With no amount."""
    if spot.area in _HEAPS or spot.area is Area.OFFER:
        return _HEAPS.get(spot.area, f"Seat {spot.seat}, the player's chips")
    seat = layout.seat(spot.seat or 0)
    which = f" of hand {spot.hand}" if spot.hand and seat and len(seat.hands) > 1 else ""
    return (
        f"Seat {spot.seat}, {spot.wager.label if spot.wager and spot.wager is not Wager.MAIN else 'main wager'}{which}"
    )


def _with(name: str, *details: str) -> str:
    said = ", ".join(detail for detail in details if detail)
    return f"{name}: {said}" if said else name


def _cards(name: str, cards: Sequence[LaidCard], only: int | None, call: str = "") -> str:
    """The call belongs to the whole hand, so it is never said of one card."""
    faces = [laid.card.face if laid.face_up else "(face down)" for laid in cards]
    faces = [f"{face} (does not count)" if laid.struck else face for face, laid in zip(faces, cards, strict=True)]
    if only is not None and 0 <= only < len(faces):
        return f"{name}, card {only + 1}: {faces[only]}"
    return _with(name, " ".join(faces), call)


def _heap(name: str, heap: Heap, spot: Spot) -> str:
    """Chips are left to be counted, and bills to be added. A bunch of them cannot be read."""
    piles = heap.piles if spot.card is None else heap.piles[spot.card : spot.card + 1]
    colors = [{chip.color for chip in pile.chips} for pile in piles]
    chips = [f"{'mixed' if len(each) > 1 else min(each)} chips" for each in colors if each]
    bills = ["cash"] if spot.area is Area.OFFER else [f"a {dollars(bill)} bill" for bill in heap.bills]
    return _with(name, *(bills if heap.bills and spot.card is None else ()), *chips)


def _slip(slip: TraySlip) -> str:
    lines = [f"{chip.color} {dollars(amount)}" for chip, amount in slip.lines]
    shown = [*lines, f"total {dollars(slip.total)}"] if slip.face_up else ["face down"]
    return _with(f"{slip.title} slip", *shown, "signed" * slip.is_signed)


def _bet(name: str, bet: LaidBet) -> str:
    return _staked(name, bet) + (f"; {_staked('toke', bet.toke)}" if bet.toke else "")


def _staked(name: str, bet: LaidBet | Toke) -> str:
    return _with(name, "" if bet.amount is None else dollars(bet.amount), bet.tag.text if bet.tag else "")


def _at_seat(seat: LaidSeat, spot: Spot, taken: bool) -> str:
    hand = next(iter(seat.hands[(spot.hand or 1) - 1 :]), LaidHand())
    which = f" {spot.hand}" if len(seat.hands) > 1 else ""
    of_hand = f" of hand{which}" if which else ""
    if spot.area is Area.OFFER:
        return _heap("the player's money", seat.offer, spot)
    if spot.area is Area.TOKE and spot.wager:
        bet = hand.bet if spot.wager is Wager.MAIN else seat.bets.get(spot.wager, LaidBet())
        on = "main wager" if spot.wager is Wager.MAIN else spot.wager.label
        return _staked(f"the dealer's toke on the {on}", bet.toke or Toke(()))
    if spot.wager:
        if spot.wager is Wager.MAIN:
            return _bet(f"main wager{of_hand}", hand.bet)
        return _bet(spot.wager.label, seat.bets.get(spot.wager, LaidBet()))
    cards = {Area.PLAY: seat.play, Area.DONT_PLAY: seat.dont_play}
    if spot.area in cards:
        return _cards(spot.area.value, cards[spot.area], spot.card)
    if spot.area is Area.HAND:
        return _cards(f"hand{which}", () if hand.under_wager else hand.cards, spot.card, hand.call)
    if spot.area is Area.LAMMERS:
        return f"lammers{of_hand}: {hand.bet.lammers or 'none'}"
    if spot.area is Area.SILVER_STACK_LAMMERS:
        return f"Silver Stack lammers: {seat.bets.get(Wager.SILVER_STACK, LaidBet()).lammers or 'none'}"
    signal = f"{seat.signal}{f' at hand {seat.signal_hand}' * (len(seat.hands) > 1)}" if seat.signal else ""
    return _with("the player", signal, seat.says) if taken else "empty"


def _sign(layout: Layout) -> list[str]:
    sign = sign_print(layout)
    meters = [
        _with(meter.title, meter.amount, f"specific suit {meter.suit.word}" if meter.suit else "", meter.caveat)
        for meter in sign.meters
    ]
    return [line for line in (sign.title, *meters, *sign.limits, *sign.terms, sign.placard, sign.notice) if line]
