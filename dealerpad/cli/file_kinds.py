"""What a file is, for one that was dropped on the program or found in a folder, and where it belongs."""

from contextlib import suppress
from enum import Enum
from pathlib import Path

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.documents import read_documents
from dealerpad.files.fields import Field


class Kind(Enum):
    """Each value is what it is, and where to take it."""

    ROUND = "a round or a dispute", "Open it by itself."
    RECORDS = "an export of trainees' records", "Open it with no other kind of file."
    EXAM = "an exam", "Open it by itself."
    RESULT = (
        "an exam's result",
        "It shows under Exams on the computer where it was sat. To bring it here, click Export records under Class "
        "there, and open that file here.",
    )
    TABLE = "a table", "Open DealerPad, go to Tables, and click Import."
    PAYTABLE = (
        "a house paytable",
        "It travels inside a table that uses it: under Tables, click Export on the other computer and Import on this.",
    )
    LIST = "a spreadsheet or a list", "If it is a class list, open DealerPad, go to Class, and import it there."
    BACKUP = (
        "a records file or a backup of one",
        "Open DealerPad and go to Class. Backups restores this computer's own, and Merge records adds another's.",
    )
    PDF = "a PDF", "Open it in a PDF reader. A saved dispute is under Disputes, and an exam's result under Exams."
    PICTURE = "a picture", "DealerPad cannot read cards from one. Enter the round under Calculator."
    FOLDER = "a folder", 'Open one file in it. The command "dealerpad settle FOLDER" settles all of its rounds.'
    OTHER = "not a file that DealerPad opens", "It opens a round, a dispute, an exam, or records in a .dealerpad file."

    def advice_on(self, path: Path) -> str:
        what, where = self.value
        return f"{path} is {what}. {where}"


_ENDINGS = {
    ".dealerpad": Kind.RECORDS,
    ".sqlite": Kind.BACKUP,
    ".pdf": Kind.PDF,
    **dict.fromkeys((".png", ".jpg", ".jpeg", ".gif", ".bmp", ".heic"), Kind.PICTURE),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt"), Kind.LIST),
    **dict.fromkeys((".yaml", ".yml", ".json"), Kind.ROUND),
}
# The first of these keys that a document has says what it is.
_KEYS = {
    "seats": Kind.ROUND,
    "dealer": Kind.ROUND,
    "exam": Kind.RESULT,
    "questions": Kind.EXAM,
    "table": Kind.ROUND,
    "rows": Kind.PAYTABLE,
    "game": Kind.TABLE,
}


def kind_of(path: Path) -> Kind:
    """By what it holds, or else by its ending. Broken YAML passes for a round, whose reader names the fault."""
    if path.is_dir():
        return Kind.FOLDER
    by_ending = _ENDINGS.get(path.suffix.lower(), Kind.OTHER)
    with suppress(DealerPadError):
        if path.is_file() and isinstance(first := next(read_documents(path), None), Field):
            document = Field(first.node.items[0]) if first.node.items else first
            return next((kind for key, kind in _KEYS.items() if document.peek(key)), by_ending)
    return by_ending
