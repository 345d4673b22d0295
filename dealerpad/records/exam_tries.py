"""Who may sit an exam on this computer, and which try it would be."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_terms import Candidate, Sitters
from dealerpad.files.exams import Exam
from dealerpad.records import roster
from dealerpad.records.names import are_alike, fold, fold_id, read_class, read_name, read_student_id
from dealerpad.records.roster import Trainee

_NO_GUESTS = 'Guest may not sit this exam. Click "Training as Guest" and choose your name.'
_OTHER_ENTRY = 'Someone of that name is. Click "Training as", and choose the entry with your class or student ID.'
_OF_THE_EXAM = "WHERE trainee = :row AND substr(fingerprint, 1, length(:code)) = :code"
_SAME_UID, _SAME_STUDENT_ID, _SAME_CLASS, _SAME_NAME = 4, 3, 2, 1


class Admission(NamedTuple):
    try_number: int = 0  # 0 for a guest, whose tries nobody can count
    refusal: str = ""
    has_unfinished: bool = False


def candidate_of(trainee: Trainee) -> Candidate:
    return Candidate(trainee.name, trainee.class_name, trainee.student_id, trainee.uid)


def likeness(one: Candidate, other: Candidate) -> int:
    """How surely two are one person. 0 is not at all."""
    if one.uid and one.uid == other.uid:
        return _SAME_UID
    if one.student_id and other.student_id:
        return _SAME_STUDENT_ID * (
            fold_id(one.student_id) == fold_id(other.student_id) and are_alike(one.name, other.name)
        )
    if fold(one.name) != fold(other.name):
        return 0
    if fold(one.class_name) == fold(other.class_name):
        return _SAME_CLASS
    return 0 if one.class_name and other.class_name else _SAME_NAME


def likest(wanted: Candidate, among: Iterable[Candidate]) -> Candidate | None:
    """None where nobody is like them, or two are equally so."""
    ranked = sorted(((like, one) for one in among if (like := likeness(wanted, one))), reverse=True)
    return ranked[0][1] if ranked and not (len(ranked) > 1 and ranked[0][0] == ranked[1][0]) else None


def as_known_here(db: sqlite3.Connection, candidate: Candidate) -> Candidate:
    """With the uid that they have here, which a merge may have changed."""
    found = roster.find(db, candidate.uid)
    return candidate._replace(uid=found.uid) if found else candidate


def enroll_candidates(db: sqlite3.Connection, exam: Exam) -> int:
    """Adds those on its list whom this computer lacks, so that each finds their own name. Gives their number."""
    known = [as_known_here(db, each) for each in exam.candidates]
    here, listed = (_by_name_and_id(each) for each in (map(candidate_of, roster.everyone(db)), known))
    added = 0
    for one in dict.fromkeys(known):
        if roster.find(db, one.uid) or roster.was_removed(db, one.uid):
            continue
        match = likest(one, here[fold(one.name)] | here[fold_id(one.student_id)])
        if not (match and likest(match, listed[fold(match.name)] | listed[fold_id(match.student_id)]) == one):
            words = read_name(one.name), read_class(one.class_name), read_student_id(one.student_id)
            roster.insert(db, Trainee(one.uid or roster.new_uid(), *words))
            added += 1
    return added


def _by_name_and_id(people: Iterable[Candidate]) -> defaultdict[str, set[Candidate]]:
    found = defaultdict(set)
    for one in people:
        for key in filter(None, (fold(one.name), fold_id(one.student_id))):
            found[key].add(one)
    return found


def admission(db: sqlite3.Connection, exam: Exam, trainee: Trainee | None) -> Admission:
    if exam.is_held:
        return Admission(refusal="The instructor has not released this exam yet.")
    if trainee is None:
        return Admission(refusal=_NO_GUESTS if exam.who is not Sitters.ANYONE or exam.tries else "")
    if (place := _place(db, exam, trainee)) is None:
        has_namesake = any(fold(each.name) == fold(trainee.name) for each in exam.candidates)
        advice = _OTHER_ENTRY if has_namesake else "Check the name, or ask the instructor."
        return Admission(refusal=f"{trainee.label} is not on this exam's list. {advice}")
    begun, unfinished = _begun(db, exam, trainee, place), _has_unfinished(db, exam, trainee)
    if exam.tries and begun >= exam.tries:
        used = "the one try" if exam.tries == 1 else f"all {exam.tries} tries"
        return Admission(0, f"{trainee.label} has used {used}.", unfinished)
    return Admission(begun + 1, "", unfinished)


def use_try(db: sqlite3.Connection, exam: Exam, trainee: Trainee | None, sitting: bytes) -> int:
    """Gives its number. It is counted before the first question is seen."""
    number, refusal, _ = admission(db, exam, trainee)
    if refusal:
        raise DealerPadError(refusal)
    if trainee and (place := _place(db, exam, trainee)):
        db.execute("INSERT INTO tries_used VALUES (?, ?, ?)", (exam.code, _who(exam, place), sitting))
    return number


def _place(db: sqlite3.Connection, exam: Exam, trainee: Trainee) -> Candidate | None:
    """A place on the list belongs to the one trainee here who is likest it, so a second entry of a name gets none."""
    me = candidate_of(trainee)
    if exam.who is not Sitters.LISTED:
        return me
    place = likest(me, (as_known_here(db, each) for each in exam.candidates))
    holder = place and (place if place.uid == me.uid else likest(place, map(candidate_of, roster.everyone(db))))
    return place if holder and holder.uid == me.uid else None


def _begun(db: sqlite3.Connection, exam: Exam, trainee: Trainee, place: Candidate) -> int:
    query = f"""SELECT count(*) FROM (SELECT uid FROM tries_used WHERE code = :code AND who = :who
        UNION SELECT uid FROM tries {_OF_THE_EXAM} UNION SELECT uid FROM sittings {_OF_THE_EXAM})"""
    values = {"row": roster.row_of(db, trainee.uid), "code": exam.code, "who": _who(exam, place)}
    return int(db.execute(query, values).fetchone()[0])


def _has_unfinished(db: sqlite3.Connection, exam: Exam, trainee: Trainee) -> bool:
    query = f"SELECT 1 FROM tries {_OF_THE_EXAM} AND uid NOT IN (SELECT uid FROM sittings)"
    return db.execute(query, {"row": roster.row_of(db, trainee.uid), "code": exam.code}).fetchone() is not None


def _who(exam: Exam, place: Candidate) -> str:
    from hashlib import sha256  # it loads OpenSSL

    words = "\n".join((exam.code, fold(place.name), fold(place.class_name), fold_id(place.student_id)))
    return sha256(words.encode("utf-8", "replace")).hexdigest()
