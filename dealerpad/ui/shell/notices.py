"""The two ways in which the window speaks without stopping the user: a passing toast and a lasting banner."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QFrame, QLabel, QWidget

from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import row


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
        self.words = label(wrap=True)
        self.hide_button = button("Hide", self._dismiss, "quiet")
        line = row(label("Warning", "strong", tone="warning"), (self.words, 1), self.hide_button, spacing=12)
        line.setContentsMargins(14, 2, 8, 2)
        self.setLayout(line)
        context.warned.connect(self._show_warnings)
        self.hide()
        if context.warnings:
            QTimer.singleShot(0, self, self._show_warnings)

    def _show_warnings(self) -> None:
        self._hidden &= set(self._context.warnings.values())
        self.words.setText("\n".join(text for text in self._context.warnings.values() if text not in self._hidden))
        self.setVisible(bool(self.words.text()))

    def _dismiss(self) -> None:
        self._hidden = set(self._context.warnings.values())
        self._show_warnings()
