"""The trainee's hand on the chips: builds a pay from the tray, or takes it typed."""

from collections.abc import Callable
from functools import partial
from html import escape

from PySide6.QtCore import QEvent, QObject, QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from dealerpad.engine.chips import CHIPS, Chip, Stack, worth
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import Money, dollars
from dealerpad.files.notation import read_money
from dealerpad.ui.felt.art import paint_chip
from dealerpad.ui.felt.art.brush import inset, kept, plate
from dealerpad.ui.felt.art.lettering import Face, write
from dealerpad.ui.felt.strips import ChipStrip
from dealerpad.ui.widgets.keys import ENTER_KEYS

CHIP_KEYS = dict(zip("OUBGRPWH", CHIPS, strict=True))
MOST_CHIPS = 400
_BAR_WIDTH = 640  # from this width the parts sit in one row
_KEY_LINE = 13


class ChipButton(QAbstractButton):
    """A chip in the tray, with its key beneath it."""

    returned = Signal()

    def __init__(self, chip: Chip, key: str) -> None:
        super().__init__()
        self.chip, self._key = chip, key
        self.setAccessibleName(f"Add a {dollars(chip.value)} chip")
        self.setToolTip(f"{dollars(chip.value)}, {chip.color}. Key: {key}. Right-click or Shift+{key} takes one back.")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the field keeps the keys, and each chip has one
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setMinimumWidth(28)
        self.setFixedHeight(self.sizeHint().height())

    def sizeHint(self) -> QSize:
        return QSize(42, 42 + _KEY_LINE)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.returned.emit()
        else:
            super().mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        face = QRectF(0, 0, self.width(), self.height() - _KEY_LINE)
        with QPainter(self) as painter, kept(painter):
            painter.setOpacity(1 if self.isEnabled() else 0.35)
            margin = 4 if self.isDown() else 0.5 if self.underMouse() and self.isEnabled() else 2
            paint_chip(painter, inset(face, margin), self.chip)
            key = QRectF(0, face.bottom(), self.width(), _KEY_LINE)
            write(painter, key, self._key, self.palette().windowText().color().name(), Face.PLAIN)


class CutChips(ChipStrip):
    """The pay so far, on a scrap of felt. A click on a pile takes one chip back."""

    returned = Signal(object)

    def __init__(self) -> None:
        super().__init__(height=66)
        self.setAccessibleName("The pay so far")
        self.setToolTip("Click a pile to take one chip back.")
        self.setMinimumWidth(110)

    def caption_color(self) -> str:
        return "#f6efd9"

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for chip, _, _, place in self.columns():
            if chip and place.contains(event.position()):
                self.returned.emit(chip)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter, kept(painter):
            painter.setOpacity(1 if self.isEnabled() else 0.35)
            plate(painter, QRectF(self.rect()), 6, "#17493a")
            if not self.cut.piles:
                write(
                    painter,
                    inset(QRectF(self.rect()), 8),
                    "Click chips to cut the amount",
                    "#b9d2c7",
                    Face.PLAIN,
                    size=13,
                )
        super().paintEvent(event)


class PayTray(QWidget):
    changed = Signal()
    entered = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.chips: Stack = ()  # highest first; empty when the amount was typed
        self._added: list[Chip] = []
        self._verb = "Pay"
        self._is_bar: bool | None = None
        self.buttons = {chip: ChipButton(chip, key) for key, chip in reversed(CHIP_KEYS.items())}
        self.pile = CutChips()
        self.field = QLineEdit(placeholderText="or type it", maxLength=20)
        self.total = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.clear_button = QPushButton("Clear")
        self._build()
        self._connect()
        self._update()

    def _build(self) -> None:
        self.setAccessibleName("Pay")
        self.field.setAccessibleName("Amount to pay")
        self.field.setMinimumWidth(84)
        self.field.setMaximumWidth(130)
        self.total.setAccessibleName("Total")
        self.total.setStyleSheet("font-weight: bold;")
        self.total.setMinimumWidth(60)
        self.clear_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.clear_button.setToolTip("Take the whole pay back (Esc)")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setFocusProxy(self.field)
        self._rack = QWidget()
        row = QHBoxLayout(self._rack)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        for button in self.buttons.values():
            row.addWidget(button)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self._grid.setSizeConstraint(QGridLayout.SizeConstraint.SetNoConstraint)
        self._arrange(bar=False)

    def _connect(self) -> None:
        for button in self.buttons.values():
            button.clicked.connect(self._chip_clicked)
            button.returned.connect(self._chip_returned)
        self.pile.returned.connect(self.take_back)
        self.clear_button.clicked.connect(self.clear)
        self.field.textChanged.connect(self._typed)
        self.field.installEventFilter(self)

    def _arrange(self, *, bar: bool) -> None:
        if bar == self._is_bar:
            return
        self._is_bar = bar
        parts = (self._rack, self.pile, self.field, self.clear_button, self.total)
        in_bar = ((0, 0, 2, 1), (0, 1, 2, 1), (0, 2, 1, 1), (0, 3, 1, 1), (1, 2, 1, 2))
        in_panel = ((0, 0, 1, 3), (1, 0, 1, 3), (2, 0, 1, 1), (2, 2, 1, 1), (2, 1, 1, 1))
        for part, cell in zip(parts, in_bar if bar else in_panel, strict=True):
            self._grid.removeWidget(part)
            self._grid.addWidget(part, *cell)
        self._grid.setColumnStretch(1, 1)
        self.updateGeometry()

    def minimumSizeHint(self) -> QSize:
        """Always narrow enough to go back from a bar to a panel."""
        return QSize(250, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange(bar=self.width() >= _BAR_WIDTH)

    @property
    def amount(self) -> Money | None:
        """None while there is nothing, or the typing is no amount."""
        return worth(self.chips) if self.chips else self._read()[0]

    def _read(self) -> tuple[Money | None, str]:
        if not self.field.text().strip():
            return None, ""
        try:
            return read_money(self.field.text()), ""
        except DealerPadError as error:
            return None, str(error)

    def set_verb(self, verb: str) -> None:
        """What is done with the amount: "Pay", or "Take" on a surrender."""
        self._verb = verb
        self.field.setAccessibleName(f"Amount to {verb.lower()}")
        self._show_amount()

    def add_chip(self, chip: Chip) -> None:
        if len(self._added) < MOST_CHIPS:
            self._set_chips([*self._added, chip])

    def take_back(self, chip: Chip | None = None) -> None:
        """Takes back one chip of this value, or else the last one added."""
        found = [index for index, each in enumerate(self._added) if chip in (None, each)]
        if found:
            self._set_chips(self._added[: found[-1]] + self._added[found[-1] + 1 :])

    def clear(self) -> None:
        self._set_chips([])

    def _set_chips(self, chips: list[Chip]) -> None:
        with QSignalBlocker(self.field):
            self.field.clear()
        self._added = chips
        self._update()

    def _chip_clicked(self) -> None:
        if isinstance(button := self.sender(), ChipButton):
            self.add_chip(button.chip)

    def _chip_returned(self) -> None:
        if isinstance(button := self.sender(), ChipButton):
            self.take_back(button.chip)

    def _typed(self) -> None:
        self._added = []
        self._update()

    def _update(self) -> None:
        self.chips = tuple(sorted(self._added, reverse=True))
        self.pile.set_chips(self.chips)
        self._show_amount()
        self.changed.emit()

    def _show_amount(self) -> None:
        amount, problem = self.amount, self._read()[1]
        total = "" if amount is None else f"{self._verb} {dollars(amount)}"
        self.total.setText("Not an amount" if problem else total)
        self.total.setToolTip(f"<p>{escape(problem)}</p>" if problem else "")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The field takes digits; the chips' letters, Enter, Esc and Backspace act on the pay."""
        if not isinstance(event, QKeyEvent) or event.type() not in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride):
            return False
        if event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier):
            return False
        act = self._act_for(event)
        if act is None:
            # No other letter belongs in an amount, so the screen may have it.
            passed_on = event.text().isalpha()
            if passed_on:
                event.ignore()
            return passed_on
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            act()
        return True

    def _act_for(self, event: QKeyEvent) -> Callable[[], None] | None:
        key = event.key()
        if chip := CHIP_KEYS.get(event.text().upper()):
            return partial(
                self.take_back if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else self.add_chip, chip
            )
        if key in ENTER_KEYS and self.amount is not None:
            return self.entered.emit
        if key == Qt.Key.Key_Escape and (self.chips or self.field.text()):
            return self.clear
        return self.take_back if key == Qt.Key.Key_Backspace and self.chips else None
