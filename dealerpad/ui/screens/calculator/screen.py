"""The calculator screen: the felt and the ways to enter a round on the left, the answer on the right."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from dealerpad.engine.disputes import Dispute, LineKey
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.rounds import Round
from dealerpad.floor.calculator import bet_edits, felt_clicks, pad
from dealerpad.floor.calculator.draft import Draft, draft_of, empty_draft
from dealerpad.floor.calculator.picture import picture
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.calculator.working_file import WorkingFile
from dealerpad.floor.example_calls import example_calls
from dealerpad.layout.spots import Area, Spot
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.screens.calculator.actions import Actions
from dealerpad.ui.screens.calculator.call_line import CallLine
from dealerpad.ui.screens.calculator.choice_list import MOST_KEYS
from dealerpad.ui.screens.calculator.entry_panel import EntryPanel
from dealerpad.ui.screens.calculator.help import HELP
from dealerpad.ui.screens.calculator.side_panel import SidePanel, View
from dealerpad.ui.screens.calculator.toolbar import Toolbar
from dealerpad.ui.shared.claims import FileClaim
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import Screen, later
from dealerpad.ui.shared.warm_up import PAUSE_MS
from dealerpad.ui.widgets.keys import ENTER_KEYS, bind, order_tabs
from dealerpad.ui.widgets.labels import ProblemLine
from dealerpad.ui.widgets.layouts import column, row

_TABLE_KEY = "calculator.table"
_KEEP_AFTER_MS = 400  # a pause in the typing, so that no keystroke waits for the disk or a hint


class CalculatorScreen(Screen):
    help = HELP

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._house_table = context.memory.recall(_TABLE_KEY, context.table_key), context.table
        self._is_restored = False
        self.working_file = WorkingFile(context.library, FileClaim)
        self.destroyed.connect(self.working_file.release)
        self.session = Session(self._first_draft(), self._refresh)
        self.do = Actions(context, self.session, self)
        self.toolbar = Toolbar(self.session, self.do)
        self.felt = FeltView()
        self.felt.set_keyboard_cursor(False)
        self.felt.leave_plain_keys()
        self.felt.clicked.connect(self._felt_clicked)
        self.fault = ProblemLine()
        self.fault.setParent(self)  # it floats over the felt's edge, so that a slip moves nothing
        self.line = CallLine(self.session, self.do)
        self.entry = EntryPanel(self.session, self.line.box)
        self.side = SidePanel(context, self.session, self.do, self.line.box)
        self.toolbar.menu.addAction("Print this round...\tCtrl+P", self.side.print_round)
        table = column(self.toolbar, self.line, (self.felt, 1), self.entry, spacing=4)
        self.setLayout(row((table, 72), (self.side, 28), spacing=10, margin=8))
        self._laid: object = None
        self._tab_stops: list[QWidget] = []
        self._kept = self.session.draft.dispute
        self._keeper = QTimer(self, singleShot=True, interval=_KEEP_AFTER_MS)
        self._keeper.timeout.connect(self.session.pause)
        self._keeper.timeout.connect(self.keep_work)
        self._add_shortcuts()
        self.entry.bets.tokes_button.clicked.connect(self.do.change_tokes)
        self.line.box.stepped.connect(self.side.step_wager)
        self.do.started.connect(self._started)
        context.table_changed.connect(self._table_changed)
        context.preferences_changed.connect(self._restyle)
        self._restyle()
        self._started()
        if self._house_table[0] != context.table_key:  # another was chosen before this screen was first opened
            self._table_changed()

    def opened(self, payload: object = None) -> None:
        if self._is_restored and payload is None:
            others = "".join(f" Another window's round is in {path}" for path in self.working_file.others[:1])
            self.context.notify(f"This is the round that was here last. New round clears it.{others}")
        self._is_restored = False
        if isinstance(payload, Round):
            self.do.start(draft_of(Dispute(payload)))
        elif isinstance(payload, Path):
            self.do.open_path(payload)
        elif isinstance(payload, str):
            self.do.ask(payload)
        elif (filed := self.session.draft.filed) and not filed.path.exists():
            self.session.look(partial(replace, filed=None))
        self.line.box.setFocus()
        if payload is None:  # whatever is typed now is a new question
            self.line.box.selectAll()
        later(self, self._warm_up, PAUSE_MS)

    def _warm_up(self) -> None:
        """A call is answered out of sight, so that the first real one finds all that it needs."""
        table = self.context.table
        session = Session(pad.say(empty_draft(table), example_calls(table.game)[0]), lambda: None)
        picture(session)
        self.side.answer.ensurePolished()

    def left(self) -> None:
        self.session.finish_typing()
        self.keep_work()

    def can_close(self) -> bool:
        """Whatever is here comes back at the next start, unless the data folder cannot be written."""
        self.keep_work()
        return self._kept == self.session.draft.dispute or self.do.may_drop_dispute()

    def keep_work(self) -> None:
        self._keeper.stop()
        draft = self.session.draft
        self.context.memory.remember(_TABLE_KEY, self.context.table_key)
        if draft.dispute == self._kept:
            return
        try:
            self.working_file.keep(draft)
        except DealerPadError as error:
            self.context.warn("calculator", f"The round in progress is not being kept. {error}")
        else:
            self._kept = draft.dispute
            self.context.warn("calculator", "")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Typing reaches the line from any control that has no use for it, and Enter or Esc goes back there."""
        box, focus = self.line.box, QApplication.focusWidget()
        if focus is box:
            event.ignore()
        elif event.key() in (*ENTER_KEYS, Qt.Key.Key_Escape):
            box.setFocus()
        elif not isinstance(focus, QLineEdit) and (event.text().isalnum() or event.text() in ("$", "\b")):
            box.setFocus()
            box.keyPressEvent(event)
        else:
            event.ignore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.entry.picker.setMinimumHeight(max(124, round(self.height() * 0.175)))
        self._place_fault()

    def _first_draft(self) -> Draft:
        try:
            draft = self.working_file.restore()
        except DealerPadError as error:
            self.context.notify(str(error))
            draft = None
        self._is_restored = bool(draft)
        return draft or empty_draft(self.context.table)

    def _add_shortcuts(self) -> None:
        session, do = self.session, self.do
        keys: dict[str, Callable[[], object]] = {
            "Ctrl+N": do.new_round,
            "Ctrl+O": do.open_file,
            "Ctrl+S": self._save,
            "Ctrl+P": self.side.print_round,
            "Ctrl+T": do.deal_in_trainer,
            "Ctrl+E": do.change_paytable,
            "Ctrl+D": partial(self.side.toggle, View.DISPUTE),
            "Ctrl+R": partial(self.side.toggle, View.ERROR),
            "Ctrl+L": partial(self.side.toggle, View.SEATS),
            "Ctrl+Z": session.undo,
            "Ctrl+Y": session.redo,
            "Ctrl+Shift+Z": session.redo,
            "PgUp": partial(self._step_seat, -1),
            "PgDown": partial(self._step_seat, 1),
            "Ctrl+Up": partial(self.side.step_wager, -1),
            "Ctrl+Down": partial(self.side.step_wager, 1),
        }
        bind(self, keys | {f"Alt+{number}": partial(self.side.choose, number) for number in range(1, MOST_KEYS + 1)})

    def _save(self) -> None:
        (self.do.save_dispute if self.side.is_disputing else self.do.save_round)()

    def _step_seat(self, step: int) -> None:
        draft = self.session.draft
        self.session.look(bet_edits.go_to_seat, (draft.seat_number + step - 1) % draft.table.game.seats + 1)

    def _started(self) -> None:
        self.side.show_dispute(self.session.draft.dispute.is_opened)
        self.line.box.setFocus()

    def _restyle(self) -> None:
        self.felt.set_look(self.context.look)
        self.entry.four_color = self.context.preferences.four_color
        self._refresh()

    def _refresh(self) -> None:
        self._refresh_felt()
        # When a control goes, Qt hands its focus to the next one, and a wager's box would take that for a choice.
        focus = self.focusWidget()
        with QSignalBlocker(self.entry.bets):
            self.toolbar.refresh()
            self.line.refresh()
            self.entry.refresh()
            self.side.refresh()
        if focus and self.focusWidget() is not focus:
            self.line.box.setFocus()
        self._order_tabs()
        self.fault.say(self.session.fault)
        self._place_fault()
        self._keeper.start()

    def _refresh_felt(self) -> None:
        session, draft = self.session, self.session.draft
        self.felt.show_enlarged(draft.seat_number)
        if (
            laid := (draft.round, draft.dispute.unread, draft.seat_number, session.answer, session.problems)
        ) != self._laid:
            self._laid = laid
            if (layout := picture(session)) != self.felt.shown:
                self.felt.show_layout(layout)
        lit = tuple(felt_clicks.lit_spots(draft, session.answer, session.chosen))
        if lit != self.felt.lit:
            self.felt.set_lit(lit)

    def _order_tabs(self) -> None:
        """Fields come and go with the table and the wagers, and Qt would put each new one last."""
        stops = [self.line.box, *self.entry.tab_stops(), *self.side.tab_stops()]
        if stops != self._tab_stops:
            self._tab_stops = stops
            order_tabs(stops)

    def _place_fault(self) -> None:
        if self.fault.text():
            felt = self.felt.geometry()
            height = self.fault.heightForWidth(felt.width())
            self.fault.setGeometry(felt.left(), felt.bottom() + 1 - height, felt.width(), height)
            self.fault.raise_()

    def _felt_clicked(self, spot: Spot) -> None:
        session = self.session
        if spot.area is Area.SIGN:
            self.do.change_paytable(next(iter(session.draft.table.sensors), None))
            return
        if spot.seat and spot.wager:
            session.chosen = LineKey(spot.seat, spot.wager, spot.hand or 1)
        session.look(felt_clicks.clicked, spot)
        field = self.entry.bets.fields.get(spot.wager) if spot.wager is session.draft.wager else None
        (field or self.line.box).setFocus()
        if field:
            field.selectAll()

    def _table_changed(self) -> None:
        """A round follows the chosen table. A saved dispute never does: it is put away when another is chosen."""
        (key, table), context, draft = self._house_table, self.context, self.session.draft
        self._house_table = context.table_key, context.table
        follows = key != context.table_key or draft.table == table
        drops = context.table.game.is_poker != draft.table.game.is_poker
        if key != context.table_key and draft.filed and not draft.has_unsaved_dispute:
            self.do.start(empty_draft(context.table))
        elif follows and not draft.filed and not (drops and draft.dispute.is_opened):
            self.session.change(lambda draft: replace(bet_edits.at_table(draft, context.table), adjusted=False))
        else:
            self._refresh()
        if self.isVisible():
            self.line.box.setFocus()
