"""The wagers that a seat asks about: those that are named, or else the one that its hand belongs to."""

from collections.abc import Iterator

from dealerpad.engine.cards import ACE, QUEEN, Card, Suit
from dealerpad.engine.events import twenties
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.poker import BEST, Category
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import KINDS, MAIN_GAME, SENSORS, SIDE_WAGERS, Wager
from dealerpad.floor.calls.facts import ANY_SUIT, NO_QUALIFIER, Asked, Ladder, Points, SaidHand, SaidSeat, Shape, said
from dealerpad.floor.calls.language.amounts import Wagers
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.kinds import Kind
from dealerpad.floor.calls.language.money_phrases import LEAST_METER
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind

# These rows name the dealer's hand too, which does not make the call one about the main wager.
_WITH_DEALER_BLACKJACK = {event for event in twenties.EVENTS if "Dealer Blackjack" in event}
_TWO_LADIES = said((Card(QUEEN, Suit.HEARTS),) * 2)
_KIND_OF_LADDER = {Ladder.COLOR: "prime-7", Ladder.SUIT: "flush", Ladder.RUN: "straight-flush"}


class Asking:
    def __init__(self, seat: SaidSeat, dealer: SaidHand, table: Table, forks: Forks) -> None:
        self._seat, self._dealer, self._table, self._forks = seat, dealer, table, forks
        self._base = table.game.base_wager
        self._asked: dict[Wager, Asked] = {}

    def wagers(self, wagers: Wagers, tokens: list[Token]) -> tuple[Asked, ...]:
        self._asked = {each.wager: each for each in wagers.named}
        for kind, stake in wagers.unnamed:
            self._add_unnamed(kind, stake, tokens)
        if self._asked.keys() <= {Wager.SUPER_BONUS}:
            self._add_default(wagers.loose)
        elif wagers.loose:
            self._put_on_base(wagers.loose)
        self._match_ante_and_odds()
        if has_kind(tokens, "even_money"):
            self._take_even_money()
        return tuple(map(self._with_fixed_wager, self._asked.values()))

    def _add_unnamed(self, kind: Kind, stake: Money | None, tokens: list[Token]) -> None:
        if kind == "jackpot" and stake is None and self._asked.keys() & SENSORS:
            return
        if kind == "jackpot":
            wager = self._forks.pick(self._sensors())
        else:
            wager = self._base if self._is_bonus_21(tokens) else self._forks.pick(self._side_wagers())
        self._asked[wager] = Asked(wager, stake)

    def _is_bonus_21(self, tokens: list[Token]) -> bool:
        """In Player's Edge 21, "the bonus" on a hand is the main wager's."""
        is_hand_alone = self._seat.hand.is_said and not self._seat.named and not self._asked
        return self._table.game.is_players_edge and is_hand_alone and any(token.word == "bonus" for token in tokens)

    def _add_default(self, loose: Money | None) -> None:
        bonus = self._asked.get(Wager.SUPER_BONUS)
        wager = self._base if bonus else self._forks.pick(self._by_default())
        self._asked = {wager: Asked(wager, loose or (bonus.stake if bonus else None))} | self._asked

    def _put_on_base(self, loose: Money) -> None:
        base = self._asked.pop(self._base, Asked(self._base))
        if base.stake not in (None, loose):
            raise WordError(f"Which wager is the {dollars(loose)} on? {self._base.label} has its amount already.")
        self._asked = {self._base: base._replace(stake=loose)} | self._asked

    def _match_ante_and_odds(self) -> None:
        """The rules want them equal."""
        ante, odds = self._asked.get(Wager.ANTE), self._asked.get(Wager.ODDS)
        if ante and odds:
            self._asked[Wager.ANTE] = ante._replace(stake=ante.stake or odds.stake)
            self._asked[Wager.ODDS] = odds._replace(stake=odds.stake or ante.stake)

    def _take_even_money(self) -> None:
        hand = self._seat.hand
        is_blackjack = hand.blackjack or sorted(min(card.values) for card in hand.cards) == [1, 10]
        if is_blackjack and self._base in self._asked and Wager.INSURANCE not in self._asked:
            self._asked[self._base] = self._asked[self._base]._replace(even_money=True)

    def _with_fixed_wager(self, asked: Asked) -> Asked:
        sensor = self._table.sensors.get(asked.wager)
        if sensor and asked.stake and asked.stake != sensor.wager:
            amount = dollars(asked.stake)
            hint = f" If that is the sign's figure, say “meter {amount}”." if asked.stake >= LEAST_METER else ""
            raise WordError(f"The {sensor.paytable.title} takes only {dollars(sensor.wager)}, not {amount}.{hint}")
        return asked._replace(stake=sensor.wager) if sensor else asked

    def _by_default(self) -> list[Wager]:
        seat, table = self._seat, self._table
        if self._is_a_contest():
            return [self._base]
        if seat.hand.steps == _TWO_LADIES and Wager.LUCKY_LADIES in table.wagers:
            return [Wager.LUCKY_LADIES]
        found = self._with_the_hand([wager for wager in table.wagers if wager not in SENSORS])
        is_row_alone = seat.named and not seat.hand.is_said and not self._dealer.is_said
        if not found and is_row_alone and self._with_the_hand(list(table.sensors)):
            raise WordError(f"Only the jackpot pays on {seat.named[0].event}. Say “jackpot” if the player had lit it.")
        return found or [self._base]

    def _is_a_contest(self) -> bool:
        """Whether the call gives both sides' hands, or who won."""
        seat = self._seat
        has_both = self._dealer.is_said and (seat.hand.is_said or seat.play.is_said or bool(seat.split))
        is_one_row = any(each.event in _WITH_DEALER_BLACKJACK for each in seat.named)
        return (has_both and not is_one_row) or bool(seat.play.length or seat.play.result or seat.hand.result)

    def _sensors(self) -> list[Wager]:
        """The one with the named hand, or else the one that goes with a wager that was named."""
        every = self._table.sensors
        sensors = [wager for wager in every if wager not in self._asked] or list(every)
        if not sensors:
            raise WordError("This table has no jackpot.")
        kinds = [wager.definition.reads for wager in self._asked if wager not in MAIN_GAME or wager is Wager.ODDS]
        beside = [wager for wager in sensors if KINDS[every[wager].paytable.kind] in kinds]
        return self._with_the_hand(sensors) or beside or sensors

    def _side_wagers(self) -> list[Wager]:
        sides = [wager for wager in self._table.wagers if wager in SIDE_WAGERS and wager not in self._asked]
        if not sides:
            raise WordError("This table has no other side wager.")
        return self._with_the_hand(sides) or sides

    def _with_the_hand(self, among: list[Wager]) -> list[Wager]:
        """The wagers that the named hand belongs to: those with its row, or failing that those that could have it."""
        paytables = {wager: paytable for wager in among if (paytable := self._table.paytable_for(wager))}
        events = {each.event for each in self._seat.named}
        if with_row := [wager for wager, each in paytables.items() if any(map(each.row, events))]:
            return with_row
        readers = {KINDS[kind].read for kind in _kinds_spoken_of(self._seat, self._dealer)}
        kinds = {wager: KINDS[each.kind] for wager, each in paytables.items()}
        return [wager for wager, kind in kinds.items() if kind.read in readers or events.intersection(kind.events)]


def _kinds_spoken_of(seat: SaidSeat, dealer: SaidHand) -> Iterator[str]:
    """The kinds of paytable in whose terms the hands are told."""
    hand = seat.hand
    is_suited_20 = hand.length == 2 and hand.points == Points(20, 20) and _has_suits(hand)
    if is_suited_20 or (_ranks(hand) == [QUEEN, QUEEN] and dealer.blackjack):
        yield "lucky-ladies"
    for each in hand.shapes + seat.play.shapes:
        yield from _kinds_of_shape(each)
    if not hand.is_said:
        yield from _kinds_with_no_hand(seat, dealer)


def _kinds_with_no_hand(seat: SaidSeat, dealer: SaidHand) -> Iterator[str]:
    is_bust = dealer.points is not None and dealer.points.least > 21
    if seat.lammers is not None:
        yield "silver-stack"
    if dealer.points == Points(22, 22) and _has_suits(dealer):
        yield "hedge-22"
    if (is_bust and (dealer.leading or _has_suits(dealer))) or _ranks(dealer) == [8, 8, 8]:
        yield "bust-bonus"
    if NO_QUALIFIER in dealer.shapes and not seat.play.is_said:
        yield "safety-net"


def _kinds_of_shape(shape: Shape) -> list[str]:
    if shape.ladder is not Ladder.HAND:
        is_royal = shape.least[1:] == (ACE,) and shape.least[0] >= BEST
        return ["odds" if is_royal else _KIND_OF_LADDER[shape.ladder]]
    if shape.least[:1] == (Category.FLUSH,):
        return ["odds", "flush"]
    return ["odds"] if shape.least >= (Category.TRIPS,) else []


def _has_suits(hand: SaidHand) -> bool:
    return bool(hand.looks) or hand.suits != ANY_SUIT


def _ranks(hand: SaidHand) -> list[int | None]:
    return [card.rank for card in hand.cards]
