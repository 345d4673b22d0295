"""`dealerpad settle`, as whole processes, with Python's bytecode cached as it is in an installed copy.

One round at the built-in Ride Free table, which reads seven files of paytables, is timed in turn with
`python -c pass`, and the medians of 15 runs are compared. Then 2,000 and 20,000 rounds, each with its table in place
and its own wagers, are settled to JSON, for time and peak memory.
"""

import os
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from tests.benchmarks.figure import Figure

RUNS = 15
IN_PLACE = "{game: ride-free-wa, paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}}"
ROUND = """---
table: {table}
dealer: 6h Th 6d
seats:
  - seat: 1
    bets: {{main: {main}, hedge-22: 5, silver-stack: 5}}
    cards: 8s 8d
    split: [8s 3c double Kh, 8d Kd]
  - seat: 2
    bets: {{main: 10}}
    cards: Th 2c 5d
"""
# What the installed command runs. A process's own high-water mark is read, since ru_maxrss counts its parent's too.
SETTLE = "import sys; from dealerpad.cli.main import main; status = main()"
PEAK = "; print(*(line.split()[1] for line in open('/proc/self/status') if 'VmHWM' in line), file=sys.stderr)"


def run(folder, script, *arguments):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    environment |= {"PYTHONPYCACHEPREFIX": str(folder / "bytecode"), "DEALERPAD_HOME": str(folder)}
    command = [sys.executable, "-c", script, *map(str, arguments)]
    start = perf_counter()
    done = subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return perf_counter() - start, done.stderr


def settle(folder, path, also=""):
    return run(folder, f"{SETTLE}{also}; sys.exit(status)", "settle", path, "--json")


def one_round(folder):
    path = folder / "one.yaml"
    path.write_text(ROUND.format(table="ride-free-wa", main=25), encoding="utf-8")
    pairs = [(run(folder, "pass")[0], settle(folder, path)[0]) for _ in range(RUNS + 1)][1:]
    empty, settled = map(median, zip(*pairs, strict=True))
    return [
        Figure("settle, one round", settled * 1000, "ms"),
        Figure("settle, one round, against python -c pass", settled / empty, "times", 10),
    ]


def many_rounds(folder):
    has_peak, runs = Path("/proc/self/status").exists(), []
    for count in (2_000, 20_000):
        path = folder / f"{count}.yaml"
        path.write_text("".join(ROUND.format(table=IN_PLACE, main=5 + n) for n in range(count)), encoding="utf-8")
        runs.append(settle(folder, path, PEAK if has_peak else ""))
    (few_time, few_peak), (many_time, many_peak) = runs
    yield Figure("settle, 20,000 rounds", many_time, "s")
    yield Figure("settle, 20,000 rounds against 2,000: time", many_time / few_time, "times", 11)
    if has_peak:
        yield Figure("settle, 20,000 rounds: peak memory", int(many_peak) / 1024, "MiB")
        yield Figure("settle, 20,000 rounds against 2,000: memory", int(many_peak) / int(few_peak), "times", 1.05)


def measure():
    with TemporaryDirectory() as name:
        return [*one_round(Path(name)), *many_rounds(Path(name))]
