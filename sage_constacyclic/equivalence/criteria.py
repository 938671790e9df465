r"""
Equivalence of families: the paper's sufficient criteria, and the decision

The criteria of Dastbasteh, Padashnick, Crespo, Grassl and Sharafi are stated here without a generator `\xi`
of the multiplicative group: "`i_1 = i_2 s`" says that the order of one constant divides the order of the
other, and "`\gcd(n, q - 1)` divides `i`" says that `\xi^i` is an `n`-th power. Each holds for the constants
in either order.

Two families are equivalent if their constants have the same order modulo `n`-th powers. If not, the least
degree of a factor of `x^n - a`, which is the least dimension of a nonzero code, tells them apart.
"""

from collections.abc import Callable
from itertools import count
from math import gcd
from typing import Any

from sage.arith.misc import divisors

from .isometry import Isometry, substitution
from .kinds import Family
from .shift_constants import nth_roots, order_modulo_powers, power_residue
from .verdict import UndecidedError, Verdict, different_spaces, separated_by

Criterion = Callable[[int, Any, Any], bool]


def same_order(n: int, a: Any, b: Any) -> bool:
    """Theorem 2.4."""
    return bool(a.multiplicative_order() == b.multiplicative_order())


def coprime_order(n: int, a: Any, b: Any) -> bool:
    """Theorem 2.5."""
    return (a == 1 or b == 1) and gcd(n, (a * b).multiplicative_order()) == 1


def main_theorem(n: int, a: Any, b: Any) -> bool:
    """Theorem 3.1."""
    return _one_order_divides_the_other(a, b) and power_residue(a / b, n) == 1


def dividing_order(n: int, a: Any, b: Any) -> bool:
    """Corollary 3.2."""
    return _one_order_divides_the_other(a, b) and gcd(n, a.parent().order() - 1) == 1


def nth_power(n: int, a: Any, b: Any) -> bool:
    """Corollary 3.6."""
    return (a == 1 or b == 1) and power_residue(a * b, n) == 1


def same_gcd(n: int, a: Any, b: Any) -> bool:
    """The criterion of Chen, Fan, Lin and Liu, which is the closure of the others."""
    return order_modulo_powers(a, n) == order_modulo_powers(b, n)


_STATEMENTS: dict[Criterion, str] = {
    same_order: "Theorem 2.4: the shift constants have the same order",
    coprime_order: "Theorem 2.5: one shift constant is 1, and the order of the other is coprime to n",
    main_theorem: "Theorem 3.1: one constant is a power of the other, and their quotient is an n-th power",
    dividing_order: "Corollary 3.2: one order divides the other, and gcd(n, q - 1) = 1",
    nth_power: "Corollary 3.6: one shift constant is 1, and the other is an n-th power",
    same_gcd: "the gcd criterion: gcd(log a, n, q - 1) = gcd(log b, n, q - 1)",
}


def _one_order_divides_the_other(a: Any, b: Any) -> bool:
    smaller, larger = sorted([a.multiplicative_order(), b.multiplicative_order()])
    return bool(larger % smaller == 0)


def _different_spaces(family: Any, other: Any) -> Verdict | None:
    if not isinstance(other, Family):
        raise TypeError(f"a family of constacyclic codes is compared with another family, not with {other!r}")
    return different_spaces(family.base_field(), family.length(), other.base_field(), other.length())


def criterion_applies(criterion: Criterion, family: Any, other: Any) -> bool:
    """Tell whether the criterion proves the two families equivalent."""
    if _different_spaces(family, other) is not None:
        return False
    return bool(criterion(int(family.length()), family.shift_constant(), other.shift_constant()))


def least_dimension(n: int, a: Any) -> int:
    """
    Return the least dimension of a nonzero code: the degree of the first field where `a` is an `n`-th power.
    """
    q, order = int(a.parent().order()), int(a.multiplicative_order())
    for degree in divisors(n):
        units = (pow(q, int(degree), n * order) - 1) % (n * order)  # of that field, modulo n * order
        if units // gcd(n, units) % order == 0:
            return int(degree)
    raise ArithmeticError(f"x^{n} - ({a}) has no factor whose degree divides {n}")


def families_are_equivalent(family: Any, other: Any) -> bool:
    """Decide without building the map or the explanation."""
    if _different_spaces(family, other) is not None:
        return False
    n, a, b = int(family.length()), family.shift_constant(), other.shift_constant()
    if same_gcd(n, a, b):
        return True
    if least_dimension(n, a) == least_dimension(n, b):
        raise UndecidedError(f"no map and no separating invariant is known for {family} and {other}")
    return False


def compare_families(family: Any, other: Any) -> Verdict:
    """Decide, with the map and every criterion that applies, or with the separating invariants."""
    if (verdict := _different_spaces(family, other)) is not None:
        return verdict
    n, a, b = int(family.length()), family.shift_constant(), other.shift_constant()
    if families_are_equivalent(family, other):
        reasons = tuple(statement for criterion, statement in _STATEMENTS.items() if criterion(n, a, b))
        return Verdict(reasons, _family_isometry(family, other))
    invariants = [
        ("number of codes", family.cardinality(), other.cardinality()),
        ("least dimension of a nonzero code", least_dimension(n, a), least_dimension(n, b)),
    ]
    return Verdict(tuple(separated_by(*row).reasons[0] for row in invariants if row[1] != row[2]))


def _family_isometry(family: Any, other: Any) -> Isometry:
    """Return the substitution with the least exponent: the paper's map wherever its main theorem applies."""
    n, a, b = int(family.length()), family.shift_constant(), other.shift_constant()
    exponent = next(e for e in count(1) if gcd(e, n) == 1 and power_residue(a / b**e, n) == 1)
    return substitution(family, other, nth_roots(a / b**exponent, n)[0], exponent)
