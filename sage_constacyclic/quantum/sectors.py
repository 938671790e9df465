r"""
The distance of a stabilizer code as a question about linear codes

A *sector* is a linear code whose words are operators in the normalizer, with the subcode of those in the
stabilizer. The distance is the least weight outside the subcode, over all sectors. A `GF(q^2)`-linear
stabilizer has one sector, and a CSS code one for X and one for Z. For any other stabilizer, writing each
qudit as a word of the `[q + 1, 2, q]` simplex code gives one sector in which all weights are `q` times as
large.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from sage.matrix.special import identity_matrix
from sage.rings.finite_rings.finite_field_constructor import GF

from ..algebra.arrays import FieldArrays
from ..algebra.compat import int_to_element
from ..algebra.matrices import (
    Code,
    Matrix,
    Vector,
    coset_labels,
    echelon_basis,
    orthogonal_complement,
    pivots,
)
from ..algebra.symplectic import halves, quadratic_extension
from ..linear.base import ConstructedCode, MatrixCode
from ..runtime.options import Options
from ..weights.distance import (
    _checks_of_subcode,
    distance_cost,
    find_light_word,
    has_distance_at_least,
    minimum_distance,
)
from ..weights.parents import Budget, all_shifts, word_in_hand
from ..weights.prover import Prover
from ..weights.state import DistanceState, distance_state

_LARGEST_PLANE = 256


class Sector:
    """The words of ``code`` as operators, of which those spanned by ``harmless`` lie in the stabilizer."""

    def __init__(
        self, code: Code, harmless: Matrix, operators: Callable[[np.ndarray], np.ndarray], scale: int = 1
    ) -> None:
        self.code, self._harmless, self._operators, self._scale = code, harmless, operators, scale
        self._arrays = FieldArrays.of(code.base_ring())

    @property
    def _known(self) -> DistanceState:
        return distance_state(self.code)

    @cached_property
    def _outside(self) -> DistanceState:
        """What is known of the words with a shift that is not harmless; a pure code seldom needs it."""
        known = self._known
        checks = _checks_of_subcode(known.subject, distance_state(self._harmless).subject)
        return DistanceState(known.subject, lambda: known.lower, checks)

    @cached_property
    def _labels(self) -> np.ndarray:
        return self._arrays.to_array(coset_labels(self.code.generator_matrix(), self._harmless))

    @cached_property
    def _has_logical_operators(self) -> bool:
        return bool(self.code.dimension() > len(pivots(self._harmless)))

    def _heaviest_below(self, distance: int) -> int:
        return min(self._scale * (distance - 1), int(self.code.length()))

    def operators_in_hand(self) -> list[np.ndarray]:
        """Return the shifts and multiples of the lightest known word, as arrays of operators."""
        scalars = range(1, min(int(self.code.base_ring().order()), _LARGEST_PLANE))
        shifts = list(all_shifts(self.code, word_in_hand(self.code)))
        return [self._operators(self._arrays.mul(words, s)) for words in shifts for s in scalars]

    def has_no_word_below(self, distance: int, options: dict[str, Any]) -> bool:
        """Return whether every nonzero word, harmless or not, acts on at least ``distance`` qudits."""
        weight = self._heaviest_below(distance)
        return not self.code.dimension() or has_distance_at_least(self.code, weight + 1, **options)

    def least_weight(self, budget: Budget) -> int:
        """Return the least number of qudits on which a nonzero word acts."""
        return -(-int(minimum_distance(self.code, **budget.options)) // self._scale)

    def construction_bound(self, budget: Budget) -> int:
        """Return what Construction X promises for :meth:`least_weight`, or else that weight itself."""
        if isinstance(self.code, ConstructedCode):
            return self.code.construction_bound(**budget.options)
        return self.least_weight(budget)

    def cost(self, distance: int) -> float:
        """Estimate the one-core seconds that :meth:`logical_below` takes if it finds nothing."""
        target = self._heaviest_below(distance) + 1
        if not self._has_logical_operators:
            return 0.0
        if self._known.upper >= target:
            return distance_cost(self.code, target)
        return Prover(self._outside, Options.of()).cost(target)

    def steps(self) -> list[dict[str, Any]]:
        """Return the evidence for the lower bounds proved here."""
        return list(self._known.steps) + (self._outside.steps[1:] if "_outside" in vars(self) else [])

    def hunt_below(self, distance: int, seconds: float) -> np.ndarray | None:
        """Return a logical operator lighter than ``distance``, if a random search meets one."""
        weight = self._heaviest_below(distance)
        if not self._has_logical_operators or find_light_word(self.code, weight, seconds) is None:
            return None
        found = self._logical_shift(self._known.word)
        if found is None and Prover(self._outside, Options.of(threads=1)).hunt(weight, seconds):
            return self._logical_shift(self._outside.word)
        return found

    def logical_below(self, distance: int, budget: Budget) -> np.ndarray | None:
        """Return a logical operator lighter than ``distance``, or ``None`` after proving that none exists."""
        if not self._has_logical_operators or self.has_no_word_below(distance, budget.options):
            return None
        found = self._logical_shift(self._known.word)
        if found is not None:
            return found
        if Prover(self._outside, Options.of(**budget.options)).decide(self._heaviest_below(distance) + 1):
            return None
        found = self._logical_shift(self._outside.word)
        assert found is not None
        return found

    def _logical_shift(self, word: Vector) -> np.ndarray | None:
        """Return the operator of a shift of ``word`` that is not harmless, if there is one."""
        [shifts] = all_shifts(self.code, self._arrays.to_array(word)[None, :])
        logical = shifts[self._arrays.matmul(shifts, self._labels).any(axis=1)]
        return self._operators(logical[:1]) if len(logical) else None


def _counted(stabilizer: Matrix, code: Code, encodes: bool) -> Matrix:
    """Return the harmless words: with no logical qudit, the distance is that of the stabilizer itself."""
    return stabilizer if encodes else code.generator_matrix().matrix_from_rows([])


def hermitian_sectors(code: Code, dual: Matrix) -> list[Sector]:
    """Return the sector of a code that contains its Hermitian dual."""
    harmless = _counted(dual, code, code.dimension() > dual.nrows())
    return [Sector(code, harmless, quadratic_extension(code.base_ring()).operators)]


def css_sectors(x_code: Code, x_stabilizer: Matrix, z_code: Code, z_stabilizer: Matrix) -> list[Sector]:
    """Return the sectors of the operators that consist of X alone and of Z alone."""
    encodes = x_code.dimension() > x_stabilizer.nrows()
    return [
        Sector(x_code, _counted(x_stabilizer, x_code, encodes), lambda w: np.hstack([w, np.zeros_like(w)])),
        Sector(z_code, _counted(z_stabilizer, z_code, encodes), lambda w: np.hstack([np.zeros_like(w), w])),
    ]


def sectors_of(stabilizer: Matrix, normalizer: Matrix) -> list[Sector]:
    """Return the cheapest sectors that the shape of the stabilizer allows."""
    x_parts, z_parts = (echelon_basis(half) for half in halves(stabilizer))
    if x_parts.nrows() + z_parts.nrows() == stabilizer.nrows():
        x_code, z_code = (MatrixCode(orthogonal_complement(parts)) for parts in (z_parts, x_parts))
        return css_sectors(x_code, x_parts, z_code, z_parts)
    field = stabilizer.base_ring()
    order = int(field.order())
    if order**2 <= _LARGEST_PLANE and (plane := quadratic_extension(GF(order**2))).subfield == field:
        dual = echelon_basis(plane.words(stabilizer))
        if 2 * dual.nrows() == stabilizer.nrows():
            return hermitian_sectors(MatrixCode(plane.words(normalizer)), dual)

    # The simplex word of (a, b) is a, b and a + tb for each nonzero t.
    length = stabilizer.ncols() // 2
    identity = identity_matrix(field, length, sparse=False)
    simplex = identity_matrix(field, 2 * length, sparse=False)
    for t in range(1, order):
        simplex = simplex.augment(identity.stack(int_to_element(field, t) * identity))
    code = MatrixCode(normalizer * simplex)
    harmless = _counted(stabilizer * simplex, code, stabilizer.nrows() < length)
    return [Sector(code, harmless, lambda words: words[:, : 2 * length], order)]
