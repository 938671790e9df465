r"""
The strategy that closes the gap between the bounds on a distance

A random search that takes a small part of the time of a proof lowers the upper bound. One exhaustive search
just below it then either ends the matter or finds a lighter word, and then the next search is several times
cheaper. Where the code or its dual is small, the weight distribution gives the lower bound instead.
"""

from __future__ import annotations

import time
from contextlib import suppress
from copy import copy
from functools import cached_property
from math import inf, log2
from typing import Any

from ..engine.exhaustive import Mode
from ..engine.information_sets import InformationSetDecoding
from ..runtime.options import Options, TooExpensiveError
from ..runtime.runner import run
from .checkpoint_proofs import claimed, restore_bounds, save_bounds
from .distribution import distribution_seconds, full_distribution
from .searching import Question
from .state import distance_state
from .subject import Subject
from .user_symmetry import automorphisms_of

_GLANCE = 1e-4  # seconds of the random search that comes before any planning
_HUNT_SHARE = 0.015  # of the time of a proof
_LAST_HOPE = 0.3  # seconds of random search before a refusal
_WORTH_SHARING = 0.01  # seconds of a proof
_WORTH_COMPARING = 0.003  # seconds of a search, beside those of the weight distribution
_LONG, _FEW_BITS = 2000, 12  # a length, and the size of a message
_JOINED = 1.4  # times the weight of a sparse check, beyond which sums of rows beat joins
_WORTH_PROBING = 10  # seconds of a proof
_ADVICE = "Use minimum_distance_bounds(time_limit=...) for proved bounds."


class Prover:
    r"""
    Improves what is known of a code's distance. It takes a code, a matrix or a state.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.options import Options
        sage: from sage_constacyclic.weights.prover import Prover
        sage: from sage_constacyclic.weights.state import distance_state
        sage: state = distance_state(codes.GolayCode(GF(3)).generator_matrix())
        sage: Prover(state, Options.of()).decide(int(5))
        True
    """

    def __init__(self, code: Any, options: Options) -> None:
        state = self.state = distance_state(code)
        self.options = claimed(options, state.subject)
        self._questions: dict[int, Question] = {}
        self._least_counted: int | None = None  # the least weight in the distribution, once that is known
        state.use_variant(options.plan_variant)
        restore_bounds(state, self.options)

    def distance(self) -> int:
        """Make the bounds meet."""
        while not self.decide(self.state.upper):
            pass
        return self.state.upper

    def construction_bound(self) -> int:
        """Return the bound that the distances of the parents give, or without parents the distance."""
        return (
            self.distance() if self.state.reduction is None else self.state.reduction.construction_bound(self)
        )

    def decide(self, target: int) -> bool:
        """Prove that the least weight is at least ``target``, or find a lighter word and return False."""
        for step in (
            self._use_divisibility,
            self._glance,
            self._borrow,
            self._recall_distribution,
            self._hunt_first,
            self._reduce,
            self._count_weights,
            self._probe,
            self._search,
        ):
            if not self.state.lower < target <= self.state.upper:
                break
            step(target)
            save_bounds(self.state, self.options)
        return self.state.lower >= target

    def narrow(self) -> None:
        """
        Bring the bounds as close as the time limit allows. Cheap proofs come first, in case an estimate is
        low.
        """
        state, options = self.state, self.options
        with suppress(TooExpensiveError):
            glancing = Prover(state, options.within(max(options.time_left() / 4, _LAST_HOPE)))
            while state.lower < state.upper and glancing.hunt(state.upper - 1, _GLANCE):
                if not glancing.options.time_left():
                    break
            self._climb(min(options.time_left() * options.cores() / 64, _LAST_HOPE))
            while state.lower < state.upper and (budget := options.time_left() * options.cores() / 2):
                if self.cost(state.upper) <= budget:
                    self.decide(state.upper)
                elif not self._hunt_in_stages(state.upper - 1, budget / 4):
                    target = self._highest_target(budget)
                    if target > state.lower:
                        self.decide(target)
                    elif not self._hunt_in_stages(state.upper - 1, budget) and budget < _LAST_HOPE:
                        break
        save_bounds(state, options)

    def _climb(self, seconds: float) -> None:
        """Prove ever greater bounds while each takes at most this long, so that a short limit leaves one."""
        state, step = self.state, 2
        while state.lower < state.upper and self.options.time_left():
            target = min(state.lower + step, state.upper)
            if self.cost(target) > seconds:
                return
            self.decide(target)
            step += 1

    def _highest_target(self, seconds: float) -> int:
        """Return the greatest lower bound that this time proves, by doubling and bisection."""
        reached, beyond, step = self.state.lower, self.state.upper + 1, 1
        while reached + 1 < beyond and self.options.time_left():
            target = min(reached + step, (reached + beyond) // 2)
            reached, beyond, step = (
                (target, beyond, 2 * step) if self.cost(target) <= seconds else (reached, target, step)
            )
        return reached

    def cost(self, target: int) -> float:
        """Return the estimated seconds on one core for a proof that no word is lighter than ``target``."""
        if self.state.lower < target and self.state.reduction is not None:
            return float(self.state.reduction.cost(self, target))
        return self.direct_cost(target)

    def direct_cost(self, target: int) -> float:
        """Return the same for a proof that uses no other code."""
        if self.state.lower >= target or (weight := self._weight_below(target)) < self.state.lower:
            return 0.0
        search = self._search_seconds(weight)
        return min(search, self._counting_seconds(search))

    def find(self, weight: int, seconds: float, seed: int = 0) -> bool:
        """Tell whether a word up to ``weight`` is in hand, or turns up within ``seconds``."""
        state = self.state
        if state.subject.dimension and 0 < weight < state.upper:
            hurried = Prover(state, self.options.within(seconds + min(seconds, 0.3) + 0.1))
            hurried.hunt(weight, min(seconds * self.options.cores(), 1e9), seed)
        return bool(state.subject.dimension) and state.upper <= weight

    def descend(self, seconds: float) -> int:
        """Look for ever lighter words, up to ``seconds`` for each, and return the weight of the best."""
        while self.state.lower < self.state.upper and self.find(self.state.upper - 1, seconds):
            pass
        return self.state.upper

    def hunt(self, weight: int, seconds: float, seed: int | None = None) -> bool:
        """Look for about ``seconds`` of one core, and tell whether a word up to ``weight`` turned up."""
        state, options = self.state, self.options
        if not state.subject.has_model:
            assert state.reduction is not None
            state.reduction.hunt(self, weight, seconds)
            return state.upper <= weight
        state.hunts += 1
        seed = state.hunts if seed is None else seed
        sparse = state.sparse_code
        most_rows = (
            None
            if sparse is None or weight < _JOINED * sparse.check_weight
            else 1 + (sparse.check_weight > 5)
        )
        job = InformationSetDecoding(
            state.subject.model, weight, seconds, seed, options.memory, state.logicals, most_rows
        )
        if job.seconds > max(100 * seconds, _LAST_HOPE):  # a long code, where one trial is slow
            options = options.within(max(seconds, _LAST_HOPE))
        elif sparse is not None:  # whose trials may take far longer than the model says
            options = options.within(2 * seconds + 0.01)
        else:  # a code with many dependent columns can flood a join
            options = options.within(10 * seconds + _LAST_HOPE)
        try:
            return state.offer_found(run(job, options))
        except TooExpensiveError:
            return False

    def _weight_below(self, target: int) -> int:
        return self.state.subject.residues.at_most(min(target - 1, self.state.subject.length))

    def _question(self, weight: int) -> Question:
        if weight not in self._questions:
            self._questions[weight] = Question(self.state, weight, Mode.FIND, self.options)
        return self._questions[weight]

    def _search_seconds(self, weight: int) -> float:
        subject = self.state.subject
        if (
            self._can_count
            and subject.length > _LONG
            and subject.dimension * log2(subject.arrays.q) <= _FEW_BITS
        ):
            return 60.0  # so that the words are counted, which is quicker than any planning
        return self._question(weight).seconds()

    def _counting_seconds(self, search_seconds: float) -> float:
        """Return the time for the weight distribution, as far as it matters beside that of a search."""
        if not self._can_count or search_seconds < _WORTH_COMPARING:
            return inf
        return distribution_seconds(self._counted, beyond=search_seconds)

    @property
    def _can_count(self) -> bool:
        return self.state.outside is None and self.state.subject.is_linear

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
        if self._can_count and not distribution_seconds(self._counted, beyond=0):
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
        if (
            self.state.subject.has_model and self._question(self._weight_below(target)).resumed()
        ):  # an earlier run has hunted
            return
        subject, weight = self.state.subject, self._weight_below(target)
        plans_slowly = not subject.has_model and subject.length > 150 and weight > 12
        if self._hunt_in_stages(
            weight, 0 if subject.length < 64 else (300 if plans_slowly else 20) * _GLANCE
        ):
            return
        cost = self.cost(target)
        budget = (
            _HUNT_SHARE * cost if self.options.can_afford(cost) else min(_LAST_HOPE, self.options.time_left())
        )
        self._hunt_in_stages(self._weight_below(target), budget)

    def _hunt_in_stages(self, weight: int, budget: float) -> bool:
        """Decode with growing trials, since small ones are quickest where words are plentiful."""
        stages = []
        while budget > 2 * _GLANCE:
            stages.append(0.9 * budget)
            budget /= 10
        return any(self.options.time_left() and self.hunt(weight, seconds) for seconds in reversed(stages))

    def _reduce(self, target: int) -> None:
        if self.state.reduction is not None:
            self.state.reduction.prove(self, target)

    def _probe(self, target: int) -> None:
        """Search a sparse code at a lower weight first, since decoding misses its words more easily."""
        if self.state.sparse_code is not None and (cost := self.direct_cost(target)) > _WORTH_PROBING:
            seconds = min(cost / 30, self.options.time_left() * self.options.cores() / 2, 10)
            if self.state.lower < (lower := self._highest_target(seconds)) < target:
                self._search(lower)

    def _search(self, target: int) -> None:
        state, model = self.state, self.state.subject.model
        weight = self._weight_below(min(target, (self._least_counted or target) + 1))
        task = f"ruling out words of weight {weight} in this [{model.length},{model.dimension}] code"
        known = f"So far the least weight lies between {state.lower} and {state.upper}."
        tally, method, evidence = self._question(weight).answer(task, f"{known} {_ADVICE}")
        if state.offer_found(tally):
            return
        state.raise_lower(weight + 1, method, **evidence)
        self._use_divisibility(target)
        if evidence["seconds"] > _WORTH_SHARING:
            state.share()


def prover_for(code: Any, keywords: dict[str, Any]) -> Prover:
    """Return the prover of a public call, whose keywords are the options, ``field`` and ``symmetry``."""
    field, symmetry = keywords.pop("field", keywords.pop("base_field", None)), keywords.pop("symmetry", None)
    options = Options.of(**keywords)
    state = distance_state(code, field)
    if symmetry is not None:
        state.subject.add_symmetry(automorphisms_of(symmetry, state.subject.field, state.subject.length))
    return Prover(state, options)


def linear_prover_for(code: Any, keywords: dict[str, Any]) -> Prover:
    """Return the same for a call that takes linear codes alone."""
    prover = prover_for(code, keywords)
    if not prover.state.subject.is_linear:
        raise TypeError(f"expected a linear code or a generator matrix, not {code!r}")
    return prover
