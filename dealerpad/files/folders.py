"""Where the product's own files are, and where a user's go."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent


def shipped(folder: str) -> Path:
    """A folder that comes with the product: inside the package once installed, beside it in a checkout."""
    installed = _PACKAGE / "data" / folder
    return installed if installed.is_dir() else _PACKAGE.parent / folder


def asset(name: str) -> Path:
    return shipped("assets") / name


def data_folder() -> Path:
    """It may not exist yet. Saving a file makes it."""
    if home := os.environ.get("DEALERPAD_HOME"):
        return Path(os.path.expanduser(home))  # noqa: PTH111 (Path's own raises for a user that it does not know)
    import platformdirs  # slow to import, and most commands never look here

    return platformdirs.user_data_path("DealerPad", appauthor=False)
