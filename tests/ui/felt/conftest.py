import pytest
from PySide6.QtWidgets import QLineEdit, QPushButton, QVBoxLayout, QWidget

from dealerpad.ui.felt.view import FeltView
from tests.layout.layouts import ordinary


class Room(QWidget):
    """A felt of the trainer's size, with other controls to hold the focus."""

    def __init__(self):
        super().__init__()
        self.felt, self.button, self.line, self.gestures = FeltView(), QPushButton("Next"), QLineEdit(), []
        self.felt.setFixedSize(1366, 540)
        for name in ("tapped", "dragged", "dropped"):
            getattr(self.felt.pointer, name).connect(lambda *touches, name=name: self.gestures.append((name, *touches)))
        column = QVBoxLayout(self)
        for widget in (self.felt, self.button, self.line):
            column.addWidget(widget)


@pytest.fixture
def room(qtbot, library):
    made = Room()
    qtbot.addWidget(made)
    made.felt.show_layout(ordinary(library.table("ride-free-wa")))
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    made.button.setFocus()
    return made
