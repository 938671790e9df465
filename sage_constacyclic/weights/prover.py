r"""
The strategy that closes the gap between the bounds on a distance

A hunt that takes a small part of the time of a proof lowers the upper bound. One exhaustive search just below
it then either ends the matter or finds a lighter word, and then the next search is several times cheaper.
Where the code or its dual is small, the weight distribution gives the lower bound instead.
"""

from __future__ import annotations

import time
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import Any

from ..engine.costs import seconds_here
from ..engine.exhaustive import Mode, Search
from ..engine.information_sets import Hunt
from ..engine.planning import Plan, plan_search
from ..runtime.options import Options, TooExpensiveError
from ..runtime.runner import run
from .checkpoint_owners import claimed
from .checkpoint_proofs import restore_bounds, resumed_search, save_bounds, start_search
from .distribution import distribution_seconds, full_distribution
from .state import DistanceState
from .subject import Subject

_GLANCE = 1e-4  # seconds of the hunt that comes before any planning
_HUNT_SHARE = 0.015  # of the time of a proof
_LAST_HOPE = 0.3  # seconds of hunting before a refusal
_WORTH_SHARING = 0.01  # seconds of a proof
_WORTH_COMPARING = 0.003  # seconds of a search, beside those of the weight distribution
_ADVICE = "Use minimum_distance_bounds(time_limit=...) for proved bounds."


class Prover:
    r"""
    Improves a state. ``code`` is asked first if it has the hooks ``_prove_distance`` and ``_distance_cost``.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.options import Options
        sage: from sage_constacyclic.weights.prover import Prover
        sage: from sage_constacyclic.weights.state import distance_state
        sage: state = distance_state(codes.GolayCode(GF(3)).generator_matrix())
        sage: Prover(state, Options.of()).decide(int(5))
        True
    """

    def __init__(self, state: DistanceState, options: Options, code: Any = None) -> None:
        self.state, self.options = state, claimed(options, state.subject)
        self.code = code if hasattr(code, "_prove_distance") else None
        self._plans: dict[int, Plan] = {}
        self._least_counted: int | None = None  # the least weight in the distribution, once that is known
        state.use_variant(options.plan_variant)
        restore_bounds(state, self.options)

    def settle(self) -> None:
        """Make the bounds meet."""
        while not self.decide(self.state.upper):
            pass

    def decide(self, target: int) -> bool:
        """Prove that the least weight is at least ``target``, or find a lighter word and return False."""
        for step in (
            self._use_divisibility,
            self._glance,
            self._borrow,
            self._recall_distribution,
            self._hunt_first,
            self._ask_code,
            self._count_weights,
            self._search,
        ):
            if not self.state.lower < target <= self.state.upper:
                break
            step(target)
            save_bounds(self.state, self.options)
        return self.state.lower >= target

    def narrow(self) -> None:
        """Bring the bounds as close as the time limit allows."""
        state, options = self.state, self.options
        with suppress(TooExpensiveError):
            while state.lower < state.upper and self.hunt(state.upper - 1, _GLANCE):
                pass
            while state.lower < state.upper and options.time_left():
                budget = options.time_left() * options.cores()
                if self.cost(state.upper) <= budget / 2:
                    self.decide(state.upper)
                elif not self._hunt_in_stages(state.upper - 1, budget / 8):
                    target = state.lower
                    while target < state.upper and self.cost(target + 1) <= budget / 2:
                        target += 1
                    if target > state.lower:
                        self.decide(target)
                    elif not self._hunt_in_stages(state.upper - 1, budget / 2) and budget < _LAST_HOPE:
                        break
        save_bounds(state, options)

    def cost(self, target: int) -> float:
        """Return the estimated seconds on one core for a proof that no word is lighter than ``target``."""
        if self.state.lower >= target:
            return 0.0
        if self.code is not None:
            return float(self.code._distance_cost(target))
        weight = self._weight_below(target)
        if weight < self.state.lower:
            return 0.0
        search = self._search_seconds(weight)
        return min(search, self._counting_seconds(search))

    def hunt(self, weight: int, seconds: float) -> bool:
        """Hunt for about ``seconds`` of one core, and tell whether a word up to ``weight`` turned up."""
        state = self.state
        state.hunts += 1
        job = Hunt(state.subject.model, weight, seconds, state.hunts, self.options.memory, state.outside)
        options = self.options
        if job.seconds > max(100 * seconds, _LAST_HOPE):  # a long code, where one trial is slow
            options = replace(
                options, deadline=time.monotonic() + min(options.time_left(), max(seconds, _LAST_HOPE))
            )
        try:
            return state.offer_found(run(job, options))
        except TooExpensiveError:
            return False

    def _weight_below(self, target: int) -> int:
        return self.state.subject.residues.at_most(min(target - 1, self.state.subject.length))

    def _plan(self, weight: int) -> Plan:
        if weight not in self._plans:
            self._plans[weight] = plan_search(
                self.state.subject.model, weight, self.options.memory, self.options.plan_variant
            )
        return self._plans[weight]

    def _resumed(self, weight: int) -> tuple[Search, float] | None:
        return resumed_search(self.state, weight, Mode.FIND, self.options)

    def _search_seconds(self, weight: int) -> float:
        resumed = self._resumed(weight)
        return resumed[1] if resumed else seconds_here(self._plan(weight).nanoseconds)

    def _counting_seconds(self, search_seconds: float) -> float:
        """Return the time for the weight distribution, as far as it matters beside that of a search."""
        if self.state.outside is not None or search_seconds < _WORTH_COMPARING:
            return inf
        return distribution_seconds(self._counted, beyond=search_seconds)

    @cached_property
    def _counted(self) -> Subject:
        """The subject, without its remembered distribution if this is a second proof."""
        return copy(self.state.subject) if self.options.plan_variant else self.state.subject

    def _use_divisibility(self, target: int) -> None:
        residues = self.state.subject.residues
        bound = min(residues.at_least(self.state.lower), self.state.upper)
        self.state.raise_lower(
            bound, "divisibility", modulus=residues.modulus, residues=list(residues.allowed)
        )

    def _glance(self, target: int) -> None:
        self.hunt(self._weight_below(target), _GLANCE)

    def _borrow(self, target: int) -> None:
        self.state.borrow()
        self._use_divisibility(target)

    def _recall_distribution(self, target: int) -> None:
        if self.state.outside is None and not distribution_seconds(self._counted, beyond=0):
            self._use_distribution()

    def _count_weights(self, target: int) -> None:
        search = self._search_seconds(self._weight_below(target))
        if self._counting_seconds(search) < search:
            self._use_distribution()
        if self._least_counted is not None and self._least_counted < target:  # only the word is missing
            budget = min(search, self.options.time_left() * self.options.cores()) / 4
            self._hunt_in_stages(self._weight_below(target), budget)

    def _use_distribution(self) -> None:
        started = time.monotonic()
        with suppress(TooExpensiveError):  # the search may still fit, or else says what is known
            counts = full_distribution(self._counted, self.options)
            least = self._least_counted = next(weight for weight in range(1, len(counts)) if counts[weight])
            self.state.raise_lower(
                least,
                "weight distribution",
                plan_variant=self.options.plan_variant,
                counts={"words_of_least_weight": counts[least]},
                seconds=round(time.monotonic() - started, 3),
            )

    def _hunt_first(self, target: int) -> None:
        if self._resumed(self._weight_below(target)):  # an earlier run has hunted
            return
        if self._hunt_in_stages(
            self._weight_below(target), 0 if self.state.subject.length < 64 else 20 * _GLANCE
        ):
            return
        cost = self.cost(target)
        budget = (
            _HUNT_SHARE * cost if self.options.can_afford(cost) else min(_LAST_HOPE, self.options.time_left())
        )
        self._hunt_in_stages(self._weight_below(target), budget)

    def _hunt_in_stages(self, weight: int, budget: float) -> bool:
        """Hunt with growing trials, since small ones are quickest where words are plentiful."""
        stages = []
        while budget > 2 * _GLANCE:
            stages.append(0.9 * budget)
            budget /= 10
        return any(self.options.time_left() and self.hunt(weight, seconds) for seconds in reversed(stages))

    def _ask_code(self, target: int) -> None:
        if self.code is not None:
            self.code._prove_distance(self.state, target, **self.options.keywords())

    def _search(self, target: int) -> None:
        state, model = self.state, self.state.subject.model
        weight = self._weight_below(min(target, (self._least_counted or target) + 1))
        task = f"ruling out words of weight {weight} in this [{model.length},{model.dimension}] code"
        known = f"So far the least weight lies between {state.lower} and {state.upper}."
        self.options.require(self._search_seconds(weight), task, f"{known} {_ADVICE}")
        started = time.monotonic()
        search = start_search(state, weight, Mode.FIND, self.options, lambda: self._plan(weight))
        tally = run(search, self.options)
        if state.offer_found(tally):
            return
        evidence = search.evidence(tally, self.options.plan_variant, time.monotonic() - started)
        state.raise_lower(weight + 1, search.plan.method, **evidence)
        self._use_divisibility(target)
        if search.seconds > _WORTH_SHARING:
            state.share()
