r"""
Symmetries of a code

An automorphism raises every symbol to a power of the characteristic, multiplies it by a scalar, and moves it.
A proof needs only how a group of them permutes the supports of the codewords.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import lcm
from random import Random
from typing import Any, NamedTuple

import numpy as np

from .fields import FieldTables
from .groups import Group, group_of, orbits_of
from .spaces import distinct_rows, row_keys

_RANDOM_ELEMENTS = 24  # tried for a rotation
_FIXED_PENALTY = 8  # the power of the share of its coordinates by which a rotation is valued


@dataclass(frozen=True, eq=False)
class Automorphism:
    r"""
    The map that sends the symbol `c` at `i` to ``scalars[i] * c^(p^frobenius)`` at ``permutation[i]``.

    Coordinates count from 0. A scalar is the integer whose base-`p` digits are its coordinates.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: shift = ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).symmetry().generators[0]
        sage: shift.permutation.tolist(), shift.scalars.tolist(), shift.frobenius
        ([1, 2, 3, 0], [1, 1, 1, 2], 0)
    """

    permutation: np.ndarray
    scalars: np.ndarray
    frobenius: int = 0

    @staticmethod
    def _of(permutation: Any, scalars: Any = None, frobenius: int = 0) -> Automorphism:
        scalars = np.ones(len(permutation)) if scalars is None else scalars
        return Automorphism(np.asarray(permutation, np.intp), np.asarray(scalars, np.uint16), int(frobenius))

    def _apply(self, field: FieldTables, words: np.ndarray) -> np.ndarray:
        if self.frobenius:
            words = field.power(words, field.p**self.frobenius)
        images = np.empty(words.shape, np.uint16)
        images[:, self.permutation] = words if field.q == 2 else field.mul(words, self.scalars)
        return images

    def _then(self, field: FieldTables, other: Automorphism) -> Automorphism:
        scalars = field.mul(
            field.power(self.scalars, field.p**other.frobenius), other.scalars[self.permutation]
        )
        frobenius = (self.frobenius + other.frobenius) % field.degree
        return Automorphism(other.permutation[self.permutation], scalars, frobenius)

    def _scalars_raised(self, field: FieldTables, exponent: int) -> Automorphism:
        """With the exponent -1 this is the map on the dual code."""
        return replace(self, scalars=field.power(self.scalars, exponent))

    def _proper_powers(self, field: FieldTables) -> Iterator[Automorphism]:
        """One generator of each nontrivial subgroup of the permutation's cyclic group."""
        order, power = lcm(*map(len, orbits_of([self.permutation.tolist()], len(self.permutation)))), self
        for exponent in range(1, min(order, len(self.permutation)) // 2 + 1):
            if order % exponent == 0:
                yield power
            power = power._then(field, self)

    def _as_json(self) -> list[Any]:
        return [self.permutation.tolist(), self.scalars.tolist(), self.frobenius]


class Rotation(NamedTuple):
    """An order of the coordinates in which an automorphism rotates the first ``span`` by ``period`` steps."""

    order: tuple[int, ...]
    period: int
    span: int
    element: Automorphism


class Symmetry:
    r"""
    A group of automorphisms of a code, by ``generators`` that have been checked against it.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: ConstacyclicCode(GF(4), 109, defining_set=[1, 3]).symmetry()
        Symmetry of order 3924 on 109 coordinates
    """

    def __init__(self, field: FieldTables, length: int, generators: Iterable[Automorphism] = ()) -> None:
        self._field, self._length, self.generators = field, length, tuple(generators)

    def __repr__(self) -> str:
        return f"Symmetry of order {self.order()} on {self._length} coordinates"

    def __reduce__(self) -> tuple[Any, ...]:
        return Symmetry, (self._field, self._length, self.generators)

    def order(self) -> int:
        r"""
        Return the number of permutations of the coordinates that the proofs use.

        They form the whole group, or a subgroup if that is too large to list.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(2), 23, defining_set=[1]).symmetry().order()
            253
        """
        return len(self._group.elements)

    @cached_property
    def _group(self) -> Group:
        return group_of(self._length, tuple(tuple(g.permutation.tolist()) for g in self.generators))

    @cached_property
    def _rotation(self) -> Rotation | None:
        """
        The cycles of one length of some element, interleaved: long ones, which leave few coordinates out.
        """
        elements, random = list(self.generators), Random(0)
        for _ in range(_RANDOM_ELEMENTS * (len(elements) > 1)):
            elements.append(random.choice(elements[-3:])._then(self._field, random.choice(elements)))
        best, choice = 1.5, None
        for element in elements:
            cycles = orbits_of([element.permutation.tolist()], self._length)
            for size, count in Counter(map(len, cycles)).items():
                if (value := size * (size * count / self._length) ** _FIXED_PENALTY) > best:
                    best, choice = value, (element, cycles, size)
        if choice is None:
            return None
        element, cycles, size = choice
        turning = np.array([cycle for cycle in cycles if len(cycle) == size])
        others = [coordinate for cycle in cycles if len(cycle) != size for coordinate in cycle]
        return Rotation((*turning.T.ravel().tolist(), *others), len(turning), turning.size, element)

    def _closure(self, words: np.ndarray, most: int) -> np.ndarray:
        """Return all images of some words, up to scalars. More than ``most`` raise a ``MemoryError``."""
        fresh = distinct_rows(self._field.monic(words))
        blocks, seen = [fresh], set(row_keys(fresh))
        while len(fresh) and self.generators:
            images = self._field.monic(np.vstack([g._apply(self._field, fresh) for g in self.generators]))
            fresh = distinct_rows(images[[row not in seen for row in row_keys(images)]])
            seen.update(row_keys(fresh))
            blocks.append(fresh)
            if len(seen) > most:
                raise MemoryError
        return np.vstack(blocks)

    def _stabilising(self, coordinates: Sequence[int], most: int = 8) -> list[Automorphism]:
        """Return some automorphisms that permute these coordinates, from Schreier's lemma."""
        identity = Automorphism._of(range(self._length))
        routes = {frozenset(coordinates): identity}
        found: dict[bytes, Automorphism] = {bytes(identity.permutation): identity}
        for route in (waiting := [identity]):
            for step in (route._then(self._field, generator) for generator in self.generators):
                known = routes.setdefault(frozenset(step.permutation[list(coordinates)].tolist()), step)
                if known is step:
                    waiting.append(step)
                else:
                    loop = step._then(self._field, self._inverse(known))
                    found.setdefault(bytes(loop.permutation), loop)
            if len(found) > most or len(routes) > 4 * self._length:
                break
        return list(found.values())[1:]

    def _inverse(self, element: Automorphism) -> Automorphism:
        sources, frobenius = np.argsort(element.permutation), -element.frobenius % self._field.degree
        return Automorphism(
            sources, self._field.power(element.scalars[sources], -(self._field.p**frobenius)), frobenius
        )
