r"""
Codes made of two: the direct sum, `(u | u + v)`, the product and the juxtaposition

Their distances are `\min(d_1, d_2)`, `\min(2 d_1, d_2)`, `d_1 d_2`, and at least `d_1 + d_2`.
"""

import operator
from collections.abc import Callable
from contextlib import suppress
from math import inf
from typing import NamedTuple

from sage.coding.linear_code import AbstractLinearCode

from ..algebra.matrices import Code, Matrix, check_same_field, direct_sum
from ..weights.parents import word_in_hand
from ..weights.prover import Prover
from ..weights.state import DistanceState
from .derivations import Construction, DistanceOf

_GLANCE_SECONDS = 0.002


class _Rule(NamedTuple):
    name: str
    rows: Callable[[Matrix, Matrix], Matrix]  # from rows of the two codes
    bound: Callable[[float, float], float]


COMBINATIONS = {
    "direct_sum": _Rule("direct sum", lambda left, right: direct_sum([left, right]), min),
    "u_u_plus_v_code": _Rule(
        "(u|u+v) code",
        lambda left, right: left.augment(left).stack(right.new_matrix().augment(right)),
        lambda left, right: min(2 * left, right),
    ),
    "product_code": _Rule(
        "product code", lambda left, right: left.tensor_product(right, subdivide=False), operator.mul
    ),
    "juxtapose": _Rule("juxtaposed code", lambda left, right: left.augment(right), operator.add),
}


class Combination(Construction):
    """One of ``COMBINATIONS``, of two codes over one field."""

    def __init__(self, kind: str, left: Code, right: Code) -> None:
        self._rule, self._parents = COMBINATIONS[kind], (left, right)
        super().__init__(self._rule.name, kind, left, {"other": right})
        if not isinstance(right, AbstractLinearCode):
            raise TypeError(f"{right!r} is not a linear code")
        check_same_field(left, right, "the other code")
        if kind == "u_u_plus_v_code" and left.length() != right.length():
            raise ValueError(f"the codes have different lengths: {left.length()} and {right.length()}")
        if kind == "juxtapose" and left.dimension() != right.dimension():
            raise ValueError(
                f"the codes have different dimensions: {left.dimension()} and {right.dimension()}"
            )

    def generators(self) -> Matrix:
        return self._rule.rows(*(code.generator_matrix() for code in self._parents))

    def bound_from(self, distance_of: DistanceOf) -> int:
        return int(
            self._rule.bound(*(distance_of(code) if code.dimension() else inf for code in self._parents))
        )

    def cost(self, prover: Prover, target: int) -> float:
        return min(self._through_parents(prover, target), prover.direct_cost(target))

    def prove(self, prover: Prover, target: int) -> None:
        if self._through_parents(prover, target) <= prover.direct_cost(target):
            self.construction_bound(prover)
            self._offer_words(prover.state)

    def _through_parents(self, prover: Prover, target: int) -> float:
        parents = [Prover(code, prover.options) for code in self._parents]
        hoped = self.bound_from(lambda code: Prover(code, prover.options).descend(_GLANCE_SECONDS))
        self._offer_words(prover.state)
        if prover.state.upper < target:
            return 0.0
        return sum(parent.cost(parent.state.upper) for parent in parents) if hoped >= target else inf

    def _offer_words(self, state: DistanceState) -> None:
        field = state.subject.arrays
        for word in self._rule.rows(*(field.to_matrix(word_in_hand(code)) for code in self._parents)):
            with suppress(ValueError):  # two words side by side need not share their message
                state.offer_word(word)
