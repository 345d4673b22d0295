from datetime import UTC, datetime, timedelta

import pytest

from dealerpad.records import roster
from tests.training.exams.test_exams import SAMPLE
from tests.ui.screens.drills.trainee import click


@pytest.fixture
def clock(monkeypatch):
    """Both the stopwatch and the time of day."""
    now = [0]
    monkeypatch.setattr("dealerpad.training.stopwatch.now", lambda: now[0])
    noon = datetime(2026, 3, 9, 12, tzinfo=UTC)
    monkeypatch.setattr(
        "dealerpad.training.exams.interruptions.wall_clock", lambda: noon + timedelta(milliseconds=now[0])
    )
    return now


@pytest.fixture
def screen(window, context, dialogs, tmp_path, clock):
    """With the sample exam opened from a file, and a trainee named."""
    made = window.go("exams")
    (tmp_path / "sample.yaml").write_text(SAMPLE, encoding="utf-8")
    dialogs.answer(tmp_path / "sample.yaml")
    click(made.lobby.open)
    context.recorder.choose(context.recorder.write(roster.add, "Sample <b>Trainee"))
    return made
