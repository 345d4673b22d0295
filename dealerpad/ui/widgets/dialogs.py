"""Questions, messages and file dialogs. All of them wait in `run` or `pick`, where a test can answer."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.folders import portable_folder
from dealerpad.files.names import safe_file_name
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import Item, column
from dealerpad.ui.widgets.panels import scrolling

_LONG_TEXT = 700  # characters; past this a message scrolls, so that its buttons stay on the screen
_LAST_FOLDER = "lastFolder"


class Dialog(QDialog):
    """A heading, some content, and one or two buttons. Enter says yes unless `danger` is set; Esc says no."""

    def __init__(
        self, parent: QWidget | None, heading: str, *items: Item, yes: str = "OK", no: str = "", danger: bool = False
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle("DealerPad")
        self.setAccessibleName(heading)
        self.setMinimumWidth(480)
        self.yes = button(yes, role="danger" if danger else "primary")
        self.no = button(no) if no else None
        self.buttons = buttons = QDialogButtonBox()
        buttons.addButton(self.yes, QDialogButtonBox.ButtonRole.AcceptRole)
        if self.no:
            buttons.addButton(self.no, QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(label(heading, "heading", wrap=True), *items, buttons, spacing=14, margin=20))
        (self.no if danger and self.no else self.yes).setDefault(True)
        if danger and self.no:
            self.no.setFocus()  # Enter presses the button that has the focus, whichever is the default


class Either(Dialog):
    """Two acts and Cancel, so that Esc does neither. Enter does the `other`, which must destroy nothing."""

    def __init__(self, parent: QWidget | None, question: str, text: str, *, yes: str, other: str) -> None:
        super().__init__(parent, question, message(text), yes=yes, no="Cancel", danger=True)
        self.chose_other = False
        self.other = button(other, self._choose_other)
        self.buttons.addButton(self.other, QDialogButtonBox.ButtonRole.ActionRole)
        self.other.setDefault(True)
        self.other.setFocus()

    def _choose_other(self) -> None:
        self.chose_other = True
        self.accept()


class Form(Dialog):
    """Saying yes runs `save`. If that is refused the form stays open, with the reason and all that was typed."""

    def __init__(self, parent: QWidget, heading: str, *items: Item, yes: str, save: Callable[[], object]) -> None:
        problem = ProblemLine()
        super().__init__(parent, heading, *items, problem, yes=yes, no="Cancel")
        self.problem = problem
        self._save = save

    def accept(self) -> None:
        try:
            self._save()
        except DealerPadError as error:
            self.problem.say(str(error))
        else:
            super().accept()


def run(dialog: QDialog) -> bool:
    """Wait for any dialog. Its fields can still be read afterwards, until control returns to the event loop."""
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted


def message(text: str) -> QWidget:
    words = label(text, wrap=True)
    words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    words.setAlignment(Qt.AlignmentFlag.AlignTop)
    if len(text) < _LONG_TEXT and text.count("\n") < 16:
        return words
    area = scrolling(words)
    area.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    area.setMinimumSize(600, 320)
    return area


def tell(parent: QWidget | None, heading: str, text: str = "") -> None:
    run(Dialog(parent, heading, message(text)))


def confirm(
    parent: QWidget | None, question: str, text: str = "", *, yes: str, no: str = "Cancel", danger: bool = False
) -> bool:
    """`yes` names the act, such as "Delete", so that the button makes sense alone."""
    return run(Dialog(parent, question, message(text), yes=yes, no=no, danger=danger))


def either(parent: QWidget | None, question: str, text: str, *, yes: str, other: str) -> bool | None:
    """True for `yes`, False for `other`, and None for neither."""
    dialog = Either(parent, question, text, yes=yes, other=other)
    return not dialog.chose_other if run(dialog) else None


def ask_open(parent: QWidget, title: str, kinds: str) -> Path | None:
    """`kinds` is a filter such as "Class lists (*.csv *.txt)"."""
    dialog = _file_dialog(parent, title, f"{kinds};;All files (*)")
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _ask_file(parent, dialog)


def ask_save(parent: QWidget, title: str, name: str, kinds: str) -> Path | None:
    """`name` is the file name to suggest. A name typed without a suffix gets that of the kind chosen."""
    name = safe_file_name(name)
    dialog = _file_dialog(parent, title, kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(Path(name).suffix)
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kind.rpartition("*.")[2].rstrip(")")))
    dialog.selectFile(name)
    return _ask_file(parent, dialog)


def pick(dialog: QFileDialog) -> Path | None:
    return Path(dialog.selectedFiles()[0]) if run(dialog) else None


def _file_dialog(parent: QWidget, title: str, kinds: str) -> QFileDialog:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    usual = portable_folder() or (documents if Path(documents).is_dir() else Path.home())
    folder = parent.window().property(_LAST_FOLDER) or usual
    return QFileDialog(parent, title, str(folder), kinds)


def _ask_file(parent: QWidget, dialog: QFileDialog) -> Path | None:
    path = pick(dialog)
    if path is not None:
        parent.window().setProperty(_LAST_FOLDER, str(path.parent))
    return path
