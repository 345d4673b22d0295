"""A saved dispute is a round's document with one more key, `dispute`, so every command can read it as a round."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.cards import Cards, faces
from dealerpad.engine.disputes import Dispute, LineKey, Particulars, Record, RecordedLine
from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.irregularities import overdrawn
from dealerpad.engine.meters import progressives
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.round_rules import round_problems
from dealerpad.engine.wagers import Wager
from dealerpad.files.disk import save
from dealerpad.files.documents import Inline
from dealerpad.files.fields import Field, Section
from dealerpad.files.format_numbers import check_format
from dealerpad.files.hand_notation import read_cards
from dealerpad.files.library import Library
from dealerpad.files.limits import LARGEST_DOCUMENT
from dealerpad.files.names import keys, quoted
from dealerpad.files.notation import read_count, read_money, read_wager, read_yes_or_no
from dealerpad.files.rounds import WrittenRound, one_round, write_round
from dealerpad.files.shelf import Shelf
from dealerpad.files.streams import Source

FORMAT = 2

_PARTICULARS = [name.replace("_", "-") for name in Particulars._fields]
_SINCE_FORMAT_2 = ("call", "unread-meters", "higher-seeds", "decided")
_DISPUTE = keys(
    "a key of a dispute", "format", *_PARTICULARS, "burned", "wagers", "result", "copy-of", *_SINCE_FORMAT_2
)
_MOVED = keys("a key of a disputed wager", "seat", "wager", "number", "toke", "paid", "took")
_RESULT = keys("a key of a result", "release", "wagers", "meters", "paytables")
_LINE = keys("a key of a result's wager", "seat", "wager", "number", "toke", *RecordedLine._fields)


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
        given=_moved(section, "wagers"),
        decided=_moved(section, "decided"),
        particulars=Particulars(*(section.read(key, str, "") for key in _PARTICULARS)),
        record=_record(section["result"]) if "result" in section else None,
        call=section.read("call", str, ""),
        unread=unread,
        higher_seeds={wager: seed for wager, seed in seeds.items() if seed and wager not in unread},
    )
    burned = section.read("burned", read_cards)
    root.check()
    return _with_burned(dispute, burned) if burned else dispute


def _with_burned(dispute: Dispute, burned: Cards) -> Dispute:
    """Format 1 kept a dealer's extra cards apart from the round. Any that were no overdraw are kept in the notes."""
    round, said = dispute.round, dispute.particulars
    overdrew = (*round.irregularities, Irregularity(ErrorKind.DEALER_OVERDREW, remedy=Remedy.BURN))
    as_it_lay = replace(round, dealer=round.dealer + burned, irregularities=overdrew)
    if overdrawn(as_it_lay) == burned and len(round_problems(as_it_lay)) == len(round_problems(round)):
        return replace(dispute, round=as_it_lay)
    return replace(dispute, particulars=said._replace(notes=f"{said.notes}\nBurned: {faces(burned)}".lstrip()))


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
    number, toke = section.read("number", read_count, 1), section.read("toke", read_yes_or_no, False)
    return None if seat is None or wager is None else LineKey(seat, wager, number, toke)


def _moved(dispute: Section, name: str) -> dict[LineKey, Money]:
    given = {}
    for field in dispute.items_of(name):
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
        "decided": _written_moves(dispute.decided),
    }
    if not (dispute.is_opened or any(newer.values())):
        return write_round(dispute.round)
    round = dispute.round
    is_newer = any(newer.values()) or round.irregularities or any(seat.tokes for seat in round.seats)
    document = {
        "format": FORMAT if is_newer else 1,  # release 1 can open whatever it would read rightly
        "copy-of": copy_of or None,
        **{key: text or None for key, text in zip(_PARTICULARS, dispute.particulars, strict=True)},
        **newer,
        "wagers": _written_moves(dispute.given),
        "result": _written_record(dispute.record) if dispute.record else None,
    }
    text = write_round(dispute.round, {"dispute": document})
    if len(text) > LARGEST_DOCUMENT:
        raise DealerPadError(f"The notes are too long to save. A dispute holds {LARGEST_DOCUMENT:,} characters.")
    return text


def _written_moves(amounts: Mapping[LineKey, Money]) -> list[Inline] | None:
    return [
        Inline({**_written_key(key), "took" if amount < 0 else "paid": abs(amount)})
        for key, amount in sorted(amounts.items())
    ] or None


def _written_key(key: LineKey) -> dict[str, object]:
    number = key.number if key.number > 1 else None
    return {"seat": key.seat, "wager": key.wager.value, "number": number, "toke": key.toke or None}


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
