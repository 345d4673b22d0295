"""A Windows Python under Wine, to build and try the Windows packages on Debian.

Qt's Windows code aborts under Debian 12's Wine 8, so Wine 10 runs from a Debian 13 of its own, in a folder.
"""

import os
import platform
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from start import ROOT, WINDOWS_LIBRARIES, apt_install, say

HOME = Path(os.environ.get("DEALERPAD_CACHE") or "/var/cache").resolve() / "dealerpad-wine"
DEBIAN, PYTHON = HOME / "debian", HOME / "python"
WINDOWS_PYTHON = ROOT / "packaging" / "windows-python.txt"
TOOLS = {"debootstrap": "debootstrap", "makensis": "nsis", "unshare": "util-linux"}  # and the package of each
WINE_PACKAGES = ("wine", "wine64", "fonts-liberation", "fonts-dejavu-core", "libxrandr2", "libxi6", "libxcursor1")
WINE_PACKAGES += ("libxrender1", "libxfixes3", "libxinerama1", "libxcomposite1")
# Each folder before the "--" is seen inside under its own name. The mounts are private, and go with the process.
_ENTER = """debian=$1; shift
while [ "$1" != -- ]; do mkdir -p "$debian$1" && mount --rbind "$1" "$debian$1" || exit; shift; done; shift
exec chroot "$debian" env "$@"
"""


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


class Wine:
    """One Windows, whose drive C is in `folder`. It sees this project, HOME and the `shared` folders, as drive Z."""

    def __init__(self, folder: Path, *shared: Path, user: str = "builder") -> None:
        self.drive_c = folder / "drive_c"
        self.shared = (Path("/proc"), Path("/dev"), HOME, ROOT, *shared)
        self.settings = {
            "PATH": "/usr/sbin:/usr/bin:/sbin:/bin",
            "HOME": str(folder),
            "USER": user,
            "LANG": "C.UTF-8",
            "WINEPREFIX": str(folder),
            "WINEARCH": "win64",
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree=;mshtml=;winemenubuilder.exe=;winewayland.drv=",
        }

    def start(self, *command: str | Path, cwd: Path = ROOT, **settings: str) -> subprocess.Popen[bytes]:
        """Output goes through pipes, as Python under Wine does not start on a plain file."""
        pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        return subprocess.Popen(self._inside("wine", *command, cwd=cwd), env=self.settings | settings, **pipes)

    def python(self, *arguments: str | Path) -> int:
        """Runs the Windows Python on this project, and shows what it prints."""
        running = self.start(
            PYTHON / "python.exe",
            *(windows_path(each) if isinstance(each, Path) else each for each in arguments),
            WINEPATH=";".join(map(windows_path, (PYTHON, PYTHON / "Library/bin"))),
            PYTHONPATH=windows_path(ROOT),
            PYTHONPYCACHEPREFIX=windows_path(HOME / "bytecode"),  # apart from what Linux's Python compiled
        )
        while printed := running.stdout.read1():
            sys.stdout.buffer.write(printed)
            sys.stdout.flush()
        return running.wait()

    @contextmanager
    def running(self) -> Iterator["Wine"]:
        """Wine's own services start first. Started by a command, they would hold that command's pipes open."""
        self.drive_c.parent.mkdir(exist_ok=True)
        try:
            self._quietly("wineserver", "--persistent")
            if self._quietly("wine", "wineboot"):
                sys.exit(f"Wine did not start. Delete {HOME}, and build again.")
            yield self
        finally:
            self._quietly("wineserver", "--kill")
            self._quietly("wineserver", "--wait")

    def _quietly(self, *command: str) -> int:
        nowhere = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        return subprocess.call(self._inside(*command), env=self.settings, **nowhere)

    def _inside(self, *command: str | Path, cwd: Path = ROOT) -> list[str | Path]:
        return ["unshare", "--mount", "sh", "-c", _ENTER, "-", DEBIAN, *self.shared, "--", "-C", cwd, *command]


def prepare() -> None:
    """Installs what is missing, or says all that it cannot. Later builds find it in HOME, and need no network."""
    os.environ["PATH"] += f"{os.pathsep}/usr/sbin"  # where debootstrap and chroot are, which a plain su leaves out
    if missing := list(_missing()):
        sys.exit("\n".join(["The Windows packages cannot be built here yet:", *(f"- {each}" for each in missing)]))
    HOME.mkdir(parents=True, exist_ok=True)
    _once(DEBIAN, " ".join(WINE_PACKAGES), "Wine 10, from Debian 13", _install_wine)
    pins = "".join(path.read_text(encoding="utf-8") for path in (WINDOWS_PYTHON, WINDOWS_LIBRARIES))
    _once(PYTHON, pins, "Python and Qt for Windows", _install_python)


def _missing() -> Iterator[str]:
    if (sys.platform, platform.machine()) != ("linux", "x86_64"):
        yield "They are built on Windows, or on Debian with an x86-64 processor."
        return
    if not shutil.which("micromamba"):
        yield "micromamba, which fetches the Windows Python, is not on the PATH. Install it from mamba.readthedocs.io."
    if " " in str(HOME):
        yield f"Wine cannot be put in {HOME}. Set DEALERPAD_CACHE to a folder with no spaces."
    if os.geteuid():
        yield 'Wine runs in a chroot, which needs root. Put this before the command: sudo env "PATH=$PATH"'
        return
    packages = [package for tool, package in TOOLS.items() if not shutil.which(tool)]
    if packages and not apt_install(packages):
        yield f"These system packages could not be installed: {' '.join(packages)}"
    elif subprocess.run(["unshare", "--mount", "true"], capture_output=True, check=False).returncode:
        yield "Root may not mount folders here. A container needs the SYS_ADMIN capability."


def _once(folder: Path, recipe: str, what: str, install: Callable[[], None]) -> None:
    """The stamp is written last, so a set-up that was broken off is begun again."""
    stamp = folder / "dealerpad-installed.txt"
    if stamp.is_file() and stamp.read_text(encoding="utf-8") == recipe:
        return
    say(f"Installing {what} in {folder}. This is done once.")
    # A debootstrap that was killed can leave /proc or /sys mounted in there.
    _run("rm", "--recursive", "--force", "--one-file-system", folder)
    install()
    stamp.write_text(recipe, encoding="utf-8")


def _install_wine() -> None:
    _run("unshare", "--mount", "debootstrap", "--variant=minbase", "trixie", DEBIAN)
    apt = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "install", "-y", "--no-install-recommends")
    _run("chroot", DEBIAN, *apt, *WINE_PACKAGES)
    _run("chroot", DEBIAN, "apt-get", "clean")


def _install_python() -> None:
    places = ("--root-prefix", HOME / "mamba", "--prefix", PYTHON)
    source = ("--platform", "win-64", "--override-channels", "--channel", "conda-forge", "--file", WINDOWS_PYTHON)
    _run("micromamba", "create", "--yes", *places, *source)
    for name in ("lib", "bin"):  # laid out for Linux, and "lib" would be mistaken for "Lib"
        shutil.rmtree(PYTHON / name, ignore_errors=True)
    # The list is whole, as pip would choose each library's own needs for Linux.
    wheels = ("--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:", "--no-deps")
    target = ("--no-compile", "--target", PYTHON / "Lib/site-packages")
    _run(sys.executable, "-m", "pip", "install", *wheels, *target, "--requirement", WINDOWS_LIBRARIES)


def _run(*command: str | Path) -> None:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    if done.returncode:
        sys.exit("\n".join([*done.stdout.splitlines()[-20:], f"This failed: {' '.join(map(str, command))}"]))
