"""Bytes as editors and spreadsheets save them, turned into text with plain line ends."""

import codecs
import io
from collections.abc import Iterable, Iterator
from itertools import chain

from dealerpad.engine.errors import UnreadableError

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 8
_UNDECODED = range(0xDC80, 0xDD00)  # where surrogateescape keeps a byte


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark."""
    return mend("".join(decode_stream([data])))


def decode_stream(chunks: Iterable[bytes]) -> Iterator[str]:
    """Decodes piece by piece. Bytes that are not UTF-8 are kept as they are, for `mend`."""
    chunks, head = iter(chunks), b""
    while len(head) < _SAMPLE and (chunk := next(chunks, b"")):
        head += chunk
    encoding = _encoding(head)
    decoder = codecs.getincrementaldecoder(encoding)("surrogateescape" if encoding == "utf-8" else "strict")
    line_ends = io.IncrementalNewlineDecoder(decoder, translate=True)
    try:
        for chunk in chain([head], chunks):
            yield _as_text(line_ends.decode(chunk))
        yield _as_text(line_ends.decode(b"", final=True))
    except UnicodeError:
        raise UnreadableError(f"This {encoding[:6].upper()} text is damaged or cut short.") from None


def mend(text: str) -> str:
    """Bytes that proved not to be UTF-8 are read as Windows-1252: a stray few by themselves, or else the whole text."""
    if text.isascii():
        return text
    strays = len(text) - len(text.encode("utf-8", "ignore").decode("utf-8"))
    if not strays:
        return text
    if 2 * strays >= len(text) - len(text.encode("ascii", "ignore")):
        return _as_windows(text)
    return text.translate({code: _as_windows(chr(code)) for code in _UNDECODED})


def _as_windows(text: str) -> str:
    return text.encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _encoding(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows itself by a zero beside each Latin letter.
    even, odd = head[0:_SAMPLE:2], head[1:_SAMPLE:2]
    if len(odd) > 1 and all(even) and not any(odd):
        return "utf-16-le"
    return "utf-16-be" if len(odd) > 1 and all(odd) and not any(even) else "utf-8"


def _as_text(text: str) -> str:
    if "\0" in text:
        raise UnreadableError("This is not a text file. Save it as plain text, not as a document or a workbook.")
    # Files that were joined end to end have a byte-order mark in the middle. Old DOS tools end one with Ctrl-Z.
    return text.replace("\ufeff", "").replace("\x1a", "")
