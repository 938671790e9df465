"""Codes and families against plain linear algebra."""

import pickle
from itertools import product

import pytest
from algebra_support import GF, LinearCode, families, matrix, plain, polygen, sample_codes, shifted, vector

from sage_constacyclic import ConstacyclicCode

# isort: split
from sage.coding.cyclic_code import CyclicCode
from sage.misc.latex import latex
from sage.misc.misc_c import prod
from sage.misc.persist import dumps, loads

from sage_constacyclic.codes.family import ConstacyclicCodes

each_family = pytest.mark.parametrize("family", families(), ids=str)


def space(code):
    return code.generator_matrix().row_space()


@each_family
def test_a_family_lists_each_divisor_once_by_dimension(family):
    modulus = polygen(family.base_field()) ** family.length() - family.shift_constant()
    assert sorted(family.factors()) == sorted(modulus.factor())
    assert prod(factor**times for factor, times in family.factors()) == modulus
    codes = list(family)
    assert len({code.generator_polynomial() for code in codes}) == len(codes) == family.cardinality()
    assert all(code.generator_polynomial().degree() == code.length() - code.dimension() for code in codes)
    for dimension in range(-1, family.length() + 2):
        assert list(family.codes(dimension)) == [code for code in codes if code.dimension() == dimension]


def test_a_huge_family_is_lazy():
    family = ConstacyclicCodes(GF(2), 4095)
    assert family.cardinality() == 2**351
    assert next(family.codes(dimension=2000)).dimension() == 2000


@each_family
def test_matrices_and_membership(family):
    length = family.length()
    for code in sample_codes(family):
        rows, checks = code.generator_matrix(), code.parity_check_matrix()
        assert rows.base_ring() is checks.base_ring() is family.base_field()
        assert rows.dimensions() == (rows.rank(), length) == (code.dimension(), length)
        assert checks.dimensions() == (checks.rank(), length) == (length - code.dimension(), length)
        assert (rows * checks.transpose()).is_zero()
        assert rows.is_immutable() and checks.is_immutable()
        assert all(shifted(row, code.shift_constant()) in code for row in rows)
        assert (code.ambient_space().gen(0) in code) == (code.dimension() == length)
        assert "word" not in code and vector(family.base_field(), length + 1) not in code


@each_family
def test_duals(family):
    field = family.base_field()
    for labelled in sample_codes(family):
        for code in (labelled, family.code(check_polynomial=labelled.check_polynomial())):
            rows, dual = code.generator_matrix(), code.dual_code()
            assert dual.shift_constant() == 1 / code.shift_constant()
            assert space(dual) == rows.right_kernel() and dual.dual_code() == code
            assert code.is_self_orthogonal() == (rows * rows.transpose()).is_zero()
            assert code.is_dual_containing() == space(dual).is_subspace(space(code))
            if field.degree() % 2 == 0:
                conjugate = matrix(
                    field, *rows.dimensions(), [c ** field.order().isqrt() for c in rows.list()]
                )
                assert space(code.hermitian_dual_code()) == conjugate.right_kernel()
                assert code.is_hermitian_self_orthogonal() == (rows * conjugate.transpose()).is_zero()
                assert code.is_hermitian_dual_containing() == conjugate.right_kernel().is_subspace(
                    space(code)
                )


def test_the_dual_follows_a_given_root():
    default = ConstacyclicCodes(GF(5), 6, 2)
    code = ConstacyclicCode(GF(5), 6, 2, defining_set=[1], primitive_root=default.primitive_root() ** 13)
    assert code.dual_code().defining_set() == sorted(set(default.root_exponents()) - set(code.defining_set()))


@each_family
def test_sum_intersection_and_containment(family):
    codes = sample_codes(family, 2)
    others = [*codes, codes[1].dual_code(), plain(codes[1])]
    others.append(family.code(generator_polynomial=codes[-2].generator_polynomial()))
    for code, other in product(codes, others):
        assert space(code + other) == space(other + code) == space(code) + space(other)
        assert space(code.intersection(other)) == space(code).intersection(space(other))
        assert code.is_subcode(other) == space(code).is_subspace(space(other))
        assert (code == other) == (space(code) == space(other)) == (not code != other)  # noqa: SIM202
        if other in codes and isinstance(other, ConstacyclicCode) and other.family() is family:
            assert (code + other).family() is code.intersection(other).family() is family


@each_family
def test_idempotent(family):
    modulus = polygen(family.base_field()) ** family.length() - family.shift_constant()
    for code in sample_codes(family):
        if code.generator_polynomial().gcd(code.check_polynomial()) == 1:
            idempotent = code.idempotent()
            assert idempotent**2 % modulus == idempotent
            assert idempotent.gcd(modulus) == code.generator_polynomial()
        else:
            with pytest.raises(ValueError, match="no idempotent"):
                code.idempotent()


@each_family
def test_recognition(family):
    for code in sample_codes(family):
        rows = code.generator_matrix()
        assert ConstacyclicCode.from_code(plain(code)) == code
        found = ConstacyclicCode.from_code(rows.stack(-rows), family.shift_constant())
        assert found.family() is family and found == code
        assert plain(code) in family


def test_recognition_of_every_small_ternary_code():
    field = GF(3)
    for subspace in (field**4).subspaces(2):
        constants = [a for a in (1, 2) if all(shifted(row, a) in subspace for row in subspace.basis())]
        if constants:
            assert [ConstacyclicCode.from_code(subspace.basis_matrix()).shift_constant()] == constants
        else:
            with pytest.raises(ValueError, match="not constacyclic"):
                ConstacyclicCode.from_code(subspace.basis_matrix())


@pytest.mark.filterwarnings("ignore::FutureWarning")  # from CyclicCode in Sage 9.5
@pytest.mark.parametrize("field, length", [(GF(2), 31), (GF(4), 17), (GF(4, "w"), 21), (GF(9, "w"), 16)])
def test_sages_cyclic_codes_keep_their_defining_sets(field, length):
    cyclic = CyclicCode(field=field, length=length, D=[1, 3])
    code = ConstacyclicCode.from_code(cyclic)
    assert code == cyclic
    assert code.defining_set() == cyclic.defining_set()


def test_cosets_are_taken_under_q():
    code = ConstacyclicCode(GF(4), 5, defining_set=[2])
    assert (code.defining_set(), code.dimension(), code.minimum_distance()) == ([2, 3], 3, 3)
    assert ConstacyclicCode(GF(4), 5, defining_set=iter([-3, 7])) == code


def test_dependent_and_zero_rows_are_recognised():
    field = GF(4, "w")
    w = field.gen()
    rows = [vector(field, [w, w + 1, 1, w + 1, 1, 0, 0])]
    for _ in range(6):
        rows.append(shifted(rows[-1], 1))
    spanning = matrix([*rows, 0 * rows[0]])
    code = ConstacyclicCode.from_code(spanning)
    assert space(code) == spanning.row_space()
    assert code.minimum_distance() == min(word.hamming_weight() for word in space(code) if word)


def test_the_dual_keeps_its_class():
    dual = ConstacyclicCode(GF(2), 63, defining_set=range(1, 9)).dual_code()
    assert isinstance(dual, ConstacyclicCode) and isinstance(dual, LinearCode)
    assert dual.dimension() == 24


def test_equal_codes_are_one_key():
    field, x = GF(5), polygen(GF(5))
    code = ConstacyclicCode(field, 6, 2, defining_set=[1])
    same = [
        ConstacyclicCode(field, 6, 7, generator_polynomial=3 * code.generator_polynomial()),
        ConstacyclicCode(field, 6, 2, check_polynomial=code.check_polynomial().list()),
        ConstacyclicCode(field, 6, 2, defining_set=[13], primitive_root=code.primitive_root() ** 13),
        ConstacyclicCode.from_code(plain(code)),
        loads(dumps(code)),
    ]
    assert len(dict.fromkeys([code, *same])) == 1
    assert len({ConstacyclicCode(field, 6, a, generator_polynomial=x**6 - a) for a in (1, 2, 3)}) == 1
    assert len({ConstacyclicCode(field, 6, a, generator_polynomial=1) for a in (1, 2, 3)}) == 1
    assert code != ConstacyclicCode(GF(7), 6, 2, defining_set=[1]) and code != "code"


@each_family
def test_pickles_hold_the_defining_data(family):
    assert pickle.loads(pickle.dumps(family)) is family
    for code in sample_codes(family, 1):
        code.generator_matrix()
        copy = pickle.loads(pickle.dumps(code))
        assert copy == code and copy.family() is family
        assert len(pickle.dumps(code)) < 600


def test_pickles_keep_a_given_root_and_an_unusual_field():
    code = ConstacyclicCode(GF(2), 7, defining_set=[1], primitive_root=GF(8).gen() ** 3)
    copy = loads(dumps(code))
    assert copy.family() == code.family() and copy.defining_set() == [1, 2, 4]
    code = ConstacyclicCode(GF(9, "w", impl="pari_ffelt"), 5, "w", defining_set=[1])
    assert loads(dumps(code)) == code


FORMAT_1 = (
    b"csage_constacyclic.code\n_unpickle_code\n(I1\ncsage_constacyclic.family\n_unpickle_family\n(I1\n"
    b"(dVfield\n(dVorder\nI2\nssVlength\nI7\nsVshift_constant\nI1\nsVroot_polynomial\n(I1\nI0\nI1\nI1\nts"
    b"Vroot_is_default\nI01\nstR(I1\nI0\nI1\nI1\nttR."
)


def test_a_stored_pickle_opens_with_its_own_labels():
    # It records a default root that differs from ours, as one from a Sage with other tables would.
    code = pickle.loads(FORMAT_1)
    assert code.generator_polynomial().list() == [1, 0, 1, 1]
    assert code.defining_set() == [1, 2, 4]


def test_a_pickle_from_the_future_is_refused():
    with pytest.raises(ValueError, match="format 2: upgrade"):
        pickle.loads(FORMAT_1.replace(b"_unpickle_code\n(I1", b"_unpickle_code\n(I2"))


def test_printing():
    code = ConstacyclicCode(GF(4, "w"), 5, "w^2", defining_set=[1])
    assert repr(code) == "[5, 3] (w + 1)-constacyclic code over GF(4)"
    assert latex(code) == r"[5, 3]\ (w + 1)\textnormal{-constacyclic code over }\Bold{F}_{2^{2}}"
    assert latex(code.family()) == r"\textnormal{Ideals of }\Bold{F}_{2^{2}}[x]/(x^{5} + w + 1)"


def test_membership_in_a_family():
    family = ConstacyclicCodes(GF(3), 4, -1)
    assert ConstacyclicCode(GF(3), 4, defining_set=[1]) not in family
    assert ConstacyclicCode(GF(3), 5, -1, defining_set=[1]) not in family
    assert ConstacyclicCode(GF(3), 4, check_polynomial=1) in family
    assert 3 not in family


@pytest.mark.parametrize(
    "arguments, keywords, error, message",
    [
        ((GF(5), 6, 0), {"defining_set": [1]}, ValueError, "must be nonzero"),
        ((GF(5), 6, 5), {"defining_set": [1]}, ValueError, "must be nonzero"),
        ((GF(4), 5, 2), {"defining_set": [1]}, ValueError, "ambiguous"),
        ((GF(4), 5), {"generator_polynomial": [1, 2, 1]}, ValueError, "ambiguous"),
        (
            (GF(2), 7),
            {"generator_polynomial": [1, 1, 1]},
            ValueError,
            "generator polynomial .* does not divide",
        ),
        ((GF(2), 7), {"check_polynomial": [0, 1]}, ValueError, "check polynomial .* does not divide"),
        ((GF(2), 7), {"generator_polynomial": polygen(GF(3)) + 1}, TypeError, "does not embed"),
        ((GF(3), 4, -1), {"defining_set": [2]}, ValueError, "exponent 2 is not in Omega_a"),
        ((GF(3), 4), {"defining_set": 1}, TypeError, "list of integers"),
        ((GF(3), 4), {"defining_set": [0.5]}, TypeError, "must be an integer"),
        ((GF(3), 6), {"defining_set": [1]}, ValueError, "roots are repeated"),
        ((GF(3), 6), {"generator_polynomial": 1, "primitive_root": 1}, ValueError, "roots are repeated"),
        ((GF(3), 4), {}, ValueError, "exactly one"),
        ((GF(3), 4), {"defining_set": [], "generator_polynomial": 1}, ValueError, "exactly one"),
        ((GF(3), 0), {"defining_set": []}, ValueError, "between 1 and 65535"),
        ((GF(2), 65539), {"defining_set": []}, ValueError, "between 1 and 65535"),
        ((GF(3), 4.0), {"defining_set": []}, TypeError, "must be an integer"),
        ((4, 5), {"defining_set": []}, TypeError, "finite field"),
        ((GF(2**89 - 1), 5, 3), {"defining_set": [1]}, ValueError, "limit"),
    ],
)
def test_bad_input(arguments, keywords, error, message):
    with pytest.raises(error, match=message):
        ConstacyclicCode(*arguments, **keywords)


def test_a_matrix_past_the_limit_is_refused_but_not_needed():
    code = ConstacyclicCode(GF(2), 16383, defining_set=[1])
    with pytest.raises(ValueError, match="above the limit"):
        code.generator_matrix()
    assert code.syndrome(code.an_element()).is_zero()


def test_bad_operations():
    code = ConstacyclicCode(GF(2), 7, defining_set=[1])
    with pytest.raises(ValueError, match="square order"):
        code.hermitian_dual_code()
    with pytest.raises(ValueError, match="different lengths"):
        code + ConstacyclicCode(GF(2), 9, defining_set=[1])
    with pytest.raises(TypeError, match="different fields"):
        code.intersection(ConstacyclicCode(GF(3), 7, defining_set=[1]))
    with pytest.raises(ValueError, match="shift constant 1, not 2"):
        ConstacyclicCode.from_code(plain(ConstacyclicCode(GF(3), 4, defining_set=[1])), 2)
    with pytest.raises(ValueError, match="roots are repeated"):
        ConstacyclicCode(GF(2), 6, generator_polynomial=[1, 1]).defining_set()
