"""Names of trainees and classes: how they are tidied, and when two are the same."""

import unicodedata

from dealerpad.engine.errors import UnreadableError

LONGEST_NAME = 80

_ALIKE = str.maketrans("’‘`´‐‑–", "''''---")  # noqa: RUF001
_JOINERS = "\u200c\u200d"  # invisible, but part of the spelling in Persian and Indic scripts


def tidy(text: str) -> str:
    """One line with single spaces, and nothing invisible."""
    spaced = " ".join(text.split())
    seen = "".join(c for c in spaced if c in _JOINERS or unicodedata.category(c) not in ("Cc", "Cf", "Cs"))
    return unicodedata.normalize("NFC", " ".join(seen.split()))


def fold(name: str) -> str:
    """Equal for two spellings of one name: letter case and the style of an apostrophe or hyphen do not count."""
    return unicodedata.normalize("NFKC", name.translate(_ALIKE)).casefold()


def alphabetical(name: str) -> str:
    """A sort key that puts Émile beside Emile."""
    return "".join(c for c in unicodedata.normalize("NFKD", fold(name)) if not unicodedata.combining(c))


def read_class(text: str) -> str:
    name = tidy(text)
    if len(name) > LONGEST_NAME:
        raise UnreadableError(f'"{name[:20]}..." is too long for a name. The most is {LONGEST_NAME} letters.')
    return name


def read_name(text: str) -> str:
    name = read_class(text)
    if not any(c.isalnum() for c in name):
        raise UnreadableError("Type a name, with at least one letter in it.")
    return name
