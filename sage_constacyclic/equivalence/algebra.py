"""The few things that this subpackage needs from the classes that inherit its methods."""

from typing import Any


def family_of(field: Any, length: int, shift_constant: Any) -> Any:
    """Return the family of constacyclic codes with these data."""
    from ..codes.family import ConstacyclicCodes  # it inherits from this subpackage

    return ConstacyclicCodes(field, length, shift_constant)


def as_constacyclic_code(code: Any) -> Any:
    """Return the linear code as a ``ConstacyclicCode`` if it is constacyclic, and unchanged otherwise."""
    from ..codes.constacyclic import ConstacyclicCode  # it inherits from this subpackage

    if is_constacyclic_code(code):
        return code
    try:
        return ConstacyclicCode.from_code(code)
    except ValueError:
        return code


def is_family(thing: Any) -> bool:
    """Tell whether this is a family of constacyclic codes."""
    return hasattr(thing, "shift_constant") and hasattr(thing, "codes")


def is_constacyclic_code(thing: Any) -> bool:
    """Tell whether this is a code that knows its shift constant and its family."""
    return hasattr(thing, "shift_constant") and hasattr(thing, "family")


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
