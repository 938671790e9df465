"""The answer to a question of equivalence, with its grounds, and the errors that stand in for one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .isometry import Isometry


class NotEquivalentError(ValueError):
    r"""
    A map was asked for between codes or families that are proved not to be equivalent.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCodes
        sage: ConstacyclicCodes(GF(3), 10).isometry_to(ConstacyclicCodes(GF(3), 11))
        Traceback (most recent call last):
        ...
        NotEquivalentError: the families are not equivalent; they differ in length: 10 against 11
    """


class UndecidedError(RuntimeError):
    r"""
    Neither a map nor a separating invariant was found within the limits.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCodes
        sage: A = ConstacyclicCodes(GF(3), 8)
        sage: A.code(defining_set=[0, 1, 4]).is_equivalent(A.code(defining_set=[1, 2]), time_limit=0)
        Traceback (most recent call last):
        ...
        UndecidedError: equivalence is undecided: ... is too hard for time_limit=0
    """


@dataclass(frozen=True, repr=False)
class Verdict:
    r"""
    What ``is_equivalent(..., explain=True)`` returns: true or false like the answer, and printed as its
    grounds.

    It has the attributes

    - ``reasons`` -- the criteria that apply, or the invariants that differ, as a tuple of strings
    - ``isometry`` -- the map, or ``None`` if there is none

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCodes
        sage: A, B = ConstacyclicCodes(GF(3), 10), ConstacyclicCodes(GF(3), 10, 2)
        sage: verdict = A.is_equivalent(B, explain=True)
        sage: bool(verdict), verdict.isometry, verdict.reasons[0]
        (False, None, 'number of codes: 16 against 8')
    """

    reasons: tuple[str, ...]
    isometry: Isometry | None = None

    def __bool__(self) -> bool:
        return self.isometry is not None

    def __repr__(self) -> str:
        heading = "Equivalent, by" if self else "Not equivalent; they differ in"
        return "\n- ".join([heading, *self.reasons])


def separated_by(invariant: str, left: object, right: object) -> Verdict:
    """Return the verdict that an invariant with two different values gives."""
    return Verdict((f"{invariant}: {left} against {right}",))


def different_spaces(
    left_field: object, left_length: int, right_field: object, right_length: int
) -> Verdict | None:
    """Return the verdict on things that live in different ambient spaces, or ``None`` if they share one."""
    if left_field != right_field:
        remark = " (with another modulus)" if str(left_field) == str(right_field) else ""
        return separated_by("field", left_field, f"{right_field}{remark}")
    if left_length != right_length:
        return separated_by("length", left_length, right_length)
    return None


def required_isometry(verdict: Verdict, things: str) -> Isometry:
    """Return the verdict's map, or raise the reason why there is none."""
    if verdict.isometry is None:
        raise NotEquivalentError(
            f"the {things} are not equivalent; they differ in {'; '.join(verdict.reasons)}"
        )
    return verdict.isometry
