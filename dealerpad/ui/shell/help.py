"""F1: the help of the screen in view, with its keys."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from dealerpad.ui.shared.screen import Help
from dealerpad.ui.shell import table_picker
from dealerpad.ui.shell.screen_list import Entry
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import Panel, scrolling

EVERYWHERE = (
    ("Ctrl+1 to Ctrl+0", "The screens, in the order of the top bar"),
    (table_picker.KEY, "Choose the game and table"),
    ("Tab", "Move to the next control"),
    ("F1", "Help"),
    ("F10", "Settings"),
    ("F11", "Full screen"),
    ("Ctrl+Q", "Quit"),
)


def show_help(window: QWidget, entry: Entry, help_: Help) -> None:
    paragraphs = [label(text, wrap=True) for text in (help_.text or entry.purpose).split("\n\n")]
    keys = [_keys("Keys on this screen", help_.keys)] if help_.keys else []
    keys.append(_keys("Keys everywhere", EVERYWHERE))
    content = holder(row((column(*paragraphs, STRETCH, spacing=12), 1), (column(*keys, STRETCH), 1), spacing=20))
    area = scrolling(content, "Help")
    dialog = dialogs.Dialog(window, f"Help: {entry.title}", (area, 1), yes="Close")
    dialog.ensurePolished()
    width = min(1000, window.width() - 60)
    dialog.resize(width, min(content.heightForWidth(width - 60) + 140, window.height() - 50))
    dialogs.run(dialog)


def _keys(caption: str, keys: Sequence[tuple[str, str]]) -> Panel:
    grid = QGridLayout()
    grid.setColumnStretch(1, 1)
    grid.setHorizontalSpacing(10)
    grid.setVerticalSpacing(5)
    for number, (key, does) in enumerate(keys):
        grid.addWidget(label(key, "key"), number, 0, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop)
        grid.addWidget(label(does, wrap=True), number, 1)
    return Panel(grid, caption=caption)
