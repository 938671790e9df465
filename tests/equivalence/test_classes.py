"""Affine classes: keys, orderly generation and masks."""

from itertools import combinations, islice
from math import gcd
from random import Random

import pytest
from equivalence_support import (
    FIELD_SIZES,
    affine_images,
    all_codes,
    carries,
    families,
    family,
    field,
    random_code,
    with_index_set,
)

from sage_constacyclic.codes.family import ConstacyclicCodes, all_representatives
from sage_constacyclic.equivalence import index_sets
from sage_constacyclic.equivalence.affine import affine_isometry

SIMPLE = [(2, 1), (2, 21), (3, 16), (3, 20), (4, 9), (4, 21), (5, 8), (5, 12), (7, 6), (9, 4), (13, 6)]
REPEATED = [(2, 8), (2, 14), (3, 12), (4, 6), (5, 10), (9, 6)]


@pytest.mark.parametrize(
    "q, n, codes, classes", [(3, 10, 24, 12), (4, 15, 528, 74), (5, 12, 336, 68), (7, 12, 600, 76)]
)
def test_class_counts(q, n, codes, classes):
    everything = all_codes(q, n)
    assert len(everything) == codes
    assert len({code.affine_key() for code in everything}) == classes
    keys = [code.affine_key() for code in all_representatives(field(q), n)]
    assert len(keys) == len(set(keys)) == classes


@pytest.mark.parametrize("q, n", SIMPLE)
def test_the_key_is_the_least_affine_image(q, n):
    for code in all_codes(q, n):
        assert code.affine_key() == (q, n, min(affine_images(code)))


def test_the_key_ignores_the_choice_of_root():
    A = family(4, 21, "w")
    B = ConstacyclicCodes(field(4), 21, "w", A.primitive_root() ** 10)
    assert all(B(code).affine_key() == code.affine_key() for code in A)


@pytest.mark.parametrize("q, n", SIMPLE + REPEATED)
def test_one_representative_for_each_key(q, n):
    def check(representatives, codes):
        keys = {code.affine_key() for code in codes}
        for k in [None, *range(n + 2)]:
            expected = sorted(key for key in keys if k is None or len(key[2]) == n - k)
            assert sorted(code.affine_key() for code in representatives(k)) == expected

    for A in families(q, n):
        assert all(code.family() is A for code in A.representatives())
        check(A.representatives, A)
    check(lambda k: all_representatives(field(q), n, k), all_codes(q, n))


@pytest.mark.parametrize("q, n", SIMPLE + REPEATED)
def test_equal_keys_are_exactly_the_affine_maps(q, n):
    representative = {code.affine_key(): code for code in all_representatives(field(q), n)}
    for code in all_codes(q, n):
        other = representative[code.affine_key()]
        assert carries(code.isometry_to(other), code, other)
    assert not any(affine_isometry(code, other) for code, other in combinations(representative.values(), 2))


@pytest.mark.parametrize("trials", [1, pytest.param(12, marks=pytest.mark.long)])
@pytest.mark.parametrize("q", FIELD_SIZES)
def test_maps_between_single_codes_up_to_length_40(q, trials):
    rng = Random(q * trials)
    for n in list(range(1, 41)) * trials:
        A, B = rng.choices(families(q, n), k=2)
        code = random_code(A, rng)
        if gcd(n, q) == 1:
            images = rng.sample(sorted(affine_images(code)), len(affine_images(code)))
            candidates = (with_index_set(X, indices) for X in (B, A) for indices in images)
            other = next(candidate for candidate in candidates if candidate is not None)
        else:
            other = A.isometry_to(B if A.is_equivalent(B) else A)(code)
        assert carries(code.isometry_to(other), code, other)


def code_of_mask(A, mask):
    return A.code(defining_set=[coset[0] for i, coset in enumerate(A.cyclotomic_cosets()) if mask >> i & 1])


@pytest.mark.parametrize("q, n", SIMPLE)
def test_masks(q, n):
    for A in families(q, n):
        for k in (None, n // 2):
            assert [code_of_mask(A, mask) for mask in A.representative_masks(k)] == list(A.representatives(k))
        mask_of_key = {code_of_mask(A, mask).affine_key(): mask for mask in A.representative_masks()}
        for mask in range(A.cardinality()):
            assert A.canonical_mask(mask) == mask_of_key[code_of_mask(A, mask).affine_key()]


def test_generation_without_the_packed_table(monkeypatch):
    def listed():
        return [list(A.representatives()) for A in (family(3, 20), family(7, 12, 6), family(3, 12))]

    expected = listed()
    monkeypatch.setattr(index_sets, "_LARGEST_PACKED_TABLE", 0)
    assert listed() == expected


def test_a_family_far_too_large_to_list():
    A = family(4, 255)
    assert A.cardinality() > 2**64
    masks = list(islice(A.representative_masks(128), 50))
    assert len(set(masks)) == 50 and all(A.canonical_mask(mask) == mask for mask in masks)
    assert all(code_of_mask(A, mask).dimension() == 128 for mask in masks)


def test_bad_arguments_are_refused_at_once():
    A = family(3, 10)
    for call, error, message in [
        (lambda: A.representatives(-1), ValueError, "negative"),
        (lambda: A.representatives("3"), TypeError, "integer"),
        (lambda: A.representatives(up_to="permutation"), ValueError, "up_to"),
        (lambda: A.canonical_mask(16), ValueError, "4 cyclotomic cosets"),
        (lambda: A.canonical_mask(-1), ValueError, "4 cyclotomic cosets"),
        (lambda: family(3, 12).representative_masks(), ValueError, "coprime"),
        (lambda: all_representatives(3, 10), TypeError, "finite field"),
        (lambda: all_representatives(field(3), 0), ValueError, "between 1 and"),
    ]:
        with pytest.raises(error, match=message):
            call()
