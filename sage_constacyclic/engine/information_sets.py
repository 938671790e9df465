r"""
Information-set decoding: the random search for a low-weight word

Each trial shuffles the coordinates and searches a few patterns on the new window with the kernels of the
exhaustive search: all of small weight [LB1988]_, or a join of its two halves [Ste1989]_, [Dum1991]_. A word
that it finds is a codeword; finding none proves nothing.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import islice
from math import ceil, comb, exp, inf, lgamma, log, log2
from typing import Any, NamedTuple

import numpy as np

from .. import _kernels  # type: ignore[attr-defined]
from ..runtime.jobs import Job, Tally, UnitRunner
from .ballot import pattern_list
from .costs import elimination_time, seconds_here
from .exhaustive import kernel_goal
from .filters import Shape, filter_capacity, passing_chances, planner_setting
from .model import CodeModel
from .planning import Layout, shape_of

_LONGEST_TRIAL = 2e8  # nanoseconds
_UNIT = 1e7
_TRIAL_MEMORY = 64 << 20
_FEW_ROWS = 6


class _Trial(NamedTuple):
    layouts: list[Layout]
    nanoseconds: float
    chance: float  # of meeting one given word


@dataclass(eq=False)
class InformationSetDecoding(Job):
    r"""
    A random search of about ``seconds`` on one core for a word up to ``weight`` that fails a check in
    ``outside``.

    EXAMPLES::

        sage: from sage_constacyclic.engine.information_sets import InformationSetDecoding
        sage: from sage_constacyclic.runtime.options import Options
        sage: from sage_constacyclic.runtime.runner import run
        sage: from sage_constacyclic.weights.subject import subject_of
        sage: model, options = subject_of(codes.GolayCode(GF(2))).model, Options.of()
        sage: job = InformationSetDecoding(model, int(8), 0.001r, int(0), options.memory)
        sage: int(run(job, options).words[0].sum())
        8
    """

    model: CodeModel
    weight: int
    seconds: float
    seed: int
    memory: int
    outside: np.ndarray | None = None
    most_rows: int | None = None  # that a trial adds up; with none, it may be a join

    def __post_init__(self) -> None:
        budget = max(self.seconds / seconds_here(1, calibrated=False), 1)
        longest = 2 ** round(log2(min(budget / 3, _LONGEST_TRIAL)))
        shape, memory = shape_of(self.model), min(self.memory, _TRIAL_MEMORY)
        self._trial = _best_trial(shape, self.weight, longest, memory, self._most_rows())
        trials = max(1, round(budget / self._trial.nanoseconds)) if self._trial.layouts else 0
        self._trials_in_unit = max(1, min(trials, int(_UNIT / self._trial.nanoseconds)))
        self.units = ceil(trials / self._trials_in_unit)
        self.seconds = seconds_here(trials * self._trial.nanoseconds) if trials else 0.0
        self.label = f"[{self.model.length},{self.model.dimension}] looking for weight {self.weight}"

    def open(self) -> UnitRunner:
        return partial(self._run_unit, kernel_goal(self.weight, outside=self.outside))

    def most_threads(self) -> int:
        return max(1, self.memory // _TRIAL_MEMORY)

    def is_settled(self, total: Tally) -> bool:
        return bool(total.words)

    def _most_rows(self) -> int | None:
        """Return how many rows a trial may add up, where sums are light so often that joins would crawl."""
        if self.outside is None or self.most_rows:
            return self.most_rows
        rows = self.model.systematic_form(
            np.random.RandomState(0).permutation(self.model.length).tolist()
        ).parity
        return 1 if np.count_nonzero(np.count_nonzero(rows, axis=1) < self.weight / 2) > _FEW_ROWS else None

    def _run_unit(self, goal: Any, unit: int, stop: Any) -> Tally | None:
        shuffler = np.random.default_rng([self.seed, unit])
        for _ in range(self._trials_in_unit):
            form = self.model.systematic_form(shuffler.permutation(self.model.length).tolist(), stop)
            if form is None:
                return None
            for layout in self._trial.layouts:
                spare = len(form.information) - self.model.dimension  # those of an additive code vary in size
                if spare < 0 or (spare and "rights" in layout):
                    continue
                finished, _, _, _, words = _kernels.Stage(form, layout).run(0, 1, goal, stop)
                if len(words):
                    return Tally(words=[words])
                if not finished:
                    return None
        return Tally()


@lru_cache(maxsize=4096)
def _best_trial(shape: Shape, weight: int, longest: float, memory: int, most_rows: int | None) -> _Trial:
    """Return the trial with the best chance for its time, among the cheapest and those up to ``longest``."""
    setup = elimination_time(shape.q, shape.length, shape.dimension)
    best = _Trial([], inf, 0)
    scans = _scans(shape, weight, memory)
    for trials in (
        [islice(scans, most_rows)] if most_rows else [scans, _joins(shape, weight, memory, longest)]
    ):
        for trial in trials:
            trial = trial._replace(nanoseconds=trial.nanoseconds + setup)
            if trial.nanoseconds > (max(longest, 1.5 * setup) if best.layouts else 1e300):
                break
            if (
                not best.layouts
                or min(trial.chance, 0.5) / trial.nanoseconds > min(best.chance, 0.5) / best.nanoseconds
            ):
                best = trial
    return best


def _scans(shape: Shape, weight: int, memory: int) -> Iterator[_Trial]:
    n, k, setting = shape.length, shape.dimension, planner_setting(shape, memory)
    trial = _Trial([], 0, 0)
    for nonzeros in range(1, min(k, weight) + 1):
        layout = _kernels.plan_scan(setting, pattern_list(range(nonzeros), k))
        chance = _share_of_supports(n, weight, (k, nonzeros), (n - k, weight - nonzeros))
        trial = _Trial(
            [*trial.layouts, layout], trial.nanoseconds + layout["nanoseconds"], trial.chance + chance
        )
        yield trial


def _joins(shape: Shape, weight: int, memory: int, longest: float) -> Iterator[_Trial]:
    q, n, k = shape.q, shape.length, shape.dimension
    for nonzeros in range(2, min(k, weight) + 1):
        left = nonzeros // 2
        right = nonzeros - left
        entries = comb(k // 2 + 2, right) * (q - 1) ** right // shape.scalars
        key_length = max(1, ceil(log(comb(k // 2 + 2, left) * (q - 1) ** left / 8, q)))
        if entries > longest or key_length > n - k:
            return
        size, tail = k + key_length, n - k - key_length
        half, places, others = size // 2, min(filter_capacity(shape), tail), weight - nonzeros
        rare = [limit for limit, chance in enumerate(passing_chances(q, shape.p, places)) if chance < 0.002]
        limit = min(max(rare, default=0), others)
        setting = planner_setting(shape, memory, key_length, places, nonzeros + limit)
        rights = [pattern_list(range(right), size, half, limit)]
        layout = _kernels.plan_join(setting, pattern_list(range(left), half), rights)
        window = (half, left), (size - half, right)
        chance = sum(
            _share_of_supports(n, weight, *window, (places, j), (tail - places, others - j))
            for j in range(limit + 1)
        )
        yield _Trial([layout], layout["nanoseconds"], chance)


def _share_of_supports(length: int, weight: int, *parts: tuple[int, int]) -> float:
    """Return the share of the supports of a weight that have so many nonzeros in parts of these sizes."""

    def choices(size: int, nonzeros: int) -> float:
        return lgamma(size + 1) - lgamma(nonzeros + 1) - lgamma(size - nonzeros + 1)

    if weight > length or not all(0 <= nonzeros <= size for size, nonzeros in parts):
        return 0.0
    return exp(sum(choices(*part) for part in parts) - choices(length, weight))
