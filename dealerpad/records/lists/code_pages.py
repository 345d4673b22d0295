"""The encodings of a text file. One that is not Unicode does not say which it is in, so its names must show it."""

import codecs
import re
import unicodedata
from contextlib import suppress

from dealerpad.engine.errors import UnreadableError
from dealerpad.files.text_encoding import decode

WESTERN = "windows-1252"
ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16": "Unicode (UTF-16)",
    WESTERN: "Western European",
    "windows-1251": "Cyrillic",
    "windows-1250": "Central European",
    "windows-1254": "Turkish",
    "windows-1258": "Vietnamese",
    "euc-kr": "Korean",
    "gbk": "Simplified Chinese",
    "big5": "Traditional Chinese",
    "shift-jis": "Japanese",
    "windows-1253": "Greek",
    "windows-1255": "Hebrew",
    "windows-1256": "Arabic",
    "windows-1257": "Baltic",
    "cp874": "Thai",
    "mac-roman": "Western European, from a Mac",
    "cp850": "Western European, from DOS",
    "cp866": "Cyrillic, from DOS",
    "koi8-r": "Cyrillic (KOI8)",
}
# Windows saves in these wider sets under the older names.
_WIDER = {"euc_kr": "cp949", "gbk": "gb18030", "gb2312": "gb18030", "big5": "cp950", "shift_jis": "cp932"}
_UNMARKED = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")

_SMALL, _CAPITAL = "a-zß-öø-ÿ", "A-ZÀ-ÖØ-Þ"
_LETTER = f"[{_SMALL}{_CAPITAL}šžœŠŽŒŸ]"
_ACCENTED = "[À-ÖØ-öø-ÿšžœŠŽŒŸ]"
_SIGN = "[\u201a„ƒ†‡\u02c6‰‹›\u02dc¡-¦¨¬¯±-³µ¶\u00b8¹¼-¿×÷]"
_CONSONANT = "[b-df-hj-np-tv-xz]"
# What other code pages turn into when they are read as Western European, and Western names do not have.
_GARBLE = re.compile(
    "|".join(
        (
            "\ufffd",
            f"{_LETTER}{_SIGN}|{_SIGN}{_LETTER}|{_SIGN}[^\0-\x7f]|[^\0-\x7f]{_SIGN}",
            f"{_LETTER}[“”•…«»°§©®™€]{_LETTER}|[©®°§•«»]{_ACCENTED}{{2}}|{_ACCENTED}[°§©®™€]|[°§©®]{_ACCENTED}",
            f"{_ACCENTED}{{4}}|(?<!{_LETTER}){_ACCENTED}{{2,}}(?!{_LETTER})",
            f"{_ACCENTED}[\u0250-\u1dff\u3000-\ud7ff]|[\u0250-\u1dff\u3000-\ud7ff]{_ACCENTED}",
            f"[{_SMALL}](?<!Mc)(?<!Mac)(?<!De)[À-ÖØ-ÞŠŽŒŸ]|[A-Z][çêîàì][A-Z]|[A-Z]{{2}}[çêîàò]|[A-Z]Ÿ[a-z]",
            f"[ªº]{_LETTER}{{2}}|{_LETTER}{{3}}[ªº]|(?<![\\w.])[ªº]",
            f"[A-Z][{_SMALL}]*[–—][{_SMALL}]|[a-z]{{2}}–[aeiou][a-z]?\\b|[a-z]—[a-z]",
            f"[a-z][—‘](?!{_LETTER}| [A-Z])|[a-z][‘”](?<![aeiou]‘)[a-z]",
            f"{_LETTER}{{2}}{_CONSONANT}(?<!ll)’(?!s\\b)[a-z]|\\b[A-Z][a-z]?(?<=[^aeiouMNLO])’[a-z]{{1,2}}\\b",
        )
    )
)
# Letters that are Western, in places where only another language's letter of the same number would stand.
_MISPLACED = re.compile(
    "|".join(
        (
            "[aeiouáéíý]ø|ø[aáíéuù]",  # ř
            "è[aeiouáíýk]|[aáíu]è(?![a-z])|iè(?![a-z])|[aá]è|\\bè[^a-z ]",  # č
            "[ìù]\\w|\\b[ìù]\\b|[aeiáéêôâýõã][òì]|ò[aeoáu]",  # ě, ů, ň, and Vietnamese tones
            "[iaoeu]æ|æ[iouw]",  # ć
            "ñ(?![aeiouáéíóú])",  # ń
            "ê[bdgkp](?!u)|êc[^hi]|[iz]ê\\b|iê[^n]",  # ę
            "ã(?![oeis]|\\b)|ân?[ij]s\\b",  # ă, ā
            "(?<![oar])û|û[sz]",  # ű
            "œ(?![uit])|\\bç[^aeiouýö]|\\b[îà]s|(?:ei|au)á\\b|[cr]öa|\\Bÿ\\B(?<![aeo]ÿ)",  # from a Mac or DOS
            f"{_CONSONANT}(?<![rl])š(?!k){_CONSONANT}|{_CONSONANT}(?<![rd])ž\\b",
        )
    )
)
_UNLESS = (
    (re.compile("\\bð|oð|ð(?:l|it|uz|an|e\\b|a\\b)|ý\\w|\\wþ(?![oóö])|þ[aeiü]"), re.compile("dóttir|sson\\b")),
    (re.compile("õ(?!e)"), re.compile("ä|õ[iun]u?|\\btõ")),  # ő and ơ, unless the list is Estonian
)
_BROKEN_BY_SPACE = re.compile("[A-Za-z]\u00a0(?!(?:d[aeiou]s?|del|de[nr]|v[ao]n|l[ae]|y)\\b)[a-z]")


def known_encoding(name: str) -> str:
    """Python's name for it. A language from the preview's list will do too."""
    wanted = name.strip().lower()
    wanted = next((key for key, title in ENCODINGS.items() if title.lower() == wanted), wanted)
    try:
        "a".encode(wanted)
        found = codecs.lookup(wanted).name
    except (LookupError, ValueError):
        raise UnreadableError(f'There is no encoding called "{name}". Give one of: {", ".join(ENCODINGS)}.') from None
    return _WIDER.get(found, found)


def text_in(data: bytes, encoding: str) -> str:
    codec = known_encoding(encoding)
    if codec == "utf-16" and (text := unicode_text(data)) and b"\0" in data:
        return text
    try:
        return decode(data.decode(codec).encode("utf-8"))
    except UnicodeError:
        raise UnreadableError(f"This file is not in {encoding}. Choose another encoding.") from None


def unicode_text(data: bytes) -> str | None:
    """None for a file in an old code page."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)):
        return decode(data)
    if b"\0" in data:
        readings = []
        for codec in _UNMARKED:
            with suppress(UnicodeError):
                if "\0" not in (text := data.decode(codec)) and re.search("[\n\r ,;\t|]|^[ -~]+$", text):
                    readings.append(text)
        best = max(readings, key=lambda text: len(text.encode("ascii", "ignore")), default=None)
        return decode(data if best is None else best.encode("utf-8"))
    try:
        data.decode("utf-8")
    except UnicodeError:
        return None
    return decode(data)


def could_be_western(names: str, whole: str) -> bool:
    """`names` are what would be imported from the `whole` text, when it is read as Windows-1252."""
    # In DOS, the number of the no-break space is that of "á".
    if names != names.lower() and _BROKEN_BY_SPACE.search(whole):
        return False
    if names.isascii():
        return True
    names, whole = (re.sub("é+", "é", text) for text in (names, whole))  # the one such letter that is often doubled
    small = names.lower()
    if _GARBLE.search(names) or _MISPLACED.search(small) or re.search(f"{_ACCENTED}{{4}}", whole):
        return False
    return not any(sign.search(small) and not excuse.search(small) for sign, excuse in _UNLESS)


def oddness(text: str, encoding: str) -> float:
    """From 0, for words that a person could have written. It only puts the likelier readings first."""
    words = [word for word in re.split(r"[\0-@\[-`{-\x7f’\u3000]+", text) if not word.isascii()]
    return sum(_is_odd(word, encoding) for word in words) / max(len(words), 1)


def _is_odd(word: str, encoding: str) -> bool:
    letters = [c for c in word if not unicodedata.category(c).startswith("M")]
    scripts = {unicodedata.name(c, "?").split()[0] for c in letters}
    if not all(c.isalpha() for c in letters) or "HALFWIDTH" in scripts:
        return True
    if scripts == {"LATIN"} and len(letters) > 2 and not any(c.isascii() for c in letters):
        return True
    if encoding == "gbk" and len(word.encode("gb2312", "ignore")) < 2 * len(word):
        return True
    if encoding == "euc-kr" and (scripts != {"HANGUL"} or len(word.encode("euc-kr", "ignore")) != 2 * len(word)):
        return True
    cased = word.lower() != word.upper()
    return len(scripts - {"HIRAGANA", "KATAKANA"}) > 1 or (
        cased and word not in (word.title(), word.upper(), word.lower())
    )
