r"""
What a campaign can spend time on, and the cheapest way to tell what each is worth

A prospect expects to raise some number of a table's cells in some number of seconds. The campaign takes the
one with the best ratio.
"""

from contextlib import suppress
from dataclasses import dataclass
from math import exp, lgamma, log
from pathlib import Path
from time import time
from typing import Any, NamedTuple

from ..atlas.bounds import BoundGrid
from ..atlas.record_files import save_record
from ..atlas.store import space_name
from ..runtime.options import Options, TooExpensiveError
from ..weights.prover import Prover

BOTH_PROOFS = 2.5  # times the first


class Effort(NamedTuple):
    """What a prospect has had: ``proof_seconds`` is the planner's estimate, once that has been asked."""

    seconds: float = 0.0
    visits: int = 0
    proof_seconds: float | None = None


@dataclass(frozen=True)
class Visit:
    """What a worker is given with a prospect."""

    bounds: BoundGrid
    effort: Effort
    folder: Path
    deadline: float
    seed: int
    memory: int

    def options(self, seconds: float = 1e9) -> Options:
        left = max(0.0, min(seconds, self.deadline - time()))
        return Options.of(threads=1, progress=False, memory=self.memory, time_limit=left)

    def keep(self, code: Any, construction: str, seconds: float) -> None:
        """Look briefly for a word that meets a record's proved bound, and write its file."""
        with suppress(TooExpensiveError):
            prover = Prover(code, self.options(seconds + 1))
            any(prover.find(prover.state.lower, (seconds + 0.2) * share) for share in (0.003, 0.03, 0.3))
        space = space_name(self.bounds.order, self.bounds.quantum)
        save_record(code, self.folder / "records", space, construction, seconds)


class Prospect:
    """Its ``repr`` names it in the campaign's file, and its ``family`` groups those that fare alike."""

    @property
    def family(self) -> str:
        return type(self).__name__

    def outlook(self, bounds: BoundGrid, effort: Effort) -> tuple[float, float]:
        """Return the cells that it expects to raise, and the seconds that this takes."""
        raise NotImplementedError

    def pursue(self, visit: Visit) -> float | None:
        """Work for a while, and keep any record. Return the planner's seconds for a proof, if known."""
        raise NotImplementedError


def rough_proof_seconds(q: int, length: int, dimension: int, distance: int, symmetry: int) -> float:
    """Return a low estimate that needs no planning: that of a collision search, or of Prange's decoding."""

    def log_choices(size: int) -> float:
        return lgamma(size + 1) - lgamma(weight + 1) - lgamma(size - weight + 1)

    weight = min(distance - 1, length - dimension)
    collisions = (log_choices(length) + weight * log((q - 1) * dimension / length)) / 2
    trials = log_choices(length) - log_choices(length - dimension) + log(50 * length)
    return 0.02 + 1e-9 * exp(min(collisions, trials, 200)) / symmetry
