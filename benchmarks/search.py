"""
The search on one core: its rate, what the pruning by equivalence saves, and its memory

    python benchmarks/search.py
"""

import subprocess
import sys

from support import peak_mebibytes, timed

from sage_constacyclic import search

# isort: split
from sage.rings.finite_rings.finite_field_constructor import GF

SAMPLE = 2000


def timed_search(*arguments, **options):
    seconds, result = timed(search, *arguments, threads=1, **options)
    skipped = ("codes", "equivalent shift constants", "affine equivalence", "not examined")
    examined = sum(count for stage, count in result.stages.items() if stage not in skipped)
    return result, examined, seconds


def sample(size: int) -> None:
    """Sieve cyclic [85,57] codes over GF(4) for distance 14, in a process of its own."""
    options = {"dimensions": 57, "records_only": True, "constructions": False, "sample_size": size}
    _, examined, seconds = timed_search(
        GF(4), 85, {(85, 57): 13}, shift_constants=[1], prune=False, **options
    )
    print(f"{examined:6} candidates: {examined / seconds:5.0f} a second, peak memory {peak_mebibytes()} MiB")


def pruning(q: int, n: int) -> None:
    search(GF(q), n, threads=1)  # plans and factors, which both runs then share
    pruned, plain = (timed_search(GF(q), n, prune=prune, sample_size=10**9) for prune in (True, False))
    same = [found.parameters() for found in pruned[0].best] == [found.parameters() for found in plain[0].best]
    print(
        f"GF({q}), n={n}: {pruned[1]} codes in {pruned[2]:.2f} s with pruning, "
        f"{plain[1]} in {plain[2]:.2f} s without: {plain[2] / pruned[2]:.1f} times faster; "
        f"the same best codes: {same}"
    )
    if not same:
        sys.exit(1)


if __name__ == "__main__":
    if sys.argv[1:]:
        sample(int(sys.argv[1]))
    else:
        for size in (SAMPLE, 10 * SAMPLE):
            subprocess.run([sys.executable, __file__, str(size)], check=True)
        pruning(4, 35)
        pruning(5, 31)
