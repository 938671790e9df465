"""The examples, propositions and figures of the paper's sections 3 and 4."""

from collections import Counter
from itertools import combinations, product
from math import gcd

import pytest
from equivalence_support import carries, families, family, field

from sage_constacyclic.equivalence.graph import equivalence_graph


def lengths(q, condition=lambda n: True):
    found = [n for n in range(1, 61) if gcd(n, q) == 1 and condition(n)]
    assert found
    return found


def criteria(q, n, a, b):
    """The numbers of the paper's results that apply."""
    A, B = family(q, n, a), family(q, n, b)
    answers = {
        "2.4": A.is_equivalent_by_same_order(B),
        "2.5": A.is_equivalent_by_coprime_order(B),
        "3.1": A.is_equivalent_by_main_theorem(B),
        "3.2": A.is_equivalent_by_dividing_order(B),
        "3.6": A.is_equivalent_by_nth_power(B),
    }
    return {number for number, applies in answers.items() if applies}


def factor_degrees(codes):
    x = codes.base_field()["x"].gen()
    return Counter(factor.degree() for factor, _ in (x ** codes.length() - codes.shift_constant()).factor())


@pytest.mark.parametrize("q", [3, 4, 5, 7, 9, 13])
def test_criteria_are_those_stated_with_a_generator(q):
    xi = field(q).multiplicative_generator()
    for n in lengths(q, lambda n: n <= 24):
        m = gcd(n, q - 1)
        for i, j in product(range(q - 1), repeat=2):
            expected = set()
            for i1, i2 in [(i, j), (j, i)]:
                order1, order2 = (xi**i1).multiplicative_order(), (xi**i2).multiplicative_order()
                solutions = [s for s in range(q - 1) if (i1 - i2 * s) % (q - 1) == 0]
                holds = {
                    "2.4": order1 == order2,
                    "2.5": i1 == 0 and gcd(n, order2) == 1,
                    "3.1": any(gcd(i2 * (s - 1), q - 1) % m == 0 for s in solutions),
                    "3.2": order2 % order1 == 0 and m == 1,
                    "3.6": i1 == 0 and i2 % m == 0,
                }
                expected |= {number for number in holds if holds[number]}
            assert criteria(q, n, xi**i, xi**j) == expected
            if expected:
                assert family(q, n, xi**i).is_equivalent(family(q, n, xi**j))
            if expected & {"2.5", "3.2", "3.6"}:  # the paper shows them to be special cases
                assert "3.1" in expected


def test_the_main_theorem_gives_a_scaling_of_x_even_where_its_proof_slips():
    for q, n, a, b in [(7, 8, 6, 5), (5, 6, 1, 4), (5, 8, 2, 2), (13, 8, 1, 3), (7, 4, 6, 5)]:
        A, B = family(q, n, a), family(q, n, b)
        assert A.is_equivalent_by_main_theorem(B)
        phi = A.isometry_to(B)
        assert phi.matrix().is_symmetric() and phi.permutation() == tuple(range(n))
        assert all(carries(phi, code, phi(code)) and phi(code) in B for code in A)


def test_example_3_3_and_proposition_4_2():
    for n in lengths(5, lambda n: n % 2):
        assert criteria(5, n, 4, 2) == {"3.1", "3.2"}


def test_example_3_4():
    for n in lengths(7, lambda n: gcd(n, 6) == 2):
        assert criteria(7, n, 6, 5) == {"3.1"}


def test_example_3_5():
    for n in lengths(5, lambda n: n % 4 == 2):
        assert criteria(5, n, 4, 1) == {"3.1", "3.6"}


@pytest.mark.parametrize("q, m", [(5, 2), (9, 2), (13, 2), (19, 3), (17, 4)])
def test_corollary_3_6_goes_beyond_theorem_2_5(q, m):
    xi = field(q).multiplicative_generator()
    for n, r in product(lengths(q, lambda n: gcd(n, q - 1) == m), range(1, 8)):
        found = criteria(q, n, xi ** (m * r), 1)
        assert "3.6" in found
        assert gcd(r, m) > 1 or "2.5" not in found


def test_example_4_1():
    A, B = family(3, 10), family(3, 10, 2)
    x = field(3)["x"].gen()
    assert {f for f, _ in A.factors()} == {
        x + 1,
        x + 2,
        x**4 + x**3 + x**2 + x + 1,
        x**4 + 2 * x**3 + x**2 + 2 * x + 1,
    }
    assert {f for f, _ in B.factors()} == {x**2 + 1, x**4 + x**3 + 2 * x + 1, x**4 + 2 * x**3 + x + 1}
    verdict = A.is_equivalent(B, explain=True)
    assert not verdict and "number of codes: 16 against 8" in verdict.reasons


def test_example_4_3():
    verdict = family(5, 12, 2).is_equivalent(family(5, 12, 4), explain=True)
    assert not verdict and "number of codes: 8 against 64" in verdict.reasons


@pytest.mark.parametrize("a, b, prime", [(2, 3, 2), (3, 6, 3)])
def test_proposition_4_4(a, b, prime):
    for n in lengths(7, lambda n: n % prime):
        assert family(7, n, a).is_equivalent(family(7, n, b))
        assert not criteria(7, n, a, b) & {"2.4", "2.5"}


def test_proposition_4_4_passes_through_4_where_3_divides_the_length():
    assert (criteria(7, 9, 2, 3), criteria(7, 9, 4, 3), criteria(7, 9, 2, 4)) == (set(), {"3.1"}, {"2.4"})


@pytest.mark.parametrize(
    "q, a, modulus", [(3, 2, 2), (4, "w", 3), (5, 2, 2), (5, 4, 2), (7, 2, 3), (7, 3, 6), (7, 6, 2)]
)
def test_the_listed_cases_of_theorem_2_5(q, a, modulus):
    for n in lengths(q):
        assert ("2.5" in criteria(q, n, a, 1)) == (gcd(n, modulus) == 1)


@pytest.mark.parametrize("q, a, b", [(4, "w", "w^2"), (5, 2, 3), (7, 2, 4), (7, 3, 5)])
def test_the_listed_cases_of_theorem_2_4(q, a, b):
    assert all("2.4" in criteria(q, n, a, b) for n in lengths(q))


FIGURES = {
    3: {("1", "2"): "gcd(n,2) = 1"},
    4: {("1", "w"): "gcd(n,3) = 1"},
    5: {("1", "2"): "gcd(n,2) = 1", ("2", "4"): "gcd(n,2) = 1", ("1", "4"): "gcd(n,4) in {1,2}"},
    7: {
        ("1", "2"): "gcd(n,3) = 1",
        ("1", "6"): "gcd(n,2) = 1",
        ("1", "3"): "gcd(n,6) = 1",
        ("2", "3"): "gcd(n,2) = 1",
        ("3", "6"): "gcd(n,3) = 1",
        ("2", "6"): "gcd(n,6) = 1",  # missing from Figure 4
    },
}


@pytest.mark.parametrize("q", FIGURES)
def test_figures_1_to_4(q):
    edges = equivalence_graph(field(q)).edge_iterator()
    assert {tuple(sorted([str(a), str(b)])): str(condition) for a, b, condition in edges} == FIGURES[q]


@pytest.mark.parametrize("q", FIGURES)
def test_the_conditions_are_sharp(q):
    for n in lengths(q):
        for A, B in combinations(families(q, n), 2):
            assert A.is_equivalent(B) == (factor_degrees(A) == factor_degrees(B))
