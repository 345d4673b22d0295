"""The pay card: all that one table pays, on one page."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QFont, QFontMetricsF, QPainter

from dealerpad.engine.money import Money, dollars
from dealerpad.engine.pays import Push
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.quotes import quote
from dealerpad.engine.tables import Sensor, Table, paytables_of
from dealerpad.engine.wagers import SIDE_WAGERS, Wager
from dealerpad.layout.felt_print import cloth_print, sign_print
from dealerpad.layout.layout import Layout
from dealerpad.ui.reports.output import Document
from dealerpad.ui.reports.page import Column, Page

Part = Callable[[Page], None]

_GUTTER = 20
_FIGURE_SIZE, _FIGURE_PADDING = 10, 8
_ENDLESS = 100_000  # the height of a column that never turns its page
_SCALES = [percent / 100 for percent in range(92, 30, -3)]
_STAKES = (Money(5), Money(25))


def pay_card(table: Table) -> Document:
    def write(page: Page) -> None:
        page.title(table.title, " · ".join(_facts(table)))
        parts, height = _parts(table), page.room - 1
        page.block(height, partial(_paint, parts))

    footer = f"Pay card for {table.title}. The approved rules and the house's internal controls govern."
    return Document(f"Pay card, {table.title}", write, footer)


def _facts(table: Table) -> list[str]:
    sign = sign_print(Layout(table))
    facts = [table.game.title] * (table.title != table.game.title) + [*sign.limits, *sign.terms]
    if table.smallest_chip:
        facts.append(f"Pays round {table.rounding} to {dollars(table.smallest_chip)}")
    if table.floor_call:
        facts.append(f"Call the floor at {dollars(table.floor_call)}")
    return facts


def _parts(table: Table) -> list[Part]:
    wagers: dict[tuple[Paytable, Sensor | None], list[Wager]] = {}
    for wager, paytable in paytables_of(table).items():
        wagers.setdefault((paytable, table.sensors.get(wager)), []).append(wager)
    parts: list[Part] = [partial(_main_game, table)]
    for (paytable, sensor), paid in wagers.items():
        parts.append(partial(_jackpot, table, sensor) if sensor else partial(_felt, table, paytable, paid))
    return [*parts, partial(_notices, table)]


def _main_game(table: Table, page: Page) -> None:
    cloth = cloth_print(table)
    page.heading("Main game")
    page.paragraph("\n".join((*map(" ".join, cloth.flanks), cloth.band_line, *cloth.rules)))


def _felt(table: Table, paytable: Paytable, wagers: list[Wager], page: Page) -> None:
    def amount(row: Row, stake: Money) -> str:
        paid = quote(paytable, row, stake, table=table)
        return "" if paid is None or isinstance(row.pay, Push) else dollars(paid)

    least, most = table.limits_for(wagers[0] if wagers[0] in SIDE_WAGERS else table.game.base_wager)
    stakes = sorted({max(min(stake, most or stake), least or stake) for stake in _STAKES})
    title = " and ".join(wager.label for wager in wagers) if paytable.kind == "match" else paytable.title
    titles = ["Pays", *(f"On {dollars(stake)}" for stake in stakes)]
    rows = [[_hand(row), str(row.pay), *(amount(row, stake) for stake in stakes)] for row in paytable.rows]
    page.heading(title)
    _grid(page, [paytable.id, *titles], rows)
    _small_print(paytable, page)


def _jackpot(table: Table, sensor: Sensor, page: Page) -> None:
    """A share of the meter stays a share, since the meter moves and the card does not."""
    paytable = sensor.paytable
    page.heading(paytable.title)
    rows = []
    for row in paytable.rows:
        award = quote(paytable, row, sensor.wager)
        rows.append([_hand(row, paytable.envy(row, sensor.wager)), str(row.pay) if award is None else dollars(award)])
    _grid(page, [paytable.id, f"For {dollars(sensor.wager)}"], rows)
    suit = f" The specific suit is {sensor.suit.word}." if sensor.suit else ""
    _small_print(paytable, page, f"{table.jackpot_name}: the wager is not returned.{suit}")


def _grid(page: Page, titles: list[str], rows: list[list[str]]) -> None:
    """A figure never wraps. The hands take the room that is left, and amounts give way if that is too little."""
    font = QFont()
    font.setPixelSize(_FIGURE_SIZE)
    font.setBold(True)
    advance = QFontMetricsF(font).horizontalAdvance
    columns = list(zip(titles, *rows, strict=True))[1:]
    widths = [max(*map(advance, cells), page.width / 8) + _FIGURE_PADDING for cells in columns]
    for_hands = min(advance(titles[0]) + _FIGURE_PADDING, page.width / 2)
    while len(widths) > 1 and sum(widths) + for_hands > page.width:
        widths.pop()
    figures = [Column(title, width, right=True) for title, width in zip(titles[1:], widths, strict=False)]
    page.table([Column(titles[0], page.width - sum(widths)), *figures], [row[: len(figures) + 1] for row in rows])


def _hand(row: Row, envy: Money | None = None) -> str:
    envy = envy or row.envy
    return row.event + " *" * bool(row.ruling) + f", envy {dollars(envy)}" * bool(envy)


def _small_print(paytable: Paytable, page: Page, *lines: str) -> None:
    rulings = dict.fromkeys(f"* Our ruling: {row.ruling}" for row in paytable.rows if row.ruling)
    if paytable.caveat:
        page.paragraph(f"Note: {paytable.caveat}", bold=True, small=True)
    if lines or rulings:
        page.paragraph("\n".join((*lines, *rulings)), small=True)


def _notices(table: Table, page: Page) -> None:
    sign = sign_print(Layout(table))
    notices = ('Only the highest hand is paid. Odds are "to 1": the wager stays.', sign.placard, sign.notice)
    page.paragraph("\n".join(filter(None, notices)), small=True)


def _paint(parts: list[Part], painter: QPainter, rect: QRectF) -> None:
    if _written(parts, rect.width()) <= rect.height():
        painter.translate(rect.topLeft())
        _written(parts, rect.width(), painter)
        return
    width = (rect.width() - _GUTTER) / 2
    scale, split = _fitted(parts, width, rect.height())
    for left, column in ((0.0, parts[:split]), (width + _GUTTER, parts[split:])):
        painter.save()
        painter.translate(rect.x() + left, rect.y())
        painter.scale(scale, scale)
        _written(column, width / scale, painter)
        painter.restore()


def _fitted(parts: list[Part], width: float, height: float) -> tuple[float, int]:
    """The largest type at which the parts fill two columns, and the first part of the second column."""
    for scale in _SCALES:
        heights = [_written([part], width / scale) + 4 for part in parts]
        tallest, split = min((max(sum(heights[:at]), sum(heights[at:])), at) for at in range(1, len(parts)))
        if tallest * scale <= height:
            break
    return scale, split


def _written(parts: Sequence[Part], width: float, painter: QPainter | None = None) -> float:
    """Writes the parts down one column, or only measures them, and gives their height."""
    column = Page(QSizeF(width, _ENDLESS), painter)
    for part in parts:
        part(column)
    return column.height - column.room
