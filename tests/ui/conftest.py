import pytest


@pytest.fixture
def printer(monkeypatch):
    """A printer is installed. Windows' own print dialog refuses to be made without a real one, so this stands in."""
    from PySide6.QtPrintSupport import QPrintDialog
    from PySide6.QtWidgets import QDialog

    class PrintDialog(QDialog):
        PrintDialogOption = QPrintDialog.PrintDialogOption

        def __init__(self, printer, parent):
            super().__init__(parent)
            self.printer, self.options = lambda: printer, {}
            self.setOption = self.options.__setitem__

    monkeypatch.setattr("PySide6.QtPrintSupport.QPrinterInfo.availablePrinterNames", lambda: ["Pit printer"])
    monkeypatch.setattr("PySide6.QtPrintSupport.QPrintDialog", PrintDialog)
