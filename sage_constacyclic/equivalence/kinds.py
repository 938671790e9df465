"""The kinds of things that are compared, as bases of the classes that inherit the equivalence methods."""

from collections.abc import Callable
from typing import Any

from ..algebra.compat import InSageThread


class HasShiftConstant(InSageThread):
    """A constacyclic code, or a family of them."""

    base_field: Callable[..., Any]
    length: Callable[..., Any]
    shift_constant: Callable[..., Any]


class Family(HasShiftConstant):
    """A family of constacyclic codes."""

    code: Callable[..., Any]


class FamilyMember(HasShiftConstant):
    """A constacyclic code."""

    dimension: Callable[..., Any]
    generator_matrix: Callable[..., Any]
    generator_polynomial: Callable[..., Any]
    family: Callable[..., Any]
    from_code: Callable[..., Any]


def modulus(ring: Any, length: int, shift_constant: Any) -> Any:
    """Return `x^n - a` in the polynomial ring."""
    return ring.gen() ** length - shift_constant


def split_length(field: Any, length: int) -> tuple[int, int]:
    """Return the number of distinct roots of `x^n - a` and the multiplicity of each."""
    characteristic = int(field.characteristic())
    roots, multiplicity = int(length), 1
    while roots % characteristic == 0:
        roots, multiplicity = roots // characteristic, multiplicity * characteristic
    return roots, multiplicity


def has_simple_roots(code: Any) -> bool:
    """Tell whether the length is coprime to the characteristic."""
    return split_length(code.base_field(), code.length())[1] == 1
