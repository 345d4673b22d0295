"""The saved disputes, as lines of a list that can be searched."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.disputes import (
    Dispute,
    Finding,
    LineKey,
    Record,
    RecordedLine,
    balances_as_saved,
    deed_words,
    less,
    name_of,
    order_words,
    record_of,
)
from dealerpad.engine.errors import DealerPadError, ImpossibleError, Problem
from dealerpad.engine.mistakes import Mistake, Slip
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.plurals import counted
from dealerpad.engine.remedies import ErrorKind
from dealerpad.engine.results import Settlement
from dealerpad.files.disputes import dispute_folder, read_dispute
from dealerpad.files.library import Library
from dealerpad.files.shelf import FileCache, Shelf
from dealerpad.floor.disputes.account import Account
from dealerpad.floor.disputes.periods import Period, read_time
from dealerpad.floor.disputes.settled import settled
from dealerpad.version import __version__


class DealingError(NamedTuple):
    what: ErrorKind
    title: str  # with its seat, where one was named
    remedy: str


@dataclass(frozen=True)
class Entry:
    path: Path
    dispute: Dispute

    def settled(self) -> Settlement:
        """By this release, which may refuse a round that an earlier one took."""
        return settled(self.dispute)

    @cached_property
    def account(self) -> Account | None:
        """None where this release refuses the round."""
        try:
            account = Account(self.dispute, self.settled())
        except ImpossibleError:
            return None
        _ = account.reply  # now, while the answer to a call is still at hand
        return account

    @cached_property
    def when(self) -> datetime | None:
        return read_time(self.dispute.particulars.time)

    @property
    def names_seats(self) -> bool:
        reply = self.account.reply if self.account else None
        return reply.call.names_seats if reply else not self.dispute.call

    @cached_property
    def errors(self) -> list[DealingError]:
        round = self.dispute.round
        if not (round.irregularities or self.dispute.call):
            return []
        found = [(each, each.remedy) for each in round.irregularities]
        if self.account:
            found = [(each.irregularity, each.remedy) for each in self.account.settlement.remedied]
        return [
            DealingError(each.what, each.title if self.names_seats else each.what.label, remedy.label if remedy else "")
            for each, remedy in found
        ]

    @cached_property
    def _record(self) -> Record | None:
        """The result that was saved. A file that was typed by hand has none, and gets this release's."""
        return self.dispute.record or (record_of(self.account.settlement, __version__) if self.account else None)

    @property
    def lines(self) -> Mapping[LineKey, RecordedLine]:
        return self._record.lines if self._record else {}

    @cached_property
    def findings(self) -> dict[LineKey, Finding]:
        return {each.key: each for each in self.account.findings} if self.account else {}

    @cached_property
    def slips(self) -> dict[LineKey, Money | None]:
        """What was due as saved, less what the dealer moved. None where it was undecided."""
        return {key: less(self._due(key), given) for key, given in self.dispute.given.items()}

    @cached_property
    def mistakes(self) -> dict[LineKey, Mistake]:
        """The likely cause of each wrong amount. None is guessed where this release makes another amount due."""
        return {key: self._diagnosis(key) or Mistake(Slip.UNKNOWN, "") for key, slip in self.slips.items() if slip}

    def _diagnosis(self, key: LineKey) -> Mistake | None:
        found = self.findings.get(key)
        return self.account.diagnosis(found) if self.account and found and found.slip == self.slips[key] else None

    def _due(self, key: LineKey) -> Money | None:
        return self.lines[key].due if key in self.lines else None

    @cached_property
    def cell_lines(self) -> list[list[str]]:
        said, title = self.dispute.particulars, self.dispute.round.table.title
        table = [f"Table {said.table_number}" if said.table_number else "", title]
        cells = ([said.time or self.path.stem], table, [said.player, said.dealer], self._owed())
        return [[" ".join(line.split()) for line in lines if line.strip()] for lines in cells]

    @property
    def cells(self) -> list[str]:
        return [", ".join(lines) for lines in self.cell_lines]

    @property
    def error_lines(self) -> list[str]:
        return [words for each in self.errors for words in (each.what.label, each.remedy) if words]

    @cached_property
    def words(self) -> str:
        dispute = self.dispute
        wagers = [f"{key.wager.label} {deed_words(amount)}" for key, amount in dispute.given.items()]
        lines = [f"{line.paytable} {line.reason}" for line in dispute.record.lines.values()] if dispute.record else []
        errors = [*self.error_lines, *(each.what for each in self.errors)]
        found = [*self.cells, *dispute.particulars, dispute.call, *wagers, *lines, *errors]
        return " ".join(found).casefold().replace(",", "")

    @property
    def as_saved(self) -> list[str]:
        """The notes and the saved result, a paragraph each."""
        notes, lines = self.dispute.particulars.notes, self.dispute.record.lines if self.dispute.record else {}
        saved = "".join(
            f"\n•  Seat {key.seat}, {name_of(key, lines)}: {order_words(line.due, key.wager)}. {line.reason}"
            for key, line in lines.items()
        )
        call = [f"The call: {self.dispute.call}"] * bool(self.dispute.call)
        return call + [f"Notes: {notes}"] * bool(notes.strip()) + [f"The result as saved:{saved}"] * bool(saved)

    def _owed(self) -> list[str]:
        """By the result that was saved, and what the supervisor decided."""
        dispute, record = self.dispute, self._record
        seats = list(balances_as_saved(dispute, record).values()) if record else [None]
        tokes = [
            less(dispute.decided.get(key, self._due(key)), given) for key, given in dispute.given.items() if key.toke
        ]
        beyond = [less(amount, self._due(key)) for key, amount in dispute.decided.items()]
        decided = _sums(("goodwill", beyond, 1), ("less than due", beyond, -1))
        if None in (*seats, *tokes):
            return ["Undecided", *decided]
        owed = _sums(("to player", seats, 1), ("to house", [*seats, *tokes], -1), ("to toke box", tokes, 1))
        return [*(owed or ["Nothing" if dispute.given else "Not entered"]), *decided]


def _sums(*wanted: tuple[str, Sequence[Money | None], int]) -> list[str]:
    """Each adds up the amounts that have one sign."""
    totals = {words: sum((abs(a) for a in amounts if a and a * sign > 0), ZERO) for words, amounts, sign in wanted}
    return [f"{dollars(total)} {words}" for words, total in totals.items() if total]


def undated_words(entries: Sequence[Entry], period: Period) -> str:
    number = sum(entry.when is None for entry in entries)
    if not number or period is Period.ALL:
        return ""
    return f"Every period includes {counted(number, 'dispute')} whose time cannot be read as a date."


def _newest_first(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: (entry.when or datetime.max, entry.path.name), reverse=True)


class Register:
    """Reads a file again only when it has changed, so that years of disputes open at once."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._files = FileCache(lambda path: Entry(path, read_dispute(path, library)))
        self.entries: list[Entry] = []
        self.problems: list[Problem] = []
        self.waiting: list[Path] = []  # not read yet; until none is left, `entries` is only a part

    def reload(self, most: int | None = None) -> None:
        """With more than `most` new files, it reads that many and leaves the rest to `read_more`."""
        folder, known = dispute_folder(self._library), {entry.path for entry in self.entries}
        paths = list(Shelf(folder, lambda _: None).items) if most else []
        if most and sum(path not in known for path in paths) > most:
            self.entries, self.waiting = [], paths
            self.read_more(most)
        else:
            shelf = Shelf(folder, self._files.read)
            self.entries, self.problems, self.waiting = _newest_first(shelf.items.values()), shelf.problems(), []

    def read_more(self, number: int) -> None:
        """A file's name starts with its time, so the last are the newest."""
        batch, self.waiting = self.waiting[-number:], self.waiting[:-number]
        for path in batch:
            with suppress(DealerPadError):  # the last reload names it
                entry = self._files.read(path)
                _ = entry.words  # the slow part of listing it
                self.entries.append(entry)
        self.entries = _newest_first(self.entries)
        if not self.waiting:
            self.reload()

    def matching(self, search: str, since: datetime = datetime.min) -> list[Entry]:
        """Newest first. One whose time cannot be read may be of any period, so it is kept, and comes first."""
        wanted = search.casefold().replace(",", "").split()
        recent = (entry for entry in self.entries if entry.when is None or entry.when >= since)
        return [entry for entry in recent if all(word in entry.words for word in wanted)]
