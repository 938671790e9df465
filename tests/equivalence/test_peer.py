"""Verdicts beside Sage's ``canonical_representative``, which needs GAP."""

from importlib.util import find_spec
from itertools import combinations

import pytest
from equivalence_support import SAME_WEIGHTS, LinearCode, all_codes, carries, field, same_weights_pair

from sage_constacyclic.codes.family import all_representatives
from sage_constacyclic.runtime.child_process import run_forked

pytestmark = pytest.mark.skipif(not find_spec("sage.coding.codecan"), reason="needs sage.coding.codecan")


def peer_form(code):
    def compute():
        canonical, _ = LinearCode(code.generator_matrix()).canonical_representative("linear")
        return str(canonical.generator_matrix().echelon_form().list())

    return run_forked(60, compute)


@pytest.fixture(scope="module", autouse=True)
def started_peer():
    from sage.features.gap import GapPackage

    if not GapPackage("guava").is_present():
        pytest.skip("needs GUAVA")
    LinearCode(all_codes(3, 2)[1].generator_matrix()).canonical_representative("linear")


def check_verdicts(codes):
    """Return the number of classes."""
    forms = [peer_form(code) for code in codes]
    for (C, ours), (D, theirs) in combinations(zip(codes, forms, strict=True), 2):
        verdict = C.is_equivalent(D, explain=True)
        assert bool(verdict) == (ours == theirs)
        assert not verdict or carries(verdict.isometry, C, D)
    return len(set(forms))


def long(*values):
    return pytest.param(*values, marks=pytest.mark.long)


@pytest.mark.parametrize("q, n", [(3, 4), long(3, 8), long(4, 6), long(5, 4), long(5, 6), long(3, 10)])
def test_every_pair_of_codes(q, n):
    codes = [code for code in all_codes(q, n) if 0 < code.dimension() < n]
    assert check_verdicts(codes) == len(list(all_representatives(field(q), n, up_to="monomial"))) - 2


@pytest.mark.parametrize("q, n, k", [(3, 8, 4), long(5, 8, 4), long(7, 8, 4), long(9, 8, 4), long(3, 16, 4)])
def test_lengths_with_further_equivalences(q, n, k):
    affine = list(all_representatives(field(q), n, k))
    true = list(all_representatives(field(q), n, k, up_to="monomial"))
    assert check_verdicts(affine) == len(true) < len(affine)


@pytest.mark.parametrize("case", [SAME_WEIGHTS[1], *(long(SAME_WEIGHTS[i]) for i in (0, 2, 4))])
def test_equal_weight_distributions(case):
    pair = [min(code, code.dual_code(), key=lambda C: C.dimension()) for code in same_weights_pair(case)]
    assert check_verdicts(pair) == 2
