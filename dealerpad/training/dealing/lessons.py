"""Each game's course: set rounds that bring in one thing at a time. They are written in assets/lessons."""

from dataclasses import replace
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import Game
from dealerpad.engine.rounds import Round, Seat
from dealerpad.files.documents import naming
from dealerpad.files.library import Library, built_in_table
from dealerpad.files.rounds import read_round
from dealerpad.files.tables import table_from
from dealerpad.training.dealing.deal_file import read_deal
from dealerpad.training.dealing.deals import Deal, Exchange, StackToRead
from dealerpad.training.dealing.syllabus import Topic, syllabus


class Lesson(NamedTuple):
    title: str
    text: str
    deal: Deal


def course(game: Game, library: Library) -> tuple[Lesson, ...]:
    lessons = []
    for topic in syllabus(game):
        with naming(topic.file_name):
            lessons.append(_lesson(topic, library))
            topic.root.check()
    return tuple(lessons)


def _lesson(topic: Topic, library: Library) -> Lesson:
    section = topic.section
    table = built_in_table(topic.table) if isinstance(topic.table, str) else table_from(topic.table, library)
    if table is None:
        raise DealerPadError(f"The table of the lesson {topic.title} cannot be read.")
    if written := section.read("round", str):
        deal = read_deal(section, replace(read_round(f"table: {table.game.key}\n{written}", library), table=table))
    else:
        deal = read_deal(section, Round(table))
        seats = {each.seat for each in deal.incidents if isinstance(each, Exchange | StackToRead)}
        deal = deal._replace(round=Round(table, seats=tuple(map(Seat, sorted(seats)))))
    return Lesson(topic.title, topic.text, deal)
