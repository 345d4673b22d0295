"""Adds a class list's people to the roster. A list that is imported again adds nobody twice."""

import sqlite3
from collections.abc import Sequence
from typing import NamedTuple

from dealerpad.records import roster
from dealerpad.records.names import fold
from dealerpad.records.roster import Directory, Trainee


class Person(NamedTuple):
    """One line of a class list."""

    name: str
    class_name: str = ""
    student_id: str = ""


class Enrollment(NamedTuple):
    new: list[Person]
    known: list[Trainee]
    placed: list[tuple[Trainee, str]]  # known trainees with no class, and the class that the list gives them
    notes: list[str]


def plan(directory: Directory, people: Sequence[Person]) -> Enrollment:
    result = Enrollment([], [], [], [])
    exact = {person: directory.exactly(*person[:2]) for person in people}
    taken = {trainee.uid for trainee in exact.values() if trainee}
    namesakes = {fold(trainee.name): trainee for trainee in directory.trainees}
    for person, trainee in exact.items():
        if trainee is None and (trainee := directory.loosely(*person[:2], taken if person.class_name else ())):
            taken.add(trainee.uid)
            if person.class_name and not directory.exactly(trainee.name, person.class_name):
                result.placed.append((trainee, person.class_name))
        if trainee:
            result.known.append(trainee)
            continue
        result.new.append(person)
        if other := namesakes.get(fold(person.name)):
            result.notes.append(
                f"{person.name} of {person.class_name} is counted as a different person from {other.label}. "
                "If they are one, edit either on the Class screen to match the other."
            )
    return result


def enroll(db: sqlite3.Connection, people: Sequence[Person]) -> Enrollment:
    directory = Directory(db)
    result = plan(directory, people)
    spellings = {fold(name): name for name in roster.classes(directory.trainees)}
    for trainee, class_name in result.placed:
        roster.rewrite(db, trainee, trainee._replace(class_name=spellings.setdefault(fold(class_name), class_name)))
    for name, class_name, _ in result.new:
        roster.insert(db, Trainee(roster.new_uid(), name, spellings.setdefault(fold(class_name), class_name)))
    return result
