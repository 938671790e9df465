"""The search on a real Dask worker, on the loopback interface."""

import json
import os
import signal

import pytest
from search_support import field, parameters

from sage_constacyclic import __version__, search
from sage_constacyclic.cli import main
from sage_constacyclic.runtime.child_process import packed, run_in_child, unpacked
from sage_constacyclic.runtime.workers import Workers

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def client():
    settings = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard": False}}
    with (
        distributed.LocalCluster(n_workers=1, threads_per_worker=2, **settings) as workers,
        distributed.Client(workers, set_as_default=False) as connected,
    ):
        yield connected


def in_child(function, *arguments, release=__version__):
    return unpacked(run_in_child(packed(function, arguments), release))


@pytest.mark.parametrize(("q", "n", "quantum"), [(3, 26, False), (4, 21, False), (4, 13, True)])
def test_a_cluster_finds_the_same_codes(client, q, n, quantum):
    there = search(field(q), n, quantum=quantum, client=client)
    here = search(field(q), n, quantum=quantum, threads=1)
    assert there.best and parameters(there.best) == parameters(here.best)


def test_a_cluster_finds_a_glued_record(client):
    result = search(field(4), 39, {(42, 27): 8}, records_only=True, client=client)
    assert parameters(result.records) == [(42, 27, 9)]


def test_the_command_line_searches_on_a_cluster(client, capsys):
    reports = []
    for where in (["--scheduler", client.scheduler.address], ["--threads", "1"]):
        assert main(["search", "--field", "3", "--lengths", "13", "--json", *where]) == 0
        reports.append(json.loads(capsys.readouterr().out))
    there, here = ([(row["length"], row["dimension"], row["lower"]) for row in r["best"]] for r in reports)
    assert there and there == here


def result_of(workers):
    while (result := workers.next_result()) is None:
        assert len(workers)
    return result


def test_every_thread_of_a_worker_gets_work(client):
    with Workers(1, client) as workers:
        assert workers.size == 2


def test_a_workers_error_reaches_the_caller(client):
    with Workers(1, client) as workers, pytest.raises(ZeroDivisionError):
        workers.submit(divmod, 1, 0)
        result_of(workers)


def test_a_worker_that_crashes_is_an_error_and_the_next_call_works(client):
    with Workers(1, client) as workers:
        workers.submit(os._exit, 3)
        with pytest.raises(ChildProcessError, match="status 3"):
            result_of(workers)
        workers.submit(divmod, 7, 2)
        assert result_of(workers) == (3, 1)


def test_a_child_is_kept_and_replaced_once_it_has_gone():
    first = in_child(os.getpid)
    assert in_child(os.getpid) == first != os.getpid()
    os.kill(first, signal.SIGKILL)
    assert in_child(os.getpid) != first


def test_another_release_is_refused():
    with pytest.raises(RuntimeError, match="and the client 0.0"):
        in_child(os.getpid, release="0.0")
