"""The time and the options that one decision may spend on light words."""

import os
import signal
from collections.abc import Callable
from math import inf
from multiprocessing.connection import Pipe
from time import monotonic
from typing import Any

from .verdict import UndecidedError

_UNDECIDED = "equivalence is undecided: no affine map was found, the invariants agree so far, and"


class Budget:
    """A deadline, and the number of threads for the weight functions."""

    def __init__(self, time_limit: float | None, threads: int | None = None) -> None:
        if time_limit is not None and not float(time_limit) >= 0:
            raise ValueError(f"the time limit must be a number of seconds or None, not {time_limit!r}")
        self._time_limit = inf if time_limit is None else float(time_limit)
        self._options = {} if threads is None else {"threads": threads}
        self.restart()

    def restart(self) -> None:
        """Grant the whole time again."""
        self._deadline = monotonic() + self._time_limit

    def too_large(self, things: str) -> UndecidedError:
        """Return the error for things that would not fit in memory."""
        return UndecidedError(f"{_UNDECIDED} {things} are too many to hold")

    def search(self, task: str, function: Callable[..., Any], *arguments: Any) -> Any:
        """Call a weight function in the time that is left."""
        from ..runtime.options import TooExpensiveError  # loads the kernels

        try:
            return function(*arguments, time_limit=self._seconds_for(task), **self._options)
        except (TooExpensiveError, MemoryError) as error:
            if getattr(error, "seconds", inf) < inf or monotonic() >= self._deadline:
                raise self._too_slow(task) from error
            raise UndecidedError(f"{_UNDECIDED} {task} is out of reach") from error

    def in_child_process(self, task: str, function: Callable[..., Any], *arguments: Any) -> Any:
        """Call a function that heeds neither a time limit nor Ctrl-C, in a process that can be ended."""
        seconds = self._seconds_for(task)
        if not hasattr(os, "fork"):
            return function(*arguments)
        receiver, sender = Pipe(duplex=False)
        child = os.fork()
        if child == 0:
            try:
                sender.send(function(*arguments))
            except Exception as error:
                sender.send(error)
            finally:
                os._exit(0)
        try:
            sender.close()
            if not receiver.poll(seconds):
                raise self._too_slow(task)
            result = receiver.recv()
        except EOFError:
            raise UndecidedError(f"{_UNDECIDED} the process for {task} died") from None
        finally:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
            receiver.close()
        if isinstance(result, Exception):
            raise result
        return result

    def _seconds_for(self, task: str) -> float | None:
        seconds = self._deadline - monotonic()
        if seconds <= 0:
            raise self._too_slow(task)
        return None if seconds == inf else seconds

    def _too_slow(self, task: str) -> UndecidedError:
        return UndecidedError(f"{_UNDECIDED} {task} is too hard for time_limit={self._time_limit:g}")
