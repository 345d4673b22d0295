"""What each act does to the felt. Every function takes a layout last and returns the next one."""

from collections.abc import Callable, Iterable, Mapping
from itertools import chain
from typing import Any

from dealerpad.engine.cards import Card, Cards
from dealerpad.engine.chips import Stack, worth
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.from_round import shown_as_pay, stack_of, struck_after
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout, Tag, Toke
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot

FLOOR_PAYS = "Floor pays"


def _seat(layout: Layout, number: int | None) -> LaidSeat:
    return next(seat for seat in layout.seats if seat.number == number)


def hand_at(layout: Layout, spot: Spot) -> LaidHand:
    """An empty hand where the felt has none."""
    seat, index = layout.seat(spot.seat or 0), (spot.hand or 1) - 1
    return seat.hands[index] if seat and index < len(seat.hands) else LaidHand()


def _with_hands(layout: Layout, spot: Spot, *hands: LaidHand) -> Layout:
    old, number = _seat(layout, spot.seat).hands, spot.hand or 1
    return layout.with_seat(spot.seat, hands=(*old[: number - 1], *hands, *old[number:]))


def _with_hand(layout: Layout, spot: Spot, **fields: Any) -> Layout:
    return _with_hands(layout, spot, hand_at(layout, spot)._replace(**fields))


def bet_at(layout: Layout, spot: Spot) -> LaidBet:
    """A hand's spot means its main wager. A toke is given as a wager of its own."""
    if spot.area is Area.TOKE:
        toke = bet_at(layout, spot._replace(area=Area.WAGER)).toke
        return LaidBet((toke.chips,), toke.amount, paid=toke.paid, tag=toke.tag) if toke else LaidBet()
    if spot.wager in (None, Wager.MAIN):
        return hand_at(layout, spot).bet
    return _seat(layout, spot.seat).bets.get(spot.wager, LaidBet())


def _with_bet(layout: Layout, spot: Spot, **fields: Any) -> Layout:
    bet = bet_at(layout, spot)._replace(**fields)
    if spot.area is Area.TOKE:
        toke = Toke(bet.stacks[0], bet.amount, bet.tag, bet.paid) if bet.stacks else None
        return _with_bet(layout, spot._replace(area=Area.WAGER), toke=toke)
    if spot.wager is None or spot.wager is Wager.MAIN:
        return _with_hand(layout, spot, bet=bet)
    return layout.with_seat(spot.seat, bets={**_seat(layout, spot.seat).bets, spot.wager: bet})


def change_bet(spot: Spot, change: Callable[[LaidBet], LaidBet], layout: Layout) -> Layout:
    bet = bet_at(layout, spot)
    return _with_bet(layout, spot, **change(bet)._replace(toke=bet.toke)._asdict())


def each_bet(change: Callable[[LaidBet], LaidBet], layout: Layout) -> Layout:
    seats = tuple(
        seat._replace(
            hands=tuple(hand._replace(bet=change(hand.bet)) for hand in seat.hands),
            bets={wager: change(bet) for wager, bet in seat.bets.items()},
        )
        for seat in layout.seats
    )
    return layout._replace(seats=seats)


def call_floor(layout: Layout) -> Layout:
    return layout._replace(floor_called=True)


def dismiss_floor(layout: Layout) -> Layout:
    return layout._replace(floor_called=False)


# Chips and lammers


def put_up(spot: Spot, amount: Money, stacker: Callable[[Money], Stack], layout: Layout) -> Layout:
    """A player adds a stack: a wager, or a double beside one."""
    bet = bet_at(layout, spot)
    return _with_bet(layout, spot, stacks=(*bet.stacks, stacker(amount)), amount=(bet.amount or ZERO) + amount)


def put_down(spot: Spot, amount: Money, stacker: Callable[[Money], Stack], layout: Layout) -> Layout:
    """A wager goes down, unless it is there already."""
    return layout if bet_at(layout, spot).amount else put_up(spot, amount, stacker, layout)


def place_bets(seat: int, bets: Mapping[Wager, Money], stacker: Callable[[Money], Stack], layout: Layout) -> Layout:
    layout = layout.with_seat(seat, hands=(LaidHand(),), bets={})
    for wager, amount in bets.items():
        layout = put_up(wager_spot(seat, wager), amount, stacker, layout)
    return layout


def place_toke(spot: Spot, amount: Money, layout: Layout) -> Layout:
    return _with_bet(layout, spot, toke=Toke(stack_of(amount)))


def lock(layout: Layout) -> Layout:
    """The sensors' chips are collected, and their lights stay on."""
    for seat in layout.seats:
        for wager in SENSORS:
            if wager in seat.bets:
                layout = _with_bet(layout, wager_spot(seat.number, wager), stacks=(), amount=None)
    return layout._replace(sensors_locked=True, meters={})


def show_meter(wager: Wager, meter: Money, layout: Layout) -> Layout:
    return layout._replace(meters={**layout.meters, wager: meter})


def take(spot: Spot, left: Money, tag: Tag, layout: Layout) -> Layout:
    if spot.wager in SENSORS:
        bets = _seat(layout, spot.seat).bets
        return layout.with_seat(spot.seat, bets={wager: bet for wager, bet in bets.items() if wager != spot.wager})
    return _with_bet(layout, spot, stacks=(stack_of(left),) if left else (), amount=left or None, tag=tag)


def push(spot: Spot, tag: Tag, layout: Layout) -> Layout:
    return _with_bet(layout, spot, tag=tag)


def pay(spot: Spot, amount: Money, layout: Layout) -> Layout:
    """Even money goes out color for color. A second envy joins the first."""
    bet = bet_at(layout, spot)
    amount += worth(bet.paid)
    own = tuple(chain.from_iterable(bet.stacks))
    chips = shown_as_pay(own if worth(own) == amount else stack_of(amount), amount)
    return cut_pay(spot, chips, _with_bet(layout, spot, tag=Tag(f"Paid {dollars(amount)}", Outcome.WIN)))


def floor_pays(spot: Spot, amount: Money, layout: Layout) -> Layout:
    return _with_bet(layout, spot, tag=Tag(f"{FLOOR_PAYS} {dollars(amount)}", Outcome.WIN))


def cut_pay(spot: Spot, chips: Stack, layout: Layout) -> Layout:
    return _with_bet(layout, spot, paid=tuple(sorted(chips, reverse=True)))


def add_lammers(spot: Spot, count: int, layout: Layout) -> Layout:
    return _with_bet(layout, spot, lammers=bet_at(layout, spot).lammers + count)


def lammer_for_split(spot: Spot, layout: Layout) -> Layout:
    """It goes to the new hand, or waits beside the pair if that is not spread yet."""
    is_spread = len(hand_at(layout, spot).cards) == 1
    return add_lammers(spot._replace(hand=(spot.hand or 1) + is_spread), 1, layout)


# Cards


def _drawn(layout: Layout, count: int = 1) -> Layout:
    return layout if layout.shoe_left is None else layout._replace(shoe_left=max(layout.shoe_left - count, 0))


def burn(layout: Layout) -> Layout:
    return _drawn(layout)._replace(discards=layout.discards + 1)


def deal(spot: Spot, cards: tuple[LaidCard, ...], layout: Layout) -> Layout:
    layout = _drawn(layout, len(cards))
    if spot.area is Area.DEALER:
        return layout._replace(dealer=layout.dealer + cards, dealer_call="")
    return _with_hand(layout, spot, cards=hand_at(layout, spot).cards + cards, call="")


def spread(spot: Spot, lammers_kept: int, layout: Layout) -> Layout:
    """A pair becomes two hands. A lammer that was given for the split goes with the second."""
    hand = hand_at(layout, spot)
    first = LaidHand(hand.cards[:1], hand.bet._replace(lammers=lammers_kept))
    return _with_hands(layout, spot, first, LaidHand(hand.cards[1:], LaidBet(lammers=hand.bet.lammers - lammers_kept)))


def spread_paid(spot: Spot, layout: Layout) -> Layout:
    """The stack that the player put beside the wager goes with the second hand."""
    hand = hand_at(layout, spot)
    stacks, half = hand.bet.stacks, hand.bet.amount and hand.bet.amount / 2
    first = LaidHand(hand.cards[:1], hand.bet._replace(stacks=stacks[:-1], amount=half))
    return _with_hands(layout, spot, first, LaidHand(hand.cards[1:], LaidBet(stacks[-1:], half)))


def strike_dealer(kept: int, layout: Layout) -> Layout:
    return layout._replace(dealer=struck_after(layout.dealer, kept))


def burn_from_dealer(kept: int, layout: Layout) -> Layout:
    return layout._replace(dealer=layout.dealer[:kept], discards=layout.discards + len(layout.dealer) - kept)


def kill(number: int | None, layout: Layout) -> Layout:
    """A seat is dead, or with none the whole round. The floor sees to its sensors, lammers and tokes."""
    for seat in [seat for seat in layout.seats if number in (None, seat.number)]:
        bets = {wager: bet._replace(lammers=0, toke=None) for wager, bet in seat.bets.items() if wager not in SENSORS}
        hands = tuple(
            hand._replace(
                cards=struck_after(hand.cards, 0),
                bet=hand.bet._replace(lammers=0, toke=None),
            )
            for hand in seat.hands
        )
        layout = layout.with_seat(seat.number, hands=hands, bets=bets)
    return layout


def call(spot: Spot, words: str, layout: Layout) -> Layout:
    return layout._replace(dealer_call=words) if spot.area is Area.DEALER else _with_hand(layout, spot, call=words)


def _facing(cards: Iterable[LaidCard], *, up: bool) -> tuple[LaidCard, ...]:
    return tuple(card._replace(face_up=up) for card in cards)


def face_down(cards: Iterable[Card]) -> tuple[LaidCard, ...]:
    return tuple(LaidCard(card, face_up=False) for card in cards)


def turn(spot: Spot, layout: Layout) -> Layout:
    if spot.area is Area.DEALER:
        return layout._replace(dealer=_facing(layout.dealer, up=True), dealer_call="")
    seat = _seat(layout, spot.seat)
    if spot.area is Area.PLAY:
        return layout.with_seat(spot.seat, play=_facing(seat.play, up=True))
    return layout.with_seat(spot.seat, dont_play=_facing(seat.dont_play, up=True))


def tuck(spot: Spot, layout: Layout) -> Layout:
    return _with_hand(layout, spot, cards=_facing(hand_at(layout, spot).cards, up=False), under_wager=True)


def discard(spot: Spot, layout: Layout) -> Layout:
    layout = layout._replace(discards=layout.discards + len(hand_at(layout, spot).cards))
    return _with_hand(layout, spot, cards=(), under_wager=False, call="")


def set_hand(seat: int, cards: Cards, play: Cards, layout: Layout) -> Layout:
    rest = [card for card in cards if card not in play]
    layout = _with_hand(layout, hand_spot(seat), cards=())
    return layout.with_seat(seat, play=face_down(play), dont_play=face_down(rest))


def pick(cards: Cards, layout: Layout) -> Layout:
    return layout._replace(dealer=tuple(laid._replace(picked=laid.card in cards) for laid in layout.dealer))


def sweep(layout: Layout) -> Layout:
    swept = len(layout.dealer)
    for seat in layout.seats:
        swept += len(seat.play) + len(seat.dont_play) + sum(len(hand.cards) for hand in seat.hands)
        hands = tuple(LaidHand(bet=hand.bet) for hand in seat.hands)
        layout = layout.with_seat(seat.number, hands=hands, play=(), dont_play=())
    return layout._replace(dealer=(), dealer_call="", discards=layout.discards + swept, floor_called=False)
