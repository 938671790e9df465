"""The errors for a decision that runs out of time or memory."""

from collections.abc import Iterator
from contextlib import contextmanager
from math import inf

from ..runtime.options import Options, TooExpensiveError
from .verdict import UndecidedError

_UNDECIDED = "equivalence is undecided: no affine map was found, the invariants agree so far, and"


def too_large(things: str) -> UndecidedError:
    """Return the error for things that would not fit in memory."""
    return UndecidedError(f"{_UNDECIDED} {things} are too many to hold")


@contextmanager
def deciding_by(task: str, options: Options) -> Iterator[None]:
    """Turn a refusal of this step into an :class:`UndecidedError`."""
    try:
        options.check_clock(task)
        yield
    except (TooExpensiveError, MemoryError, TimeoutError, ChildProcessError) as error:
        too_slow = not options.time_left() or (isinstance(error, TooExpensiveError) and error.seconds < inf)
        reason = (
            f"too hard for time_limit={options.time_limit:g}"
            if too_slow and options.time_limit is not None
            else "out of reach"
        )
        raise UndecidedError(f"{_UNDECIDED} {task} is {reason}") from error
