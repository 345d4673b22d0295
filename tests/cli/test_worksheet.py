import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

from dealerpad.cli.main import main
from dealerpad.engine.games import GAMES


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.mark.parametrize("game", GAMES)
def test_exercises_come_first_and_the_key_has_its_own_pages(game, qapp, tmp_path):
    assert main(["worksheet", game, "--rounds", "13", "--seed", "7", "-o", str(tmp_path / "sheet.pdf")]) == 0
    text = pages(tmp_path / "sheet.pdf")
    (key,) = [number for number, page in enumerate(text) if "Answer key" in page]
    exercises = " ".join(text[:key])
    assert text[key].startswith("Answer key")
    assert all(f"{number}. " in exercises for number in range(1, 14)) and "14. " not in exercises
    assert " wins $" in " ".join(text[key:]) and " wins $" not in exercises


def test_the_paytables_get_a_page_before_the_key_and_paper_has_no_tray(qapp, tmp_path):
    main(
        ["worksheet", "players-edge-21", "--rounds", "40", "--seed", "1", "--paytables", "-o", str(tmp_path / "s.pdf")]
    )
    text = pages(tmp_path / "s.pdf")
    (key,) = [number for number, page in enumerate(text) if "Answer key" in page]
    assert "2 Suited Matches 18 to 1" in text[key - 1] and "Settle" not in text[key - 1]
    assert "rescues" in " ".join(text) and "tray" not in " ".join(text)


def test_a_seed_gives_the_same_sheet_in_any_process_with_no_display(tmp_path):
    bare = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}
    for hashing in "12":
        command = "import sys; from dealerpad.cli.main import main; sys.exit(main())"
        arguments = ["worksheet", "lucky-ladies", "--rounds", "24", "--seed", "3", "-o", tmp_path / f"{hashing}.pdf"]
        subprocess.run([sys.executable, "-c", command, *arguments], env=bare | {"PYTHONHASHSEED": hashing}, check=True)
    assert pages(tmp_path / "1.pdf") == pages(tmp_path / "2.pdf")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["ride-free-wa", "--rounds", "0", "-o", "sheet.pdf"], "--rounds must be from 1"),
        (["ride-free-wa", "-o", "sheet.png"], "must end in .pdf"),
        (["ride-fee-wa", "-o", "sheet.pdf"], "ride-free-wa"),
    ],
)
def test_bad_arguments_get_a_message_and_no_file(arguments, words, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["worksheet", *arguments]) == 2
    assert words in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
