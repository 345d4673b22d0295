"""Keeps the whole window in view on a display that is scaled up a long way, such as 1920x1080 at 200%."""

import os

from PySide6.QtWidgets import QApplication

ROOM_NEEDED = 1280, 720


def fitting_share(width: int, height: int, scale: float) -> float:
    """How much of the desktop's scale leaves the screens their room. It never takes the scale under 100%."""
    return min(1, max(min(width / ROOM_NEEDED[0], height / ROOM_NEEDED[1]), 1 / scale))


def fitted_application(arguments: list[str]) -> QApplication:
    """Qt tells the display's size only once it has started, and reads its scale only as it starts."""
    app = QApplication(arguments)
    display = app.primaryScreen()
    share = fitting_share(display.size().width(), display.size().height(), display.devicePixelRatio())
    if share == 1:
        return app
    os.environ["QT_SCALE_FACTOR"] = f"{_scale_factor() * share:.4f}"
    app.shutdown()
    return QApplication(arguments)


def _scale_factor() -> float:
    try:
        return float(os.environ.get("QT_SCALE_FACTOR", ""))
    except ValueError:
        return 1
