r"""
The true distance of a stabilizer code

A *witness* is a logical operator, or for `k = 0` a nonzero element of the stabilizer. The lightest witness in
hand bounds the distance above. The proof that none is lighter comes from the parent of a secondary
construction if that suffices, and else from the sectors. In a pure code it is the proof of the sector's own
distance, and nothing more.
"""

from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from ..algebra.arrays import FieldArrays
from ..algebra.matrices import Vector, coset_labels
from ..algebra.symplectic import commutation_checks, operator_weights
from ..linear.base import as_integer
from ..runtime.options import Options, TooExpensiveError
from ..weights.parents import Budget
from .secondary import Origin, as_operator
from .sectors import Sector, sectors_of

_HUNT_SECONDS = 0.002


class QuantumDistance:
    """The methods of :class:`~sage_constacyclic.StabilizerCode` that concern its distance."""

    def __init__(self: Any) -> None:
        self._arrays = FieldArrays.of(self.base_field())
        self._origin: Origin | None = None
        self._lower, self._upper = 1, self.length() + 1
        self._operator: np.ndarray | None = None
        self._steps: list[dict[str, Any]] = []
        self._variant = 0

    @cached_property
    def _sectors(self: Any) -> list[Sector]:
        return sectors_of(self.stabilizer_matrix(), self.normalizer_matrix())

    def parameters(self: Any, **options: Any) -> tuple[int, int, int]:
        r"""
        Return `(n, k, d)` with the true distance; ``options`` are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 13, defining_set=[1]).quantum_code().parameters()
            (13, 1, 5)
        """
        return self.length(), self.dimension(), self.minimum_distance(**options)

    def minimum_distance(self: Any, **options: Any) -> int:
        r"""
        Return the least weight of a logical operator; for `k = 0`, of a nonzero element of the stabilizer.

        INPUT:

        - ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]).minimum_distance()
            3
        """
        budget = Budget(self, options)
        self._hunt()
        while not self.has_distance_at_least(self._upper, **budget.options):
            self._hunt()
        return self._upper

    def minimum_weight_operator(self: Any, **options: Any) -> Vector:
        r"""
        Return an operator `(a | b)` of weight `d`; ``options`` are those of :meth:`minimum_distance`.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: Q = StabilizerCode(["XXXX", "ZZZZ"])
            sage: Q.is_logical_operator(Q.minimum_weight_operator())
            True
        """
        self.minimum_distance(**options)
        return self._arrays.to_vector(self._operator)

    def has_distance_at_least(self: Any, distance: int, **options: Any) -> bool:
        r"""
        Return whether the distance is at least ``distance``, proved either way.

        INPUT:

        - ``distance`` -- a positive integer
        - ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: [StabilizerCode(["XXXX", "ZZZZ"]).has_distance_at_least(d) for d in (2, 3)]
            [True, False]
        """
        distance = as_integer(distance, "the distance", 1)
        self._use_variant(options)
        if not self._lower < distance <= self._upper:
            return distance <= self._upper
        budget, origin = Budget(self, options), self._origin
        if origin is not None:
            ask = (
                origin.parent._has_no_operator_below
                if origin.needs_purity
                else origin.parent.has_distance_at_least
            )
            if ask(distance + origin.loss, **budget.options):
                self._record(distance, "secondary construction", [origin.parent.proof_steps()])
                return True
            self._offer(self._operators_in_hand())
            if self._upper < distance:
                return False
        sectors = self._sectors
        for sector in sectors if len(sectors) == 1 else sorted(sectors, key=lambda s: s.cost(distance)):
            found = sector.logical_below(distance, budget)
            if found is not None:
                self._offer(found)
                assert self._upper < distance
                return False
        self._record(distance, "sectors", [sector.steps() for sector in sectors])
        return True

    def minimum_distance_bounds(self: Any, time_limit: float = 10, **options: Any) -> tuple[int, int]:
        r"""
        Return a proved lower bound on the distance, and the weight of an operator in hand.

        INPUT:

        - ``time_limit`` -- about how many seconds to spend
        - ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 13, defining_set=[1]).quantum_code().minimum_distance_bounds()
            (5, 5)
        """
        budget = Budget(self, {**options, "time_limit": time_limit})
        self._hunt(max(_HUNT_SECONDS, float(time_limit) / 50))
        with suppress(TooExpensiveError):
            self.minimum_distance(**budget.options)
        with suppress(TooExpensiveError):
            while self._lower < self._upper:
                self.has_distance_at_least(self._lower + 1, **budget.options)
        return self._lower, self._upper

    def distance_cost(self: Any, distance: int) -> float:
        r"""
        Return the estimated one-core seconds for proving that the distance is at least ``distance``.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXX", "ZZZZ"]).distance_cost(2) < 1
            True
        """
        distance, origin = as_integer(distance, "the distance", 1), self._origin
        if not self._lower < distance <= self._upper:
            return 0.0
        if origin is not None and origin.parent._upper >= distance + origin.loss:
            return origin.parent.distance_cost(distance + origin.loss)
        return sum(sector.cost(distance) for sector in self._sectors)

    def is_pure(self: Any, **options: Any) -> bool:
        r"""
        Return whether no nonzero element of the stabilizer is lighter than the distance.

        INPUT:

        - ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: Q = StabilizerCode(["XXXX", "ZZZZ"])
            sage: Q.is_pure(), Q.lengthen().is_pure()
            (True, False)
        """
        budget = Budget(self, options)
        return self._has_no_operator_below(self.minimum_distance(**budget.options), **budget.options)

    def construction_bound(self: Any, **options: Any) -> int:
        r"""
        Return the lower bound on the distance that the construction proves from the parents' distances.

        INPUT:

        - ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 13, defining_set=[1]).quantum_code().puncture().construction_bound()
            4
        """
        budget = Budget(self, options)
        if self._origin is not None:
            return self._inherited_bound(False, budget)
        return min(sector.construction_bound(budget) for sector in self._sectors)

    def offer_operator(self: Any, operator: Vector | str) -> int:
        r"""
        Check that ``operator`` bounds the distance, keep it if it is the lightest, and return its weight.

        INPUT:

        - ``operator`` -- a logical operator, or for `k = 0` a nonzero element of the stabilizer

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXX", "ZZZZ"]).offer_operator("YYII")
            2
        """
        row = self._arrays.to_array(as_operator(self, operator))
        if not len(self._witnesses(row)):
            kind = "a logical operator" if self.dimension() else "a nonzero element of the stabilizer"
            raise ValueError(f"the operator is not {kind}")
        self._offer(row)
        return int(operator_weights(row)[0])

    def proof_steps(self: Any) -> list[dict[str, Any]]:
        r"""
        Return the lower bounds proved so far, with the searches behind them, as JSON-ready dictionaries.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: Q = StabilizerCode(["XXXX", "ZZZZ"])
            sage: Q.minimum_distance(), Q.proof_steps()[-1]["lower"]
            (2, 2)
        """
        return list(self._steps)

    def _use_variant(self, options: dict[str, Any]) -> None:
        """Check the options, and forget the proofs if a second one under other plans is asked for."""
        variant = Options.of(**options).plan_variant
        if variant not in (0, self._variant):
            self._variant, self._lower, self._steps = variant, 1, []

    def _record(self, lower: int, method: str, evidence: list[Any]) -> None:
        if lower > self._lower:
            self._lower = lower
            self._steps.append({"method": method, "lower": lower, "evidence": evidence})

    def _has_no_operator_below(self, weight: int, **options: Any) -> bool:
        """Return whether every nonzero element of the normalizer has at least this weight."""
        self._use_variant(options)
        budget, origin = Budget(self, options), self._origin
        if origin is not None and not origin.added:
            if origin.parent._has_no_operator_below(weight + origin.loss, **budget.options):
                self._record(weight, "secondary construction", [origin.parent.proof_steps()])
                return True
            if (operator_weights(self._commuting(self._operators_in_hand())) < weight).any():
                return False
        if not all(sector.has_no_word_below(weight, budget.options) for sector in self._sectors):
            return False
        self._record(weight, "sectors", [sector.steps() for sector in self._sectors])
        return True

    def _inherited_bound(self, whole_normalizer: bool, budget: Budget) -> int:
        """Return the rules' bound on the distance, or on the least weight in the normalizer."""
        origin = self._origin
        if origin is None and whole_normalizer:
            return min(sector.least_weight(budget) for sector in self._sectors)
        if origin is None:
            return self.minimum_distance(**budget.options)
        if origin.added and whole_normalizer:
            return 1
        return max(
            1, origin.parent._inherited_bound(whole_normalizer or origin.needs_purity, budget) - origin.loss
        )

    @cached_property
    def _tests(self: Any) -> tuple[np.ndarray, np.ndarray]:
        """Matrices that send the normalizer, and within it the stabilizer, to zero."""
        labels = coset_labels(self.normalizer_matrix(), self.stabilizer_matrix())
        return self._arrays.to_array(commutation_checks(self.stabilizer_matrix())), self._arrays.to_array(
            labels
        )

    def _commuting(self, operators: np.ndarray) -> np.ndarray:
        """Return the nonzero ``operators`` in the normalizer."""
        return operators[operators.any(axis=1) & ~self._arrays.matmul(operators, self._tests[0]).any(axis=1)]

    def _witnesses(self: Any, operators: np.ndarray) -> np.ndarray:
        commuting = self._commuting(operators)
        return (
            commuting[self._arrays.matmul(commuting, self._tests[1]).any(axis=1)]
            if self.dimension()
            else commuting
        )

    def _offer(self, operators: np.ndarray) -> None:
        """Keep the lightest witness among ``operators``, if it is the lightest so far."""
        witnesses = self._witnesses(operators[operator_weights(operators) < self._upper])
        if len(witnesses):
            self._operator = witnesses[operator_weights(witnesses).argmin()]
            self._upper = int(operator_weights(witnesses).min())

    def _operators_in_hand(self: Any) -> np.ndarray:
        """Return light operators, from the symmetry of the first ancestor; not all are witnesses."""
        origin, length = self._origin, self.length()
        if origin is None:
            found = [operators for sector in self._sectors for operators in sector.operators_in_hand()]
        else:
            inherited = origin.parent._operators_in_hand()
            if origin.added:
                inherited = np.insert(inherited, [length - 1, 2 * length - 2], 0, axis=1)
            if origin.removed is not None:
                inherited = np.delete(inherited, [origin.removed, length + 1 + origin.removed], axis=1)
            found = [inherited]
        own = np.zeros((0, 2 * length), dtype=np.uint16) if self._operator is None else self._operator
        return np.vstack([own, *found])

    def _hunt(self: Any, seconds: float = _HUNT_SECONDS) -> None:
        """Lower the upper bound as far as operators in hand and short random searches get."""
        if self._lower == self._upper:
            return
        if self._origin is not None:
            self._origin.parent._hunt(seconds)
        if self._operator is None:
            self._offer(self._arrays.to_array(self.normalizer_matrix()))
        self._offer(self._operators_in_hand())
        for sector in self._sectors if self._origin is None else []:
            while (
                self._lower < self._upper and (found := sector.hunt_below(self._upper, seconds)) is not None
            ):
                self._offer(found)
