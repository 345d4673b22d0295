"""A score sheet as the JSON that the records keep. It may come from another computer, so nothing in it is trusted."""

import json
import re
from functools import lru_cache
from typing import Any, TypeVar

from dealerpad.engine.money import Money, two_decimals
from dealerpad.training.answers import Skill
from dealerpad.training.audition.sheet import Error, Marks, Score, ScoreSheet
from dealerpad.training.dealing.score_parts import Part

T = TypeVar("T")

_FORMAT = 1
_LARGEST = 10**12
_UNREADABLE = (ValueError, TypeError, LookupError, RecursionError)


def sheet_text(sheet: ScoreSheet) -> str:
    scores = [score._asdict() for score in sheet.scores]
    errors = [error._asdict() | {"overpaid": two_decimals(error.overpaid)} for error in sheet.errors]
    return json.dumps({"format": _FORMAT} | sheet._asdict() | {"scores": scores, "errors": errors})


def read_sheet_text(text: str) -> ScoreSheet | None:
    """None where any of it cannot be read: half a sheet could give the wrong verdict."""
    try:
        kept = json.loads(text)
        scores = tuple(map(_score, _a(list, kept["scores"])))
        if kept["format"] != _FORMAT or [score.part for score in scores] != list(Part):
            return None
        return ScoreSheet(
            _words(kept["game"]),
            _words(kept["table"]),
            tuple(map(_words, _a(list, kept["paytables"]))),
            _count(kept["rounds"]),
            _a(bool, kept["finished"]),
            _count(kept["milliseconds"]),
            scores,
            tuple(map(_error, _a(list, kept["errors"]))),
            tuple(map(_skill, _a(list, kept["practice"])[:3])),
        )
    except _UNREADABLE:
        return None


@lru_cache(maxsize=256)  # a school's thousands of sheets share a few tables
def read_paytables(text: str) -> frozenset[str]:
    try:
        return frozenset(map(_words, _a(list, json.loads(text))))
    except _UNREADABLE:
        return frozenset()


@lru_cache(maxsize=256)
def read_marks(text: str) -> Marks:
    try:
        kept = json.loads(text)
        return {part: _count(kept[part.value]) for part in Part}
    except _UNREADABLE:
        return {}


def _score(kept: Any) -> Score:
    return Score(Part(kept["part"]), _count(kept["steps"]), _count(kept["result"]), _count(kept["mark"]))


def _error(kept: Any) -> Error:
    if not re.fullmatch(r"-?[0-9]{1,15}\.[0-9]{2}", kept["overpaid"]):
        raise ValueError("not an amount")
    return Error(
        _count(kept["round"]),
        None if kept["seat"] is None else _count(kept["seat"]),
        Part(kept["part"]),
        _skill(kept["skill"]),
        _words(kept["kind"]),
        _words(kept["words"]),
        _words(kept["due"]),
        Money(kept["overpaid"]),
        _words(kept["replay"]),
    )


def _skill(kept: object) -> Skill:
    return Skill(*map(_words, _a(list, kept)))


def _count(kept: object) -> int:
    if not 0 <= (count := _a(int, kept)) <= _LARGEST:
        raise ValueError("out of range")
    return count


def _words(kept: object) -> str:
    """JSON can spell half of a surrogate pair, which nothing can show or print."""
    return _a(str, kept).encode("utf-8", "replace").decode("utf-8")


def _a(kind: type[T], kept: object) -> T:
    if type(kept) is not kind:
        raise TypeError(f"not {kind.__name__}")
    return kept
