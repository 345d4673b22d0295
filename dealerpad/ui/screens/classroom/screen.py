"""The Class screen: who is ready, what most of them miss, and the keeping of the list."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedWidget, QWidget

from dealerpad.records import overview
from dealerpad.records.database import RecordsError
from dealerpad.records.exam_marks import LOOK, Try, exam_mark
from dealerpad.records.findings import has_results
from dealerpad.records.names import alphabetical
from dealerpad.records.overview import Summary
from dealerpad.records.roster import Trainee
from dealerpad.training.audition.marks import recall_marks
from dealerpad.training.mastery import READY_MEANS
from dealerpad.ui.screens.classroom.common_misses import SHOWN, CommonMisses
from dealerpad.ui.screens.classroom.computer_bar import ComputerBar
from dealerpad.ui.screens.classroom.grid import OTHER_MARKS, Grid
from dealerpad.ui.screens.classroom.tries_panel import TriesPanel
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import Help, Screen, later
from dealerpad.ui.widgets.buttons import Segmented, Tile, button
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.roles import set_tone

if TYPE_CHECKING:
    from dealerpad.ui.screens.classroom.trainee_page import TraineePage
    from dealerpad.ui.shared.questions.exam_result import ResultPage


class View(StrEnum):
    THIS_TABLE = "This table"
    EVERY_TABLE = "Every table"
    EXAMS = "Exams"


class ClassroomScreen(Screen):
    help = Help(
        '"This table" shows each trainee at the table chosen in the top bar. "Every table" shows who is ready for '
        'which. "Exams" shows their scores, without mock exams. Each is marked again against this computer\'s exam, '
        'and a "!" means that something differs, or that a try was interrupted. '
        "Click a heading to sort, and double-click a name for that trainee's charts, skills and score sheets.\n\n"
        f"Ready: {READY_MEANS}\n\n"
        '"Audition" gives the latest verdict, then how many tries were passed. Audition marks sets what it takes to '
        "pass on this computer.\n\n"
        "Import list reads names from an Excel workbook or a CSV file, and Paste list from the clipboard. Gradebook "
        "saves the marks at each exam and audition, and Practice report the rest.\n\n"
        "The instructor's PIN guards the exams, and renaming, removing and merging. Set one on each computer.\n\n"
        "To gather a school's computers, choose Export records on each and Merge records on yours. A merge shows what "
        "it will add first, removes nothing, and can be repeated.",
        keys=(
            ("Enter", "Open the trainee's progress"),
            ("Esc", "Back to the class"),
            ("Ctrl+N", "Add a trainee"),
            ("F2", "Rename"),
            ("Delete", "Remove"),
            ("Ctrl+A", "Select everyone"),
            ("F5", "Read the records again"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._school: list[Summary] = []
        self._pages = QStackedWidget()
        self.empty, self._class_page = self._build_empty(), self._build_class()
        self._pages.addWidget(self.empty)
        self._pages.addWidget(self._class_page)
        self.computer = ComputerBar(context)
        self.computer.setContentsMargins(12, 0, 12, 8)
        self.computer.changed.connect(self._reload)
        self._pages.currentChanged.connect(lambda: self.computer.setVisible(self._is_on_the_class))
        self.setLayout(column((self._pages, 1), self.computer, spacing=0))
        bind(self, {"Ctrl+N": self._add_or_edit, "F5": self._follow})
        context.table_changed.connect(self._follow)

    def _build_empty(self) -> QWidget:
        self.ways_in = (
            Tile("Import a class list", "From an Excel workbook or a CSV file, as your school keeps it.", self._import),
            Tile("Paste a list", "Copy the names from a spreadsheet or an email first.", self._paste),
            Tile("Add a trainee", "Type in the names one at a time.", self._add_or_edit),
            Tile("Merge records", "Bring in a file exported from another computer.", self._merge),
        )
        set_tone(self.ways_in[0], "gold")
        promise = "As they practice, you will see who is ready for which table, and what most of them miss."
        tiles = row(*((tile, 1) for tile in self.ways_in), spacing=12)
        middle = column(
            STRETCH,
            label("Bring in your class", "title"),
            label(promise, "lead", wrap=True),
            tiles,
            STRETCH,
            spacing=16,
        )
        return holder(row(STRETCH, (middle, 6), STRETCH, margin=12))

    def _build_class(self) -> QWidget:
        self.classes = Choice("Class")
        self.classes.setFixedWidth(190)
        self.views = Segmented("Show", {view: view.value for view in View})
        self.headline = ElidedLabel(role="heading")
        self.add = button("Add trainee", self._add_or_edit, tip="Add a trainee (Ctrl+N)")
        self.import_list = button("Import list", self._import, tip="Add trainees from an Excel or CSV file")
        self.paste_list = button("Paste list", self._paste, tip="Add the trainees whose names you have copied")
        self.gradebook = button("Gradebook", self._save_gradebook, tip="Each exam and audition, for Excel or as CSV")
        self.tries = TriesPanel()
        self.tries.chosen.connect(lambda one: self.context.attempt(lambda: self._open_result(one)))
        self.other_marks = label(OTHER_MARKS, "small")
        self.grid, self.misses = Grid(), CommonMisses(self.context)
        self.open = button("Open progress", self._open)
        self.rename = button("Rename", lambda: self._add_or_edit(self.grid.selected[0]), key="F2")
        self.move_to = button("Move to class", self._move)
        self.remove = button("Remove", self._remove, "danger", key="Delete")
        self.results = button("Practice report", self._save_results, tip="Answers, accuracy and pace, as CSV")
        self.export = button("Export records", self._export, tip="The trainees shown, for another computer")
        self.merge = button("Merge records", self._merge, tip="Add the records that another computer exported")
        self.classes.chosen.connect(self._show_class)
        self.views.chosen.connect(self._show_class)
        self.grid.opened.connect(self._open)
        self.grid.selection_changed.connect(self._offer_actions)
        top = row(self.classes, self.views, (self.headline, 1), self.add, self.import_list, self.paste_list, spacing=10)
        bottom = row(
            self.open,
            self.rename,
            self.move_to,
            self.remove,
            STRETCH,
            self.gradebook,
            self.results,
            self.export,
            self.merge,
        )
        middle = row((column((self.grid, 1), self.other_marks, spacing=4), 1), self.misses, self.tries, spacing=10)
        return holder(column(top, (middle, 1), bottom, spacing=10, margin=12))

    @cached_property
    def trainee_page(self) -> "TraineePage":
        from dealerpad.ui.screens.classroom.trainee_page import TraineePage

        trainee_page = TraineePage(self.context, self._reload)
        self._pages.addWidget(trainee_page)
        return trainee_page

    @cached_property
    def result_page(self) -> "ResultPage":
        from dealerpad.ui.shared.questions.exam_result import ResultPage

        page = ResultPage(self.context)
        page.setContentsMargins(12, 12, 12, 12)
        page.closed.connect(self._reload)
        self._pages.addWidget(page)
        return page

    @property
    def _is_on_the_class(self) -> bool:
        return self._pages.currentWidget() in (self.empty, self._class_page)

    def opened(self, payload: object = None) -> None:
        self.context.recorder.writer.flush(1.0)
        self._reload()
        if isinstance(payload, list):  # exports, offered once the window is up
            later(self, lambda: self._merge_files(payload))

    def _follow(self) -> None:
        if not self.isVisible():
            return
        if self._is_on_the_class:
            self._reload()
        elif self._pages.currentWidget() is self.trainee_page:
            self.trainee_page.refresh()

    def _reload(self) -> None:
        self._check_results()
        self._school = self.context.recorder.read(overview.summaries)
        self.computer.refresh()
        trainees = [summary.trainee for summary in self._school]
        names = [(name, name) for name in sorted({one.class_name for one in trainees} - {""}, key=alphabetical)]
        unplaced = [("", "No class")] if names and any(not one.class_name for one in trainees) else []
        self.classes.set_choices([(None, "All trainees"), *names, *unplaced])
        self._pages.setCurrentWidget(self._class_page if trainees else self.empty)
        # First, or the focus would run down the old tiles as they go, and scroll their list to its end.
        (self.grid if trainees else self.ways_in[0]).setFocus()
        self._show_class()

    def _check_results(self) -> None:
        context = self.context
        if not ((context.library.home / "exam-results").exists() or context.recorder.read(has_results)):
            return
        from dealerpad.records.result_checks import check_results  # it brings all that asks and marks a question
        from dealerpad.ui.widgets.wait_dialog import wait_for

        with suppress(RecordsError):  # those that were not marked again say so
            wait_for(self, "Marking the exams", lambda: check_results(context.recorder.database, context.library))
        context.recorder.refresh()

    @property
    def _shown(self) -> list[Summary]:
        return [one for one in self._school if self.classes.value in (None, one.trainee.class_name)]

    def _show_class(self) -> None:
        shown, table, marks = self._shown, self.context.table, recall_marks(self.context.memory)
        if self.views.value is View.EXAMS:
            exams = overview.exams_sat(shown)
            self.grid.show_exams(shown, exams)
            flagged = sum(any(exam_mark(one, exam.code).differences for exam in exams) for one in shown if one.tries)
            words = f'{flagged} to look at, marked "{LOOK}"' if flagged else "The latest score at each exam"
            self.headline.setText(words if exams else "None sat yet. Set one under Exams.")
        elif self.views.value is View.EVERY_TABLE:
            tables = [listed.table for listed in self.context.library.tables()]
            self.grid.show_tables(shown, tables)
            self.headline.setText("The share of each table's skills mastered")
        else:
            skills = overview.required_skills(table)
            states = [summary.readiness(table, skills) for summary in shown]
            ready = sum(state.ready for state in states)
            self.grid.show_figures(shown, table, states, marks)
            self.headline.setText(f"{ready} of {len(shown)} ready for {table.title}")
            misses = overview.most_missed(shown, table.game.key, SHOWN)
            people, missed = [one.trainee for one in shown], [miss.skill for miss in misses]
            self.misses.show_misses(misses, self.context.recorder.read(overview.usual_mistakes, people, missed))
        self.misses.setVisible(self.views.value is View.THIS_TABLE)
        self.tries.setVisible(self.views.value is View.EXAMS)
        has_other_marks = any(outcome.marks != marks for one in shown for outcome in one.auditions(table.game.key))
        self.other_marks.setVisible(has_other_marks and self.views.value is View.THIS_TABLE)
        self._offer_actions()

    def _offer_actions(self) -> None:
        count = len(self.grid.selected)
        for action in (self.open, self.rename):
            action.setEnabled(count == 1)
        for action in (self.move_to, self.remove):
            action.setEnabled(count > 0)
        self._show_tries()

    def _show_tries(self) -> None:
        """The exam whose column was clicked comes first."""
        if self.views.value is View.EXAMS:
            selected, current = self.grid.selected, self.grid.current_exam
            summary = next((one for one in self._school if [one.trainee] == selected), None)
            exams = overview.exams_sat([summary] if summary else [])
            self.tries.show_tries(summary, sorted(exams, key=lambda exam: not current or exam.code != current.code))

    def _open_result(self, one: Try) -> None:
        from dealerpad.records.result_files import kept_result

        if result := self.context.recorder.read(kept_result, one.sitting.uid):
            self.result_page.show_result(result, one.differences)
            self._pages.setCurrentWidget(self.result_page)
            self.result_page.setFocus()

    def _open(self) -> None:
        if len(selected := self.grid.selected) == 1:
            self.trainee_page.show_trainee(selected[0])
            self._pages.setCurrentWidget(self.trainee_page)
            self.trainee_page.back.setFocus()

    def _add_or_edit(self, before: Trainee | None = None) -> None:
        from dealerpad.ui.screens.classroom import trainee_forms

        if trainee := trainee_forms.add_or_edit(self, self.context, before, self.classes.value or ""):
            if trainee.class_name != self.classes.value:
                self.classes.set_value(None)
            self._reload()
            self.grid.select([trainee])

    def _move(self) -> None:
        from dealerpad.ui.screens.classroom import trainee_forms

        trainee_forms.move(self, self.context, self.grid.selected)
        self._reload()

    def _remove(self) -> None:
        from dealerpad.ui.screens.classroom import trainee_forms

        selected, chosen = self.grid.selected, set(self.grid.selected)
        answers = sum(sums.answered for one in self._school if one.trainee in chosen for sums in one.totals.values())
        trainee_forms.remove(self, self.context, selected, answers)
        self._reload()

    def _import(self) -> None:
        from dealerpad.ui.screens.classroom import list_import  # its readers are slow to load, and seldom wanted

        self._bring_in(lambda: list_import.import_class_list(self, self.context, self.classes.value or ""))

    def _paste(self) -> None:
        from dealerpad.ui.screens.classroom import list_import

        self._bring_in(lambda: list_import.paste_class_list(self, self.context, self.classes.value or ""))

    def _merge(self) -> None:
        self._merge_files(())

    def _merge_files(self, paths: Sequence[Path]) -> None:
        from dealerpad.ui.screens.classroom import transfers

        before = sum(len(one.tries) for one in self._school)
        self._bring_in(lambda: transfers.merge_records(self, self.context, paths))
        if sum(len(one.tries) for one in self._school) > before:  # so that no "!" goes unseen
            self.views.set_value(View.EXAMS)
            self._show_class()

    def _bring_in(self, transfer: Callable[[], bool]) -> None:
        def run() -> None:
            if transfer():
                self.classes.set_value(None)  # so that nobody who came in is hidden
                self._reload()

        self.context.attempt(run)

    def _save_results(self) -> None:
        from dealerpad.ui.screens.classroom import transfers

        self.context.attempt(lambda: transfers.export_results(self, self.context, self._shown, self.classes.value))

    def _save_gradebook(self) -> None:
        from dealerpad.ui.screens.classroom import transfers

        self.context.attempt(lambda: transfers.export_gradebook(self, self.context, self._shown, self.classes.value))

    def _export(self) -> None:
        from dealerpad.ui.screens.classroom import transfers

        self.context.attempt(lambda: transfers.export_records(self, self.context, self.classes.value))
        self._reload()  # the guest's answers may have been given a name
