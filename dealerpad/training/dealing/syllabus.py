"""Which lessons a game's course holds. It reads no round and no table, so listing a course is quick."""

from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.files.documents import naming, read_document
from dealerpad.files.fields import Field, Section
from dealerpad.files.folders import asset
from dealerpad.files.names import keys

_COURSE = keys("a key of a course", "tables", "lessons")
DEAL_KEYS = (
    *("new-shoe", "by-hand", "cut-card", "coming-on", "taken-over", "calls", "seed"),
    *("face-up-card", "bad-wager", "asks", "sets", "speaks", "before"),
)
_LESSON = keys("a key of a lesson", "title", "at", "text", "round", *DEAL_KEYS)


class Topic(NamedTuple):
    title: str
    text: str
    table: Field | str  # one of the course's own, or the key of a built-in one
    section: Section
    file_name: str
    root: Field  # holds the faults that reading the section finds


class LessonChoice(NamedTuple):
    """How another screen asks the trainer for one lesson."""

    game: str
    title: str


def syllabus(game: Game) -> tuple[Topic, ...]:
    return (*_topics(game, "daredevil.yaml" if game.is_poker else "blackjack.yaml"), *_topics(game, "chips.yaml"))


def _topics(game: Game, file_name: str) -> list[Topic]:
    path = asset("lessons") / file_name
    with naming(path.name):
        root = read_document(path, "course")
        document = root.section(_COURSE, ["lessons"])
        own_tables = document.entries_of("tables", str)
        topics = []
        for field in document.items_of("lessons"):
            section = field.section(_LESSON, ["title", "at", "text"])
            title, text = section.read("title", str, ""), section.read("text", str, "")
            tables = (own_tables.get(name, name) for each in section.items_of("at") if (name := each.read(str)))
            topics += [Topic(title, text, table, section, file_name, root) for table in tables if _is_of(game, table)]
        root.check()
    return topics


def _is_of(game: Game, table: Field | str) -> bool:
    """A built-in table's key starts with its game's."""
    key = table if isinstance(table, str) else table.entries(str)["game"].read(str)
    return (key or "").startswith(game.key)
