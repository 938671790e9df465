"""Garbage is freed in the main thread alone, since PARI's objects crash in any other."""

import gc
import subprocess
import sys
import threading
import time

import pytest

import sage_constacyclic.weights  # noqa: F401


class Cycle:
    def __init__(self, freed_in):
        self.itself, self.freed_in = self, freed_in

    def __del__(self):
        self.freed_in.append(threading.current_thread())


@pytest.fixture
def freed_in():
    gc.disable()
    threads = []
    Cycle(threads)
    yield threads
    gc.enable()


def collect_elsewhere():
    thread = threading.Thread(target=gc.collect)
    thread.start()
    thread.join()


def test_the_main_thread_frees_what_another_thread_has_left(freed_in):
    collect_elsewhere()
    gc.collect()
    assert freed_in == [threading.main_thread()]


def test_garbage_does_not_pile_up_while_only_other_threads_collect(freed_in):
    for _ in range(500):
        collect_elsewhere()
        time.sleep(0)
    assert freed_in == [threading.main_thread()]


def test_pari_survives_collections_in_another_thread():
    script = """
import gc, threading
from sage_constacyclic import ConstacyclicCode
from sage.rings.finite_rings.finite_field_constructor import GF
gc.disable()
for power in range(10):
    cycle = [GF(3**30, "a").gen() ** power]
    cycle.append(cycle)
    del cycle
    thread = threading.Thread(target=gc.collect)
    thread.start()
    thread.join()
    dimension = ConstacyclicCode(GF(3), 47 + 6 * power, defining_set=[0]).dimension()
print(dimension)
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120)
    assert (run.returncode, run.stdout) == (0, "100\n")
    assert "leaked" not in run.stderr
