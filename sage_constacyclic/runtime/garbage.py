r"""
Keeps garbage collection out of our helper threads while they run

Python collects cycles in whichever thread allocates, and a PARI object that is freed outside its own thread
corrupts PARI. So automatic collection pauses while our threads run, and the calling thread, which only waits,
collects in their place. Afterwards the collector is as it was.
"""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

_PAUSED: list[bool] = []
_YOUNG_COLLECTIONS = 100  # between two full ones


@contextmanager
def collecting_here() -> Iterator[None]:
    """Pause automatic collection. The body calls :func:`collect_if_due` as it waits."""
    if not gc.isenabled():
        yield
        return
    _resume_in_forks()
    _PAUSED.append(True)
    try:
        gc.disable()
        yield
    finally:
        _resume()


def collect_if_due() -> None:
    """Make the collection that Python would have made by now, had we not paused it."""
    if _PAUSED and 0 < gc.get_threshold()[0] < gc.get_count()[0]:
        gc.collect(2 if gc.get_count()[2] > _YOUNG_COLLECTIONS else 1)


def _resume() -> None:
    if _PAUSED:
        _PAUSED.clear()
        gc.enable()


@cache
def _resume_in_forks() -> None:
    os.register_at_fork(after_in_child=_resume)
