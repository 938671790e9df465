"""The choice of a quasi-twisted code's last checks, against brute force."""

from contextlib import suppress
from itertools import product
from time import time

import numpy as np
import pytest

from sage_constacyclic import CodeTable, MatrixCode, verify_result
from sage_constacyclic.algebra.arrays import FieldArrays
from sage_constacyclic.algebra.user_matrices import as_field
from sage_constacyclic.atlas.bounds import BoundGrid
from sage_constacyclic.atlas.record_files import record_files
from sage_constacyclic.engine.spaces import RowSpace
from sage_constacyclic.records import completions
from sage_constacyclic.records.completions import CompletedSite
from sage_constacyclic.records.constituents import LastChecks, constituent_of, points_off_hyperplanes
from sage_constacyclic.records.modules import ModuleSampler, Slot
from sage_constacyclic.records.prospects import Effort, Visit
from sage_constacyclic.records.quasi_twisted import HERMITIAN, LINEAR
from sage_constacyclic.records.sieve import Sieve
from sage_constacyclic.records.sites import quasi_twisted_sites
from sage_constacyclic.records.units import lattice_of
from sage_constacyclic.runtime.options import Options, TooExpensiveError
from sage_constacyclic.weights.subject import subject_of


@pytest.mark.parametrize(
    "q, dimension, count", [(2, 5, 4), (3, 4, 7), (4, 2, 2), (8, 3, 25), (9, 3, 30), (25, 3, 110), (5, 3, 0)]
)
def test_the_points_found_are_those_off_all_hyperplanes(q, dimension, count):
    field, random = FieldArrays.of(as_field(q)), np.random.default_rng(q)
    forms = random.integers(q, size=(count, dimension))
    forms = field.monic(forms[forms.any(axis=1)])
    points = np.array([*product(range(q), repeat=dimension)][1:])
    expected = {*map(tuple, field.monic(points[field.matmul(points, forms.T).all(axis=1)]).tolist())}
    found = [batch for _ in range(40) for batch in points_off_hyperplanes(field, forms, 1e6, random)]
    assert expected and {*map(tuple, field.monic(np.vstack(found)).tolist())} == expected


@pytest.mark.parametrize("q, m, constant", [(2, 15, 1), (3, 10, 2), (4, 15, 2), (5, 6, 1), (9, 5, 3)])
def test_a_word_passes_the_checks_of_a_vector_if_its_hyperplane_holds_that(q, m, constant):
    base, random = as_field(q), np.random.default_rng(m)
    arrays, lattice = FieldArrays.of(base), lattice_of(base, m, constant)
    sampler = ModuleSampler(base, m, constant, 3, False)
    for factor, degree in enumerate(lattice.sizes):
        constituent = constituent_of(lattice, factor)
        field, vector = constituent.field, random.integers(1, constituent.field.q, size=3)
        checks = sampler._shifts(constituent.word(vector), m)
        assert RowSpace(arrays, checks).dimension == degree
        assert (field.monic(constituent.vectors(checks)) == field.monic(vector[None])).all()
        words = np.vstack([RowSpace(arrays, checks).checks(), random.integers(q, size=(20, 3 * m))])
        on_hyperplane = field.matmul(constituent.hyperplanes(words), vector[:, None])[:, 0] == 0
        assert (on_hyperplane == ~arrays.matmul(words, checks.T).any(axis=1)).all()


def test_a_word_that_passes_every_choice_is_reported():
    base, random = as_field(3), np.random.default_rng(0)
    lattice, sampler = lattice_of(base, 13, 1), ModuleSampler(base, 13, 1, 3, False)
    first, last = (factor for factor, degree in [*enumerate(lattice.sizes)][-2:] if degree == 3)
    module = sampler.fill([Slot((first,), 3, 0)], random)
    choices = LastChecks(constituent_of(lattice, last), module.rows, 0, False, False)
    assert choices.dimension == 3 and choices.exclude(np.eye(39, dtype=np.uint16))
    assert not choices.exclude(np.ones((1, 39), np.uint16))


def test_a_harvest_has_the_light_words_and_stops_at_its_limit(instruction_set):
    code = MatrixCode(np.random.default_rng(0).integers(3, size=(12, 28)), field=as_field(3))
    model, sieve = subject_of(code).model, Sieve(1, 0, Options.of(threads=1, progress=False))
    words, coverage = sieve.collect(model, 9, 0.05, 10**7)
    assert coverage > 20 and model.space.contains(words).all()
    assert 2 * len({*map(bytes, model.field.monic(words))}) == sum(code.weight_distribution()[1:10])
    assert sieve.collect(model, 9, 0.05, 10) is None


SITES = [
    CompletedSite(HERMITIAN, 4, 15, 2, 5, 0, 21, 10),
    CompletedSite(HERMITIAN, 4, 11, 1, 5, 1, 13, 7),
    CompletedSite(HERMITIAN, 4, 17, 1, 7, 1, 16, 7),
    CompletedSite(LINEAR, 3, 20, 2, 6, 0, 38, 14),
    CompletedSite(LINEAR, 2, 31, 1, 3, 1, 41, 13),
]


@pytest.mark.parametrize("site", SITES, ids=lambda site: site.key)
def test_a_completed_site_gives_a_record(site, tmp_path):
    (tmp_path / "records").mkdir()
    bounds = BoundGrid(CodeTable({(site.length, site.dimension): 2}, site.q, quantum=site.kind != LINEAR))
    assert site.orbits > 5 and site.outlook(bounds, Effort())[0] == 1
    for visits in range(50):
        if not record_files(tmp_path / "records"):
            site.pursue(Visit(bounds, Effort(0, visits, 0.01), tmp_path, 1e12, 0, 1 << 28))
    [file] = record_files(tmp_path / "records")
    checked = verify_result(file.path, reprove=True)
    assert (checked.code.length(), checked.code.dimension()) == (site.length, site.dimension)
    assert checked.lower >= site.distance


@pytest.mark.parametrize("site", SITES, ids=lambda site: site.key)
def test_the_shift_fixes_the_code_with_its_added_coordinates(site):
    sampler, random = site._sampler(), np.random.default_rng(0)
    drawn = [*filter(None, (sampler.draw(site.checks, random, site.added) for _ in range(20)))]
    assert drawn
    for module in drawn:
        assert site._models([module])[0].is_fixed_by(sampler.shift_of_checked_code(module, site.added))


def test_a_visit_ends_at_its_deadline(tmp_path):
    site = CompletedSite(HERMITIAN, 4, 51, 1, 5, 0, 48, 17)
    bounds, started = BoundGrid(CodeTable({(255, 159): 2}, 4, quantum=True)), time()
    with suppress(TooExpensiveError):
        site.pursue(Visit(bounds, Effort(), tmp_path, started + 1, 0, 1 << 28))
    assert time() < started + 10


def test_a_supercode_is_given_up_if_every_completion_has_a_periodic_light_word(monkeypatch):
    site, rejected = SITES[0], []

    def periodic_word(draws, module, seconds):
        rejected.append(module)
        return module.rows[0]

    monkeypatch.setattr(completions._Completions, "_periodic_word", periodic_word)
    monkeypatch.setattr(LastChecks, "exclude", lambda *_: True)
    draws = site._draws(np.random.default_rng(0), Sieve(0.5, 0, Options.of(threads=1, time_limit=60)))
    for _ in range(1000):
        assert not draws.survivor(0.01)
        if rejected:
            break
    assert len(rejected) == completions._MOST_REJECTED


def test_the_survey_offers_completed_sites_with_keys_of_their_own():
    sites = [*quasi_twisted_sites(BoundGrid(CodeTable({(75, 33): 9}, 4, quantum=True)), {75})]
    assert len({site.key for site in sites}) == len(sites)
    assert SITES[0].key in {site.key for site in sites}
