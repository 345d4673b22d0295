from io import BytesIO

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

from dealerpad.ui.reports.output import Document, Paper, pdf_bytes, save_pdf
from dealerpad.ui.reports.page import Column
from dealerpad.ui.shared.print_buttons import PrintButtons

COLUMNS = [Column("Wager", 3), Column("Pays", right=True)]
NOTE = Document("Note", lambda page: page.paragraph("Seat 3"))


def texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def pages(write):
    return texts(pdf_bytes(Document("Sample", write)))


@pytest.mark.parametrize(("paper", "size"), [(Paper.LETTER, (612, 792)), (Paper.A4, (595, 842))])
def test_paper_sizes(qapp, paper, size):
    box = PdfReader(BytesIO(pdf_bytes(NOTE, paper))).pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


def test_typed_text_is_printed_as_typed(qapp):
    typed = "<b>José</b> &amp; $5"

    def write(page):
        page.title(typed, typed)
        page.heading(typed)
        page.facts([("Name", typed)])
        page.table(COLUMNS, [(typed, "")])
        page.signatures(typed, "Player")

    assert pages(write)[0].count(typed) == 6


def test_a_long_table_repeats_its_header_and_loses_no_row(qapp):
    printed = pages(lambda page: page.table(COLUMNS, [(f"row{n}.", "$5") for n in range(90)]))
    assert len(printed) == 3
    for number, text in enumerate(printed, 1):
        assert text.startswith("Wager Pays")
        assert text.endswith(f"Page {number} of 3")
    assert [word for word in " ".join(printed).split() if word.startswith("row")] == [f"row{n}." for n in range(90)]


@pytest.mark.parametrize(
    "put",
    [
        lambda page, text: page.paragraph(text),
        lambda page, text: page.facts([("Notes", text)]),
        lambda page, text: page.table(COLUMNS, [(text, "$5")]),
    ],
    ids=["paragraph", "fact", "cell"],
)
def test_text_longer_than_a_page_runs_on(qapp, put):
    printed = pages(lambda page: put(page, "word " * 1500 + "z" * 400))
    assert len(printed) > 1
    assert ("".join(printed).count("word"), "".join(printed).count("z")) == (1500, 400)


def test_a_block_is_painted_once_and_whole_and_no_page_is_blank(qapp):
    tops = []

    def write(page):
        page.new_page()
        for _ in range(2):
            page.block(400, lambda painter, rect: tops.append(rect.top()))

    assert (len(pages(write)), tops) == (2, [0, 0])


def test_a_document_that_fails_leaves_the_old_file(qapp, tmp_path):
    path = tmp_path / "report.pdf"
    path.write_bytes(b"old")
    with pytest.raises(ZeroDivisionError):
        save_pdf(path, Document("Broken", lambda page: page.block(10, lambda painter, rect: 1 / 0)))
    assert path.read_bytes() == b"old"


def test_the_save_button_uses_the_chosen_paper_and_reports_a_refusal(qtbot, window, context, dialogs, tmp_path):
    context.set_preferences(a4_paper=True)
    buttons = PrintButtons(context, lambda: NOTE)
    qtbot.addWidget(buttons)
    dialogs.answer(tmp_path / "note.pdf", None, tmp_path)
    for _ in range(3):
        qtbot.mouseClick(buttons.save_button, Qt.MouseButton.LeftButton)
    assert round(PdfReader(tmp_path / "note.pdf").pages[0].mediabox.width) == 595
    assert "note.pdf" in window.toast.text()
    assert "could not be saved" in dialogs.shown[-1]


def test_the_print_button_prints_the_same_page(qtbot, context, printer, tmp_path, monkeypatch):
    def print_to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return True

    monkeypatch.setattr("dealerpad.ui.widgets.dialogs.run", print_to_file)
    buttons = PrintButtons(context, lambda: NOTE)
    qtbot.addWidget(buttons)
    qtbot.mouseClick(buttons.print_button, Qt.MouseButton.LeftButton)
    assert texts((tmp_path / "printed.pdf").read_bytes()) == ["Seat 3 Note Page 1 of 1"]
