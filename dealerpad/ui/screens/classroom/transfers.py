"""Results out, and records between computers. Each raises DealerPadError where it is refused."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.files.disk import save
from dealerpad.records import exports, merges, roster
from dealerpad.records.gradebook import gradebook_csv, gradebook_xlsx
from dealerpad.records.overview import Summary
from dealerpad.records.results_csv import results_csv
from dealerpad.training.audition.marks import recall_marks
from dealerpad.ui.screens.classroom.merge_preview import MergePreview
from dealerpad.ui.screens.classroom.trainee_forms import GuestForm
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.pin_forms import instructor_agrees
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.wait_dialog import wait_for


def export_results(parent: QWidget, context: Context, school: Sequence[Summary], class_name: str | None) -> None:
    name = f"{class_name or 'Class'} results {date.today()}.csv"
    if path := dialogs.ask_save(parent, "Save results for a spreadsheet", name, "CSV (*.csv)"):
        tables = [listed.table for listed in context.library.tables()]
        save(path, results_csv(school, tables, recall_marks(context.memory)))
        context.notify(f"Saved the results of {counted(len(school), 'trainee')} in {path.name}.")


def export_gradebook(parent: QWidget, context: Context, school: Sequence[Summary], class_name: str | None) -> None:
    name = f"{class_name or 'Class'} gradebook {date.today()}.xlsx"
    if path := dialogs.ask_save(parent, "Save the gradebook", name, "Excel workbook (*.xlsx);;CSV (*.csv)"):
        write = {".xlsx": gradebook_xlsx, ".csv": gradebook_csv}.get(path.suffix.lower())
        if write is None:
            raise DealerPadError(f"{path.name} was not saved. End the gradebook's name with .xlsx or .csv.")
        marks = recall_marks(context.memory)
        save(path, wait_for(parent, "Writing the gradebook", lambda: write(school, marks)))
        context.notify(f"Saved the marks of {counted(len(school), 'trainee')} in {path.name}.")


def export_records(parent: QWidget, context: Context, class_name: str | None) -> None:
    recorder, name = context.recorder, f"{class_name or 'DealerPad'} records {date.today()}{exports.SUFFIX}"
    recorder.writer.flush()
    if recorder.read(roster.guest_has_entries) and not dialogs.run(GuestForm(parent, recorder, class_name)):
        return
    if path := dialogs.ask_save(parent, "Export records", name, exports.FILE_KIND):
        count = wait_for(parent, "Exporting the records", lambda: exports.export(recorder.database, path, class_name))
        context.notify(f"Exported {counted(count, 'trainee')}. Merge {path.name} on the other computer.")


def merge_records(parent: QWidget, context: Context, paths: Sequence[Path] = ()) -> bool:
    """Each of these files in turn, or else one that the user picks. One that is refused stops no other."""
    if not instructor_agrees(parent, context.recorder.database, "merge records"):
        return False
    if not paths and (picked := dialogs.ask_open(parent, "Merge records", exports.FILE_KIND)):
        paths = [picked]
    merged: list[bool] = []
    for path in paths:
        context.attempt(partial(lambda one: merged.append(_offer_merge(parent, context, one)), path))
    return any(merged)


def _offer_merge(parent: QWidget, context: Context, path: Path) -> bool:
    recorder = context.recorder
    recorder.writer.flush()
    found = wait_for(parent, "Reading the file", lambda: merges.preview(recorder.database, path))
    if not found.has_anything:
        dialogs.tell(parent, "Nothing to add", f"Everything in {path.name} is already in these records.")
        return False
    preview = MergePreview(parent, recorder, path, found)
    if merged := dialogs.run(preview):
        recorder.refresh()
        context.notify(f"Added {merges.gains(preview.arrivals, found.log_lines)}.")
    return merged
