"""Each game's rule sheet, put together from the topics in assets/rules."""

from functools import cache
from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.wagers import KINDS
from dealerpad.files.documents import naming, read_document
from dealerpad.files.fields import Field
from dealerpad.files.folders import asset
from dealerpad.files.names import keys, tidy
from dealerpad.files.notation import read_game, read_ruling

# In the order that a sheet shows them: a game's own topics before those that it shares.
_FILES = ("ride-free", "lucky-ladies", "players-edge-21", "daredevil-poker", "side-wagers", "blackjack", "every-game")
_FLOOR = "floor"  # last: what no approved rules cover
_FILE = keys("a key of a rule sheet", "games", "topics")
_TOPIC = keys("a key of a topic", "title", "games", "kinds", "printed", "readings", "rulings", "state-rules")
_KINDS = keys("a kind of paytable", *KINDS)


class Topic(NamedTuple):
    title: str
    games: tuple[Game, ...]
    kinds: tuple[str, ...]  # of the paytables that it explains
    printed: str  # the approved rules, retold
    readings: tuple[str, ...]  # ours, where the rules are silent
    rulings: tuple[Ruling, ...]  # ours, where a house could decide the other way
    state_rules: tuple[str, ...] = ()  # retold, each with its section


def rule_sheet(game: Game) -> list[Topic]:
    return [*rules_of_play(game), *(topic for topic in _topics(_FLOOR) if game in topic.games)]


def rules_of_play(game: Game) -> list[Topic]:
    """The topics of a round in which nothing went wrong."""
    return [topic for name in _FILES for topic in _topics(name) if game in topic.games]


def topic_for(paytable: Paytable) -> Topic:
    """One with no words, where the rule sheets do not explain this kind."""
    found = (topic for topic in rule_sheet(paytable.game) if paytable.kind in topic.kinds)
    return next(found, Topic(paytable.title, (paytable.game,), (paytable.kind,), "", (), ()))


@cache
def _topics(name: str) -> list[Topic]:
    path = asset(f"rules/{name}.yaml")
    with naming(path):
        root = read_document(path, "rule sheet")
        sheet = root.section(_FILE, ["games", "topics"])
        topics = [_topic(field, sheet.read_each("games", read_game)) for field in sheet.items_of("topics")]
        root.check()
    return topics


def _topic(field: Field, games: tuple[Game, ...]) -> Topic:
    topic = field.section(_TOPIC, ["title"])
    return Topic(
        title=topic.read("title", tidy, ""),
        games=topic.read_each("games", read_game) or games,
        kinds=topic.read_each("kinds", _KINDS),
        printed=topic.read("printed", tidy, ""),
        readings=topic.read_each("readings", tidy),
        rulings=topic.read_each("rulings", read_ruling),
        state_rules=topic.read_each("state-rules", tidy),
    )
