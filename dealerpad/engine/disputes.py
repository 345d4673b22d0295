"""A dispute: what the dealer really did with each wager, set against what was due."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from dealerpad.engine.cards import Cards
from dealerpad.engine.irregularities import Irregularity, overdraw, short_stop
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


def keyed(lines: Iterable[Line]) -> dict[LineKey, Line]:
    seen: Counter[tuple[int, Wager]] = Counter()
    found = {}
    for line in lines:
        seen[line.seat, line.wager] += 1
        found[LineKey(line.seat, line.wager, seen[line.seat, line.wager])] = line
    return found


def name_of(key: LineKey, lines: "Mapping[LineKey, Line | RecordedLine]") -> str:
    """ "Hedge 22", "Envy, seat 3's hand", or "Main, hand 2" where the seat has several such lines."""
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
    return line.paid if line.wager in SENSORS else line.net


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
    if line.outcome is Outcome.LOSE and line.lammers and not line.net:
        return "Take the lammer" if line.lammers == 1 else "Take the lammers"
    return order_words(due(line), line.wager)


def deed_words(amount: Money) -> str:
    """An amount that was moved: Paid $50."""
    return f"{'Paid' if amount > 0 else 'Took'} {dollars(abs(amount))}" if amount else "Paid nothing, took nothing"


def owed_words(owed: Money) -> str:
    if not owed:
        return "Nothing is owed"
    return f"The {'player' if owed > 0 else 'house'} is owed {dollars(abs(owed))}"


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
        for key, line in keyed(settlement.lines).items()
    }
    paytables = {
        line.paytable.label: {
            row.event: f"{row.pay}, envy {dollars(row.envy)}" if row.envy else str(row.pay)
            for row in line.paytable.rows
        }
        for line in settlement.lines
        if line.paytable
    }
    return Record(release, lines, dict(settlement.meters), paytables)


@dataclass(frozen=True)
class Dispute:
    round: Round
    given: Mapping[LineKey, Money] = field(default_factory=dict)  # signed as `due` is; absent where not in question
    particulars: Particulars = _NOTHING_TYPED
    burned: Cards = ()  # drawn by the dealer in error, and left out of the round
    record: Record | None = None
    unread: frozenset[Wager] = frozenset()  # the sensors whose meter was not given for this round
    higher_seeds: Mapping[Wager, Money] = field(default_factory=dict)  # the table's own, where the sign showed less
    call: str = ""  # the words that it was entered in; the round then holds only what they give in full

    @property
    def is_opened(self) -> bool:
        """Whether it holds anything beyond the round itself."""
        return bool(self.given or self.record or any(self.particulars))

    @property
    def irregularity(self) -> Irregularity | None:
        as_dealt = replace(self.round, dealer=self.round.dealer + self.burned)
        return overdraw(as_dealt) or (short_stop(self.round) if self.is_opened and not self.call else None)


class Finding(NamedTuple):
    key: LineKey
    name: str
    line: Line
    given: Money | None

    @property
    def owed(self) -> Money | None:
        """To the player, or below zero to the house. None where it is not in question or not yet decided."""
        return _owed(due(self.line), self.given)


def findings(dispute: Dispute, settlement: Settlement) -> list[Finding]:
    lines = keyed(settlement.lines)
    return [Finding(key, name_of(key, lines), line, dispute.given.get(key)) for key, line in lines.items()]


def balances(found: Iterable[Finding]) -> dict[int, Money | None]:
    """What each seat with a wager in question is owed in all. None while one of those wagers is undecided."""
    return _by_seat((finding.key.seat, finding.owed) for finding in found if finding.given is not None)


def balances_as_saved(dispute: Dispute, record: Record) -> dict[int, Money | None]:
    """The same, by the result that was saved."""
    dues = {key: line.due for key, line in record.lines.items()}
    return _by_seat((key.seat, _owed(dues[key], given)) for key, given in dispute.given.items() if key in dues)


def _owed(right: Money | None, given: Money | None) -> Money | None:
    return None if right is None or given is None else right - given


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
    lines = keyed(settlement.lines)
    now = {key: order_words(due(line), key.wager) for key, line in lines.items()}
    keys: dict[LineKey, Line | RecordedLine] = {**record.lines, **lines}
    return [
        f"Seat {key.seat}, {name_of(key, keys)}: saved as {then.get(key, 'no award')} by DealerPad {record.release}. "
        f"This release makes it {now.get(key, 'no award')}."
        for key in keys
        if then.get(key) != now.get(key)
    ]
