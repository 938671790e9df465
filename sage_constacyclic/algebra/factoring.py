r"""
The factors of `x^n - a` whose roots have the full order `tn`

They all have the degree `z` of the splitting field, so only the last stage of the Cantor--Zassenhaus method
is needed: split by a random polynomial that takes values in `GF(p)` at the roots. Traces are such
polynomials, and cost no multiplication here, because the Frobenius map permutes the monomials modulo
`x^n - a`. General factoring, which cannot know this, takes minutes at degrees where this takes seconds.
"""

from random import Random
from typing import Any

from sage.arith.misc import prime_divisors

from .compat import int_to_element, power_mod


def primitive_factors(modulus: Any, order: int, degree: int) -> list[Any]:
    r"""
    Return the monic irreducible factors of ``modulus`` `= x^n - a` whose roots have the order `tn`.

    INPUT: ``order`` is `tn`, and ``degree`` is the multiplicative order of `q` modulo it

    EXAMPLES::

        sage: from sage_constacyclic.algebra.factoring import primitive_factors
        sage: sorted(primitive_factors(polygen(GF(2))^15 - 1, 15, 4))
        [x^4 + x + 1, x^4 + x^3 + 1]
    """
    x, length, constant = modulus.parent().gen(), int(modulus.degree()), -modulus[0]
    product = modulus
    for prime in prime_divisors(length):
        turns, position = divmod(order // int(prime), length)
        product //= product.gcd(constant**turns * x**position - 1)
    pieces, random = [product.monic()], Random(0)
    while any(piece.degree() > degree for piece in pieces):
        trace = _random_trace(modulus, degree, random)
        pieces = [part for piece in pieces for part in _split(piece, trace, degree)]
    return pieces


def _split(piece: Any, trace: Any, degree: int) -> list[Any]:
    """Part the roots at which ``trace`` is a nonzero square in `GF(p)` from the others."""
    if piece.degree() == degree:
        return [piece]
    characteristic = piece.base_ring().characteristic()
    part = piece.gcd(power_mod(trace, characteristic // 2, piece) - 1).monic()
    return [part, piece // part] if 0 < part.degree() < piece.degree() else [piece]


def _random_trace(modulus: Any, degree: int, random: Random) -> Any:
    """The trace of a random polynomial, from the splitting field down to `GF(p)`."""
    field, length, constant = modulus.base_ring(), int(modulus.degree()), -modulus[0]
    characteristic = int(field.characteristic())
    coefficients, seen = [field.zero()] * length, [False] * length
    for start in range(length):
        if seen[start]:
            continue
        position, coefficient = start, int_to_element(field, random.randrange(field.order()))
        for _ in range(degree * field.degree()):
            coefficients[position] += coefficient
            seen[position] = True
            turns, position = divmod(position * characteristic, length)
            coefficient = coefficient**characteristic * constant**turns
    return modulus.parent()(coefficients)
