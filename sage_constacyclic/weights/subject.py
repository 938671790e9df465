"""What the weight functions need of a code or a matrix: its symmetry, its model, and a test for its words."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from sage.coding.linear_code_no_metric import AbstractLinearCodeNoMetric
from sage.modules.free_module import VectorSpace
from sage.structure.element import Matrix

from ..algebra.arrays import FieldArrays
from ..algebra.fields import checked_field
from ..algebra.recognition import generator_and_constant
from ..engine.divisibility import Residues, weight_residues
from ..engine.model import CodeModel
from ..runtime.options import TooExpensiveError

LARGEST_MATRIX = 2**26  # symbols in the smaller of a generator matrix and a check matrix


class Subject:
    """A linear code. It holds no reference to the object that it was made from."""

    generator_polynomial: Any = None  # of a constacyclic code
    shift_constant: Any = None

    def __init__(self, field: Any, length: int, dimension: int) -> None:
        self.field, self.length, self.dimension = field, int(length), int(dimension)

    @property
    def arrays(self) -> FieldArrays:
        return FieldArrays.of(self.field)

    @cached_property
    def model(self) -> CodeModel:
        """The code for the kernels, by the smaller of its two matrices."""
        arrays, redundancy = self.arrays, self.length - self.dimension
        if min(self.dimension, redundancy) * self.length > LARGEST_MATRIX:
            raise TooExpensiveError(
                f"a [{self.length},{self.dimension}] code is too large to search: "
                f"min(k, n - k) * n may be at most {LARGEST_MATRIX}"
            )
        is_check = redundancy < self.dimension
        constant = (
            0 if self.shift_constant is None else int(arrays.to_array(self._vector([self.shift_constant]))[0])
        )
        return CodeModel(arrays, self._matrix(is_check), is_check, constant)

    @cached_property
    def residues(self) -> Residues:
        return weight_residues(self.model) if self.field.order() <= 4 else Residues()

    def contains(self, word: Any) -> bool:
        """Test a vector in Sage's own arithmetic, with nothing from the kernels."""
        raise NotImplementedError

    def obvious_word(self) -> Any:
        """Return a nonzero word that costs nothing."""
        raise NotImplementedError

    def _matrix(self, is_check: bool) -> np.ndarray:
        raise NotImplementedError

    def _vector(self, entries: list[Any]) -> Any:
        return VectorSpace(self.field, len(entries))(entries)


class _Constacyclic(Subject):
    def __init__(self, generator: Any, length: int, shift_constant: Any) -> None:
        super().__init__(generator.base_ring(), length, length - generator.degree())
        self.generator_polynomial, self.shift_constant = generator, shift_constant

    def contains(self, word: Any) -> bool:
        return self.generator_polynomial.parent()(word.list()) % self.generator_polynomial == 0

    def obvious_word(self) -> Any:
        return self._vector(self.generator_polynomial.padded_list(self.length))

    def _matrix(self, is_check: bool) -> np.ndarray:
        polynomial = self.generator_polynomial
        if is_check:
            polynomial = (
                (polynomial.parent().gen() ** self.length - self.shift_constant) // polynomial
            ).reverse()
        rows = self.length - int(polynomial.degree())
        band = np.zeros((rows, self.length + 1), np.uint16)  # read with rows one shorter, each is shifted
        band[:, : polynomial.degree() + 1] = self.arrays.to_array(polynomial)
        return band.ravel()[: rows * self.length].reshape(rows, self.length)


class _Plain(Subject):
    def __init__(self, echelon: Any) -> None:
        self._pivots = list(echelon.pivots())
        self._basis = echelon.matrix_from_rows(range(len(self._pivots)))
        super().__init__(echelon.base_ring(), echelon.ncols(), len(self._pivots))

    def contains(self, word: Any) -> bool:
        return self._vector(word.list_from_positions(self._pivots)) * self._basis == word

    def obvious_word(self) -> Any:
        return min(self._basis.rows(), key=lambda row: row.hamming_weight())

    def _matrix(self, is_check: bool) -> np.ndarray:
        basis = self.arrays.to_array(self._basis)
        if not is_check:
            return basis
        others = np.setdiff1d(np.arange(self.length), self._pivots)
        checks = np.zeros((len(others), self.length), np.uint16)
        checks[:, self._pivots] = self.arrays.neg(basis[:, others].T)
        checks[np.arange(len(others)), others] = 1
        return checks


def subject_of(code: Any) -> Subject:
    r"""
    Return the subject for a linear code, or for the row space of a matrix. Constacyclic structure is noticed.

    EXAMPLES::

        sage: from sage_constacyclic.weights.subject import subject_of
        sage: subject_of(matrix(GF(5), [[1, 2, 4], [2, 4, 3]])).shift_constant
        2
        sage: subject_of([[1, 1]])
        Traceback (most recent call last):
        ...
        TypeError: expected a linear code or a generator matrix over a finite field, not [[1, 1]]
    """
    if not isinstance(code, (AbstractLinearCodeNoMetric, Matrix)):
        raise TypeError(f"expected a linear code or a generator matrix over a finite field, not {code!r}")
    if hasattr(code, "shift_constant"):
        return _Constacyclic(code.generator_polynomial(), code.length(), code.shift_constant())
    rows = code if isinstance(code, Matrix) else code.generator_matrix()
    checked_field(rows.base_ring())
    if not rows.ncols():
        raise ValueError("a code must have a positive length")
    echelon = rows.dense_matrix().echelon_form()
    try:
        generator, constant = generator_and_constant(echelon)
    except ValueError:
        constant = None
    return _Plain(echelon) if constant is None else _Constacyclic(generator, rows.ncols(), constant)
