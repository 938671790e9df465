"""Scales the cost model to this machine, by one small search whose outcome is kept in the cache."""

import platform
import time

import numpy as np

from .. import __version__, _kernels
from ..runtime.cache import keep, recall
from ..runtime.jobs import digest
from ..runtime.options import DEFAULT_MEMORY
from .costs import MEASURED_SLOWDOWN
from .exhaustive import Mode, Search
from .fields import FieldTables, instruction_set
from .model import CodeModel
from .planning import plan_search

_LARGE_RUN = 1.25  # how much slower than this search one is whose tables fill the memory


def calibrate() -> None:
    """Measure the kernels in use, unless that has been done."""
    name = instruction_set()
    if name not in MEASURED_SLOWDOWN:
        key = digest(__version__, name, platform.node(), platform.machine())
        slowdown = recall("speeds", key)
        if not isinstance(slowdown, float) or not 0.1 < slowdown < 100:
            slowdown = _measured_slowdown()
            keep("speeds", key, slowdown)
        MEASURED_SLOWDOWN[name] = slowdown


def _measured_slowdown() -> float:
    checks = np.random.RandomState(0).randint(4, size=(30, 75)).astype(np.uint16)
    model = CodeModel(
        FieldTables(2, [1, 2, 3]), checks, True, 1
    )  # it has no shift, but only the time matters
    search = Search(model, plan_search(model, 13, DEFAULT_MEMORY), Mode.COUNT, DEFAULT_MEMORY)
    started, run_unit, stop = time.thread_time(), search.open(), _kernels.Stop()
    for unit in range(search.units):
        run_unit(unit, stop)
    return _LARGE_RUN * 1e9 * (time.thread_time() - started) / search.plan.nanoseconds
