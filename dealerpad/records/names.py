"""Names of trainees and classes, and student IDs: how they are tidied, and when two are the same."""

import re
import unicodedata

from dealerpad.engine.errors import UnreadableError

LONGEST_NAME = LONGEST_ID = 80

_ALIKE = str.maketrans("’‘`´‐‑–", "''''---")  # noqa: RUF001
_JOINERS = "\u200c\u200d"  # invisible, but part of the spelling in Persian and Indic scripts


def tidy(text: str) -> str:
    """One line with single spaces, and nothing invisible."""
    spaced = " ".join(text.split())
    if spaced.isascii() and spaced.isprintable():
        return spaced
    seen = "".join(c for c in spaced if c in _JOINERS or unicodedata.category(c) not in ("Cc", "Cf", "Cs"))
    return unicodedata.normalize("NFC", " ".join(seen.split()))


def fold(name: str) -> str:
    """Equal for two spellings of one name: letter case and the style of an apostrophe or hyphen do not count."""
    if name.isascii():
        return name.replace("`", "'").lower()
    return unicodedata.normalize("NFKC", name.translate(_ALIKE)).casefold()


def alphabetical(name: str) -> str:
    """A sort key that puts Émile beside Emile."""
    if name.isascii():
        return fold(name)
    return "".join(c for c in unicodedata.normalize("NFKD", fold(name)) if not unicodedata.combining(c))


def fold_id(student_id: str) -> str:
    """Equal for two spellings of one ID. A number's leading zeros do not count, since spreadsheets drop them."""
    folded = fold(student_id).replace(" ", "")
    return (folded.lstrip("0") or "0") if folded.isdigit() else folded


def are_alike(one: str, other: str) -> bool:
    """Whether two names could be one person's: in another order, with a part left out or cut short, or with a slip.

    One shared word is not enough, as classmates share first names and families share last ones.
    """
    few, many = sorted(
        (re.findall(r"[^\s,.-]+", alphabetical(name).replace("'", "")) for name in (one, other)), key=len
    )
    if "".join(few) == "".join(many):
        return True
    if not any(len(word) > 1 and word in many for word in few):
        return False
    odd, spare = [word for word in few if word not in many], [word for word in many if word not in few]
    return all(any(_is_spelling_of(word, each) for each in spare) for word in odd)


def _is_spelling_of(one: str, other: str) -> bool:
    short, long = sorted((one, other), key=len)
    if any(c.isdigit() for c in one + other):
        return False
    if long.startswith(short):
        return True
    at = next(place for place, letter in enumerate(short) if letter != long[place])
    swapped = long[at : at + 2][::-1] + long[at + 2 :]
    return len(long) > 3 and (short[at:] in (long[at + 1 :], swapped) or short[at + 1 :] == long[at + 1 :])


def read_student_id(text: str) -> str:
    student_id = tidy(text)
    if len(student_id) > LONGEST_ID:
        raise UnreadableError(f'"{student_id[:20]}..." is too long for an ID. The most is {LONGEST_ID} characters.')
    return student_id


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
