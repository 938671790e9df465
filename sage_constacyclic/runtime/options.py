"""The options that every long computation takes, and the refusal of one that is too dear."""

from __future__ import annotations

import os
import re
import time
from dataclasses import dataclass, fields
from math import inf
from numbers import Integral
from typing import Any

from ..engine.costs import readable_time
from .checkpoint import Checkpoint

DEFAULT_MEMORY = 2 << 30
LEAST_MEMORY = 1 << 20
PATIENCE = 7 * 86400  # seconds; a longer run needs a time_limit that allows it
NEVER = 1e11  # seconds of one core; the kernels' counters are sized for less


class TooExpensiveError(RuntimeError):
    r"""
    A computation would take, or has taken, more time than is allowed, or does not fit in memory.

    Its attribute ``seconds`` is the estimated time on one core.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: ConstacyclicCode(GF(2), 599, defining_set=[1]).minimum_distance()
        Traceback (most recent call last):
        ...
        TooExpensiveError: ruling out words ... would take about ... years on ...minimum_distance_bounds...
    """

    def __init__(self, message: str, seconds: float = inf) -> None:
        super().__init__(message)
        self.seconds = seconds


@dataclass(frozen=True)
class Options:
    r"""
    Checked options. Make them with :meth:`of`, which starts the clock of ``time_limit``.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.options import Options
        sage: Options.of(threads=1, memory="64 MiB").memory
        67108864
        sage: Options.of(threads=0)
        Traceback (most recent call last):
        ...
        ValueError: threads must be an integer of at least 1, not 0
    """

    threads: int
    memory: int
    progress: bool | None
    checkpoint: Any  # a path, until the outermost call has opened it
    client: Any
    plan_variant: int
    deadline: float | None  # on the monotonic clock

    @staticmethod
    def of(
        threads: Any = None,
        memory: Any = None,
        progress: bool | None = None,
        checkpoint: Any = None,
        client: Any = None,
        time_limit: Any = None,
        plan_variant: Any = 0,
        **unknown: Any,
    ) -> Options:
        """Return the options that a user's keywords mean."""
        if unknown:
            names = "threads, memory, progress, checkpoint, client, time_limit and plan_variant"
            raise TypeError(f"unknown option {next(iter(unknown))!r}: the options are {names}")
        if not (checkpoint is None or isinstance(checkpoint, (str, os.PathLike, Checkpoint))):
            raise TypeError(f"checkpoint must be the path of a file, not {checkpoint!r}")
        if not (client is None or hasattr(client, "nthreads")):
            raise TypeError(f"client must be a dask.distributed Client, not {client!r}")
        return Options(
            _usable_cores() if threads is None else checked_count(threads, "threads", 1),
            DEFAULT_MEMORY if memory is None else _bytes(memory),
            progress,
            checkpoint,
            client,
            checked_count(plan_variant, "plan_variant", 0),
            None if time_limit is None else time.monotonic() + checked_seconds(time_limit),
        )

    def keywords(self) -> dict[str, Any]:
        """Return keywords that pass these options on, with the time that is left."""
        keywords = {
            field.name: getattr(self, field.name) for field in fields(self) if field.name != "deadline"
        }
        return {**keywords, "time_limit": None if self.deadline is None else self.time_left()}

    def time_left(self) -> float:
        """Return the seconds that a run may still be planned to take."""
        return PATIENCE if self.deadline is None else max(0.0, self.deadline - time.monotonic())

    def cores(self) -> int:
        """Return the number of threads that share the work."""
        return self.threads if self.client is None else max(1, sum(self.client.nthreads().values()))

    def can_afford(self, seconds: float) -> bool:
        """Tell whether work of ``seconds`` on one core fits the time that is left."""
        return seconds < NEVER and seconds / self.cores() <= self.time_left()

    def require(self, seconds: float, task: str, advice: str) -> None:
        """Raise :class:`TooExpensiveError` unless work of ``seconds`` on one core is affordable."""
        if seconds == inf:
            raise TooExpensiveError(
                f"{task} does not fit in {self.memory >> 20} MiB: raise memory=. {advice}"
            )
        if not self.can_afford(seconds):
            cores = self.cores()
            cost = f"about {readable_time(seconds / cores)} on {cores} core{'s' * (cores > 1)}"
            override = " To start it all the same, give a time_limit that allows it." * (seconds < NEVER)
            raise TooExpensiveError(f"{task} would take {cost}. {advice}{override}", seconds)


def checked_count(value: Any, name: str, least: int) -> int:
    r"""
    Return ``value`` as an integer of at least ``least``.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.options import checked_count
        sage: checked_count(3, "the weight", 0)
        3
    """
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if int(value) < least:
        raise ValueError(f"{name} must be an integer of at least {least}, not {value}")
    return int(value)


def checked_seconds(value: Any) -> float:
    r"""
    Return a time limit as a float.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.options import checked_seconds
        sage: checked_seconds(1/2), checked_seconds(oo)
        (0.5, inf)
    """
    try:
        seconds = float(value)
    except (TypeError, ValueError):
        raise TypeError(f"time_limit must be a number of seconds, not {value!r}") from None
    if not seconds >= 0:
        raise ValueError(f"time_limit must be a number of seconds that is not negative, not {value}")
    return seconds


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _bytes(memory: Any) -> int:
    try:
        match = (
            re.fullmatch(r"\s*([\d.]+)\s*([kmgt])(i?b)?\s*", memory.lower())
            if isinstance(memory, str)
            else None
        )
        size = int(float(match[1]) * 1024 ** ("kmgt".index(match[2]) + 1) if match else float(memory))
    except (TypeError, ValueError, OverflowError):
        raise ValueError(
            f"memory must be a number of bytes or a size such as '4 GiB', not {memory!r}"
        ) from None
    if size < LEAST_MEMORY:
        raise ValueError(f"memory must be at least 1 MiB, not {size} bytes; sizes such as '4 GiB' work too")
    return size
