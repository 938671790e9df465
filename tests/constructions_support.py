"""Random codes, and brute force that shares nothing with the package's searches."""

import json
from functools import cache

import numpy as np

from sage_constacyclic import rebuild
from sage_constacyclic.algebra.compat import element_to_int, int_to_element

# isort: split
from sage.coding.linear_code import LinearCode
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic.codes.family import ConstacyclicCodes

F4 = GF(4, "w")
W = F4.gen()
ODD_NINE = GF(9, "y", modulus=[1, 0, 1])


@cache
def _tables(field):
    elements = [int_to_element(field, i) for i in range(field.order())]
    sums = np.array([[element_to_int(x + y) for x in elements] for y in elements], dtype=np.uint8)
    return elements, sums


def span(rows):
    """All combinations of the rows of a matrix, as an array whose first row is zero."""
    elements, sums = _tables(rows.base_ring())
    words = np.zeros((1, rows.ncols()), dtype=np.uint8)
    for row in rows:
        words = np.vstack([sums[words, [element_to_int(c * x) for x in row]] for c in elements])
    return words


def brute_distance(code):
    weights = np.count_nonzero(span(code.generator_matrix()), axis=1)
    return int(weights[weights > 0].min(initial=code.length() + 1))


def brute_quantum(code):
    """The distance and the purity, from the stabilizer matrix alone."""
    stabilizer, n = code.stabilizer_matrix(), code.length()
    field = stabilizer.base_ring()
    swapped = matrix(field, [list(row[n:]) + list(-row[:n]) for row in stabilizer] + [[0] * (2 * n)])
    assert (stabilizer * swapped.transpose()).is_zero()
    assert stabilizer.rank() == n - code.dimension()

    def weight_counts(rows):
        words = span(rows)
        return np.bincount(np.count_nonzero(words[:, :n] | words[:, n:], axis=1), minlength=n + 1)

    inner, outer = weight_counts(stabilizer), weight_counts(swapped.right_kernel().basis_matrix())
    counts = outer - inner if code.dimension() else inner
    distance = int(np.flatnonzero(counts[1:])[0]) + 1
    return distance, not inner[1:distance].any()


def random_matrix(rng, field, rows, columns):
    """A random matrix of full row rank."""
    while True:
        entries = [int_to_element(field, rng.randrange(field.order())) for _ in range(rows * columns)]
        result = matrix(field, rows, columns, entries)
        if not rows or result.rank() == rows:
            return result


def random_code(rng, field, length, dimension):
    return LinearCode(random_matrix(rng, field, dimension, length))


def random_subcode(rng, code, dimension):
    """The generator matrix of a random subcode, which may be zero."""
    return random_matrix(rng, code.base_ring(), dimension, code.dimension()) * code.generator_matrix()


def small_constacyclic_codes(field, length, constant=1, most_words=20_000):
    codes = ConstacyclicCodes(field, length, constant).codes()
    return [code for code in codes if field.order() ** code.dimension() <= most_words]


def random_stabilizer(rng, field, length, dimension):
    """A random stabilizer matrix, which favours light elements so that impure codes occur."""
    rows = []
    while len(rows) < length - dimension:
        swapped = [list(row[length:]) + list(-row[:length]) for row in rows] + [[0] * (2 * length)]
        kernel = matrix(field, swapped).right_kernel().basis_matrix()
        candidates = [
            (random_matrix(rng, field, 1, kernel.nrows()) * kernel)[0] for _ in range(rng.choice([1, 1, 9]))
        ]
        row = min(candidates, key=lambda row: row.hamming_weight())
        if matrix(field, [*rows, row]).rank() > len(rows):
            rows.append(row)
    return matrix(field, len(rows), 2 * length, [x for row in rows for x in row])


def through_json(code):
    return rebuild(json.loads(json.dumps(code.recipe())))
