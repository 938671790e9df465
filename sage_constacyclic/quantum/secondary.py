r"""
Secondary constructions of stabilizer codes

These are the five rules of [CRSS1998]_, Theorem 6, carried out on stabilizers over any `GF(q)`. Each result
remembers its parent, whose proof then bounds its distance.
"""

from typing import Any

from sage.matrix.constructor import matrix
from sage.matrix.special import identity_matrix

from ..algebra.matrices import (
    Matrix,
    Vector,
    coset_leaders,
    orthogonal_complement,
    other_columns,
    words_passing,
)
from ..algebra.symplectic import commutation_checks, halves
from ..runtime.arguments import checked_integer
from ..runtime.options import Options
from .base import QuantumCode, as_operator
from .distance import Origin


class SecondaryConstructions(QuantumCode):
    """The methods of :class:`~sage_constacyclic.StabilizerCode` that make another stabilizer code."""

    def lengthen(self: Any) -> Any:
        r"""
        Return the `[[n + 1, k, d]]` code with one more qudit, which is held fixed; this needs `k > 0`.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: Q = StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]).lengthen()
            sage: Q.parameters(), Q.is_pure()
            ((6, 1, 3), False)
        """
        if not self.dimension():
            raise ValueError("lengthening needs a code with k > 0")
        field, stabilizer = self.base_field(), _linear_stabilizer(self)
        x_parts, z_parts = (half.augment(matrix(field, half.nrows(), 1)) for half in halves(stabilizer))
        fixing = matrix(field, [[0] * (2 * self.length() + 1) + [1]])
        return self._derive(x_parts.augment(z_parts).stack(fixing), Origin(self, added=True), "lengthen")

    def shorten(self: Any, position: int | None = None, *, check: bool = True, **options: Any) -> Any:
        r"""
        Return the `[[n - 1, k + 1, \ge d - 1]]` code of a pure code, by shortening the stabilizer.

        INPUT:

        - ``position`` -- the qudit to remove, counted from 0; by default the last
        - ``check`` -- whether to prove purity first; without it, an impure code gives a weaker bound
        - ``options`` -- for that proof

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]).shorten().parameters()
            (4, 2, 2)
        """
        Options.of(**options)
        position = _position(self, position)
        if check and not self.is_pure(**options):
            raise ValueError("shortening needs a pure code, and this one is impure")
        stabilizer, qudit = _linear_stabilizer(self), _operators_on(self, position)
        kept = words_passing(stabilizer, qudit.transpose())
        if kept.nrows() != stabilizer.nrows() - 2:
            raise ValueError(f"shortening needs every error on qudit {position} to be detected")
        return _without_qudit(self, kept, Origin(self, 1, True, position), "shorten")

    def puncture(self: Any, position: int | None = None) -> Any:
        r"""
        Return the `[[n - 1, k, \ge d - 1]]` code that is left after measuring one qudit.

        INPUT:

        - ``position`` -- the qudit to remove, counted from 0; by default the last

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]).puncture().parameters()
            (4, 1, 2)
        """
        position = _position(self, position)
        if _is_fixed(self, position):
            return self.remove_fixed_qudit(position)
        stabilizer, qudit = _linear_stabilizer(self), _operators_on(self, position)
        for measured in (qudit[1:, :], qudit[:1, :]):
            kept = words_passing(stabilizer, commutation_checks(measured))
            if kept.nrows() < stabilizer.nrows():
                return _without_qudit(self, kept, Origin(self, 1, False, position), "puncture")
        raise ValueError(f"the stabilizer does not act on qudit {position}, so removing it would lower k")

    def subcode(self: Any, operator: Vector | str = None, *, check: bool = True, **options: Any) -> Any:
        r"""
        Return an `[[n, k - 1, \ge d]]` code; this needs `k > 1`, or `k = 1` and a pure code.

        INPUT:

        - ``operator`` -- the logical operator that joins the stabilizer, as a vector `(a | b)` or a Pauli
          string; by default the first in echelon order
        - ``check`` -- whether to prove purity first if `k = 1`; an impure code gives a weaker bound
        - ``options`` -- for that proof

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]).subcode("ZZZZZ").parameters()
            (5, 0, 3)
        """
        Options.of(**options)
        if not self.dimension():
            raise ValueError("a code with k = 0 has no proper subcode")
        stabilizer = _linear_stabilizer(self)
        if operator is None:
            operator = coset_leaders(self.normalizer_matrix(), stabilizer)[0]
        if not self.is_logical_operator(operator):
            raise ValueError("the operator must commute with the stabilizer and lie outside it")
        last = self.dimension() == 1
        if last and check and not self.is_pure(**options):
            raise ValueError("a subcode of a code with k = 1 needs a pure code, and this one is impure")
        row = as_operator(self, operator)
        return self._derive(
            stabilizer.stack(row), Origin(self, needs_purity=last), "subcode", operator=row[0]
        )

    def remove_fixed_qudit(self: Any, position: int | None = None) -> Any:
        r"""
        Return the `[[n - 1, k, \ge d]]` code without a qudit fixed by a stabilizer element of weight 1.

        INPUT:

        - ``position`` -- that qudit, counted from 0; by default the last such

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXXI", "ZZZZI", "IIIIY"]).remove_fixed_qudit().parameters()
            (4, 2, 2)
        """
        candidates = reversed(range(self.length())) if position is None else [_position(self, position)]
        fixed = next((place for place in candidates if _is_fixed(self, place)), None)
        if fixed is None:
            where = "" if position is None else f" on qudit {position}"
            raise ValueError(f"the stabilizer has no element of weight 1{where}")
        origin = Origin(self, removed=_position(self, fixed))
        return _without_qudit(self, _linear_stabilizer(self), origin, "remove_fixed_qudit")


def _position(code: Any, position: int | None) -> int:
    if code.length() < 2:
        raise ValueError("removing a qudit needs a code with n >= 2")
    return (
        code.length() - 1
        if position is None
        else checked_integer(position, "the position", 0, code.length() - 1)
    )


def _operators_on(code: Any, position: int) -> Matrix:
    """Return X and Z on one qudit."""
    identity = identity_matrix(code.base_field(), 2 * code.length(), sparse=False)
    return identity.matrix_from_rows([position, code.length() + position])


def _is_fixed(code: Any, position: int) -> bool:
    """Return whether the stabilizer has an element that acts on this qudit alone."""
    elsewhere = other_columns(code.stabilizer_matrix(), [position, code.length() + position])
    return bool(orthogonal_complement(elsewhere.transpose()).nrows())


def _without_qudit(code: Any, operators: Matrix, origin: Origin, rule: str) -> Any:
    assert origin.removed is not None
    stabilizer = other_columns(operators, [origin.removed, code.length() + origin.removed])
    return code._derive(stabilizer, origin, rule, position=origin.removed)


def _linear_stabilizer(code: Any) -> Matrix:
    if code._is_additive:
        raise ValueError("the secondary constructions need a stabilizer that is linear over its field")
    return code.stabilizer_matrix()
