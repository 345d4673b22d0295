"""Importing a class list from a file or the clipboard, with what it will add shown first."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QComboBox, QListWidgetItem, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.records import enrollment, roster
from dealerpad.records.class_list import Choices, ClassList, Doubt, ListFile, check_count, placed_in
from dealerpad.records.enrollment import IdMatch, Person
from dealerpad.records.lists.cells import names_a_class
from dealerpad.records.lists.code_pages import ENCODINGS
from dealerpad.records.lists.columns import NO_COLUMN
from dealerpad.records.lists.headings import NAME_PARTS, Part
from dealerpad.records.names import tidy
from dealerpad.ui.screens.classroom.list_rows import ListGrid, ListRows
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.recorder import Recorder
from dealerpad.ui.shared.screen import later
from dealerpad.ui.shared.who_is_training import class_field
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import first_few, wrapping_list

_NOTES_SHOWN = 2
_COLUMNS = {
    Part.NAME: "Whole name",
    Part.FIRST: "or First name",
    Part.LAST: "and Last name",
    Part.ID: "Student ID",
    Part.CLASS: "Class",
}
_QUESTIONS = {
    "encoding": "Click the line in which the names are spelled rightly.",
    "sheet": "Click the sheet to import. You can import another afterwards.",
    "columns": "Click the line that reads rightly, or choose the columns above.",
}
_HOW_TO_COPY = (
    "Select the names in a spreadsheet, an email or a web page, and press Ctrl+C (Command+C on a Mac). "
    "Then come back here and paste the list again."
)


def _choice(name: str) -> Choice:
    made = Choice(name)
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    made.setMinimumContentsLength(10)
    made.setPlaceholderText("Choose")
    return made


class ImportPreview(Form):
    def __init__(
        self, parent: QWidget, recorder: Recorder, file: ListFile, class_name: str, *, pasted: bool = False
    ) -> None:
        found = file.read(Choices())
        if not found.table.lines and not found.doubt:
            found.check()
        directory, body = recorder.read(roster.Directory), column(spacing=10)
        super().__init__(parent, "Import this class list?", (body, 1), yes="Import", save=self._add)
        self._recorder, self._directory, self._file = recorder, directory, file
        self._choices, self._found = Choices(), found
        self.added, self._sheets_class = 0, ""  # a sheet called "Evening" suggests that class
        self.summary, self.question, self.notes = label(wrap=True), ProblemLine(), ProblemLine()
        self.sheet, self.encoding = _choice("Sheet"), _choice("Encoding")
        self.columns = {part: _choice(f"Column: {words}") for part, words in _COLUMNS.items()}
        self.answers = wrapping_list("Ways to read the list")
        self.matches = wrapping_list("Trainees who have the same ID")
        self.matches.setMaximumHeight(76)
        self._matched: list[Person] = []
        self._is_same: dict[Person, bool] = {}
        self._match_box = holder(
            column(label("These IDs are here already. Tick where it is one person."), self.matches)
        )
        self.rows = ListRows()
        self.grid = ListGrid(self.rows)
        self.class_name = class_field(roster.classes(directory.trainees), class_name)
        self.untick_all = button("Untick all", partial(self._tick_all, on=False))
        self.tick_all = button("Tick all names", partial(self._tick_all, on=True))

        words, source = ("Sheet", self.sheet) if file.sheets else ("Alphabet (encoding)", self.encoding)
        self._source = holder(row(label(words), (source, 1), STRETCH))
        pickers = [(column(label(_COLUMNS[part], "muted"), one, spacing=2), 1) for part, one in self.columns.items()]
        self._pickers = holder(column(label("Which column holds what"), row(*pickers), spacing=4))
        self._class_row = holder(row(label("Class, for names that have none"), (self.class_name, 1)))
        ticks = row((self.summary, 1), self.tick_all, self.untick_all)
        self._listing = holder(column(ticks, (self.grid, 1), self._match_box, self._class_row))
        for part in (self._source, self._pickers, self.question, self.answers, self._listing, self.notes):
            body.addWidget(part, int(part in (self.answers, self._listing)))
        self._source.setVisible(len(file.sheets) != 1 and not pasted)
        self.resize(940, 640)

        self.sheet.set_choices((one.title, one.title + " (hidden)" * one.hidden) for one in file.sheets)
        self.encoding.set_choices([("", "As the file says"), *ENCODINGS.items()])
        self.sheet.chosen.connect(lambda title: self._choose(Choices(sheet=title)))
        self.encoding.chosen.connect(lambda name: self._choose(self._choices._replace(encoding=name)))
        for name, picker in self.columns.items():
            picker.chosen.connect(partial(self._choose_column, name))
        self.answers.clicked.connect(self._answer)
        self.answers.activated.connect(self._answer)
        self.matches.itemChanged.connect(self._rule)
        self.rows.ticks_changed.connect(self._show_plan)
        self.class_name.editTextChanged.connect(self._show_plan)
        self._show(found)
        (self.answers if found.doubt else self.grid).setFocus()

    def _choose(self, choices: Choices) -> None:
        try:
            found = self._file.read(choices)
        except DealerPadError as error:
            self._show(self._found)
            self.problem.say(str(error))
        else:
            self._choices = choices
            self._show(found)

    def _choose_column(self, part: Part, number: str) -> None:
        """A whole name and its two parts rule each other out, and a column holds one thing."""
        chosen = {name: one for name, one in self._choices.columns.items() if one != number or one == NO_COLUMN}
        if part in NAME_PARTS:
            chosen = {name: one for name, one in chosen.items() if name not in NAME_PARTS}
        if part in (Part.FIRST, Part.LAST):
            other = Part.LAST if part == Part.FIRST else Part.FIRST
            kept = self.columns[other].value or NO_COLUMN
            chosen[other] = NO_COLUMN if kept == number else kept
        self._choose(self._choices._replace(columns={**chosen, part: number}))

    def _answer(self, index: QModelIndex) -> None:
        # Not at once, or the Enter that gave the answer would go on to press Import.
        if self._found.doubt:
            later(self, partial(self._choose, self._found.doubt.answers[index.row()].choices))

    def _tick_all(self, *, on: bool) -> None:
        self.rows.tick([place for place, line in enumerate(self.rows.lines) if not (on and line.left_out)], on)

    def _show(self, found: ClassList) -> None:
        afresh, self._found = found.sheet != self._found.sheet, found
        about = found.doubt.about if found.doubt else ""
        self.problem.say("")
        self.sheet.set_value(found.sheet)
        if self.class_name.currentText() == self._sheets_class and not found.doubt:
            self._sheets_class = found.sheet if names_a_class(found.sheet) and len(self._file.sheets) > 1 else ""
            self.class_name.setEditText(self._sheets_class)
        self.encoding.set_value(found.encoding)
        if about in ("sheet", "encoding"):
            (self.sheet if about == "sheet" else self.encoding).setCurrentIndex(-1)
        offered = [(NO_COLUMN, "None"), *((str(number), text) for number, text in enumerate(found.table.labels, 1))]
        for part, picker in self.columns.items():
            place = found.table.layout.columns.get(part)
            picker.set_choices(offered)
            picker.set_value(NO_COLUMN if place is None else str(place + 1))
        self._pickers.setVisible(about in ("", "columns"))
        self._ask(found.doubt)
        self.rows.show_lines([] if found.doubt else found.table.lines, afresh=afresh)
        self._show_plan()

    def _ask(self, doubt: Doubt | None) -> None:
        was_asking = self.answers.hasFocus()
        self.question.say(f"{doubt.cause} {_QUESTIONS[doubt.about]}" if doubt else "", warning=True)
        self.answers.clear()
        self.answers.addItems([f"{one.sample}\n{one.title}" for one in doubt.answers] if doubt else [])
        self.answers.setVisible(doubt is not None)
        self._listing.setVisible(doubt is None)
        if was_asking and not doubt:
            self.grid.setFocus()

    def _people(self) -> list[Person]:
        return placed_in(self.rows.ticked, tidy(self.class_name.currentText()))

    def _rulings(self) -> tuple[list[Person], list[Person]]:
        """Those who are not the trainee that has their ID, and those who are."""
        ruled = self._is_same.items()
        return [one for one, same in ruled if not same], [one for one, same in ruled if same]

    def _rule(self, item: QListWidgetItem) -> None:
        self._is_same[self._matched[self.matches.row(item)]] = item.checkState() == Qt.CheckState.Checked
        self._show_plan()

    def _show_matches(self, matches: dict[Person, IdMatch]) -> None:
        self._match_box.setVisible(bool(matches))
        if set(matches) == set(self._matched):
            return
        self._matched = list(matches)
        self.matches.clear()
        for person, (trainee, is_same) in matches.items():
            item = QListWidgetItem(f"{person.label} is {trainee.label}")
            item.setCheckState(Qt.CheckState.Checked if is_same else Qt.CheckState.Unchecked)
            self.matches.addItem(item)

    def _show_plan(self) -> None:
        people, ticked = self._people(), self.rows.ticked
        plan = enrollment.plan(self._directory, people, *self._rulings())
        self.rows.show_outcomes(tidy(self.class_name.currentText()), plan.outcomes)
        self._show_matches(plan.by_id)
        words = [f"{counted(len(plan.new), 'trainee')} will be added."]
        if plan.known:
            words.append(f"{len(plan.known):,} already here will not be added again.")
        if left_out := len(self.rows.lines) - len(ticked):
            words.append(f"{counted(left_out, 'row')} left out. Click a row to tick or untick it.")
        self.summary.setText(" ".join(words))
        self._class_row.setVisible(any(not person.class_name for person in ticked))
        notes = [] if self._found.doubt else self._found.warnings + plan.notes
        self.notes.say("\n".join(first_few(notes, _NOTES_SHOWN)), warning=True)
        self.yes.setEnabled(bool(people))

    def _add(self) -> None:
        people = self._people()
        if not people:
            raise DealerPadError("No names are ticked.")
        check_count(len(people))
        self.added = len(self._recorder.write(enrollment.enroll, people, *self._rulings()).new)


def import_class_list(parent: QWidget, context: Context, class_name: str) -> bool:
    path = dialogs.ask_open(parent, "Import a class list", "Class lists (*.xlsx *.xlsm *.csv *.tsv *.txt *.xls *.ods)")
    return path is not None and _run(context, ImportPreview(parent, context.recorder, ListFile.open(path), class_name))


def paste_class_list(parent: QWidget, context: Context, class_name: str) -> bool:
    copied = QGuiApplication.clipboard().mimeData()
    files = [url.toLocalFile() for url in copied.urls() if url.isLocalFile()] if copied else []
    text = copied.text() if copied else ""
    if not files and not text.strip():
        dialogs.tell(parent, "Copy the list first", _HOW_TO_COPY)
        return False
    file = ListFile.open(Path(files[0])) if files else ListFile(text.encode("utf-8", "replace"))
    return _run(context, ImportPreview(parent, context.recorder, file, class_name, pasted=not files))


def _run(context: Context, preview: ImportPreview) -> bool:
    if imported := dialogs.run(preview):
        context.notify(f"Added {counted(preview.added, 'trainee')}.")
    return imported
