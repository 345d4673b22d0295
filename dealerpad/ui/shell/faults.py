"""What happens on an error that nobody foresaw: keep the user's work, write a log, and say so plainly."""

import platform
import sys
import traceback
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import qVersion

from dealerpad.files.folders import data_folder
from dealerpad.version import __version__

LOG_NAME = "errors.log"
_LARGEST_LOG = 1_000_000  # bytes; then it is set aside as errors.old and begun again


def write_log(error: BaseException) -> Path | None:
    """Gives the log's path, or None if it cannot be written."""
    entry = (
        f"{datetime.now().astimezone():%Y-%m-%d %H:%M:%S %z}  DealerPad {__version__}, Qt {qVersion()}, "
        f"Python {platform.python_version()}, {sys.platform}\n{''.join(traceback.format_exception(error))}\n"
    )
    path = data_folder() / LOG_NAME
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.is_file() and path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(entry)
    except OSError:
        if sys.stderr is not None:  # a windowed Windows build has none
            sys.stderr.write(entry)
        return None
    return path


def apology(log: Path | None, *, work_kept: bool) -> str:
    work = "Your work has been kept." if work_kept else "Some of your work may not have been saved."
    details = f"The details are in {log}" if log else "The details could not be written to the data folder."
    return (
        f"DealerPad ran into a fault of its own and could not finish that step. {work}\n\n"
        f"Do not rely on an amount now on the screen until you have closed DealerPad and opened it again.\n\n{details}"
    )
