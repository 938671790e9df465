"""Small families and brute force for the tests of the algebra."""

from itertools import combinations
from random import Random

# isort: split
from sage.coding.linear_code import LinearCode
from sage.matrix.constructor import matrix
from sage.modules.free_module_element import vector
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.polynomial.polynomial_ring import polygen

from sage_constacyclic.codes.family import ConstacyclicCodes

__all__ = ["GF", "LinearCode", "matrix", "polygen", "vector"]


def field_with_modulus(order, coefficients):
    return GF(order, "y", modulus=coefficients)


def families(simple=False):
    """Families over many kinds of field, with repeated roots unless ``simple``."""
    parameters = [
        (GF(2), 1, 1),
        (GF(2), 15, 1),
        (GF(3), 10, -1),
        (GF(4), 5, 1),
        (GF(4, "w"), 9, "w"),
        (GF(4, "w"), 15, "w^2"),
        (GF(5), 6, 2),
        (GF(7), 1, 3),
        (GF(7), 8, 3),
        (GF(8, "w"), 9, "w"),
        (field_with_modulus(9, [1, 0, 1]), 10, "y"),
        (field_with_modulus(16, [1, 1, 1, 1, 1]), 5, "y+1"),
        (GF(257), 8, -1),
        (GF(729, "w"), 7, "w"),
        (GF(2**20, "w"), 5, 1),
    ]
    repeated = [(GF(2), 12, 1), (GF(3), 12, -1), (GF(4, "w"), 10, "w"), (GF(5), 5, 3), (GF(9, "w"), 6, "w^2")]
    return [ConstacyclicCodes(*row) for row in parameters + ([] if simple else repeated)]


def sample_codes(family, size=4):
    """The zero code, the full space and a seeded choice of others."""
    codes = list(family)
    inner = codes[1:-1]
    return [codes[0], *Random(int(family.length())).sample(inner, min(size, len(inner))), codes[-1]]


def plain(code):
    return LinearCode(code.generator_matrix())


def shifted(word, constant):
    return vector(word.base_ring(), [constant * word[-1], *word[:-1]])


def brute_force_distance(code):
    """By listing the words or the dependent sets of check columns, whichever is shorter."""
    length, rows = code.length(), code.generator_matrix()
    if code.dimension() == 0:
        return length + 1
    if code.cardinality() <= 8 * 2**length:
        return min(word.hamming_weight() for word in LinearCode(rows) if word)
    checks = rows.right_kernel_matrix()
    for weight in range(1, length + 1):
        if any(checks.matrix_from_columns(c).rank() < weight for c in combinations(range(length), weight)):
            return weight
    raise AssertionError("a nonzero code has a nonzero word")
