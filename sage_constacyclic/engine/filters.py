r"""
The filter of a join, and the setting that the planner works in

A pair with equal keys is first compared on hashes of the coordinates that follow the window. The ballot
condition holds there too, so a low-weight word leaves few of them nonzero, and nearly all other pairs are
dropped.
"""

from functools import cache
from itertools import accumulate
from math import comb
from typing import Any, NamedTuple

from .costs import COSTS


class Shape(NamedTuple):
    """All that a plan needs to know of a code."""

    q: int
    p: int
    degree: int
    length: int
    dimension: int
    additive: bool = False

    @property
    def scalars(self) -> int:
        """The number of multiples that a word stands for."""
        return 1 if self.additive else self.q - 1


def filter_capacity(shape: Shape) -> int:
    r"""
    Return the number of coordinates that a filter holds.

    EXAMPLES::

        sage: from sage_constacyclic.engine.filters import Shape, filter_capacity
        sage: filter_capacity(Shape(4, 2, 2, 109, 73))
        16
    """
    return 32 if shape.q == 2 else 16


@cache
def passing_chances(q: int, p: int, places: int) -> list[float]:
    r"""
    Return, for each limit up to ``places``, the chance that random filters differ in no more coordinates.

    EXAMPLES::

        sage: from sage_constacyclic.engine.filters import passing_chances
        sage: passing_chances(int(2), int(2), int(2))
        [0.25, 0.75, 1.0]
    """
    values = min(q, 4) if p == 2 else p  # a hash is two bits of these
    agree = sum(len(range(residue, values, 4)) ** 2 for residue in range(4)) / values**2
    return list(
        accumulate(comb(places, j) * (1 - agree) ** j * agree ** (places - j) for j in range(places + 1))
    )


def planner_setting(
    shape: Shape, memory: float, key_length: int = 0, filter_places: int = 0, filter_total: int = 0
) -> dict[str, Any]:
    r"""
    Return the input of the compiled planner. Most of ``memory`` goes to shared tables, the rest to threads.

    EXAMPLES::

        sage: from sage_constacyclic.engine.filters import Shape, planner_setting
        sage: planner_setting(Shape(4, 2, 2, 109, 73), 2^31, 14)["window"]
        87
    """
    chances = passing_chances(shape.q, shape.p, filter_places)
    return {
        "q": shape.q,
        "p": shape.p,
        "degree": shape.degree,
        "scalars": shape.scalars,
        "window": shape.dimension + key_length,
        "key_length": key_length,
        "redundancy": shape.length - shape.dimension,
        "filter_places": filter_places,
        "passing": [chances[min(limit, filter_places)] for limit in range(filter_total, -1, -1)],
        "memory": 0.75 * memory,
        "thread_memory": memory / 8,
        "costs": COSTS,
    }
