from types import SimpleNamespace

import pytest

from dealerpad.files.rounds import read_round
from tests.ui.screens.trainer.dealers import Dealer


@pytest.fixture
def sit(window, context):
    """Opens the trainer at a table, with these settings, on a mode, a round or a skill."""

    def sit(payload=None, table="ride-free-wa", **settings):
        context.choose_table(table)
        for name, value in {"seed": "3", **settings}.items():
            context.memory.remember(f"trainer.{name}", value)
        return Dealer(window.go("trainer", payload))

    return sit


@pytest.fixture
def answers(context, monkeypatch):
    """Each answer, as the real recorder is given it."""
    given, record = [], context.recorder.record
    monkeypatch.setattr(context.recorder, "record", lambda answer: (given.append(answer), record(answer)))
    return given


@pytest.fixture
def round_of(library):
    def round_of(dealer, *seats, table="ride-free-wa"):
        lines = "".join(f"\n  - {{{seat}}}" for seat in seats)
        return read_round(f"table: {table}\ndealer: {dealer}\nseats:{lines}", library)

    return round_of


@pytest.fixture
def clock(monkeypatch):
    """The time in milliseconds, which passes only when a test says so."""
    clock = SimpleNamespace(now=0)
    monkeypatch.setattr("dealerpad.training.stopwatch.now", lambda: clock.now)
    return clock


@pytest.fixture(autouse=True)
def same_audition(monkeypatch):
    """An audition takes no seed from the trainee."""
    monkeypatch.setattr("dealerpad.training.trainer.stints.randrange", lambda *_: 5)
