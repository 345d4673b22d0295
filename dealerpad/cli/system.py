"""What Qt needs from the system, checked before Qt can abort for want of it.

The set-up script uses this before anything is installed, so it imports only the standard library.
"""

import ctypes
import os
import sys
from collections.abc import Iterable
from threading import Thread

# Each Debian package, and the library that it brings. Qt needs the first group even to draw with no display.
FOR_DRAWING = {
    "libegl1": "libEGL.so.1",
    "libgl1": "libGL.so.1",
    "libglib2.0-0": "libglib-2.0.so.0",
    "libdbus-1-3": "libdbus-1.so.3",
    "libfontconfig1": "libfontconfig.so.1",
    "libxkbcommon0": "libxkbcommon.so.0",
}
FOR_X11 = {
    "libxkbcommon-x11-0": "libxkbcommon-x11.so.0",
    "libx11-xcb1": "libX11-xcb.so.1",
    "libxcb-cursor0": "libxcb-cursor.so.0",
    "libxcb-icccm4": "libxcb-icccm.so.4",
    "libxcb-image0": "libxcb-image.so.0",
    "libxcb-keysyms1": "libxcb-keysyms.so.1",
    "libxcb-randr0": "libxcb-randr.so.0",
    "libxcb-render-util0": "libxcb-render-util.so.0",
    "libxcb-shape0": "libxcb-shape.so.0",
    "libxcb-xkb1": "libxcb-xkb.so.1",
}
PACKAGES = FOR_DRAWING | FOR_X11

NO_DISPLAY = (
    "There is no display to open the window on. The commands work without one: "
    "try 'dealerpad settle FILE' or 'dealerpad pay', and see 'dealerpad --help' for the rest."
)
OLD_WINDOWS = "DealerPad's window needs Windows 10 version 1809 or later, or Windows 11. This computer's is older."
_OLDEST_WINDOWS = (10, 0, 17763)


def _is_linux() -> bool:
    return sys.platform.startswith("linux")


def _windows_version() -> tuple[int, ...]:
    """Empty on any other system."""
    return tuple(sys.getwindowsversion()[:3]) if hasattr(sys, "getwindowsversion") else ()


def _platform() -> str:
    """The Qt platform that the window would use on Linux, or "" if there is no display."""
    chosen = os.environ.get("QT_QPA_PLATFORM", "").split(";")[0].split(":")[0]
    if chosen:
        return chosen
    if os.environ.get("WAYLAND_DISPLAY"):
        return "wayland"
    return "xcb" if os.environ.get("DISPLAY") else ""


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_packages(*, x11: bool = True) -> list[str]:
    wanted = (PACKAGES if x11 else FOR_DRAWING) if _is_linux() else {}
    return [package for package, library in wanted.items() if not _loads(library)]


def install_line(packages: Iterable[str]) -> str:
    return "sudo apt-get install -y " + " ".join(packages)


def libraries_problem(*, x11: bool = True) -> str:
    """What to tell a user whose system lacks Qt's libraries, or "" if it has them."""
    missing = missing_packages(x11=x11)
    if not missing:
        return ""
    return (
        "DealerPad needs system libraries that are not installed. On Debian or Ubuntu, run:\n\n"
        f"    {install_line(missing)}\n\n"
        f"On another Linux, install the packages that provide {', '.join(PACKAGES[each] for each in missing)}."
    )


def read_fonts_ahead() -> None:
    """Qt would stop to have the system list its fonts. Another core does it now, while Python loads the screens."""
    if _is_linux():
        Thread(target=ctypes.CDLL(FOR_DRAWING["libfontconfig1"]).FcInit).start()


def quiet_drive_errors() -> None:
    """Or Windows would stop each save to a locked or unplugged stick with a box of its own. Our banner says it."""
    if sys.platform == "win32":
        kernel, fail_critical_errors = ctypes.WinDLL("kernel32"), 1
        kernel.SetErrorMode(kernel.GetErrorMode() | fail_critical_errors)


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # Left open: an X server resets when its last client goes, and would then turn Qt away.
    return not xcb.xcb_connection_has_error(connection)


def window_problem() -> str:
    """Why the window cannot open here, or "" if it can."""
    if not _is_linux():
        return OLD_WINDOWS if () < _windows_version() < _OLDEST_WINDOWS else ""
    platform = _platform()
    if not platform:
        return NO_DISPLAY
    on_x11 = platform == "xcb"
    return libraries_problem(x11=on_x11) or (NO_DISPLAY if on_x11 and not _x_server_answers() else "")
