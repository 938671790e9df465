r"""
Jobs, their units of work, and what the units report

A job is a small picklable value that numbers its units. Any unit can run anywhere, in any order, and the tallies
of the units add up to the result. So threads, checkpoints and clusters need to know nothing else.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np


@dataclass
class Tally:
    r"""
    What some units have counted and found.

    EXAMPLES::

        sage: from sage_constacyclic.weights.jobs import Tally
        sage: total = Tally()
        sage: total.absorb(Tally(rechecks=2)); total.absorb(Tally(rechecks=3)); total.rechecks
        5
    """

    entries: Counter[int] = field(default_factory=Counter)  # by stage, for the counting check
    weights: Counter[int] = field(default_factory=Counter)  # codewords by weight
    words: list[np.ndarray] = field(default_factory=list)  # blocks of rows, none of them empty
    rechecks: int = 0

    def absorb(self, other: Tally) -> None:
        """Add another tally to this one."""
        self.entries.update(other.entries)
        self.weights.update(other.weights)
        self.words += other.words
        self.rechecks += other.rechecks


# Runs a unit until the kernels' Stop flag is set, and then returns None. Threads may share one.
UnitRunner = Callable[[int, Any], "Tally | None"]


class Job(ABC):
    """Work in independent units, numbered from 0, which run best in that order."""

    label: str  # what it does, for progress bars and errors
    units: int
    seconds: float  # estimated, on one core

    @abstractmethod
    def open(self) -> UnitRunner:
        """Return a runner of units. It holds the tables that they share, until it is dropped."""

    def share(self, unit: int) -> float:
        """Return the estimated part of the whole that a unit is."""
        return 1 / self.units

    def most_threads(self) -> int:
        """Return how many units may run at once in one process."""
        return self.units

    def is_settled(self, total: Tally) -> bool:
        """Tell whether the remaining units are needless. It is asked after each unit."""
        return False

    def check(self, total: Tally) -> None:  # noqa: B027
        """Raise an error unless ``total`` accounts for all the work. It is asked after the last unit."""
