"""The time and the options that one decision may spend on light words."""

from collections.abc import Callable
from time import monotonic
from typing import Any

from .verdict import UndecidedError


class Budget:
    """A deadline, with the options for the weight functions."""

    def __init__(self, time_limit: float | None, threads: int | None = None, memory: Any = None) -> None:
        if time_limit is not None and not float(time_limit) >= 0:
            raise ValueError(f"the time limit must be a number of seconds or None, not {time_limit!r}")
        self._time_limit = float("inf") if time_limit is None else float(time_limit)
        self._options = {
            name: value for name, value in (("threads", threads), ("memory", memory)) if value is not None
        }
        self.restart()

    def restart(self) -> None:
        """Grant the whole time again."""
        self._deadline = monotonic() + self._time_limit

    def remaining(self) -> float:
        """Return the seconds that are left."""
        return self._deadline - monotonic()

    def exceeded(self, task: str) -> UndecidedError:
        """Return the error for a task that does not fit."""
        return UndecidedError(
            f"equivalence is undecided: no affine map was found, the invariants agree so far, and {task} "
            f"is too hard for time_limit={self._time_limit:g}"
        )

    def run(self, task: str, function: Callable[..., Any], *arguments: Any) -> Any:
        """Call a weight function in the time that is left."""
        from ..weights import TooExpensiveError

        seconds = self.remaining()
        if seconds <= 0:
            raise self.exceeded(task)
        try:
            return function(
                *arguments, time_limit=None if seconds == float("inf") else seconds, **self._options
            )
        except (TooExpensiveError, MemoryError) as error:
            raise self.exceeded(task) from error
