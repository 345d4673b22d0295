"""Writes NOTICES.txt and the licenses folder, from the files that the bundle really carries."""

import json
import shutil
import subprocess
import sys
import sysconfig
import textwrap
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from dealerpad.version import __version__

GNU_TEXTS = ("LGPL-3", "GPL-3")
QT_WHEELS = ("pyside6_essentials", "shiboken6")  # they hold no text of the LGPL, only a note for Qt's paying customers
NOTICES = """\
DealerPad {version}

DealerPad is an independent training aid. The game names belong to their owner.
At a real table, the house's approved internal controls govern.


QT

This program uses Qt and Qt for Python (PySide6 and Shiboken6) {qt}, copyright
The Qt Company Ltd. and other contributors, under the GNU Lesser General Public
License, version 3. That license, and the GNU General Public License that it
builds on, are in the licenses folder. Qt comes with no warranty.

Qt is unmodified and is linked dynamically. You may change it, and run DealerPad
on your own build: replace the files in _internal/PySide6 and _internal/shiboken6.
You may reverse engineer this program to debug such a change.

{source}

{archives}

Qt holds work by others, among them the FreeType Project, the Independent JPEG
Group, HarfBuzz, libpng, PCRE2, zlib and Unicode. Their notices are in that
source. They, and ICU's, are also at https://doc.qt.io/qt-6/licenses-used-in-qt.html


IF YOU PASS THIS PACKAGE ON

Copies on your own school's or casino's computers ask nothing of you. Before you
give one to anyone else:

1. Leave this file and the licenses folder in it.
2. {duty}
3. Add no terms that take away the rights above.


ALSO CARRIED

Each has its notice in the licenses folder.

{carried}
"""
ENCLOSED = "The complete source code of that Qt is in the folder licenses/qt-source:"
KEEP_ENCLOSED = "Leave licenses/qt-source in it too."
OFFER = (
    "Written offer. This offer is made by {who}. For at least three years from the day that you got this package, "
    "and for as long as they support it, they will give anyone who has it the complete source code of that Qt, on a "
    "disk or stick for no more than the cost of doing so, or as a free download. Ask them for these archives:"
)
KEEP_OFFER = (
    "Get those archives, and keep them yourself: a link to Qt's site is not enough. Give them with the package, or "
    "add your name and address to it and honor the offer above. If you put the package up for download, put the "
    "archives in the same place. Qt publishes them at https://download.qt.io/archive/qt/ and "
    "https://download.qt.io/official_releases/QtForPython/"
)


class Terms(NamedTuple):
    license_texts: Path
    qt_source: Path | None = None
    offered_by: str = ""


def check(terms: Terms) -> None:
    """Refuses before the long part of the build."""
    if absent := [name for name in GNU_TEXTS if not (terms.license_texts / name).is_file()]:
        sys.exit(f"Qt may not be shipped without its license. Put {' and '.join(absent)} in a --license-texts folder.")
    _python_license(terms)
    if terms.qt_source and (absent := [name for name in qt_archives() if not (terms.qt_source / name).is_file()]):
        sys.exit(f"{terms.qt_source} lacks {', '.join(absent)}. Qt publishes its source at download.qt.io.")


def qt_archives() -> list[str]:
    """The spec leaves out every plugin that comes from another part of Qt."""
    pyside = metadata.version("PySide6-Essentials")
    qt = ".".join(pyside.split(".")[:3])
    modules = ["qtbase", "qtsvg", *["qtwayland"] * (sys.platform == "linux")]
    return [*(f"{name}-everywhere-src-{qt}.tar.xz" for name in modules), f"pyside-setup-everywhere-src-{pyside}.tar.xz"]


def write(bundle: Path, carried: list[Path], terms: Terms) -> None:
    """`carried` is where each file in the bundle came from."""
    folder = bundle / "licenses"
    folder.mkdir(exist_ok=True)
    python = {f"Python {sys.version.split()[0]}": [_python_license(terms)]}
    others = python | _libraries(carried) | _conda_packages(carried) | _debian_packages(bundle)
    for title, paths in ({name: [terms.license_texts / name] for name in GNU_TEXTS} | others).items():
        (folder / f"{title.split()[0]}.txt").write_bytes(b"\n\n".join(path.read_bytes() for path in paths))
    if terms.qt_source:
        (folder / "qt-source").mkdir(exist_ok=True)
        for name in qt_archives():
            shutil.copyfile(terms.qt_source / name, folder / "qt-source" / name)
    else:
        print(
            "Qt's source is not in this package, so NOTICES.txt offers it. Before the package leaves your own "
            f"organization, get and keep: {', '.join(qt_archives())}. See docs/building.md."
        )
    (bundle / "NOTICES.txt").write_text(_words(list(others), terms), encoding="utf-8")


def _words(carried: list[str], terms: Terms) -> str:
    offer = OFFER.format(who=terms.offered_by or "whoever gave you this package")
    source, duty = (ENCLOSED, KEEP_ENCLOSED) if terms.qt_source else (offer, KEEP_OFFER)
    return NOTICES.format(
        version=__version__,
        qt=metadata.version("PySide6-Essentials"),
        source=textwrap.fill(source, 80, break_on_hyphens=False),
        duty=textwrap.fill(duty, 77, subsequent_indent="   ", break_on_hyphens=False),
        archives="\n".join(f"  {name}" for name in qt_archives()),
        carried="\n".join(f"  {title}" for title in sorted(carried, key=str.lower)),
    )


def _python_license(terms: Terms) -> Path:
    """Where python.org, Debian and conda-forge each put it."""
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix), terms.license_texts)
    paths = (place / name for place in places for name in ("LICENSE.txt", "LICENSE_PYTHON.txt"))
    found = next(filter(Path.is_file, paths), None)
    return found or sys.exit("Python's license was not found. Put it in --license-texts, as LICENSE_PYTHON.txt.")


def _libraries(carried: list[Path]) -> dict[str, list[Path]]:
    found, paths = {}, set(carried)
    for library in metadata.distributions():
        files = {file: Path(file.locate()) for file in library.files or ()}
        name = library.name.lower().replace("-", "_")
        if name in (*QT_WHEELS, "dealerpad") or paths.isdisjoint(files.values()):
            continue
        texts = [
            path
            for file, path in files.items()
            if file.parts[0].endswith(".dist-info") and file.name.upper().startswith(("LICEN", "COPYING", "NOTICE"))
        ]
        if not texts:
            sys.exit(f"The bundle carries {library.name}, which came with no license to pass on.")
        found[f"{library.name} {library.version}"] = texts
    return found


def _conda_packages(carried: list[Path]) -> dict[str, list[Path]]:
    """A conda Python's OpenSSL, libffi and the like are packages of their own, and not in Python's license."""
    found, prefix, paths = {}, Path(sys.base_prefix), set(carried)
    for record in prefix.glob("conda-meta/*.json"):
        package = json.loads(record.read_text(encoding="utf-8"))
        is_carried = not paths.isdisjoint(prefix / name for name in package["files"])
        if not is_carried or package["name"] in ("python", "libsqlite"):  # SQLite is in the public domain
            continue
        folder = Path(package["extracted_package_dir"], "info/licenses")
        texts = [path for path in sorted(folder.rglob("*")) if path.suffix.lower() not in (".rtf", ".docx")]
        if not (texts := list(filter(Path.is_file, texts))):
            sys.exit(f"The bundle carries {package['name']}, and its license is not in {folder}.")
        found[f"{package['name']} {package['version']}"] = texts
    return found


def _debian_packages(bundle: Path) -> dict[str, list[Path]]:
    if not shutil.which("dpkg"):
        return {}
    carried = [f"*/{path.name}" for path in (bundle / "_internal").glob("lib*.so*") if not path.is_symlink()]
    owners = subprocess.run(["dpkg", "--search", *carried], capture_output=True, text=True, check=False).stdout
    packages = {line.partition(":")[0] for line in owners.splitlines()}
    return {name: [path] for name in packages if (path := Path("/usr/share/doc", name, "copyright")).is_file()}
