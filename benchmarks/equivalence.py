"""
Speed of the equivalence tests and of the listing of representatives.

    sage -python benchmarks/equivalence.py pairs [--pairs 10] [--peer-limit 5]
    sage -python benchmarks/equivalence.py representatives

The peer for pairs is Sage's canonical_representative, which needs GAP; without it only our times are printed.
The peer for representatives is the plain way: build every code, and keep those with a new key.
"""

import argparse
import tracemalloc
from collections import Counter
from importlib.util import find_spec
from itertools import islice
from math import gcd
from random import Random
from statistics import median
from time import perf_counter

from sage_constacyclic.equivalence.verdict import UndecidedError

# isort: split
from sage.coding.linear_code import LinearCode
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic.codes.family import ConstacyclicCodes
from sage_constacyclic.runtime.child_process import run_forked


def code_of_mask(family, mask):
    cosets = family.cyclotomic_cosets()
    return family.code(defining_set=[coset[0] for i, coset in enumerate(cosets) if mask >> i & 1])


def random_pair(rng, affinely_equivalent):
    """Two different codes of one dimension and a length near 40, from random families."""
    while True:
        q, n = rng.choice([2, 3, 4, 5, 7]), rng.randint(38, 42)
        if gcd(n, q) > 1:
            continue
        families = [ConstacyclicCodes(GF(q), n, rng.choice([a for a in GF(q) if a])) for _ in range(2)]
        masks = (rng.randrange(family.cardinality()) for family in [families[0]] + [families[1]] * 300)
        code = code_of_mask(families[0], next(masks))
        for other in (code_of_mask(families[1], mask) for mask in masks):
            if (
                2 < code.dimension() == other.dimension() < n - 2
                and (code.affine_key() == other.affine_key()) == affinely_equivalent
                and code != other
            ):
                return code, other


def timed(function, *arguments):
    start = perf_counter()
    return function(*arguments), perf_counter() - start


def peer_verdict(*codes):
    left, right = (
        LinearCode(code.generator_matrix()).canonical_representative("linear")[0] for code in codes
    )
    return left == right


def compare_pairs(pairs, peer_limit):
    has_peer = find_spec("sage.coding.codecan") is not None
    warm_up = [ConstacyclicCodes(GF(3), 8).code(defining_set=zeros) for zeros in ([0, 1, 4], [1, 2])]
    assert warm_up[0].is_equivalent(warm_up[1]) and (not has_peer or peer_verdict(*warm_up))
    rng = Random(1)
    for affinely_equivalent in (True, False):
        print("Affinely equivalent pairs" if affinely_equivalent else "Pairs from different affine classes")
        times, ratios, outcomes = [], [], Counter()
        for _ in range(pairs):
            code, other = random_pair(rng, affinely_equivalent)
            start = perf_counter()
            try:
                verdict = code.is_equivalent(other, threads=1)
            except UndecidedError:
                verdict = "undecided"
            times.append(perf_counter() - start)
            outcomes[str(verdict)] += 1
            line = f"  {code!s:55} {verdict!s:6} {1000 * times[-1]:9.2f} ms"
            if has_peer:
                try:
                    expected, seconds = run_forked(peer_limit, timed, peer_verdict, code, other)
                    assert verdict in (expected, "undecided")
                except TimeoutError:
                    seconds = peer_limit
                    outcomes["peer stopped"] += 1
                ratios.append(0 if verdict == "undecided" else seconds / times[-1])
                line += f"   peer {'>' if seconds == peer_limit else ' '}{seconds:6.2f} s  {ratios[-1]:8.0f}x"
            print(line, flush=True)
        print(f"  median {1000 * median(times):.2f} ms, slowest {max(times):.2f} s, {dict(outcomes)}")
        if has_peer:
            print(f"  median ratio at least {median(ratios):.0f}x")


def count(things):
    return sum(1 for _ in things)


def peak_kilobytes(things):
    tracemalloc.start()
    count(things)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1024


def list_representatives():
    print("family, codes, classes; seconds and peak kB as masks, and as codes; ratio to the plain way")
    for q, n in [(3, 40), (5, 48), (7, 90), (3, 130)]:
        family = ConstacyclicCodes(GF(q), n)
        classes, mask_seconds = timed(count, family.representative_masks())
        _, code_seconds = timed(count, family.representatives())
        rng = Random(0)
        sample = (code_of_mask(family, rng.randrange(family.cardinality())) for _ in iter(int, 1))
        _, sample_seconds = timed(set, (code.affine_key() for code in islice(sample, 1000)))
        print(
            f"{family}, 2^{len(family.cyclotomic_cosets())}, {classes}; "
            f"{mask_seconds:.2f} s, {peak_kilobytes(family.representative_masks()):.0f} kB; "
            f"{code_seconds:.2f} s, {peak_kilobytes(family.representatives()):.0f} kB; "
            f"{sample_seconds / 1000 * int(family.cardinality()) / code_seconds:.0f}x (from 1000 codes)",
            flush=True,
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("task", choices=["pairs", "representatives"])
    parser.add_argument("--pairs", type=int, default=10, help="pairs of each kind")
    parser.add_argument("--peer-limit", type=float, default=5, help="seconds for the peer on one pair")
    options = parser.parse_args()
    if options.task == "pairs":
        compare_pairs(options.pairs, options.peer_limit)
    else:
        list_representatives()
