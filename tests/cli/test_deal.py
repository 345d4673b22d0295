"""`dealerpad deal`."""

import os
import subprocess
import sys

import pytest

from dealerpad.cli.main import main
from dealerpad.engine.games import GAMES
from dealerpad.files.rounds import read_rounds


@pytest.mark.parametrize("game", GAMES)
def test_it_prints_finished_rounds_with_their_table_in_place(game, capsys):
    assert main(["deal", game, "--rounds", "12", "--seed", "5"]) == 0
    printed = capsys.readouterr().out
    assert printed.count(f"  game: {game}\n") == 12
    assert [each.settle().is_finished for each in read_rounds(printed)] == [True] * 12


def test_a_table_file_and_a_number_of_players(tmp_path, capsys):
    path = tmp_path / "house.yaml"
    path.write_text("game: lucky-ladies\ndecks: 2\n", encoding="utf-8")
    assert main(["deal", str(path), "--players", "7"]) == 0
    printed = capsys.readouterr().out
    (only,) = read_rounds(printed)
    assert (only.round.table.decks, len(only.round.seats)) == (2, 7)
    assert "--seed" in printed


def test_a_seed_prints_the_same_in_any_process():
    def printed(hash_seed):
        command = [sys.executable, "-c", "from dealerpad.cli.main import main; main()", "deal", "ride-free-wa"]
        environment = {**os.environ, "PYTHONHASHSEED": hash_seed}
        return subprocess.run([*command, "--rounds=30", "--seed=9"], env=environment, capture_output=True).stdout

    assert printed("1") == printed("2") != b""


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["ride-fre-wa"], "ride-free-wa"),
        (["lucky-ladies", "--rounds", "0"], "--rounds"),
        (["daredevil-poker", "--players", "7"], "1 to 6"),
    ],
)
def test_bad_arguments_name_their_cause(arguments, cause, capsys):
    assert main(["deal", *arguments]) == 2
    assert cause in capsys.readouterr().err
