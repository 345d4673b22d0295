"""Wraps the bundle as a Debian package, with its icon and menu entry."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path

from dealerpad.cli.system import PACKAGES
from dealerpad.version import __version__

HERE = Path(__file__).resolve().parent
BASE_LIBRARIES = ("libstdc++6", "libfreetype6", "libx11-6", "libxcb1", "libzstd1", "zlib1g", "fonts-dejavu-core")
CONTROL = """\
Package: dealerpad
Version: {version}
Architecture: {architecture}
Maintainer: DealerPad maintainers <maintainers@dealerpad.invalid>
Installed-Size: {kibibytes}
Depends: {depends}
Suggests: {carried}
Section: education
Priority: optional
Description: offline trainer and payout calculator for casino dealers
 Teaches and settles Ride Free, Lucky Ladies, Player's Edge 21 and Daredevil
 Poker, with every side wager and jackpot. It is an independent training aid.
"""


def build(bundle: Path, icon: Path, stage: Path, dist: Path) -> Path:
    if not shutil.which("dpkg-deb"):
        sys.exit("A .deb is built on Debian or Ubuntu, where dpkg-deb is.")
    shutil.rmtree(stage, ignore_errors=True)
    shutil.copytree(bundle, stage / "opt/dealerpad", symlinks=True)
    shutil.copy(icon, _place(stage, "usr/share/icons/hicolor/scalable/apps/dealerpad.svg"))
    shutil.copy(HERE / "dealerpad.desktop", _place(stage, "usr/share/applications/dealerpad.desktop"))
    shutil.copy(bundle / "NOTICES.txt", _place(stage, "usr/share/doc/dealerpad/copyright"))
    _place(stage, "usr/bin/dealerpad").symlink_to("../../opt/dealerpad/dealerpad")
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    _place(stage, "DEBIAN/control").write_text(_control(bundle, architecture), encoding="utf-8")
    package = dist / f"dealerpad_{__version__}_{architecture}.deb"
    command = ["dpkg-deb", "--root-owner-group", "-Zgzip", "-z6", "--build", str(stage), str(package)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return package


def _place(stage: Path, name: str) -> Path:
    path = stage / name
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def _control(bundle: Path, architecture: str) -> str:
    """A library that the bundle carries is no dependency, so the package installs on a desktop with no internet."""
    files = [path for path in bundle.rglob("*") if path.is_file() and not path.is_symlink()]
    carried = [package for package, library in PACKAGES.items() if library in {path.name for path in files}]
    needed = [package for package in PACKAGES if package not in carried]
    return CONTROL.format(
        version=__version__,
        architecture=architecture,
        kibibytes=sum(path.stat().st_size for path in files) // 1024,
        depends=", ".join([f"libc6 (>= {platform.libc_ver()[1]})", *needed, *BASE_LIBRARIES]),
        carried=", ".join(carried),
    )
