"""Clocks and sample codes that the benchmarks share."""

import ctypes
import os
import resource
import subprocess
import tempfile
from pathlib import Path
from random import Random
from time import process_time

from sage_constacyclic.algebra.compat import int_to_element

# isort: split
from sage.coding.linear_code import LinearCode
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF

DEPENDENT_ADDS = r"""
#define ADD sum += step; __asm__ volatile("" : "+r"(sum), "+r"(step));
extern "C" long adds(long count, long step) {
  long sum = 0;
  for (long i = 0; i < count; i += 8) { ADD ADD ADD ADD ADD ADD ADD ADD }
  return sum;
}
"""


def cpu_seconds():
    """Of this process and its children, also those that still run, as GAP may."""
    ticks = 0
    for children in Path("/proc/self/task").glob("*/children"):
        for child in children.read_text().split():
            ticks += sum(map(int, Path(f"/proc/{child}/stat").read_text().rsplit(")")[-1].split()[11:15]))
    finished = resource.getrusage(resource.RUSAGE_CHILDREN)
    return process_time() + finished.ru_utime + finished.ru_stime + ticks / os.sysconf("SC_CLK_TCK")


def timed(function, *arguments, clock=process_time, **options):
    """The seconds that a call takes, and its result."""
    start = clock()
    result = function(*arguments, **options)
    return clock() - start, result


def peak_mebibytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10


def clock_rate():
    """Cycles a second, from a chain of additions that take one cycle each."""
    with tempfile.TemporaryDirectory() as folder:
        library = f"{folder}/adds.so"
        command = ["c++", "-O2", "-shared", "-fPIC", "-x", "c++", "-", "-o", library]
        subprocess.run(command, input=DEPENDENT_ADDS, text=True, check=True)
        adds = ctypes.CDLL(library).adds
    return 2e8 / min(timed(adds, ctypes.c_long(2 * 10**8), ctypes.c_long(3))[0] for _ in range(5))


def random_code(q, n, k):
    rng, field = Random(n), GF(q)
    return LinearCode(matrix(field, k, n, [int_to_element(field, rng.randrange(q)) for _ in range(k * n)]))


def report(text, met=True):
    print(text if met else f"{text}  MISSED", flush=True)
    return met
