"""What the window says of an error that nobody foresaw."""

from pathlib import Path

from dealerpad.files.error_log import where_logged


def apology(log: Path | None, *, work_kept: bool) -> str:
    work = "Your work has been kept." if work_kept else "Some of your work may not have been saved."
    return (
        f"DealerPad ran into a fault of its own and could not finish that step. {work}\n\n"
        "Do not rely on an amount now on the screen until you have closed DealerPad and opened it again.\n\n"
        f"{where_logged(log)}"
    )
