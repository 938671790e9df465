"""Quasi-twisted codes against their definition and against brute force."""

import pickle
import random
from itertools import islice

import pytest
from constructions_support import F4, W, brute_distance, brute_quantum, through_json
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF
from weights_support import largest_dimension, random_element

from sage_constacyclic import (
    ConstacyclicCodes,
    MatrixCode,
    NotEquivalentError,
    QuasiCyclicCode,
    QuasiTwistedCode,
    construction_x,
    shift_constant_classes,
)
from sage_constacyclic.engine.methods import ballot
from sage_constacyclic.weights.prover import Prover


def random_rows(rng, field, m, constant, index):
    """Rows of polynomials that span few words; some blocks are zero or lack rank."""
    ring = field["x"]
    factors = [f for f, times in (ring.gen() ** m - constant).factor() for _ in range(times)]
    rows, room = [], largest_dimension(field.order(), 5000)
    for _ in range(rng.randint(1, 3)):
        common = ring.one()
        for factor in rng.sample(factors, len(factors)):
            if factor.degree() > room or rng.random() < 0.2:
                common *= factor
            else:
                room -= factor.degree()
        extras = (rng.choice([1, 1, 1, 0, rng.choice(factors)]) for _ in range(index))
        rows.append(
            [common * extra * ring([random_element(rng, field) for _ in range(m)]) for extra in extras]
        )
    return rows


def random_codes(q, count=12):
    rng, field = random.Random(q), GF(q)
    for _ in range(count):
        m, constant, index = rng.randint(1, 12), random_element(rng, field, True), rng.randint(1, 4)
        rows = random_rows(rng, field, m, constant, index)
        yield QuasiTwistedCode(field, m, constant, rows, interleaved=rng.random() < 0.5), rows


@pytest.mark.parametrize("q", [2, 3, 4, 5, 9])
def test_the_code_is_the_span_of_the_shifts(q, instruction_set, monkeypatch):
    monkeypatch.setattr(Prover, "hunt", lambda *arguments: False)
    monkeypatch.setattr(ballot, "_WORTH_A_ROTATION", 0)
    for code, rows in random_codes(q):
        m, x = code.block_length(), code.base_field()["x"].gen()
        blocks = [
            [(f * x**i % (x**m - code.shift_constant())).padded_list(m) for f in row]
            for row in rows
            for i in range(m)
        ]
        words = [
            sum(map(list, zip(*word, strict=True)) if code.is_interleaved() else word, []) for word in blocks
        ]
        assert code == MatrixCode(matrix(code.base_field(), words))
        assert code.minimum_distance() == brute_distance(code)
        assert code == through_json(code) == pickle.loads(pickle.dumps(code))


@pytest.mark.parametrize("q", [2, 3, 4, 9])
def test_duals_checks_and_recognition(q):
    for code, rows in random_codes(q):
        field, m, constant = code.base_field(), code.block_length(), code.shift_constant()
        plain, layout = MatrixCode(code.generator_matrix()), {"interleaved": code.is_interleaved()}
        assert code.dual_code() == plain.dual_code() and code.dual_code().shift_constant() == ~constant
        assert q < 4 or code.hermitian_dual_code() == plain.hermitian_dual_code()
        checked = QuasiTwistedCode(field, m, constant, check_polynomials=rows, **layout)
        assert checked.dimension() == code.length() - code.dimension() and checked == through_json(checked)
        for word in checked.generator_polynomials():
            products = (sum(h * c for h, c in zip(row, word, strict=True)) for row in rows)
            assert not any(product % (field["x"].gen() ** m - constant) for product in products)
        if m > 1:
            found = QuasiTwistedCode.from_code(code.generator_matrix())
            assert found == code and found.block_length() >= m
        for given in (code, checked):
            by_matrix = QuasiTwistedCode(field, m, constant, generator_matrix=given, **layout)
            has_few_checks = given.length() < 2 * given.dimension() < 2 * given.length()
            assert ("check_polynomials" in by_matrix.recipe()) == has_few_checks
            assert through_json(by_matrix) == given


@pytest.mark.parametrize("q", [2, 3, 4, 5])
def test_constituents_subcodes_and_isometries(q):
    for code, _ in random_codes(q, 8):
        for constant in shift_constant_classes(code.base_field(), code.block_length()):
            if code.block_family().is_equivalent(ConstacyclicCodes(GF(q), code.block_length(), constant)):
                isometry = code.isometry_to_shift_constant(constant)
                assert MatrixCode(isometry(code.generator_matrix())) == isometry.codomain()
                assert isometry.codomain().shift_constant() == constant
            else:
                with pytest.raises(NotEquivalentError):
                    code.with_shift_constant(constant)
        if code.block_length() % GF(q).characteristic():
            parts = code.constituents()
            assert (
                sum(factor.degree() * part.dimension() for factor, part in parts.items()) == code.dimension()
            )
            subcodes = list(islice(code.maximal_subcodes(), 6))
            assert len(set(subcodes)) == len(subcodes) and bool(subcodes) == bool(code.dimension())
            for subcode in subcodes:
                assert subcode.is_subcode(code) and subcode.dimension() < code.dimension()
            for subcode in subcodes[:1]:
                glued = construction_x(code, subcode, gluing="plain")
                assert glued.minimum_distance() == brute_distance(glued)


def test_quantum_codes():
    code = QuasiTwistedCode(F4, 3, W, [["1", "x"]])
    assert code.is_hermitian_self_orthogonal()
    quantum = code.hermitian_dual_code().quantum_code()
    assert quantum.minimum_distance() == brute_quantum(quantum)[0]


def test_a_bare_matrix_gets_the_same_plan():
    rng = random.Random(0)
    code = QuasiCyclicCode(F4, 41, [[1, [random_element(rng, F4) for _ in range(41)]]])
    bare = MatrixCode(code.generator_matrix())
    assert bare.symmetry().order() == code.symmetry().order() == 41
    assert bare.distance_cost(16) == code.distance_cost(16)


@pytest.mark.parametrize(
    "arguments, reason",
    [
        ({}, "exactly one"),
        ({"generators": [["1", "x"], ["1"]]}, "every block"),
        ({"generators": "x + 1"}, "rows of polynomials"),
        ({"generator_matrix": [[1, 0, 0, 0, 0, 0]]}, "not quasi-twisted"),
        ({"generator_matrix": [[1, 1, 1, 1]]}, "does not divide"),
    ],
)
def test_bad_input(arguments, reason):
    with pytest.raises((TypeError, ValueError), match=reason):
        QuasiCyclicCode(GF(2), 3, **arguments)
