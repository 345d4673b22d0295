"""Runs every benchmark, or those named, each in a process of its own: python -m tests.benchmarks [NAME ...]"""

import multiprocessing
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tests.benchmarks.figure import measured
from tests.offscreen import use_offscreen


def benchmarks():
    files = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    return [file.stem for file in files if "\ndef measure(" in file.read_text(encoding="utf-8")]


def measure(name):
    with (
        tempfile.TemporaryDirectory() as home,
        ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as process,
    ):
        os.environ["DEALERPAD_HOME"] = home
        return process.submit(measured, name).result()


def main(names):
    if unknown := set(names) - set(benchmarks()):
        sys.exit(f"No benchmark is called {', '.join(unknown)}. They are: {', '.join(benchmarks())}.")
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        use_offscreen()
    missed = 0
    for name in names or benchmarks():
        for what, value, unit, target in measure(name):
            verdict = "" if target is None else f"target {target:g}: {'met' if value <= target else 'MISSED'}"
            missed += target is not None and value > target
            print(f"{what:<72}{value:>9.2f} {unit:<6}{verdict}", flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
