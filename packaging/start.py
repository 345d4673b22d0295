"""Sets DealerPad up from a checkout, on a machine that has only Python, and then runs it.

python3 packaging/start.py            opens the window
python3 packaging/start.py test       runs the tests; further arguments go to pytest
python3 packaging/start.py build      builds the packages; further arguments go to packaging/build.py
python3 packaging/start.py setup      only sets up, with the test, lint and bundle tools
python3 packaging/start.py COMMAND    runs any dealerpad command
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "dealerpad-installed.txt"
WINDOWS_LIBRARIES = ROOT / "packaging" / "windows-libraries.txt"
EXTRAS = {"test": {"test"}, "build": {"bundle"}, "setup": {"test", "lint", "bundle"}}
FONT_PACKAGE = "fonts-dejavu-core"

sys.path.insert(0, str(ROOT))


def say(words: str) -> None:
    print(words, file=sys.stderr, flush=True)


def apt_install(packages: list[str]) -> bool:
    """Install where that needs no password, or where somebody is there to type one."""
    if not shutil.which("apt-get"):
        return False
    sudo = [] if os.geteuid() == 0 else ["sudo"] if sys.stdin.isatty() else ["sudo", "-n"]
    if sudo and not shutil.which("sudo"):
        return False
    say(f"Installing system packages: {' '.join(packages)}")
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.run([*apt, "update"], stdout=subprocess.DEVNULL, check=False)
    install = [*apt, "install", "-y", "--no-install-recommends", *packages]
    return subprocess.run(install, stdout=subprocess.DEVNULL, check=False).returncode == 0


def system_libraries(*, required: bool) -> None:
    from dealerpad.cli import system

    if sys.platform != "linux":
        return
    has_font = any(Path("/usr/share/fonts").rglob("*.[ot]tf"))
    wanted = system.missing_packages() + [FONT_PACKAGE] * (not has_font)
    if wanted and not apt_install(wanted):
        say(system.libraries_problem() or f"No font is installed. Run: {system.install_line([FONT_PACKAGE])}")
        if required and system.missing_packages(x11=False):
            sys.exit(2)


def make_venv() -> None:
    command = [sys.executable, "-m", "venv", "--clear", str(VENV)]
    if subprocess.run(command, capture_output=True, check=False).returncode == 0:
        return
    # Debian and Ubuntu ship venv's pip in a package of its own.
    package = f"python3.{sys.version_info.minor}-venv"
    if not apt_install([package]) or subprocess.run(command, check=False).returncode:
        sys.exit(f"Python could not make {VENV}. On Debian or Ubuntu, run: sudo apt-get install -y {package}")


def install(extras: set[str]) -> None:
    """Install once. The stamp keeps later starts quick, and lets them work with no network."""
    wanted = (ROOT / "pyproject.toml").read_bytes() + WINDOWS_LIBRARIES.read_bytes()
    project = hashlib.sha256(wanted + bytes(ROOT)).hexdigest()
    stamped = set(STAMP.read_text(encoding="utf-8").split()) if STAMP.exists() and PYTHON.exists() else set()
    if {project, *extras} <= stamped:
        return
    say(f"Setting DealerPad up in {VENV}. This takes a minute, and only the first time.")
    if not PYTHON.exists() or subprocess.run([PYTHON, "-c", "import pip"], check=False).returncode:
        make_venv()
    target = f".[{','.join(sorted(extras))}]" if extras else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target]
    if os.name == "nt" and "bundle" in extras:  # a package carries the versions that were tried
        if sys.version_info >= (3, 14):
            sys.exit("The PySide6 in the Windows packages needs Python 3.11 to 3.13. Start this with: py -3.11")
        pip += ["--constraint", str(WINDOWS_LIBRARIES)]
    if subprocess.run(pip, cwd=ROOT, stdout=sys.stderr, check=False).returncode:
        sys.exit("The set-up could not install DealerPad's libraries. It needs the internet once.")
    # pip compiles what it copies, but not a checkout, and an uncompiled start is several times slower.
    subprocess.run([PYTHON, "-m", "compileall", "-q", ROOT / "dealerpad"], stdout=sys.stderr, check=False)
    STAMP.write_text("\n".join({project, *extras, *(stamped if project in stamped else ())}), encoding="utf-8")


def main(arguments: list[str]) -> int:
    task, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    system_libraries(required=task in EXTRAS)
    install(EXTRAS.get(task, set()))
    if task == "setup":
        return 0
    if task == "test":
        return subprocess.call([PYTHON, "-m", "pytest", "-q", "-n", "auto", "--maxprocesses=4", *rest], cwd=ROOT)
    if task == "build":
        return subprocess.call([PYTHON, ROOT / "packaging" / "build.py", *rest])
    return subprocess.call([PYTHON, "-m", "dealerpad", *arguments])


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036  This runs before pip can check the version.
        sys.exit("DealerPad needs Python 3.11 or later.")
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
