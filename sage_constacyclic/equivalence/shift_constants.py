r"""
The classes of shift constants

Put `m = \gcd(n, q - 1)`. The substitution `x \to c x^e`, with `e` a unit modulo `n`, carries the
`a`-constacyclic codes of length `n` onto the `b`-constacyclic ones exactly when `c^n b^e = a`. Such `c` and
`e` exist exactly when `a` and `b` have the same order modulo `n`-th powers, that is, when
`\gcd(\log a, m) = \gcd(\log b, m)`. No logarithm is ever computed: that order is the order of `a^{(q-1)/m}`.
"""

from math import gcd
from typing import Any

from sage.arith.misc import divisors

from ..algebra.compat import element_to_int
from ..algebra.fields import checked_field
from ..runtime.arguments import checked_integer, takes_base_field

_LARGEST_LISTED_ORDER = 2**12


def power_residue(a: Any, n: int) -> Any:
    """Return a root of unity that names the coset of `a` modulo `n`-th powers."""
    units = int(a.parent().order()) - 1
    return a ** (units // gcd(n, units))


def order_modulo_powers(a: Any, n: int) -> int:
    """Return the order of `a` modulo `n`-th powers, which names the class of its family."""
    residue = power_residue(a, n)
    return next(int(d) for d in divisors(gcd(n, int(a.parent().order()) - 1)) if residue**d == 1)


def nth_roots(a: Any, n: int) -> list[Any]:
    """Return the `n`-th roots of `a` in its field, in a fixed order that starts with 1 where 1 is one."""
    if power_residue(a, n) != 1:
        return []
    return sorted(a.nth_root(n, all=True), key=element_to_int)


def element_of_order(field: Any, order: int) -> Any:
    """Return a fixed element of this order: the least one, unless there are thousands."""
    if order == 1:
        return field.one()
    root = field.multiplicative_generator() ** ((field.order() - 1) // order)
    if order > _LARGEST_LISTED_ORDER:
        return root
    return min((root**i for i in range(order) if gcd(i, order) == 1), key=element_to_int)


def class_representatives(field: Any, n: int) -> list[Any]:
    """Return a shift constant of least order from each class, by increasing order."""
    units = int(field.order()) - 1
    cofactor = units // gcd(n, units)
    least_orders: dict[int, int] = {}
    for order in map(int, divisors(units)):
        least_orders.setdefault(order // gcd(order, cofactor), order)
    return [element_of_order(field, order) for order in least_orders.values()]


@takes_base_field
def shift_constant_classes(field: Any, length: int) -> dict[Any, list[Any]]:
    r"""
    Sort the shift constants into the classes that give equivalent families.

    INPUT:

    - ``field`` -- a finite field
    - ``length`` -- a positive integer

    OUTPUT: a dictionary from each class's representative, which has the least order in it, to the list of its
    members. There is one class for each divisor of `\gcd(n, q - 1)`, and the class of 1 comes first.

    EXAMPLES::

        sage: from sage_constacyclic import shift_constant_classes
        sage: shift_constant_classes(GF(7), 8)
        {1: [1, 2, 4], 6: [3, 5, 6]}
        sage: list(shift_constant_classes(GF(7), 12))
        [1, 6, 2, 3]
    """
    field, n = checked_field(field), checked_integer(length, "the length", 1)
    representative = {order_modulo_powers(a, n): a for a in class_representatives(field, n)}
    classes: dict[Any, list[Any]] = {a: [] for a in representative.values()}
    for a in sorted(filter(None, field), key=element_to_int):
        classes[representative[order_modulo_powers(a, n)]].append(a)
    return classes
