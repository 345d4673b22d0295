"""Cuts a file or a stream into the texts of its documents, so that memory stays flat and a bad one stops no other."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from dealerpad.engine.errors import Problem, UnreadableError
from dealerpad.files.disk import cause, open_to_read
from dealerpad.files.limits import LARGEST_DOCUMENT
from dealerpad.files.text_encoding import decode_stream, mend

Source = str | bytes | Path | BinaryIO  # a str is the text itself, never a file's name
Piece = tuple[int, str | None]  # the line on which a document starts, and its text unless that is over the size limit

TOO_LARGE = f"The document is too large. The limit is {LARGEST_DOCUMENT:,} characters."

_CHUNK = 1 << 16
_MOST_SKIPPED = 16 * LARGEST_DOCUMENT
# The line end before "---" or "...", or the end of one JSON object where the next line starts another.
_BREAK = re.compile(r"\n(?:---|\.\.\.)(?=\s)|\}[ \n]{0,80}\n(?=\{)")
_LONGEST_BREAK = 100


def pieces(source: Source) -> Iterator[Piece]:
    # A line end in front lets a "---" on the first line be found like any other.
    held, line, start, skipped = "\n", 0, 0, 0
    for text in _with_last_line_end(decode_stream(_chunks(source))):
        at, search_from = 0, max(len(held) - _LONGEST_BREAK, 0)
        held += text
        for found in _BREAK.finditer(held, search_from):
            piece = held[at : found.start() + 1]
            yield _piece(start, piece, skipped)
            start = line = line + held.count("\n", at, found.end())
            at, skipped = found.end(), 0
        held = held[at:]
        if len(held) > LARGEST_DOCUMENT + _LONGEST_BREAK:
            line += held.count("\n", 0, -_LONGEST_BREAK)
            skipped, held = skipped + len(held), held[-_LONGEST_BREAK:]
        if skipped > _MOST_SKIPPED:
            raise UnreadableError([Problem(f"{TOO_LARGE} Nothing after it was read.", line=max(start, 1))])
    yield _piece(start, held, skipped)


def _piece(line: int, text: str, skipped: int) -> Piece:
    if line == 0:
        line, text = 1, text[1:]
    return line, None if skipped or len(text) > LARGEST_DOCUMENT else mend(text)


def _with_last_line_end(texts: Iterable[str]) -> Iterator[str]:
    last = ""
    for text in texts:
        last = text or last
        yield text
    if not last.endswith("\n"):
        yield "\n"


def _chunks(source: Source) -> Iterator[bytes]:
    if isinstance(source, str):
        source = source.encode("utf-8", "replace")
    if isinstance(source, bytes):
        yield from (source[at : at + _CHUNK] for at in range(0, len(source), _CHUNK))
        return
    try:
        if isinstance(source, Path):
            with open_to_read(source) as file:
                yield from _read(file)
        else:
            yield from _read(source)
    except (OSError, ValueError) as error:
        name = source if isinstance(source, Path) else "The input"
        raise UnreadableError(f"{name} could not be read: {cause(error)}.") from error


def _read(file: BinaryIO) -> Iterator[bytes]:
    read = getattr(file, "read1", file.read)  # a pipe gives what it has, and does not wait for a full chunk
    while chunk := read(_CHUNK):
        yield chunk
