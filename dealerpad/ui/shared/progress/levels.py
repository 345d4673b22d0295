"""How each level of a skill looks: a word, a shape and a color, so that no one of them has to be seen."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QIcon, QPainter, QPainterPath, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from dealerpad.training.mastery import MEANINGS, Level, Readiness
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.roles import set_tip

# In the order of Readiness.counts.
WORDS = {Level.MASTERED: "Mastered", Level.LEARNING: "Learning", Level.WEAK: "Weak", Level.NEW: "Not tried"}
COLORS = {Level.MASTERED: Color.PAY, Level.LEARNING: Color.GOLD, Level.WEAK: Color.TAKE, Level.NEW: Color.EDGE}
MARK = 16
ICON = QSize(MARK + 3, MARK)  # a button leaves almost no gap after its icon


def paint_mark(painter: QPainter, corner: QPointF, level: Level) -> None:
    """A check, a half-filled ring, a warning triangle or a dotted ring."""
    color, ring = COLORS[level].q, QRectF(1.5, 1.5, 13, 13)
    ink = QPen(Color.FIELD.q, 2, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(corner)
    painter.setPen(
        QPen(
            color,
            1.5,
            Qt.PenStyle.DotLine if level is Level.NEW else Qt.PenStyle.SolidLine,
            j=Qt.PenJoinStyle.RoundJoin,
        )
    )
    painter.setBrush(color if level in (Level.MASTERED, Level.WEAK) else Qt.BrushStyle.NoBrush)
    if level is Level.WEAK:
        painter.drawPolygon([QPointF(8, 1.5), QPointF(15, 14), QPointF(1, 14)])
        painter.setPen(ink)
        painter.drawLine(QPointF(8, 6), QPointF(8, 9))
        painter.drawPoint(QPointF(8, 12))
    else:
        painter.drawEllipse(ring)
    if level is Level.MASTERED:
        painter.setPen(ink)
        painter.drawPolyline([QPointF(4.8, 8.2), QPointF(7.1, 10.5), QPointF(11.3, 5.7)])
    elif level is Level.LEARNING:
        painter.setBrush(color)
        painter.drawChord(ring, 90 * 16, 180 * 16)
    painter.restore()


def level_icon(level: Level) -> QIcon:
    picture = QPixmap(ICON * 3)
    picture.setDevicePixelRatio(3)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        paint_mark(painter, QPointF(), level)
    return QIcon(picture)


def paint_bar(painter: QPainter, rect: QRectF, readiness: Readiness) -> None:
    outline = QPainterPath()
    outline.addRoundedRect(rect, rect.height() / 2, rect.height() / 2)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillPath(outline, Color.RAISED.q)
    left = rect.left()
    for level, count in zip(WORDS, readiness.counts, strict=True):
        width = rect.width() * count / (readiness.total or 1)
        if count and level is not Level.NEW:
            part = QPainterPath()
            part.addRect(left, rect.top() - 1, max(1, width - (count < readiness.total)), rect.height() + 2)
            painter.fillPath(outline.intersected(part), COLORS[level].q)
        left += width
    painter.restore()


def in_words(readiness: Readiness) -> str:
    return ", ".join(f"{count} {word.lower()}" for word, count in zip(WORDS.values(), readiness.counts, strict=True))


class ReadinessBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._readiness = Readiness(0, 0, 0, 0)
        self.setFixedHeight(10)
        self.setAccessibleName("Skills by level")

    def show_readiness(self, readiness: Readiness) -> None:
        self._readiness = readiness
        self.setAccessibleDescription(in_words(readiness))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_bar(painter, self.rect().toRectF(), self._readiness)


class LevelKey(QWidget):
    """A level's mark, and how many skills stand there."""

    def __init__(self, level: Level) -> None:
        super().__init__()
        self._level = level
        self.words = label(role="small")
        line = row(self.words)
        line.setContentsMargins(MARK + 5, 0, 8, 0)
        self.setLayout(line)
        self.setMinimumHeight(MARK)
        set_tip(self, MEANINGS[level])

    def show_count(self, count: int) -> None:
        self.words.setText(f"{count} {WORDS[self._level].lower()}")

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_mark(painter, QPointF(0, (self.height() - MARK) // 2), self._level)
