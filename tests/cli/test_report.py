import os
import subprocess
import sys

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage

from dealerpad.cli.main import main

ROUND = """\
table:
  name: Ride Free (Washington)
  game: ride-free-wa
  jackpots: [{paytable: PT-BJS-213-07, meter: 25000, seed: 10000, suit: spades}]
dealer: As 8d
seats:
  - {seat: 2, bets: {main: 25, jackpot-1: 1}, cards: As As, split: [As 9c, As 5d]}
"""
DISPUTE = ROUND + "dispute: {format: 1, wagers: [{seat: 2, wager: main, paid: 20}], notes: %s}\n"


@pytest.fixture
def report(qapp, tmp_path):
    def run(text, name="out.pdf", *flags):
        (tmp_path / "round.yaml").write_text(text, encoding="utf-8")
        return main(["report", str(tmp_path / "round.yaml"), "-o", str(tmp_path / name), *flags]), tmp_path / name

    return run


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize(("paper", "size"), [("letter", (612, 792)), ("A4", (595, 842))])
def test_a_dispute_fits_one_page_with_all_its_parts(report, paper, size):
    status, path = report(DISPUTE % "Short note", "out.pdf", "--paper", paper)
    (page,) = PdfReader(path).pages
    assert status == 0 and (round(page.mediabox.width), round(page.mediabox.height)) == size
    for words in (
        "Dispute report: Ride Free (Washington)",
        "The player is owed $5",
        "Paid $20",
        "Pay $25,000",
        "PT-BJS-213-07",
        "$25,000 before, $10,000 after",
        "W-2G",
        "Short note",
        "Supervisor Dealer Player",
    ):
        assert words in text_of(path)


def test_a_table_that_is_only_named_gives_no_meter(report):
    text = text_of(report("table: ride-free-wa\n" + ROUND[ROUND.index("dealer:") :])[1])
    assert "100% of the meter" in text and "25,000" not in text and "before," not in text


def test_an_option_that_is_off_is_on_the_report(report):
    _, path = report("{table: players-edge-21, dealer: 7c, seats: [{bets: {main: 25}, cards: 7h 7h 7h}]}")
    assert "Seat 1: The Super Bonus is" in text_of(path) and "this seat would get $5,000 more." in text_of(path)


def test_long_notes_run_on_and_lose_nothing(report):
    _, path = report(DISPUTE % ("word " * 3000 + "last"))
    assert len(PdfReader(path).pages) > 1 and text_of(path).count("word") == 3000 and "last" in text_of(path)


def test_a_png_is_the_felt_alone(report):
    status, path = report(ROUND, "felt.PNG")
    assert status == 0 and QImage(str(path)).width() == 1920


def test_a_png_has_the_same_print_whoever_plays(report):
    def right_hand_seats(seat):
        round = f"{{table: ride-free-wa, dealer: 9h Th, seats: [{{{seat}}}]}}"
        picture = QImage(str(report(round, "felt.png")[1]))
        return picture.copy(picture.width() // 2, 0, picture.width() // 2, picture.height() // 2)

    stands = right_hand_seats("seat: 1, bets: {main: 10}, cards: Ks Qs")
    splits = right_hand_seats("seat: 2, bets: {main: 25, top-3: 5}, cards: 8s 8d, split: [8s Kc, 8d Ah]")
    assert not stands.isNull() and stands == splits


@pytest.mark.parametrize(
    ("text", "name", "words"),
    [
        (ROUND, "out.txt", "must end in .pdf"),
        (ROUND.replace("As 8d", "As 8d 2c"), "out.pdf", "dealer-overdrew"),
        (f"{ROUND}---\n{ROUND}", "out.pdf", "more than one round"),
        ("", "out.pdf", "no round"),
    ],
)
def test_what_cannot_be_reported_is_refused(report, capsys, text, name, words):
    status, path = report(text, name)
    assert status == 2 and words in capsys.readouterr().err and not path.exists()


def test_a_plain_round_is_reported_with_no_display(tmp_path):
    (tmp_path / "round.yaml").write_text(ROUND, encoding="utf-8")
    bare = {key: value for key, value in os.environ.items() if "DISPLAY" not in key and key != "QT_QPA_PLATFORM"}
    command = [sys.executable, "-m", "dealerpad", "report", "round.yaml", "-o", "out.pdf"]
    subprocess.run(command, cwd=tmp_path, env=bare, check=True, capture_output=True)
    assert "Round report" in text_of(tmp_path / "out.pdf")
