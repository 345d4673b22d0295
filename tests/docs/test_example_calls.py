"""Each call that the manual or the calculator's welcome gives as an example is answered as it says."""

import re

import pytest

from dealerpad import ask
from dealerpad.engine.games import GAMES
from dealerpad.floor.example_calls import example_calls
from tests.docs.pages import PAGES

KEYS = {game.title: key for key, game in GAMES.items()}


def test_the_supervisors_examples():
    rows = re.findall(r"^\| ([^|]+) \| `([^`]+)` \| (Pay [^|]+) \|$", PAGES["docs/supervisor.md"], re.MULTILINE)
    assert len(rows) == len(GAMES)
    for game, call, verdict in rows:
        assert [answer.verdict for answer in ask(KEYS[game], call).answers] == [verdict]


def test_the_examples_of_what_is_asked():
    rows = re.findall(r"^\| `([^`]+)` \| ([^|]+) \| ?([^|]*) \|$", PAGES["docs/calls.md"], re.MULTILINE)
    assert len(rows) > 3
    for call, verdict, question in rows:
        (answer,) = ask("lucky-ladies", call).answers
        assert (answer.verdict, answer.needs or "") == (verdict, question)


@pytest.mark.parametrize("game", GAMES)
def test_the_welcomes_examples_get_amounts(game):
    for call in example_calls(GAMES[game]):
        assert all(answer.net is not None or answer.possible for answer in ask(game, call).answers)
