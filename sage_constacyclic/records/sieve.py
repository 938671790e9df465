r"""
The sieve: cheap reasons why a code's distance is too small

It tries an algebraic bound, then the words found in subcodes, then random searches of growing length, which
end at a small part of the time of a proof. Before a long proof come random trials, which know when to stop.
So the sieve dismisses a code only for a low-weight word, and proves nothing else.
"""

from collections import OrderedDict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import product
from math import inf
from sys import maxsize
from time import time
from typing import Any, NamedTuple

import numpy as np

from ..engine.fixed_subcodes import LEAST_SECONDS, FixedSubcodes
from ..engine.information_sets import InformationSetDecoding, growing_budgets
from ..engine.known_group import KnownGroup
from ..engine.model import CodeModel
from ..engine.symmetry import Automorphism
from ..runtime.options import Options, TooExpensiveError
from ..runtime.runner import run
from ..weights.prover import Prover
from .masks import MaskLattice

ALGEBRAIC, INHERITED, HUNTED = "algebraic bounds", "words of subcodes", "the hunt"
_GLANCES = 7.5e-4  # seconds of the random searches that come before any planning
_HUNT_SHARE = 0.1  # of the time of a proof
_WORTH_TRIALS = 3.0  # seconds of a proof
_TRIALS_MISS = 0.02  # the chance that a code with a light word goes on to the proof
_REMEMBERED = 20_000  # codes


class OutOfTime(Exception):
    """The deadline of the search has passed."""


class Harvest(NamedTuple):
    """The words that a random search has met, and how often it should have met a given one."""

    words: np.ndarray
    coverage: float


def fails_trials(code: Any, distance: int, proof_seconds: float, options: Options) -> bool:
    """Tell whether trials find a word below a distance. They run only where a proof costs far more."""
    if proof_seconds < _WORTH_TRIALS:
        return False
    prover = Prover(code, replace(options, error=_TRIALS_MISS).within(proof_seconds))
    with suppress(TooExpensiveError):
        return prover.cost(distance) < proof_seconds / 2 and not prover.decide(distance)
    return False


class Sieve:
    """
    The random searches that a code of any family must survive. None takes over ``longest_hunt`` seconds.
    """

    def __init__(self, longest_hunt: float, seed: int, options: Options) -> None:
        self.longest_hunt, self.deadline = longest_hunt, inf
        self._seed, self._options = seed << 32, options

    def seconds_left(self) -> float:
        return min(self._options.time_left(), self.deadline - time())

    def hunt(self, models: Sequence[CodeModel], weight: int, budget: Callable[[], float]) -> int | None:
        """
        Return the weight of a word up to ``weight`` in one of the codes. Only a survivor of the glances is
        priced.
        """

        if found := self._decode(models, weight, growing_budgets(_GLANCES)):
            return found
        seconds = min(budget(), self.longest_hunt)
        stages = [part for part in growing_budgets(seconds) if part > _GLANCES]
        early = [part for part in stages if part < LEAST_SECONDS]
        return (
            self._decode(models, weight, early)
            or self._search_fixed_subcodes(models, weight, seconds / 4)
            or self._decode(models, weight, stages[len(early) :])
        )

    def _decode(self, models: Sequence[CodeModel], weight: int, stages: list[float]) -> int | None:
        for seconds, model in product(stages, models):
            if time() > self.deadline:
                raise OutOfTime
            self._seed += 1
            hunt = InformationSetDecoding(model, weight, seconds, self._seed, self._options.memory)
            if (word := run(hunt, self._options).lightest_word()) is not None:
                return int(np.count_nonzero(word))
        return None

    def collect(self, model: CodeModel, weight: int, seconds: float, most: int) -> Harvest | None:
        """Return the words up to a weight that a random search meets, or ``None`` if they reach ``most``."""
        self._seed += 1
        search = InformationSetDecoding(model, weight, seconds, self._seed, self._options.memory)
        search.collect(most)
        with suppress(MemoryError):
            if not search.is_settled(met := run(search, self._options)):
                return Harvest(np.vstack([np.zeros((0, model.length), np.uint16), *met.words]), search.chance)
        return None

    def fixed_word(
        self, model: CodeModel, symmetry: list[Automorphism], weight: int, seconds: float
    ) -> np.ndarray | None:
        """Look for a word up to a weight among those that some element of a group fixes."""
        subcodes = FixedSubcodes(model, KnownGroup(model.field, model.length, symmetry))
        options = self._options.within(min(2 * seconds, self.seconds_left()))
        return subcodes.hunt(weight, seconds, self._seed, options)

    def _search_fixed_subcodes(self, models: Sequence[CodeModel], weight: int, seconds: float) -> int | None:
        for model in models if seconds >= LEAST_SECONDS else ():
            word = self.fixed_word(model, model.evident_symmetry(), weight, seconds / len(models))
            if word is not None:
                return int(np.count_nonzero(word))
        return None


class FamilySieve(Sieve):
    """Upper bounds on the distances in one constacyclic family."""

    def __init__(self, lattice: MaskLattice, longest_hunt: float, seed: int, options: Options) -> None:
        super().__init__(longest_hunt, seed, options)
        self.lattice = lattice
        self._of_radical = lattice.radical and FamilySieve(lattice.radical, longest_hunt, seed, options)
        self._canonical = lru_cache(_REMEMBERED)(lattice.canonical)
        self._costs: dict[tuple[int, int], float] = {}
        # For each mask, an upper bound, and the weight below which a full random search found nothing.
        self._known: OrderedDict[int, tuple[int, int]] = OrderedDict()

    def dismissal(self, mask: int, floor: int) -> str | None:
        """Return the stage that shows the distance to be below ``floor``, or ``None`` for a survivor."""
        upper, hunted = self._known.get(mask) or (self.lattice.upper_bound(mask), 0)
        stage = HUNTED if hunted else ALGEBRAIC
        if upper >= floor and self._of_radical:
            upper = min(upper, self._of_radical.bound_from_layers(self.lattice.layers(mask), floor))
        if upper >= floor:
            subcodes = (self._known.get(mask | 1 << bit) for bit in self.lattice.bits(~mask))
            upper, stage = min([upper, *(known[0] for known in subcodes if known)]), INHERITED
        if upper >= floor > max(hunted, 1):
            weight = self.hunt_like(self.lattice.model(mask), floor - 1, mask, _HUNT_SHARE)
            upper, hunted, stage = weight or upper, max(hunted, 1) if weight else floor, HUNTED
        self._known[mask] = upper, hunted
        if len(self._known) > _REMEMBERED:
            self._known.popitem(last=False)
        return stage if upper < floor else None

    def bound_from_layers(self, layers: Iterable[tuple[int, int]], floor: int) -> int:
        """Return the weight of a word below ``floor`` that some layers give, or else a huge number."""
        for factor, mask in layers:
            mask = self._canonical(mask)
            if self.dismissal(mask, -(-floor // factor)):
                return factor * self._known[mask][0]
        return maxsize

    def estimate(self, mask: int, floor: int, enough: float = inf) -> int:
        """Return the likely distance, or ``enough`` if that is less, or some upper bound below ``floor``."""
        floor = max(floor, 1)
        while floor <= enough and not self.dismissal(mask, floor):
            floor += 1
        return int(min(self._known[mask][0], enough)) if mask in self._known else int(enough)

    def cost(self, mask: int, distance: int) -> float:
        """Return the seconds that proving this distance takes for a typical code of this one's dimension."""
        key = self.lattice.redundancy(mask), distance
        if key not in self._costs:
            try:
                cost = Prover(self.lattice.code(mask), self._options).cost(distance)
            except TooExpensiveError:
                cost = inf
            if not cost:  # this code's algebraic bound says nothing of the others
                return 0.0
            self._costs[key] = cost
        return self._costs[key]

    def hunt_like(self, model: CodeModel, weight: int, like: int, share: float) -> int | None:
        """Hunt in a code for a share of the time of the proof for the family's code ``like``."""
        return self.hunt([model], weight, lambda: share * self.cost(like, weight + 1))
