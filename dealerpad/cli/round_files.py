"""The files that `settle` is to read. Windows' shells leave a wildcard for the program to expand."""

import os
import re
from glob import glob
from pathlib import Path

from dealerpad.cli.console import complain
from dealerpad.cli.file_kinds import Kind, kind_of
from dealerpad.engine.errors import UnreadableError
from dealerpad.files.disk import cause
from dealerpad.files.names import one_of
from dealerpad.files.shelf import ENDINGS


def matching(pattern: str) -> list[str]:
    """Only * and ? are wild, as in cmd."""
    found = glob(pattern.replace("[", "[[]"))  # noqa: PTH207 (Path's own takes no absolute pattern)
    if not (files := sorted(filter(os.path.isfile, found), key=_name_order)):
        raise UnreadableError(f"No file matches {pattern}")
    return files


def rounds_in(folder: Path) -> list[str]:
    """The tables that its rounds name may lie beside them."""
    try:
        paths = [path for path in folder.iterdir() if path.suffix.lower() in ENDINGS and path.is_file()]
    except OSError as error:
        raise UnreadableError(f"{folder} could not be read: {cause(error)}.") from error
    files = []
    for name in sorted((str(path) for path in paths if not path.name.startswith((".", "~"))), key=_name_order):
        if (kind := kind_of(Path(name))) is Kind.ROUND:
            files.append(name)
        else:
            complain([f"Left out: {name} is {kind.value[0]}."])
    if not files:
        raise UnreadableError(f"The folder {folder} holds no round in a {one_of(ENDINGS)} file.")
    return files


def _name_order(name: str) -> tuple[list[str | int], str]:
    """As Explorer has it: round 2 comes before round 10."""
    return [int(part) if at % 2 else part for at, part in enumerate(re.split("([0-9]+)", name.casefold()))], name
