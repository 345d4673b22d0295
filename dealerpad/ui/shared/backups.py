"""Choosing a backup of the records, and restoring it."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import backups, losses, restores
from dealerpad.records.backups import Backup, Contents
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.pin_forms import instructor_agrees
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, row
from dealerpad.ui.widgets.lists import headed_list
from dealerpad.ui.widgets.wait_dialog import wait_for

_ONLY_ADDS = "Restoring only adds. What was done since stays, and a trainee who was removed stays removed."


def offer_backups(parent: QWidget, context: Context) -> bool:
    """True if the records may have changed."""
    recorder = context.recorder
    folder = recorder.database.path.parent
    found = wait_for(
        parent, "Checking the backups...", lambda: {one: backups.contents(one) for one in backups.every(folder)}
    )
    if not found:
        dialogs.tell(parent, "There is no backup yet", "DealerPad makes one by itself on each day that it is used.")
        return False
    form = BackupForm(parent, found, losses.offered(folder))
    if not dialogs.run(form):
        return False
    backup = None if form.is_declined else form.chosen
    if not instructor_agrees(parent, recorder.database, "restore a backup" if backup else "go on without the backup"):
        return False
    recorder.writer.flush()
    try:
        if backup is None:
            restores.decline(recorder.database)
        else:
            gained = wait_for(parent, "Restoring the backup...", partial(restores.restore, recorder.database, backup))
            now = f"The records now hold {recorder.read(backups.contents_of)}."
            context.notify(now if any(gained) else "The records already held all of that.")
        context.warn("records damaged", "")
    except DealerPadError as error:
        context.failed.emit(error)
    recorder.catch_up()
    return True


class BackupForm(dialogs.Dialog):
    def __init__(self, parent: QWidget, found: dict[Backup, Contents | None], offered: list[Backup]) -> None:
        listed = headed_list("Backups", "Made on", "It holds", "", wide=[1])
        without = button("Go on without it", self._decline, "compact", tip="Stop offering it. It stays in this list.")
        parts = label(_ONLY_ADDS, wrap=True), (listed, 1), row(without, STRETCH)
        super().__init__(parent, "Restore a backup", *parts, yes="Restore", no="Cancel")
        self.list, self.without, self.is_declined = listed, without, False
        self._backups = list(found)
        for backup, held in found.items():
            words = str(held or "Damaged"), "Last before the loss" if backup in offered else ""
            item = QTreeWidgetItem(listed, [backup.date_in_words, *words])
            if held is None:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
        sound = [backup for backup in (*offered, *found) if found.get(backup)]
        if sound and (first := listed.topLevelItem(self._backups.index(sound[0]))):
            listed.setCurrentItem(first)
        self.yes.setEnabled(bool(sound))
        without.setVisible(bool(offered))
        self.setMinimumWidth(800)
        listed.setFocus()

    @property
    def chosen(self) -> Backup:
        return self._backups[self.list.currentIndex().row()]

    def _decline(self) -> None:
        self.is_declined = True
        self.accept()
