"""Names as people type them: any case, any spacing, and the nearest right one for a slip."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import count
from pathlib import PureWindowsPath
from typing import Generic, TypeVar
from unicodedata import normalize

from dealerpad.engine.errors import UnreadableError

K = TypeVar("K", bound=str)
T = TypeVar("T")

ODD_SPACES = "\u00a0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
UNSEEN = "\u00ad\u200b\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"
_PLAIN = {
    **dict.fromkeys(map(ord, UNSEEN + "\u200c\u200d\ufe0e\ufe0f")),
    **dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2212"), "-"),
    **dict.fromkeys(map(ord, "\u2018\u2019\u02bc"), "'"),
    **dict.fromkeys(map(ord, "\u201c\u201d\u201e"), '"'),
    **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width letters and digits
}
_NO_SPACING = dict.fromkeys(map(ord, " -_'\"()"))
_LONGEST_QUOTE = 40
_MOST_LISTED = 12
_LONGEST_STEM = 48
_LONGEST_SUGGESTED = 100  # bytes
_WINDOWS_DEVICES = r"con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]"


def tidy(text: str) -> str:
    """Single plain spaces, straight quotes and hyphens, and nothing invisible."""
    return " ".join((text if text.isascii() else normalize("NFC", text.translate(_PLAIN))).split())


@lru_cache(maxsize=1024)
def _fold(name: str) -> str:
    return tidy(name).casefold().translate(_NO_SPACING)


def fold(name: str) -> str:
    """What two spellings of one name have in common: "Silver Stack" and "silver-stack" fold alike."""
    return _fold(name) if len(name) < 100 else _fold.__wrapped__(name)


def quoted(text: str) -> str:
    """A user's text for a message: short, on one line, and with nothing that a terminal would act on."""
    short = " ".join(text[: _LONGEST_QUOTE * 4].split())
    short = short if len(short) <= _LONGEST_QUOTE else short[: _LONGEST_QUOTE - 3] + "..."
    return '"' + "".join(letter if letter.isprintable() else "?" for letter in short) + '"'


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that was most likely meant, or None if none is close."""
    from difflib import get_close_matches  # only a mistake needs it

    folded, wanted = {fold(choice): choice for choice in choices}, fold(word[:100])
    endings = [choice for choice in folded if len(wanted) > 3 and choice.endswith(wanted)]
    close = endings if len(endings) == 1 else get_close_matches(wanted, folded, 1)
    return folded[close[0]] if close else None


def one_of(choices: Iterable[str]) -> str:
    *others, last = choices
    return f"{', '.join(others)} or {last}" if others else last


def unknown(word: str, what: str, choices: Iterable[str]) -> str:
    """The message for a name that is not among the choices. `what` is, say, "a wager"."""
    choices = list(choices)
    if meant := nearest(word, choices):
        return f'{quoted(word)} is not {what}. Did you mean "{meant}"?'
    return f"{quoted(word)} is not {what}." + (f" Use {one_of(choices)}." if 0 < len(choices) <= _MOST_LISTED else "")


class Names(Generic[T]):
    """A fixed set of names and what each stands for. Call it with a name as someone typed it."""

    def __init__(self, what: str, values: Mapping[str, T], also: Mapping[str, T] | None = None) -> None:
        self.what, self.values = what, values
        self._folded = {fold(name): value for name, value in {**(also or {}), **values}.items()}

    def __call__(self, text: str) -> T:
        value = self.get(text)
        if value is None:
            raise UnreadableError(unknown(text, self.what, self.values))
        return value

    def get(self, text: str) -> T | None:
        return self._folded.get(fold(text))


def keys(what: str, *names: K) -> Names[K]:
    """Names that stand for themselves, such as the keys of a document or the members of an enum."""
    return Names(what, {str(name): name for name in names})


def file_stem(name: str) -> str:
    """A file name, without its ending, that is safe on Windows, macOS and Linux."""
    stem = re.sub(r"[\W_]+", "-", tidy(name).casefold().replace("'", ""))[:_LONGEST_STEM].strip("-") or "unnamed"
    return f"{stem}-file" if re.fullmatch(_WINDOWS_DEVICES, stem) else stem


def numbered(name: str, form: str = "{}-{}") -> Iterator[str]:
    """The name itself, then the name with 2, 3 and so on, to try until one is free."""
    return (form.format(name, number) if number > 1 else name for number in count(1))


def safe_file_name(name: str) -> str:
    """The name, with its ending, changed only as far as some system would refuse it."""
    stem, dot, ending = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "-", name).rpartition(".")
    stem = stem.encode("utf-8", "ignore")[:_LONGEST_SUGGESTED].decode("utf-8", "ignore")
    return re.sub(rf"(?i)^({_WINDOWS_DEVICES})(?= *\.|$)", r"\1-file", stem) + dot + ending


def windows_objection(path: str) -> str:
    """Why Windows would refuse this path, or take it for another, as the end of a sentence."""
    for name in PureWindowsPath(path).parts[bool(PureWindowsPath(path).anchor) :]:
        if re.search(r'[<>:"|?*\x00-\x1f]', name):
            return 'Windows takes none of < > : " | ? * in a name'
        if name.endswith((".", " ")) and name != "..":
            return "Windows takes no name that ends in a dot or a space"
        if device := re.match(rf"(?i)({_WINDOWS_DEVICES})(?= *\.|$)", name):
            return f"Windows keeps the name {device[0].upper()} for a device. Choose another"
    return ""
