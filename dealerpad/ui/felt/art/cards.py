"""Playing cards, with large indexes. Each is drawn on a canvas of 100 by 140."""

from functools import cache

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath, QTransform

from dealerpad.engine.cards import ACE, JACK, KING, QUEEN, Card
from dealerpad.layout.layout import PartCard
from dealerpad.layout.plan.proportions import CARD_SHAPE
from dealerpad.ui.felt.art.brush import BLACK, Style, inset, kept, outline, plate, use, work_in
from dealerpad.ui.felt.art.lettering import Face, shape_of
from dealerpad.ui.felt.art.suits import draw_suit, suit_ink

BACK = "#9c1c2b"
_SMALL = 54  # under this width a card has one large pip, since ten would be specks
_FACE = QRectF(0, 0, 100, 140)

_CORNERS = ((-1, -1), (1, -1), (-1, 1), (1, 1))
_SIX = (*_CORNERS, (-1, 0), (1, 0))
_EIGHT = (*_CORNERS, *((x, y / 3) for x, y in _CORNERS))
_PIPS: dict[int, tuple[tuple[float, float], ...]] = {
    2: ((0, -0.8), (0, 0.8)),
    3: ((0, -1), (0, 0), (0, 1)),
    4: _CORNERS,
    5: (*_CORNERS, (0, 0)),
    6: _SIX,
    7: (*_SIX, (0, -0.5)),
    8: (*_SIX, (0, -0.5), (0, 0.5)),
    9: (*_EIGHT, (0, 0)),
    10: (*_EIGHT, (0, -0.67), (0, 0.67)),
}
_HATS = {
    KING: ((38, 41), (35, 24), (43, 32), (50, 21), (57, 32), (65, 24), (62, 41)),
    QUEEN: ((39, 40), (37, 30), (42, 34), (45, 26), (50, 32), (55, 26), (58, 34), (63, 30), (61, 40), (50, 37)),
    JACK: ((37, 42), (35, 34), (44, 29), (58, 29), (67, 21), (65, 33), (63, 42), (50, 39)),
}


def draw_card(
    painter: QPainter, rect: QRectF, style: Style, card: Card | PartCard | None, turn: int, in_row: bool
) -> None:
    """`turn` is in degrees. `in_row` sets the suit beside the rank, for a card whose top edge alone will show."""
    width = min(rect.width(), rect.height())
    if not style.ink:
        plate(painter, rect.adjusted(-1.2, -0.6, 1, 1.8), width * 0.09, "#50000000")
    painter.translate(rect.center())
    painter.rotate(turn)
    work_in(painter, QRectF(-width / 2, -width * CARD_SHAPE / 2, width, width * CARD_SHAPE), 100, 140)
    plate(
        painter,
        _FACE,
        7,
        style.fill("#fffefa"),
        style.line("#8d8a80"),
        (1 if style.ink else 0.7) * 100 / max(width, 20),
    )
    if card is None:
        _back(painter, style)
    elif card.rank is None or card.suit is None or width < _SMALL or in_row:
        _index(painter, style, card, in_row)
        if turn and card.rank in (6, 9):  # on its side, each could pass for the other
            plate(painter, QRectF(8, 40, 24, 3.5), 1, suit_ink(card.suit, style))
        _plain_middle(painter, style, card)
    else:
        _full_face(painter, style, Card(card.rank, card.suit))


def draw_strike(painter: QPainter, rect: QRectF, style: Style) -> None:
    """Grayed and crossed below its index, which must still be read."""
    radius = min(rect.width(), rect.height()) * 0.07
    if not style.ink:
        plate(painter, rect, radius, "#66303030")
    work_in(painter, rect, 100, 140)
    use(painter, None, style.line("#111111"), 5)
    painter.drawLines([QLineF(5, 84, 95, 134), QLineF(5, 134, 95, 84)])


@cache
def _rank_shape(corner: str) -> QPainterPath:
    shape = shape_of(corner, Face.NARROW if corner == "10" else Face.BOLD)
    bounds, tall = shape.boundingRect(), shape_of("K", Face.BOLD).boundingRect().height()
    down = 31 / tall
    across = min(down, (33 if corner == "10" else 29) / max(bounds.width(), 1))
    return QTransform(across, 0, 0, down, 20 - bounds.center().x() * across, 38).map(shape)


def _index(painter: QPainter, style: Style, card: Card | PartCard, in_row: bool) -> None:
    use(painter, suit_ink(card.suit, style))
    painter.drawPath(_rank_shape(card.corner))
    if card.rank or card.suit:
        draw_suit(painter, QRectF(43, 7, 32, 32) if in_row else QRectF(5.5, 45, 29, 29), style, card.suit)


def _plain_middle(painter: QPainter, style: Style, card: Card | PartCard) -> None:
    if card.rank is None and card.suit is None:
        work_in(painter, QRectF(22, 50, 200, 280), 100, 140)
        painter.drawPath(_rank_shape(card.corner))
    elif card.rank and card.suit and JACK <= card.rank <= KING:
        work_in(painter, QRectF(-13, 45, 152, 172), 100, 140)
        _figure(painter, style, Card(card.rank, card.suit))
    else:
        if card.suit is None:  # faint, since half of it showing in a fan would read as a letter
            painter.setOpacity(painter.opacity() * 0.3)
        draw_suit(painter, QRectF(38, 76, 55, 55), style, card.suit)


def _full_face(painter: QPainter, style: Style, card: Card) -> None:
    painter.translate(50, 70)
    panel = QRectF(-21, -55, 42, 110)
    if card.rank == ACE:
        draw_suit(painter, QRectF(-25, -25, 50, 50), style, card.suit)
    else:
        plate(painter, panel, 2, style.fill("#fcf6e0"), style.line("#cdb36a"), 0.8)
    size = 22 if card.rank < 4 else 15
    for x, y in _PIPS.get(card.rank, ()):
        draw_suit(painter, QRectF(x * 12 - size / 2, y * 42 - size / 2, size, size), style, card.suit, y > 0)
    for _ in range(2):
        with kept(painter):
            work_in(painter, QRectF(-49, -69, 73, 118), 100, 140)
            _index(painter, style, card, False)
        if JACK <= card.rank <= KING:
            with kept(painter):
                painter.translate(-50, -73)
                _figure(painter, style, card)
        painter.rotate(180)


def _figure(painter: QPainter, style: Style, card: Card) -> None:
    """A court figure from the waist up, between x 29 and 71 and y 21 and 73."""
    edge, gold, robe = style.line("#2a2118"), style.fill("#e8b93c"), style.fill(suit_ink(card.suit, style))
    hair = style.fill({KING: "#d9d6cf", QUEEN: "#8a4b1f", JACK: "#c98a2e"}[card.rank])
    plate(painter, QRectF(36.5, 35, 27, 28 if card.rank == QUEEN else 19), 8, hair, edge, 0.7)
    use(painter, robe, edge, 0.7)
    painter.drawPath(outline((29, 73), (30, 63), (43, 56), (57, 56), (70, 63), (71, 73)))
    use(painter, style.fill("#27508f"), edge, 0.7)
    painter.drawPath(outline((41, 57), (59, 57), (55, 73), (45, 73)))
    use(painter, gold, edge, 0.7)
    for side in (-1, 1):
        painter.drawPath(outline((50 + 9 * side, 57), (50 + 13 * side, 59), (50 + 8 * side, 73), (50 + 4 * side, 73)))
    use(painter, style.fill("#fbe0c0"), edge, 0.7)
    painter.drawEllipse(QRectF(41, 35, 18, 23))
    if card.rank == KING:
        use(painter, hair, edge, 0.7)
        painter.drawPath(outline((41, 49), (46, 52), (50, 50.5), (54, 52), (59, 49), (57, 58), (50, 65), (43, 58)))
    use(painter, robe if card.rank == JACK else gold, edge, 0.7)
    painter.drawPath(outline(*_HATS[card.rank]))
    use(painter, edge)
    for x in (46.2, 53.8):
        painter.drawEllipse(QPointF(x, 45.5), 1.2, 1.1)
    use(painter, None, style.line("#b3202e"), 1.1)
    painter.drawLine(QLineF(48, 53.3, 52, 53.3))


@cache
def _lattice() -> QPainterPath:
    path = QPainterPath()
    for row in range(8):
        for column in range(5):
            x, y = 20 + column * 15, 17.5 + row * 15
            path.addPath(outline((x, y - 6), (x + 6, y), (x, y + 6), (x - 6, y)))
    return path


def _back(painter: QPainter, style: Style) -> None:
    plate(painter, inset(_FACE, 6), 4, style.fill(BACK), BLACK if style.ink else None)
    use(painter, "#b0b0b0" if style.ink else "#c9505a")
    painter.drawPath(_lattice())
    use(painter, style.fill(BACK), style.line("#f3dfb0"), 2.5)
    painter.drawEllipse(QPointF(50, 70), 21, 21)
    use(painter, BLACK if style.ink else "#f3dfb0")
    painter.drawPath(outline((50, 54), (54, 66), (66, 70), (54, 74), (50, 86), (46, 74), (34, 70), (46, 66)))
