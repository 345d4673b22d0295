import csv
from datetime import datetime

from dealerpad.cli.main import main
from tests.floor.disputes import shift
from tests.floor.disputes.shift import filed


def test_the_log_is_printed_or_saved_for_a_period(library, tmp_path, capsys):
    filed(library, shift.RIGHT, time="2001-01-01 10:00", dealer="Old")
    filed(library, shift.SHORT, time=f"{datetime.now():%Y-%m-%d %H:%M}", dealer="New")
    filed(library, shift.SHORT, time="late", dealer="Undated")
    assert main(["disputes"]) == 0
    assert [row["Dealer"] for row in csv.DictReader(capsys.readouterr().out.splitlines())] == ["Old", "New", "Undated"]
    assert main(["disputes", "--period", "8-hours", "-o", str(tmp_path / "log.csv")]) == 0
    rows = csv.DictReader((tmp_path / "log.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [(row["Dealer"], row["Owed ($)"]) for row in rows] == [("New", "7.50"), ("Undated", "7.50")]
    assert "1 dispute whose time cannot be read" in capsys.readouterr().err


def test_counts_are_printed_or_saved(library, tmp_path, capsys):
    for text in (shift.SHORT, shift.SHORT, shift.RIGHT):
        filed(library, text, dealer="Sample")
    assert main(["disputes", "--counts"]) == 0
    assert "Sample: 3 disputes, 2 with an error\n      2  Blackjack at the wrong odds\n" in capsys.readouterr().out
    assert main(["disputes", "--counts", "-o", str(tmp_path / "counts.csv")]) == 0
    assert list(csv.reader((tmp_path / "counts.csv").read_text(encoding="utf-8-sig").splitlines()))[1:] == [
        ["Sample", "Blackjack at the wrong odds", "Likely payout mistakes", "2"],
        ["Sample", "Dealer was right", "Not counted as errors", "1"],
    ]


def test_a_broken_file_is_named_and_a_dispute_is_never_overwritten(library, capsys):
    path = filed(library, shift.SHORT)
    path.with_name("broken.yaml").write_text("table: nowhere\n", encoding="utf-8")
    assert main(["disputes"]) == 2
    printed = capsys.readouterr()
    assert "37.50" in printed.out and "broken.yaml" in printed.err
    assert main(["disputes", "-o", str(path)]) == 2 and "must end in .csv" in capsys.readouterr().err
