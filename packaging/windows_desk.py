"""A new Windows computer under Wine, with a display, to be used as a person would.

As a script, it runs the Windows Python there: `.venv/bin/python packaging/windows_desk.py -m pytest tests/cli`.
"""

import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import wine

USER = "Élève 一"  # a space, and letters that no one code page has
PATIENCE = 120  # seconds
DISPLAYS = {100: "1366x768", 150: "1920x1080"}  # by their scale


def wait_until(is_so: Callable[[], object], what: str) -> None:
    end = time.monotonic() + PATIENCE
    while not is_so():
        if time.monotonic() > end:
            raise TimeoutError(f"Waited {PATIENCE} s for {what}.")
        time.sleep(0.2)


class Desk:
    def __init__(self, windows: wine.Wine) -> None:
        self.windows = windows
        self.drive_c = windows.drive_c
        self.profile = windows.drive_c / "users" / USER
        self.documents = self.profile / "Documents"
        self.data = self.profile / "AppData/Local/DealerPad"

    def name(self, path: Path) -> str:
        """As Windows writes it."""
        if path.is_relative_to(self.drive_c):
            return "C:\\" + str(path.relative_to(self.drive_c)).replace("/", "\\")
        return wine.windows_path(path)

    def start(self, *command: str | Path) -> subprocess.Popen[bytes]:
        words = (self.name(each) if isinstance(each, Path) else each for each in command)
        return self.windows.start(*words, cwd=self.documents)

    def run(self, *command: str | Path, status: int | None = 0) -> str:
        """Runs in Documents, and gives what was printed. Any other exit status than `status` is an error."""
        running = self.start(*command)
        printed = running.communicate(timeout=PATIENCE)[0].decode("utf-8-sig", "replace").replace("\r\n", "\n")
        if status not in (None, running.returncode):
            raise RuntimeError(f"{command} ended with {running.returncode}, not {status}:\n{printed}")
        return printed

    def script(self, text: str, *, status: int | None = 0) -> str:
        """A line as it is typed at the command prompt."""
        (self.documents / "typed.bat").write_text(f"@echo off\r\n{text}\r\n", encoding="ascii")
        return self.run("cmd", "/c", "typed.bat", status=status)

    def has_key(self, key: str) -> bool:
        asking = self.start("reg", "query", key)
        asking.communicate(timeout=PATIENCE)
        return asking.returncode == 0

    def set_value(self, key: str, name: str, value: str | int) -> None:
        kind = "REG_DWORD" if isinstance(value, int) else "REG_SZ"
        self.run("reg", "add", key, "/v", name, "/t", kind, "/d", str(value), "/f")

    def shown(self, title: str) -> list[str]:
        return self._on_display("xdotool", "search", "--onlyvisible", "--name", f"^{title}$").split()

    def wait_for(self, title: str) -> None:
        """There is no window manager, so the window is also given the keyboard here."""
        wait_until(lambda: self.shown(title), f'a window called "{title}"')
        self._on_display("xdotool", "windowfocus", self.shown(title)[-1])
        time.sleep(1)  # for Wine to pass the focus on, and the window to paint

    def press(self, *keys: str) -> None:
        self._on_display("xdotool", "key", "--delay", "100", *keys)

    def type(self, text: str) -> None:
        self._on_display("xdotool", "type", "--delay", "40", text)

    def photograph(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        self._on_display("import", "-window", "root", str(path))

    def _on_display(self, *command: str) -> str:
        return subprocess.run(command, env=self.windows.settings, capture_output=True, text=True, check=False).stdout


@contextmanager
def new_desk(scale: int = 100) -> Iterator[Desk]:
    with _display(DISPLAYS[scale]) as display, TemporaryDirectory(dir=wine.HOME) as folder:
        windows = wine.Wine(Path(folder), user=USER)
        windows.settings["DISPLAY"] = display
        desk = Desk(windows)
        with windows.running():
            desk.set_value(r"HKCU\Control Panel\Desktop", "LogPixels", 96 * scale // 100)
            desk.set_value(r"HKCU\Software\Wine\X11 Driver", "Decorated", "N")  # Wine then draws the title bars
        with windows.running():  # those are read as Windows starts
            yield desk


@contextmanager
def _display(size: str) -> Iterator[str]:
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", f"{size}x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()


if __name__ == "__main__":
    wine.prepare()
    with new_desk() as made:
        sys.exit(made.windows.python(*sys.argv[1:]))
