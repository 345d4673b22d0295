"""The two ways in which the window speaks without stopping the user: a passing toast and a lasting banner."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QFrame, QLabel, QWidget

from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import later
from dealerpad.ui.shell.screen_list import FOR_THE_FLOOR, SCREENS
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import row

_LOST, _DAMAGED = "records lost", "records damaged"  # the recorder's topics, of which the first offers a backup


class Toast(QLabel):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setObjectName("toast")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.hide)
        self.hide()

    def say(self, text: str) -> None:
        from PySide6.QtGui import QAccessible, QAccessibleEvent  # slow to load, and no start needs them

        self.setText(text)
        self.ensurePolished()
        self._fit()
        self.raise_()
        self.setVisible(bool(text))
        self._timer.start(2500 + 50 * len(text))  # time to read it
        QAccessible.updateAccessibility(QAccessibleEvent(self, QAccessible.Event.Alert))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange and self.text():
            self._fit()

    def _fit(self) -> None:
        room = self.window().rect()
        self.setWordWrap(False)
        width = min(self.sizeHint().width() + 2, room.width() * 2 // 3)
        self.setWordWrap(True)
        self.resize(width, self.heightForWidth(width))
        self.move((room.width() - width) // 2, room.height() - self.height() - 20)


class Banner(QFrame):
    """Shows the context's warnings. One that was hidden comes back only if its words change."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._context = context
        self._hidden: set[str] = set()
        self._screen_key = ""
        self.restore_button = button("Restore...", self._restore, "compact")
        self.words = label(wrap=True)
        self.hide_button = button("Hide", self._dismiss, "quiet")
        line = row(
            label("Warning", "strong", tone="warning"),
            (self.words, 1),
            self.restore_button,
            self.hide_button,
            spacing=12,
        )
        line.setContentsMargins(14, 2, 8, 2)
        self.setLayout(line)
        context.warned.connect(self._show_warnings)
        context.exam_changed.connect(self._show_warnings)
        self.hide()
        if context.warnings:
            later(self, self._show_warnings)

    def follow(self, screen_key: str) -> None:
        self._screen_key = screen_key
        if _LOST in self._context.warnings:
            self._show_warnings()

    def _warnings(self) -> dict[str, str]:
        """The offer of a backup waits while somebody is being marked, or a supervisor is at work."""
        warnings = self._context.warnings
        if _LOST in warnings and (self._context.exam_running or SCREENS.get(self._screen_key) in FOR_THE_FLOOR):
            warnings = {topic: text for topic, text in warnings.items() if topic not in (_LOST, _DAMAGED)}
        return {topic: text for topic, text in warnings.items() if text not in self._hidden}

    def _restore(self) -> None:
        from dealerpad.ui.shared.backups import offer_backups

        if offer_backups(self.window(), self._context):
            self._context.go(self._screen_key)  # so that it shows what came back

    def _show_warnings(self) -> None:
        self._hidden &= set(self._context.warnings.values())
        warnings = self._warnings()
        self.words.setText("\n".join(warnings.values()))
        self.restore_button.setVisible(_LOST in warnings)
        self.setVisible(bool(self.words.text()))

    def _dismiss(self) -> None:
        self._hidden |= set(self._warnings().values())
        self._show_warnings()
