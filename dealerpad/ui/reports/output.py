"""Puts a document on paper or in a PDF."""

import os
import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QMarginsF
from PySide6.QtGui import QGuiApplication, QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import save
from dealerpad.ui.reports.page import Page
from dealerpad.version import __version__

_MARGINS = QMarginsF(45, 42, 45, 36)  # points; any office printer can reach inside these


class Paper(StrEnum):
    LETTER = "letter"
    A4 = "a4"


class Document(NamedTuple):
    title: str
    write: Callable[[Page], object]  # run twice, first to count the pages, so it must write the same each time
    footer: str = ""  # the title, if none is given
    landscape: bool = False


def page_layout(document: Document, paper: Paper | None = None) -> QPageLayout:
    size = QPageSize(QPageSize.PageSizeId.A4 if paper == Paper.A4 else QPageSize.PageSizeId.Letter)
    turned = QPageLayout.Orientation.Landscape if document.landscape else QPageLayout.Orientation.Portrait
    return QPageLayout(size, turned, _MARGINS)


def paint_document(device: QPagedPaintDevice, document: Document) -> None:
    size = device.pageLayout().paintRect(QPageLayout.Unit.Point).size()
    counted = Page(size)
    document.write(counted)
    painter = QPainter()
    if not painter.begin(device):
        raise DealerPadError("The printer could not be started. Check that it is on, or save a PDF instead.")
    try:
        painter.scale(device.logicalDpiX() / 72, device.logicalDpiY() / 72)
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        page = Page(size, painter, device.newPage, document.footer or document.title, counted.number)
        document.write(page)
        page.finish()
    finally:
        painter.end()


def pdf_bytes(document: Document, paper: Paper | None = None) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(document.title)
    writer.setCreator(f"DealerPad {__version__}")
    writer.setPageLayout(page_layout(document, paper))
    paint_document(writer, document)
    return bytes(buffer.data().data())


def save_pdf(path: Path, document: Document, paper: Paper | None = None) -> None:
    save(path, pdf_bytes(document, paper))


def ensure_gui() -> None:
    """Qt needs an application before it can use a font. A command that draws gets one that needs no display."""
    if QGuiApplication.instance() is None:
        # Windows always has a display, and its offscreen platform finds no fonts.
        platform = os.environ.get("QT_QPA_PLATFORM", "windows") if sys.platform == "win32" else "offscreen"
        QGuiApplication(["dealerpad", "-platform", platform])  # PySide keeps it alive
