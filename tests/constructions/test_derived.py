"""Derived codes, as codes and as parameters."""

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
    small_constacyclic_codes,
    span,
    through_json,
)

from sage_constacyclic import ConstacyclicCode
from sage_constacyclic.constructions.derived import lengthen, puncture, shorten, subcode
from sage_constacyclic.constructions.parameters import derived_parameters


def words(code, keep=lambda word: True, removed=()):
    return {
        tuple(x for j, x in enumerate(word) if j not in removed)
        for word in span(code.generator_matrix()).tolist()
        if keep(word)
    }


def parents():
    rng = random.Random(0)
    for field in (GF(2), GF(3), F4, ODD_NINE):
        yield from (random_code(rng, field, rng.randint(5, 9), dimension) for dimension in (1, 2, 3))
    for field, length, constant in [(GF(2), 15, 1), (GF(3), 10, -1), (F4, 9, W), (F4, 5, W), (GF(5), 4, 2)]:
        yield from small_constacyclic_codes(field, length, constant, 1100)[:5]


@pytest.mark.parametrize("seed, code", list(enumerate(parents())))
def test_derived_codes_against_brute_force(seed, code):
    rng = random.Random(seed)
    positions = rng.sample(range(code.length()), rng.randint(1, 3))
    dimension = rng.randint(0, code.dimension())
    shortened, punctured = shorten(code, positions), puncture(code, positions)
    longer, smaller = lengthen(code, 2), subcode(code, dimension)
    assert words(shortened) == words(code, lambda word: not any(word[j] for j in positions), positions)
    assert words(punctured) == words(code, removed=positions)
    assert words(longer) == {(*word, 0, 0) for word in words(code)}
    assert words(smaller) <= words(code) and smaller.dimension() == dimension
    for derived in (shortened, punctured, longer, smaller, puncture(shorten(longer, 0), 1)):
        distance, copy = brute_distance(derived), through_json(derived)
        assert copy.generator_matrix().row_space() == derived.generator_matrix().row_space()
        assert copy.construction_bound() <= distance
        assert derived.minimum_distance() == distance


def test_subcode_keeps_the_given_words():
    golay = ConstacyclicCode(GF(2), 23, defining_set=[1])
    word = golay.generator_matrix()[11]
    result = subcode(golay, 3, words=[word])
    assert result.dimension() == 3 and word in result and word in through_json(result)


def test_bad_requests():
    code = ConstacyclicCode(GF(2), 7, defining_set=[1])
    for call, message in [
        (lambda: shorten(code, 7), "between 0 and 6"),
        (lambda: puncture(code, [1, 1]), "distinct"),
        (lambda: puncture(code, range(7)), "one coordinate must remain"),
        (lambda: lengthen(code, -1), "between 0 and 65535"),
        (lambda: subcode(code, 5), "between 0 and 4"),
        (lambda: subcode(code, words=[[1] + [0] * 6]), "does not lie in the code"),
        (lambda: subcode(subcode(code, 0)), "no proper subcode"),
        (lambda: derived_parameters((7, 4)), "triple"),
        (lambda: derived_parameters((7, 4, 5)), "distance must be between 1 and 4"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


def closure(start, rules, longest):
    """The best distance in each cell, by applying single rules until nothing changes."""
    seen, pending = set(), [start]
    while pending:
        state = pending.pop()
        if state not in seen and 1 <= state[0] <= longest and 0 <= state[1] <= state[0] and state[2] >= 1:
            seen.add(state)
            pending.extend(rules(*state))
    return {state[:2]: state[2] for state in sorted(seen)}


def linear_rules(n, k, d):
    return [(n + 1, k, d), (n - 1, k, d - 1)] + [(n - 1, k - 1, d), (n, k - 1, d)] * (k > 1)


def quantum_rules(n, k, d, pure):
    return (
        [(n + 1, k, d, False)] * (k > 0)
        + [(n - 1, k + 1, d - 1, True)] * pure
        + [(n, k - 1, d, pure)] * (k > 1 or pure)
        + [(n - 1, k, d - 1, pure)]
    )


@pytest.mark.parametrize("start", [(23, 12, 7), (5, 5, 1), (6, 1, 6)])
def test_linear_closure(start):
    rows = derived_parameters(start, max_length=26)
    assert {row[:2]: row.distance for row in rows} == closure(start, linear_rules, 26)


@pytest.mark.parametrize("start", [(17, 9, 4, True), (9, 1, 3, False), (12, 0, 6, True), (12, 3, 3, False)])
def test_quantum_closure(start):
    rows = derived_parameters(start[:3], quantum=True, pure=start[3], max_length=20)
    assert {row[:2]: row.distance for row in rows} == closure(start, quantum_rules, 20)


def test_only_what_beats_the_bounds_is_listed():
    bounds = {(23, 12): 7, (22, 11): 6, (24, 12): 6, (25, 12): None, (30, 3): 6, (22, 13): 1}
    assert [row[:3] for row in derived_parameters((23, 12, 7), bounds)] == [
        (22, 11, 7),
        (24, 12, 7),
        (30, 3, 7),
    ]
    rows = derived_parameters((23, 12, 7), lambda n, k: n - 19 if k == 12 and n > 22 else None)
    assert [row[:3] for row in rows] == [(23, 12, 7), (24, 12, 7), (25, 12, 7)]


def test_every_listed_linear_code_can_be_built():
    code = LinearCode(matrix(GF(3), [[1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 2, 0, 0, 0], [0, 0, 0, 1, 1, 2, 0]]))
    for row in derived_parameters(code, max_length=9):
        built = row.build(code)
        assert (built.length(), built.dimension()) == row[:2] and brute_distance(built) >= row.distance


@pytest.mark.parametrize("impure", [False, True])
def test_every_listed_quantum_code_can_be_built(impure):
    code = ConstacyclicCode(F4, 5, defining_set=[0, 1]).quantum_code("x")
    code = lengthen(shorten(code)) if impure else code
    for row in derived_parameters(code, max_length=7):
        built = row.build(code)
        assert (built.length(), built.dimension()) == row[:2] and brute_quantum(built)[0] >= row.distance
