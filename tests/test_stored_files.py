"""What earlier releases stored opens whole. The files in data/ are never made again."""

import base64
import json
import pickle
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic import ConstacyclicCode, rebuild, search, verify_result
from sage_constacyclic.atlas.store import stored_codes
from sage_constacyclic.cli import main
from sage_constacyclic.codes.family import ConstacyclicCodes
from sage_constacyclic.records import driver, sites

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


def test_a_campaign_of_version_1_resumes_and_repeats_nothing(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(sites, "DIVISORS", {})  # that release searched no self-orthogonal codes
    monkeypatch.setitem(sites._MOST_ADDED, sites.LINEAR, 1)  # and added one coordinate at most
    folder = shutil.copytree(DATA / "campaign_v1", tmp_path / "campaign")
    (tmp_path / "linear-q3.csv").write_text("q,n,k,lower\n3,11,6,4\n3,20,10,5\n3,40,20,9\n")
    line = (
        f"search --campaign {folder} --table {tmp_path}/linear-q3.csv --lengths 11,20,40 --threads 1 --json"
    )
    assert main(line.split()) == 0
    records = json.loads(capsys.readouterr().out)["records"]
    assert [row["code"] for row in records] == ["[11,6,5]", "[20,10,7]", "[40,20,11]"]
    assert all(verify_result(row["file"], reprove=True).reproved for row in records)
    before, after = (
        json.loads((own / "campaign.json").read_text()) for own in (DATA / "campaign_v1", folder)
    )
    assert after["effort"] == before["effort"]


def test_an_atlas_file_of_version_1():
    golay = stored_codes("linear-q2", DATA / "atlas_v1")[23, 12]
    assert golay.lower == rebuild(golay.recipe).minimum_distance() == 7 and golay.settled


def test_a_certificate_of_version_1(capfd):
    assert main(["check", str(DATA / "certificate_v1.txt")]) == 0
    assert capfd.readouterr().out.splitlines()[-1].startswith("PROVED")


def test_a_cache_of_version_1(tmp_path, monkeypatch):
    monkeypatch.setenv("SAGE_CONSTACYCLIC_CACHE", str(shutil.copytree(DATA / "cache_v1", tmp_path / "cache")))
    code = ConstacyclicCode(GF(5), 101, defining_set=[0, 1])
    assert code.minimum_distance() == 13
    assert code.proof_steps()[-1]["plan"]["cover"]["proved"] == "in the cache on disk"
