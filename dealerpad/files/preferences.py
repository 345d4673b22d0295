"""What the window remembers between starts, in one small JSON file that is safe to delete."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, TypeVar, cast

from dealerpad.files.disk import read_bytes, save

T = TypeVar("T")

FILE_NAME = "preferences.json"


class Preferences(NamedTuple):
    four_color: bool = False
    large_text: bool = False
    animations: bool = True
    a4_paper: bool = False


class Memory:
    """`changed` is called whenever there is something new to save."""

    def __init__(self, home: Path, changed: Callable[[], object]) -> None:
        self._path = home / FILE_NAME
        self._changed = changed
        self._values = self._read()
        self._unsaved: dict[str, object] = {}

    def recall(self, key: str, default: T) -> T:
        """What was remembered, unless it is not of the default's type."""
        value = self._values.get(key, default)
        return cast(T, value) if default is None or type(value) is type(default) else default

    def remember(self, key: str, value: object) -> None:
        """The value is kept as JSON would give it back, so this start and the next recall the same thing."""
        value = json.loads(json.dumps(value))
        if key not in self._values or self._values[key] != value:
            self._values[key] = self._unsaved[key] = value
            self._changed()

    def save(self) -> None:
        """What another window has saved meanwhile stays, unless it was changed here too."""
        save(self._path, json.dumps(self._values | self._read() | self._unsaved, indent=2, sort_keys=True) + "\n")
        self._unsaved.clear()

    def _read(self) -> dict[str, object]:
        """A missing or damaged file is a first start."""
        try:
            values = json.loads(read_bytes(self._path))
        except (OSError, ValueError, RecursionError):
            return {}
        return values if isinstance(values, dict) else {}
