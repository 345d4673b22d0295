"""Packs every paytable into the table's corners, in the largest type at which all of them fit."""

from functools import lru_cache
from itertools import product
from math import ceil

from dealerpad.layout.felt_print import PaytablePrint, lines_of
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.frame import Frame
from dealerpad.layout.plan.pieces import Measure

_WIDEST, _GAP = 16, 0.35  # in lines
_LONG = 11  # rows; a longer paytable may run on into another column
Printed = tuple[PaytablePrint, Box]


@lru_cache(maxsize=8)
def pack(frame: Frame, paytables: tuple[PaytablePrint, ...], sign: Box, measure: Measure) -> tuple[Printed, ...]:
    widths = {paytable.wager: _width(paytable, measure) for paytable in paytables}
    orders = dict.fromkeys(
        tuple(sorted(((widths[each.wager], each) for each in _in_parts(paytables, parts)), key=order, reverse=True))
        for parts in (1, 2, 3)
        for order in (lambda entry: entry[0], lambda entry: len(entry[1].rows))
    )

    def attempt(line: float) -> list[Printed] | None:
        wings = [frame.wing(right=True), (frame.wing(right=False)[1], sign.right + line * _GAP)]
        for order, (first, second) in product(orders, (wings, wings[::-1])):
            waiting = list(order)
            one, other = _fill(frame, waiting, first, line), _fill(frame, waiting, second, line)
            if not waiting and not {each.wager for each, _ in one} & {each.wager for each, _ in other}:
                return one + other
        return None

    best, fits, too_large = None, 0.0, 16 * frame.unit
    for step in range(14):
        if best is not None and step > 5:
            break
        line = (fits + too_large) / 2
        if (printed := attempt(line)) is None:
            too_large = line
        else:
            best, fits = printed, line
    return tuple(best or ())


def _width(paytable: PaytablePrint, measure: Measure) -> float:
    """In lines. The type is narrower than the measure's, and a very long row is squeezed."""
    event, pay = max(paytable.rows, key=lambda row: len(row[0] + row[1]), default=("", ""))
    row = measure(event) * 0.63 + measure(pay) * 0.72 + 1.3
    return min(max(measure(paytable.title.upper()) * 0.68 + 1, row), _WIDEST)


def _in_parts(paytables: tuple[PaytablePrint, ...], count: int) -> list[PaytablePrint]:
    parts = []
    for paytable in paytables:
        if count == 1 or len(paytable.rows) <= _LONG:
            parts.append(paytable)
            continue
        size = ceil(len(paytable.rows) / count)
        for start in range(0, len(paytable.rows), size):
            title = f"{paytable.title}, continued" if start else paytable.title
            parts.append(paytable._replace(title=title, rows=paytable.rows[start : start + size]))
    return parts


def _fill(
    frame: Frame, waiting: list[tuple[float, PaytablePrint]], wing: tuple[float, float], line: float
) -> list[Printed]:
    """Columns from the dealer's side outward. Takes what it prints off the list."""
    printed: list[Printed] = []
    start, end = wing
    way = 1 if start > frame.width / 2 else -1
    for lead in list(waiting):
        width = lead[0] * line
        if lead not in waiting or width > (end - start) * way:
            continue
        left = min(start, start + width * way)
        room = frame.foot - frame.clear_below(left, left + width)
        column: list[tuple[float, PaytablePrint]] = []
        for each in waiting[waiting.index(lead) :]:
            if (height := lines_of(each[1]) * line) <= room and (column or each is lead) and each[0] <= lead[0] * 1.12:
                column.append(each)
                room -= height
        top = frame.foot - sum(lines_of(paytable) for _, paytable in column) * line
        for each in column:
            waiting.remove(each)
            height = lines_of(each[1]) * line
            printed.append((each[1], Box(left, top, width, height)))
            top += height
        start += (width + line * _GAP) * way * bool(column)
    return printed
