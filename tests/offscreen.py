"""Qt with no display, for this process and those it starts.

On Windows that platform knows no font but those in the folder QT_QPA_FONTDIR, and sets plain text in the family that
sorts first there. So it is given a folder with one family, and the symbols that go with it.
"""

import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

_FOLDERS = Path(__file__).parents[1] / "build" / "test-fonts"
# Windows has the first. Wine lists the fonts of its host.
_FAMILIES = ("Segoe UI", "DejaVu Sans", "Liberation Sans")
_FACES = ("", " Bold", " Italic", " Bold Italic", " Oblique", " Bold Oblique", " Symbol")


def use_offscreen():
    """Call it before Qt starts. A platform or a font folder that is already named stays."""
    platform = os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if sys.platform == "win32" and platform.startswith("offscreen") and "QT_QPA_FONTDIR" not in os.environ:
        os.environ["QT_QPA_FONTDIR"] = str(_font_folder())


def _font_folder():
    installed = _installed_fonts()
    family = next((name for name in _FAMILIES if name in installed), None)
    if family is None:
        raise RuntimeError(f"Install one of the fonts {', '.join(_FAMILIES)}, or set QT_QPA_FONTDIR.")
    folder = _FOLDERS / family
    folder.mkdir(parents=True, exist_ok=True)
    for face in _FACES:
        if (file := installed.get(family + face)) and not (folder / file.name).exists():
            part = Path(shutil.copyfile(file, _FOLDERS / f"{os.getpid()}.part"))
            with suppress(FileExistsError):  # another run was first
                part.rename(folder / file.name)
            part.unlink(missing_ok=True)
    return folder


def _installed_fonts():
    import winreg

    with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, r"SOFTWARE\Microsoft\Windows NT\CurrentVersion\Fonts") as key:
        values = [winreg.EnumValue(key, index) for index in range(winreg.QueryInfoKey(key)[1])]
    # A value is a whole path, or a name in Windows' own font folder.
    files = {name.removesuffix(" (TrueType)"): Path(os.environ["WINDIR"], "Fonts", str(at)) for name, at, _ in values}
    return {name: file for name, file in files.items() if file.is_file()}
