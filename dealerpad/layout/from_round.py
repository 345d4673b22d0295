"""Lays a round out on the felt, as it looks once its cards are down."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, islice, repeat
from typing import NamedTuple

from dealerpad.engine.capitals import capital
from dealerpad.engine.cards import Card, Cards, is_blackjack, total
from dealerpad.engine.chips import Stack, cut, worth
from dealerpad.engine.irregularities import mend
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.stakes import Stake, stakes
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout, Tag, Toke
from dealerpad.layout.spots import Spot

MOST_CHIPS = 100  # five full stacks; a larger amount is shown in figures
_MOST_CHIPS_PAID = 40


@lru_cache(maxsize=256)
def stack_of(amount: Money) -> Stack:
    """The amount in chips, highest at the bottom."""
    chips = chain.from_iterable(repeat(chip, count) for chip, count in cut(max(amount, ZERO)).piles)
    return tuple(islice(chips, MOST_CHIPS))


def shown_as_pay(chips: Stack, amount: Money) -> Stack:
    """These chips, or none where they are too many or do not come to the amount."""
    return chips if len(chips) <= _MOST_CHIPS_PAID and worth(chips) == amount else ()


def face_up(cards: Iterable[Card]) -> tuple[LaidCard, ...]:
    return tuple(LaidCard(card) for card in cards)


@lru_cache(maxsize=256)
def call_of(cards: Cards, *, split: bool = False) -> str:
    """A blackjack hand's total. Two cards that make 21 after a split are no blackjack."""
    if len(cards) < 2:
        return ""
    if is_blackjack(cards) and not split:
        return "Blackjack"
    count = total(cards)
    return f"Bust {count}" if count.busted else str(count).capitalize()


def tag_for(line: Line) -> Tag:
    if line.outcome is Outcome.WIN:
        text = f"Pay {dollars(line.paid)}"
    elif line.outcome is Outcome.PUSH:
        text = "Return" if line.is_dead else "Push"
    elif line.outcome is Outcome.PENDING:
        text = "Waits"
    elif line.wager in SENSORS or not line.taken:  # collected before the deal, or riding on a lammer
        text = "No pay"
    else:
        text = f"Take {dollars(line.taken)}"
    return Tag(text, line.outcome)


def lay_out(
    round: Round, settlement: Settlement | None = None, *, amounts: bool = True, calls: bool = True, pays: bool = True
) -> Layout:
    """Every card face up. With a settlement each wager gets its tag, and with `pays` its pay in chips."""
    lines = settlement.lines_and_tokes if settlement else ()
    seats = tuple(
        _SeatLayer(round.table, seat, [line for line in lines if line.seat == seat.number], amounts, calls, pays).laid()
        for seat in round.seats
    )
    if round.table.game.is_poker:
        dealer, call = _poker_dealer(round.dealer) if calls else (face_up(round.dealer), "")
    else:
        dealer, call = face_up(round.dealer), dealer_call(round) if calls else ""
    layout = Layout(round.table, dealer, call, seats, sensors_locked=bool(round.cards))
    return _as_remedied(layout, round, calls) if settlement and round.irregularities else layout


def _as_remedied(layout: Layout, round: Round, calls: bool) -> Layout:
    """The cards stay as they lay. Those that do not count are struck out, and each total is the one that counts."""
    live = mend(round).round
    seats = tuple(_remedied_seat(seat, live.seat(seat.number), round, calls) for seat in layout.seats)
    is_whole = live.dealer == round.dealer
    call = layout.dealer_call if is_whole else dealer_call(live) if calls and live.dealer else ""
    return layout._replace(dealer=struck_after(layout.dealer, len(live.dealer)), dealer_call=call, seats=seats)


def struck_after(cards: tuple[LaidCard, ...], kept: int) -> tuple[LaidCard, ...]:
    return tuple(card._replace(struck=at >= kept) for at, card in enumerate(cards))


def _remedied_seat(laid: LaidSeat, live: Seat | None, round: Round, calls: bool) -> LaidSeat:
    dealt = round.seat(laid.number)
    if live == dealt or dealt is None:
        return laid
    if live is None:
        hands = tuple(hand._replace(cards=struck_after(hand.cards, 0), call="Dead" * calls) for hand in laid.hands)
        return laid._replace(hands=hands, play=struck_after(laid.play, 0), dont_play=struck_after(laid.dont_play, 0))
    if len(live.hands) < len(dealt.hands):  # a split is undone: of its cards, only the two that were dealt count
        starts = [hand.cards[0] for hand in dealt.hands]
        kept = [int(starts[: at + 1].count(card) <= live.first_two.count(card)) for at, card in enumerate(starts)]
        words = [call_of(live.first_two), *["Void"] * len(dealt.hands)]
    else:
        kept = [len(hand.cards) for hand in live.hands]
        words = [hand.ending or call_of(hand.cards, split=bool(live.split)) for hand in live.hands]
    hands = tuple(
        hand._replace(cards=struck_after(hand.cards, count), call=capital(call) * calls)
        for hand, count, call in zip(laid.hands, kept, words, strict=False)
    )
    return laid._replace(hands=hands)


def with_room_for(layout: Layout, seat: int) -> Layout:
    """The seat gets its place on the felt, even while it is empty."""
    if layout.seat(seat):
        return layout
    return layout._replace(seats=tuple(sorted((*layout.seats, LaidSeat(seat)), key=lambda each: each.number)))


def retagged(layout: Layout, spot: Spot, tag: Tag) -> Layout:
    """With another verdict on that wager, and without the pay that went with the old one."""
    seat = layout.seat(spot.seat or 0)
    if seat is None:
        return layout
    hands = tuple(
        hand._replace(bet=hand.bet._replace(tag=tag, paid=())) if number == spot.hand else hand
        for number, hand in enumerate(seat.hands, 1)
    )
    bets = {wager: bet._replace(tag=tag, paid=()) if wager is spot.wager else bet for wager, bet in seat.bets.items()}
    return layout.with_seat(seat.number, hands=hands, bets=bets)


def without_verdicts(layout: Layout) -> Layout:
    def bare(bet: LaidBet) -> LaidBet:
        return bet._replace(paid=(), tag=None, toke=bet.toke and bet.toke._replace(tag=None))

    seats = (
        seat._replace(
            hands=tuple(hand._replace(bet=bare(hand.bet)) for hand in seat.hands),
            bets={wager: bare(bet) for wager, bet in seat.bets.items() if wager not in AWARDS},
        )
        for seat in layout.seats
    )
    return layout._replace(seats=tuple(seats))


def dealer_call(round: Round) -> str:
    """Of a blackjack game's dealer."""
    pushes = round.table.game.is_ride_free and total(round.dealer).points == 22
    return "Dealer 22" if pushes else call_of(round.dealer)


def _poker_dealer(cards: Cards) -> tuple[tuple[LaidCard, ...], str]:
    if len(cards) != 7 or len(set(cards)) != 7:
        return face_up(cards), ""
    best = best_hand(cards)
    return tuple(LaidCard(card, picked=card in best.cards) for card in cards), qualifying_call(cards)


def qualifying_call(cards: Cards) -> str:
    return f"{poker_call(cards)}: {'qualifies' if best_hand(cards).qualifies else 'does not qualify'}"


def poker_call(cards: Cards) -> str:
    if not cards or len(set(cards)) != len(cards):
        return ""
    return best_hand(cards).name.removeprefix("a ").capitalize()


class _SeatLayer(NamedTuple):
    table: Table
    seat: Seat
    lines: Sequence[Line]
    amounts: bool
    calls: bool
    pays: bool

    def laid(self) -> LaidSeat:
        seat = self.seat
        bets = {wager: self._bet(wager, [amount]) for wager, amount in seat.bets.items()}
        bets |= {wager: self._bet(wager, []) for wager in seat.tokes if wager not in bets}
        bets.pop(Wager.MAIN, None)  # it lies with the hands
        bets |= {line.wager: self._bet(line.wager, []) for line in self.lines if line.wager in AWARDS}
        if not self.table.game.is_poker:
            pairs = enumerate(zip(seat.hands, stakes(self.table, seat), strict=True), 1)
            return LaidSeat(seat.number, tuple(self._hand(number, *pair) for number, pair in pairs), bets)
        if not seat.play:
            return LaidSeat(seat.number, (LaidHand(face_up(seat.hand.cards)),), bets)
        rest = [card for card in seat.hand.cards if card not in seat.play]
        hand = LaidHand(call=poker_call(seat.play) if self.calls else "")
        return LaidSeat(seat.number, (hand,), bets, face_up(seat.play), face_up(rest))

    def _hand(self, number: int, hand: Hand, stake: Stake) -> LaidHand:
        doubled = {double.after for double in hand.doubles}
        cards = tuple(LaidCard(card, sideways=index in doubled) for index, card in enumerate(hand.cards))
        bet = self._bet(Wager.MAIN, [stake.wager, *stake.doubles], number)._replace(lammers=stake.lammers)
        call = hand.ending.capitalize() if hand.ending else call_of(hand.cards, split=bool(self.seat.split))
        return LaidHand(cards, bet, call=call if self.calls else "")

    def _bet(self, wager: Wager, parts: Sequence[Money], hand: int | None = None) -> LaidBet:
        money = sum(parts, ZERO)
        stacks = tuple(stack for part in parts if (stack := stack_of(part)))
        countable = worth(chain.from_iterable(stacks)) == money
        bet = LaidBet(stacks, money if money and (self.amounts or not countable) else None)
        if wager in self.seat.tokes and hand in (None, 1):
            bet = bet._replace(toke=self._toke(wager))
        lines = [line for line in self.lines if line.wager is wager and hand in (None, line.hand) and not line.toke]
        return self._settled(bet, lines) if lines else bet

    def _toke(self, wager: Wager) -> Toke:
        amount = self.seat.tokes[wager]
        tag = next((tag_for(line) for line in self.lines if line.toke and line.wager is wager), None)
        return Toke(stack_of(amount), amount if self.amounts or worth(stack_of(amount)) != amount else None, tag)

    def _settled(self, bet: LaidBet, lines: Sequence[Line]) -> LaidBet:
        """A seat can be owed envy on several hands, and its one spot shows them together."""
        paid = sum((line.paid for line in lines), ZERO)
        tag = Tag(f"Pay {dollars(paid)}", Outcome.WIN) if paid else tag_for(lines[0])
        return bet._replace(tag=tag, paid=shown_as_pay(stack_of(paid), paid) if self.pays else ())
