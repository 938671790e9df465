r"""
Information-set decoding: the random search for a low-weight word

Each trial shuffles the coordinates. It then makes all sums of a few rows of a systematic form [LB1988]_, or
it is a join, as for the probable bounds. A word that it finds is a codeword; finding none proves nothing.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import islice, takewhile
from math import ceil, exp, inf, log2
from typing import Any, NamedTuple

import numpy as np

from .. import _kernels  # type: ignore[attr-defined]
from ..runtime.jobs import Job, Tally, UnitRunner
from .ballot import pattern_list
from .costs import COSTS, elimination_time, seconds_here, trial_setup_time
from .exhaustive import Mode, kernel_goal
from .expectation import log_choices
from .filters import Shape, planner_setting
from .model import CodeModel
from .planning import Kind, Layout, shape_of
from .trial_designs import Trial, best_trials, run_trials, trial_shape

GLANCE = 1e-4  # seconds of the shortest search that is worth starting
_GROWTH = 5
_LONGEST_TRIAL = 2e8  # nanoseconds
_UNIT = 1e7
_TRIAL_MEMORY = 64 << 20
_FEW_ROWS = 6


def growing_budgets(seconds: float) -> list[float]:
    r"""
    Cut the time for a random search into stages. Short trials come first, since they are quickest where
    words are plentiful.

    EXAMPLES::

        sage: from sage_constacyclic.engine.information_sets import growing_budgets
        sage: [round(part, 5) for part in growing_budgets(0.01r)]
        [0.00032, 0.0016, 0.008]
    """
    stages = [(1 - 1 / _GROWTH) * seconds]
    while stages[0] / _GROWTH >= GLANCE:
        stages.insert(0, stages[0] / _GROWTH)
    return stages if stages[0] >= GLANCE else []


class _Choice(NamedTuple):
    """The scans of one trial, or its join."""

    nanoseconds: float
    chance: float  # of meeting one given word
    scans: tuple[Layout, ...] = ()
    join: Trial | None = None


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
        self._wanted: dict[str, Any] = {}
        self._enough = 1  # words
        budget = max(self.seconds / seconds_here(1, calibrated=False), 1)
        longest = 2 ** round(log2(min(budget / 3, _LONGEST_TRIAL)))
        shape, memory = shape_of(self.model), min(self.memory, _TRIAL_MEMORY)
        self._trial = _best_trial(
            shape, trial_shape(self.model), self.weight, longest, memory, self._most_rows()
        )
        trials = max(1, round(budget / self._trial.nanoseconds)) if self._trial.nanoseconds < inf else 0
        self._trials_in_unit = max(1, min(trials, int(_UNIT / self._trial.nanoseconds)))
        self.units = ceil(trials / self._trials_in_unit)
        self.seconds = seconds_here(trials * self._trial.nanoseconds) if trials else 0.0
        self.label = f"[{self.model.length},{self.model.dimension}] looking for weight {self.weight}"

    @property
    def chance(self) -> float:
        """The sum of the trials' chances of meeting one given word."""
        return self.units * self._trials_in_unit * self._trial.chance

    def weigh_by(self, sizes: np.ndarray, most: int) -> None:
        """Take only the words whose nonzero coordinates have sizes that add up to at most ``most``."""
        self._wanted.update(sizes=sizes.tolist(), greatest_size=most)

    def collect(self, most: int) -> None:
        """Go on after the first word, until there are ``most``. A trial may raise ``MemoryError`` there."""
        self._wanted.update(mode=Mode.MET, word_limit=most)
        self._enough = most

    def open(self) -> UnitRunner:
        goal = kernel_goal(self.weight, outside=self.outside, **self._wanted)
        if self._trial.join is None:
            return partial(self._run_scans, goal)
        return partial(self._run_joins, np.ascontiguousarray(self.model.check_matrix()), goal)

    def most_threads(self) -> int:
        return max(1, self.memory // _TRIAL_MEMORY)

    def is_settled(self, total: Tally) -> bool:
        return sum(map(len, total.words)) >= self._enough

    def _most_rows(self) -> int | None:
        """Return how many rows a trial may add up, where sums are light so often that joins would crawl."""
        if self.outside is None or self.most_rows:
            return self.most_rows
        rows = self.model.systematic_form(
            np.random.RandomState(0).permutation(self.model.length).tolist()
        ).parity
        return 1 if np.count_nonzero(np.count_nonzero(rows, axis=1) < self.weight / 2) > _FEW_ROWS else None

    def _orders(self, unit: int) -> np.ndarray:
        natural = np.tile(np.arange(self.model.length), (self._trials_in_unit, 1))
        return np.random.default_rng([self.seed, unit]).permuted(natural, axis=1)

    def _run_joins(self, checks: np.ndarray, goal: Any, unit: int, stop: Any) -> Tally | None:
        assert self._trial.join is not None
        finished, tally = run_trials(self.model, checks, self._trial.join, self._orders(unit), goal, stop)
        return tally if finished or tally.words else None

    def _run_scans(self, goal: Any, unit: int, stop: Any) -> Tally | None:
        tally = Tally()
        for order in self._orders(unit).tolist():
            form = self.model.systematic_form(order, stop)
            if form is None:
                return None
            if len(form.information) < self.model.dimension:  # those of an additive code vary in size
                continue
            for layout in self._trial.scans:
                finished, _, _, _, words = _kernels.Stage(form, Kind.SCAN.value, layout).run(0, 1, goal, stop)
                if len(words):
                    tally.words.append(words)
                    if self.is_settled(tally):
                        return tally
                if not finished:
                    return None
        return tally


@lru_cache(maxsize=4096)
def _best_trial(
    shape: Shape, for_joins: Shape, weight: int, longest: float, memory: int, most_rows: int | None
) -> _Choice:
    """Return the trial with the best chance for its time, among the cheapest and those up to ``longest``."""
    scans = islice(_scans(shape, weight, memory), most_rows)
    choices = [*islice(scans, 1)]
    longest = max(longest, 1.5 * elimination_time(shape.q, shape.length, shape.dimension))
    choices += takewhile(lambda choice: choice.nanoseconds <= longest, scans)
    if not most_rows and trial_setup_time(for_joins) + COSTS["stage"] < longest:
        joins = (
            trial for trial in best_trials(for_joins, weight, memory, longest) if trial.nanoseconds <= longest
        )
        choices += [
            _Choice(trial.nanoseconds, trial.design.rough_chance(weight), join=trial) for trial in joins
        ]
    return max(
        choices, key=lambda choice: min(choice.chance, 0.5) / choice.nanoseconds, default=_Choice(inf, 0)
    )


def _scans(shape: Shape, weight: int, memory: int) -> Iterator[_Choice]:
    """Yield the trials that add up one row, up to two rows, and so on."""
    n, k, setting = shape.length, shape.dimension, planner_setting(shape, memory)
    choice = _Choice(elimination_time(shape.q, n, k), 0)
    for nonzeros in range(1, min(k, weight) + 1):
        layout = _kernels.plan_scan(setting, pattern_list(range(nonzeros), k))
        supports = log_choices(k, nonzeros) + log_choices(n - k, weight - nonzeros)
        chance = exp(supports - log_choices(n, min(weight, n)))
        choice = _Choice(
            choice.nanoseconds + layout["nanoseconds"], choice.chance + chance, (*choice.scans, layout)
        )
        yield choice
