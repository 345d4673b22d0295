"""What a benchmark reports."""

import importlib
from typing import NamedTuple


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    target: float | None = None  # the most that it may be


def measured(name):
    return importlib.import_module(f"tests.benchmarks.{name}").measure()
