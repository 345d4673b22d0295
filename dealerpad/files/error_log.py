"""The log of errors that nobody foresaw. It needs no Qt, whose failing to load may be the error."""

import platform
import sys
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from dealerpad.files.disk import move, patiently
from dealerpad.files.folders import data_folder
from dealerpad.version import __version__

LOG_NAME = "errors.log"
_LARGEST_LOG = 1_000_000  # bytes; then it is set aside as errors.old and begun again


def write_log(error: BaseException) -> Path | None:
    """Gives the log's path, or None if it cannot be written."""
    qt = getattr(sys.modules.get("PySide6.QtCore"), "__version__", "not loaded")
    entry = (
        f"{datetime.now().astimezone():%Y-%m-%d %H:%M:%S %z}  DealerPad {__version__}, Qt {qt}, "
        f"Python {platform.python_version()}, {sys.platform}\n{''.join(traceback.format_exception(error))}\n"
    )
    path = data_folder() / LOG_NAME
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with suppress(OSError):  # a long log is better than none
            if path.stat().st_size > _LARGEST_LOG:
                move(path, path.with_suffix(".old"))
        with patiently(lambda: path.open("a", encoding="utf-8", errors="backslashreplace"), path) as log:
            log.write(entry)
    except OSError:
        if sys.stderr is not None:  # a windowed Windows build has none
            sys.stderr.write(entry)
        return None
    return path


def where_logged(log: Path | None) -> str:
    return f"The details are in {log}" if log else "The details could not be written to the data folder."
