"""The campaign, its random quasi-twisted codes, and its estimates of gain."""

import json
import os
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from sage_constacyclic import (
    CodeTable,
    Finding,
    MatrixCode,
    QuasiTwistedCode,
    derived_parameters,
    minimum_distance,
    quadratic_residue_code,
    verify_result,
)
from sage_constacyclic.algebra.user_matrices import as_field
from sage_constacyclic.atlas.bounds import BoundGrid
from sage_constacyclic.atlas.record_files import record_files
from sage_constacyclic.cli import main
from sage_constacyclic.engine.divisibility import weight_residues
from sage_constacyclic.records.campaign_folder import claimed_folder
from sage_constacyclic.records.catalogue import CATALOGUE, Catalogue
from sage_constacyclic.records.findings import is_plausible
from sage_constacyclic.records.modules import ModuleSampler, module_classes
from sage_constacyclic.records.multipliers import Multiplier, multiplier_groups
from sage_constacyclic.records.prospects import Effort, Visit
from sage_constacyclic.records.quasi_twisted import CSS, HERMITIAN, LINEAR, QuasiTwistedSite
from sage_constacyclic.records.sieve import Sieve, fails_trials
from sage_constacyclic.records.units import lattice_of
from sage_constacyclic.runtime.options import NEVER, Options
from sage_constacyclic.weights.subject import subject_of


@pytest.mark.parametrize("quantum", [False, True])
def test_the_grid_applies_the_derivation_rules(quantum):
    table = CodeTable(
        {(n, k): 1 for n in range(1, 25) for k in range(not quantum, n + 1)}, 4, quantum=quantum
    )
    for code in [(18, 6, 5), (20, int(not quantum), 8), (27, 9, 7)]:
        derived = {row[:2]: row[2] for row in derived_parameters(code, table, quantum=quantum, pure=True)}
        assert BoundGrid(table).gain(code) == len(derived)
        assert dict(BoundGrid(table, [code]).table()) == {**table, **derived}


SITES = [
    QuasiTwistedSite(LINEAR, 3, 10, 2, 3, 0, 10, 4),
    QuasiTwistedSite(LINEAR, 5, 6, 1, 4, 0, 18, 9),
    QuasiTwistedSite(HERMITIAN, 4, 11, 1, 3, 0, 10, 5),
    QuasiTwistedSite(HERMITIAN, 4, 15, 2, 3, 0, 12, 5),
    QuasiTwistedSite(HERMITIAN, 4, 13, 1, 2, 1, 7, 4),
    QuasiTwistedSite(HERMITIAN, 9, 7, 1, 4, 0, 6, 4),
    QuasiTwistedSite(HERMITIAN, 4, 13, 1, 2, 2, 8, 4),
    QuasiTwistedSite(LINEAR, 2, 31, 1, 2, 0, 16, 4, Multiplier(5, 0, 3)),
    QuasiTwistedSite(LINEAR, 5, 13, 2, 2, 0, 12, 5, Multiplier(9, 0, 3)),
    QuasiTwistedSite(HERMITIAN, 4, 19, 1, 3, 1, 10, 4, Multiplier(7, 0, 3)),
    QuasiTwistedSite(LINEAR, 3, 11, 1, 3, 1, 11, 5),
    QuasiTwistedSite(LINEAR, 4, 13, 2, 2, 1, 20, 11),
    QuasiTwistedSite(LINEAR, 3, 13, 1, 3, 1, 13, 5, Multiplier(3, 0, 3)),
    QuasiTwistedSite(LINEAR, 2, 11, 1, 3, 0, 23, 8, divisor=4),
    QuasiTwistedSite(LINEAR, 3, 13, 1, 3, 0, 27, 12, Multiplier(3, 0, 3), divisor=3),
    QuasiTwistedSite(LINEAR, 3, 10, 2, 3, 0, 22, 9, divisor=3),
    QuasiTwistedSite(LINEAR, 3, 11, 1, 3, 1, 23, 9, divisor=3),
    QuasiTwistedSite(LINEAR, 4, 13, 1, 2, 1, 20, 10, divisor=2),
    QuasiTwistedSite(LINEAR, 3, 8, 1, 3, 2, 10, 4),
    QuasiTwistedSite(LINEAR, 4, 7, 1, 3, 2, 15, 8),
    QuasiTwistedSite(HERMITIAN, 4, 7, 1, 4, 3, 9, 4),
    QuasiTwistedSite(HERMITIAN, 4, 5, 1, 7, 4, 12, 6),
    QuasiTwistedSite(HERMITIAN, 9, 7, 1, 3, 2, 8, 5),
    QuasiTwistedSite(CSS, 2, 7, 1, 6, 0, 15, 4),
]


@pytest.mark.parametrize("site", SITES, ids=repr)
def test_the_code_that_is_built_has_the_weights_of_the_one_that_is_sieved(site):
    field, random = as_field(site.q), np.random.default_rng(0)
    sampler = site._sampler()
    drawn = list(
        filter(None, (site._draw(sampler, site._choose(sampler, random), random) for _ in range(40)))
    )
    assert len(drawn) > 3
    for modules in drawn[:4]:
        code, distances = site._code(modules), []
        assert (code.length(), code.dimension()) == (site.length, site.dimension)
        for rows, *_ in modules:
            rows = np.hstack([rows, np.eye(len(rows), site.added, dtype=int)])
            sieved = MatrixCode.from_checks(rows, field) if site._by_checks else MatrixCode(rows, field=field)
            distances.append(sieved.minimum_distance())
            assert weight_residues(subject_of(sieved).model).modulus % site.divisor == 0
        assert site.kind != LINEAR or site.added or isinstance(code, QuasiTwistedCode)
        assert minimum_distance(code if site.kind == LINEAR else code._whole_state) == min(distances)


@pytest.mark.parametrize("site", SITES, ids=repr)
def test_a_site_gives_a_record_that_is_proved_again(site, tmp_path):
    (tmp_path / "records").mkdir()
    order = site.q**2 if site.kind == CSS else site.q
    bounds = BoundGrid(CodeTable({(site.length, site.dimension): 2}, order, quantum=site.kind != LINEAR))
    assert site.outlook(bounds, Effort())[0] == 1
    for visits in range(50):
        if not record_files(tmp_path / "records"):
            site.pursue(Visit(bounds, Effort(0, visits, 0.01), tmp_path, 1e12, 0, 1 << 28))
    [file] = record_files(tmp_path / "records")
    assert file.parameters[2] >= site.distance and not file.is_proved_twice
    file.prove_again()
    assert verify_result(file.path).code.minimum_distance() >= file.parameters[2]
    with closing(Catalogue(tmp_path / CATALOGUE, order, site.kind != LINEAR)) as store:
        assert file.parameters[:2] in [parameters[:2] for parameters in store.proved()]
    assert '"plan_variant": 0' not in json.dumps(json.loads(file.path.read_text())["second_proof"])


def test_a_code_that_a_word_in_hand_refutes_gives_no_price_and_no_candidate(tmp_path, monkeypatch):
    monkeypatch.setattr(Sieve, "hunt", lambda *_: None)
    site = QuasiTwistedSite(LINEAR, 4, 13, 1, 2, 1, 20, 21, classes=1)
    bounds = BoundGrid(CodeTable({(site.length, site.dimension): 2}, 4))
    monkeypatch.setattr(QuasiTwistedSite, "_search_seconds", lambda *_: 100)
    assert site.pursue(Visit(bounds, Effort(), tmp_path, 1e12, 0, 1 << 28)) == NEVER
    assert not (tmp_path / CATALOGUE).exists()


@pytest.mark.parametrize(
    "q, m, constant, hermitian",
    [
        (2, 31, 1, False),
        (3, 20, 2, False),
        (8, 19, 1, False),
        (4, 31, 1, True),
        (4, 39, 2, True),
        (9, 41, 1, True),
    ],
)
def test_a_drawn_code_has_its_multiplier_and_the_prover_finds_it(q, m, constant, hermitian):
    field, random, built = as_field(q), np.random.default_rng(0), 0
    lattice = lattice_of(field, m, constant)
    for multiplier in multiplier_groups(lattice)[1:6]:
        sampler = ModuleSampler(field, m, constant, 3, hermitian, multiplier)
        for dimension in list(module_classes(lattice, 3, hermitian, multiplier))[:4]:
            if drawn := sampler.draw(dimension, random):
                code, built = MatrixCode(drawn[0], field=field), built + 1
                assert code.dimension() == dimension and code.symmetry().order() % (m * multiplier.order) == 0
                assert not hermitian or code.is_hermitian_self_orthogonal()
    assert built > 2


def test_trials_dismiss_only_a_code_with_a_lighter_word():
    options = Options.of(threads=1)
    assert fails_trials(quadratic_residue_code(as_field(2), 71), 12, 100, options)
    assert not fails_trials(quadratic_residue_code(as_field(2), 71), 11, 100, options)


def test_failure_lowers_a_sites_rank():
    bounds = BoundGrid(CodeTable({(30, 20): 3}, 3))
    assert SITES[0].outlook(bounds, Effort(5, 3))[1] > SITES[0].outlook(bounds, Effort())[1]
    assert replace(SITES[0], distance=6).outlook(bounds, Effort())[1] > SITES[0].outlook(bounds, Effort())[1]
    assert replace(SITES[0], distance=3).outlook(bounds, Effort())[0] == 0


def test_an_unlikely_candidate_is_not_listed():
    assert not is_plausible(Finding(221, 161, False, 27, 1e17, "", {}), 4)
    assert not is_plausible(Finding(221, 161, False, 27, 1e5, "", {}), 4)
    assert is_plausible(Finding(111, 57, False, 25, 1e5, "", {}), 4)


def test_a_campaign_finds_resumes_and_is_bundled(tmp_path, capsys):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "linear-q3.csv").write_text("n,k,lower\n11,6,4\n12,6,5\n20,10,5\n")
    (tmp_path / "tables" / "qubit.csv").write_text("n,k,lower\n14,2,3\n")
    line = f"search --campaign {tmp_path}/run --table {tmp_path}/tables --lengths 11-20 --json --threads 2"
    assert main(line.split()) == 0  # it ends when no prospect is worth its time
    first = json.loads(capsys.readouterr().out)
    assert main(line.split()) == 0
    second = json.loads(capsys.readouterr().out)
    assert 1 <= first["cells"] <= second["cells"] <= 4
    for row in second["records"]:
        assert (
            verify_result(row["file"], reprove=True).reproved
            and "second_proof" in Path(row["file"]).read_text()
        )
    assert main(f"bundle {tmp_path}/bundle --campaign {tmp_path}/run".split()) == 0
    assert len(list((tmp_path / "bundle").glob("*.certificate"))) == len(second["records"])


def test_a_folder_of_other_files_or_of_a_later_release_is_left_alone(tmp_path, capsys):
    (tmp_path / "table.csv").write_text("q,n,k,lower\n3,11,6,4\n")
    line = f"search --campaign {tmp_path} --table {tmp_path}/table.csv".split()
    assert main(line) == 1 and "neither empty" in capsys.readouterr().err
    (tmp_path / "campaign.json").write_text('{"format": "sage-constacyclic campaign", "version": 2}')
    assert main(line) == 1 and "version 2" in capsys.readouterr().err
    assert {path.name for path in tmp_path.iterdir()} == {"table.csv", "campaign.json"}


def test_a_folder_that_is_in_use_or_unwritable_is_named(tmp_path, capsys, monkeypatch):
    (tmp_path / "linear-q3.csv").write_text("n,k,lower\n11,6,4\n")
    line = f"search --campaign {tmp_path}/run --table {tmp_path} --lengths 11".split()
    with claimed_folder(tmp_path / "run"):
        assert main(line) != 0
    assert f"{tmp_path}/run is in use by another campaign" in capsys.readouterr().err
    assert not list((tmp_path / "run").iterdir())
    monkeypatch.setattr(os, "access", lambda path, mode: path != tmp_path / "run")
    assert main(line) != 0
    assert f"{tmp_path}/run: a campaign cannot write here" in capsys.readouterr().err
