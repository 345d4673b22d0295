"""Importing a class list, with what it will add shown first."""

from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from dealerpad.engine.plurals import counted
from dealerpad.records import enrollment, roster
from dealerpad.records.class_list import ClassList, open_class_list
from dealerpad.records.enrollment import Person
from dealerpad.records.names import tidy
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.recorder import Recorder
from dealerpad.ui.shared.who_is_training import class_field
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import holder, row
from dealerpad.ui.widgets.lists import first_few, headed_list

_NOTES_SHOWN = 4


def _list(name: str, *headings: str, wide: int) -> QTreeWidget:
    made = headed_list(name, *headings, wide=[wide])
    made.setUniformRowHeights(True)
    made.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
    made.setColumnWidth(0, 250)
    return made


class ImportPreview(Form):
    def __init__(self, parent: QWidget, recorder: Recorder, class_list: ClassList, class_name: str) -> None:
        summary, notes = label(wrap=True), ProblemLine()
        rows = _list("Names in the file", "Name", "Class", "What happens", wide=2)
        directory = recorder.read(roster.Directory)
        classes = class_field(roster.classes(directory.trainees), class_name)
        class_row = holder(row(label("Class, for names that have none"), (classes, 1)))
        super().__init__(
            parent, "Import this class list?", summary, (rows, 1), class_row, notes, yes="Import", save=self._add
        )
        self.summary, self.rows, self.class_name, self.notes = summary, rows, classes, notes
        self.added = 0
        self.resize(760, 540)
        self._recorder, self._directory, self._class_list = recorder, directory, class_list
        class_row.setVisible(any(not person.class_name for person in class_list.people))
        classes.editTextChanged.connect(self._show_plan)
        self._show_plan()

    def _people(self) -> list[Person]:
        return self._class_list.placed_in(tidy(self.class_name.currentText()))

    def _show_plan(self) -> None:
        plan = enrollment.plan(self._directory, self._people())
        placed = dict(plan.placed)
        lines = [[*person[:2], "New"] for person in plan.new]
        lines += [[one.name, class_name, "Already here; joins this class"] for one, class_name in placed.items()]
        lines += [[one.name, one.class_name, "Already here"] for one in plan.known if one not in placed]
        self.rows.clear()
        self.rows.addTopLevelItems([QTreeWidgetItem(line) for line in lines])
        known = f" {len(plan.known):,} already here will not be added again." if plan.known else ""
        self.summary.setText(f"{counted(len(plan.new), 'trainee')} will be added.{known}")
        self.notes.say("\n".join(first_few(plan.notes + self._class_list.notes, _NOTES_SHOWN)), warning=True)

    def _add(self) -> None:
        self.added = len(self._recorder.write(enrollment.enroll, self._people()).new)


def import_class_list(parent: QWidget, context: Context, class_name: str) -> bool:
    path = dialogs.ask_open(parent, "Import a class list", "Class lists (*.csv *.tsv *.txt)")
    if path is None:
        return False
    preview = ImportPreview(parent, context.recorder, open_class_list(path), class_name)
    if imported := dialogs.run(preview):
        context.notify(f"Added {counted(preview.added, 'trainee')}.")
    return imported
