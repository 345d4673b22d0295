"""The one way in and the one way out for YAML."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from pathlib import Path

from yaml.resolver import Resolver

from dealerpad.engine.errors import DealerPadError, Problem, UnreadableError
from dealerpad.engine.money import plain
from dealerpad.files.fields import Field
from dealerpad.files.streams import TOO_LARGE, Source, pieces
from dealerpad.files.yaml_nodes import parse

_NEEDS_NO_QUOTES = r"[\w$(][\w$%+./()&' -]*(?<! )"
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n"}


def read_documents(source: Source) -> Iterator[Field | UnreadableError]:
    """Each document in turn, or why it cannot be read. Empty ones are passed over."""
    for line, text in pieces(source):
        try:
            if text is None:
                yield UnreadableError([Problem(TOO_LARGE, line=line)])
            elif node := parse(text, line):
                yield Field(node)
        except UnreadableError as error:
            yield error


def read_document(source: Source, what: str = "document") -> Field:
    """The document of a file that must hold exactly one. Call `check` on it once its fields are read."""
    found = []
    for document in islice(read_documents(source), 2):
        if isinstance(document, UnreadableError):
            raise document
        found.append(document)
    if not found:
        raise UnreadableError(f"There is no {what} in this file.")
    if len(found) > 1:
        raise UnreadableError([Problem(f"This file must hold one {what} only.", line=found[1].node.line)])
    return found[0]


@contextmanager
def naming(path: Path | str) -> Iterator[None]:
    """Puts a file's name in front of whatever is found wrong with it."""
    try:
        yield
    except DealerPadError as error:
        raise type(error)(_in_file(path, problem) for problem in error.problems) from None


def _in_file(path: Path | str, problem: Problem) -> Problem:
    if problem.message.startswith(str(path)):
        return problem
    return Problem(problem.within(str(path)), problem.place)


class Inline(dict[str, object]):
    """A mapping that is written on one line: {main: 25, hedge-22: 5}. A tuple is a list on one line."""


def write_document(document: Mapping[str, object]) -> str:
    """Mappings, lists, text, whole numbers, Decimals and booleans as YAML. A key whose value is None is left out."""
    return "".join(f"{line}\n" for line in _block(document))


def _block(value: object) -> Iterator[str]:
    if isinstance(value, Mapping):
        for key, item in value.items():
            if _is_block(item):
                yield f"{_inline(key)}:"
                yield from (f"  {line}" for line in _block(item))
            elif item is not None:
                yield f"{_inline(key)}: {_inline(item)}"
    elif isinstance(value, list):
        for item in value:
            lines = _block(item) if _is_block(item) else [_inline(item)]
            yield from (f"{'  ' if at else '- '}{line}" for at, line in enumerate(lines))


def _is_block(value: object) -> bool:
    if isinstance(value, Mapping):
        return not isinstance(value, Inline) and any(item is not None for item in value.values())
    return isinstance(value, list) and bool(value)


def _inline(value: object) -> str:
    if isinstance(value, str):
        return _text(str(value))
    if isinstance(value, Mapping):
        pairs = (f"{_inline(key)}: {_inline(item)}" for key, item in value.items() if item is not None)
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, Decimal):
        return plain(value) if value == round(value, 2) else f"{value:.4f}"
    if isinstance(value, int | float):
        return str(value).lower()
    return "null" if value is None else _text(str(value))


@lru_cache(maxsize=1024)
def _text(text: str) -> str:
    """In quotes wherever any YAML reader could take it for something other than this text."""
    if re.fullmatch(_NEEDS_NO_QUOTES, text):
        other_types = Resolver.yaml_implicit_resolvers.get(text[0], ())
        if not any(pattern.match(text) for _, pattern in other_types):
            return text
    return '"' + "".join(_ESCAPES.get(letter) or _printable(letter) for letter in text) + '"'


def _printable(letter: str) -> str:
    if letter.isprintable():
        return letter
    code = 0xFFFD if "\ud800" <= letter <= "\udfff" else ord(letter)
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"
