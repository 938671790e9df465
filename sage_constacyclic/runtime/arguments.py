"""Checks of the arguments of public calls."""

import operator
from collections.abc import Callable
from functools import wraps
from typing import Any


def checked_integer(value: Any, role: str, least: int | None = None, greatest: int | None = None) -> int:
    r"""
    Return ``value`` as a Python integer in the given range; ``role`` names it in the error.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.arguments import checked_integer
        sage: checked_integer(QQ(7), "the length", 1)
        7
        sage: checked_integer(QQ(7)/2, "the length")
        Traceback (most recent call last):
        ...
        TypeError: the length must be an integer, not 7/2
    """
    try:
        number = operator.index(None if isinstance(value, bool) else value)  # type: ignore[arg-type]
    except TypeError:
        raise TypeError(f"{role} must be an integer, not {value!r}") from None
    if (least is not None and number < least) or (greatest is not None and number > greatest):
        allowed = f"at least {least}" if greatest is None else f"between {least} and {greatest}"
        raise ValueError(f"{role} must be {allowed}, not {number}")
    return number


def checked_seconds(value: Any) -> float:
    r"""
    Return a time limit as a float.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.arguments import checked_seconds
        sage: checked_seconds(1/2), checked_seconds(oo)
        (0.5, inf)
    """
    try:
        seconds = float(value)
    except (TypeError, ValueError):
        raise TypeError(f"time_limit must be a number of seconds, not {value!r}") from None
    if not seconds >= 0:
        raise ValueError(f"time_limit must be a number of seconds that is not negative, not {value}")
    return seconds


def also_spelt(**spellings: str) -> Callable[[Callable[..., Any]], Any]:
    r"""
    Return a decorator that lets a function take each keyword for the argument that it is mapped to.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.arguments import also_spelt
        sage: also_spelt(base_field="field")(lambda field: field)(base_field=4)
        4
    """

    def decorate(function: Callable[..., Any]) -> Any:
        @wraps(function)
        def respelt(*arguments: Any, **keywords: Any) -> Any:
            for other in spellings.keys() & keywords.keys():
                if spellings[other] in keywords:
                    raise TypeError(f"{other} is another name for {spellings[other]}: give only one")
                keywords[spellings[other]] = keywords.pop(other)
            return function(*arguments, **keywords)

        return respelt

    return decorate


takes_base_field = also_spelt(base_field="field")
