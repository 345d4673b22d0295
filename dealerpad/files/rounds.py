"""A round's document, read and written. A file may hold any number of them."""

from collections.abc import Hashable, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.cards import Cards
from dealerpad.engine.errors import DealerPadError, ImpossibleError, Place, Problem, UnreadableError
from dealerpad.engine.money import Money
from dealerpad.engine.remedies import Irregularity
from dealerpad.engine.results import Settlement
from dealerpad.engine.round_rules import round_problems
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.documents import Inline, read_documents, write_document
from dealerpad.files.fields import Field, Section
from dealerpad.files.hand_notation import read_cards, read_hand, write_cards, write_hand
from dealerpad.files.library import Library
from dealerpad.files.limits import MOST_PROBLEMS
from dealerpad.files.names import keys
from dealerpad.files.notation import read_count, read_error_kind, read_money, read_remedy, read_wager
from dealerpad.files.streams import Source
from dealerpad.files.tables import table_document, table_from

_ROUND = keys("a key of a round", "table", "dealer", "seats", "irregularities", "dispute")
_SEAT = keys("a key of a seat", "seat", "bets", "tokes", "cards", "split", "play")
_IRREGULARITY = keys("a key of an irregularity", *Irregularity._fields)
_MOST_TABLES_KEPT = 64


class WrittenRound(NamedTuple):
    """One round of a file, or why it could not be read."""

    number: int  # from 1
    content: Round | DealerPadError
    document: Field | None = None

    @property
    def round(self) -> Round:
        """Raises if it is unreadable. It may still be impossible, which `settle` finds."""
        if isinstance(self.content, DealerPadError):
            raise self.content
        return self.content

    @property
    def dispute(self) -> Field | None:
        """What the document's `dispute` key holds, with a list of problems of its own."""
        node = self.document.peek("dispute") if self.document else None
        return None if node is None or node.is_blank else Field(node, ("dispute",))

    @property
    def names_its_table(self) -> bool:
        """Rather than having it written in place."""
        node = self.document.peek("table") if self.document else None
        return node is not None and node.pairs is None

    def settle(self) -> Settlement:
        """Raises with the line of each problem."""
        round = self.round
        try:
            return settle(round)
        except ImpossibleError as error:
            first = error.problems[:MOST_PROBLEMS]
            problems = self.document.located(first) if self.document else first
            raise ImpossibleError(sorted(problems, key=lambda problem: problem.line or 0)) from None


def read_round(text: Source, library: Library | None = None, folder: Path | None = None) -> Round:
    """The one round in a text or a file."""
    return one_round(text, library, folder).round


def one_round(source: Source, library: Library | None = None, folder: Path | None = None) -> WrittenRound:
    """As it is written. A fault in it is named before the fact that others follow it."""
    first, *others = islice(read_rounds(source, library, folder), 2)
    if others and isinstance(first.content, Round):
        raise UnreadableError("There is more than one round here, and only one can be used.")
    return first


def read_rounds(source: Source, library: Library | None = None, folder: Path | None = None) -> Iterator[WrittenRound]:
    """Each round as soon as it is read. A table's path starts from `folder`, which for a file is its own."""
    tables = _Tables(library or Library(), folder or (source.parent if isinstance(source, Path) else None))
    number = 0
    for document in read_documents(source):
        if isinstance(document, DealerPadError):
            number += 1
            yield WrittenRound(number, document)
            continue
        for node in [document.node] if document.node.items is None else document.node.items:
            number += 1
            yield _written_round(number, Field(node), tables)
    if not number:
        raise UnreadableError("There is no round here. A round has a table, the dealer's cards and seats.")


def _written_round(number: int, root: Field, tables: "_Tables") -> WrittenRound:
    try:
        return WrittenRound(number, _round(root, tables), root)
    except DealerPadError as error:
        return WrittenRound(number, error, root)


def _round(root: Field, tables: "_Tables") -> Round:
    if root.node.is_blank or (root.peek("game") and not root.peek("table")):
        root.fault('This is not a round. A round has "table", "dealer" and "seats", and "game" goes under "table".')
        root.check()
    section = root.section(_ROUND, ["table"])
    table = tables.read(section["table"]) if "table" in section else None
    forbidden = sum(problem.place[:1] == ("table",) for problem in root.problems)
    dealer, seats = _on_the_felt(section)
    irregularities = tuple(filter(None, map(_irregularity, section.items_of("irregularities"))))
    if table is None:
        root.check()
    assert table is not None
    round = Round(table, dealer, seats, irregularities)
    if root.problems:
        error = ImpossibleError if len(root.problems) == forbidden else UnreadableError
        unread = [problem.place for problem in root.problems]
        root.report([each for each in root.located(round_problems(round)) if _stands(each, unread)])
        root.check(error)
    return round


def round_at(section: Section, table: Table) -> Round:
    """From a mapping's "dealer" and "seats", in a document that names its table elsewhere."""
    return Round(table, *_on_the_felt(section))


def _on_the_felt(section: Section) -> tuple[Cards, tuple[Seat, ...]]:
    dealer = section["dealer"].read_joined(read_cards) if "dealer" in section else None
    seats = map(_seat, _seat_fields(section["seats"])) if "seats" in section else ()
    return dealer or (), tuple(sorted(seats, key=lambda seat: seat.number))


def _stands(problem: Problem, unread: list[Place]) -> bool:
    """Whether a round is impossible in this way whatever the parts that could not be read were meant to say."""
    place = problem.place
    if place[:1] == ("table",):
        return False  # noted when the table was read
    if place[:1] == ("irregularities",) or any(each[:1] == ("irregularities",) for each in unread):
        return False  # an error and the cards can be judged only together
    if place[:1] != ("seats",) or place[2:3] in (("bets",), ("tokes",), ("seat",)):
        return True
    return all(each[2:3] == ("bets",) for each in unread if each[:2] == place[:2])


def _seat_fields(seats: Field) -> list[Field]:
    """Each placed by its seat's number, which is its position unless it names another."""
    found: dict[int, Field] = {}
    for position, node in enumerate([seats.node] if seats.node.items is None else seats.node.items, 1):
        named = Field(node).peek("seat")
        number = position if named is None or named.is_blank else Field(named, seats.place, seats).read(read_count)
        if number in found:
            Field(node, seats.place, seats).fault(
                f"Seat {number} is repeated. It is also on line {found[number].node.line}."
            )
        elif number is not None and not node.is_blank:
            found[number] = Field(node, (*seats.place, number), seats)
    return list(found.values())


def _seat(field: Field) -> Seat:
    section = field.section(_SEAT)
    return Seat(
        number=int(field.place[-1]),
        bets=_stakes(section, "bets"),
        tokes=_stakes(section, "tokes"),
        hand=_hand(section["cards"]) if "cards" in section else Hand(),
        split=tuple(map(_hand, section.items_of("split"))),
        play=(section["play"].read_joined(read_cards) if "play" in section else None) or (),
    )


def _stakes(seat: Section, key: str) -> dict[Wager, Money]:
    read = {wager: each.read(read_money) for wager, each in seat.entries_of(key, read_wager).items()}
    return {wager: amount for wager, amount in read.items() if amount}


def _irregularity(field: Field) -> Irregularity | None:
    """Its name alone will do, as in `irregularities: [misdeal]`."""
    section = Section(what=field) if field.node.text else field.section(_IRREGULARITY, ["what"])
    what, remedy = section.read("what", read_error_kind), section.read("remedy", read_remedy)
    seat, hand = section.read("seat", read_count), section.read("hand", read_count)
    return Irregularity(what, seat, hand, remedy) if what else None


def _hand(field: Field) -> Hand:
    return field.read_joined(read_hand) or Hand()


class _Tables:
    """Reads each round's table. A long file names the same few again and again, so they are kept."""

    def __init__(self, library: Library, folder: Path | None) -> None:
        self.library, self.folder = library, folder
        self.kept: dict[Hashable, Table] = {}

    def read(self, field: Field) -> Table | None:
        content, before = field.node.content(), len(field.problems)
        if table := self.kept.get(content):
            return table
        if field.node.pairs is None:
            table = field.read(lambda name: self.library.table_or_file(name, self.folder))
        else:
            table = table_from(field, self.library)
        if table and len(field.problems) == before:
            if len(self.kept) >= _MOST_TABLES_KEPT:
                del self.kept[next(iter(self.kept))]
            self.kept[content] = table
        return table


def write_round(round: Round, extra: Mapping[str, object] | None = None) -> str:
    """With its table in place, so that it reads the same anywhere. `extra` adds keys, such as "dispute"."""
    return write_document({**round_document(round), **(extra or {})})


def round_document(round: Round) -> dict[str, object]:
    return {
        "table": table_document(round.table),
        "dealer": write_cards(round.dealer) or None,
        "seats": [_written_seat(seat) for seat in round.seats] or None,
        "irregularities": [Inline(each._asdict()) for each in round.irregularities] or None,
    }


def _written_seat(seat: Seat) -> dict[str, object]:
    return {
        "seat": seat.number,
        "bets": Inline({wager.value: amount for wager, amount in seat.bets.items()}) or None,
        "tokes": Inline({wager.value: amount for wager, amount in seat.tokes.items()}) or None,
        "cards": write_hand(seat.hand) or None,
        "split": [write_hand(hand) or () for hand in seat.split] or None,
        "play": write_cards(seat.play) or None,
    }
