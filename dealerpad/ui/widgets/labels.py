"""Labels. They show plain text always, so that nothing a user typed is read as markup."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from dealerpad.ui.widgets.roles import set_role, set_tip, set_tone

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def label(text: str = "", role: str = "", *, tone: str = "", wrap: bool = False) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    set_role(made, role)
    set_tone(made, tone)
    return made


def say(words: QLabel, text: str) -> None:
    """A label with nothing to say takes no room."""
    words.setText(text)
    words.setVisible(bool(text))


class ElidedLabel(QLabel):
    """One line that ends in an ellipsis when it has no room, as a long name must."""

    def __init__(self, text: str = "", role: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        set_role(self, role)
        self.setText(text)

    def setText(self, text: str) -> None:
        super().setText(text)
        set_tip(self, text)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        room = self.contentsRect()
        with QPainter(self) as painter:
            shown = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, room.width())
            painter.drawText(room, self.alignment(), shown)


class FittedLabel(QLabel):
    """One line that shrinks its type when it has no room, as an amount must: it can be neither cut nor wrapped."""

    def __init__(self, role: str) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        set_role(self, role)

    def paintEvent(self, event: QPaintEvent) -> None:
        font, room = self.font(), self.contentsRect()
        if (width := self.fontMetrics().horizontalAdvance(self.text())) > room.width():
            font.setPixelSize(max(self.fontInfo().pixelSize() * room.width() // width - 1, 1))
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.drawText(room, LEFT, self.text())


class ProblemLine(QLabel):
    """Says what is wrong beside the place where it is wrong, and takes no room otherwise."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        set_role(self, "problem")
        self.hide()

    def say(self, text: str, *, warning: bool = False) -> None:
        set_tone(self, "warning" if warning else "")
        say(self, text)
