import sqlite3
from contextlib import closing

import pytest
from search_support import field, parameters

from sage_constacyclic import search
from sage_constacyclic.records import driver, units


def test_an_interrupted_search_resumes_and_repeats_nothing(tmp_path, monkeypatch):
    whole, examined = search(field(3), 26, threads=1), []
    examine, store = units._Slice._examine, driver.Catalogue.store

    def counted(self, mask):
        examined.append((self._unit.constant, mask))
        return examine(self, mask)

    def interrupted(*arguments):
        store(*arguments)
        if len(examined) % 40 == 0:
            raise KeyboardInterrupt

    monkeypatch.setattr(units, "_SLICE_SECONDS", 0)
    monkeypatch.setattr(units, "_SKIPPING_RATIO", 0)
    monkeypatch.setattr(units._Slice, "_examine", counted)
    monkeypatch.setattr(driver.Catalogue, "store", interrupted)
    interruptions, result = 0, None
    while result is None:
        try:
            result = search(field(3), 26, threads=1, catalogue=tmp_path / "c")
        except KeyboardInterrupt:
            interruptions += 1
    assert interruptions > 1 and len(set(examined)) == len(examined)
    assert parameters(result.best) == parameters(whole.best)
    assert result.stages["affine equivalence"] == whole.stages["affine equivalence"]


def test_more_time_or_another_table_continues_the_work(tmp_path):
    def run(bound, **options):
        table = {(145, 116): bound}
        return search(field(3), 145, table, records_only=True, catalogue=tmp_path / "c", threads=1, **options)

    assert run(9, time_limit=0).unfinished
    assert not run(10).records
    assert run(9, proof_time=1e-4).unproved
    result = run(9)
    assert parameters(result.records) == [(145, 116, 10)] and not result.unproved


def test_other_files_are_left_alone(tmp_path):
    text, foreign, later = tmp_path / "text", tmp_path / "foreign", tmp_path / "later"
    text.write_text("notes\n" * 100)
    search(field(2), 7, catalogue=later)
    for path, statement in ((foreign, "CREATE TABLE t (x)"), (later, "PRAGMA user_version = 99")):
        with closing(sqlite3.connect(path)) as database:
            database.execute(statement)
    for path, message in ((text, "not a database"), (foreign, "another program"), (later, "format 99")):
        before = path.read_bytes()
        with pytest.raises(ValueError, match=message):
            search(field(2), 7, catalogue=path)
        assert path.read_bytes() == before


def test_processes_find_the_same_codes():
    one, two = (search(field(3), 26, threads=threads) for threads in (1, 2))
    assert parameters(one.best) == parameters(two.best)
