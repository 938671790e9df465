"""
A long search for records over several fields and for qubits, which resumes where it stopped

    python benchmarks/campaign.py TABLES CATALOGUE doc/records --hours 3

TABLES is a folder with files named linear-q4.csv, qubit.html and so on. The last folder takes the result
files, the manual's tables, and the time spent. The ground is covered in rounds, each with dearer proofs and
larger samples than the last. Within a round the fields take turns, each with its most promising length first,
and a length gets a bounded visit before it goes to the back of the queue. Each core makes its own visits. A
new base code gets its result file only after a second proof under another plan.
"""

import argparse
import re
import time
from collections import deque
from contextlib import closing
from functools import cache
from itertools import zip_longest
from math import comb, gcd
from pathlib import Path
from typing import NamedTuple

from campaign_page import add_time, write_page
from support import timed

from sage_constacyclic import CodeTable, TooExpensiveError, search
from sage_constacyclic.algebra.compat import element_to_int
from sage_constacyclic.constructions.quantum import hermitian_code
from sage_constacyclic.equivalence.shift_constants import shift_constant_classes
from sage_constacyclic.formats.results import save_result, verify_result
from sage_constacyclic.records.catalogue import Catalogue
from sage_constacyclic.records.proofs import linear_code_of
from sage_constacyclic.records.proposals import MOST_SHORTENED
from sage_constacyclic.records.report import SearchResult
from sage_constacyclic.records.units import MOST_EXTENSION, lattice_of
from sage_constacyclic.runtime.options import Options
from sage_constacyclic.runtime.workers import Workers
from sage_constacyclic.weights.distance import find_light_word

# isort: split
from sage.rings.finite_rings.finite_field_constructor import GF


class Round(NamedTuple):
    proof_time: float
    sample_size: int
    most_classes: float  # in a dimension; those with more wait for a later round
    visit: float  # seconds


class Visit(NamedTuple):
    table: str
    length: int
    dimensions: list[int]
    number: int = 1


class Outcome(NamedTuple):
    visit: Visit
    was_long: bool
    core_seconds: float
    line: str


GROUNDS: dict[str, "Ground"] = {}  # by the name of the table; forked workers inherit them
ROUNDS = [
    Round(2, 30, 30, 20),
    Round(15, 300, 300, 90),
    Round(80, 1000, 10_000, 400),
    Round(400, 4000, 1e6, 1500),
    Round(3000, 50_000, float("inf"), 9000),
]
VISITS = 2  # of one length in one round
SECONDS_A_TRIAL = 5e-8  # of information-set decoding, which gives a proof's time within a factor of 10


class Ground:
    """The lengths and dimensions that one table invites."""

    def __init__(self, path: Path, catalogue: str, shortest: int) -> None:
        order = re.fullmatch(r"linear-q(\d+)", path.stem)
        self.table = CodeTable.load(path, int(order[1])) if order else CodeTable.load(path, quantum=True)
        self.q, self.quantum, self.catalogue = self.table.field_order(), self.table.is_quantum(), catalogue
        self.field, self.longest = GF(self.q, "w"), max(self.table)[0]
        self.name, self.stem = "qubits" if self.quantum else f"GF({self.q})", path.stem
        last = self.longest + (0 if self.quantum else MOST_SHORTENED)
        self.lengths = [n for n in range(shortest, last + 1) if gcd(n, self.q) == 1]

    def bound(self, n: int, k: int) -> int | None:
        """The distance that a constacyclic [n, k] code has to beat."""
        if self.quantum:
            cells = ((n + e, 2 * k - n + e) for e in range(MOST_EXTENSION + 1))
            return min((self.table[cell] for cell in cells if cell in self.table), default=None)
        shortened = max(0, n - self.longest)
        return self.table.get((n - shortened, k - shortened))

    @cache  # noqa: B019
    def prospects(self, n: int) -> list[tuple[int, int, float, float]]:
        """For each dimension: its classes, a rough cost of a proof, and the light orbits of a random code."""
        constants = shift_constant_classes(self.field, n)
        lattices = [lattice_of(self.field, n, element_to_int(a)) for a in constants]
        rows = []
        for k in range(4, n - 3):
            bound = self.bound(n, k)
            classes = sum(lattice.estimated_classes(k) for lattice in lattices)
            if bound and classes and 4 <= bound <= n - k:
                cost = SECONDS_A_TRIAL * comb(n, bound) / comb(n - k, bound)
                orbits = comb(n, bound) * (self.q - 1) ** (bound - 1) / (self.q ** (n - k) * n)
                rows.append((k, classes, cost, orbits))
        return rows

    def visits(self, stage: Round) -> list[Visit]:
        """The lengths of a round with their dimensions, by the chance of a record for the work."""
        ranked = []
        for n in self.lengths:
            rows = [
                row
                for row in self.prospects(n)
                if row[1] <= stage.most_classes and row[2] <= 20 * stage.proof_time
            ]
            if rows:
                chance = sum(min(classes, 10) / (1 + orbits) for _, classes, _, orbits in rows)
                work = sum(20 + min(classes, stage.sample_size) for _, classes, _, _ in rows)
                ranked.append((-chance / work, n, [row[0] for row in rows]))
        return [Visit(self.stem, n, dimensions) for _, n, dimensions in sorted(ranked)]

    def result(self) -> tuple[SearchResult, list]:
        """Everything in the catalogue, and its units."""
        with closing(Catalogue(self.catalogue, self.q, self.quantum)) as store:
            units = store.units()
            return SearchResult(self.table, units, store.findings(), store.proved()), units

    def result_file(self, folder: Path, found) -> Path:
        return folder / f"{self.stem}-{found.length}-{found.dimension}-{found.lower}.json"


def certify(ground: Ground, records: list, folder: Path, deadline: float, threads: int | None) -> None:
    """Save each record that has no file yet, and prove it again under another plan."""
    for found in records:
        path = ground.result_file(folder, found)
        if path.exists() or time.time() > deadline:
            continue
        draft, options = path.with_suffix(".draft"), {"threads": threads, "progress": False}
        try:
            if not draft.exists():
                linear = linear_code_of(found)
                code = hermitian_code(linear) if found.quantum else linear
                if not code.has_distance_at_least(found.lower, time_limit=deadline - time.time(), **options):
                    raise AssertionError(f"the catalogue's bound for {found} is false")
                find_light_word(linear, found.lower, time_limit=1)
                save_result(code, draft, exact=False)
            verify_result(draft, reprove=True, time_limit=max(0, deadline - time.time()), **options)
        except TooExpensiveError:
            continue
        draft.replace(path)
        print(f"{ground.name}: {found} beats {found.known}, proved twice: {found.description}", flush=True)


def make_visit(visit: Visit, stage: Round, folder: Path, deadline: float) -> Outcome:
    """Search one length on one core, and certify what it gives."""
    ground, started, used = GROUNDS[visit.table], time.time(), time.process_time()
    result = search(
        ground.field,
        visit.length,
        ground.table,
        dimensions=visit.dimensions,
        records_only=True,
        catalogue=ground.catalogue,
        time_limit=max(0, min(stage.visit, deadline - started)),
        proof_time=stage.proof_time,
        sample_size=stage.sample_size,
        threads=1,
        progress=False,
    )
    seconds = time.time() - started
    if result.records:
        base = [found for found in ground.result()[0].base_records() if found in result.records]
        certify(ground, base, folder, deadline, 1)
    line = f"  {ground.name} n={visit.length}: {seconds:.1f} s {result.records} {result.unproved}"
    return Outcome(visit, seconds > stage.visit / 2, time.process_time() - used, line)


def run_round(grounds: list[Ground], stage: Round, arguments: argparse.Namespace, deadline: float) -> None:
    turns = zip_longest(*(ground.visits(stage) for ground in grounds))
    queue = deque(visit for turn in turns for visit in turn if visit)
    print(f"{stage}: {len(queue)} lengths", flush=True)
    with Workers(Options.of(threads=arguments.threads).threads, None) as workers:
        while True:
            while queue and len(workers) < workers.size and time.time() < deadline:
                workers.submit(make_visit, queue.popleft(), stage, arguments.results, deadline)
            if not len(workers):
                return
            visit, was_long, core_seconds, line = workers.next_result()
            add_time(arguments.results, core_seconds)
            if arguments.verbose:
                print(line, flush=True)
            if was_long and visit.number < VISITS:
                queue.append(visit._replace(number=visit.number + 1))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("tables", type=Path)
    parser.add_argument("catalogue")
    parser.add_argument("results", type=Path)
    parser.add_argument("--hours", type=float, default=3, help="0 only writes the tables")
    parser.add_argument("--threads", type=int)
    parser.add_argument("--shortest", type=int, default=30, help="the least length")
    parser.add_argument("--first-round", type=int, default=1, choices=range(1, len(ROUNDS) + 1))
    parser.add_argument("--only", nargs="+", metavar="NAME", help="such as linear-q7 or qubit")
    parser.add_argument("--verbose", action="store_true", help="print a line for each visit")
    arguments = parser.parse_args()
    deadline = time.time() + 3600 * arguments.hours
    paths = [
        path for path in sorted(arguments.tables.glob("*.*")) if re.fullmatch(r"linear-q\d+|qubit", path.stem)
    ]
    grounds = [Ground(path, arguments.catalogue, arguments.shortest) for path in paths]
    GROUNDS.update({ground.stem: ground for ground in grounds})
    chosen = [ground for ground in grounds if not arguments.only or ground.stem in arguments.only]
    if not chosen:
        parser.error(f"found no such table in {arguments.tables}")
    arguments.results.mkdir(parents=True, exist_ok=True)
    try:
        for stage in ROUNDS[arguments.first_round - 1 :]:
            for ground in chosen:
                base = ground.result()[0].base_records()
                core_seconds, _ = timed(certify, ground, base, arguments.results, deadline, arguments.threads)
                add_time(arguments.results, core_seconds)
            if time.time() < deadline:
                run_round(chosen, stage, arguments, deadline)
                write_page(grounds, arguments.results)
    finally:
        print(write_page(grounds, arguments.results))


if __name__ == "__main__":
    main()
