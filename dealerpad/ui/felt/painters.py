"""The function that paints each drawing of a plan."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.drawings import Art, Details, Drawing
from dealerpad.ui.felt.art import cards, chips, cloth, fixtures, marks, signs
from dealerpad.ui.felt.art.brush import Style, kept


def _by(
    drawing: Drawing[*Details], draw: Callable[[QPainter, QRectF, Style, *Details], None]
) -> dict[str, Callable[..., None]]:
    """The type checker holds the two to the same details."""
    return {drawing.name: draw}


PAINTERS = {
    **_by(drawings.TABLE, cloth.draw_table),
    **_by(drawings.SIGN, signs.draw_sign),
    **_by(drawings.PAYTABLE, signs.draw_paytable),
    **_by(drawings.CLOSE_UP, cloth.draw_close_up),
    **_by(drawings.CARD, cards.draw_card),
    **_by(drawings.STRIKE, cards.draw_strike),
    **_by(drawings.PILES, chips.draw_piles),
    **_by(drawings.LAMMER, chips.draw_lammer),
    **_by(drawings.SHOE, fixtures.draw_shoe),
    **_by(drawings.DECK, fixtures.draw_deck),
    **_by(drawings.DISCARDS, fixtures.draw_discards),
    **_by(drawings.TRAY, fixtures.draw_tray),
    **_by(drawings.LAMMER_RACK, fixtures.draw_lammer_rack),
    **_by(drawings.SENSOR_LOCK, fixtures.draw_sensor_lock),
    **_by(drawings.PEEKER, fixtures.draw_peeker),
    **_by(drawings.FLOOR_LIGHT, fixtures.draw_floor_light),
    **_by(drawings.SPOT, marks.draw_spot),
    **_by(drawings.SPOT_NAME, marks.draw_spot_name),
    **_by(drawings.SENSOR, marks.draw_sensor),
    **_by(drawings.BOX, marks.draw_box),
    **_by(drawings.LAMMER_ROOM, marks.draw_lammer_room),
    **_by(drawings.NAMED_BOX, marks.draw_named_box),
    **_by(drawings.PRINT, marks.draw_print),
    **_by(drawings.FIGURE, marks.draw_figure),
    **_by(drawings.PLAQUE, marks.draw_plaque),
    **_by(drawings.TAG, marks.draw_tag),
    **_by(drawings.SEAT_NUMBER, marks.draw_seat_number),
    **_by(drawings.SPEECH, marks.draw_speech),
    **_by(drawings.MAT, marks.draw_mat),
    **_by(drawings.HALO, marks.draw_halo),
}


def paint(painter: QPainter, rect: QRectF, style: Style, art: Art) -> None:
    with kept(painter):
        PAINTERS[art.name](painter, rect, style, *art.details)
