"""A paytable in whatever room is left, scrolled so that its lit row is in view."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea

from dealerpad.engine.paytables import Paytable
from dealerpad.ui.shared.paytable_view import PaytableView

_FEWEST_LINES = 4
_SCROLL_BAR_ROOM = 14


class PaytablePane(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.view = PaytableView(compact=True, numbered=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWidget(self.view)
        self.view.setAutoFillBackground(False)

    def show_paytable(self, paytable: Paytable | None, lit: str | None) -> None:
        self.setVisible(paytable is not None)
        if paytable is not self.view.paytable or lit != self.view.lit:
            self.view.show_paytable(paytable, lit)
            self._fit()

    def sizeHint(self) -> QSize:
        return QSize(220, self.fontMetrics().height() * _FEWEST_LINES)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """The scroll bar's room is always kept, so that rows do not wrap anew when it comes and goes."""
        width = self.width() - _SCROLL_BAR_ROOM
        self.view.resize(width, self.view.heightForWidth(width))
        self.setMaximumHeight(self.view.height())
        lit = self.view.row_rect(self.view.lit)
        self.verticalScrollBar().setValue(lit.bottom() + lit.height() - self.height())
