r"""
Quasi-twisted codes whose last checks are chosen, not drawn

A random code with `\mu` orbits of light words expected takes `e^\mu` draws, each with a hunt of its own. Here
one hunt collects the light words of the code that lacks the last minimal module of checks. Millions of
choices of that module are then tested against the list in a second.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import exp, inf, log, sqrt
from time import time

import numpy as np

from ..algebra.user_matrices import as_field
from ..engine.fixed_subcodes import LEAST_SECONDS
from .constituents import LARGEST_CONSTITUENT_FIELD, LastChecks, constituent_of
from .masks import MaskLattice
from .modules import Module, Slot
from .prospects import Effort
from .quasi_twisted import HERMITIAN, Draws, QuasiTwistedSite
from .sieve import Sieve
from .units import lattice_of

FEWEST_ORBITS, MOST_COMPLETED_ORBITS = 1.5, 18  # of lighter words, in a shape that is worth this search
_CANDIDATE_SECONDS, _WORD_SECONDS, _SUPERCODE_SECONDS = 6e-8, 8e-6, 0.015
_LEAST_SIEVING = 1.0  # seconds for which candidates are tested, if a proof is shorter
_COLLECTING_SHARE = 0.3  # of the time of a proof
_MISSED = 0.15  # orbits of lighter words that a completed code is expected to keep
_FIRST_STAGE, _GROWTH = 4e-4, 4  # seconds of collecting
_SURPLUS = 20  # times the expected words, at which a supercode is given up
_HOPE = 8  # idle draws that a supercode cancels if it fails by chance alone
_WORTH_FIXED_SUBCODES = 0.1  # seconds of the next stage
_SECONDS_FOR_PATIENCE, _MOST_PATIENCE = 0.3, 15  # a longer proof is worth more idle draws
_DOUBT = 2  # the seconds still to be expected, for each that was spent in vain


@dataclass(frozen=True)
class CompletedSite(QuasiTwistedSite):
    """A shape of linear or Hermitian codes, without multipliers, that has a constituent over a small field."""

    @property
    def key(self) -> str:
        return f"completed {super().key}"

    @property
    def family(self) -> str:
        return f"{super().family}, completed"

    @cached_property
    def last_factors(self) -> dict[tuple[int, bool], float]:
        """The seconds of a search, beside a proof, by the last factor's degree and whether it is isotropic."""
        return self._searches(super()._proof_seconds(Effort()))

    @property
    def _by_checks(self) -> bool:
        return True

    def _search_seconds(self, effort: Effort) -> float:
        searches = self._searches(self._proof_seconds(effort)).values()
        return min(searches, default=inf) + 0.4 + _DOUBT * effort.seconds

    def _searches(self, proof_seconds: float) -> dict[tuple[int, bool], float]:
        is_hermitian = self.kind == HERMITIAN
        lattice = lattice_of(as_field(self.q), self.block_length, self.constant)
        seconds = {}
        for degree, isotropic in _small_factors(lattice, is_hermitian):
            order = self.q**degree
            rank = (1 + is_hermitian) * (self.checks - degree) / self.block_length
            dimension = max(2, self.index - int(rank))
            candidates = min(exp(min(log(order) * (dimension - 1), 50)), _most_candidates(proof_seconds))
            needed = exp(self.orbits) * (sqrt(order) if isotropic else 1)
            collecting = _COLLECTING_SHARE * proof_seconds + _WORD_SECONDS * self.orbits * order
            supercodes = 1 + needed / candidates
            seconds[degree, isotropic] = (
                supercodes * (_SUPERCODE_SECONDS + collecting) + _CANDIDATE_SECONDS * needed
            )
        return seconds

    def _draws(self, random: np.random.Generator, sieve: Sieve) -> Draws:
        return _Completions(self, random, sieve)


@lru_cache(maxsize=4096)
def _small_factors(lattice: MaskLattice, hermitian: bool) -> dict[tuple[int, bool], list[int]]:
    """Return the factors that may come last, by their degrees and by whether each is its own conjugate."""
    factors: dict[tuple[int, bool], list[int]] = {}
    for factor, degree in enumerate(lattice.sizes):
        if lattice.q**degree <= LARGEST_CONSTITUENT_FIELD:
            isotropic = hermitian and lattice._conjugate_bits[factor] == factor
            factors.setdefault((degree, isotropic), []).append(factor)
    return factors


def _most_candidates(proof_seconds: float) -> float:
    return max(_LEAST_SIEVING, proof_seconds) / _CANDIDATE_SECONDS


class _Completions(Draws):
    """The draws of one visit: each is a supercode, which is completed if its light words allow that."""

    _site: CompletedSite

    def _choose(self) -> list[Slot]:
        site, random = self._site, self._random
        kinds, seconds = list(site.last_factors), np.array(list(site.last_factors.values()))
        degree, isotropic = kinds[random.choice(len(kinds), p=seconds**-2 / sum(seconds**-2))]
        factor = random.choice(_small_factors(self._lattice, site.kind == HERMITIAN)[degree, isotropic])
        slots = self._sampler.choose(site.checks, random, site.added, [Slot((int(factor),), degree, 0)])
        return slots if sum(slot.dimension for slot in slots) == site.checks else []

    def _try(self, slots: list[Slot], proof_seconds: float) -> list[Module]:
        site, (*first, last) = self._site, slots
        self._patience = min(_MOST_PATIENCE, 1.5 + proof_seconds / _SECONDS_FOR_PATIENCE)
        if not (module := self._sampler.fill(first, self._random, site.added)):
            return []
        constituent = constituent_of(self._lattice, last.factors[0])
        isotropic = self._sampler._conjugate_step(last) is not None
        choices = LastChecks(constituent, module.rows, site.added, site.kind == HERMITIAN, isotropic)
        [supercode], candidates = site._models([module]), _most_candidates(proof_seconds)
        most_words = int(_SURPLUS * (site.orbits + 5) * constituent.field.q) + 5000
        wanted, covered, seconds = log(site.orbits / _MISSED), 0.0, _FIRST_STAGE
        while choices.dimension > 1 and time() < self._sieve.deadline:
            if covered < wanted:
                harvest = self._sieve.collect(supercode, site.heaviest, seconds, most_words)
                if harvest is None or not choices.exclude(harvest.words):
                    return []
                coverage = max(harvest.coverage * site.block_length, 1e-9)
                covered += coverage
                seconds = max(_FIRST_STAGE, seconds * min(_GROWTH, 0.2 + (wanted - covered) / coverage))
            if (word := choices.choose(candidates, self._random)) is None:
                if 2 * covered * site.orbits > min(log(candidates), choices.log_size):
                    self._keep_hope(slots, _HOPE)
                return []
            completed = self._sampler.extended(module, first, word, last)
            if covered >= wanted or seconds > _WORTH_FIXED_SUBCODES:
                if (periodic := self._periodic_word(completed, seconds / 4)) is None:
                    if covered >= wanted:
                        return [completed]
                elif not choices.exclude(periodic[None]):
                    return []
        return []

    def _periodic_word(self, module: Module, seconds: float) -> np.ndarray | None:
        """A word that a shift fixes has a short orbit, so the collecting is apt to miss it."""
        site, [model] = self._site, self._site._models([module])
        shift = self._sampler.shift_of_checked_code(module, site.added)
        return self._sieve.fixed_word(model, [shift], site.heaviest, max(seconds, 2 * LEAST_SECONDS))
