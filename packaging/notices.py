"""Puts the license notices of everything that the bundle carries beside the program."""

import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

from dealerpad.version import __version__

GNU_TEXTS = ("LGPL-3", "GPL-3")
LIBRARIES = ("PyYAML", "fsrs", "platformdirs", "typing_extensions", "pyinstaller")
LIBRARIES += ("openpyxl", "et_xmlfile", "defusedxml")
NOTICES = """\
DealerPad {version}

DealerPad is an independent training aid. The game names belong to their owner.
At a real table, the house's approved internal controls govern.

This program uses Qt and Qt for Python (PySide6 and Shiboken6) {qt}, copyright
The Qt Company Ltd. and other contributors, under the GNU Lesser General Public
License, version 3. That license, and the GNU General Public License that it
builds on, are in the licenses folder. Qt is unmodified and is linked
dynamically: you may replace its files, in _internal/PySide6, with your own build.

  Qt's source code:                    https://download.qt.io/official_releases/qt/
  Qt for Python's source code:         https://download.qt.io/official_releases/QtForPython/
  Third-party code in Qt, ICU too:     https://doc.qt.io/qt-6/licenses-used-in-qt.html

The licenses folder also has the notices of Python, of any system library that
this program carries, and of: {libraries}.
"""


def check(license_texts: Path) -> None:
    if absent := [name for name in GNU_TEXTS if not (license_texts / name).is_file()]:
        sys.exit(f"Qt may not be shipped without its license. Put {' and '.join(absent)} in a --license-texts folder.")


def write(bundle: Path, license_texts: Path) -> None:
    folder = bundle / "licenses"
    folder.mkdir(exist_ok=True)
    texts = {name: license_texts / name for name in GNU_TEXTS} | _python() | _libraries() | _system_libraries(bundle)
    for name, path in texts.items():
        shutil.copyfile(path, folder / f"{name}.txt")
    words = NOTICES.format(
        version=__version__, qt=metadata.version("PySide6-Essentials"), libraries=", ".join(LIBRARIES)
    )
    (bundle / "NOTICES.txt").write_text(words, encoding="utf-8")


def _python() -> dict[str, Path]:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    return next(({"Python": place / "LICENSE.txt"} for place in places if (place / "LICENSE.txt").is_file()), {})


def _libraries() -> dict[str, Path]:
    return {
        f"{name}-Python" if file.suffix == ".python" else name: Path(file.locate())
        for name in LIBRARIES
        for file in metadata.files(name) or ()
        if file.parts[0].endswith(".dist-info") and file.name.startswith(("LICENSE", "LICENCE", "COPYING"))
    }


def _system_libraries(bundle: Path) -> dict[str, Path]:
    if not shutil.which("dpkg"):
        return {}
    carried = [f"*/{path.name}" for path in (bundle / "_internal").glob("lib*.so*") if not path.is_symlink()]
    owners = subprocess.run(["dpkg", "--search", *carried], capture_output=True, text=True, check=False).stdout
    packages = {line.partition(":")[0] for line in owners.splitlines()}
    return {name: path for name in packages if (path := Path("/usr/share/doc", name, "copyright")).is_file()}
