r"""
Invariants of monomial equivalence that cost no search

The dimension of the hull is an invariant only where every scalar has norm 1: the Euclidean hull over GF(2)
and GF(3), and the Hermitian hull over GF(4). The dimensions of the Schur powers are invariants over every
field. For a constacyclic code with simple roots they are the sizes of the sumsets of its nonzeros.
"""

from collections.abc import Iterator
from typing import Any

from sage.arith.misc import euler_phi, gcd

Invariant = tuple[str, Any]  # a name and a hashable value


def affine_criterion_is_complete(length: int) -> bool:
    r"""
    Tell whether equivalent indecomposable constacyclic codes of this length are always affinely equivalent.

    An equivalence puts two `n`-cycles into the permutation part of one code's automorphism group. At these
    lengths, by Pálfy's theorem, the groups that they generate are conjugate there, so some equivalence
    normalises the shift.
    """
    return length == 4 or gcd(length, euler_phi(length)) == 1


def hull_dimension(code: Any) -> Iterator[Invariant]:
    """Yield the dimension of the hull, over the fields where it is an invariant."""
    q, generator = code.base_field().order(), code.generator_matrix()
    if q <= 3:
        yield "dimension of the hull", code.dimension() - (generator * generator.T).rank()
    elif q == 4:
        conjugate = generator.apply_map(lambda entry: entry * entry)
        yield "dimension of the Hermitian hull", code.dimension() - (generator * conjugate.T).rank()


def schur_dimensions(profile: str) -> Iterator[Invariant]:
    """Yield the dimensions of the Schur squares and cubes of a code with simple roots, and of its dual."""
    n = len(profile)
    for owner, mark in (("", "\0"), (" of the dual", "\1")):
        nonzeros = [j for j in range(n) if profile[j] == mark]
        sums = sum(1 << j for j in nonzeros)
        for power in ("square", "cube"):
            shifted = 0
            for j in nonzeros:
                shifted |= sums << j
            sums = (shifted | shifted >> n) & ((1 << n) - 1)
            yield f"dimension of the Schur {power}{owner}", sums.bit_count()
