"""Words for a spot, for tooltips and screen readers. They give away nothing that the felt hides."""

from collections.abc import Sequence

from dealerpad.engine.money import dollars
from dealerpad.engine.wagers import Wager
from dealerpad.layout.felt_print import sign_print
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout, Toke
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
}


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
    return "Deck" if spot.area is Area.SHOE and layout.table.game.is_poker else _NAMES[spot.area]


def wager_name(layout: Layout, spot: Spot) -> str:
    """With no amount."""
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


def _bet(name: str, bet: LaidBet) -> str:
    return _staked(name, bet) + (f"; {_staked('toke', bet.toke)}" if bet.toke else "")


def _staked(name: str, bet: LaidBet | Toke) -> str:
    return _with(name, "" if bet.amount is None else dollars(bet.amount), bet.tag.text if bet.tag else "")


def _at_seat(seat: LaidSeat, spot: Spot, taken: bool) -> str:
    hand = next(iter(seat.hands[(spot.hand or 1) - 1 :]), LaidHand())
    which = f" {spot.hand}" if len(seat.hands) > 1 else ""
    of_hand = f" of hand{which}" if which else ""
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
    return _with("the player", seat.says) if taken else "empty"


def _sign(layout: Layout) -> list[str]:
    sign = sign_print(layout)
    meters = [
        _with(meter.title, meter.amount, f"specific suit {meter.suit.word}" if meter.suit else "", meter.caveat)
        for meter in sign.meters
    ]
    return [line for line in (sign.title, *meters, *sign.limits, *sign.terms, sign.placard, sign.notice) if line]
