"""`dealerpad deal`."""

import hashlib
import os
import subprocess
import sys

import pytest

from dealerpad.cli.main import main
from dealerpad.engine.games import GAMES
from dealerpad.files.rounds import read_rounds

# The SHA-256 of what release 1 printed. The manual promises the same rounds from a seed.
RELEASE_1 = {
    "ride-free-wa": "b5fbdb8e954b95e81d1c831eadb064d7fcc83d379b63391495756e9545fe7dff",
    "ride-free-nv": "a5f6665f5a721e1f84235673e339e92967e00230da9c04377ac586c3c4e347d3",
    "lucky-ladies": "76227e7b6d0aa3b05f586f02d962b7eca8ddd814d5e0a50b64fd8a0ec758d5fd",
    "players-edge-21": "bbfb70907c786214ad62f2b534e5f9c2b02c70ebe5ccd4177ecdb35bcdaeaf3c",
    "daredevil-poker": "540cf3be6813cad7015b88a1d994202d5f5d0481ab6f6f452498fb731c7897d7",
}


@pytest.mark.parametrize("game", GAMES)
def test_it_prints_finished_rounds_with_their_table_in_place(game, capsys):
    assert main(["deal", game, "--rounds", "12", "--seed", "5"]) == 0
    printed = capsys.readouterr().out
    assert printed.count(f"  game: {game}\n") == 12
    assert [each.settle().is_finished for each in read_rounds(printed)] == [True] * 12


@pytest.mark.parametrize("game", GAMES)
def test_a_seed_prints_what_it_did_in_release_1(game, capsys):
    assert main(["deal", game, "--rounds", "100", "--seed", "11"]) == 0
    assert hashlib.sha256(capsys.readouterr().out.encode()).hexdigest() == RELEASE_1[game]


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
