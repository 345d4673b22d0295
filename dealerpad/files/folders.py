"""Where the product's own files are, and where a user's go."""

import os
import sys
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent


def shipped(folder: str) -> Path:
    """A folder that comes with the product: inside the package once installed, beside it in a checkout."""
    installed = _PACKAGE / "data" / folder
    return installed if installed.is_dir() else _PACKAGE.parent / folder


def asset(name: str) -> Path:
    return shipped("assets") / name


def portable_folder() -> Path | None:
    """The program's own folder, where it is a built copy with portable.txt beside it."""
    if getattr(sys, "frozen", False) and ((folder := Path(sys.executable).parent) / "portable.txt").is_file():
        return folder
    return None


def data_folder() -> Path:
    """It may not exist yet. Saving a file makes it."""
    if home := os.environ.get("DEALERPAD_HOME"):
        return Path(os.path.expanduser(home))  # noqa: PTH111 (Path's own raises for a user that it does not know)
    if portable := portable_folder():
        return portable / "data"
    import platformdirs  # slow to import, and most commands never look here

    return platformdirs.user_data_path("DealerPad", appauthor=False)
