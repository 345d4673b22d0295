"""Draws the program's icon in the forms that Windows and macOS want, and the installer's side panel."""

import struct
import sys
from pathlib import Path

from PySide6.QtCore import QBuffer, QSize
from PySide6.QtGui import QColor, QImage, QImageReader, QLinearGradient, QPainter

ICON_SIZES = (16, 24, 32, 48, 256)
PANEL = 328, 628  # twice NSIS's own size, to stay sharp on a scaled display


def draw(icon: Path, folder: Path) -> None:
    if sys.platform == "darwin":
        _save(_picture(icon, 256), folder / "icon.icns")
    else:
        (folder / "icon.ico").write_bytes(_ico(icon))
        _save(_panel(icon), folder / "welcome.bmp")


def _picture(icon: Path, size: int) -> QImage:
    reader = QImageReader(str(icon))
    reader.setScaledSize(QSize(size, size))
    picture = reader.read()
    return picture if not picture.isNull() else sys.exit(f"Qt could not read {icon}: {reader.errorString()}.")


def _save(picture: QImage, path: Path) -> None:
    if not picture.save(str(path)):
        sys.exit(f"Qt could not write {path}.")


def _ico(icon: Path) -> bytes:
    """Qt writes only one size into an .ico, and Windows blurs that in the Start menu and the taskbar."""
    index, pictures = struct.pack("<3H", 0, 1, len(ICON_SIZES)), b""
    for size in ICON_SIZES:
        buffer = QBuffer()
        _picture(icon, size).save(buffer, "PNG")
        png, start = bytes(buffer.data().data()), 6 + 16 * len(ICON_SIZES) + len(pictures)
        index += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(png), start)
        pictures += png
    return index + pictures


def _panel(icon: Path) -> QImage:
    width, height = PANEL
    panel, felt = QImage(width, height, QImage.Format.Format_RGB32), QLinearGradient(0, 0, 0, height)
    felt.setStops([(0, QColor("#1f8a5b")), (1, QColor("#0b452d"))])
    with QPainter(panel) as painter:
        painter.fillRect(panel.rect(), felt)
        painter.drawImage((width - 224) // 2, 72, _picture(icon, 224))
    return panel
