"""The window's colors, named once for the style sheet and for code that paints."""

from enum import StrEnum

from PySide6.QtGui import QColor


class Color(StrEnum):
    BAR = "#101216"
    WINDOW = "#191c21"
    PANEL = "#22262d"
    RAISED = "#313741"
    HOVER = "#3d4450"
    FIELD = "#121418"
    LINE = "#383e49"
    EDGE = "#6f7887"  # the outline of a control, which must show against a panel
    TEXT = "#f1efe9"
    MUTED = "#adb3bd"
    DISABLED = "#737b87"
    GOLD = "#e3b955"
    GOLD_BRIGHT = "#f4d382"
    GOLD_DIM = "#463b20"
    ON_GOLD = "#1b1606"
    FOCUS = "#8fd0ff"
    PAY = "#6fdc9a"
    PAY_DIM = "#1b3a2a"
    TAKE = "#ff948a"
    TAKE_DIM = "#462325"
    PUSH = "#a9c7ee"
    WARNING = "#ffc46b"
    WARNING_DIM = "#40321a"

    @property
    def q(self) -> QColor:
        return QColor(self.value)
