"""Reads values out of a document, and gathers every fault with its line instead of stopping at the first."""

import re
from collections.abc import Callable, Iterable
from typing import TypeVar, overload

from dealerpad.engine.capitals import capital
from dealerpad.engine.errors import DealerPadError, Place, Problem, UnreadableError
from dealerpad.files.limits import MOST_PROBLEMS
from dealerpad.files.names import Names, fold, nearest, quoted
from dealerpad.files.yaml_nodes import Node

K = TypeVar("K", bound=str)
T = TypeVar("T")


class Field:
    """One value of a document, at its place. All of a document's fields share one list of problems."""

    __slots__ = ("lines", "node", "place", "problems")

    def __init__(self, node: Node, place: Place = (), parent: "Field | None" = None) -> None:
        self.node, self.place = node, place
        self.problems: list[Problem] = parent.problems if parent else []
        self.lines: dict[Place, int] = parent.lines if parent else {}
        self.lines[place] = node.line

    def fault(self, message: str) -> None:
        self._fault_at(self.node, message)

    def report(self, problems: Iterable[Problem]) -> None:
        self.problems += problems
        if len(self.problems) >= MOST_PROBLEMS:
            enough = Problem(f"Reading stopped after {MOST_PROBLEMS} problems.")
            raise UnreadableError([*self.problems[:MOST_PROBLEMS], enough])

    def located(self, problems: Iterable[Problem]) -> list[Problem]:
        """The engine's problems, whose places start at this field, each with the line nearest to its place."""
        found = []
        for problem in problems:
            place = known = self.place + problem.place
            while known and known not in self.lines:
                known = known[:-1]
            found.append(problem._replace(place=place, line=self.lines.get(known, self.node.line)))
        return found

    def check(self, error: type[DealerPadError] = UnreadableError) -> None:
        """Raises all that was found wrong in the document, in the order of its lines."""
        if self.problems:
            raise error(sorted(dict.fromkeys(self.problems), key=lambda problem: problem.line or 0))

    def read(self, parse: Callable[[str], T]) -> T | None:
        """The text through a reader such as read_money. None, with a fault noted, if it cannot be read."""
        if self.node.text is None:
            self.fault(f"One value belongs here, not {self._shape()}.")
            return None
        return self._attempt(parse, self.node.text)

    def read_joined(self, parse: Callable[[str], T]) -> T | None:
        """Like read, but a list of words, such as [Ah, Ks], stands for those words in a row."""
        words = [item.text for item in self.node.items or () if item.text is not None]
        if self.node.items is None or len(words) < len(self.node.items):
            return self.read(parse)
        return self._attempt(parse, ",".join(words))

    def _attempt(self, parse: Callable[[str], T], text: str) -> T | None:
        try:
            return parse(text)
        except DealerPadError as error:
            for problem in error.problems:
                self.fault(str(problem))
            return None

    def items(self) -> list["Field"]:
        """A list's entries, placed by their positions from 1. A lone value counts as a list of one."""
        nodes = [self.node] if self.node.items is None else self.node.items
        return [Field(node, (*self.place, at), self) for at, node in enumerate(nodes, 1) if not node.is_blank]

    def peek(self, key: str) -> Node | None:
        """A key's value, with no check on the other keys."""
        return next((node for name, node in self.node.pairs or () if fold(name) == fold(key)), None)

    def entries(self, known: Callable[[str], K]) -> dict[K, "Field"]:
        """A mapping's values by key, each key read through `known`. A repeated key is a fault."""
        if self.node.pairs is None and not self.node.is_blank:
            self.fault(f'Keys with values ("key: value") belong here, not {self._shape()}.')
        found: dict[K, Field] = {}
        for name, node in self.node.pairs or ():
            try:
                key = known(name)
            except DealerPadError as error:
                self._fault_at(node, str(error))
                continue
            if key in found:
                self._fault_at(node, f"The key {quoted(key)} is repeated. It is also on line {found[key].node.line}.")
            else:
                found[key] = Field(node, (*self.place, str(key)), self)
        return found

    def section(self, known: Names[str], required: Iterable[str] = ()) -> "Section":
        """A mapping with fixed keys. One that is left blank counts as not given."""
        section = Section({key: field for key, field in self.entries(known).items() if not field.node.is_blank})
        for key in required:
            if key not in section and self.node.pairs is not None and not self._is_misspelled(key, known):
                self.fault(f'"{key}" is missing.')
        return section

    def _is_misspelled(self, key: str, known: Names[str]) -> bool:
        """Then one fault has been noted already, and it names the key."""
        strange = (name for name, _ in self.node.pairs or () if known.get(name) is None)
        return any(nearest(name, known.values) == key for name in strange)

    def _fault_at(self, node: Node, message: str) -> None:
        self.report([Problem(f"{_label(self.place)}: {message}" if self.place else message, self.place, node.line)])

    def _shape(self) -> str:
        if self.node.text is not None:
            return quoted(self.node.text)
        return "a list" if self.node.pairs is None else "keys with values"


class Section(dict[str, Field]):
    """The fields of one mapping, by key."""

    @overload
    def read(self, key: str, parse: Callable[[str], T]) -> T | None: ...
    @overload
    def read(self, key: str, parse: Callable[[str], T], default: T) -> T: ...
    def read(self, key: str, parse: Callable[[str], T], default: T | None = None) -> T | None:
        """The default stands in for a value that is not given, or that has a fault."""
        value = self[key].read(parse) if key in self else None
        return default if value is None else value

    def items_of(self, key: str) -> list[Field]:
        return self[key].items() if key in self else []

    def read_each(self, key: str, parse: Callable[[str], T]) -> tuple[T, ...]:
        """A list's values, less those that have a fault."""
        return tuple(value for field in self.items_of(key) if (value := field.read(parse)) is not None)

    def entries_of(self, key: str, known: Callable[[str], K]) -> dict[K, Field]:
        return self[key].entries(known) if key in self else {}

    def section_of(self, key: str, known: Names[str], required: Iterable[str] = ()) -> "Section":
        return self[key].section(known, required) if key in self else Section()


def _label(place: Place) -> str:
    """("seats", 2, "bets", "main") reads "Seat 2, bets, main"."""
    words: list[str] = []
    for step in place:
        if isinstance(step, int) and words:
            words[-1] = f"{re.sub('ies$', 'y', words[-1]).removesuffix('s')} {step}"
        else:
            words.append(str(step))
    label = ", ".join(words)
    return capital(label)
