"""Counts work, where a clock would make a test depend on the machine."""

import sys
from contextlib import contextmanager
from itertools import count


@contextmanager
def counting_calls():
    """Gives a counter of the Python calls made on this thread. Each turn of a generator is one."""
    calls, before = count(), sys.getprofile()
    sys.setprofile(lambda *_: next(calls))
    try:
        yield calls
    finally:
        sys.setprofile(before)
