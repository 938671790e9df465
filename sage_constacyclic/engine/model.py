r"""
A code as the kernels see it: arrays of symbols, with no Sage

A symbol is the integer whose base-`p` digits are the coordinates of a field element. Models are small and
picklable, so they can travel to other processes.
"""

from __future__ import annotations

import hashlib
import os
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from .. import _kernels  # type: ignore[attr-defined]

LARGEST_FIELD = 2**15
KERNEL_VARIABLE = "SAGE_CONSTACYCLIC_KERNEL"


def instruction_set() -> str:
    r"""
    Return the kernels in use: the fastest that this processor runs, or those named in the environment.

    EXAMPLES::

        sage: from sage_constacyclic.engine.model import instruction_set
        sage: instruction_set() in ["avx512", "avx2", "portable"]
        True
    """
    available = _kernels.targets()
    name = os.environ.get(KERNEL_VARIABLE) or available[0]
    if name not in available:
        raise ValueError(f"{KERNEL_VARIABLE} is {name!r}, but this processor runs {', '.join(available)}")
    return name


@cache
def _compiled_field(characteristic: int, powers: bytes) -> Any:
    return _kernels.Field(characteristic, np.frombuffer(powers, np.uint16).tolist())


class FieldTables:
    r"""
    Arithmetic on arrays of symbols, from the powers of a primitive element.

    EXAMPLES::

        sage: from sage_constacyclic.engine.model import FieldTables
        sage: field = FieldTables(int(2), [1, 2, 3])
        sage: field.mul([0, 1, 2, 3], 2).tolist(), field.add([0, 1, 2, 3], 2).tolist()
        ([0, 2, 3, 1], [2, 3, 0, 1])
        sage: field.matmul([[1, 2]], [[3], [3]]).tolist()
        [[2]]
    """

    def __init__(self, characteristic: int, powers: list[int]) -> None:
        self.p, self.q = characteristic, len(powers) + 1
        self.degree = round(np.log(self.q) / np.log(self.p))
        self.powers = np.array(powers, np.uint16)
        self._logs = np.zeros(self.q, np.int64)
        self._logs[self.powers] = np.arange(self.q - 1)
        self._units = [self.p**digit for digit in range(self.degree)]

    def __reduce__(self) -> tuple[Any, ...]:
        return FieldTables, (self.p, self.powers.tolist())

    def compiled(self) -> Any:
        """Return the field as the kernels take it."""
        return _compiled_field(self.p, self.powers.tobytes())

    def add(self, left: Any, right: Any) -> np.ndarray:
        """Return the entrywise sum."""
        left, right = np.asarray(left, np.int64), np.asarray(right, np.int64)
        if self.p == 2:
            return (left ^ right).astype(np.uint16)
        return np.asarray(
            sum((left // unit + right // unit) % self.p * unit for unit in self._units), np.uint16
        )

    def mul(self, left: Any, right: Any) -> np.ndarray:
        """Return the entrywise product."""
        left, right = np.asarray(left, np.intp), np.asarray(right, np.intp)
        product = self.powers[(self._logs[left] + self._logs[right]) % (self.q - 1)]
        return product * ((left != 0) & (right != 0))

    def neg(self, symbols: Any) -> np.ndarray:
        """Return the entrywise negative."""
        return self.mul(symbols, self.p - 1)

    def power(self, symbols: Any, exponent: int) -> np.ndarray:
        """Return the entrywise power. Zero stays zero, whatever the exponent."""
        symbols = np.asarray(symbols, np.intp)
        return self.powers[self._logs[symbols] * exponent % (self.q - 1)] * (symbols != 0)

    def matmul(self, left: Any, right: Any) -> np.ndarray:
        """Return the matrix product, as products of digits in floating point, which are exact."""
        left = np.asarray(left, np.int64)
        multiples = [self.mul(right, unit) for unit in self._units]
        digits = [(left // unit % self.p).astype(float) for unit in self._units]
        product: Any = 0
        for unit in self._units:
            total = sum(part @ (rows // unit % self.p) for part, rows in zip(digits, multiples, strict=True))
            product = product + np.asarray(total, np.int64) % self.p * unit
        return np.asarray(product, np.uint16)


@dataclass(frozen=True, eq=False)
class CodeModel:
    r"""
    A linear code, by a generator matrix or a check matrix of full rank.

    ``shift_constant`` is the symbol `a` of an `a`-constacyclic code, and 0 for a code with no known symmetry.

    EXAMPLES::

        sage: import numpy
        sage: from sage_constacyclic.engine.model import CodeModel, FieldTables
        sage: model = CodeModel(FieldTables(int(2), [1]), numpy.ones((1, 3), numpy.uint16), True, 1)
        sage: model.length, model.dimension, model.generator_matrix().tolist()
        (3, 2, [[1, 0, 1], [0, 1, 1]])
    """

    field: FieldTables
    matrix: np.ndarray
    is_check: bool
    shift_constant: int

    @property
    def length(self) -> int:
        return self.matrix.shape[1]

    @property
    def dimension(self) -> int:
        return self.length - len(self.matrix) if self.is_check else len(self.matrix)

    def systematic_form(self, order: Any, stop: Any = None) -> Any:
        """Return the form on the earliest information set in this order of the places, or None if stopped."""
        stop = stop or _kernels.Stop()
        return _kernels.systematize(
            self.field.compiled(), self.matrix, self.is_check, order, instruction_set(), stop
        )

    def generator_matrix(self) -> np.ndarray:
        """Return a generator matrix of full rank."""
        return self.echelon_rows() if self.is_check else self.matrix

    def echelon_rows(self) -> np.ndarray:
        """Return the generator matrix in reduced echelon form. Here the given rows may be dependent."""
        form = self.systematic_form(range(self.length))
        information = form.information
        generator = np.zeros((len(information), self.length), np.uint16)
        generator[np.arange(len(information)), information] = 1
        generator[:, form.redundancy] = form.parity
        return generator

    def dual(self) -> CodeModel:
        """Return the Euclidean dual."""
        return CodeModel(self.field, self.matrix, not self.is_check, self._inverse_constant)

    def reordered(self, places: list[int]) -> CodeModel:
        """Return the code read in another order, which for a constacyclic code must be the reverse."""
        matrix = np.ascontiguousarray(self.matrix[:, places])
        return CodeModel(self.field, matrix, self.is_check, self._inverse_constant)

    @cached_property
    def fingerprint(self) -> str:
        """A digest of the field and the subspace, whatever matrix describes it."""
        form = self.systematic_form(range(self.length))
        field = self.field.mul(np.arange(self.field.q), self.field.p % self.field.q)
        parts = [[self.field.q, self.length], field, form.information, form.parity]
        return hashlib.sha256(b"".join(np.asarray(part, "<u4").tobytes() for part in parts)).hexdigest()

    @property
    def _inverse_constant(self) -> int:
        return int(self.field.power(self.shift_constant, -1))
