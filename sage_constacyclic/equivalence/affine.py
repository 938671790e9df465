r"""
Affine equivalence of single codes, with the map

If the generator polynomial is `g(x) = f(x^r)` with `r` as large a divisor of `n` as possible, the code is the
direct sum of `r` interleaved copies of the indecomposable code of length `n/r` that `f` generates. The zeros
of two codes differ by an affine map exactly when they have the same `r` and a substitution `y \to c y^e`,
with `c` in the base field, carries one summand onto the other. So the test and the map need no root of unity,
and hold at repeated-root lengths too.
"""

from collections.abc import Iterable, Iterator
from itertools import count
from math import gcd
from typing import Any

from .index_sets import multipliers
from .isometry import Isometry, substitution
from .shift_constants import nth_roots


def number_of_summands(code: Any) -> int:
    """Return the number of indecomposable direct summands; a zero coordinate counts as one."""
    return gcd(int(code.length()), *code.generator_polynomial().exponents())


def summand_generator(code: Any) -> Any:
    """Return the generator polynomial of the indecomposable summand."""
    generator = code.generator_polynomial()
    return generator.parent()(generator.list()[:: number_of_summands(code)])


def _substitutions(code: Any, other: Any, exponents: Iterable[int]) -> Iterator[tuple[Any, int]]:
    """
    Yield `(c, e)` for each exponent that has a `c` for which `c y^e` carries one summand into the other.
    """
    length = int(code.length()) // number_of_summands(code)
    a, b = code.shift_constant(), other.shift_constant()
    terms = summand_generator(code).dict()
    target = summand_generator(other)
    ring, zeros = target.parent(), [code.base_field().zero()] * length
    roots: dict[Any, list[Any]] = {}
    for exponent in exponents:
        quotient = a / b**exponent
        if quotient not in roots:
            roots[quotient] = nth_roots(quotient, length)
        if not roots[quotient]:
            continue
        moved = [
            (i, exponent * i % length, term * b ** (exponent * i // length)) for i, term in terms.items()
        ]
        for scale in roots[quotient]:
            image = zeros.copy()
            for i, place, term in moved:
                image[place] += term * scale**i
            if not ring(image) % target:
                yield scale, exponent
                break


def _lifted(code: Any, other: Any, scale: Any, exponent: int) -> Isometry:
    """Extend a substitution between the summands to the whole codes."""
    n, summands = int(code.length()), number_of_summands(code)
    turns = next(k for k in count() if gcd(exponent + k * (n // summands), n) == 1)
    scale /= other.shift_constant() ** turns
    return substitution(code, other, scale, exponent + turns * (n // summands), summands)


def affine_isometry(code: Any, other: Any) -> Isometry | None:
    """Return an affine map between two constacyclic codes in the same space, or ``None`` if there is none."""
    summands = number_of_summands(code)
    if (code.dimension(), summands) != (other.dimension(), number_of_summands(other)):
        return None
    exponents = multipliers(int(code.base_field().order()), int(code.length()) // summands)
    for scale, exponent in _substitutions(code, other, exponents):
        return _lifted(code, other, scale, exponent)
    return None


def _fixing_multipliers(code: Any) -> tuple[list[tuple[Any, int]], int]:
    """Return generators `(c, e)` and the order of the group of units `e` that belong to an automorphism."""
    n = int(code.length())
    group, generators = {1 % n}, []
    unknown = (e for e in range(2, n) if gcd(e, n) == 1 and e not in group)
    for scale, exponent in _substitutions(code, code, unknown):
        generators.append((scale, exponent))
        coset = group
        while not (coset := {unit * exponent % n for unit in coset}) <= group:
            group = group | coset
    return generators, len(group)


def automorphism_generators(code: Any) -> list[Isometry]:
    """Return generators of the group of monomial automorphisms whose permutation is affine."""
    field, n, summands = code.base_field(), int(code.length()), number_of_summands(code)
    generators = [Isometry(code, code, [*range(1, n), 0], [1] * (n - 1) + [code.shift_constant()])]
    if field.order() > 2:
        scalars = [1 if i % summands else field.multiplicative_generator() for i in range(n)]
        generators.append(Isometry(code, code, range(n), scalars))
    return generators + [_lifted(code, code, *pair) for pair in _fixing_multipliers(code)[0]]


def automorphism_group_order(code: Any) -> Any:
    """Return the order of that group: the diagonal automorphisms are one scalar for each summand."""
    diagonal = (code.base_field().order() - 1) ** number_of_summands(code)
    return diagonal * code.length() * _fixing_multipliers(code)[1]
