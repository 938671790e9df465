r"""
Additive codes

An additive code over `GF(p^m)` is closed under addition, and so linear over `GF(p)` alone. Over `GF(r^2)`,
one that is self-orthogonal for the alternating trace form is the stabilizer of a quantum code [CRSS1998]_.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from sage.coding.linear_code import AbstractLinearCode
from sage.modules.free_module import VectorSpace
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.sage_object import SageObject

from ..algebra.arrays import FieldArrays
from ..algebra.symplectic import quadratic_extension
from ..algebra.user_matrices import Symbols, as_symbols, check_size
from ..engine.macwilliams import dual_distribution
from ..engine.spaces import RowSpace
from ..runtime.arguments import takes_base_field
from ..runtime.late_binding import public_function
from ..weights.additive import AdditiveSubject
from ..weights.methods import ProvedCode
from ..weights.prover import prover_for
from ..weights.state import DistanceState
from ..weights.word_lists import weight_distribution
from .recipes import Recipe, unpickle, write_recipe


class AdditiveCode(SageObject, ProvedCode):
    r"""
    The sums of multiples over the prime field of the rows of a matrix.

    INPUT:

    - ``generators`` -- a Sage matrix, a numpy array, a scipy sparse matrix or a list of rows, which may be
      dependent; a linear code stands for all its words
    - ``field`` -- the field, if the entries are integers
    - ``symmetry`` -- (optional) generators of a group of automorphisms; see :doc:`symmetry`

    EXAMPLES::

        sage: from sage_constacyclic import AdditiveCode
        sage: C = AdditiveCode([[1, 2, 2, 1, 0], [0, 1, 2, 2, 1], [1, 0, 1, 2, 2]], GF(4, 'w')); C
        (5, 2^3) additive code over GF(4)
        sage: C.parameters()
        (5, 3/2, 4)
    """

    @takes_base_field
    def __init__(self, generators: Any, field: Any = None, *, symmetry: Any = None) -> None:
        is_code = isinstance(generators, AbstractLinearCode)
        self._field, rows = as_symbols(generators.generator_matrix() if is_code else generators, field)
        self._arrays = arrays = FieldArrays.of(self._field)
        if is_code:
            rows = np.vstack([arrays.mul(rows, unit) for unit in arrays._units])
        self._span = RowSpace(arrays.prime_field, arrays.digits(rows))
        self._rows = arrays.from_digits(self._span.basis)
        check_size(self._span.length - self._span.dimension, self._span.length, "the check matrix")
        if symmetry is not None:
            prover_for(self, {"symmetry": symmetry})

    def _repr_(self) -> str:
        return (
            f"({self.length()}, {self._arrays.p}^{len(self._rows)}) additive code over GF({self._arrays.q})"
        )

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, AdditiveCode)
            and self._field == other._field
            and np.array_equal(self._rows, other._rows)
        )

    def __hash__(self) -> int:
        return hash((self._arrays.q, self._rows.shape, self._rows.tobytes()))

    def __reduce__(self) -> tuple[Any, ...]:
        return unpickle, (self.recipe(),)

    def __contains__(self, word: Any) -> bool:
        space = VectorSpace(self._field, self.length())
        return word in space and self._state.subject.contains(space(word))

    def base_field(self) -> Any:
        r"""
        Return the field of the symbols.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 2]], 4).base_field()
            Finite Field in w of size 2^2
        """
        return self._field

    def length(self) -> int:
        r"""
        Return the number of coordinates.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 2]], 4).length()
            2
        """
        return self._rows.shape[1]

    def dimension(self) -> Any:
        r"""
        Return the `k` for which the code has `q^k` words. It may be a fraction.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 2]], 4).dimension()
            1/2
        """
        return QQ((len(self._rows), self._arrays.degree))

    def cardinality(self) -> Any:
        r"""
        Return the number of words.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 2]], 4).cardinality()
            2
        """
        return ZZ(self._arrays.p) ** len(self._rows)

    def generator_matrix(self) -> Any:
        r"""
        Return a basis over the prime field.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 2], [1, 2]], 4).generator_matrix()
            [1 w]
        """
        return self._arrays.to_matrix(self._rows)

    def dual_code(self) -> AdditiveCode:
        r"""
        Return the dual for the trace of the Euclidean form.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 2]], 4).dual_code()
            (2, 2^3) additive code over GF(4)
        """
        checks = RowSpace(self._arrays.prime_field, self._arrays.trace_forms(self._rows)).checks()
        return AdditiveCode(Symbols(self._field, self._arrays.from_digits(checks)))

    def symplectic_dual_code(self) -> AdditiveCode:
        r"""
        Return the dual for the alternating trace form over `GF(r^2)`; over `GF(4)`, the trace-Hermitian dual.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 1], [2, 2]], 4).symplectic_dual_code()
            (2, 2^2) additive code over GF(4)
        """
        plane = quadratic_extension(self._field)
        half, (x_parts, z_parts) = FieldArrays.of(plane.subfield), np.hsplit(plane.operators(self._rows), 2)
        checks = RowSpace(
            half.prime_field, half.trace_forms(np.hstack([z_parts, half.neg(x_parts)]))
        ).checks()
        return AdditiveCode(Symbols(self._field, plane.words(half.from_digits(checks))))

    def quantum_code(self) -> Any:
        r"""
        Return the stabilizer code whose stabilizer is this code; over `GF(4)`, 1 is X and `\omega` is Z.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 1, 1, 1], [2, 2, 2, 2]], 4).quantum_code().parameters()
            (4, 2, 2)
        """
        plane = quadratic_extension(self._field)
        return public_function("StabilizerCode")(
            Symbols(plane.subfield, plane.operators(self._rows)), additive=True
        )

    def weight_distribution(self, **options: Any) -> list[Any]:
        r"""
        Return the numbers `A_0, \ldots, A_n` of words of each weight.

        The options are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import AdditiveCode
            sage: AdditiveCode([[1, 2, 0], [0, 1, 1]], 4).weight_distribution()
            [1, 0, 2, 1]
        """
        arrays = self._arrays
        if 2 * len(self._rows) > self._span.length:
            dual = [int(count) for count in self.dual_code().weight_distribution(**options)]
            return [ZZ(count) for count in dual_distribution(dual, arrays.q)]
        # The traces of a nonzero symbol times one scalar from each line over GF(p) are a word of the simplex
        # code.
        scalars = arrays.powers[: (arrays.q - 1) // (arrays.p - 1)]
        check_size(len(self._rows), self.length() * len(scalars), "the code over the prime field")
        traces = np.hstack([arrays.trace(arrays.mul(self._rows, scalar)) for scalar in scalars])
        counts = weight_distribution(Symbols(GF(arrays.p), traces), **options)
        return counts[:: arrays.q // arrays.p][: self.length() + 1]

    def _new_state(self) -> DistanceState:
        return DistanceState(AdditiveSubject(self._field, self._span.checks()))

    def _recipe(self) -> Recipe:
        return write_recipe("additive", field=self._field, length=self.length(), rows=self._rows)
