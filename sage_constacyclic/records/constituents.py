r"""
The choice of one more minimal module of checks, which some given words must all fail

Let `\alpha \in F` be a root of a factor of `x^m - a`. A vector `c \in F^\ell` stands for the minimal module
of the word with entries `\mathrm{Tr}(c_i \alpha^{-j})`. A word `w` passes those checks if and only if
`\sum c_i w_i(\alpha^{-1}) = 0`, so each word rules out one hyperplane of vectors. It meets a line in one
point, and so one pass over the words tests all `|F|` points of a line.
"""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from math import ceil, isqrt, log, sqrt

import numpy as np

from ..algebra.arrays import FieldArrays
from ..algebra.subfields import extension
from ..algebra.user_matrices import as_field
from ..engine.fields import FieldTables
from ..engine.spaces import RowSpace, distinct_rows
from .masks import MaskLattice

LARGEST_CONSTITUENT_FIELD = 4096
_BATCH = 2**17  # entries of an array that stays in the cache
_REPEATS = 3  # random lines for each that there is, after which few are left untried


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
    to the rows. With ``isotropic``, its factor is its own conjugate, so its vector must have the norm 0.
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
    lines = ceil(min(candidates / q, _REPEATS * q ** (dimension - 2)))
    batch = min(lines, max(1, _BATCH // max(len(forms), q)))
    yield from _points_on_lines(field, forms, ceil(batch / 16), 1, random)  # enough where points abound
    yield from _points_on_lines(field, forms, batch, ceil(lines / batch), random)


def _points_on_lines(
    field: FieldTables, forms: np.ndarray, batch: int, batches: int, random: np.random.Generator
) -> Iterator[np.ndarray]:
    """The lines run along the first axis. Each batch of them is the first one, moved by a random vector."""
    q, crosses = field.q, forms[:, 0] != 0  # a form that crosses no line is constant on each
    crossing, others = int(crosses.sum()), np.vstack([forms[crosses], forms[~crosses]])[:, 1:].T
    lines = random.integers(q, size=(batch, len(others)))
    on_lines, offsets = _product(field, lines, others), q * np.arange(batch)[:, None]
    for move, on_move in _combinations(field, others, batches, random):
        values = _adder(field).add(on_lines, on_move)
        is_free = np.ones(batch * q, bool)
        is_free[values[:, :crossing] + offsets] = False
        if is_free.any():
            is_clear = values[:, crossing:].all(axis=1, keepdims=True)
            line, value = np.nonzero(is_free.reshape(batch, q) & is_clear)
            points = np.column_stack([field.neg(value), field.add(lines[line], move)])
            yield points[points.any(axis=1)]


def _combinations(
    field: FieldTables, rows: np.ndarray, count: int, random: np.random.Generator
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield at least so many random factors, each with its combination of the rows, at one addition each."""
    left, right = random.integers(field.q, size=(2, ceil(sqrt(count)), len(rows)))
    on_right = _product(field, right, rows)
    for factors in left:
        [on_left] = _product(field, factors[None], rows)
        for sums, row in zip(field.add(factors, right), on_right, strict=True):
            yield sums, _adder(field).add(on_left, row)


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
