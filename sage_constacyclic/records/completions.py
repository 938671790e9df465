r"""
Quasi-twisted codes whose last checks are chosen, not drawn

If `\mu` orbits of light words are expected, a code without any takes `e^\mu` draws, each with a hunt of its
own. Here one hunt collects the light words of the *supercode*, which lacks the last minimal module of checks.
Millions of choices of that module are then tested against the list in a second.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import exp, inf, log, sqrt
from typing import NamedTuple

import numpy as np

from ..algebra.user_matrices import as_field
from ..engine.fixed_subcodes import LEAST_SECONDS
from .constituents import LARGEST_CONSTITUENT_FIELD, LastChecks, constituent_of
from .masks import MaskLattice
from .modules import Module, Slot
from .quasi_twisted import HERMITIAN, Draws, QuasiTwistedSite
from .sieve import Sieve
from .units import lattice_of

FEWEST_ORBITS, MOST_COMPLETED_ORBITS = 1.5, 18  # of lighter words, in a shape that is worth this search
_CANDIDATE_SECONDS, _WORD_SECONDS, _SUPERCODE_SECONDS = 6e-8, 8e-6, 0.015
_LEAST_SIEVING = 1.0  # seconds for which candidates are tested, if a proof is shorter
_COLLECTING_SHARE = 0.3  # of the time of a proof
_MISSED = 0.15  # orbits of lighter words that a completed code is expected to keep
_FIRST_STAGE, _GROWTH = 4e-4, 4  # seconds of collecting
_WORTH_FIXED_SUBCODES = 0.1  # seconds of the next stage
_SURPLUS = 20  # times the expected words, at which a supercode is given up
_MOST_REJECTED = 20  # completions with a periodic light word, at which it is given up too
_SECONDS_FOR_PATIENCE, _MOST_PATIENCE = 0.3, 15  # a longer proof is worth more idle draws


class _FactorKind(NamedTuple):
    """A factor that is its own conjugate asks for an ``isotropic`` vector, and few candidates are such."""

    degree: int
    isotropic: bool


@dataclass(frozen=True)
class CompletedSite(QuasiTwistedSite):
    """A shape of linear or Hermitian codes, without a multiplier or a divisor."""

    @property
    def key(self) -> str:
        shape = self.q, self.block_length, self.constant, self.index, self.added, self.checks, self.distance
        return f"completed {' '.join(map(str, shape))}"

    @property
    def family(self) -> str:
        return f"{super().family}, completed"

    @property
    def last_factors(self) -> dict[_FactorKind, list[int]]:
        """The factors of small degree, on which the last checks may lie."""
        lattice = lattice_of(as_field(self.q), self.block_length, self.constant)
        return _small_factors(lattice, self.kind == HERMITIAN)

    @property
    def _by_checks(self) -> bool:
        return True

    def _fresh_search_seconds(self, proof_seconds: float) -> float:
        return min((self._seconds_with(kind, proof_seconds) for kind in self.last_factors), default=inf)

    def _seconds_with(self, last: _FactorKind, proof_seconds: float) -> float:
        order = self.q**last.degree
        conditions = (1 + (self.kind == HERMITIAN)) * (self.checks - last.degree) // self.block_length
        choices = order ** max(1, self.index - conditions - 1)
        needed = exp(self.orbits) * (sqrt(order) if last.isotropic else 1)
        supercodes = 1 + needed / min(choices, _most_candidates(proof_seconds))
        collecting = _COLLECTING_SHARE * proof_seconds + _WORD_SECONDS * self.orbits * order
        return supercodes * (_SUPERCODE_SECONDS + collecting) + _CANDIDATE_SECONDS * needed

    def _draws(self, random: np.random.Generator, sieve: Sieve) -> Draws:
        return _Completions(self, random, sieve)


@lru_cache(maxsize=4096)
def _small_factors(lattice: MaskLattice, hermitian: bool) -> dict[_FactorKind, list[int]]:
    factors: dict[_FactorKind, list[int]] = {}
    for factor, degree in enumerate(lattice.sizes):
        if lattice.q**degree <= LARGEST_CONSTITUENT_FIELD:
            isotropic = hermitian and lattice._conjugate_bits[factor] == factor
            factors.setdefault(_FactorKind(degree, isotropic), []).append(factor)
    return factors


def _most_candidates(proof_seconds: float) -> float:
    return max(_LEAST_SIEVING, proof_seconds) / _CANDIDATE_SECONDS


class _Completions(Draws):
    """The draws of one visit: each is a supercode, which is completed if its light words allow that."""

    _site: CompletedSite

    def _choose(self, proof_seconds: float) -> list[Slot]:
        site, random, kinds = self._site, self._random, list(self._site.last_factors)
        weights = np.array([site._seconds_with(kind, proof_seconds) for kind in kinds]) ** -2
        kind = kinds[random.choice(len(kinds), p=weights / weights.sum())]
        last = Slot((int(random.choice(site.last_factors[kind])),), kind.degree, 0)
        slots = self._sampler.choose(site.checks, random, site.added, [last])
        return slots if sum(slot.dimension for slot in slots) == site.checks else []

    def _try(self, slots: list[Slot], proof_seconds: float) -> list[Module]:
        """Collect in stages of growing length, so that a hopeless supercode is left early."""
        site, sieve, (*first, last) = self._site, self._sieve, slots
        self._patience = min(_MOST_PATIENCE, 1.5 + proof_seconds / _SECONDS_FOR_PATIENCE)
        if not (module := self._sampler.fill(first, self._random, site.added)):
            return []
        constituent = constituent_of(self._lattice, last.factors[0])
        isotropic = self._sampler._conjugate_step(last) is not None
        choices = LastChecks(constituent, module.rows, site.added, site.kind == HERMITIAN, isotropic)
        [supercode] = site._models([module])
        most_words = int(_SURPLUS * (site.orbits + 5) * constituent.field.q) + 5000
        wanted, covered, seconds = log(site.orbits / _MISSED), 0.0, _FIRST_STAGE  # meetings of each orbit
        rejected = 0
        while choices.dimension > 1 and rejected < _MOST_REJECTED and sieve.seconds_left() > 0:
            if covered < wanted:
                harvest = sieve.collect(supercode, site.heaviest, seconds, most_words)
                if harvest is None or not choices.exclude(harvest.words):
                    return []
                coverage = max(harvest.coverage * site.block_length, 1e-9)
                covered += coverage
                seconds = max(_FIRST_STAGE, seconds * min(_GROWTH, 0.2 + (wanted - covered) / coverage))
            candidates = _most_candidates(min(proof_seconds, sieve.seconds_left()))
            if (word := choices.choose(candidates, self._random)) is None:
                is_bad_luck = 2 * covered * site.orbits > min(log(candidates), choices.log_size)
                if is_bad_luck:  # else these factors force far more light words than chance does
                    self._keep_hope(slots)
                return []
            if covered < wanted and seconds < _WORTH_FIXED_SUBCODES:
                continue
            completed = self._sampler.extended(module, first, word, last)
            periodic = self._periodic_word(completed, seconds / 4)
            if periodic is None and covered >= wanted:
                return [completed]
            if periodic is not None:
                rejected += 1
                if not choices.exclude(periodic[None]):
                    return []
        return []

    def _periodic_word(self, module: Module, seconds: float) -> np.ndarray | None:
        """A word that a shift fixes has a short orbit, so the collecting is apt to miss it."""
        site, [model] = self._site, self._site._models([module])
        shift = self._sampler.shift_of_checked_code(module, site.added)
        return self._sieve.fixed_word(model, [shift], site.heaviest, max(seconds, 2 * LEAST_SECONDS))
