r"""
Finite fields as tables, and the choice of the kernels

A symbol is the integer whose base-`p` digits are the coordinates of a field element.
"""

from __future__ import annotations

import os
from functools import cache, cached_property, reduce
from typing import Any

import numpy as np

from .. import _kernels

LARGEST_FIELD = 2**15
KERNEL_VARIABLE = "SAGE_CONSTACYCLIC_KERNEL"


def instruction_set() -> str:
    r"""
    Return the kernels in use: the fastest that this processor runs, or those named in the environment.

    EXAMPLES::

        sage: from sage_constacyclic.engine.fields import instruction_set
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

        sage: from sage_constacyclic.engine.fields import FieldTables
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
        self._logs = np.full(self.q, 2 * (self.q - 1), np.int32)  # a sum with that of zero finds zero
        self._logs[self.powers] = np.arange(self.q - 1)
        self._products = np.concatenate([self.powers, self.powers, np.zeros(2 * self.q, np.uint16)])
        self._units = [self.p**digit for digit in range(self.degree)]

    def __reduce__(self) -> tuple[Any, ...]:
        return FieldTables, (self.p, self.powers.tolist())

    def compiled(self) -> Any:
        """Return the field as the kernels take it."""
        return _compiled_field(self.p, self.powers.tobytes())

    def add(self, left: Any, right: Any) -> np.ndarray:
        """Return the entrywise sum."""
        if self.p == 2:
            return np.asarray(left, np.uint16) ^ np.asarray(right, np.uint16)
        left, right = np.asarray(left, np.int64), np.asarray(right, np.int64)
        return np.asarray(
            sum((left // unit + right // unit) % self.p * unit for unit in self._units), np.uint16
        )

    def mul(self, left: Any, right: Any) -> np.ndarray:
        """Return the entrywise product."""
        left, right = np.asarray(left, np.intp), np.asarray(right, np.intp)
        return self._products[self._logs[left] + self._logs[right]]

    def neg(self, symbols: Any) -> np.ndarray:
        """Return the entrywise negative."""
        return np.array(symbols, np.uint16) if self.p == 2 else self.mul(symbols, self.p - 1)

    def power(self, symbols: Any, exponent: int) -> np.ndarray:
        """Return the entrywise power. Zero stays zero, whatever the exponent."""
        symbols = np.asarray(symbols, np.intp)
        return self.powers[self._logs[symbols] * (exponent % (self.q - 1)) % (self.q - 1)] * (symbols != 0)

    def matmul(self, left: Any, right: Any) -> np.ndarray:
        """Return the matrix product, as products of digits in floating point, which are exact."""
        if self.degree == 1:
            exact = np.float32 if (self.p - 1) ** 2 * np.shape(left)[-1] < 2**24 else float
            total = np.asarray(left, exact) @ np.asarray(right, exact)
            whole: Any = np.asarray(total, np.int32 if exact is np.float32 else np.int64)
            return (whole & 1 if self.p == 2 else whole % self.p).astype(np.uint16)
        left = np.asarray(left, np.int64)
        multiples = [self.mul(right, unit) for unit in self._units]
        digits = [(left // unit % self.p).astype(float) for unit in self._units]
        product: Any = 0
        for unit in self._units:
            total = sum(part @ (rows // unit % self.p) for part, rows in zip(digits, multiples, strict=True))
            product = product + np.asarray(total, np.int64) % self.p * unit
        return np.asarray(product, np.uint16)

    def digits(self, rows: np.ndarray) -> np.ndarray:
        """Return the rows over the prime field, with the digits of each symbol side by side."""
        return (rows[..., None] // np.array(self._units, np.uint16) % self.p).reshape(
            len(rows), rows.shape[1] * self.degree
        )

    def from_digits(self, rows: np.ndarray) -> np.ndarray:
        """Undo :meth:`digits`."""
        return rows.reshape(len(rows), rows.shape[1] // self.degree, self.degree) @ np.array(
            self._units, np.uint16
        )

    def trace(self, symbols: np.ndarray) -> np.ndarray:
        """Return the entrywise trace to `GF(p)`."""
        return reduce(self.add, (self.power(symbols, unit) for unit in self._units))

    def trace_forms(self, rows: np.ndarray) -> np.ndarray:
        """
        Return rows over `GF(p)` whose products with the digits of a word are the traces of those of ``rows``.
        """
        forms = np.stack([self.trace(self.mul(rows, unit)) for unit in self._units], axis=-1)
        return forms.reshape(len(rows), rows.shape[1] * self.degree)

    def monic(self, rows: np.ndarray) -> np.ndarray:
        """Return the multiple of each row whose first nonzero entry is 1."""
        if self.q == 2:
            return rows
        return self.mul(rows, self.power(rows[np.arange(len(rows)), (rows != 0).argmax(axis=1)], -1)[:, None])

    @cached_property
    def prime_field(self) -> FieldTables:
        """The tables of `GF(p)`."""
        return FieldTables(self.p, self.powers[:: (self.q - 1) // (self.p - 1)].tolist())
