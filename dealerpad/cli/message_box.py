"""Windows' own message box, for words that would reach nobody on a standard stream. It works where Qt does not."""

import ctypes
import sys

from dealerpad.cli.console import is_terminal

_MOST_LINES, _MOST_LETTERS = 32, 2400  # or its button would be off a small screen
_WARNING, _INFORMATION, _IN_FRONT = 0x30, 0x40, 0x10000


def is_needed(*, is_command: bool) -> bool:
    """Never where a stream is redirected, nor for a command in a console, since a script would wait for ever."""
    streams = sys.__stdin__, sys.__stdout__, sys.__stderr__
    if not any(streams):
        return _has_desktop()
    is_on_console = all(stream and is_terminal(stream) for stream in streams)
    return is_on_console and not is_command and _console_ends_with_us() and _has_desktop()


def show(text: str, *, is_warning: bool) -> None:
    short = "\n".join(text.split("\n")[:_MOST_LINES])[:_MOST_LETTERS].replace("\0", " ")
    if len(short) < len(text):
        short += "\n...\n\nTo read the rest, run dealerpad.exe in a Command Prompt."
    if sys.platform == "win32":
        style = (_WARNING if is_warning else _INFORMATION) | _IN_FRONT
        ctypes.WinDLL("user32").MessageBoxW(None, short, "DealerPad", style)


def _console_ends_with_us() -> bool:
    sharers = 0
    if sys.platform == "win32":
        sharers = ctypes.WinDLL("kernel32").GetConsoleProcessList((ctypes.c_ulong * 2)(), 2)
    return bool(sharers == 1)


def _has_desktop() -> bool:
    """A service, or a task that runs with nobody logged on, has none that could be seen."""
    flags, of_flags, visible = (ctypes.c_ulong * 3)(), 1, 1  # a USEROBJECTFLAGS
    if sys.platform == "win32":
        user = ctypes.WinDLL("user32")
        user.GetProcessWindowStation.restype = ctypes.c_void_p
        station = ctypes.c_void_p(user.GetProcessWindowStation())
        user.GetUserObjectInformationW(station, of_flags, flags, ctypes.sizeof(flags), None)
    return bool(flags[2] & visible)
