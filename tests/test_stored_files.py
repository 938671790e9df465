"""Pickles and catalogues of earlier releases open whole. The files in data/ are never made again."""

import base64
import json
import pickle
import sqlite3
from contextlib import closing
from pathlib import Path

from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic import search
from sage_constacyclic.codes.family import ConstacyclicCodes
from sage_constacyclic.records import driver

DATA = Path(__file__).parent / "data"


def test_pickles_of_version_1():
    texts = json.loads((DATA / "pickles_v1.json").read_text())
    stored = {name: pickle.loads(base64.b64decode(text)) for name, text in texts.items()}
    field = GF(4, "w")
    code = ConstacyclicCodes(field, 39, field.gen()).code(defining_set=[10, 19])
    assert stored["family"] == code.family() and stored["code"] == code == stored["decoder"].code()
    assert stored["constructed"].minimum_distance() == 9
    assert stored["stabilizer"].parameters() == (39, 15, 7)
    assert stored["isometry"](code).shift_constant() == field.gen() ** 2
    assert dict(stored["table"]) == {(23, 12): 6}
    assert stored["search"].records[0].code().minimum_distance() == 7
    assert "1 record, improving 1 cell" in repr(stored["search"])


def test_a_catalogue_of_version_1_resumes(tmp_path, monkeypatch):
    with closing(sqlite3.connect(tmp_path / "catalogue")) as database:
        database.executescript((DATA / "catalogue_v1.sql").read_text())
    monkeypatch.setattr(driver, "run_slice", None)  # nothing is left to sieve
    result = search(GF(2), 23, {(23, 12): 6}, records_only=True, catalogue=tmp_path / "catalogue")
    assert [found.parameters() for found in result.records] == [(23, 12, 7)]
