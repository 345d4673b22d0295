"""A saved dispute is a round's document with one more key, `dispute`, so every command can read it as a round."""

import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.disputes import Dispute, LineKey, Particulars, Record, RecordedLine
from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.meters import progressives
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.wagers import Wager
from dealerpad.files.disk import save
from dealerpad.files.documents import Inline
from dealerpad.files.fields import Field, Section
from dealerpad.files.format_numbers import check_format
from dealerpad.files.hand_notation import read_cards, write_cards
from dealerpad.files.library import Library
from dealerpad.files.limits import LARGEST_DOCUMENT
from dealerpad.files.names import keys, quoted
from dealerpad.files.notation import read_count, read_money, read_wager
from dealerpad.files.rounds import WrittenRound, one_round, write_round
from dealerpad.files.shelf import Shelf
from dealerpad.files.streams import Source

FORMAT = 2

_PARTICULARS = [name.replace("_", "-") for name in Particulars._fields]
_SINCE_FORMAT_2 = ("call", "unread-meters", "higher-seeds")
_DISPUTE = keys(
    "a key of a dispute", "format", *_PARTICULARS, "burned", "wagers", "result", "copy-of", *_SINCE_FORMAT_2
)
_MOVED = keys("a key of a disputed wager", "seat", "wager", "number", "paid", "took")
_RESULT = keys("a key of a result", "release", "wagers", "meters", "paytables")
_LINE = keys("a key of a result's wager", "seat", "wager", "number", *RecordedLine._fields)


class Filed(NamedTuple):
    path: Path
    dispute: Dispute


def dispute_folder(library: Library) -> Path:
    return library.home / "disputes"


def file_dispute(dispute: Dispute, library: Library, path: Path | None = None) -> Filed:
    """Save it at that path, or else in the data folder under a name that no other dispute has."""
    text = write_dispute(dispute)
    if path is None:
        name = f"{dispute.particulars.time} {dispute.round.table.title}"
        path = Shelf(dispute_folder(library), lambda _: None).free_path(name)
    save(path, text)
    return Filed(path, dispute)


def read_dispute(source: Source, library: Library | None = None) -> Dispute:
    """A plain round reads as a dispute about which nothing has been said."""
    return dispute_from(one_round(source, library))


def dispute_from(written: WrittenRound) -> Dispute:
    root, meters = written.dispute, progressives(written.round.table)
    stored = meters if written.names_its_table else frozenset()
    if root is None:
        return Dispute(written.round, unread=stored)
    if root.peek("format"):  # one that was typed by hand may have none
        check_format(root, "a dispute", FORMAT)
    section = root.section(_DISPUTE)
    sensor = partial(_read_progressive, meters)
    unread = stored.union(section.read_each("unread-meters", sensor))
    seeds = {wager: each.read(read_money) for wager, each in section.entries_of("higher-seeds", sensor).items()}
    dispute = Dispute(
        round=written.round,
        given=_given(section),
        particulars=Particulars(*(section.read(key, str, "") for key in _PARTICULARS)),
        burned=section.read("burned", read_cards, ()),
        record=_record(section["result"]) if "result" in section else None,
        call=section.read("call", str, ""),
        unread=unread,
        higher_seeds={wager: seed for wager, seed in seeds.items() if seed and wager not in unread},
    )
    root.check()
    return dispute


def copy_of(written: WrittenRound) -> str:
    """The name of the saved dispute that the calculator's own working file was opened from."""
    node = written.dispute.peek("copy-of") if written.dispute else None
    return (node.text if node else "") or ""


def _read_progressive(meters: frozenset[Wager], text: str) -> Wager:
    if (wager := read_wager(text)) not in meters:
        raise UnreadableError(f"{wager.label} is not a progressive jackpot at this table.")
    return wager


def _key(section: Section) -> LineKey | None:
    seat, wager = section.read("seat", read_count), section.read("wager", read_wager)
    return None if seat is None or wager is None else LineKey(seat, wager, section.read("number", read_count, 1))


def _given(dispute: Section) -> dict[LineKey, Money]:
    given = {}
    for field in dispute.items_of("wagers"):
        section = field.section(_MOVED, ["seat", "wager"])
        if ("paid" in section) == ("took" in section):
            field.fault('Give what the dealer "paid" or what the dealer "took". A push is "paid: 0".')
        paid, took = (section.read(deed, partial(read_money, allow_zero=True), ZERO) for deed in ("paid", "took"))
        if (key := _key(section)) in given:
            field.fault("This wager is given twice.")
        elif key:
            given[key] = paid - took
    return given


def _signed(text: str) -> Money:
    """A result may be larger than any amount that a person is allowed to type."""
    if not re.fullmatch(r"-?[0-9]{1,20}(\.[0-9]{1,2})?", text):
        raise UnreadableError(f"{quoted(text)} is not an amount such as 25 or -7.50.")
    return Money(text)


def _record(field: Field) -> Record:
    result = field.section(_RESULT, ["release"])
    lines = {}
    for item in result.items_of("wagers"):
        line = item.section(_LINE, ["seat", "wager"])
        reason, paytable, row, source = (line.read(name, str, "") for name in ("reason", "paytable", "row", "source"))
        rulings = line.read_each("rulings", str)
        if key := _key(line):
            lines[key] = RecordedLine(line.read("due", _signed), reason, paytable, row, source, rulings)
    meters = {wager: each.read(_signed) or ZERO for wager, each in result.entries_of("meters", read_wager).items()}
    paytables = {
        name: {event: pay.read(str) or "" for event, pay in rows.entries(str).items()}
        for name, rows in result.entries_of("paytables", str).items()
    }
    return Record(result.read("release", str, ""), lines, meters, paytables)


def write_dispute(dispute: Dispute, copy_of: str = "") -> str:
    newer = {
        "call": dispute.call or None,
        "unread-meters": sorted(wager.value for wager in dispute.unread) or None,
        "higher-seeds": Inline({wager.value: seed for wager, seed in dispute.higher_seeds.items()}) or None,
    }
    if not (dispute.is_opened or dispute.burned or any(newer.values())):
        return write_round(dispute.round)
    moved = [
        Inline({**_written_key(key), "took" if amount < 0 else "paid": abs(amount)})
        for key, amount in sorted(dispute.given.items())
    ]
    document = {
        "format": FORMAT if any(newer.values()) else 1,  # release 1 can open whatever it would read rightly
        "copy-of": copy_of or None,
        **{key: text or None for key, text in zip(_PARTICULARS, dispute.particulars, strict=True)},
        "burned": write_cards(dispute.burned) or None,
        **newer,
        "wagers": moved or None,
        "result": _written_record(dispute.record) if dispute.record else None,
    }
    text = write_round(dispute.round, {"dispute": document})
    if len(text) > LARGEST_DOCUMENT:
        raise DealerPadError(f"The notes are too long to save. A dispute holds {LARGEST_DOCUMENT:,} characters.")
    return text


def _written_key(key: LineKey) -> dict[str, object]:
    return {"seat": key.seat, "wager": key.wager.value, "number": key.number if key.number > 1 else None}


def _written_record(record: Record) -> Mapping[str, object]:
    lines = [
        {
            **_written_key(key),
            **{name: value or None for name, value in line._asdict().items()},
            "due": line.due,
            "rulings": list(line.rulings) or None,
        }
        for key, line in record.lines.items()
    ]
    return {
        "release": record.release,
        "wagers": lines or None,
        "meters": Inline({wager.value: meter for wager, meter in record.meters.items()}) or None,
        "paytables": record.paytables or None,
    }
