r"""
Random quasi-twisted codes, as arrays

For `\gcd(m, q) = 1` a submodule of `R^\ell`, with `R = GF(q)[x]/(x^m - a)`, is a sum of minimal ones, each
spanned by the shifts of a word whose blocks lie in one minimal ideal. They are drawn one by one, each
orthogonal to those before it where that is asked. A word is orthogonal to its own shifts if it is the sum of
two orthogonal words whose products with their own shifts cancel; such a pair is found by a birthday search.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import isqrt
from typing import Any

import numpy as np

from ..algebra.arrays import FieldArrays
from ..engine.spaces import RowSpace, row_keys
from .units import lattice_of

_MOST_MULTIPLES = 4096  # on each side of a birthday search
_SMALL_RANK = 2  # of a constituent of small degree, whose checks repeat their columns


class ModuleSampler:
    """Draws submodules of one index. With ``hermitian``, they are self-orthogonal."""

    def __init__(self, field: Any, block_length: int, constant: int, index: int, hermitian: bool) -> None:
        self.field, self.block_length, self.constant, self.index = field, block_length, constant, index
        self._arrays, self._hermitian = FieldArrays.of(field), hermitian
        self._lattice = lattice_of(field, block_length, constant)
        self._exponent = isqrt(self._arrays.q) if hermitian else 1

    def draw(
        self, dimension: int, random: np.random.Generator, added: int = 0, against: np.ndarray | None = None
    ) -> tuple[np.ndarray, np.ndarray] | None:
        """
        Return a basis and rows of generating polynomials, or ``None`` if this draw fails.

        The module is orthogonal to the rows ``against``. With ``added``, the first row is not orthogonal to
        itself, so that quantum Construction X adds one coordinate.
        """
        arrays, length = self._arrays, self.index * self.block_length
        rows = np.zeros((0, length), np.uint16)
        levels: list[np.ndarray] = []
        ranks: dict[int, int] = {}
        for factor in self._factors(dimension, random, added):
            space = _ideal_in_each_block(self._lattice, factor, self.index)
            degree = self._lattice.sizes[factor]
            word = self._word(space, degree, rows if self._hermitian else against, random)
            if self._hermitian and word is not None and self._lattice._conjugate_bits[factor] == factor:
                if added and not len(rows):
                    word = word if self._products(word[None], 1).any() else None
                else:
                    word = self._isotropic(word, space, degree, rows, random)
            if word is None:
                return None
            rows = np.vstack([rows, self._shifts(word, degree)])
            level = ranks[factor] = ranks.get(factor, -1) + 1
            levels[level : level + 1] = [arrays.add(levels[level], word) if level < len(levels) else word]
        if RowSpace(arrays, rows).dimension != dimension:
            return None
        return rows, np.reshape(levels, (-1, self.index, self.block_length))

    def _factors(self, dimension: int, random: np.random.Generator, added: int) -> Iterator[int]:
        """Yield factors whose degrees add up to the dimension, preferring large ones and distinct ones."""
        sizes, slots = self._lattice.sizes, constituent_slots(self._lattice, self.index, self._hermitian)
        if added:
            yield int(random.choice([factor for factor, size in enumerate(sizes) if size == 1]))
        slots = sorted(slots, key=lambda s: -sizes[s[0]] * random.uniform(0.6, 1) / (1 + 0.4 * s[1]))
        reachable = [1]
        for factor, _ in reversed(slots):
            reachable.append(reachable[-1] | reachable[-1] << sizes[factor])
        left = dimension - added
        for (factor, _), later in zip(slots, reachable[-2::-1], strict=True):
            if sizes[factor] <= left and later >> left - sizes[factor] & 1:
                left -= sizes[factor]
                yield factor

    def _word(self, space: np.ndarray, degree: int, against: Any, random: np.random.Generator) -> Any:
        """Return a random word of the space that is orthogonal to some rows, or ``None`` if there is none."""
        arrays = self._arrays
        mixing = random.integers(arrays.q, size=(1, len(space)))
        if against is not None and len(against):
            kernel = RowSpace(arrays, arrays.matmul(arrays.power(against, self._exponent), space.T)).checks()
            if len(kernel) < degree:
                return None
            mixing = arrays.matmul(mixing[:, : len(kernel)], kernel)
        return arrays.matmul(mixing, space)[0]

    def _isotropic(
        self, first: np.ndarray, space: np.ndarray, degree: int, rows: np.ndarray, random: Any
    ) -> Any:
        arrays = self._arrays
        if not self._products(first[None], degree).any():
            return first
        second = self._word(space, degree, np.vstack([rows, self._shifts(first, degree)]), random)
        if second is None:
            return None
        count = min(2 * isqrt(self._exponent**degree) + 4, _MOST_MULTIPLES)
        left, right = (
            arrays.matmul(random.integers(arrays.q, size=(count, degree)), self._shifts(word, degree))
            for word in (first, second)
        )
        seen = dict(zip(row_keys(self._products(left, degree)), left, strict=True))
        for key, word in zip(row_keys(arrays.neg(self._products(right, degree))), right, strict=True):
            if key in seen and word.any():
                return arrays.add(seen[key], word)
        return None

    def _products(self, words: np.ndarray, degree: int) -> np.ndarray:
        """Return the products of each word with its first shifts, which determine the others."""
        arrays, ones = self._arrays, np.ones((words.shape[1], 1), np.uint16)
        shifts, conjugates = self._shifts(words, degree // 2 + 1), arrays.power(words, self._exponent)
        return np.hstack([arrays.matmul(arrays.mul(shift, conjugates), ones) for shift in shifts])

    def _shifts(self, words: np.ndarray, count: int) -> np.ndarray:
        m = self.block_length
        blocks = words.reshape(*words.shape[:-1], self.index, m)
        doubled = np.concatenate([self._arrays.mul(blocks, self.constant), blocks], axis=-1)
        return np.stack([doubled[..., m - step : 2 * m - step].reshape(words.shape) for step in range(count)])


def constituent_slots(lattice: Any, index: int, hermitian: bool) -> list[tuple[int, int]]:
    """Return each factor with each rank, counted from 0, that its constituent may reach."""
    most = index // 2 if hermitian else index - 1
    return [
        (factor, rank)
        for factor, size in enumerate(lattice.sizes)
        for rank in range(most if 2 * size >= max(lattice.sizes) else min(most, _SMALL_RANK))
    ]


def module_dimensions(lattice: Any, index: int, hermitian: bool) -> list[int]:
    """Return the dimensions that a sampler can draw, from the greatest degree of a factor on."""
    reachable = 1
    for factor, _ in constituent_slots(lattice, index, hermitian):
        reachable |= reachable << lattice.sizes[factor]
    return [
        dimension
        for dimension in range(max(lattice.sizes), reachable.bit_length())
        if reachable >> dimension & 1
    ]


@lru_cache(maxsize=64)
def _ideal_in_each_block(lattice: Any, factor: int, index: int) -> np.ndarray:
    return np.kron(np.eye(index, dtype=np.uint16), lattice._blocks[factor][0])
