import pytest
from PySide6.QtPrintSupport import QPrinterInfo

from dealerpad.engine.errors import DealerPadError
from dealerpad.ui.reports.output import Document
from dealerpad.ui.shared import print_dialogs

DOCUMENT = Document("Pay card", lambda page: None)


@pytest.mark.parametrize("wanted", [True, False])
def test_with_no_printer_a_pdf_is_offered(window, dialogs, monkeypatch, tmp_path, wanted):
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    dialogs.answer(wanted, tmp_path / "card.pdf")
    assert print_dialogs.send_to_printer(window.context, window, DOCUMENT) == wanted
    assert "No printer is set up" in dialogs.shown[0]
    assert (tmp_path / "card.pdf").exists() == wanted


def test_a_printer_that_cannot_be_started_gives_way_to_a_pdf(window, printer, dialogs, monkeypatch, tmp_path):
    def refuse(printer, document):
        raise DealerPadError("The printer could not be started.")

    monkeypatch.setattr(print_dialogs, "paint_document", refuse)
    dialogs.answer(True, True, tmp_path / "card.pdf")
    assert print_dialogs.send_to_printer(window.context, window, DOCUMENT)
    assert "It could not be printed" in dialogs.shown[1]
    assert (tmp_path / "card.pdf").read_bytes().startswith(b"%PDF")
