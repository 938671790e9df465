"""Oracles for the equivalence tests, written from the definitions."""

from itertools import permutations, product
from math import gcd

# isort: split
from sage.coding.linear_code import LinearCode
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic.codes.family import ConstacyclicCodes

FIELD_SIZES = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16]


def field(q):
    return GF(q, "w")


def family(q, n, a=1):
    return ConstacyclicCodes(field(q), n, a)


def families(q, n):
    return [family(q, n, a) for a in field(q) if a]


def all_codes(q, n):
    return [code for each in families(q, n) for code in each]


def random_code(codes, rng):
    generator = 1
    for factor, multiplicity in codes.factors():
        generator *= factor ** rng.randint(0, int(multiplicity))
    return codes.code(generator_polynomial=generator)


def carries(isometry, code, other):
    """Whether the map's matrix is monomial and takes a generator matrix of one code to one of the other."""
    monomial = isometry.matrix()
    rows, columns = zip(*monomial.nonzero_positions(), strict=True)
    if not sorted(rows) == sorted(columns) == list(range(code.length())):
        return False
    return (code.generator_matrix() * monomial).echelon_form() == other.generator_matrix().echelon_form()


def scrambled(code, rng):
    """A plain linear code that is a random monomial image of this one."""
    n, scalars = int(code.length()), [scalar for scalar in code.base_field() if scalar]
    entries = {position: rng.choice(scalars) for position in enumerate(rng.sample(range(n), n))}
    return LinearCode(code.generator_matrix() * matrix(code.base_field(), n, n, entries, sparse=False))


def index_set(code):
    n, t = int(code.length()), int(code.shift_constant().multiplicative_order())
    return frozenset((int(s) - 1) // t % n for s in code.defining_set())


def affine_images(code):
    n, indices = int(code.length()), index_set(code)
    units = [e for e in range(1, n + 1) if gcd(e, n) == 1]
    return {tuple(sorted((e * j + b) % n for j in indices)) for e in units for b in range(n)}


def with_index_set(codes, indices):
    """The family's code with these indices, or None."""
    t = codes.shift_constant().multiplicative_order()
    code = codes.code(defining_set=[1 + j * t for j in indices])
    return code if len(code.defining_set()) == len(indices) else None


def monomial_maps(code, other, places=None):
    """All pairs (permutation, scalars) that carry one code into the other, by trying every one."""
    n, scalars = int(code.length()), [scalar for scalar in code.base_field() if scalar]
    rows, checks = code.generator_matrix().rows(), other.parity_check_matrix().rows()
    for permutation in places or permutations(range(n)):
        equations = [[row[i] * check[permutation[i]] for i in range(n)] for row in rows for check in checks]
        for diagonal in product(scalars, repeat=n):
            if not any(sum(x * y for x, y in zip(terms, diagonal, strict=True)) for terms in equations):
                yield permutation, diagonal


# Inequivalent codes with equal weight distributions: q, n, a, two defining sets, and what tells them apart.
SAME_WEIGHTS = [
    (4, 15, 1, [1, 2], [1, 6], "Palfy"),
    (11, 10, 1, [1, 2, 3, 5], [1, 2, 4, 5], "Schur square"),
    (9, 10, 1, [2, 4, 5], [2, 3, 5], "Schur square"),
    (3, 20, 2, [1, 5, 7], [1, 5, 11], "pairs of places"),
    (11, 10, 1, [0, 1, 2, 3, 6], [0, 1, 2, 4, 5], "canonical form"),
]


def same_weights_pair(case):
    q, n, a, *defining_sets, _ = case
    return [family(q, n, a).code(defining_set=zeros) for zeros in defining_sets]
