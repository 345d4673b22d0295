"""Builds DealerPad's packages into dist/: the bundle, and from it an archive, a .deb or the Windows packages."""

import argparse
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import deb_package
import notices
import windows_package
import wine

from dealerpad.version import __version__

HERE = Path(__file__).resolve().parent
BUILD, DIST = HERE.parent / "build", HERE.parent / "dist"
BUNDLE = DIST / "dealerpad"
UNDER_WINE = BUILD / "windows"
ICON = HERE.parent / "assets" / "icon.svg"
PACKAGES = ("archive", "deb", "installer", "windows")


def bundle(terms: notices.Terms, work: Path, into: Path) -> Path:
    """For the system that this Python is for."""
    notices.check(terms)
    work.mkdir(parents=True, exist_ok=True)
    if sys.platform != "linux":
        import art

        art.draw(ICON, work)
    folders = ["--distpath", str(into), "--workpath", str(work)]
    pyinstaller = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *folders]
    if subprocess.run([*pyinstaller, str(HERE / "dealerpad.spec")], check=False).returncode:
        sys.exit("PyInstaller could not make the bundle.")
    carried = [Path(line) for line in (work / "carried.txt").read_text(encoding="utf-8").splitlines()]
    notices.write(into / BUNDLE.name, carried, terms)
    if sys.platform == "darwin":
        notices.write(into / "DealerPad.app/Contents/Resources", carried, terms)
        # Adding a file breaks the seal that PyInstaller put on the application.
        subprocess.run(["codesign", "--force", "--sign", "-", str(into / "DealerPad.app")], check=True)
    return into / BUNDLE.name


def bundle_under_wine(terms: notices.Terms) -> Path:
    """Has the Windows Python run this script."""
    wine.prepare()
    shutil.rmtree(UNDER_WINE, ignore_errors=True)
    shared = [terms.license_texts]
    flags = ["--into", UNDER_WINE, "--license-texts", terms.license_texts, f"--offered-by={terms.offered_by}"]
    if terms.qt_source:
        shared.append(terms.qt_source)
        flags += ["--qt-source", terms.qt_source]
    with wine.Wine(wine.HOME / "build", *filter(Path.is_dir, shared)).running() as windows:
        if status := windows.python(HERE / "build.py", *flags):
            sys.exit(status)
    return UNDER_WINE / BUNDLE.name


def archive() -> Path:
    name = DIST / f"dealerpad-{__version__}-{platform.system()}-{platform.machine()}".lower()
    return Path(shutil.make_archive(str(name), "zip" if sys.platform == "win32" else "gztar", DIST, BUNDLE.name))


def build(packages: set[str], terms: notices.Terms) -> None:
    for_windows, on_windows = packages & {"installer", "windows"}, sys.platform == "win32"
    if for_windows and on_windows:
        windows_package.compiler()  # so that its absence is said before the long part
    if on_windows or packages - for_windows or not packages:
        print(bundle(terms, BUILD, DIST))
    if "archive" in packages:
        print(archive())
    if "deb" in packages:
        print(deb_package.build(BUNDLE, ICON, BUILD / "deb", DIST))
    if for_windows:
        made, art = (BUNDLE, BUILD) if on_windows else (bundle_under_wine(terms), UNDER_WINE / "work")
        DIST.mkdir(exist_ok=True)
        print(windows_package.installer(made, art, DIST))
        if "windows" in packages:
            print(windows_package.portable(made, DIST))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "packages",
        nargs="*",
        help="any of: archive, deb, installer, windows (the installer and a portable zip). With none, just the bundle",
    )
    parser.add_argument(
        "--license-texts",
        type=Path,
        default=Path("/usr/share/common-licenses"),
        metavar="FOLDER",
        help="holds the GNU licenses that must travel with Qt, as files named LGPL-3 and GPL-3",
    )
    parser.add_argument("--qt-source", type=Path, metavar="FOLDER", help="holds Qt's source, to go in the package")
    parser.add_argument(
        "--offered-by", default="", metavar="WHO", help="the name and address to ask for Qt's source, if it is left out"
    )
    parser.add_argument("--into", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if unknown := set(arguments.packages) - set(PACKAGES):
        parser.error(f"there is no package called {', '.join(unknown)}")
    source = arguments.qt_source and arguments.qt_source.resolve()
    terms = notices.Terms(arguments.license_texts.resolve(), source, arguments.offered_by)
    if arguments.into:
        bundle(terms, arguments.into / "work", arguments.into)
    else:
        build(set(arguments.packages), terms)


if __name__ == "__main__":
    main()
