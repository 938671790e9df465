"""The algebraic bounds against their definitions and against true distances; the named codes."""

from math import gcd

import pytest
from algebra_support import GF, brute_force_distance, families, field_with_modulus, polygen, sample_codes

from sage_constacyclic import ConstacyclicCode, quadratic_residue_code
from sage_constacyclic.codes.family import ConstacyclicCodes
from sage_constacyclic.codes.named import (
    constacyclic_bch_code,
    constacyclic_hamming_code,
    constacyclic_mds_code,
)


def bounds_by_definition(code):
    """The BCH and Hartmann-Tzeng bounds, trying every start, step and move."""
    length, order, zeros = code.length(), code.family().root_order(), set(code.defining_set())
    spacing, bch, hartmann_tzeng = order // length, 1, 1
    for start in zeros:
        for step in (step for step in range(1, length) if gcd(step, length) == 1):
            run = [start]
            while run[-1] in zeros:
                bch = max(bch, len(run) + 1)
                for move in (move for move in range(1, length) if gcd(move, length) <= len(run)):
                    copies = 1
                    while all((s + copies * move * spacing) % order in zeros for s in run):
                        copies += 1
                    hartmann_tzeng = max(hartmann_tzeng, len(run) + copies)
                run.append((run[-1] + step * spacing) % order)
    return bch, hartmann_tzeng


@pytest.mark.parametrize(
    "q, n, a", [(2, 17, 1), (2, 21, 1), (2, 33, 1), (3, 20, -1), (4, 21, "w"), (5, 12, 1)]
)
def test_bounds_are_the_best_that_their_theorems_give(q, n, a):
    for code in sample_codes(ConstacyclicCodes(GF(q, "w"), n, a), 12)[1:]:
        assert (code.bch_bound(), code.hartmann_tzeng_bound()) == bounds_by_definition(code)


@pytest.mark.parametrize("family", families(), ids=str)
def test_bounds_do_not_exceed_the_distance(family):
    for code in sample_codes(family, 4 if family.length() > 12 else 12):
        distance = brute_force_distance(code)
        assert code.bch_bound() <= code.hartmann_tzeng_bound() == code._state.algebraic_bound() <= distance
        if code.dimension() in (0, code.length()):
            assert code.bch_bound() == distance


@pytest.mark.parametrize("q, n, a", [(2, 8, 1), (2, 14, 1), (3, 9, -1), (4, 6, 1), (5, 10, 1)])
def test_the_repeated_root_bound_is_exact_where_the_simple_bounds_are(q, n, a):
    for code in ConstacyclicCodes(GF(q), n, a):
        assert code.bch_bound() == brute_force_distance(code)


def test_a_run_that_wraps():
    code = ConstacyclicCode(GF(3), 14, defining_set=[0, 1, 3])
    assert (code.dimension(), code.bch_bound(), brute_force_distance(code)) == (7, 4, 4)


def test_the_cheap_bound_past_the_limits():
    field = GF(2**89 - 1)
    assert ConstacyclicCode(field, 2, 9, generator_polynomial=[3, 1])._state.algebraic_bound() == 2


def test_long_codes():
    assert constacyclic_bch_code(GF(2), 4095, 21)._state.algebraic_bound() == 21
    code = ConstacyclicCode(GF(2), 2**15, generator_polynomial=(polygen(GF(2)) + 1) ** (2**14 + 1))
    assert code._state.algebraic_bound() == 4


def test_bch_codes():
    assert [constacyclic_bch_code(GF(2), 15, d).dimension() for d in (1, 3, 5, 7, 15, 16)] == [
        15,
        11,
        7,
        5,
        1,
        0,
    ]
    code = constacyclic_bch_code(GF(5), 12, 4, 2, first_exponent=5, step=5)
    assert code == code.family().code(defining_set=[5, 25, 45])
    assert brute_force_distance(code) >= code.bch_bound() >= 4


@pytest.mark.parametrize(
    "field, redundancy",
    [(GF(2), 4), (GF(3), 2), (GF(4), 3), (GF(5), 2), (field_with_modulus(9, [1, 0, 1]), 2)],
)
def test_hamming_codes(field, redundancy):
    code = constacyclic_hamming_code(field, redundancy)
    points = {tuple(column.monic()) for column in code.parity_check_matrix().columns()}
    assert len(points) == code.length() == (field.order() ** redundancy - 1) // (field.order() - 1)
    assert code.dimension() == code.length() - redundancy


@pytest.mark.parametrize("q", [2, 3, 4, 5, 7, 8, 9, 11, 16, 25, 27])
def test_mds_codes(q):
    field = GF(q, "w")
    for length in range(1, q + 3):
        any_dimension = (q * q - 1) % length == 0 and (q % length in (1 % length, length - 1))
        for dimension in range(length + 1):
            if any_dimension or length == field.characteristic() or min(dimension, length - dimension) <= 1:
                code = constacyclic_mds_code(field, length, dimension)
                assert (code.dimension(), code.bch_bound()) == (dimension, length - dimension + 1)
                assert length > 8 or brute_force_distance(code) == length - dimension + 1
            else:
                with pytest.raises(ValueError, match="length must divide"):
                    constacyclic_mds_code(field, length, dimension)


@pytest.mark.parametrize("q, n, a, distance", [(2, 7, 1, 3), (2, 17, 1, 5), (3, 11, -1, 5), (4, 5, "w", 3)])
def test_quadratic_residue_codes(q, n, a, distance):
    code = quadratic_residue_code(GF(q, "w"), n, a)
    assert (code.dimension(), brute_force_distance(code)) == ((n + 1) // 2, distance)


@pytest.mark.parametrize(
    "make, message",
    [
        (lambda: constacyclic_bch_code(GF(2), 15, 17), "between 1 and 16"),
        (lambda: constacyclic_bch_code(GF(2), 15, 3, step=3), "prime to the length"),
        (lambda: constacyclic_bch_code(GF(3), 10, 3, -1, first_exponent=0), "not in Omega_a"),
        (lambda: constacyclic_hamming_code(GF(2), 1), "at least 2"),
        (lambda: constacyclic_hamming_code(GF(2), 10**12), "limit"),
        (lambda: constacyclic_mds_code(GF(7), 8, 9), "between 0 and 8"),
        (lambda: quadratic_residue_code(GF(2), 15), "odd prime"),
        (lambda: quadratic_residue_code(GF(2), 11), "nonzero square"),
        (lambda: quadratic_residue_code(GF(4, "w"), 3, "w"), "prime to the length"),
    ],
)
def test_bad_parameters(make, message):
    with pytest.raises(ValueError, match=message):
        make()
