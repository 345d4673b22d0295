"""A dispute: what the dealer really did with each wager, set against what was due."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from dealerpad.engine.meters import waits_for_meter
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.rounds import Round
from dealerpad.engine.wagers import SENSORS, Wager


class LineKey(NamedTuple):
    """Names one line of a settlement, and still names it when other wagers come and go."""

    seat: int
    wager: Wager
    number: int = 1  # the split hand, or which of several envy awards
    toke: bool = False


def keyed(lines: Iterable[Line]) -> dict[LineKey, Line]:
    seen: Counter[tuple[int, Wager, bool]] = Counter()
    found = {}
    for line in lines:
        place = line.seat, line.wager, line.toke
        seen[place] += 1
        found[LineKey(line.seat, line.wager, seen[place], line.toke)] = line
    return found


def name_of(key: LineKey, lines: "Mapping[LineKey, Line | RecordedLine]") -> str:
    """ "Hedge 22", "Envy, seat 3's hand", or "Main, hand 2" where the seat has several such lines."""
    if key.toke:
        return f"Toke on {key.wager.label}"
    if key.wager is Wager.ENVY and (whose := _envied(lines[key].reason)):
        alike = sum(each[:2] == key[:2] and _envied(line.reason) == whose for each, line in lines.items())
        return f"Envy{f' {key.number}' * (alike > 1)}, seat {whose}'s hand"
    if key.number == 1 and key._replace(number=2) not in lines:
        return key.wager.label
    return f"{key.wager.label}, hand {key.number}" if key.wager is Wager.MAIN else f"{key.wager.label} {key.number}"


def _envied(reason: str) -> str:
    """The seat that earned an envy. Its reason always names it, and a saved result keeps no more than that."""
    found = re.search(r"[Ss]eat (\d+)", reason)
    return found[1] if found else ""


def due(line: Line) -> Money | None:
    """What the dealer should move: out above zero, in below it. A sensor's wager went in before the deal."""
    if line.net is None:
        return None
    if line.wager in SENSORS:
        return line.stake if line.is_dead else line.paid
    return line.net


def order_words(amount: Money | None, wager: Wager) -> str:
    """An amount that is due, as an order to the dealer: Pay $100."""
    if amount is None:
        return "Undecided"
    if amount:
        return f"{'Pay' if amount > 0 else 'Take'} {dollars(abs(amount))}"
    return "No pay" if wager in SENSORS else "Push"


def verdict(line: Line) -> str:
    if waits_for_meter(line):
        return f"{line.pay} of the meter"
    if line.is_dead and line.stake:
        return f"Return {dollars(line.stake)}"
    if line.outcome is Outcome.LOSE and line.lammers and not line.net:
        return "Take the lammer" if line.lammers == 1 else "Take the lammers"
    return order_words(due(line), line.wager)


def deed_words(amount: Money) -> str:
    """An amount that was moved: Paid $50."""
    return f"{'Paid' if amount > 0 else 'Took'} {dollars(abs(amount))}" if amount else "Paid nothing, took nothing"


def creditor(owed: Money, *, toke: bool = False) -> str:
    return "house" if owed < 0 else "toke box" if toke else "player"


def owed_words(owed: Money, *, toke: bool = False) -> str:
    if not owed:
        return "Nothing is owed"
    return f"The {creditor(owed, toke=toke)} is owed {dollars(abs(owed))}"


class Particulars(NamedTuple):
    """Where, when and who, as the supervisor typed them."""

    table_number: str = ""
    time: str = ""
    dealer: str = ""
    player: str = ""
    supervisor: str = ""
    notes: str = ""


_NOTHING_TYPED = Particulars()


class RecordedLine(NamedTuple):
    due: Money | None
    reason: str
    paytable: str = ""
    row: str = ""
    source: str = ""
    rulings: tuple[str, ...] = ()


class Record(NamedTuple):
    """The result on the day that a dispute was saved. It is all text and money, so no later change can touch it."""

    release: str
    lines: Mapping[LineKey, RecordedLine]
    meters: Mapping[Wager, Money]  # after the round
    paytables: Mapping[str, Mapping[str, str]]  # the rows of each one used


def record_of(settlement: Settlement, release: str) -> Record:
    lines = {
        key: RecordedLine(
            due(line),
            line.reason,
            line.paytable.label if line.paytable else "",
            line.event or "",
            line.source,
            tuple(map(str, line.rulings)),
        )
        for key, line in keyed(settlement.lines_and_tokes).items()
    }
    paytables = {
        line.paytable.label: {
            row.event: f"{row.pay}, envy {dollars(row.envy)}" if row.envy else str(row.pay)
            for row in line.paytable.rows
        }
        for line in settlement.lines_and_tokes
        if line.paytable
    }
    return Record(release, lines, dict(settlement.meters), paytables)


@dataclass(frozen=True)
class Dispute:
    round: Round
    given: Mapping[LineKey, Money] = field(default_factory=dict)  # signed as `due` is; absent where not in question
    particulars: Particulars = _NOTHING_TYPED
    decided: Mapping[LineKey, Money] = field(default_factory=dict)  # by the supervisor, in place of what is due
    record: Record | None = None
    unread: frozenset[Wager] = frozenset()  # the sensors whose meter was not given for this round
    higher_seeds: Mapping[Wager, Money] = field(default_factory=dict)  # the table's own, where the sign showed less
    call: str = ""  # the words that it was entered in; the round then holds only what they give in full

    @property
    def is_opened(self) -> bool:
        """Whether it holds anything beyond the round itself."""
        return bool(self.given or self.decided or self.record or any(self.particulars))


class Finding(NamedTuple):
    key: LineKey
    name: str
    line: Line
    given: Money | None
    decided: Money | None = None

    @property
    def is_in_question(self) -> bool:
        return self.given is not None or self.decided is not None

    @property
    def slip(self) -> Money | None:
        """What is due, less what the dealer moved. None where that is not said, or the wager not yet decided."""
        return less(due(self.line), self.given)

    @property
    def goodwill(self) -> Money | None:
        """What the supervisor decided, beyond what is due."""
        return less(self.decided, due(self.line))

    @property
    def owed(self) -> Money | None:
        """To the player, or below zero to the house, by the supervisor's decision where there is one."""
        return self.slip if self.decided is None else less(self.decided, self.given)


def findings(dispute: Dispute, settlement: Settlement) -> list[Finding]:
    lines = keyed(settlement.lines_and_tokes)
    return [
        Finding(key, name_of(key, lines), line, dispute.given.get(key), dispute.decided.get(key))
        for key, line in lines.items()
    ]


def balances(found: Iterable[Finding]) -> dict[int, Money | None]:
    """What each player with a wager in question is owed in all. None while one of those wagers is undecided."""
    return _by_seat((each.key.seat, each.owed) for each in found if each.given is not None and not each.key.toke)


def balances_as_saved(dispute: Dispute, record: Record) -> dict[int, Money | None]:
    """The same, by the result that was saved."""
    dues = {key: dispute.decided.get(key, line.due) for key, line in record.lines.items() if not key.toke}
    return _by_seat((key.seat, less(dues[key], given)) for key, given in dispute.given.items() if key in dues)


def less(amount: Money | None, other: Money | None) -> Money | None:
    return None if amount is None or other is None else amount - other


def _by_seat(amounts: Iterable[tuple[int, Money | None]]) -> dict[int, Money | None]:
    seats: dict[int, Money | None] = {}
    for seat, owed in amounts:
        so_far = seats.get(seat, ZERO)
        seats[seat] = None if so_far is None or owed is None else so_far + owed
    return seats


def changes(record: Record | None, settlement: Settlement) -> list[str]:
    """Both amounts, wherever today's result is not the one that was saved."""
    if record is None:
        return []
    then = {key: order_words(line.due, key.wager) for key, line in record.lines.items()}
    lines = keyed(settlement.lines_and_tokes)
    now = {key: order_words(due(line), key.wager) for key, line in lines.items()}
    keys: dict[LineKey, Line | RecordedLine] = {**record.lines, **lines}
    return [
        f"Seat {key.seat}, {name_of(key, keys)}: saved as {then.get(key, 'no award')} by DealerPad {record.release}. "
        f"This release makes it {now.get(key, 'no award')}."
        for key in keys
        if then.get(key) != now.get(key)
    ]
