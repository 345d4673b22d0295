"""Who may sit an exam, and when they see its answers."""

from enum import StrEnum
from typing import NamedTuple

from dealerpad.files.documents import Inline
from dealerpad.files.fields import Field
from dealerpad.files.names import keys

_CANDIDATE = keys("a key of a trainee", "name", "class", "student-id", "trainee-id")


class Sitters(StrEnum):
    ANYONE = "anyone"
    NAMED = "named"  # not a guest
    LISTED = "listed"


class Shown(StrEnum):
    AT_ONCE = "at once"
    LAST_TRY = "after the last try"
    ON_RELEASE = "when released"


class Candidate(NamedTuple):
    """Somebody on an exam's list, or who sat it. Another computer may know them by any of these."""

    name: str
    class_name: str = ""
    student_id: str = ""
    uid: str = ""  # in the records; a guest has none


def candidate_from(field: Field) -> Candidate:
    if field.node.text is not None:
        return Candidate(field.node.text)
    section = field.section(_CANDIDATE, ["name"])
    return Candidate(*(section.read(key, str, "") for key in _CANDIDATE.values))


def candidate_document(candidate: Candidate) -> Inline:
    return Inline({key: value or None for key, value in zip(_CANDIDATE.values, candidate, strict=True)})
