"""A trainee's hands: real clicks, and keys that go wherever the focus is."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.training.drills.questions import Option


def click(widget, point=None):
    QApplication.processEvents()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=point or QPoint())


def press(*keys):
    for each in keys:
        for key in each if isinstance(each, str) else [each]:
            QTest.keyClick(QApplication.focusWidget(), key)


def key_in(question):
    """The right answer, typed."""
    response = question.solution.response
    if isinstance(response, Option):
        press(response.key.lower())
    elif isinstance(response, frozenset):
        press(*(str(question.round.dealer.index(card) + 1) for card in response), Qt.Key.Key_Return)
    else:
        press(str(response), Qt.Key.Key_Return)
