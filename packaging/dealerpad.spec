# The PyInstaller folder build, for Linux, Windows and macOS. packaging/build.py runs it.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

ROOT = Path(SPECPATH).parent
sys.path.insert(0, str(ROOT))
from dealerpad.version import __version__

WORK = Path(workpath).parent
ICON = {"win32": str(WORK / "icon.ico"), "darwin": str(WORK / "icon.icns")}.get(sys.platform)
UNUSED_MODULES = ["PySide6.QtNetwork", "PySide6.QtDBus", "PySide6.QtTest", "ssl", "_ssl", "readline"]
UNUSED_MODULES += ["tkinter", "unittest", "pydoc", "numpy", "pandas", "torch", "tqdm", "setuptools", "PIL", "lxml"]
UNUSED_QT = ("translations", "eglfs", "egldevice", "linuxfb", "qvnc", "vkkhr", "qminimal", "qgtk3", "qt6network")
UNUSED_QT += ("plugins/generic", "plugins/tls", "networkinformation", "opengl32sw", "xcbglintegrations", "qdirect2d")
UNUSED_QT += ("qtiff", "qwebp", "qtga", "qicns", "qwbmp", "qgif")  # notices.py does not offer all of their source
PART_OF_WINDOWS = ("api-ms-win-", "ucrtbase")  # since Windows 10
# Small libraries that a desktop may lack travel along. The rest must be the system's own, to match its drivers.
CARRIED = ("libpython", "libsqlite3", "libffi", "libcrypto", "libxkbcommon", "libxcb-")


def wanted(entry):
    name, source, _ = entry
    if "pyside6" in (path := Path(source).as_posix().lower()) and any(part in path for part in UNUSED_QT):
        return False
    if name.lower().startswith(PART_OF_WINDOWS):
        return False
    from_system = sys.platform == "linux" and path.startswith(("/lib", "/usr/lib")) and "python3" not in path
    return not from_system or Path(name).name.startswith(CARRIED)


def program(name, **options):
    return EXE(modules, analysis.scripts, exclude_binaries=True, name=name, icon=ICON, version=details(), **options)


def details():
    """What Windows calls the program in the taskbar, the task manager and "Open with"."""
    if sys.platform != "win32":
        return None
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, __version__.split(".")), 0)
    words = {"FileDescription": "DealerPad", "ProductName": "DealerPad", "ProductVersion": __version__}
    english = info.StringTable("040904B0", [info.StringStruct(*each) for each in words.items()])
    language = info.VarFileInfo([info.VarStruct("Translation", [0x409, 1200])])
    return info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), [info.StringFileInfo([english]), language])


analysis = Analysis(
    [str(ROOT / "dealerpad" / "__main__.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / folder), f"dealerpad/data/{folder}") for folder in ("assets", "paytables")],
    hiddenimports=collect_submodules("dealerpad"),  # screens and commands are imported by name
    excludes=UNUSED_MODULES,
)
if "_hashlib" not in sys.builtin_module_names and not any("_hashlib" in name for name, _, _ in analysis.binaries):
    sys.exit("PINs need scrypt, from OpenSSL's _hashlib, and the bundle would not have it.")
modules = PYZ(analysis.pure)
programs = [program("dealerpad")]
if sys.platform != "linux":
    # A windowed program has no standard output there, so the window and the commands are two programs.
    programs.append(program("dealerpad-window", console=False))
files = [entry for entry in analysis.binaries + analysis.datas if wanted(entry)]
folder = COLLECT(*programs, files, name="dealerpad")
carried = [source for _, source, _ in analysis.scripts + analysis.pure + files if source]
(WORK / "carried.txt").write_text("\n".join(carried), encoding="utf-8")  # for notices.py
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="DealerPad.app",
        icon=ICON,
        version=__version__,
        bundle_identifier="app.dealerpad",
        info_plist={"CFBundleExecutable": "dealerpad-window", "LSBackgroundOnly": False},
    )
