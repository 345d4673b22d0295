"""The shift's log: a row for each wager that was in question or that a remedy touched."""

from collections.abc import Iterator, Sequence

from dealerpad.engine.disputes import LineKey, RecordedLine, creditor, due, less, name_of, order_words
from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.money import Money
from dealerpad.engine.remedies import Remedy
from dealerpad.engine.rulings import Ruling
from dealerpad.floor.disputes.register import Entry

HEADER = (
    *("Time", "Table number", "Table", "Game", "Dealer", "Player", "Supervisor", "Dealing error", "Remedy"),
    *("Seat", "Wager", "Stake ($)", "Due ($)", "Decided ($)", "Goodwill ($)", "Dealer moved ($)", "Owed ($)"),
    *("Owed to", "Likely mistake", "Status", "Notes", "File"),
)
_BY_REMEDY = {str(Ruling[remedy.name]) for remedy in Remedy}


def log_rows(entries: Sequence[Entry]) -> Iterator[tuple[object, ...]]:
    """Of entries that are newest first. A log runs the other way."""
    for entry in reversed(entries):
        said, table = entry.dispute.particulars, entry.dispute.round.table
        where = said.time, said.table_number, table.title, table.game.title
        who = said.dealer, said.player, said.supervisor
        errors = "; ".join(each.title for each in entry.errors), "; ".join(each.remedy for each in entry.errors)
        wagers = [_wager(entry, key) for key in _logged(entry)]
        for wager in wagers or [(*[None] * 10, _status(entry, "No wager in question"))]:
            yield *where, *who, *errors, *wager, said.notes, entry.path.name


def _logged(entry: Entry) -> list[LineKey]:
    touched = {key for key, line in entry.lines.items() if _BY_REMEDY.intersection(line.rulings)}
    # Release 1 saved no word of a remedy.
    touched |= {key for key, each in entry.findings.items() if _BY_REMEDY.intersection(map(str, each.line.rulings))}
    keys = dict.fromkeys([*entry.lines, *entry.findings, *entry.dispute.given, *entry.dispute.decided])
    wanted = {*touched, *entry.dispute.given, *entry.dispute.decided}
    return sorted((key for key in keys if key in wanted), key=lambda key: key.seat)


def _wager(entry: Entry, key: LineKey) -> tuple[object, ...]:
    saved, found, mistake = entry.lines.get(key), entry.findings.get(key), entry.mistakes.get(key)
    moved, decided = entry.dispute.given.get(key), entry.dispute.decided.get(key)
    amount = saved.due if saved else None
    owed = less(amount if decided is None else decided, moved)
    notes = ["Undecided" if amount is None and decided is None else "Decided"]
    if found and found.line.is_dead:
        notes.append("The wager is returned")
    if moved is None:
        notes.append("What the dealer moved was not entered")
    if amount is None and decided is not None:
        notes.append("The amount due is undecided")
    if found and due(found.line) != amount:
        notes.append(f"Due as saved; this release makes it {order_words(due(found.line), key.wager)}")
    name = found.name if found else name_of(key, {key: RecordedLine(None, ""), **entry.lines})
    return (
        *(key.seat if entry.names_seats else None, name, _stake(entry, key)),
        *(amount, decided, less(decided, amount), moved, owed),
        creditor(owed, toke=key.toke).capitalize() if owed else None,
        f"{mistake_name(mistake.kind)}. {mistake.words}".strip() if mistake else None,
        _status(entry, *notes),
    )


def _stake(entry: Entry, key: LineKey) -> Money | None:
    """A saved result holds no stake. An award has none, and a call may not have said it."""
    found = entry.findings.get(key)
    return found.line.stake or None if found else None


def _status(entry: Entry, *notes: str) -> str:
    if entry.account is None:
        notes += ("This release cannot settle the round",)
    elif entry.dispute.record is None:
        notes += ("No result was saved, so this release worked it out",)
    if entry.when is None:
        notes += ("The time cannot be read as a date",)
    return ". ".join(notes)
