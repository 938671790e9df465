"""Deciding families, their maps, and the classes of shift constants."""

import subprocess
import sys
from itertools import product
from math import gcd
from random import Random

import pytest
from equivalence_support import FIELD_SIZES, GF, carries, families, family, field, random_code

from sage_constacyclic import shift_constant_classes
from sage_constacyclic.codes.family import ConstacyclicCodes
from sage_constacyclic.equivalence.verdict import NotEquivalentError


def check_pair(A, B, rng):
    """The verdict is the gcd criterion's, and comes with a working map or with a true invariant."""
    F, n = A.base_field(), int(A.length())
    gcds = [gcd(int(X.shift_constant().log(F.multiplicative_generator())), n, F.order() - 1) for X in (A, B)]
    verdict = A.is_equivalent(B, explain=True)
    assert A.is_equivalent(B) == bool(verdict) == (gcds[0] == gcds[1])
    if verdict:
        code = random_code(A, rng)
        image = verdict.isometry(code)
        assert image.family() == B and carries(verdict.isometry, code, image)
    else:
        ours, theirs = (min(factor.degree() for factor, _ in X.factors()) for X in (A, B))
        assert ours != theirs
        assert f"least dimension of a nonzero code: {ours} against {theirs}" in verdict.reasons


@pytest.mark.parametrize("q", FIELD_SIZES)
def test_a_pair_at_every_length_up_to_40(q):
    rng = Random(q)
    for n in range(1, 41):
        check_pair(*rng.choices(families(q, n), k=2), rng)


@pytest.mark.long
@pytest.mark.parametrize("q", FIELD_SIZES)
def test_all_pairs_up_to_length_40(q):
    rng = Random(q)
    for n in range(1, 41):
        for A, B in product(families(q, n), repeat=2):
            check_pair(A, B, rng)


@pytest.mark.parametrize("q, n, a, b", [(5, 8, 2, 3), (5, 10, 4, 1), (4, 6, "w", "w^2"), (7, 9, 2, 3)])
def test_the_map_is_a_bijection_of_the_families(q, n, a, b):
    A, B = family(q, n, a), family(q, n, b)
    assert set(map(A.isometry_to(B), A)) == set(B)


def test_explanation_names_the_criteria():
    assert repr(family(5, 6, 4).is_equivalent(family(5, 6), explain=True)).splitlines() == [
        "Equivalent, by",
        "- Theorem 3.1: one constant is a power of the other, and their quotient is an n-th power",
        "- Corollary 3.6: one shift constant is 1, and the other is an n-th power",
        "- the gcd criterion: gcd(log a, n, q - 1) = gcd(log b, n, q - 1)",
    ]


def test_different_spaces_are_not_equivalent():
    A = family(9, 8)
    others = [(family(9, 10), "length: 8 against 10"), (family(3, 8), "field")]
    others.append((ConstacyclicCodes(GF(9, "w", modulus=[1, 0, 1]), 8), "another modulus"))
    for B, reason in others:
        assert A.is_equivalent(B) is False and A.is_equivalent_by_same_order(B) is False
        with pytest.raises(NotEquivalentError, match=reason):
            A.isometry_to(B)


def test_errors():
    with pytest.raises(NotEquivalentError, match="16 against 8"):
        family(3, 10).isometry_to(family(3, 10, 2))
    with pytest.raises(TypeError, match="another family"):
        family(3, 10).is_equivalent(family(3, 10).an_element())
    with pytest.raises(TypeError, match="finite field"):
        shift_constant_classes(7, 3)
    with pytest.raises(TypeError, match="integer"):
        shift_constant_classes(field(7), 2.5)


def test_a_large_field_needs_no_logarithm():
    F = GF(2**61 - 1)
    A, B = ConstacyclicCodes(F, 6, 37), ConstacyclicCodes(F, 6, F(37) ** 5 * 64)
    code = random_code(A, Random(0))
    assert carries(A.isometry_to(B), code, B(A.isometry_to(B)(code)))


@pytest.mark.parametrize("q", FIELD_SIZES)
def test_shift_constant_classes(q):
    for n in range(1, 25):
        classes = shift_constant_classes(field(q), n)
        assert sum(map(len, classes.values())) == q - 1 and next(iter(classes)) == 1
        for representative, members in classes.items():
            A = family(q, n, representative)
            assert set(members) == {B.shift_constant() for B in families(q, n) if A.is_equivalent(B)}
            assert representative.multiplicative_order() == min(a.multiplicative_order() for a in members)


@pytest.mark.parametrize("q, n, a", [(5, 6, 4), (4, 5, "w"), (7, 4, 2), (3, 1, 2)])
def test_equivalent_cyclic_code(q, n, a):
    from sage.coding.cyclic_code import CyclicCode

    phi = family(q, n, a).isometry_to(family(q, n))
    for code in family(q, n, a):
        cyclic = code.equivalent_cyclic_code()
        assert isinstance(cyclic, CyclicCode) and cyclic.dimension() == code.dimension()
        assert not code.dimension() or carries(phi, code, cyclic)


def test_no_cyclic_code():
    with pytest.raises(NotEquivalentError, match="8 against 16"):
        family(3, 10, 2).an_element().equivalent_cyclic_code()
    with pytest.raises(ValueError, match="coprime"):
        family(3, 9, 2).an_element().equivalent_cyclic_code()


def test_import_leaves_the_heavy_modules_alone():
    script = (
        "import sys, sage_constacyclic.equivalence.methods;"
        "print([name for name in ('drawing', 'light_words', 'canonical_form')"
        " if 'sage_constacyclic.equivalence.' + name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"
