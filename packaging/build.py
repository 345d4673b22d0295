"""Builds DealerPad's packages into dist/: the bundle, and from it an archive, a .deb or a Windows installer."""

import argparse
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import deb_package
import notices

from dealerpad.version import __version__

HERE = Path(__file__).resolve().parent
BUILD, DIST = HERE.parent / "build", HERE.parent / "dist"
BUNDLE = DIST / "dealerpad"
ICON = HERE.parent / "assets" / "icon.svg"


def bundle(license_texts: Path) -> Path:
    notices.check(license_texts)
    BUILD.mkdir(exist_ok=True)
    if suffix := {"win32": "ico", "darwin": "icns"}.get(sys.platform):
        draw_icon(BUILD / f"icon.{suffix}")
    folders = ["--distpath", str(DIST), "--workpath", str(BUILD)]
    pyinstaller = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *folders]
    subprocess.run([*pyinstaller, str(HERE / "dealerpad.spec")], check=True)
    notices.write(BUNDLE, license_texts)
    if sys.platform == "darwin":
        notices.write(DIST / "DealerPad.app/Contents/Resources", license_texts)
        # Adding a file breaks the seal that PyInstaller put on the application.
        subprocess.run(["codesign", "--force", "--sign", "-", str(DIST / "DealerPad.app")], check=True)
    return BUNDLE


def draw_icon(path: Path) -> None:
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(256, 256))
    if not reader.read().save(str(path)):
        sys.exit(f"Qt could not write {path}.")


def archive() -> Path:
    name = DIST / f"dealerpad-{__version__}-{platform.system()}-{platform.machine()}".lower()
    return Path(shutil.make_archive(str(name), "zip" if sys.platform == "win32" else "gztar", DIST, BUNDLE.name))


def deb() -> Path:
    return deb_package.build(BUNDLE, ICON, BUILD / "deb", DIST)


def installer() -> Path:
    compiler = shutil.which("iscc") or sys.exit("The Windows installer needs Inno Setup 6, with iscc on the PATH.")
    subprocess.run([compiler, f"/DVersion={__version__}", str(HERE / "dealerpad.iss")], check=True)
    return DIST / f"dealerpad-{__version__}-setup.exe"


def main() -> None:
    packages = {"archive": archive, "deb": deb, "installer": installer}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("packages", nargs="*", help="any of: archive, deb, installer. With none, just the bundle")
    parser.add_argument(
        "--license-texts",
        type=Path,
        default=Path("/usr/share/common-licenses"),
        metavar="FOLDER",
        help="holds the GNU licenses that must travel with Qt, as files named LGPL-3 and GPL-3",
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.packages) - set(packages):
        parser.error(f"there is no package called {', '.join(unknown)}")
    print(bundle(arguments.license_texts))
    for name in arguments.packages:
        print(packages[name]())


if __name__ == "__main__":
    main()
