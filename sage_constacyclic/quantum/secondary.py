r"""
Secondary constructions of stabilizer codes

These are the five rules of [CRSS1998]_, Theorem 6, carried out on stabilizers over any `GF(q)`. Each result
remembers its parent, whose proof then bounds its distance.
"""

from typing import Any

import numpy as np

from ..algebra.matrices import Vector
from ..algebra.symplectic import symplectic_products
from ..algebra.user_matrices import check_size
from ..engine.spaces import RowSpace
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
        return lengthened(self, 1)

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
        kept = _vanishing(self, [position, self.length() + position])
        if len(kept) != self.length() - self.dimension() - 2:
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
        for column in (position, self.length() + position):  # measuring Z, or else X
            kept = _vanishing(self, [column])
            if len(kept) < self.length() - self.dimension():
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
        stabilizer = _stabilizer(self)
        if operator is not None and not self.is_logical_operator(operator):
            raise ValueError("the operator must commute with the stabilizer and lie outside it")
        last = self.dimension() == 1
        if last and check and not self.is_pure(**options):
            raise ValueError("a subcode of a code with k = 1 needs a pure code, and this one is impure")
        if operator is None:
            return first_subcode(self, 1)
        row = self._arrays.to_array(as_operator(self, operator))
        return self._derive(
            np.vstack([stabilizer, row]), Origin(self, needs_purity=last), "subcode", operator=row[0]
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
        return _without_qudit(self, _stabilizer(self), origin, "remove_fixed_qudit")


def _position(code: Any, position: int | None) -> int:
    if code.length() < 2:
        raise ValueError("removing a qudit needs a code with n >= 2")
    return (
        code.length() - 1
        if position is None
        else checked_integer(position, "the position", 0, code.length() - 1)
    )


def lengthened(code: Any, qudits: int) -> Any:
    """Return the code with more qudits, each held fixed."""
    if not code.dimension():
        raise ValueError("lengthening needs a code with k > 0")
    stabilizer, n = _stabilizer(code), code.length()
    check_size(len(stabilizer) + qudits, 2 * (n + qudits), "the lengthened stabilizer")
    padded = np.insert(stabilizer, [n] * qudits + [2 * n] * qudits, 0, axis=1)
    fixing = np.eye(qudits, 2 * (n + qudits), 2 * n + qudits, np.uint16)
    count = {"places": qudits} if qudits > 1 else {}
    return code._derive(np.vstack([padded, fixing]), Origin(code, added=qudits), "lengthen", **count)


def first_subcode(code: Any, count: int) -> Any:
    """Return the subcode in which the first logical operator, in echelon order, is fixed ``count`` times."""
    arrays, stabilizer = code._arrays, _stabilizer(code)
    rows, taken = RowSpace(arrays, code._whole.normalizer()).basis, RowSpace(arrays, stabilizer).pivots
    is_free, fixed = ~np.isin((rows != 0).argmax(axis=1), taken), []
    for _ in range(count):
        fixed.append(rows[is_free.argmax()].copy())
        is_free[is_free.argmax()] = False
        # Eliminating with the last row that does not commute keeps the echelon form.
        products = symplectic_products(arrays, rows, fixed[-1][None])
        *others, last = np.flatnonzero(products)
        factors = arrays.neg(arrays.mul(products[others], arrays.power(products[last], -1)))
        rows[others] = arrays.add(rows[others], arrays.mul(factors, rows[last]))
        rows, is_free = np.delete(rows, last, axis=0), np.delete(is_free, last)
    origin = Origin(code, needs_purity=count == code.dimension())
    chosen = {"count": count} if count > 1 else {"operator": fixed[0]}
    return code._derive(np.vstack([stabilizer, *fixed]), origin, "subcode", **chosen)


def _vanishing(code: Any, columns: list[int]) -> np.ndarray:
    """Return a basis of the elements of the stabilizer that are zero in some columns."""
    stabilizer = _stabilizer(code)
    return code._arrays.matmul(RowSpace(code._arrays, stabilizer[:, columns].T).checks(), stabilizer)


def _is_fixed(code: Any, position: int) -> bool:
    """Return whether the stabilizer has an element that acts on this qudit alone."""
    elsewhere = np.delete(_stabilizer(code), [position, code.length() + position], axis=1)
    return bool(RowSpace(code._arrays, elsewhere).dimension < len(elsewhere))


def _without_qudit(code: Any, operators: np.ndarray, origin: Origin, rule: str) -> Any:
    assert origin.removed is not None
    stabilizer = np.delete(operators, [origin.removed, code.length() + origin.removed], axis=1)
    return code._derive(stabilizer, origin, rule, position=origin.removed)


def _stabilizer(code: Any) -> np.ndarray:
    """Return independent generators."""
    if code._is_additive:
        raise ValueError("the secondary constructions need a stabilizer that is linear over its field")
    is_basis = len(code._rows) == code.length() - code.dimension()
    return code._rows if is_basis else code._independent_rows(code._rows)
