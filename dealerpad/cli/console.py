"""Standard streams that cannot crash a command: in any code page, closed, or missing altogether."""

import codecs
import errno
import io
import os
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from typing import TextIO

REFUSED = 2  # the exit status for bad input
MOST_KEPT = 40  # messages

_STAND_INS = dict(zip("♠♥♦♣×–—−‘’“”\u00a0·", "shdcx---''\"\" -", strict=True)) | {"…": "..."}

said: list[str] = []  # this run's first refusals and help, for a user who has no console to read them in
lost_letters: set[str] = set()  # those that standard output's encoding lacked


def make_safe() -> None:
    said.clear()
    lost_letters.clear()
    for name, lost in (("stdout", lost_letters), ("stderr", set[str]())):
        stream = getattr(sys, name)
        if stream is None:  # a windowed program on Windows has neither
            setattr(sys, name, io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8", "replace"))
        elif isinstance(stream, io.TextIOWrapper):
            codecs.register_error(f"dealerpad-{name}", partial(_stand_in, lost))
            is_redirected = sys.platform == "win32" and stream is getattr(sys, f"__{name}__") and not stream.isatty()
            stream.reconfigure(encoding=_wanted_encoding() if is_redirected else None, errors=f"dealerpad-{name}")


def _wanted_encoding() -> str:
    """Python would use the old code page, which lacks most names' letters. A built copy would ignore the variable."""
    with suppress(LookupError):
        if chosen := os.environ.get("PYTHONIOENCODING", "").partition(":")[0]:
            "".encode(chosen)
            return chosen
    return "utf-8"


def _stand_in(lost: set[str], error: UnicodeError) -> tuple[str, int]:
    """Q♥ becomes Qh where the code page has no suits."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letters = error.object[error.start : error.end]
    lost.update(filter(str.isalpha, letters))
    return "".join(_STAND_INS.get(letter, "?") for letter in letters), error.end


def mark_for_excel() -> None:
    """Before CSV. Excel takes a file for UTF-8 only where it starts with a byte-order mark. A pipe gets none."""
    stream = sys.__stdout__
    if sys.platform == "win32" and stream and stream is sys.stdout and stream.encoding == "utf-8":
        status = os.fstat(stream.fileno())
        if stat.S_ISREG(status.st_mode) and not status.st_size:
            stream.write("\ufeff")


def is_terminal(stream: TextIO) -> bool:
    """On Windows NUL passes for one, but a real one cannot seek."""
    return stream.isatty() and not (sys.platform == "win32" and stream.seekable())


def complain(lines: Iterable[str]) -> None:
    text = "\n".join(lines)
    keep(text)
    with suppress(OSError):
        print(text, file=sys.stderr, flush=True)


def keep(text: str) -> None:
    if len(said) < MOST_KEPT:
        said.append(text)


def is_closed_pipe(error: OSError) -> bool:
    """Windows reports one as an invalid argument."""
    if sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None:
        with suppress(OSError, ValueError):
            return stat.S_ISFIFO(os.fstat(sys.stdout.fileno()).st_mode)
    return isinstance(error, BrokenPipeError)


def drop_output() -> None:
    """After a failed write, or Python would try what is left again as it exits, and print a traceback."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
