"""What the calculator's buttons and keys do to a round as a whole."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QDateTime, QObject, Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.disputes import Dispute
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.results import Settlement
from dealerpad.engine.wagers import Wager
from dealerpad.files.disk import save
from dealerpad.files.disputes import file_dispute, write_dispute
from dealerpad.floor.calculator import dispute_file
from dealerpad.floor.calculator.bet_edits import at_table
from dealerpad.floor.calculator.draft import Draft, empty_draft, next_draft
from dealerpad.floor.calculator.pad import retyped, say
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.calculator.table_differences import table_note
from dealerpad.floor.disputes.settled import dealt
from dealerpad.floor.sign_readings import own_table
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets import dialogs

if TYPE_CHECKING:
    from dealerpad.ui.reports.output import Document

_ROUND_FILES = "Rounds and disputes (*.yaml *.yml *.json)"


class Actions(QObject):
    started = Signal()  # another round is on the felt

    def __init__(self, context: Context, session: Session, screen: QWidget) -> None:
        super().__init__(screen)
        self._context, self._session, self._screen = context, session, screen

    def may_drop_dispute(self) -> bool:
        return not self._session.draft.has_unsaved_dispute or dialogs.confirm(
            self._screen,
            "Drop the dispute without saving it?",
            "What was entered about this dispute has not been saved.",
            yes="Drop it",
            no="Go back",
            danger=True,
        )

    def start(self, draft: Draft) -> None:
        if self.may_drop_dispute():
            self._session.start(draft)
            self.started.emit()

    def new_round(self) -> None:
        self.start(next_draft(self._session.draft, self._context.table))

    def ask(self, text: str) -> None:
        """A new question, from another screen."""
        if self.may_drop_dispute():
            draft = next_draft(self._session.draft, self._context.table)
            self._session.start(say(draft, text) if text.strip() else draft)
            self.started.emit()

    def type(self, text: str) -> None:
        """Typing over the line starts a new question, which a dispute that is not saved must not be lost to."""
        if self._session.is_new_question(text):
            if not self.may_drop_dispute():
                self._session.changed()
                return
            self._session.type(text, self._context.table)
            self.started.emit()
        else:
            self._session.type(text, self._context.table)

    def use_chosen_table(self) -> None:
        draft, table = self._session.draft, self._context.table
        if table.game.is_poker != draft.table.game.is_poker:
            self.start(empty_draft(table))
        else:
            self._session.change(lambda draft: replace(at_table(draft, table), adjusted=False))

    def open_file(self) -> None:
        if path := dialogs.ask_open(self._screen, "Open a round", _ROUND_FILES):
            self.open_path(path)

    def open_path(self, path: Path) -> None:
        self._context.attempt(lambda: self.start(dispute_file.opened(path, self._context.library)))

    def save_round(self) -> None:
        path = dialogs.ask_save(self._screen, "Save this round", "round.yaml", _ROUND_FILES)
        if path and self._context.attempt(lambda: save(path, write_dispute(self._session.draft.dispute))):
            self._context.notify(f"Saved {path}")

    def save_dispute(self) -> None:
        self._context.attempt(self._file_dispute)

    def deal_in_trainer(self) -> None:
        if self._context.attempt(self._settlement):
            self._context.attempt(lambda: self._context.go("trainer", dealt(self._session.draft.dispute)))

    def report(self) -> "Document":
        from dealerpad.ui.reports.dispute import report

        return report(self._session.draft.dispute, self._settlement())

    def change_paytable(self, wager: Wager | None = None) -> None:
        from dealerpad.ui.screens.calculator.paytable_dialog import PaytableDialog

        session, draft = self._session, self._session.draft
        shown = session.answer.row(session.chosen)
        dialog = PaytableDialog(
            self._screen, self._context.library, draft.dispute, wager or (shown and shown.key.wager) or None
        )
        if dialogs.run(dialog):
            # A change to another table's round stays with that round.
            lasts = dialog.table != own_table(draft.dispute) and not table_note(draft, self._context.table)
            session.change(lambda _: retyped(replace(draft, dispute=dialog.dispute, adjusted=draft.adjusted or lasts)))

    def change_tokes(self) -> None:
        from dealerpad.ui.screens.calculator.toke_dialog import TokeDialog

        dialog = TokeDialog(self._screen, self._session.draft)
        if dialogs.run(dialog):
            self._session.change(lambda _: dialog.draft)

    def _settlement(self) -> Settlement:
        session = self._session
        session.finish_typing()
        if session.answer.errors_shown:
            raise DealerPadError("The cards show a dealing error. Click its remedy first.")
        if session.unreadable or session.answer.settlement is None:
            problems = [*session.unreadable.values(), *map(str, session.answer.problems)]
            raise DealerPadError(f"Put this right first. {' '.join(problems)}")
        if not (session.draft.round.seats or session.draft.dispute.call):
            raise DealerPadError("There is nothing on the felt yet. Enter a seat's cards and wagers first.")
        return session.answer.settlement

    def _file_dispute(self) -> None:
        now = QDateTime.currentDateTime().toString("yyyy-MM-dd HH:mm")
        dispute = dispute_file.stamped(self._session.draft.dispute, self._settlement(), now)
        path, why = self._path_to_replace()
        if why:
            question = "Replace the saved dispute?"
            replaces = dialogs.either(self._screen, question, why, yes="Replace it", other="Save as a new dispute")
            if replaces is None:
                return
            path = path if replaces else None
        filed = file_dispute(dispute, self._context.library, path)
        self._session.look(partial(replace, dispute=dispute, filed=filed))
        self._context.notify("The dispute is saved. It is listed under Disputes.")

    def _path_to_replace(self) -> tuple[Path | None, str]:
        """With any reason to ask first: other cards on the felt may be a correction or another dispute altogether."""
        draft = self._session.draft
        if draft.filed is None or not dispute_file.is_in_data_folder(draft.filed, self._context.library):
            return None, ""
        if dispute_file.has_changed_on_disk(draft.filed, self._context.library):
            why = "The saved dispute has changed since this copy was opened, perhaps in another window."
        elif _what_happened(draft.filed.dispute) != _what_happened(draft.dispute):
            why = "The cards, wagers, meters or table are not those that were saved."
        else:
            why = ""
        return draft.filed.path, why


def _what_happened(dispute: Dispute) -> object:
    return dispute.round, dispute.unread, dispute.call
