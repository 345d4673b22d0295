import io
import json
import os
import signal
import subprocess
import sys

import pytest

from dealerpad.cli.main import main
from dealerpad.version import __version__

ROUND = """\
table: ride-free-wa
dealer: 6h Th 6d
seats:
  - {seat: 1, bets: {main: 25, hedge-22: 5}, cards: Th 9s}
"""
COMMAND = [sys.executable, "-m", "dealerpad"]


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "rounds.yaml").write_text(text, encoding="utf-8")
        return str(tmp_path / "rounds.yaml")

    return write


def test_the_json_has_the_promised_keys_and_spellings(file, capsys):
    assert main(["settle", file(ROUND), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    (seat,) = result["seats"]
    promised = {
        "wager": "hedge-22",
        "hand": None,
        "outcome": "win",
        "stake": "5.00",
        "net": "100.00",
        "rulings": [],
        "paytable": "PT-FLT-SB1-01",
        "event": "Dealer 22 (Same Color)",
        "source": "Ride Free, Washington, Appendix A",
    }
    assert {key: seat["wagers"][1][key] for key in promised} == promised
    assert (seat["seat"], seat["net"], result["warnings"]) == (1, "100.00", [])
    assert result["meters"]["jackpot-1"] == "25000.00"


def test_a_bad_round_stops_no_other(file, capsys):
    text = "---\n".join([ROUND, ROUND.replace("9s}", "9s"), ROUND.replace("6d", "Ad 2c"), ROUND.replace(" Th 6d", "")])
    assert main(["settle", file(text), "--json"]) == 2
    good, broken, impossible, unfinished = map(json.loads, capsys.readouterr().out.splitlines())
    assert (good["seats"][0]["net"], unfinished["seats"][0]["net"]) == ("100.00", None)
    assert broken["error"].startswith("Round 2, line 9: ")
    assert impossible["error"].startswith("Round 3, line 12: The dealer drew")


def test_people_get_the_pay_the_reason_and_the_source(file, capsys):
    assert main(["settle", file(ROUND.replace("25", "500") + "---\ntable: lucky-ladys")]) == 2
    out, err = capsys.readouterr()
    assert "Hedge 22 $5 Pay $100 +$100 PT-FLT-SB1-01" in " ".join(out.split())
    assert all(part in out for part in ("20 to 1", "Source: Ride Free, Washington, Appendix A", "Warning: Seat 1"))
    assert err.startswith("Round 2, line 6: Table:")
    assert 'Did you mean "lucky-ladies"?' in err


def test_a_house_paytable_is_marked_in_both_forms(file, capsys):
    ours = "{id: Ours, based-on: PT-FLT-SB1-01, rows: {Dealer 22 (Same Color): 21 to 1}}"
    path = file(ROUND.replace("ride-free-wa", f"{{game: ride-free-wa, paytables: {{hedge-22: {ours}}}}}"))
    for flags in ([], ["--json"]):
        main(["settle", path, *flags])
        out = capsys.readouterr().out
        assert "$105" in out
        assert "house paytable, not from the approved rules" in out


@pytest.mark.parametrize(
    ("name", "cause"), [("missing.yaml", "could not be read"), ("", "holds no round"), ("*.yaml", "No file matches")]
)
def test_a_file_that_cannot_be_read_gets_a_message(name, cause, tmp_path, capsys):
    assert main(["settle", str(tmp_path / name), "--json"]) == 2
    out, err = capsys.readouterr()
    assert cause in err
    assert cause in json.loads(out)["error"]


def test_a_misspelled_command_gets_the_nearest(capsys):
    assert main(["setle"]) == 2
    assert 'Did you mean "settle"?' in capsys.readouterr().err


@pytest.mark.parametrize(("flag", "words"), [("--version", f"DealerPad {__version__}"), ("--help", "worksheet")])
def test_version_and_help(flag, words, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([flag])
    assert words in capsys.readouterr().out


@pytest.mark.parametrize("code_page", ["cp1252", "cp437", "ascii"])
def test_suits_become_letters_in_a_code_page_without_them(code_page, file, monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), code_page))
    assert main(["settle", file(ROUND)]) == 0
    assert b"Dealer: 6h 10h 6d" in sys.stdout.buffer.getvalue()


def test_it_runs_with_no_console_at_all(file, monkeypatch):
    for name in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, name, None)
    assert (main(["settle", file(ROUND)]), main(["settle", "-"])) == (0, 2)
    sys.stdout.close()
    sys.stderr.close()


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_on_a_terminal_only(terminal, file, monkeypatch, capsys):
    monkeypatch.setattr("dealerpad.cli.round_count._FIRST_AFTER", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    main(["settle", file(ROUND), "--json"])
    assert ("settled" in capsys.readouterr().err) == terminal


def test_settling_imports_neither_qt_nor_what_only_mistakes_need(file):
    script = "import sys; from dealerpad.cli.main import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    done = subprocess.run([sys.executable, "-c", script, "settle", file(ROUND)], capture_output=True, check=True)
    assert not {b"PySide6", b"platformdirs", b"difflib", b"logging", b"sqlite3"} & set(done.stderr.split())


@pytest.mark.skipif(os.name == "nt", reason="signals and pipes end differently on Windows")
@pytest.mark.parametrize("interrupt", [True, False], ids=["ctrl-c", "closed pipe"])
def test_rounds_stream_and_stopping_early_gives_no_traceback(interrupt):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    # A test run that was started in the background ignores Ctrl-C, and so would its children.
    hear = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen([*COMMAND, "settle", "-", "--json"], bufsize=0, preexec_fn=hear, **pipes) as process:
        process.stdin.write(f"{ROUND}---\n{ROUND}".encode())
        assert json.loads(process.stdout.readline())["seats"][0]["net"] == "100.00"
        if interrupt:
            process.send_signal(signal.SIGINT)
        else:
            process.stdout.close()
            process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 130 if interrupt else 141)


@pytest.fixture
def shift(tmp_path, monkeypatch):
    """Two rounds, the table that one of them names, and a file that is neither."""
    monkeypatch.chdir(tmp_path)
    (folder := tmp_path / "shift [1]").mkdir()
    table = "game: ride-free-wa\npaytables: {hedge-22: PT-FLT-SB1-01}"
    texts = {"R10.YAML": ROUND, "r2.yaml": ROUND.replace("ride-free-wa", "ours.yml"), "ours.yml": table, "a.txt": ""}
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder.relative_to(tmp_path)


@pytest.mark.parametrize("names", [[""], ["r?.yaml", "R1*"], ["r2.yaml", "R10.YAML"]])
def test_a_folder_wildcards_and_several_files_name_each_rounds_file(shift, capsys, names):
    assert main(["settle", *(str(shift / name) for name in names), "--json"]) == 0
    results = map(json.loads, capsys.readouterr().out.splitlines())
    expected = [(str(shift / name), "100.00") for name in ("r2.yaml", "R10.YAML")]
    assert [(result["file"], result["seats"][0]["net"]) for result in results] == expected


def test_a_bad_file_stops_no_other(shift, capsys):
    (shift / "bad.yaml").write_text("table: lucky-ladys", encoding="utf-8")
    assert main(["settle", "gone.yaml", str(shift / "a.txt"), str(shift)]) == 2
    out, err = capsys.readouterr()
    assert out.startswith(f"{shift / 'r2.yaml'}, Round 1: ")
    starts = (
        "gone.yaml could not",
        f"{shift / 'a.txt'}: There is no",
        "Left out: ",
        f"{shift / 'bad.yaml'}, Round 1, line 1",
    )
    assert all(line.startswith(start) for line, start in zip(err.splitlines(), starts, strict=True))
