"""The About box."""

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QWidget

from dealerpad.files.folders import data_folder
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.version import __version__

STANDING = (
    "DealerPad is an independent training aid. The game names belong to their owner. "
    "At a real table, the house's approved internal controls govern."
)


def show_about(window: QWidget) -> None:
    icon = label()
    icon.setPixmap(window.windowIcon().pixmap(96, 96))
    words = column(
        label("A trainer and payout calculator for casino dealers.", "strong", wrap=True),
        label(STANDING, wrap=True),
        dialogs.message(f"It uses no network. Your tables, records and settings are kept in {data_folder()}"),
        label(
            f"Built with Qt {qVersion()} and Qt for Python, copyright The Qt Company Ltd. and other contributors, "
            "used under the GNU Lesser General Public License, version 3. "
            "NOTICES.txt, beside an installed DealerPad, says how to get their source.",
            "small",
            wrap=True,
        ),
        spacing=12,
    )
    dialog = dialogs.Dialog(window, f"DealerPad {__version__}", row(column(icon, STRETCH), (words, 1), spacing=18))
    dialog.setMinimumWidth(620)
    dialogs.run(dialog)
