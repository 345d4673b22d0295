"""One YAML document as nodes. Scalars stay text, because YAML would read 3:2 as 182, 010 as 8 and 12.50 as a float."""

import re
from collections.abc import Hashable
from typing import Any

import yaml

from dealerpad.engine.errors import Problem, UnreadableError
from dealerpad.files.limits import DEEPEST_NESTING, MOST_ALIASES, MOST_VALUES
from dealerpad.files.names import ODD_SPACES, UNSEEN, quoted

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"~", "null", "Null", "NULL"})
_PLAIN_SPACES = {
    **dict.fromkeys(map(ord, ODD_SPACES), " "),
    **dict.fromkeys(map(ord, UNSEEN)),
    **dict.fromkeys(map(ord, "\x85\u2028\u2029"), "\n"),
}
# A value or key in quotes. Straight ones are matched too, so that curly quotes inside them are left alone.
_QUOTED = (
    r"""(?<![^\s:,\[{])(?:"(?:[^"\\\n]|\\.)*+"?|'[^'\n]*+'"""
    r"""|[“”„]([^“”"\n]{0,200}+)[“”"]|[‘’]([^‘\n]{0,200}?)[‘’](?= *(?:[:,\]}#\n]|$)))"""
)
_TOO_DEEP = f"The nesting is too deep. The limit is {DEEPEST_NESTING} levels."
_ADVICE = {
    "mapping values are not allowed": "Check that each key has its own line, its indent, and a space after its colon.",
    "expected ':'": "Each key needs a colon and a space after it.",
    "expected ',' or '}'": "Check for a missing comma or closing }.",
    "expected ',' or ']'": "Check for a missing comma or closing ].",
    "nesting depth": _TOO_DEEP,  # newer parsers have a limit of their own, and reach it first
    "end of stream": "Check for a missing closing quote.",
}


class Node:
    """Text, a list or a mapping, with the line on which it, or its key, stands."""

    __slots__ = ("items", "line", "pairs", "text")

    def __init__(self, line: int, text: str | None = None) -> None:
        self.line, self.text = line, text
        self.items: list[Node] | None = None
        self.pairs: list[tuple[str, Node]] | None = None  # a repeated key is kept, to be reported

    @property
    def is_blank(self) -> bool:
        return self.text is not None and not self.text.strip()

    def content(self) -> Hashable:
        """Equal for two nodes that say the same thing on different lines."""
        if self.pairs is not None:
            return (dict, *[(key, value.content()) for key, value in self.pairs])
        return self.text if self.items is None else (list, *[item.content() for item in self.items])


def parse(text: str, first_line: int = 1) -> Node | None:
    """None for a document that holds nothing but comments."""
    if not text.strip():
        return None
    text = _as_yaml(text)
    try:
        return _Builder(text, first_line).document()
    except yaml.MarkedYAMLError as error:
        raise UnreadableError([_syntax_problem(error, text, first_line)]) from None
    except UnreadableError:
        raise
    except (yaml.YAMLError, ValueError):
        odd = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = first_line + text.count("\n", 0, odd.start() if odd else 0)
        raise UnreadableError([Problem("There is a character here that is not text.", line=line)]) from None


def _as_yaml(text: str) -> str:
    """Undoes what word processors and editors do to a file, and keeps each line where it was."""
    if not text.isascii():
        text = re.sub(_QUOTED, _straighten, text.translate(_PLAIN_SPACES))
    if "%YAML" in text or "```" in text:  # a directive, or the fence around an example that was pasted
        text = re.sub(r"(?m)^(%YAML|```).*", "", text)
    return text.expandtabs(2) if "\t" in text else text


def _straighten(found: re.Match[str]) -> str:
    if found[1] is not None:
        return f'"{found[1]}"'
    return found[0] if found[2] is None else "'" + found[2].replace("'", "''") + "'"


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, first_line: int) -> Problem:
    words = error.problem or ""
    advice = next((advice for sign, advice in _ADVICE.items() if sign in words), None)
    # Something left open is noticed only later, so the place to look is where it began.
    mark = (advice and error.context_mark) or error.problem_mark
    lines = text.rstrip().split("\n")
    index = min(mark.line if mark else 0, len(lines) - 1)
    advice = advice or "Check its indent, colons, brackets and quotes."
    return Problem(f"{quoted(lines[index])} is not valid YAML ({words}). {advice}", line=first_line + index)


class _Builder:
    """Builds nodes from the parser's events, and stops as soon as a limit is passed."""

    def __init__(self, text: str, first_line: int) -> None:
        self.text, self.first_line = text, first_line
        self.next: Any = _Parser(text).get_event
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with how many values and levels each stands for
        self.values = self.aliases = self.deepest = 0
        self.lines: list[str] = []

    def document(self) -> Node | None:
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return None
        root = self.node(self.next(), 1)
        self.next()
        if not isinstance(after := self.next(), yaml.StreamEndEvent):
            raise self.refusal(after, 'Put a line of "---" before each new document.')
        return None if root.is_blank else root

    def refusal(self, event: Any, message: str) -> UnreadableError:
        return UnreadableError([Problem(message, line=self.first_line + event.start_mark.line)])

    def count(self, event: Any, values: int, depth: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            raise self.refusal(event, f"The document is too large. The limit is {MOST_VALUES:,} values, with aliases.")
        if depth > self.deepest:
            self.deepest = depth
            if depth > DEEPEST_NESTING:
                raise self.refusal(event, _TOO_DEEP)

    def node(self, event: Any, depth: int) -> Node:
        kind, before = type(event), self.values
        if kind is yaml.AliasEvent:
            return self.alias(event, depth)
        self.count(event, 1, depth)
        node = Node(self.first_line + event.start_mark.line)
        if kind is yaml.ScalarEvent:
            node.text = "" if event.value in _NULLS and not event.style else event.value
            self.values += len(event.value) // 100  # so that aliases cannot multiply a long text
        elif kind is yaml.MappingStartEvent:
            node.pairs = self.pairs(event, depth + 1)
        else:
            node.items = []
            while type(item := self.next()) is not yaml.SequenceEndEvent:
                node.items.append(self.node(item, depth + 1))
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - before, self.deepest - depth)
        return node

    def alias(self, event: Any, depth: int) -> Node:
        self.aliases += 1
        if self.aliases > MOST_ALIASES:
            raise self.refusal(event, f"There are too many aliases. The limit is {MOST_ALIASES:,}.")
        if event.anchor not in self.anchors:
            raise self.refusal(event, f"The alias {quoted(event.anchor)} has no anchor before it in this document.")
        anchored, values, levels = self.anchors[event.anchor]
        self.count(event, values, depth + levels)
        node = Node(self.first_line + event.start_mark.line, anchored.text)
        node.items, node.pairs = anchored.items, anchored.pairs
        return node

    def pairs(self, start: Any, depth: int) -> list[tuple[str, Node]]:
        pairs: list[tuple[str, Node]] = []
        merged: list[Node] = []
        while type(key := self.next()) is not yaml.MappingEndEvent:
            name = self.node(key, depth)
            if name.text is None:
                raise self.refusal(key, "A key must be a word, not a list or a mapping.")
            value = self.node(self.next(), depth)
            value.line = name.line
            if name.text == "<<":
                merged += value.items or [value]
            elif start.flow_style and value.text == "" and not self.has_colon(key):
                self.rejoin(pairs, name.text, key, value)
            else:
                pairs.append((name.text, value))
        return self.merge(pairs, merged, start) if merged else pairs

    def merge(self, pairs: list[tuple[str, Node]], merged: list[Node], start: Any) -> list[tuple[str, Node]]:
        own = {key for key, _ in pairs}
        for other in merged:
            if other.pairs is None:
                raise self.refusal(start, 'Only a mapping can be merged with "<<".')
            pairs += [pair for pair in other.pairs if pair[0] not in own]
            own.update(key for key, _ in other.pairs)
        return pairs

    def line(self, mark: Any) -> str:
        self.lines = self.lines or self.text.split("\n")
        return self.lines[min(int(mark.line), len(self.lines) - 1)]

    def has_colon(self, key: Any) -> bool:
        """The parser gives "key:" and a word with no colon the same empty value."""
        column = key.end_mark.column
        return self.line(key.end_mark)[column : column + 80].lstrip().startswith(":")

    def rejoin(self, pairs: list[tuple[str, Node]], text: str, key: Any, blank: Node) -> None:
        """Inside braces, YAML takes what follows the comma in $1,250 or in "Ah, Ks" for a key with no value."""
        name, colon, rest = text.partition(":")
        if colon and rest:  # {main:25}
            pairs.append((name, Node(blank.line, rest)))
        elif pairs and (last := pairs[-1][1]).text and len(last.text) < 2000:
            comma = "," if self.line(key.start_mark).endswith(",", 0, key.start_mark.column) else ", "
            pairs[-1] = (pairs[-1][0], Node(last.line, last.text + comma + text))
        else:
            pairs.append((text, blank))
