"""Panels, rules, scrolling, and what a screen shows while it has nothing to list."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QScrollArea, QVBoxLayout, QWidget

from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, Item, column, fill, holder, row
from dealerpad.ui.widgets.roles import set_role


class Panel(QFrame):
    """A raised box that holds a column, `body`, under an optional caption."""

    def __init__(self, *items: Item, caption: str = "", spacing: int = 8, margin: int = 12) -> None:
        super().__init__()
        set_role(self, "panel")
        self.setAccessibleName(caption)
        heading = [label(caption, "caption")] if caption else []
        self.body = fill(QVBoxLayout(self), *heading, *items, spacing=spacing, margin=margin)


def rule(*, upright: bool = False) -> QFrame:
    made = QFrame()
    set_role(made, "rule")
    if upright:
        made.setFixedWidth(1)
    else:
        made.setFixedHeight(1)
    return made


def scrolling(content: QWidget | QLayout, name: str = "", *, sideways: bool = True) -> QScrollArea:
    """With a name, Tab reaches it and the arrow keys scroll it."""
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.TabFocus if name else Qt.FocusPolicy.NoFocus)
    area.setAccessibleName(name)
    if not sideways:
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    widget = holder(content) if isinstance(content, QLayout) else content
    area.setWidget(widget)
    widget.setAutoFillBackground(False)
    return area


class EmptyState(QWidget):
    """Says why there is nothing here yet, with the buttons that would change that."""

    def __init__(self, heading: str, text: str = "", *buttons: QWidget) -> None:
        super().__init__()
        self.heading = label(heading, "heading", wrap=True)
        self.words = label(text, "muted", wrap=True)
        for words in (self.heading, self.words):
            words.setAlignment(Qt.AlignmentFlag.AlignCenter)
        middle = column(STRETCH, self.heading, self.words, row(STRETCH, *buttons, STRETCH), STRETCH, spacing=12)
        self.setLayout(row(STRETCH, (middle, 3), STRETCH))

    def say(self, heading: str, text: str = "") -> None:
        self.heading.setText(heading)
        self.words.setText(text)
