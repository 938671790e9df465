"""The maker of short codes."""

import pytest
from constructions_support import F4, GF, ODD_NINE, brute_distance

from sage_constacyclic import auxiliary_code
from sage_constacyclic.weights.distance import minimum_distance
from sage_constacyclic.weights.state import distance_state


@pytest.mark.parametrize(
    "field, dimensions", [(GF(2), 6), (GF(3), 4), (F4, 4), (GF(7), 3), (GF(8), 3), (ODD_NINE, 2)]
)
def test_claimed_distances_hold(field, dimensions):
    for dimension in range(1, dimensions + 1):
        for distance in range(1, 10):
            code = auxiliary_code(field, dimension, distance)
            assert code.dimension() == dimension
            assert brute_distance(code) >= distance_state(code).lower >= distance


@pytest.mark.parametrize(
    "order, length, dimension, distance",
    [
        (5, 4, 4, 1),
        (5, 6, 1, 6),
        (3, 9, 8, 2),
        (7, 8, 4, 5),
        (4, 6, 3, 4),
        (8, 10, 7, 4),
        (2, 15, 11, 3),
        (3, 12, 9, 3),
        (2, 16, 11, 4),
        (3, 13, 3, 9),
        (3, 10, 2, 7),
        (2, 15, 5, 7),
        (3, 10, 6, 4),
        (3, 11, 5, 6),
        (4, 12, 6, 6),
        (4, 15, 11, 4),
        (2, 24, 12, 8),
        (257, 12, 9, 4),
    ],
)
def test_optimal_codes_are_found(order, length, dimension, distance):
    code = auxiliary_code(GF(order), dimension, distance)
    assert (code.length(), code.dimension()) == (length, dimension)
    assert minimum_distance(code.generator_matrix()) == distance


def test_by_length():
    codes = [auxiliary_code(GF(2), 3, length=length) for length in range(3, 15)]
    assert [code.length() for code in codes] == list(range(3, 15))
    assert [brute_distance(code) for code in codes] == [1, 2, 2, 3, 4, 4, 4, 5, 6, 6, 7, 8]


def test_bad_requests():
    for arguments, options, message in [
        ((0, 1), {}, "dimension must be at least 1"),
        ((2, 0), {}, "distance must be at least 1"),
        ((3,), {"length": 2}, "length must be at least 3"),
        ((3,), {}, "either the distance or the length"),
    ]:
        with pytest.raises(ValueError, match=message):
            auxiliary_code(F4, *arguments, **options)
    with pytest.raises(TypeError, match="finite field"):
        auxiliary_code(4, 2, 2)
