"""What the release offered keeps working. The files in data/ were made by it, and are never made again."""

import base64
import json
import pickle
import shutil

import pytest
import released_interface
from long_run_support import DATA, recorded_units
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic import quadratic_residue_code
from sage_constacyclic.weights.distance import minimum_distance

RELEASED = json.loads((DATA / "interface_ef40c65.json").read_text())
PICKLES = json.loads((DATA / "pickles_ef40c65.json").read_text())


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    return released_interface.samples(tmp_path_factory.mktemp("samples"))


def assert_takes(name, present, released):
    """Each released argument keeps its position and its default, and each new one is optional."""
    positional = [parameter for parameter in present if parameter[1] == "POSITIONAL_OR_KEYWORD"]
    defaults = {parameter[0]: parameter[2] for parameter in present}
    takes_keywords = any(kind == "VAR_KEYWORD" for _, kind, _ in present)
    for position, (argument, kind, default) in enumerate(released):
        if kind == "VAR_KEYWORD":
            assert takes_keywords, name
        elif kind == "POSITIONAL_OR_KEYWORD":
            spelling, _, present_default = positional[position]
            assert spelling == argument or (name, argument) in RESPELT, (name, argument)
            assert default in (None, present_default), (name, argument)
        elif kind == "KEYWORD_ONLY":
            assert defaults.get(argument, default if takes_keywords else "") == default, (name, argument)
    known = sum(kind == "POSITIONAL_OR_KEYWORD" for _, kind, _ in released)
    assert all(default is not None for _, _, default in positional[known:]), name


RESPELT = {}


def test_names_and_arguments():
    present = released_interface.names()
    for name, arguments in RELEASED["names"].items():
        assert_takes(name, present[name], arguments)


def test_methods_and_arguments(samples):
    for key, members in RELEASED.items():
        if key.startswith("members of "):
            sample = samples[key.removeprefix("members of ")]
            for name, arguments in members.items():
                if arguments is not None:
                    assert_takes(name, released_interface.arguments(getattr(sample, name)), arguments)


def test_flags():
    present = released_interface.flags()
    for command, flags in RELEASED["flags"].items():
        for flag, (values, required) in flags.items():
            assert present[command][flag][0] == values and present[command][flag][1] <= required, flag
        assert not any(required for flag, (_, required) in present[command].items() if flag not in flags)


@pytest.mark.parametrize("name", PICKLES)
def test_pickles(name, samples):
    stored = pickle.loads(base64.b64decode(PICKLES[name]["pickle"]))
    assert repr(stored) == PICKLES[name]["repr"]
    assert repr(pickle.loads(pickle.dumps(stored))) == repr(stored)
    assert type(stored).__name__ == type(samples[name]).__name__
    if not isinstance(stored, Exception) and name not in ("search", "finding", "decoder Syndrome"):
        assert stored == samples[name]


def resumed(tmp_path, name, call):
    """The answer of a call that must finish the search which the release began."""
    path = shutil.copy(DATA / f"checkpoint_v1_{name}.txt", tmp_path)
    before = recorded_units(path)
    answer, after = call(path), recorded_units(path)
    assert len(set(after)) == len(after) > len(before) and {job for job, _ in after} == {before[0][0]}
    return answer


def test_a_list_of_words_resumes(tmp_path):
    first, second = (quadratic_residue_code(GF(2), 137) for _ in range(2))
    words = resumed(tmp_path, "list", lambda path: first.light_words(21, orbits=True, checkpoint=path))
    assert words == second.light_words(21, orbits=True)


def test_a_search_without_symmetry_resumes(tmp_path):
    rows = quadratic_residue_code(GF(2), 89).generator_matrix()[:-1]
    assert resumed(tmp_path, "matrix", lambda path: minimum_distance(rows, checkpoint=path)) == 17
