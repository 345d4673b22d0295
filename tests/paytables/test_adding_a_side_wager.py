"""Adds made-up side wagers to a copy of the product as a developer would: one definition and one paytable each."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from dealerpad.engine.games import GAMES
from dealerpad.engine.wagers import SIDE_WAGERS
from dealerpad.files.folders import shipped

ROOT = Path(__file__).parents[2]

DEFINITIONS = """
    LITTLE_REDS = Definition(
        "little-reds",
        by_rows(
            Needs.UP_CARD,
            {
                "Three Reds": lambda cards: all(card.is_red for card in cards),
                "Two Reds in Hand": lambda cards: cards[0].is_red and cards[1].is_red,
            },
        ),
        games=("lucky-ladies",),
    )
    LOW_HOLE = Definition(
        "low-hole",
        by_rows(Needs.HOLE_CARD, {"Five in the Hole": lambda cards: [card.rank for card in cards[3:]] == [5]}),
        games=("lucky-ladies",),
        only_with="little-reds",
    )
    LONG_DRAW = Definition(
        "long-draw",
        by_rows(
            Needs.DEALER_HAND,
            {
                "Five Cards or More": lambda cards: len(cards) >= 5,
                "Two Pictures": lambda cards: [card.points for card in cards] == [10, 10],
            },
            Alike.VALUES,
        ),
        games=("players-edge-21",),
    )
    TWO_TONE = Definition(
        "two-tone",
        by_rows(
            Needs.SEVEN_CARDS,
            {"Two Suits or Fewer": lambda cards: len({card.suit for card in cards}) <= 2},
            Alike.SUITS_AND_RUNS,
        ),
        games=("daredevil-poker",),
    )
"""
PAYTABLE = """
paytables:
  - id: {name}-01
    title: {title}
    games:
      {game}: {{source: Appendix Z, decks: [{decks}]}}
    rows: {{{rows}}}
"""
PAYTABLES = (
    ("little-reds", "lucky-ladies", 6, "Three Reds: 4 to 1, Two Reds in Hand: 3 to 2"),
    ("low-hole", "lucky-ladies", 6, "Five in the Hole: 11 to 1"),
    ("long-draw", "players-edge-21", 6, "Five Cards or More: 8 to 1, Two Pictures: 5 to 1"),
    ("two-tone", "daredevil-poker", 1, "Two Suits or Fewer: 30 to 1"),
)


def test_a_side_wager_is_one_definition_and_one_paytable(tmp_path):
    for folder in ("dealerpad", "paytables", "assets"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    wagers, sensor = tmp_path / "dealerpad" / "engine" / "wagers.py", "    JACKPOT_1 = "
    wagers.write_text(wagers.read_text(encoding="utf-8").replace(sensor, DEFINITIONS + sensor), encoding="utf-8")
    for name, game, decks, rows in PAYTABLES:
        text = PAYTABLE.format(name=name, title=name.replace("-", " ").title(), game=game, decks=decks, rows=rows)
        (tmp_path / "paytables" / f"{name}.yaml").write_text(text, encoding="utf-8")

    shutil.copy(Path(__file__).with_name("made_up_wagers.py"), tmp_path)
    command = [sys.executable, "-m", "pytest", "-q", f"--basetemp={tmp_path / 'temp'}", "made_up_wagers.py"]
    copy = os.environ | {"PYTHONPATH": str(tmp_path), "PYTEST_QT_API": "pyside6", "PYTHONUTF8": "1"}
    checks = subprocess.run(command, cwd=tmp_path, env=copy, capture_output=True, encoding="utf-8")
    assert checks.returncode == 0, checks.stdout + checks.stderr


@pytest.mark.parametrize("wager", sorted(SIDE_WAGERS))
def test_a_definition_and_its_paytables_name_the_same_games(wager):
    entries = yaml.safe_load((shipped("paytables") / f"{wager.kind}.yaml").read_text(encoding="utf-8"))["paytables"]
    assert {game for entry in entries for game in entry["games"]} == set(wager.definition.games) <= set(GAMES)
