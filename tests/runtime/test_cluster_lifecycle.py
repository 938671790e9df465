"""Workers that are small, late, absent or of another release, and a client that dies. All on the loopback."""

import subprocess
import sys
import time

import pytest
from long_run_support import wait_until
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic import search
from sage_constacyclic.runtime import cluster as jobs_on_cluster
from sage_constacyclic.runtime.garbage import collecting_here
from sage_constacyclic.runtime.options import Options
from sage_constacyclic.runtime.workers import Workers

distributed = pytest.importorskip("distributed")


@pytest.fixture
def empty():
    settings = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "threads_per_worker": 1,
        "memory_limit": "1.5 GiB",
    }
    with (
        collecting_here(),
        distributed.LocalCluster(n_workers=0, **settings) as local,
        local.get_client() as client,
    ):
        yield local, client


def test_a_search_with_no_workers_keeps_its_limit_and_counts_those_that_join(empty):
    (local, client), started = empty, time.monotonic()
    assert search(GF(2), 31, time_limit=1, client=client).unfinished
    assert time.monotonic() - started < 6
    with Workers(1, client) as workers:
        assert workers.size == 1
        local.scale(2)
        wait_until(lambda: workers.size == 2)
    assert Options.of(client=client).memory < 0.75 * 2**30


def test_a_worker_of_another_release_stays_alive_and_says_so(empty):
    (local, client), plugin = empty, jobs_on_cluster._ResidentJob(None)
    plugin._release = "0.0"
    client.register_plugin(plugin, name="job")
    local.scale(1)
    with pytest.raises(RuntimeError, match="and the client 0.0"):
        client.submit(jobs_on_cluster._run_batch, "job", [0]).result(timeout=60)


def test_the_job_of_a_killed_client_leaves_the_cluster(empty):
    local = empty[0]

    def plugins():
        return [
            name
            for name in [*local.scheduler.worker_plugins, *local.scheduler.plugins]
            if "constacyclic" in name
        ]

    line = "-m sage_constacyclic distance --field 3 --length 97 --defining-set 1"
    line += f" --scheduler {local.scheduler_address}"
    with subprocess.Popen([sys.executable, *line.split()]) as process:
        wait_until(lambda: len(plugins()) == 2)
        process.terminate()
    wait_until(lambda: not plugins())
