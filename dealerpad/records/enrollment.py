"""Adds a class list's people to the roster. A list that is imported again adds nobody twice."""

import sqlite3
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from dealerpad.records import roster
from dealerpad.records.names import fold
from dealerpad.records.roster import Directory, Trainee

_COMBINE = "If they are one, rename either on the Class screen to match the other."


class Person(NamedTuple):
    """One line of a class list."""

    name: str
    class_name: str = ""
    student_id: str = ""

    @property
    def label(self) -> str:
        return Trainee("", *self).label

    @property
    def identity(self) -> tuple[str, str, str]:
        return Trainee("", *self).identity


class IdMatch(NamedTuple):
    """A trainee with this person's ID, under another name or class. The instructor can turn `is_same` around."""

    trainee: Trainee
    is_same: bool


class Enrollment(NamedTuple):
    new: list[Person]
    known: list[Trainee]
    placed: list[tuple[Trainee, str]]  # known trainees with no class, and the class that the list gives them
    notes: list[str]
    identified: list[tuple[Trainee, str]]  # known trainees with no ID, and the ID that the list gives them
    by_id: dict[Person, IdMatch]
    outcomes: dict[Person, str]  # what happens to each line, in words


def plan(
    directory: Directory, people: Sequence[Person], apart: Collection[Person] = (), together: Collection[Person] = ()
) -> Enrollment:
    """`apart` and `together` are those of `by_id` who, the instructor says, are not that trainee, or are."""
    result = Enrollment([], [], [], [], [], {}, dict.fromkeys(people, "Listed again; counts once"))
    people = _each_once(people, result.notes)
    found = {person: one for person in people if (one := _first(directory.named(*person)))}
    _match_ids(directory, [one for one in people if one not in found], found, set(apart), set(together), result)
    _match_names(directory, [one for one in people if one not in found], found, result.notes)
    namesakes = {fold(trainee.name): trainee for trainee in directory.trainees}
    known: set[Trainee] = set()
    in_use = {one.identity for one in directory.trainees} | {one.identity for one in people if one not in found}
    for person in people:
        if (trainee := found.get(person)) is None:
            _plan_new(person, namesakes.get(fold(person.name)), result)
        elif trainee not in known:
            known.add(trainee)
            _plan_known(person, trainee, in_use, result)
    return result


def _first(trainees: Iterable[Trainee], taken: Collection[Trainee] = ()) -> Trainee | None:
    return next((one for one in trainees if one not in taken), None)


def _each_once(people: Sequence[Person], notes: list[str]) -> list[Person]:
    """One name with one ID is one person, even in two classes."""
    kept: dict[tuple[str, str, str], Person] = {}
    holders: dict[str, Person] = {}
    for person in people:
        name, class_name, student_id = person.identity
        first = kept.setdefault((name, "" if student_id else class_name, student_id), person)
        if fold(first.class_name) != class_name:
            notes.append(f"{first.label} is listed again, as {person.label}, and counts once.")
        elif student_id and (holder := holders.setdefault(student_id, first)) != first:
            notes.append(f"{person.label} has the ID of {holder.label} in this list. They count as two people.")
    return list(kept.values())


def _match_ids(
    directory: Directory,
    people: list[Person],
    found: dict[Person, Trainee],
    apart: set[Person],
    together: set[Person],
    result: Enrollment,
) -> None:
    taken = set(found.values())
    searches: list[tuple[bool, Callable[[Person], Iterable[Trainee]]]] = [
        (True, lambda one: directory.named(one.name, None, one.student_id)),
        (True, lambda one: directory.by_id([one.name], one.student_id)),
        (False, lambda one: directory.holders(one.student_id)[:2]),
    ]
    for is_alike, search in searches:
        for person in people:
            if not person.student_id or person in result.by_id:
                continue
            trainee = _first(search(person), taken)
            if trainee is None:
                continue
            if is_same := person not in apart if is_alike else person in together:
                found[person] = trainee
                taken.add(trainee)
            if is_same and fold(person.name) == fold(trainee.name) and not (person.class_name and trainee.class_name):
                continue  # nothing is spelled otherwise
            result.by_id[person] = IdMatch(trainee, is_same)
            if is_same:
                result.notes.append(f"{person.label} is taken to be {trainee.label}, who has that ID.")
            elif not is_alike:
                result.notes.append(f"{person.label} has the ID of {trainee.label}, but counts as another person.")
        people = [person for person in people if person not in found]


def _match_names(directory: Directory, people: list[Person], found: dict[Person, Trainee], notes: list[str]) -> None:
    """An ID is never put to somebody's records on a guess."""
    for find in (directory.exactly, directory.loosely):
        taken = set(found.values())
        free = {one: list(islice((t for t in find(*one) if t not in taken), 2)) for one in people if one not in found}
        claims = Counter(trainee for one, trainees in free.items() if one.student_id for trainee in trainees)
        for person, trainees in free.items():
            if not person.class_name and not person.student_id and find == directory.loosely:
                trainee = _first(find(*person))
            else:
                trainee = _first(trainees, taken)
            if trainee is None:
                continue
            is_in_doubt = bool(person.student_id) and (claims[trainee] > 1 or len(trainees) > 1)
            if is_in_doubt and any(one.uid in directory.with_entries for one in trainees):
                notes.append(
                    f"{person.label} may be {trainee.label}, who has records but no ID, and is added as another "
                    "person. If they are one, type that ID under Rename on the Class screen."
                )
            else:
                found[person] = trainee
                taken.add(trainee)


def _plan_new(person: Person, namesake: Trainee | None, result: Enrollment) -> None:
    result.new.append(person)
    match = result.by_id.get(person)
    result.outcomes[person] = f"New; has the ID of {match.trainee.label}" if match else "New"
    if namesake and not match and not (person.student_id and namesake.student_id):
        result.notes.append(f"{person.label} is counted as a different person from {namesake.label}. {_COMBINE}")
    elif namesake and not match:
        result.outcomes[person] = f"New; not {namesake.label}"


def _plan_known(person: Person, trainee: Trainee, in_use: set[tuple[str, str, str]], result: Enrollment) -> None:
    result.known.append(trainee)
    match = result.by_id.get(person)
    words = [f"Already here, as {trainee.label}" if match and match.is_same else "Already here"]
    after = Trainee(*trainee[:2], trainee.class_name or person.class_name, trainee.student_id or person.student_id)
    if after.identity not in in_use:
        in_use.add(after.identity)
        if not trainee.class_name and after.class_name:
            result.placed.append((trainee, after.class_name))
            words.append("joins this class")
        if not trainee.student_id and after.student_id:
            result.identified.append((trainee, after.student_id))
            words.append("gains this ID")
    result.outcomes[person] = "; ".join(words)


def enroll(
    db: sqlite3.Connection, people: Sequence[Person], apart: Collection[Person] = (), together: Collection[Person] = ()
) -> Enrollment:
    directory = Directory(db)
    result = plan(directory, people, apart, together)
    spellings = {fold(name): name for name in roster.classes(directory.trainees)}

    def spelled(class_name: str) -> str:
        return spellings.setdefault(fold(class_name), class_name)

    placed, identified = dict(result.placed), dict(result.identified)
    for one in placed | identified:
        class_name = spelled(placed[one]) if one in placed else one.class_name
        roster.rewrite(db, one, Trainee(one.uid, one.name, class_name, identified.get(one, one.student_id)))
    for person, (trainee, is_same) in result.by_id.items():
        if is_same:  # so that the list is not asked about again
            roster.remember_name(db, trainee.uid, person.name, person.class_name)
    for name, class_name, student_id in result.new:
        roster.insert(db, Trainee(roster.new_uid(), name, spelled(class_name), student_id))
    return result
