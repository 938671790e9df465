r"""
Random quasi-twisted codes, as arrays

For `\gcd(m, q) = 1` a submodule of `R^\ell`, with `R = GF(q)[x]/(x^m - a)`, is a sum of minimal ones, each
spanned by the shifts of a word whose blocks lie in one minimal ideal. They are drawn one by one, each
orthogonal to those before it where that is asked. A word is orthogonal to its own shifts if it is the sum of
two orthogonal words whose products with their own shifts cancel; such a pair is found by a birthday search.

A multiplier fixes the submodule if each word comes with its images, and has its blocks in the subfield of the
ideal on which the multiplier's powers act trivially.
"""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from math import exp, gcd, inf, isqrt, lgamma, log
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from ..algebra.arrays import FieldArrays
from ..engine.shifts import block_shift, on_each_block
from ..engine.spaces import RowSpace, row_keys
from ..engine.symmetry import Automorphism, images_under, power_of
from .masks import MaskLattice
from .multipliers import IDENTITY, Multiplier, factor_orbits
from .units import lattice_of

_MOST_MULTIPLES = 4096  # on each side of a birthday search
_TRIES = 8  # for a word that is not orthogonal to itself
DIVISORS = {2: 4, 3: 3, 4: 2}  # of all weights of a self-orthogonal code; for GF(2), if of a basis
_SMALL_RANK = 3  # of a constituent of small degree, whose checks repeat their columns


class Slot(NamedTuple):
    """A minimal submodule that may be drawn: on an orbit of factors, above ``rank`` others there."""

    factors: tuple[int, ...]
    degree: int
    rank: int

    @property
    def dimension(self) -> int:
        return len(self.factors) * self.degree


class Module(NamedTuple):
    """A basis, and rows of generating polynomials. ``levels`` has the row that holds each slot's word."""

    rows: np.ndarray
    polynomials: np.ndarray
    levels: tuple[int, ...] = ()


class ModuleSampler:
    """
    Draws submodules of one index that a multiplier fixes.

    With ``hermitian`` they are self-orthogonal; over `GF(2)` and `GF(3)`, for the Euclidean form.
    """

    def __init__(
        self,
        field: Any,
        block_length: int,
        constant: int,
        index: int,
        hermitian: bool,
        multiplier: Multiplier = IDENTITY,
    ) -> None:
        self.field, self.block_length, self.constant, self.index = field, block_length, constant, index
        self._arrays, self._hermitian, self._multiplier = FieldArrays.of(field), hermitian, multiplier
        self._lattice = lattice_of(field, block_length, constant)
        self._slots = constituent_slots(self._lattice, index, hermitian, multiplier)
        self._on_words = on_each_block(multiplier.on_block(self._lattice), index * block_length)
        self._exponent = isqrt(self._arrays.q) if hermitian else 1

    def draw(self, dimension: int, random: np.random.Generator, added: int = 0) -> Module | None:
        """Return a module of this dimension, or ``None`` if this draw fails."""
        module = self.fill(self.choose(dimension, random, added), random, added)
        return module if module and len(module.rows) == dimension else None

    def choose(
        self, dimension: int, random: np.random.Generator, added: int = 0, last: Sequence[Slot] = ()
    ) -> list[Slot]:
        """
        Return slots that add up to the dimension, preferring factors of large degree and distinct ones.

        They end with those in ``last``.
        """
        lines = [
            slot
            for slot in self._slots
            if slot.dimension == 1 and (not self._hermitian or self._conjugate_step(slot) == 0)
        ]
        chosen = (
            [lines[number] for number in random.integers(len(lines), size=added)] if added and lines else []
        )
        taken = Counter(slot.factors for slot in chosen)
        free = (
            s
            for s in self._slots
            if s.factors not in taken or (s.rank + 1) * (1 + self._hermitian) + taken[s.factors] <= self.index
            if s not in last
        )
        slots = sorted(free, key=lambda s: -s.degree * random.uniform(0.6, 1) / (1 + 0.4 * s.rank))
        reachable = [1]
        for slot in reversed(slots):
            reachable.append(reachable[-1] | reachable[-1] << slot.dimension)
        left = dimension - added - sum(slot.dimension for slot in last)
        for slot, later in zip(slots, reachable[-2::-1], strict=True):
            if slot.dimension <= left and later >> left - slot.dimension & 1:
                left -= slot.dimension
                chosen.append(slot)
        return [*chosen, *last]

    def fill(
        self,
        slots: list[Slot],
        random: np.random.Generator,
        added: int = 0,
        against: np.ndarray | None = None,
    ) -> Module | None:
        """
        Return a random module on these slots, or ``None`` if this draw fails.

        The module is orthogonal to the rows ``against``. Construction X gives a coordinate to each of the
        first ``added`` rows. In a Hermitian module these rows have the norm `-1`.
        """
        rows = np.zeros((0, self.index * self.block_length), np.uint16)
        module = Module(rows, rows.reshape(0, self.index, self.block_length))
        for number, slot in enumerate(slots):
            if len(rows) < added and self._hermitian:
                words = (self._word(slot, rows, random) for _ in range(_TRIES))
                word = next((w for w in words if w is not None and self._has_norm_minus_one(w)), None)
            else:
                word = self._word(slot, rows if self._hermitian else against, random)
                if word is not None and self._conjugate_step(slot) is not None:
                    word = self._isotropic(word, slot, rows, random)
            if word is None:
                return None
            module = self.extended(module, slots[:number], word, slot)
            rows = module.rows
        return module if slots and RowSpace(self._arrays, rows).dimension == len(rows) else None

    def extended(self, module: Module, filled: list[Slot], word: np.ndarray, slot: Slot) -> Module:
        """Return the sum of a module on the slots ``filled`` and of what a word generates on one more."""
        level, polynomials = sum(other.factors == slot.factors for other in filled), list(module.polynomials)
        if level == len(polynomials):
            polynomials.append(np.zeros((self.index, self.block_length), np.uint16))
        for image in self._images(word[None], slot):
            polynomials[level] = self._arrays.add(polynomials[level], image.reshape(self.index, -1))
        return Module(
            np.vstack([module.rows, self._span(word, slot)]), np.array(polynomials), (*module.levels, level)
        )

    def shift_of_checked_code(self, module: Module, added: int) -> Automorphism:
        """Return the shift of the code that a module checks, which scales each added coordinate."""
        arrays, m, length = self._arrays, self.block_length, module.rows.shape[1]
        shift = block_shift(length, m, self.constant, False)
        rows = module.rows[:added]
        places = np.arange(added), (rows != 0).argmax(axis=1)
        roots = arrays.mul(images_under(shift, arrays, rows)[places], arrays.power(rows[places], -1))
        targets = np.concatenate([shift.permutation, length + np.arange(added)])
        return Automorphism(targets, arrays.power(np.concatenate([shift.scalars, roots]), -1), 0)

    def _word(self, slot: Slot, against: Any, random: np.random.Generator) -> Any:
        """Return a random word for a slot that is orthogonal to some rows, or ``None`` if there is none."""
        arrays, subfield = self._arrays, _fixed_subfield(self._lattice, self._multiplier, slot.factors)
        mixing = random.integers(arrays.p, size=(1, self.index * len(subfield)))
        if against is not None and len(against):
            blocks = arrays.power(against, self._exponent).reshape(-1, self.block_length)
            products = arrays.matmul(blocks, subfield.T).reshape(len(against), -1)
            kernel = RowSpace(arrays.prime_field, arrays.digits(products.T).T).checks()
            if len(kernel) < len(subfield):
                return None
            mixing = arrays.prime_field.matmul(mixing[:, : len(kernel)], kernel)
        return arrays.matmul(mixing.reshape(self.index, -1), subfield).ravel()

    def _isotropic(self, first: np.ndarray, slot: Slot, rows: np.ndarray, random: Any) -> Any:
        arrays, subfield = self._arrays, _fixed_subfield(self._lattice, self._multiplier, slot.factors)
        if not self._products(first[None], slot).any():
            return first
        second = self._word(slot, np.vstack([rows, self._span(first, slot)]), random)
        if second is None:
            return None
        values = arrays.p ** len(subfield)  # that a word's products with its own submodule may take
        if not self._conjugate_step(slot):
            values = min(values, max(arrays.p, isqrt(arrays.q**slot.degree)))
        size = min(2 * isqrt(values) + 4, _MOST_MULTIPLES), len(subfield)
        sides = []
        for word in (first, second):
            multiples = arrays.matmul(subfield, self._shifts(word, self.block_length))
            mixing = random.integers(arrays.p, size=size).astype(float)
            halves = np.tensordot(mixing, self._products(multiples, slot), 1)
            sides.append((multiples, mixing, np.einsum("cjk,cj->ck", halves, mixing).astype(int)))
        (left, on_left, left_values), (right, on_right, right_values) = sides
        seen = dict(zip(row_keys(left_values % arrays.p), on_left, strict=True))
        for key, mixing in zip(row_keys(-right_values % arrays.p), on_right, strict=True):
            if key in seen and mixing.any():
                return arrays.matmul(np.hstack([seen[key], mixing])[None], np.vstack([left, right]))[0]
        return None

    def _products(self, words: np.ndarray, slot: Slot) -> np.ndarray:
        """
        Return for each pair of words the digits of some products of one with what the other generates.

        They are enough to tell whether a word's submodule is self-orthogonal.
        """
        arrays, step = self._arrays, self._conjugate_step(slot) or 0
        count = slot.degree if step else slot.degree // 2 + 1
        shifts = self._shifts(self._images(words, slot)[step], count).reshape(-1, words.shape[1])
        products = arrays.matmul(shifts, arrays.power(words, self._exponent).T).reshape(count, -1)
        return arrays.digits(products.T).reshape(len(words), len(words), -1)

    def _has_norm_minus_one(self, word: np.ndarray) -> bool:
        arrays = self._arrays
        return bool(arrays.matmul(word[None], arrays.power(word, self._exponent)[:, None]) == arrays.p - 1)

    def _conjugate_step(self, slot: Slot) -> int | None:
        """Return the power of the multiplier that takes a slot's first factor to its conjugate, if any."""
        conjugate = self._lattice._conjugate_bits[slot.factors[0]] if self._hermitian else None
        return slot.factors.index(conjugate) if conjugate in slot.factors else None

    def _span(self, word: np.ndarray, slot: Slot) -> np.ndarray:
        """Return a basis of what a word generates under the shift and the multiplier."""
        return np.vstack([self._shifts(image[0], slot.degree) for image in self._images(word[None], slot)])

    def _images(self, words: np.ndarray, slot: Slot) -> list[np.ndarray]:
        images = [words]
        for _ in slot.factors[1:]:
            images.append(images_under(self._on_words, self._arrays, images[-1]))
        return images

    def _shifts(self, words: np.ndarray, count: int) -> np.ndarray:
        m = self.block_length
        blocks = words.reshape(*words.shape[:-1], self.index, m)
        doubled = np.concatenate([self._arrays.mul(blocks, self.constant), blocks], axis=-1)
        shifted = doubled[..., np.arange(m, 2 * m) - np.arange(count)[:, None]]
        return np.moveaxis(shifted, -2, 0).reshape(count, *words.shape)


def constituent_slots(
    lattice: MaskLattice, index: int, hermitian: bool, multiplier: Multiplier
) -> list[Slot]:
    """Return each orbit of factors with each rank, counted from 0, that its constituents may reach."""
    most, sizes, slots = index // 2 if hermitian else index - 1, lattice.sizes, []
    for orbit in factor_orbits(lattice, multiplier):
        degree = sizes[orbit[0]]
        ranks = most if 2 * degree >= max(sizes) else min(most if hermitian else index, _SMALL_RANK)
        slots += [Slot(tuple(orbit), degree, rank) for rank in range(ranks)]
    return slots


def module_classes(
    lattice: MaskLattice, index: int, hermitian: bool, multiplier: Multiplier = IDENTITY
) -> dict[int, float]:
    """
    Return roughly how many inequivalent modules a sampler can draw, for each dimension from the greatest
    degree of a factor on.
    """
    q, m = lattice.q, lattice.length
    logs = np.where(np.arange(index * m + 1), -inf, 0.0)  # of the modules on the factors so far
    for factors, group in groupby(constituent_slots(lattice, index, hermitian, multiplier), itemgetter(0)):
        before, slots = logs.copy(), list(group)
        dimension = slots[0].dimension
        subfield = log(q) * min(slots[0].degree, dimension / multiplier.order)
        is_isotropic = hermitian and lattice._conjugate_bits[factors[0]] in factors
        for rank in range(1, len(slots) + 1):
            choices = subfield * rank * (index - rank * (1.5 if is_isotropic else 1))
            logs[rank * dimension :] = np.logaddexp(
                logs[rank * dimension :], before[: -rank * dimension] + choices
            )
    on_one_block = (q - 1) * gcd(
        multiplier.exponent - 1, m
    )  # the scalars and shifts that keep the multiplier
    units = sum(gcd(e, m) == 1 for e in range(m))
    logs -= (index - 1) * log(on_one_block) + lgamma(index + 1) + log(units / multiplier.order)
    least = max(lattice.sizes)
    return {
        size: 1 + exp(min(own, 50)) for size, own in enumerate(logs.tolist()) if size >= least and own > -inf
    }


@lru_cache(maxsize=256)
def _fixed_subfield(lattice: MaskLattice, multiplier: Multiplier, factors: tuple[int, ...]) -> np.ndarray:
    """Return a basis over `GF(p)` of what the stabiliser of the first factor's ideal fixes in that ideal."""
    arrays, ideal = FieldArrays.of(lattice.field), lattice._blocks[factors[0]][0]
    basis = np.vstack([arrays.mul(ideal, arrays.p**digit) for digit in range(arrays.degree)])
    stabiliser = power_of(multiplier.on_block(lattice), arrays, len(factors))
    moved = arrays.add(images_under(stabiliser, arrays, basis), arrays.neg(basis))
    return arrays.matmul(RowSpace(arrays.prime_field, arrays.digits(moved).T).checks(), basis)
