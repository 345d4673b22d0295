"""Runs every example in the README and the manual, but for the commands that install, build or test."""

import codecs
import doctest
import re
import shlex
from pathlib import Path
from textwrap import dedent

import pytest

import dealerpad
from dealerpad.cli.main import main
from dealerpad.files.disputes import read_dispute
from dealerpad.files.exams import read_exam
from dealerpad.files.house_paytables import read_paytable
from dealerpad.files.tables import read_table
from tests.docs.pages import FENCE, PAGES, blocks, lay_out_files

OUR_COMMAND = re.compile(r"(?:\S*/)?dealerpad(?: |$)")
FIRST_BYTES = {".pdf": b"%PDF", ".png": b"\x89PNG", ".csv": codecs.BOM_UTF8}
# An example is read as the first of these whose key it has.
READERS = {
    "questions": read_exam,
    "dispute": read_dispute,
    "seats": lambda text: [written.settle() for written in dealerpad.read_rounds(text)],
    "based-on": read_paytable,
    "game": read_table,
}


def examples(*languages):
    found = [(page, number, text) for page in PAGES for number, text in enumerate(blocks(page, *languages), 1)]
    return [pytest.param(page, dedent(text), id=f"{page}-{number}") for page, number, text in found]


@pytest.fixture(autouse=True)
def in_the_data_folder(home, monkeypatch):
    monkeypatch.chdir(home)


@pytest.fixture
def run(capsys, monkeypatch, qapp):
    """Gives a command line's status and all that it printed. `open` stops short of showing the window."""
    monkeypatch.setattr("dealerpad.ui.shell.app.run", lambda *_: print("The window") or 0)
    monkeypatch.setattr("dealerpad.cli.open._load_qt", lambda: None)

    def run(line):
        command, _, target = line.partition(" > ")
        try:
            status = main(shlex.split(command, comments=True)[1:])
        except SystemExit as stop:  # --help and --version
            status = stop.code
        printed = capsys.readouterr()
        if target:
            Path(target).write_text(printed.out, encoding="utf-8")
        return status, printed.err + printed.out

    return run


def test_every_block_is_of_a_kind_that_is_checked_or_plain_text():
    kinds = {language for text in PAGES.values() for language, _ in FENCE.findall(text)}
    assert kinds <= {"yaml", "json", "csv", "console", "sh", "pycon", "python", "powershell", "bat", "text", ""}


@pytest.mark.parametrize(("page", "text"), examples("yaml"))
def test_a_file_is_read(page, text):
    lay_out_files(page)
    read = next(read for key, read in READERS.items() if re.search(f"^{key}:", text, re.MULTILINE))
    if text.startswith("# mistakes.yaml"):
        with pytest.raises(dealerpad.UnreadableError):
            read(text)
    else:
        assert read(text)


@pytest.mark.parametrize(("page", "text"), examples("console"))
def test_a_command_prints_what_is_shown(page, text, run):
    lay_out_files(page)
    for session in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
        line, shown = session.split("\n", 1)
        if OUR_COMMAND.match(line):
            status, printed = run(line)
            assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), printed
            assert status == (2 if "mistakes.yaml" in line else 0)


@pytest.mark.parametrize(
    ("page", "text"), [each for each in examples("sh") if any(map(OUR_COMMAND.match, each.values[1].splitlines()))]
)
def test_a_command_succeeds(page, text, run):
    lay_out_files(page)
    for line in filter(OUR_COMMAND.match, text.splitlines()):
        status, printed = run(line)
        assert (status, bool(printed)) == (0, True), printed
        if output := re.search(r" -o (\S+)", line):
            written = Path(output[1])
            assert written.read_bytes().startswith(FIRST_BYTES[written.suffix])


@pytest.mark.parametrize(("page", "text"), examples("pycon", "python"))
def test_python_runs(page, text):
    lay_out_files(page)
    if text.startswith(">>>"):
        failed, attempted = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page, None, 0))
        assert attempted
        assert not failed
    else:
        exec(text, {})
