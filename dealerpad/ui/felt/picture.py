"""The felt as a picture, with no window: for reports, worksheets and image files."""

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter

from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.table import plan_table
from dealerpad.ui.felt.art.brush import WHITE, Style, color, kept
from dealerpad.ui.felt.art.cloth import ROOM
from dealerpad.ui.felt.art.lettering import length
from dealerpad.ui.felt.painters import paint

_WIDTH = 1920  # planned at one comfortable size and then scaled, so that it looks the same on any device


def paint_layout(
    painter: QPainter, rect: QRectF | QRect, layout: Layout, *, ink: bool = False, enlarged: tuple[int, ...] = ()
) -> None:
    """Paints the whole table in the rectangle, in shapes and text that stay sharp. In ink it has no paytables."""
    rect = QRectF(rect)
    if rect.isEmpty():
        return
    scale = rect.width() / _WIDTH
    plan = plan_table(layout, _WIDTH, rect.height() / scale, length, enlarged=enlarged, paytables=not ink, ink=ink)
    style = Style(ink)
    with kept(painter):
        painter.setClipRect(rect, Qt.ClipOperation.IntersectClip)
        painter.fillRect(rect, color(WHITE if ink else ROOM))
        painter.translate(rect.topLeft())
        painter.scale(scale, scale)
        for piece in (*plan.printed, *sorted(plan.pieces, key=lambda each: each.layer)):
            paint(painter, QRectF(*piece.box), style, piece.art)


def picture(layout: Layout, size: QSize, *, ink: bool = False) -> QImage:
    image = QImage(size, QImage.Format.Format_RGB32)
    if not image.isNull():
        image.fill(Qt.GlobalColor.white)  # a new image holds stale memory, which shows through a smoothed edge
        with QPainter(image) as painter:
            paint_layout(painter, image.rect(), layout, ink=ink)
    return image


def png_bytes(layout: Layout, width: int, height: int) -> bytes:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(picture(layout, QSize(width, height)))
    return bytes(buffer.data().data())
