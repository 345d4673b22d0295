"""What the window remembers between starts, in one small JSON file that is safe to delete."""

import json
from pathlib import Path
from typing import NamedTuple

from dealerpad.files.saving import save

FILE_NAME = "preferences.json"


class Preferences(NamedTuple):
    four_color: bool = False
    large_text: bool = False
    animations: bool = True
    a4_paper: bool = False


def read_memory(path: Path) -> dict[str, object]:
    """A missing or damaged file is a first start."""
    try:
        memory = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return memory if isinstance(memory, dict) else {}


def write_memory(path: Path, memory: dict[str, object]) -> None:
    save(path, json.dumps(memory, indent=2, sort_keys=True) + "\n")
