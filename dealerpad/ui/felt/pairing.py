"""Pairs a drawing with the function that paints it."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from dealerpad.layout.plan.drawings import Details, Drawing
from dealerpad.ui.felt.art.brush import Style


def by(
    drawing: Drawing[*Details], draw: Callable[[QPainter, QRectF, Style, *Details], None]
) -> dict[str, Callable[..., None]]:
    """The type checker holds the two to the same details."""
    return {drawing.name: draw}
