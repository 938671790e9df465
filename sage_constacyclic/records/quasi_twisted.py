r"""
The search among random quasi-twisted codes: linear ones, Hermitian ones and CSS pairs

If a random code of some size has `\mu` orbits of words below a distance, it has none with a chance of about
`e^{-\mu}`. Long blocks make the orbits large and few.
"""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import exp, inf
from time import time
from typing import Any
from zlib import crc32

import numpy as np

from ..algebra.arrays import FieldArrays
from ..algebra.compat import int_to_element
from ..algebra.matrices import coset_labels, coset_leaders
from ..algebra.user_matrices import as_field
from ..atlas.bounds import BoundGrid
from ..codes.quasi_twisted import QuasiTwistedCode
from ..constructions.auxiliary import auxiliary_code
from ..constructions.glued import construction_x
from ..constructions.quantum import css_code, hermitian_code
from ..engine.groups import prime_divisors
from ..engine.model import CodeModel
from ..runtime.options import NEVER, Options
from ..weights.prover import Prover
from .findings import Finding, light_orbits
from .masks import MaskLattice
from .modules import Module, ModuleSampler, Slot
from .multipliers import IDENTITY, Multiplier, fixed_orbits
from .proofs import codes_of
from .prospects import BOTH_PROOFS, Effort, Prospect, Visit, rough_proof_seconds
from .sieve import Sieve, fails_trials
from .units import lattice_of

LINEAR, HERMITIAN, CSS = "linear", "Hermitian", "CSS"
MOST_ORBITS = 11  # of lighter words, in a shape that is worth a search
_DRAW_SECONDS = 0.003
_DECODING_SHARE = 0.25  # of the time of a proof
_LONGEST_HUNT = 0.5  # seconds; trials then take over
_REFUTING_SPEED = 15  # how much sooner than a proof ends, a single orbit of lighter words is found
_DOUBT = 2  # the seconds still to be expected, for each that was spent in vain
_SURPRISE = 2  # how much longer than expected a proof may be, if it is to begin at once
_REPEATS = 4  # draws for each class of codes, after which a shape is given up
# It is also given up after so many idle draws: those that repeat a code, or have a word far below the aim. A
# near miss cancels some of them, and a choice of factors that is dismissed counts as a part of one.
_MOST_IDLE_DRAWS, _NEAR_MISS, _HOPE, _IDLE_CHOICE = 20, 0.85, 6, 0.2
_KEEPING = 0.8  # the chance that the factors of a near miss are tried again
_BLOCK_HUNT = 0.01  # seconds
_LONGEST_VISIT = 20.0  # seconds, and then the proof that has begun


@dataclass(frozen=True)
class QuasiTwistedSite(Prospect):
    """
    The codes of one shape, with ``checks`` independent checks; a CSS code has as many of each kind.

    With a ``divisor``, a linear code is self-orthogonal, and its weights are multiples of that.
    """

    kind: str
    q: int
    block_length: int
    constant: int
    index: int
    added: int
    checks: int
    distance: int
    multiplier: Multiplier = IDENTITY
    classes: float = inf  # roughly how many inequivalent codes have this shape
    divisor: int = 1

    @property
    def key(self) -> str:
        blocks = f"block_length={self.block_length}, constant={self.constant}, index={self.index}"
        code = f"added={self.added}, checks={self.checks}, distance={self.distance}"
        if self.multiplier != IDENTITY:
            code += f", multiplier={self.multiplier[:2]}"
        if self.divisor > 1:
            code += f", divisor={self.divisor}"
        return f"QuasiTwistedSite(kind='{self.kind}', q={self.q}, {blocks}, {code})"

    @property
    def family(self) -> str:
        name = f"quasi-twisted {self.kind}" + ", divisible" * (self.divisor > 1)
        if self.multiplier == IDENTITY:
            return name
        is_prime = prime_divisors(self.block_length) == [self.block_length]  # then no word is periodic
        return f"{name} with multipliers" + ", prime blocks" * is_prime

    @property
    def length(self) -> int:
        return self.block_length * self.index + self.added

    @property
    def dimension(self) -> int:
        return self.length - self.checks * (1 if self.kind == LINEAR else 2)

    @property
    def symmetry(self) -> int:
        return self.block_length * self.multiplier.order

    @property
    def heaviest(self) -> int:
        """The greatest weight that a word below the distance can have."""
        return self.distance - self.divisor

    @cached_property
    def orbits(self) -> float:
        density = 2 if self.kind == CSS else self.divisor  # of such words, beside a random linear code's
        free = density * light_orbits(self.q, self.length, self.checks, self.heaviest + 1, self.symmetry)
        shape = self.q, self.block_length, self.index, self.checks
        fixed = fixed_orbits(*shape, self.heaviest, self.multiplier) if free < MOST_ORBITS else 0
        return free + density * fixed

    def outlook(self, bounds: BoundGrid, effort: Effort) -> tuple[float, float]:
        if self.distance <= bounds.to_beat(self.length, self.dimension):
            return 0.0, 1.0
        chance = 1 - exp(
            -self.classes * exp(-self.orbits)
        )  # that any code of this shape reaches the distance
        seconds = self._search_seconds(effort) + chance * BOTH_PROOFS * self._proof_seconds(effort)
        is_spent = effort.proof_seconds == NEVER
        return chance * bounds.gain((self.length, self.dimension, self.distance)) * (not is_spent), seconds

    def pursue(self, visit: Visit) -> float | None:
        effort, cost = visit.effort, visit.effort.proof_seconds
        random = np.random.default_rng([visit.seed, effort.visits, crc32(self.key.encode())])
        sieve = Sieve(_LONGEST_HUNT, int(random.integers(2**30)), visit.options())
        end = min(visit.deadline, time() + min(self._search_seconds(effort) / 2, _LONGEST_VISIT))
        draws = self._draws(random, sieve)
        while draws.have_hope():
            if time() > end:
                return cost
            if not (modules := draws.survivor(cost or self._proof_seconds(effort))):
                continue
            found = self._finding(modules)
            subject = codes_of(found)[1]
            prover = Prover(subject, visit.options())
            planned = prover.cost(self.distance)
            if prover.state.upper < self.distance:  # a word in hand refutes it, so nothing was planned
                continue
            if cost is None:
                cost = planned + 0.02
                if cost > _SURPRISE * (self._proof_seconds(effort) + self._search_seconds(effort)):
                    return cost  # the campaign weighs this site again
            if not fails_trials(subject, self.distance, cost, visit.options()):
                with visit.catalogue() as store:
                    store.add(found := replace(found, cost=cost))
                if visit.settle(found):
                    return cost
        return NEVER

    def _proof_seconds(self, effort: Effort) -> float:
        size = self.q, self.length, self.length - self.checks
        return effort.proof_seconds or 5 * rough_proof_seconds(*size, self.heaviest + 1, self.symmetry)

    def _search_seconds(self, effort: Effort) -> float:
        """
        A shape in which the search has found nothing is expected to take longer than random codes would.
        """
        return self._fresh_search_seconds(self._proof_seconds(effort)) + 0.4 + _DOUBT * effort.seconds

    def _fresh_search_seconds(self, proof_seconds: float) -> float:
        failure = _DRAW_SECONDS + proof_seconds / (_REFUTING_SPEED * (1 + self.orbits))
        return min(exp(self.orbits) - 1, _REPEATS * self.classes) * failure

    def _draws(self, random: np.random.Generator, sieve: Sieve) -> "Draws":
        return Draws(self, random, sieve)

    def _sampler(self) -> ModuleSampler:
        shape = self.block_length, self.constant, self.index
        is_self_orthogonal = self.kind == HERMITIAN or self.divisor > 1
        return ModuleSampler(as_field(self.q), *shape, is_self_orthogonal, self.multiplier)

    def _finding(self, modules: list[Any]) -> Finding:
        recipe = self._code(modules).recipe()
        size = self.length, self.dimension
        return Finding(*size, self.kind != LINEAR, self.distance, 0.0, self._description(), recipe)

    @property
    def _by_checks(self) -> bool:
        return self.kind != LINEAR or (self.checks <= self.dimension and self.divisor == 1)

    def _choose(self, sampler: ModuleSampler, random: Any) -> list[Slot]:
        size = self.checks if self._by_checks else self.dimension
        slots = sampler.choose(size, random, self.added)
        return slots if sum(slot.dimension for slot in slots) == size else []

    def _draw(self, sampler: ModuleSampler, slots: list[Slot], random: Any) -> list[Module]:
        first = sampler.fill(slots, random, self.added)
        if first and (np.count_nonzero(self._bordered(first), axis=1) % self.divisor).any():
            return []
        if first is None or self.kind != CSS:
            return [first] if first else []
        second = sampler.fill(self._choose(sampler, random), random, against=first.rows)
        return [first, second] if second else []

    def _models(self, modules: list[Any]) -> list[CodeModel]:
        """As checks, the rows define the code with each block reversed, which has the same weights."""
        arrays = FieldArrays.of(as_field(self.q))
        return [CodeModel(arrays, self._bordered(module), self._by_checks, 0) for module in modules]

    def _bordered(self, module: Module) -> np.ndarray:
        return np.hstack([module.rows, np.eye(len(module.rows), self.added, dtype=np.uint16)])

    def _code(self, modules: list[Module]) -> Any:
        code, *others = (self._quasi_twisted(module.polynomials) for module in modules)
        if self.kind == CSS:
            return css_code(code, others[0].dual_code())
        code = self._with_added_coordinates(code, modules[0]) if self.added else code
        return hermitian_code(code) if self.kind == HERMITIAN else code

    def _quasi_twisted(self, polynomials: np.ndarray) -> QuasiTwistedCode:
        field = as_field(self.q)
        arrays, constant = FieldArrays.of(field), int_to_element(field, self.constant)
        rows = [[field["x"](block.list()) for block in arrays.to_vectors(row)] for row in polynomials]
        name = "check_polynomials" if self._by_checks else "generators"
        return QuasiTwistedCode(field, self.block_length, constant, **{name: rows})

    def _with_added_coordinates(self, code: QuasiTwistedCode, module: Module) -> Any:
        """Return Construction X on a module's code and on that of the module without its first rows."""
        arrays, polynomials = FieldArrays.of(code.base_field()), module.polynomials.copy()
        rows = module.rows[: self.added].reshape(self.added, self.index, -1)
        for row, level in zip(rows, module.levels, strict=False):
            polynomials[level] = arrays.add(polynomials[level], arrays.neg(row))
        other = self._quasi_twisted(polynomials)
        larger, smaller = (other, code) if self._by_checks else (code, other)
        nested = larger.generator_matrix(), smaller.generator_matrix()
        if self._by_checks:  # the added coordinates hold the products with the rows
            gluing = coset_leaders(*nested) * arrays.to_matrix(rows[..., ::-1].reshape(self.added, -1)).T
        else:  # they hold the coefficients of the rows
            gluing = ~(arrays.to_matrix(module.rows[: self.added]) * coset_labels(*nested))
        return construction_x(
            larger, smaller, auxiliary_code(code.base_field(), self.added, 1), gluing=gluing
        )

    def _description(self) -> str:
        constant = str(int_to_element(as_field(self.q), self.constant)).replace(" ", "")
        text = f"QT m={self.block_length} a={constant} index {self.index}"
        if self.multiplier != IDENTITY:
            text += f" with a multiplier of order {self.multiplier.order}"
        if self.added:
            name = "X" if self.kind == LINEAR else "quantum X"
            text += f"; {name} with {self.added} coordinate{'s' * (self.added > 1)}"
        return text + "; CSS" * (self.kind == CSS) + "; self-orthogonal" * (self.divisor > 1)


class Draws:
    """
    The draws of one visit. Most choices of factors force a light word, so a choice is kept while its codes
    miss the distance narrowly, and the site is given up when no choice does.
    """

    def __init__(self, site: QuasiTwistedSite, random: np.random.Generator, sieve: Sieve) -> None:
        self._site, self._random, self._sieve, self._sampler = site, random, sieve, site._sampler()
        self._lattice = lattice_of(as_field(site.q), site.block_length, site.constant)
        self._slots: list[Slot] = []
        self._seen: set[int] = set()
        self._idle, self._patience = 0.0, 1.0

    def have_hope(self) -> bool:
        is_patient = self._idle < self._patience * _MOST_IDLE_DRAWS
        return is_patient and len(self._seen) < _REPEATS * self._site.classes

    def survivor(self, proof_seconds: float) -> list[Module]:
        """Draw once. Return the modules, unless a hunt for a part of a proof's time finds a lighter word."""
        site, kept, self._slots = self._site, self._slots, []
        slots = kept or self._choose(proof_seconds)
        mask = sum({1 << factor for slot in slots for factor in slot.factors})
        if not slots or (site._by_checks and _fails_on_one_block(self._lattice, mask, site.distance)):
            self._idle += _IDLE_CHOICE
            return []
        self._idle += 1
        return self._try(slots, proof_seconds)

    def _choose(self, proof_seconds: float) -> list[Slot]:
        return self._site._choose(self._sampler, self._random)

    def _try(self, slots: list[Slot], proof_seconds: float) -> list[Module]:
        site = self._site
        modules = site._draw(self._sampler, slots, self._random)
        models = site._models(modules) if modules else []
        key = hash(b"".join(model.space.basis.tobytes() for model in models))
        if not models or key in self._seen:
            return []
        self._seen.add(key)
        weight = self._sieve.hunt(models, site.heaviest, lambda: _DECODING_SHARE * proof_seconds)
        if weight is None or weight >= _NEAR_MISS * site.heaviest:
            self._keep_hope(slots)
        return [] if weight else modules

    def _keep_hope(self, slots: list[Slot]) -> None:
        """Cancel some idle draws, and mostly try the same factors again."""
        self._idle = max(0, self._idle - _HOPE)
        self._slots = slots if self._random.random() < _KEEPING else []


@lru_cache(maxsize=100_000)
def _fails_on_one_block(lattice: MaskLattice, mask: int, distance: int) -> bool:
    """The words on one block include the constacyclic code that has all the factors of the checks."""
    if lattice.redundancy(mask) == lattice.length:
        return False
    sieve = Sieve(_BLOCK_HUNT, 0, Options.of(threads=1, progress=False))
    return lattice.upper_bound(mask) < distance or bool(
        sieve.hunt([lattice.model(mask)], distance - 1, lambda: _BLOCK_HUNT)
    )
