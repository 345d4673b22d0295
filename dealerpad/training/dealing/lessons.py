"""Each game's course: set rounds that bring in one thing at a time. They are written in assets/lessons."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import Game
from dealerpad.engine.money import ZERO
from dealerpad.engine.moves import Move
from dealerpad.files.documents import naming
from dealerpad.files.fields import Section
from dealerpad.files.hand_notation import read_card
from dealerpad.files.library import Library, built_in_table
from dealerpad.files.names import Names, keys
from dealerpad.files.notation import read_count, read_money, read_wager, read_yes_or_no
from dealerpad.files.rounds import read_round
from dealerpad.files.tables import table_from
from dealerpad.training.dealing.deals import BadRequest, BadSetting, BadWager, Deal, FaceUpCard, Incident
from dealerpad.training.dealing.syllabus import Topic, syllabus

_SLIP = keys("a key of a player's slip", "seat", "bets", "turn", "move", "free", "cards")
_read_move = Names("a move", {move.value: move for move in Move})


class Lesson(NamedTuple):
    title: str
    text: str
    deal: Deal


def course(game: Game, library: Library) -> tuple[Lesson, ...]:
    file_name, root, topics = syllabus(game)
    with naming(file_name):
        lessons = tuple(_lesson(topic, library) for topic in topics)
        root.check()
    return lessons


def _lesson(topic: Topic, library: Library) -> Lesson:
    section = topic.section
    table = built_in_table(topic.table) if isinstance(topic.table, str) else table_from(topic.table, library)
    if table is None:
        raise DealerPadError(f"The table of the lesson {topic.title} cannot be read.")
    round = read_round(f"table: {table.game.key}\n{section.read('round', str)}", library)
    new_shoe = section.read("new-shoe", read_yes_or_no, False)
    return Lesson(topic.title, topic.text, Deal(replace(round, table=table), tuple(_incidents(section)), new_shoe))


def _incidents(lesson: Section) -> Iterator[Incident]:
    if card := lesson.read("face-up-card", read_card):
        yield FaceUpCard(card)
    if slip := lesson.section_of("bad-wager", _SLIP):
        bets = {wager: field.read(read_money) or ZERO for wager, field in slip.entries_of("bets", read_wager).items()}
        yield BadWager(slip.read("seat", read_count, 1), bets)
    if slip := lesson.section_of("asks", _SLIP):
        seat, turn = slip.read("seat", read_count, 1), slip.read("turn", read_count, 1)
        yield BadRequest(seat, turn, slip.read("move", _read_move, Move.HIT), slip.read("free", read_yes_or_no, False))
    if slip := lesson.section_of("sets", _SLIP):
        yield BadSetting(slip.read("seat", read_count, 1), slip.read("cards", read_count, 0))
