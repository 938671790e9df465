r"""
Runs a job's units on a Dask cluster

The job goes to every worker, present or future, as a plugin that keeps its tables between tasks. A task is a
batch of consecutive units, and only a few for each core are in flight. Dask runs a lost task again, and each
task's result is taken once. Removing the plugin stops the kernels and frees the tables.
"""

from __future__ import annotations

import queue
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from distributed import Reschedule, SchedulerPlugin, WorkerPlugin, get_worker
from distributed.protocol import pickle

from .. import (
    __version__,
    _kernels,  # type: ignore[attr-defined]
)
from .jobs import Job, Reports, Tally, UnitRunner, arrivals

_TASKS_A_SECOND = 100  # the most that the scheduler is asked to handle in a long run
_BATCH_SECONDS = 0.5  # unless the cluster is too large for that
_LEAST_BATCH_SECONDS = 0.04
_TASKS_A_CORE = 3  # in flight
_CENSUS_SECONDS = 2.0  # between counts of the cores
_IDLE_SECONDS = 60.0  # after which a worker frees the tables, since the client may have died
_ATTEMPTS = 3


def on_cluster(job: Job, pending: Iterator[int], seconds: float, client: Any) -> Reports:
    """Run the ``pending`` units, estimated at ``seconds`` on one core, and report each of them once."""
    name = f"constacyclic-{uuid.uuid4().hex}"
    flying: dict[Any, list[int]] = {}
    landed: queue.SimpleQueue[Any] = queue.SimpleQueue()
    cores, counted_at, submitted = 1, -_CENSUS_SECONDS, 0
    try:
        _install(client, _Janitor(name, client.id), name)
        _install(client, _ResidentJob(job), name)
        while True:
            if time.monotonic() > counted_at + _CENSUS_SECONDS:
                cores, counted_at = max(1, sum(client.nthreads().values())), time.monotonic()
            while len(flying) < _TASKS_A_CORE * cores:
                units, taken = _next_batch(job, pending, batch_seconds(seconds, cores))
                if not units:
                    break
                seconds, submitted = seconds - taken, submitted + 1
                future = client.submit(
                    _run_batch, name, units, key=f"{name}-{submitted}", priority=-submitted
                )
                flying[future] = units
                future.add_done_callback(landed.put)
            if not flying:
                return
            yield _collect(client, arrivals(landed), flying)
    finally:
        with suppress(Exception):  # the cluster may be gone, and the first error says more
            client.cancel(list(flying))
        with suppress(Exception):
            client.unregister_worker_plugin(name)
        with suppress(Exception):
            client.unregister_scheduler_plugin(name)


def batch_seconds(seconds_left: float, cores: int) -> float:
    """Return the length of the next task: long enough to spare the scheduler, and shorter towards the end."""
    usual = max(_BATCH_SECONDS, cores / _TASKS_A_SECOND)
    return max(_LEAST_BATCH_SECONDS, min(usual, seconds_left / (_TASKS_A_CORE * cores)))


def _next_batch(job: Job, pending: Iterator[int], seconds: float) -> tuple[list[int], float]:
    units, taken = [], 0.0
    for unit in pending:
        units.append(unit)
        taken += job.share(unit) * job.seconds
        if taken >= seconds:
            break
    return units, taken


def _install(client: Any, plugin: Any, name: str) -> None:
    for attempts_left in reversed(range(_ATTEMPTS)):
        try:
            client.register_plugin(plugin, name=name)
            return
        except OSError:  # a worker has just died
            if not attempts_left:
                raise


def _collect(client: Any, futures: list[Any], flying: dict[Any, list[int]]) -> tuple[list[int], Tally]:
    if any(future.cancelled() for future in futures):
        raise ConnectionError("the cluster has cancelled the run, or its scheduler is gone")
    units, total = [], Tally()
    for future, (count, tally) in zip(futures, client.gather(futures) if futures else (), strict=True):
        units += flying.pop(future)[:count]
        total.absorb(tally)
        future.release()
    return units, total


def _run_batch(name: str, units: list[int]) -> tuple[int, Tally]:
    plugin = get_worker().plugins.get(name)
    if plugin is None:  # this worker is just arriving or leaving, or the task has been cancelled
        raise Reschedule
    return plugin.run(units)


class _Janitor(SchedulerPlugin):
    """Takes a job off the cluster if its client goes away without doing so."""

    def __init__(self, name: str, client: str) -> None:
        self._name, self._client = name, client

    def remove_client(self, scheduler: Any, client: str) -> None:
        if client == self._client:
            scheduler.remove_plugin(self._name)
            if self._name in scheduler.worker_plugins:
                scheduler.loop.add_callback(scheduler.unregister_worker_plugin, None, self._name)


class _ResidentJob(WorkerPlugin):
    """A job on one worker."""

    def __init__(self, job: Job) -> None:
        self._packed, self._release = pickle.dumps(job), __version__  # another release may not unpickle it

    def setup(self, worker: Any) -> None:
        """An error here would end a worker that is just joining, so a task raises it."""
        self._stop, self._lock = _kernels.Stop(), threading.Lock()
        if self._release == __version__:
            self._job = pickle.loads(self._packed)
            self._seats = threading.Semaphore(min(self._job.most_threads(), worker.state.nthreads))
        self._runner: UnitRunner | None = None
        self._busy, self._last_used, self._loop = 0, time.monotonic(), worker.loop
        self._loop.call_later(_IDLE_SECONDS, self._free_if_idle)

    def teardown(self, worker: Any) -> None:
        self._stop.set()
        self._runner = None

    def run(self, units: list[int]) -> tuple[int, Tally]:
        """Return how many of the units were run, which is all unless they settle the job, and their tally."""
        if self._release != __version__:
            raise RuntimeError(
                f"a worker has sage_constacyclic {__version__}, and the client {self._release}"
            )
        with self._lock:
            run_unit = self._runner = self._runner or self._job.open()
            self._busy += 1
        try:
            with self._seats:
                return self._run_units(run_unit, units)
        finally:
            with self._lock:
                self._busy, self._last_used = self._busy - 1, time.monotonic()
                if self._stop.is_set():
                    self._runner = None

    def _run_units(self, run_unit: UnitRunner, units: list[int]) -> tuple[int, Tally]:
        total = Tally()
        for count, unit in enumerate(units, 1):
            tally = None if self._stop.is_set() else run_unit(unit, self._stop)
            if tally is None:  # the run is over, or this worker is closing and another must take the task
                raise Reschedule
            total.absorb(tally)
            if self._job.is_settled(total):
                return count, total
        return len(units), total

    def _free_if_idle(self) -> None:
        if not self._busy and time.monotonic() > self._last_used + _IDLE_SECONDS:
            self._runner = None
        if not self._stop.is_set():
            self._loop.call_later(_IDLE_SECONDS, self._free_if_idle)
