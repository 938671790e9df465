"""Constructions X and XX, and the search for gluings."""

import random
from itertools import product

import pytest
from constructions_support import (
    F4,
    GF,
    ODD_NINE,
    LinearCode,
    W,
    brute_distance,
    matrix,
    random_code,
    random_matrix,
    random_subcode,
    small_constacyclic_codes,
    through_json,
)

from sage_constacyclic import auxiliary_code
from sage_constacyclic.codes.family import ConstacyclicCodes
from sage_constacyclic.constructions.glued import construction_x, construction_xx
from sage_constacyclic.linear.derivations import algebraic_bound_of
from sage_constacyclic.weights.distance import minimum_distance

FIELDS = [GF(2), GF(3), F4, GF(5), ODD_NINE]


def check(code):
    distance = brute_distance(code)
    assert isinstance(code, LinearCode)
    assert algebraic_bound_of(code) <= distance
    assert through_json(code).construction_bound() <= distance
    assert not through_json(code).has_distance_at_least(distance + 1)
    assert code.minimum_distance() == distance
    return distance


def nested_39():
    family = ConstacyclicCodes(F4, 39, W)
    return family.code(defining_set=[10, 19]), family.code(defining_set=[10, 13, 19])


@pytest.mark.parametrize("seed", range(25))
def test_x_on_random_codes(seed):
    rng = random.Random(seed)
    field, dimension = FIELDS[seed % 5], rng.randint(1, 4)
    code, codimension = random_code(rng, field, rng.randint(4, 11), dimension), rng.randint(1, dimension)
    auxiliary = random_code(rng, field, codimension + rng.randint(0, 3), codimension)
    subcode = random_subcode(rng, code, dimension - codimension)
    plain, searched = (construction_x(code, subcode, auxiliary, gluing=g) for g in ("plain", "search"))
    assert (plain.length(), plain.dimension()) == (code.length() + auxiliary.length(), dimension)
    assert check(plain) <= check(searched)
    bound = brute_distance(code) + brute_distance(auxiliary)
    assert plain.construction_bound() == (
        min(bound, brute_distance(LinearCode(subcode))) if subcode else bound
    )


@pytest.mark.parametrize("seed", range(25))
def test_xx_with_unequal_auxiliary_codes(seed):
    rng = random.Random(seed)
    field, dimension = FIELDS[seed % 4], rng.randint(2, 5)
    code = random_code(rng, field, rng.randint(6, 12), dimension)
    first, second = rng.randint(1, dimension), rng.randint(1, 2)
    subcodes = [random_subcode(rng, code, dimension - r) for r in (first, second)]
    auxiliaries = [auxiliary_code(field, first, 1), auxiliary_code(field, second, rng.randint(2, 4))]
    plain, searched = (construction_xx(code, *subcodes, *auxiliaries, gluing=g) for g in ("plain", "search"))
    assert (plain.length(), plain.dimension()) == (
        code.length() + sum(a.length() for a in auxiliaries),
        dimension,
    )
    assert check(plain) <= check(searched)


def test_xx_pairs_each_subcode_with_the_other_auxiliary_code():
    light, heavy = [1] + [0] * 5, [0] + [1] * 5
    code, first, second = (matrix(GF(2), rows) for rows in ([light, heavy], [light], [heavy]))
    result = construction_xx(code, first, second, matrix(GF(2), [[1] * 4]), matrix(GF(2), [[1]]))
    # The middle terms the other way round would claim min(1 + 4, 5 + 1) = 5.
    assert result.construction_bound() == brute_distance(result) == 2


@pytest.mark.parametrize(
    "field, length, constant", [(GF(2), 15, 1), (GF(2), 14, 1), (GF(3), 10, -1), (F4, 9, W), (GF(5), 6, 2)]
)
def test_constacyclic_parents(field, length, constant):
    rng, codes = random.Random(length), small_constacyclic_codes(field, length, constant, 5000)
    pairs = [(c, s) for c in codes for s in codes if s.dimension() < c.dimension() and s.is_subcode(c)]
    for code, subcode in rng.sample(pairs, min(6, len(pairs))):
        auxiliary = auxiliary_code(field, code.dimension() - subcode.dimension(), rng.randint(1, 2))
        check(construction_x(code, subcode, auxiliary))
        # The symmetry is also found in a bare matrix, and a subcode need not share it.
        check(
            construction_x(code.generator_matrix(), random_subcode(rng, code, subcode.dimension()), auxiliary)
        )
        other = rng.choice([s for c, s in pairs if c is code])
        found = construction_xx(code, subcode, other, gluing="plain")
        core = subcode.intersection(other)
        assert check(found) == brute_distance(core) or not core.dimension()


@pytest.mark.parametrize("seed", range(12))
def test_search_finds_the_best_of_all_gluings(seed):
    rng = random.Random(seed)
    field, codimension = [(GF(2), 3), (GF(3), 2)][seed % 2]
    code = random_code(rng, field, 13, codimension + 1)
    subcode, auxiliary = (
        random_subcode(rng, code, 1),
        random_code(rng, field, codimension + seed % 3, codimension),
    )
    changes = (matrix(field, codimension, list(entries)) for entries in product(field, repeat=codimension**2))
    gluings = [change * auxiliary.generator_matrix() for change in changes if change.is_invertible()]
    best = max(brute_distance(construction_x(code, subcode, auxiliary, gluing=g)) for g in gluings)
    assert brute_distance(construction_x(code, subcode, auxiliary, search_time=60)) == best
    assert brute_distance(construction_x(code, subcode, auxiliary, distance=best, search_time=60)) == best


def test_42_27_9_comes_by_design():
    code, subcode = nested_39()
    rng, trivial = random.Random(0), auxiliary_code(F4, 3, 1)
    by_luck = [construction_x(code, subcode, trivial, gluing=random_matrix(rng, F4, 3, 3)) for _ in range(8)]
    assert sum(result.minimum_distance() == 8 for result in by_luck) > 4
    for _ in range(4):
        # Scrambling the places changes the coset leaders, and so what the plain gluing is.
        result = construction_x(code, subcode, trivial, search_time=60)
        assert (result.length(), result.dimension(), result.construction_bound()) == (42, 27, 8)
        assert result.minimum_distance() == 9
        places = rng.sample(range(39), 39)
        code, subcode = (
            LinearCode(c.generator_matrix().matrix_from_columns(places)) for c in (code, subcode)
        )
    assert minimum_distance(result.generator_matrix()) == 9
    assert through_json(result).minimum_distance() == 9


def test_records_over_gf7():
    family = ConstacyclicCodes(GF(7), 57)
    first = construction_x(*(family.code(defining_set=[1, 5, 12, 22, *more]) for more in ([], [0])))
    family = ConstacyclicCodes(GF(7), 58)
    code, plus, minus = (family.code(defining_set=[1, 2, *more]) for more in ([], [0], [29]))
    results = [first, construction_x(code, plus), construction_xx(code, plus, minus)]
    parameters = [(c.length(), c.dimension(), through_json(c).minimum_distance()) for c in results]
    assert parameters == [(58, 45, 8), (59, 44, 9), (60, 44, 10)]


def test_given_gluing_is_used():
    code, subcode = nested_39()
    gluing = random_matrix(random.Random(1), F4, 3, 3)
    result = construction_x(code, subcode, auxiliary_code(F4, 3, 1), gluing=gluing)
    assert result.gluing() == gluing
    assert all(result.ambient_space()([*word, 0, 0, 0]) in result for word in subcode.generator_matrix())


def test_errors_name_what_is_wrong():
    code, subcode = nested_39()
    other, trivial = code.family().code(defining_set=[1, 13, 19]), auxiliary_code(F4, 3, 1)
    for arguments, options, message in [
        ((code, other, trivial), {}, "not nested"),
        ((subcode, code, trivial), {}, "swap the two"),
        ((code, code), {}, "is the whole code"),
        ((code, trivial), {}, "has length 3, but the code has length 39"),
        ((code, subcode, auxiliary_code(F4, 2, 1)), {}, "dimension 2, but the subcode has codimension 3"),
        ((code, subcode, auxiliary_code(GF(2), 3, 1)), {}, "auxiliary code is over Finite Field of size 2"),
        ((code, subcode, auxiliary_code(GF(4, "a"), 3, 1)), {}, "name or the modulus differs"),
        ((code, subcode, trivial), {"gluing": "best"}, "'search', 'plain' or a matrix"),
        ((code, subcode, trivial), {"gluing": matrix(F4, 3, 3)}, "basis of the auxiliary code"),
        ((code, subcode), {"distance": 0}, "distance must be at least 1"),
    ]:
        with pytest.raises(ValueError, match=message):
            construction_x(*arguments, **options)
    with pytest.raises(TypeError, match="the subcode must be a linear code"):
        construction_x(code, [10, 13, 19])
    with pytest.raises(ValueError, match="the second subcode does not lie in the code"):
        construction_xx(code, subcode, other)
    with pytest.raises(ValueError, match="the second auxiliary code has dimension 1"):
        construction_xx(code, subcode, subcode, trivial, auxiliary_code(F4, 1, 1))
    with pytest.raises(ValueError, match="not the intersection"):
        construction_xx(code, subcode, subcode, intersection=code)
