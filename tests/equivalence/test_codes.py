"""Deciding single codes where the affine criterion is silent."""

import os
import time
from itertools import combinations
from random import Random

import pytest
from equivalence_support import (
    SAME_WEIGHTS,
    LinearCode,
    carries,
    families,
    family,
    field,
    monomial_maps,
    random_code,
    same_weights_pair,
    scrambled,
)

from sage_constacyclic.codes.family import all_representatives
from sage_constacyclic.equivalence import canonical_form, light_words
from sage_constacyclic.equivalence.codes import compare_fingerprints
from sage_constacyclic.equivalence.invariants import schur_dimensions
from sage_constacyclic.equivalence.undecided import deciding_by
from sage_constacyclic.equivalence.verdict import NotEquivalentError, UndecidedError
from sage_constacyclic.runtime.child_process import run_forked
from sage_constacyclic.runtime.options import Options


def non_affine_pair(copies=1):
    x = field(3)["x"].gen()
    pair = [family(3, 8).code(defining_set=zeros) for zeros in ([0, 1, 4], [1, 2])]
    return [
        family(3, 8 * copies).code(generator_polynomial=C.generator_polynomial()(x**copies)) for C in pair
    ]


@pytest.mark.parametrize("copies", [1, 2, 3, 5])
def test_equivalent_but_not_affinely(copies):
    C, D = non_affine_pair(copies)
    verdict = C.is_equivalent(D, explain=True)
    assert C.affine_key() != D.affine_key() and "canonical form" in repr(verdict)
    assert carries(verdict.isometry, C, D) and verdict.isometry(C) is D
    assert carries(~verdict.isometry, D, C)


@pytest.mark.parametrize("case", SAME_WEIGHTS)
def test_equal_weight_distributions_are_not_enough(case):
    C, D = same_weights_pair(case)
    smaller = [min(code, code.dual_code(), key=lambda each: each.dimension()) for code in (C, D)]
    ours, theirs = (code.partial_weight_distribution(code.length()) for code in smaller)
    assert ours == theirs
    assert C.is_equivalent(D) is False and C.dual_code().is_equivalent(D.dual_code()) is False
    assert C.is_equivalent(scrambled(D, Random(0))) is False
    with pytest.raises(NotEquivalentError, match=case[-1]):
        C.isometry_to(D)


@pytest.mark.parametrize("q, n", [(2, 6), (3, 4), (4, 4), (5, 4)])
def test_against_trying_every_map(q, n):
    for k in range(1, n):
        for C, D in combinations(all_representatives(field(q), n, k), 2):
            assert C.is_equivalent(D) == any(monomial_maps(C, D))


@pytest.mark.parametrize("trials", [3, pytest.param(25, marks=pytest.mark.long)])
@pytest.mark.parametrize(
    "q, n", [(2, 21), (2, 24), (3, 16), (3, 18), (4, 15), (5, 12), (7, 8), (8, 9), (9, 8), (13, 6), (16, 6)]
)
def test_a_scrambled_code_is_recognised(q, n, trials):
    rng = Random(q * n * trials)
    for _ in range(trials):
        code = random_code(rng.choice(families(q, n)), rng)
        if code.dimension():
            image = scrambled(code, rng)
            assert carries(code.isometry_to(image), code, image)


@pytest.mark.parametrize("q, n", [(3, 13), (5, 4), (8, 7), (2, 15), (5, 5), (7, 7)])
def test_the_canonical_form_confirms_palfy(q, n):
    for k in range(n + 1):
        for C, D in combinations(all_representatives(field(q), n, k), 2):
            assert not C.is_equivalent(D) and not compare_fingerprints(C, D, Options.of())


@pytest.mark.parametrize("q, n", [(4, 9), (7, 8)])
def test_schur_dimensions_are_the_ranks_of_the_products(q, n):
    for A in families(q, n):
        for code in A.representatives():
            expected = []
            for each in (code, code.dual_code()):
                rows = basis = each.generator_matrix().rows()
                for _ in ("square", "cube"):
                    basis = (field(q) ** n).span([u.pairwise_product(v) for u in basis for v in rows]).basis()
                    expected.append(len(basis))
            assert [value for _, value in schur_dimensions(A._affine_classes.profile(code))] == expected


@pytest.mark.parametrize("q, n", [(3, 8), (5, 8), (3, 16), (2, 12)])
def test_true_classes(q, n):
    for classes in (
        lambda **options: all_representatives(field(q), n, **options),
        family(q, n).representatives,
    ):
        expected = []
        for code in classes():
            if not any(code.is_equivalent(earlier) for earlier in expected):
                expected.append(code)
        assert list(classes(up_to="monomial")) == expected
        assert list(classes(dimension=4, up_to="monomial")) == [C for C in expected if C.dimension() == 4]


def test_other_kinds_of_code():
    C, D = family(3, 11, 2).code(defining_set=[1]), family(3, 11).code(defining_set=[2])
    for other in (LinearCode(D.generator_matrix()), D.equivalent_cyclic_code()):
        assert carries(C.isometry_to(other), C, other) and C.isometry_to(other).codomain() == other
    with pytest.raises(TypeError, match="another linear code"):
        C.is_equivalent(C.family())


def test_different_spaces_and_dimensions():
    C = family(3, 8).code(defining_set=[1])
    for other, reason in [
        (family(3, 10).code(defining_set=[1]), "length: 8 against 10"),
        (family(9, 8).code(defining_set=[1, 3]), "field"),
        (family(3, 8).code(defining_set=[0]), "dimension: 6 against 7"),
        (family(3, 8).code(defining_set=[2]), "number of direct summands: 1 against 2"),
    ]:
        assert C.is_equivalent(other) is False
        with pytest.raises(NotEquivalentError, match=reason):
            C.isometry_to(other)


def test_a_pair_that_is_too_hard_is_not_guessed():
    C, D = non_affine_pair()
    for call in (C.is_equivalent, C.isometry_to):
        with pytest.raises(UndecidedError, match="too hard for time_limit=0"):
            call(D, time_limit=0)
    with pytest.raises(UndecidedError):
        list(C.family().representatives(up_to="monomial", time_limit=0))
    with pytest.raises(ValueError, match="time_limit must"):
        C.is_equivalent(D, time_limit=-1)
    assert C.is_equivalent(C, time_limit=0) and C.is_equivalent(D, time_limit=None, threads=1)


def test_a_long_code_is_refused_when_no_map_is_affine():
    C = family(7, 200).code(defining_set=range(1, 32))
    with pytest.raises(UndecidedError, match="too hard|out of reach"):
        C.is_equivalent(scrambled(C, Random(0)), time_limit=0.5)


@pytest.mark.parametrize("module, limit", [(light_words, "_MOST_ENTRIES"), (canonical_form, "_MOST_EDGES")])
def test_too_many_words(module, limit, monkeypatch):
    monkeypatch.setattr(module, limit, 1)
    C, D = non_affine_pair()
    with pytest.raises(UndecidedError, match="too many"):
        C.is_equivalent(D)


def test_a_field_beyond_the_searches():
    A = family(65537, 8)
    C, D = A.code(defining_set=[0, 1, 3, 4]), A.code(defining_set=[0, 1, 2, 5])
    assert C.is_equivalent(A.code(defining_set=[1, 2, 4, 5]))
    assert not C.is_equivalent(A.code(defining_set=[0, 1, 2, 3]))
    with pytest.raises(UndecidedError, match="field with more than"):
        C.is_equivalent(D)


def test_a_child_process_returns_raises_or_is_ended():
    assert run_forked(None, sum, [1, 2]) == 3
    with pytest.raises(ZeroDivisionError):
        run_forked(60, divmod, 1, 0)
    with pytest.raises(UndecidedError, match="out of reach"), deciding_by("leaving", Options.of()):
        run_forked(60, os._exit, 1)
    options = Options.of(time_limit=0.05)
    with pytest.raises(UndecidedError, match="sleeping is too hard"), deciding_by("sleeping", options):
        run_forked(0.06, time.sleep, 600)
