"""Holds the amounts and tables in docs/formats.md against the code."""

import json
import re
from pathlib import Path

import pytest

import dealerpad
from dealerpad.cli.main import main
from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import LARGEST_AMOUNT
from dealerpad.files import disputes, exam_results, exams, hand_notation, limits, notation
from dealerpad.files.house_paytables import read_paytable, write_paytable
from dealerpad.files.tables import read_table, write_table
from dealerpad.floor.tables import unsaved_drafts
from dealerpad.records.schema import MIGRATIONS
from tests.docs.pages import PAGES, blocks, files_of, lay_out_files

NAME = "docs/formats.md"
PAGE, FILES = PAGES[NAME], files_of(NAME)


def row(first_cell):
    """What the page's table sets in backquotes, cell by cell."""
    cells = re.search(rf"^\| {re.escape(first_cell)} \|(.*)\|$", PAGE, re.MULTILINE)[1].split("|")
    return [re.findall("`(.*?)`", cell) for cell in cells]


@pytest.fixture(autouse=True)
def examples(home, monkeypatch):
    monkeypatch.chdir(home)
    lay_out_files(NAME)


@pytest.mark.parametrize(
    ("name", "net"), [("round.yaml", "150.00"), ("shift.yaml", "20.00"), ("ladies.yaml", "110.00")]
)
def test_the_rounds_settle(name, net, capsys):
    assert main(["settle", name, "--json"]) == 0
    result = json.loads(capsys.readouterr().out.splitlines()[0])
    assert (result["seats"][0]["net"], result["warnings"]) == (net, [])


def test_the_table_and_the_paytable_are_spelled_as_they_are_saved():
    assert FILES["pit-2.yaml"].split("\n", 1)[1] == write_table(read_table(Path("pit-2.yaml")))
    name = "paytables/our-ladies.yaml"
    assert FILES[name].split("\n", 1)[1] == write_paytable(read_paytable(Path(name)))


def test_the_result_is_what_the_command_prints(capsys):
    main(["settle", "shift.yaml", "--json"])
    result = json.loads(capsys.readouterr().out.splitlines()[1])
    for line in result["seats"][0]["wagers"]:
        del line["reason"], line["source"]
    assert result == json.loads(blocks(NAME, "json")[0])


def test_every_public_name_exists_and_is_described():
    for name in set(dealerpad.__all__) - {"__version__"}:
        assert getattr(dealerpad, name).__name__ == name
        assert f"`{name}" in PAGE
    assert not hasattr(dealerpad, "no_such_name")


@pytest.mark.parametrize(
    ("what", "read"),
    [
        ("a card", hand_notation.read_card),
        ("cards", hand_notation.read_cards),
        ("money", notation.read_money),
        ("a pay", notation.read_pay),
        ("a wager", notation.read_wager),
        ("an option", notation.read_yes_or_no),
    ],
)
def test_the_forms_are_taken_or_refused_as_listed(what, read):
    taken, refused = row(what)
    assert all(read(form) is not None for form in taken)
    for form in refused:
        with pytest.raises(UnreadableError):
            read(form)


def test_each_games_wagers_are_listed():
    for game in GAMES.values():
        base = [] if game.is_poker else ["main", "insurance"]
        assert row(f"`{game.key}`") == [[*base, *game.wagers, *["jackpot-1", "jackpot-2"] * bool(game.jackpots)]]


def test_the_limits_are_the_codes():
    stated = re.findall(r"\| ([\d,]+) \|", PAGE.split("## Limits")[1].split("##")[0])
    actual = [LARGEST_AMOUNT, *(value for name, value in vars(limits).items() if name.isupper())]
    assert sorted(int(figure.replace(",", "")) for figure in stated) == sorted(actual)


def test_the_versions_are_the_codes():
    drafts = f"`{unsaved_drafts.TABLE_FILE}`, `{unsaved_drafts.PAYTABLE_FILE}`"
    for files, module in {
        "`disputes/`": disputes,
        "`exams/`": exams,
        "`exam-results/`": exam_results,
        drafts: unsaved_drafts,
    }.items():
        assert row(files)[-1] == [f"format: {module.FORMAT}"]
    assert f"| `user_version` {len(MIGRATIONS)} |" in PAGE
