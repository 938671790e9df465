"""Stabilizer codes and their constructions."""

import random

import pytest
from constructions_support import (
    F4,
    GF,
    ODD_NINE,
    LinearCode,
    W,
    brute_distance,
    brute_quantum,
    matrix,
    random_code,
    random_stabilizer,
    random_subcode,
    small_constacyclic_codes,
    through_json,
)

from sage_constacyclic import ConstacyclicCode, StabilizerCode, rebuild
from sage_constacyclic.algebra.matrices import coset_leaders
from sage_constacyclic.constructions.derived import lengthen, puncture, shorten, subcode
from sage_constacyclic.constructions.quantum import (
    css_code,
    hermitian_code,
    quantum_construction_x,
    self_dual_extension,
)

FIVE = ["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]
SHOR = ["I" * i + "ZZ" + "I" * (7 - i) for i in (0, 1, 3, 4, 6, 7)] + ["XXXXXXIII", "IIIXXXXXX"]


def check(code):
    """Compare all that ``code`` claims with brute force, and return its distance and purity."""
    distance, pure = brute_quantum(code)
    copy = through_json(code)
    assert copy == code and hash(copy) == hash(code)
    assert copy.construction_bound() <= distance
    assert copy.has_distance_at_least(distance) and not copy.has_distance_at_least(distance + 1)
    assert (code.minimum_distance(), code.is_pure()) == (distance, pure)
    assert copy.offer_operator(code.minimum_weight_operator()) == distance
    return distance, pure


def hermitian_gram(code):
    rows, exponent = code.generator_matrix(), code.base_ring().order().isqrt()
    return rows * rows.apply_map(lambda x: x**exponent).transpose()


def check_secondary_constructions(code, rng):
    (distance, pure), n, k = check(code), code.length(), code.dimension()
    position, results = rng.randrange(n), []
    if k:
        results.append((code.lengthen(), n + 1, k, distance))
        results.append((code.lengthen().remove_fixed_qudit(), n, k, distance))
    if pure and distance > 1:
        results.append((code.shorten(position), n - 1, k + 1, distance - 1))
    if k > 1 or (k == 1 and pure):
        results.append((code.subcode(), n, k - 1, distance))
    if distance > 1:
        results.append((code.puncture(position), n - 1, k, distance - 1))
    for result, length, dimension, bound in results:
        assert (result.length(), result.dimension()) == (length, dimension)
        assert check(result)[0] >= result.construction_bound() >= bound


@pytest.mark.parametrize("seed", range(20))
def test_random_stabilizers(seed):
    rng = random.Random(seed)
    field, length = [(GF(2), 9), (GF(2), 7), (GF(3), 5), (F4, 4), (GF(5), 3)][seed % 5]
    check_secondary_constructions(
        StabilizerCode(random_stabilizer(rng, field, length, seed % 3), additive=False), rng
    )


@pytest.mark.parametrize("strings, expected", [(FIVE, (3, True)), (SHOR, (3, False)), (["II"], (1, True))])
def test_known_qubit_codes(strings, expected):
    assert check(StabilizerCode(strings)) == expected
    check_secondary_constructions(StabilizerCode(strings), random.Random(0))


def test_an_impure_code_gives_no_more_than_is_true():
    shor = StabilizerCode(SHOR)
    for rule in (shor.shorten, shor.subcode):
        with pytest.raises(ValueError, match="needs a pure code"):
            rule()
        assert check(rule(check=False))[0] < 3
    assert check(shor.lengthen().lengthen().puncture(0).puncture()) == (2, False)


@pytest.mark.parametrize("seed", range(15))
def test_css_codes(seed):
    rng = random.Random(seed)
    field, length = [(GF(2), 11), (GF(3), 6), (F4, 5)][seed % 3]
    code = random_code(rng, field, length, rng.randint(2, length - 2))
    dimension = rng.randint(0, 2)
    result = css_code(code, random_subcode(rng, code, code.dimension() - dimension))
    assert (result.length(), result.dimension()) == (length, dimension)
    check(result)


def test_impure_css_and_hermitian_codes():
    blocks = matrix(GF(2), [[int(j // 3 == i) for j in range(9)] for i in range(3)])
    assert check(css_code(blocks, blocks[:2, :] + blocks[1:, :])) == (3, False)
    # The five-qubit code beside a self-dual [2, 1, 2] code.
    generators = ConstacyclicCode(F4, 5, defining_set=[1]).generator_matrix().block_sum(matrix(F4, [[1, 1]]))
    code = hermitian_code(generators)
    assert check(code) == check(StabilizerCode(code.stabilizer_matrix())) == (3, False)
    assert code.construction_bound() == 2


@pytest.mark.parametrize(
    "field, length, constant", [(F4, 7, 1), (F4, 9, W), (F4, 10, 1), (ODD_NINE, 5, -1), (GF(16), 3, 1)]
)
def test_constacyclic_codes(field, length, constant):
    for code in small_constacyclic_codes(field, length, constant):
        if code.is_hermitian_dual_containing():
            result = code.quantum_code()
            assert (result.length(), result.dimension()) == (length, 2 * code.dimension() - length)
            assert check(result)[0] >= brute_distance(code)
        if code.is_hermitian_self_orthogonal() and field.order() ** (length - code.dimension()) < 20_000:
            extension = self_dual_extension(code)
            assert extension.length() == 2 * extension.dimension() == 2 * (length - code.dimension())
            assert hermitian_gram(extension).is_zero()
            bound = min(brute_distance(code), brute_distance(code.hermitian_dual_code()) + 1)
            assert extension.minimum_distance() == brute_distance(extension) >= bound


@pytest.mark.parametrize("seed", range(15))
def test_quantum_construction_x(seed):
    rng = random.Random(seed)
    field, length = [(F4, 7), (F4, 6), (ODD_NINE, 4), (GF(16, "a"), 3), (GF(25), 3)][seed % 5]
    code = random_code(rng, field, length, rng.randint(1, length - 1))
    missed = hermitian_gram(code.dual_code()).rank()
    result = quantum_construction_x(code)
    assert (result.length(), result.dimension()) == (length + missed, 2 * code.dimension() - length + missed)
    conjugates = code.parity_check_matrix().apply_map(lambda x: x ** field.order().isqrt())
    total = LinearCode(code.generator_matrix().stack(conjugates))
    distance = check(result)[0]
    assert distance >= result.construction_bound() >= min(brute_distance(code), brute_distance(total) + 1)
    assert distance >= brute_quantum(quantum_construction_x(code, search_time=0))[0] or result.dimension()


def test_114_57_is_hermitian_self_dual():
    extension = self_dual_extension(ConstacyclicCode(F4, 111, W, defining_set=[1, 7, 19, 37]), search_time=0)
    assert (extension.length(), extension.dimension()) == (114, 57)
    assert extension.generator_matrix().rank() == 57 and hermitian_gram(extension).is_zero()
    assert repr(hermitian_code(extension)) == "[[114, 0]] stabilizer code over GF(2)"


@pytest.mark.long
def test_109_37_16():
    code = ConstacyclicCode(F4, 109, defining_set=[1, 3]).quantum_code()
    assert code.parameters() == (109, 37, 16) and code.is_pure()
    assert code.puncture().parameters() == (108, 37, 15)


def test_functions_on_linear_codes_also_take_stabilizer_codes():
    code = ConstacyclicCode(F4, 17, defining_set=[1]).quantum_code()
    results = [shorten(code, [0, 5]), puncture(code), lengthen(code, 2), subcode(code, 7)]
    assert [result.parameters() for result in results] == [(15, 11, 2), (16, 9, 3), (19, 9, 4), (17, 7, 4)]
    assert code.minimum_distance_bounds() == (4, 4)


@pytest.mark.parametrize("q", [2, 3, 4, 9])
def test_many_steps_at_once_give_the_code_of_single_steps(q):
    rng = random.Random(q)
    for _ in range(5):
        code = stepped = StabilizerCode(random_stabilizer(rng, GF(q, "w"), 6, 4), additive=False)
        for _ in range(3):
            first = coset_leaders(stepped.normalizer_matrix(), stepped.stabilizer_matrix())[0]
            assert stepped.subcode() == stepped.subcode(first)
            stepped = stepped.subcode(first)
        at_once = lengthen(subcode(code, 1), 2)
        assert at_once == stepped.lengthen().lengthen() == rebuild(at_once.recipe())
        bare = StabilizerCode(at_once.stabilizer_matrix(), additive=False)
        assert at_once.minimum_distance() == bare.minimum_distance() and at_once.is_pure() == bare.is_pure()


def test_stim_accepts_the_stabilizers():
    stim = pytest.importorskip("stim")
    record = ConstacyclicCode(F4, 109, defining_set=[1, 3]).quantum_code()
    state = ConstacyclicCode(F4, 13, defining_set=[0, 1]).quantum_code("x")
    golay = ConstacyclicCode(GF(2), 23, defining_set=[1]).quantum_code()
    for code in (
        record,
        record.lengthen(),
        record.puncture(),
        record.subcode(),
        state,
        state.shorten(),
        golay,
    ):
        strings = code.pauli_strings()
        assert len(strings) == code.length() - code.dimension() and StabilizerCode(strings) == code
        # This raises an error for generators that anticommute or are redundant.
        tableau = stim.Tableau.from_stabilizers(
            list(map(stim.PauliString, strings)), allow_underconstrained=True
        )
        assert len(tableau) == code.length()


def test_errors_name_what_is_wrong():
    containing, orthogonal = (ConstacyclicCode(F4, 5, defining_set=zeros) for zeros in ([1], [0, 1]))
    five, qutrits = StabilizerCode(FIVE), StabilizerCode(matrix(GF(3), [[1, 1, 0, 0]]))
    for call, message in [
        (orthogonal.quantum_code, "does not contain its Hermitian dual: it misses 1 of 3 dimensions"),
        (lambda: hermitian_code(ConstacyclicCode(GF(2), 7, defining_set=[1])), "square order"),
        (lambda: css_code(containing), "does not contain its Euclidean dual"),
        (lambda: css_code(orthogonal, containing), "not nested"),
        (lambda: self_dual_extension(containing), "not Hermitian self-orthogonal"),
        (lambda: self_dual_extension(orthogonal, dual=orthogonal), "is another code"),
        (lambda: containing.quantum_code("steane"), "'hermitian', 'css' or 'x'"),
        (lambda: StabilizerCode(["XX", "ZZ", "ZI"]), "generators 0 and 2 do not commute"),
        (lambda: StabilizerCode(["XX", "Z"]), "differ in length"),
        (lambda: StabilizerCode(["XA"]), "not a word in I, X, Y and Z"),
        (lambda: StabilizerCode(matrix(GF(2), 1, 3)), "even number of columns"),
        (qutrits.pauli_strings, "for qubits"),
        (five.subcode().lengthen, "k > 0"),
        (five.subcode().subcode, "no proper subcode"),
        (lambda: five.subcode(FIVE[0]), "lie outside it"),
        (lambda: five.offer_operator(FIVE[0]), "not a logical operator"),
        (five.remove_fixed_qudit, "no element of weight 1"),
        (lambda: five.puncture(5), "between 0 and 4"),
        (StabilizerCode(["X"]).puncture, "n >= 2"),
        (StabilizerCode(["XI"]).puncture, "does not act on qudit 1"),
        (qutrits.shorten, "every error on qudit 1"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize("field", [F4, ODD_NINE])
def test_zero_code_and_full_space(field):
    zero, full = matrix(field, 0, 2), matrix.identity(field, 2)
    codes = [css_code(full, zero), css_code(zero, zero), hermitian_code(full), quantum_construction_x(zero)]
    assert [(code.length(), code.dimension()) for code in codes] == [(2, 2), (2, 0), (2, 2), (4, 0)]
    assert [check(code)[0] for code in codes] == [1, 1, 1, 2 if field is F4 else 3]
