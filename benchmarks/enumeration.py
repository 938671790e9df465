"""
Speed and memory of weight distributions, on one thread.

    sage -python benchmarks/enumeration.py peer     # beside Sage's own, which needs GAP beyond GF(2)
    sage -python benchmarks/enumeration.py cycles   # cycles a word, beside the instructions' limit
    sage -python benchmarks/enumeration.py large    # time and memory as the number of words grows

Times are CPU seconds. Ours are those of the whole call on a new code, planning included.
"""

import argparse
from importlib.util import find_spec
from math import inf
from random import Random
from statistics import median

from support import clock_rate, cpu_seconds, peak_mebibytes, random_code, timed

from sage_constacyclic import ConstacyclicCode
from sage_constacyclic.engine.fields import instruction_set
from sage_constacyclic.weights.word_lists import weight_distribution

# isort: split
from sage.coding.linear_code import LinearCode
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic.codes.family import ConstacyclicCodes

# q, n, k, and the least ratio that we aim for
PLAIN = [(2, 64, 28, 15), (3, 60, 16, 50), (4, 60, 13, 50), (5, 60, 11, 50), (7, 60, 9, 50)]
CONSTACYCLIC = [(2, 63, 31, 1000), (3, 56, 18, 1000), (4, 63, 14, 1000), (5, 62, 12, 1000), (7, 60, 10, 1000)]
CYCLES = [(2, 64, 28), (2, 128, 28), (3, 60, 18), (3, 145, 18), (4, 60, 15), (5, 60, 13), (7, 60, 11)]


def random_cyclic_code(q, n, k):
    rng, family = Random(n), ConstacyclicCodes(GF(q), n)
    while True:
        code = family.code(defining_set=[c[0] for c in family.cyclotomic_cosets() if rng.random() > k / n])
        if code.dimension() == k:
            return code


def peer():
    for make, cases in ((random_code, PLAIN), (random_cyclic_code, CONSTACYCLIC)):
        for q, n, k, aim in cases:
            name = f"{make.__name__.replace('_', ' ')} [{n},{k}] over GF({q})"
            runs = [timed(weight_distribution, make(q, n, k), threads=1) for _ in range(5)]
            ours = median(seconds for seconds, _ in runs)
            if q > 2 and not find_spec("sage.coding.codecan"):
                print(f"{name}: {ours * 1e3:.1f} ms; the peer needs GAP")
                continue
            random_code(q, 8, 2).weight_distribution()  # starts GAP
            code = LinearCode(make(q, n, k).generator_matrix())
            theirs, counts = timed(code.weight_distribution, clock=cpu_seconds)
            if list(counts) != runs[0][1]:
                raise SystemExit(f"{name}: the distributions differ")
            print(
                f"{name}: {ours * 1e3:.1f} ms, Sage {theirs:.1f} s, ratio {theirs / ours:.0f} (aim {aim})",
                flush=True,
            )


def avx512_limit(q, n):
    """Cycles a word for the inner loop's vector instructions, at Zen 4's two a cycle and 16 words each."""
    chunks, bits = -(-n // 32), (q - 1).bit_length()
    distance = chunks * (bits + 2)  # compare each bit plane, count the differences, add
    bands = 1 if n * (q - 1) / q**2 <= 18 else 2
    counting = 0.5 + bands * (2 + 14 / 8)  # test the range; subtract, shift, and 7 carry-save adders for 8
    return (distance + counting) / 2 / 16


def cycles():
    rate, best = clock_rate(), dict.fromkeys(CYCLES, inf)
    print(f"{instruction_set()} kernels at {rate / 1e9:.2f} GHz; best of 10; a word stands for its multiples")
    for case in CYCLES * 10:
        best[case] = min(best[case], timed(weight_distribution, random_code(*case), threads=1)[0])
    for (q, n, k), seconds in best.items():
        limit = f", limit {avx512_limit(q, n):.2f}" if instruction_set() == "avx512" else ""
        print(f"[{n},{k}] over GF({q}): {seconds * rate * (q - 1) / q**k:.2f} cycles a word{limit}")


def large():
    codes = [random_code(2, 80, k) for k in (24, 29, 34)]
    codes += [
        ConstacyclicCode(GF(3), 145, defining_set=[0, 1]),
        ConstacyclicCode(GF(2), 97, defining_set=[1]),
    ]
    for code in codes:
        seconds = timed(weight_distribution, code, threads=1)[0]
        print(f"{code}: {seconds:.2f} s, peak memory {peak_mebibytes()} MiB", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parts = {part.__name__: part for part in (peer, cycles, large)}
    parser.add_argument("part", choices=parts)
    parts[parser.parse_args().part]()
