r"""
The equivalence graph of a field

Its vertices are the orders of the shift constants, since constants of one order always give equivalent
families. For two orders with `i = (q - 1)/s` and `j = (q - 1)/t`, the families are equivalent exactly when
`\gcd(i, n) = \gcd(j, n)`: for every prime that divides `i` and `j` unequally often, `n` holds it no more
often than either. That is a condition on one gcd of `n`, and it labels the edge.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations
from math import gcd, lcm
from typing import Any

from sage.arith.misc import divisors, prime_divisors, valuation

from ..algebra.fields import checked_field
from ..runtime.arguments import checked_integer, takes_base_field
from .shift_constants import element_of_order


@dataclass(frozen=True, order=True, repr=False)
class GcdCondition:
    """The condition that ``gcd(n, modulus)`` divides ``bound``. Calling it on a length tests it."""

    modulus: int
    bound: int

    @staticmethod
    def between(i: int, j: int) -> GcdCondition:
        """Return the condition on `n` for ``gcd(i, n) == gcd(j, n)``."""
        modulus = bound = 1
        for prime in prime_divisors(lcm(i, j) // gcd(i, j)):
            common = int(prime ** valuation(gcd(i, j), prime))
            modulus, bound = modulus * common * int(prime), bound * common
        return GcdCondition(modulus, bound)

    def __call__(self, length: int) -> bool:
        return self.bound % gcd(checked_integer(length, "the length", 1), self.modulus) == 0

    def __repr__(self) -> str:
        return f"gcd(n,{self.modulus})" + self._right_side(" = 1", " in {%s}", " | %s")

    def _latex_(self) -> str:
        return rf"\gcd(n,{self.modulus})" + self._right_side("=1", r"\in\{%s\}", r"\ |\ %s")

    def _right_side(self, one: str, listed: str, dividing: str) -> str:
        values = divisors(self.bound)
        if len(values) > 3:
            return dividing % self.bound
        return one if self.bound == 1 else listed % ",".join(map(str, values))


@takes_base_field
def equivalence_graph(field: Any, length: int | None = None) -> Any:
    r"""
    Return the graph that tells at which lengths two shift constants give equivalent families.

    INPUT:

    - ``field`` -- a finite field
    - ``length`` -- (default: ``None``) if given, keep only the edges that hold at this length

    OUTPUT: a Sage graph. It has one vertex for each multiplicative order, namely a field element of that
    order. An edge's label is the necessary and sufficient condition on `n`; it prints as a condition on a
    gcd, and calling it on a length tests it. ``plot()`` and ``show()`` draw the graph with all the constants
    and conditions.

    EXAMPLES::

        sage: from sage_constacyclic import equivalence_graph
        sage: G = equivalence_graph(GF(5))
        sage: G.edges(sort=True)
        [(1, 2, gcd(n,2) = 1), (1, 4, gcd(n,4) in {1,2}), (2, 4, gcd(n,2) = 1)]
        sage: G.edge_label(1, 4)(6)
        True
        sage: equivalence_graph(GF(5), 6).edges(sort=True, labels=False)
        [(1, 4)]
    """
    from .drawing import EquivalenceGraph  # loads Sage's graphs

    units = int(checked_field(field).order()) - 1
    vertex_of = {int(order): element_of_order(field, int(order)) for order in divisors(units)}
    name = f"Equivalence graph of GF({units + 1})"
    if length is not None:
        name += f" at length {checked_integer(length, 'the length', 1)}"
    graph = EquivalenceGraph(name=name)
    graph.add_vertices(vertex_of.values())
    graph.set_vertices(
        {a: a for a in vertex_of.values()}
    )  # Sage turns the vertices of a prime field into integers
    for s, t in combinations(vertex_of, 2):
        condition = GcdCondition.between(units // s, units // t)
        if length is None or condition(length):
            graph.add_edge(vertex_of[s], vertex_of[t], condition)
    return graph
