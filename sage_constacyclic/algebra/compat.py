r"""
What differs between the Sages, and the thread that they all need

Importing this module starts Sage, so it comes before any other import from ``sage``.
"""

import inspect
import threading
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from importlib.util import find_spec
from typing import Any

_SAGE_THREAD = threading.main_thread().ident

# A monolithic Sage can only be started whole; passagemath starts with the distribution that we need.
import_module("sage.all__sagemath_modules" if find_spec("sage.all__sagemath_modules") else "sage.all")


def element_to_int(element: Any) -> int:
    r"""
    Return the integer whose base-`p` digits are the coordinates of ``element`` in the polynomial basis.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.compat import element_to_int
        sage: w = GF(4, 'w').gen()
        sage: element_to_int(w), element_to_int(w^2), element_to_int(GF(7)(-1))
        (2, 3, 6)
    """
    field = element.parent()
    if field.degree() == 1:
        return int(element)
    if hasattr(element, "to_integer"):
        return int(element.to_integer())
    if hasattr(element, "integer_representation"):
        return int(element.integer_representation())
    return int(element.polynomial().change_ring(field.characteristic().parent())(field.characteristic()))


def int_to_element(field: Any, number: int) -> Any:
    r"""
    Return the element of ``field`` that :func:`element_to_int` maps to ``number``.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.compat import int_to_element
        sage: int_to_element(GF(9, 'y'), 7)
        2*y + 1
        sage: int_to_element(GF(9, 'y'), 9)
        Traceback (most recent call last):
        ...
        ValueError: the elements of GF(9) are numbered 0 to 8, not 9
    """
    number, order = int(number), field.order()
    if not 0 <= number < order:
        raise ValueError(f"the elements of GF({order}) are numbered 0 to {order - 1}, not {number}")
    if field.degree() == 1:
        return field(number)
    if hasattr(field, "from_integer"):
        return field.from_integer(number)
    return field.fetch_int(number)


def power_mod(base: Any, exponent: int, modulus: Any) -> Any:
    r"""
    Return a power of a polynomial modulo another. SageMath 9.5 crashes on a binary base that is not reduced.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.compat import power_mod
        sage: x = polygen(GF(2))
        sage: power_mod(x, 5, x + 1), power_mod(x, 4, x^2 + x + 1)
        (1, x)
    """
    return pow(base % modulus, exponent, modulus)


def field_implemented_by(implementation: str, *arguments: Any, **keywords: Any) -> Any:
    """Return ``GF(...)`` with a chosen implementation, whose keyword has changed."""
    from sage.rings.finite_rings.finite_field_constructor import GF

    is_renamed = "implementation" in inspect.signature(GF.create_key_and_extra_args).parameters
    return GF(*arguments, **keywords, **{"implementation" if is_renamed else "impl": implementation})


def require_sage_thread() -> None:
    """Refuse to go on in a thread in which Sage would crash."""
    if threading.get_ident() != _SAGE_THREAD:
        raise RuntimeError(
            "sage_constacyclic must be called from the main thread, or from a process forked from it: PARI, "
            "which Sage's fields use, crashes in any other. One call uses all cores; for several, use "
            "concurrent.futures.ProcessPoolExecutor, or multiprocessing's start method 'spawn'"
        )


class InSageThread:
    """A base for classes whose public methods need Sage."""

    def __init_subclass__(cls) -> None:
        if cls.__module__.startswith("sage_constacyclic."):
            for name, member in list(vars(cls).items()):
                if inspect.isfunction(member) and not name.startswith("_"):
                    setattr(cls, name, _guarded(member))


def _guarded(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def call(*arguments: Any, **keywords: Any) -> Any:
        require_sage_thread()
        return method(*arguments, **keywords)

    return call
