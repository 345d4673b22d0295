"""The listed disputes by dealer and by kind of error, each kind with its drill."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QTreeWidgetItem, QWidget

from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.plurals import counted
from dealerpad.engine.tables import Table
from dealerpad.floor.disputes.counts import RIGHT, Group, Kind, Tally, dealer_key, tallies
from dealerpad.floor.disputes.register import Entry
from dealerpad.training.drills.menu import Drill
from dealerpad.training.retraining import Need, Retraining, need_after_error, need_after_slip, retraining
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import headed_list
from dealerpad.ui.widgets.panels import Panel, rule, scrolling
from dealerpad.ui.widgets.roles import plain_tip

_COLUMNS = ("Dealer", "Disputes", "With an error", RIGHT.name)
_HOW = "Click a count to list those disputes, or a drill to start it. A dispute counts once under each of its kinds."


def _needs(kind: Kind, entries: Sequence[Entry]) -> Iterator[tuple[Need, Table]]:
    for entry in entries:
        round = entry.dispute.round
        for error in entry.errors:
            if kind == (Group.DEALING, error.what.label):
                yield need_after_error(round.table, error.what), round.table
        for key, mistake in entry.mistakes.items():
            if kind == (Group.PAYOUT, mistake_name(mistake.kind)) and key in entry.findings:
                yield need_after_slip(round, entry.findings[key].line, mistake.kind), round.table


def _counts(tally: Tally) -> tuple[list[Entry], ...]:
    return tally.entries, tally.with_error, tally.right


class CountsPage(QWidget):
    chosen = Signal(str, object)  # what was counted, and its entries

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._tallies: list[Tally] = []
        self.count_buttons: dict[str, QPushButton] = {}
        self.drill_buttons: dict[str, list[QPushButton]] = {}
        self.dealers = headed_list("Disputes by dealer", *_COLUMNS, wide=(0,))
        self.dealers.setAllColumnsShowFocus(True)
        self.dealers.setUniformRowHeights(True)
        self.dealers.currentItemChanged.connect(self._show_dealer)
        self.dealers.itemClicked.connect(lambda _, at: self._list(at))
        bind(self.dealers, {"Return": partial(self._list, 1)}, with_focus=True)
        self.heading = ElidedLabel(role="heading")
        self._kinds = scrolling(QWidget())
        kinds = Panel(self.heading, label(_HOW, "muted", wrap=True), (self._kinds, 1))
        self.setLayout(row((self.dealers, 2), (kinds, 3), spacing=12))

    @property
    def _current(self) -> Tally | None:
        at = self.dealers.currentIndex().row()
        return self._tallies[at] if 0 <= at < len(self._tallies) else None

    def count(self, entries: Sequence[Entry]) -> None:
        before = dealer_key(self._current.dealer) if self._current else ""
        self._tallies = []
        self.dealers.clear()
        self._tallies = tallies(entries)
        items = [self._item(tally) for tally in self._tallies]
        self.dealers.addTopLevelItems(items)
        same = (at for at, tally in enumerate(self._tallies) if dealer_key(tally.dealer) == before)
        self.dealers.setCurrentItem(items[next(same, 0)])

    def _item(self, tally: Tally) -> QTreeWidgetItem:
        item, link = QTreeWidgetItem([tally.dealer]), self.dealers.font()
        item.setToolTip(0, plain_tip(tally.dealer))
        link.setUnderline(True)
        for at, own in enumerate(_counts(tally), 1):
            item.setText(at, f"{len(own):,}")
            item.setTextAlignment(at, Qt.AlignmentFlag.AlignCenter)
            item.setForeground(at, (Color.GOLD if own else Color.MUTED).q)
            if own:
                item.setFont(at, link)
        return item

    def _list(self, at: int) -> None:
        if (tally := self._current) and at and (own := _counts(tally)[at - 1]):
            self.chosen.emit(tally.dealer + f": {_COLUMNS[at]}" * (at > 1), own)

    def _show_dealer(self) -> None:
        tally = self._current
        if tally is None:
            return
        disputes = counted(len(tally.entries), "dispute")
        self.heading.setText(f"{tally.dealer}: {disputes}, {len(tally.with_error):,} with an error")
        self.count_buttons, self.drill_buttons = {}, {}
        grid, group = QGridLayout(), None
        grid.setVerticalSpacing(4)
        grid.setColumnMinimumWidth(1, 190)
        grid.setColumnStretch(2, 1)
        known: dict[Need, Retraining] = {}
        for kind, own in tally.kinds.items():
            if kind.group is not group:
                group = kind.group
                grid.addWidget(label(group, "caption"), grid.rowCount(), 0, 1, 3)
            at, top = grid.rowCount(), Qt.AlignmentFlag.AlignTop
            listed = partial(self.chosen.emit, f"{tally.dealer}: {kind.name}", own)
            count = self.count_buttons[kind.name] = button(
                f"{len(own):,}", listed, "compact", tip="List these disputes"
            )
            count.setMinimumWidth(44)
            count.setAccessibleName(f"{kind.name}: {counted(len(own), 'dispute')}")
            drills = self.drill_buttons[kind.name] = [
                button(each.words, partial(self._start, each), "compact") for each in self._drills(kind, own, known)
            ]
            name = label(kind.name, wrap=True)
            name.setContentsMargins(0, 3, 0, 0)
            grid.addWidget(count, at, 0, top)
            grid.addWidget(name, at, 1, top)
            grid.addLayout(column(*(row(each, STRETCH) for each in drills), spacing=4), at, 2, top)
            grid.addWidget(rule(), at + 1, 0, 1, 3)
        page = holder(column(grid, STRETCH))
        self._kinds.setWidget(page)
        page.setAutoFillBackground(False)

    def _drills(self, kind: Kind, entries: Sequence[Entry], known: dict[Need, Retraining]) -> list[Retraining]:
        """The most needed first. `known` holds those already found, as there are far fewer than disputes."""
        by_words: dict[str, Retraining] = {}
        needed: Counter[str] = Counter()
        for need, table in _needs(kind, entries):
            if need not in known:
                known[need] = retraining(need, table, self._context.library)
            by_words.setdefault(known[need].words, known[need])
            needed[known[need].words] += 1
        return [by_words[words] for words, _ in needed.most_common()]

    def _start(self, chosen: Retraining) -> None:
        self._context.go("drills" if isinstance(chosen.start, Drill) else "trainer", chosen.start)
