"""The strip under a felt. Its height follows the type size alone, so nothing in it can resize the felt."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QLayout, QSizePolicy, QWidget

_LINES = 7.2


class Strip(QWidget):
    def __init__(self, content: QLayout) -> None:
        super().__init__()
        content.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.setLayout(content)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._fit()

    def _fit(self) -> None:
        self.setFixedHeight(round(self.fontMetrics().height() * _LINES))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._fit()
