r"""
The choice of one more minimal module of checks, which some given words must all fail

Let `\alpha \in F` be a root of a factor of `x^m - a`. A vector `c \in F^\ell` stands for the minimal module
of the word with entries `\mathrm{Tr}(c_i \alpha^{-j})`. A word `w` passes those checks if and only if
`\sum c_i w_i(\alpha^{-1}) = 0`, so each word rules out one hyperplane of vectors. It meets a line in one
point, and so one pass over the words tests all `|F|` points of a line.
"""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from math import isqrt, log

import numpy as np

from ..algebra.arrays import FieldArrays
from ..algebra.subfields import extension
from ..algebra.user_matrices import as_field
from ..engine.fields import FieldTables
from ..engine.spaces import RowSpace, distinct_rows
from .masks import MaskLattice

LARGEST_CONSTITUENT_FIELD = 4096
_BATCH = 2**17  # entries of an array that stays in the cache


class Constituent:
    """The blocks of words, evaluated at a root of one factor. ``field`` is that which the root generates."""

    def __init__(self, lattice: MaskLattice, factor: int) -> None:
        self._base, self._block_length = FieldArrays.of(lattice.field), lattice.length
        self._degree = lattice.sizes[factor]
        large = lattice.field if self._degree == 1 else as_field(lattice.q**self._degree)
        self.field = field = FieldArrays.of(large)
        self._embedded = extension(large, lattice.field).embedded
        values = np.zeros_like(field.powers)
        for coefficient in self._embedded[self._base.to_array(lattice._factors[factor])[::-1]]:
            values = field.add(field.mul(values, field.powers), coefficient)
        self._logs = int(np.flatnonzero(values == 0)[0]) * np.arange(lattice.length)  # of the root's powers

    def vectors(self, words: np.ndarray) -> np.ndarray:
        """Return for each word a multiple of the vector that stands for its part in this constituent."""
        return self._evaluated(words, self._logs)

    def hyperplanes(self, words: np.ndarray) -> np.ndarray:
        """Return for each word the linear form that vanishes on the vectors whose checks it passes."""
        return self._evaluated(words, -self._logs)

    def word(self, vector: np.ndarray) -> np.ndarray:
        """Return a generator of the module that a vector stands for."""
        field = self.field
        terms = traces = field.mul(vector[:, None], field.powers[-self._logs % (field.q - 1)]).ravel()
        for power in range(1, self._degree):
            traces = field.add(traces, field.power(terms, self._base.q**power))
        return (traces[:, None] == self._embedded).argmax(axis=1).astype(np.uint16)

    def _evaluated(self, words: np.ndarray, logs: np.ndarray) -> np.ndarray:
        field, p = self.field, self.field.p
        powers, blocks = field.powers[logs % (field.q - 1), None], words.reshape(-1, self._block_length)
        digits = np.zeros((len(blocks), field.degree), np.float32)
        for unit in self._embedded[p ** np.arange(self._base.degree)]:
            higher = blocks // p
            terms = field.digits(field.mul(powers, unit))
            digits += (blocks - p * higher).astype(np.float32) @ terms.astype(np.float32)
            blocks = higher
        values = field.from_digits(digits.astype(np.int32) % p).astype(np.uint16)
        return values.reshape(len(words), words.shape[1] // self._block_length)


constituent_of = lru_cache(maxsize=256)(Constituent)


class LastChecks:
    """
    The minimal modules that may join the checks ``rows``, less those that some excluded word passes.

    The first ``added`` rows have coordinates of their own. With ``hermitian``, a module must be orthogonal
    to the rows, and with ``isotropic`` that is not yet true of itself.
    """

    def __init__(
        self, constituent: Constituent, rows: np.ndarray, added: int, hermitian: bool, isotropic: bool
    ) -> None:
        self._constituent, self._isotropic, self._length = constituent, isotropic, rows.shape[1]
        self._field = field = constituent.field
        own = RowSpace(field, constituent.vectors(rows[added:]))
        conditions = [np.eye(own.length, dtype=np.uint16)[own.pivots]]
        if hermitian:
            base = constituent._base
            conditions.append(constituent.hyperplanes(base.power(rows, isqrt(base.q))))
        self._basis = RowSpace(field, np.vstack(conditions)).checks()
        self._forms = np.zeros((0, len(self._basis)), np.uint16)

    @property
    def dimension(self) -> int:
        """That of the space of vectors to choose from."""
        return len(self._basis)

    @property
    def log_size(self) -> float:
        """The logarithm of the number of choices, before any is ruled out."""
        return (self.dimension - 1 - self._isotropic / 2) * log(self._field.q)

    def exclude(self, words: np.ndarray) -> bool:
        """Rule out the modules that some of these words pass. Return ``False`` if a word passes all."""
        forms = _product(self._field, self._constituent.hyperplanes(words[:, : self._length]), self._basis.T)
        if not forms.any(axis=1).all():
            return False
        self._forms = distinct_rows(np.vstack([self._forms, self._field.monic(forms)]))
        return True

    def choose(self, candidates: float, random: np.random.Generator) -> np.ndarray | None:
        """Return a generator of a module that is not ruled out, if one is among so many candidates."""
        field = self._field
        for points in points_off_hyperplanes(field, self._forms, candidates, random):
            vectors = _product(field, points, self._basis)
            if self._isotropic:
                norms = field.power(vectors, isqrt(field.q) + 1)
                vectors = vectors[_product(field, norms, np.ones((norms.shape[1], 1), int))[:, 0] == 0]
            if len(vectors):
                return self._constituent.word(vectors[random.integers(len(vectors))])
        return None


def points_off_hyperplanes(
    field: FieldTables, forms: np.ndarray, candidates: float, random: np.random.Generator
) -> Iterator[np.ndarray]:
    """Yield batches of nonzero vectors at which none of some monic forms vanishes, from random lines."""
    q, dimension = field.q, forms.shape[1]
    crossing = forms[:, 0] != 0  # the lines run along the first axis; the other forms are constant on each
    lines = min(candidates / q, 3.0 * q ** (dimension - 2) if dimension > 2 else 3.0)
    most = max(1, _BATCH // max(len(forms), q))
    ordered, count = np.vstack([forms[crossing], forms[~crossing]])[:, 1:].T, int(crossing.sum())
    adder = _adder(field)
    for size in (1 + most // 16, most):  # where points abound, the first few lines have one
        size = int(min(size, lines + 1))
        steps = random.integers(q, size=(size, dimension - 1))
        on_steps, offsets = _product(field, steps, ordered), q * np.arange(size)[:, None]
        rounds = int(lines / size) + 1 if size == most or size > lines else 1
        for start, on_start in _sums(field, ordered, rounds, random):
            values = adder.add(on_steps, on_start)
            is_free = np.ones(size * q, bool)
            is_free[values[:, :count] + offsets] = False
            if is_free.any():
                line, value = np.nonzero(
                    is_free.reshape(size, q) & values[:, count:].all(axis=1, keepdims=True)
                )
                points = np.column_stack([field.neg(value), field.add(steps[line], start)])
                yield points[points.any(axis=1)]
        if rounds > 1 or size > lines:
            return


def _sums(
    field: FieldTables, rows: np.ndarray, count: int, random: np.random.Generator
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield random combinations of some rows with their factors. Each costs one addition of two others."""
    factors = random.integers(field.q, size=(2, isqrt(count - 1) + 1, len(rows)))
    second = _product(field, factors[1], rows)
    for own in factors[0]:
        first = _product(field, own[None], rows)[0]
        for others, row in zip(field.add(own, factors[1]), second, strict=True):
            yield others, _adder(field).add(first, row)


def _product(field: FieldTables, left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """Return a matrix product term by term, which suits a few terms over a large field."""
    total = np.zeros((len(left), right.shape[1]), np.uint16)
    for column, row in zip(left.T, right, strict=True):
        total = _adder(field).add(total, field.mul(column[:, None], row))
    return total


class _Adder:
    """Sums of symbols. In odd characteristic the digits are spread out, so that they add without carry."""

    def __init__(self, field: FieldTables) -> None:
        self._field = field

    def add(self, left: np.ndarray, right: np.ndarray) -> np.ndarray:
        if self._field.p == 2:
            return left ^ right
        spread, gathered = self._tables
        return gathered.take(spread.take(left) + spread.take(right))

    @cached_property
    def _tables(self) -> tuple[np.ndarray, np.ndarray]:
        field, radix = self._field, 2 * self._field.p - 1
        places = radix ** np.arange(field.degree)
        sums = np.arange(radix**field.degree)[:, None] // places % radix % field.p
        digits = field.digits(np.arange(field.q, dtype=np.uint16)[:, None])
        return digits @ places, field.from_digits(sums.astype(np.uint16))[:, 0]


_adder = lru_cache(maxsize=64)(_Adder)
