"""Standard streams that cannot crash a command: in any code page, closed, or missing altogether."""

import codecs
import io
import os
import sys
from collections.abc import Iterable
from contextlib import suppress

REFUSED = 2  # the exit status for bad input

_STAND_INS = dict(zip("♠♥♦♣×–—−‘’“”\u00a0·", "shdcx---''\"\" -", strict=True)) | {"…": "..."}


def make_safe() -> None:
    codecs.register_error("dealerpad", _stand_in)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # a windowed program on Windows has neither
            setattr(sys, name, io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8", "replace"))
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="dealerpad")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """Q♥ becomes Qh where the code page has no suits."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(_STAND_INS.get(letter, "?") for letter in error.object[error.start : error.end]), error.end


def complain(lines: Iterable[str]) -> None:
    with suppress(OSError):
        print(*lines, sep="\n", file=sys.stderr, flush=True)


def drop_output() -> None:
    """After a failed write, or Python would try what is left again as it exits, and print a traceback."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
