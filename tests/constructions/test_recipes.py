"""Recipes, pickles and export."""

import copy
import json
import pickle
import shutil
import subprocess

import pytest
from constructions_support import F4, GF, ODD_NINE, LinearCode, W, matrix, through_json

from sage_constacyclic import ConstacyclicCode, StabilizerCode, auxiliary_code, export_code, rebuild
from sage_constacyclic.algebra.compat import int_to_element
from sage_constacyclic.constructions.derived import lengthen, puncture, shorten, subcode
from sage_constacyclic.constructions.glued import construction_x, construction_xx
from sage_constacyclic.constructions.quantum import css_code, self_dual_extension
from sage_constacyclic.weights.state import distance_state
from sage_constacyclic.weights.word_lists import partial_weight_distribution


def cyclic(*zeros):
    return ConstacyclicCode(F4, 15, defining_set=zeros)


def every_kind():
    odd = LinearCode(matrix(ODD_NINE, [[1, ODD_NINE.gen(), 1], [0, 1, 2]]))
    five = ConstacyclicCode(F4, 5, W, defining_set=[1]).quantum_code()
    return [
        ConstacyclicCode(F4, 39, W, defining_set=[10, 19]),
        ConstacyclicCode(GF(2), 6, generator_polynomial=[1, 0, 1]),
        auxiliary_code(GF(8), 2, 3),
        construction_x(cyclic(1), cyclic(1, 2), gluing="plain"),
        construction_xx(cyclic(1), cyclic(0, 1), cyclic(1, 2), gluing="plain"),
        self_dual_extension(ConstacyclicCode(F4, 5, defining_set=[0, 1])),
        lengthen(subcode(puncture(shorten(cyclic(1), [0, 3])), 4), 2),
        shorten(odd),
        subcode(odd, 0),
        five,
        five.lengthen().remove_fixed_qudit().puncture(1),
        five.shorten().subcode(),
        css_code(cyclic(1), cyclic(1, 2)),
        ConstacyclicCode(GF(2), 7, defining_set=[1]).quantum_code(),
        StabilizerCode(["XXXX", "ZZZZ"]),
    ]


def test_every_kind_of_code_is_rebuilt_and_pickled():
    for code in every_kind():
        for twin in (through_json(code), pickle.loads(pickle.dumps(code))):
            assert twin == code and hash(twin) == hash(code) and twin.recipe() == code.recipe()


def test_equal_codes_are_one_key():
    assert len({cyclic(1), lengthen(cyclic(1), 0), puncture(lengthen(cyclic(1)))}) == 1


def test_a_recipe_holds_no_distance():
    code = shorten(auxiliary_code(GF(5), 3, 4))
    before = code.recipe()
    assert code.minimum_distance() == 4 and code.recipe() == before
    assert distance_state(rebuild(before)).lower < 4


def test_a_stored_recipe_of_version_1_opens():
    parent = '{"version": 1, "construction": "constacyclic", "field": {"order": 2}, "length": 7, '
    parent += '"shift_constant": 1, "generator_polynomial": %s}'
    parity = '{"version": 1, "construction": "matrix", "field": {"order": 2}, "length": 1, "rows": [[1]]}'
    text = f"""{{"version": 1, "construction": "x", "code": {parent % [1, 1, 0, 1]},
        "subcodes": [{parent % [1, 0, 1, 1, 1]}], "auxiliaries": [{parity}], "gluings": [[[1]]]}}"""
    code = rebuild(json.loads(text))
    assert (code.length(), code.dimension(), code.minimum_distance()) == (8, 4, 4)


@pytest.mark.parametrize(
    "change, message",
    [
        (lambda r: r.update(version=2), "has version 2"),
        (lambda r: r.pop("version"), "'version' is missing"),
        (lambda r: r.update(construction="y"), "unknown construction 'y'"),
        (lambda r: r.update(distance=9), "has no entry 'distance'"),
        (lambda r: r.update(code=None), r"recipe\.code: expected a dictionary"),
        (lambda r: r.update(code=StabilizerCode(["XX"]).recipe()), "must be a linear code"),
        (lambda r: r.update(subcodes=[cyclic(2, 3).recipe()]), "not nested"),
        (lambda r: r["gluings"][0].pop(), "basis of the auxiliary code"),
        (lambda r: r["gluings"][0][0].pop(), "a row of a gluing must have"),
        (lambda r: r["code"].update(generator_polynomial=[1, 4]), "between 0 and 3, not 4"),
        (lambda r: r["code"].update(generator_polynomial=[1, 0, 1]), r"recipe\.code: .*divi"),
        (
            lambda r: r["subcodes"][0].update(length=15.0),
            r"recipe\.subcodes\[0\]: 'length' must be an integer",
        ),
        (lambda r: r["code"].update(field={"order": 6}), "no field has 6 elements"),
    ],
)
def test_malformed_recipes_are_refused(change, message):
    recipe = construction_x(cyclic(1), cyclic(1, 2), auxiliary_code(F4, 2, 1), gluing="plain").recipe()
    change(recipe)
    with pytest.raises(ValueError, match=message):
        rebuild(recipe)


def test_every_entry_of_every_recipe_is_checked():
    for code in every_kind():
        recipe = code.recipe()
        for name in recipe:
            for junk in (None, "text", -1, 1.5, [["text"]], {}):
                with pytest.raises(ValueError, match="malformed recipe"):
                    rebuild({**copy.deepcopy(recipe), name: junk})


def test_plain_matrices_read_back():
    code = ConstacyclicCode(ODD_NINE, 5, -1, defining_set=[1])
    rows = [
        [int_to_element(ODD_NINE, x) for x in line.split()]
        for line in export_code(code, "matrix").splitlines()
    ]
    assert matrix(ODD_NINE, rows) == code.generator_matrix()
    assert export_code(StabilizerCode(["XY"]), "matrix") == "1 1 0 1\n"
    with pytest.raises(ValueError, match="one of 'magma', 'gap', .*'matrix'"):
        export_code(code, "maple")


def test_magma_input():
    y = ODD_NINE.gen()
    assert export_code(matrix(ODD_NINE, [[1, 2 * y + 1, y], [0, 2, 0]]), "magma").splitlines() == [
        "// [3, 2] linear code over GF(9)",
        "P<x> := PolynomialRing(GF(3));",
        "F<w> := ext<GF(3) | x^2+1>;",
        "G := Matrix(F, 2, 3, [F |",
        "1,2*w+1,w,",
        "0,2,0",
        "]);",
        "C := LinearCode(G);",
    ]
    assert "QuantumCode(LinearCode(S) : ExtendedFormat := true)" in export_code(
        StabilizerCode(["XY"]), "magma"
    )


@pytest.mark.skipif(not shutil.which("gap"), reason="GAP is not installed")
def test_gap_reads_our_codes():
    codes = [
        construction_x(*(ConstacyclicCode(F4, 9, defining_set=zeros) for zeros in ([1], [1, 3]))),
        shorten(ConstacyclicCode(GF(3), 11, defining_set=[1])),
        ConstacyclicCode(ODD_NINE, 5, -1, defining_set=[1]),
        auxiliary_code(GF(8, "a", modulus=[1, 0, 1, 1]), 3, 8),
        subcode(cyclic(1), 0),
    ]
    script = "SetInfoLevel(InfoWarning, 0);;\n"
    for code in codes:  # without GUAVA there is only the matrix
        zero = f"Zero(F) * [1 .. {code.length()}]"
        weights = (
            f"DistancesDistributionMatFFEVecFFE(G, F, {zero})"
            if code.dimension()
            else [1] + [0] * code.length()
        )
        script += export_code(code, "gap")
        script += (
            f'if IsBound(C) then Print(ValueGlobal("WeightDistribution")(C)); else Print({weights}); fi;\n'
        )
        script += 'Print(";");\n'
    script += export_code(ConstacyclicCode(F4, 13, defining_set=[1]).quantum_code(), "gap")
    script += "Print(DimensionsMat(S), [RankMat(S)]);\n"
    output = subprocess.run(
        ["gap", "-q", "-b"], input=script, capture_output=True, text=True, timeout=120
    ).stdout
    output = "".join(line for line in output.splitlines() if not line.startswith("#I"))
    *distributions, stabilizer = "".join(output.split()).split(";")
    assert list(map(json.loads, distributions)) == [partial_weight_distribution(c, c.length()) for c in codes]
    assert stabilizer == "[12,26][12]"
