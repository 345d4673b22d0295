"""A score sheet on the whole screen: the form, the verdict, what to practice, and the way to each mistake."""

from datetime import date
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QStackedLayout, QWidget

from dealerpad.engine.plurals import counted
from dealerpad.training.answers import Skill
from dealerpad.training.audition import sheet_words
from dealerpad.training.audition.sheet import ScoreSheet
from dealerpad.training.dealing.table_craft import PACE
from dealerpad.training.skills import describe
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.shared.score_sheet.form import SheetForm
from dealerpad.ui.widgets.buttons import Tile, button
from dealerpad.ui.widgets.keys import ENTER_KEYS, order_tabs
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, holder, row
from dealerpad.ui.widgets.lists import wrapping_list
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_tone

if TYPE_CHECKING:
    from dealerpad.ui.reports.output import Document
    from dealerpad.ui.shared.score_sheet.replay_page import ReplayPage


class SheetPage(QWidget):
    """It has its own margins, as the replay's felt needs the window's whole width."""

    closed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.sheet: ScoreSheet | None = None
        self._name, self._day, self._own = "", date.min, True
        self.back = button("‹ Back (Esc)", self.closed.emit)
        self.output, self.form = PrintButtons(context, self._document), SheetForm()
        self.verdict, self.why = label(role="amount"), label(role="lead", wrap=True)
        self.count, self.mistakes = ElidedLabel(role="strong"), wrapping_list("Mistakes")
        self.replay_button = button("Replay the mistakes", self._replay, "primary")
        self.drills: list[Tile] = []
        self._stamp, self._practice = Panel(self.verdict, self.why, spacing=2, margin=16), column()
        left = column(self.form, row((self.count, 1), self.replay_button), (self.mistakes, 1), STRETCH)
        left.setStretch(2, 100)
        right = scrolling(
            column(self._stamp, label("What to practice", "caption"), self._practice, STRETCH, spacing=10)
        )
        header = row(self.back, (ElidedLabel(sheet_words.TITLE, "title"), 1), self.output, spacing=14)
        self._front = holder(column(header, (row((left, 2), (right, 1), spacing=12), 1), spacing=10, margin=12))
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self._front)
        self.mistakes.setMinimumHeight(60)
        self.mistakes.itemActivated.connect(self._replay_chosen)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    @cached_property
    def replay(self) -> "ReplayPage":
        from dealerpad.ui.shared.score_sheet.replay_page import ReplayPage  # it brings the felt and the trainer's steps

        page = ReplayPage(self._context)
        page.closed.connect(self._show_front)
        self._pages.addWidget(page)
        return page

    def show_sheet(self, sheet: ScoreSheet, name: str, day: date, *, own: bool = True) -> None:
        """Without `own` it is not the sheet of whoever is training, so nothing on it starts a drill or a deal."""
        self.sheet, self._name, self._day, self._own = sheet, name, day, own
        self.form.show_sheet(sheet, name, day)
        self.verdict.setText(sheet.verdict)
        self.why.setText(sheet_words.why(sheet))
        for part in (self.verdict, self._stamp):
            set_tone(part, "pay" if sheet.passed else "take")
        self._list_practice(sheet)
        self._list_mistakes(sheet)
        self._show_front()

    def showEvent(self, event: QShowEvent) -> None:
        self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            if not event.isAutoRepeat():
                (self.back if self._pages.currentWidget() is self._front else self.replay.back).click()
        elif event.key() not in ENTER_KEYS:
            event.ignore()

    def _show_front(self) -> None:
        self._pages.setCurrentWidget(self._front)
        self.setFocus()  # not a button: an Enter meant for the last step must not leave the sheet

    def _list_practice(self, sheet: ScoreSheet) -> None:
        clear(self._practice)
        self.drills = []
        for number, skill in enumerate(sheet.practice, 1):
            name, missed = f"{number}. {describe(skill, self._context.library)}", _missed(sheet, skill)
            if self._own:
                self.drills.append(
                    Tile(name, f"{missed} Drill it ›".strip(), partial(self._context.go, "drills", skill))
                )
                self._practice.addWidget(self.drills[-1])
            else:
                lines = label(name, "heading", wrap=True), label(missed, "muted")
                self._practice.addWidget(Panel(*lines, spacing=4))
        if not sheet.practice:
            self._practice.addWidget(label(sheet_words.nothing_to_practice(sheet), "muted", wrap=True))
        printing = self.output.print_button, self.output.save_button
        order_tabs([self, *self.drills, self.replay_button, self.mistakes, *printing, self.back])

    def _list_mistakes(self, sheet: ScoreSheet) -> None:
        count = counted(len(sheet.errors), "mistake") if sheet.errors else "No mistakes"
        self.count.setText(": ".join(filter(None, (count, sheet_words.cost(sheet)))))
        self.mistakes.clear()
        self.mistakes.addItems([f"{sheet_words.place_of(one)}  ·  {one.part}  ·  {one.words}" for one in sheet.errors])
        for part in (self.mistakes, self.replay_button):
            part.setVisible(bool(sheet.errors))

    def _replay_chosen(self) -> None:
        self._replay(self.mistakes.currentRow())

    def _replay(self, place: int = 0) -> None:
        if self.sheet and self.sheet.errors:
            self.replay.show_errors(self.sheet.errors, max(0, place), own=self._own)
            self._pages.setCurrentWidget(self.replay)
            (self.replay.next if self.replay.next.isEnabled() else self.replay).setFocus()

    def _document(self) -> "Document | None":
        from dealerpad.ui.reports.score_sheet import score_sheet

        return score_sheet(self.sheet, self._name, self._day, self._context.library) if self.sheet else None


def _missed(sheet: ScoreSheet, skill: Skill) -> str:
    if skill.name == PACE:
        return "Timed rounds."
    count = sum(error.skill == skill for error in sheet.errors)
    return f"{counted(count, 'mistake')} here." if count else "No mistake, but one of your slowest."
