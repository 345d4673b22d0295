"""Wraps a Windows bundle as an installer and as a portable zip. It runs on Windows and on Debian alike."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from dealerpad.version import __version__

SCRIPT = Path(__file__).resolve().parent / "dealerpad.nsi"
INSTALLER, PORTABLE = f"dealerpad-{__version__}-setup.exe", f"dealerpad-{__version__}-windows-portable.zip"
PORTABLE_WORDS = """\
Start DealerPad with dealerpad-window.exe.

While this file is here, DealerPad keeps its tables, disputes and records in the
"data" folder beside it, and none on the computer. Close DealerPad before you
pull the stick out.

To upgrade, unpack the new zip into an empty folder, and move "data" into it.
"""


def compiler() -> str:
    """NSIS's own installer does not put it on the PATH."""
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    found = shutil.which("makensis") or shutil.which("makensis", path=usual)
    return found or sys.exit("The Windows installer needs NSIS 3.08 or later. Install it from nsis.sourceforge.io.")


def installer(bundle: Path, art: Path, dist: Path) -> Path:
    names = {"VERSION": __version__, "BUNDLE": bundle, "ART": art, "OUTPUT": dist / INSTALLER}
    command = [compiler(), "-V2", *(f"-D{name}={value}" for name, value in names.items()), str(SCRIPT)]
    if subprocess.run(command, check=False).returncode:
        sys.exit(f"NSIS could not make {INSTALLER}.")
    return dist / INSTALLER


def portable(bundle: Path, dist: Path) -> Path:
    with ZipFile(dist / PORTABLE, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        archive.writestr("DealerPad/portable.txt", PORTABLE_WORDS.replace("\n", "\r\n"))
        for path in sorted(bundle.rglob("*")):
            archive.write(path, "DealerPad" / path.relative_to(bundle))
    return dist / PORTABLE
