"""The function that paints each drawing of a plan."""

from __future__ import annotations

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.drawings import Art
from dealerpad.ui.felt.art import cards, chips, cloth, fixtures, marks, signs
from dealerpad.ui.felt.art.brush import Style, kept
from dealerpad.ui.felt.pairing import by

PAINTERS = {
    **by(drawings.TABLE, cloth.draw_table),
    **by(drawings.SIGN, signs.draw_sign),
    **by(drawings.PAYTABLE, signs.draw_paytable),
    **by(drawings.CLOSE_UP, cloth.draw_close_up),
    **by(drawings.CARD, cards.draw_card),
    **by(drawings.STRIKE, cards.draw_strike),
    **by(drawings.PILES, chips.draw_piles),
    **by(drawings.LAMMER, chips.draw_lammer),
    **by(drawings.SHOE, fixtures.draw_shoe),
    **by(drawings.DECK, fixtures.draw_deck),
    **by(drawings.DISCARDS, fixtures.draw_discards),
    **by(drawings.TRAY, fixtures.draw_tray),
    **by(drawings.LAMMER_RACK, fixtures.draw_lammer_rack),
    **by(drawings.SENSOR_LOCK, fixtures.draw_sensor_lock),
    **by(drawings.PEEKER, fixtures.draw_peeker),
    **by(drawings.FLOOR_LIGHT, fixtures.draw_floor_light),
    **by(drawings.TOKE_BOX, fixtures.draw_toke_box),
    **by(drawings.DROP_BOX, fixtures.draw_drop_box),
    **by(drawings.SPOT, marks.draw_spot),
    **by(drawings.SPOT_NAME, marks.draw_spot_name),
    **by(drawings.SENSOR, marks.draw_sensor),
    **by(drawings.BOX, marks.draw_box),
    **by(drawings.LAMMER_ROOM, marks.draw_lammer_room),
    **by(drawings.NAMED_BOX, marks.draw_named_box),
    **by(drawings.PRINT, marks.draw_print),
    **by(drawings.FIGURE, marks.draw_figure),
    **by(drawings.PLAQUE, marks.draw_plaque),
    **by(drawings.TAG, marks.draw_tag),
    **by(drawings.SEAT_NUMBER, marks.draw_seat_number),
    **by(drawings.SPEECH, marks.draw_speech),
    **by(drawings.MAT, marks.draw_mat),
    **by(drawings.CLOTH_MAT, marks.draw_cloth_mat),
    **by(drawings.HALO, marks.draw_halo),
}


def paint(painter: QPainter, rect: QRectF, style: Style, art: Art) -> None:
    if (draw := PAINTERS.get(art.name)) is None:
        from dealerpad.ui.felt.craft_painters import CRAFT_PAINTERS

        draw = CRAFT_PAINTERS[art.name]
    with kept(painter):
        draw(painter, rect, style, *art.details)
