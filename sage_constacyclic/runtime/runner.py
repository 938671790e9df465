r"""
Runs a job's units and adds up their tallies

The calling thread only waits and keeps the books, so it hears Ctrl-C at once. It then sets the flag that the
kernels poll, and waits for the threads to leave them.
"""

from __future__ import annotations

import queue
import threading
import time
from collections.abc import Iterator
from contextlib import closing
from itertools import chain
from math import inf

from .. import _kernels  # type: ignore[attr-defined]
from .checkpoint import Checkpoint, Progress
from .garbage import collect_if_due, collecting_here
from .jobs import HEARTBEAT, Job, Reports, Tally, arrivals
from .options import Options, TooExpensiveError
from .progress import progress_bar

_INLINE_SECONDS = 0.004  # a shorter job is not worth a thread
_CLUSTER_SECONDS = 0.25  # or a cluster
_HEAD_START = 0.06  # the share of its patience by which a job may lag, since it builds tables first


class TooSlowError(TooExpensiveError):
    """A job has fallen behind the pace that was asked of it."""


def run(job: Job, options: Options, patience: float = inf) -> Tally:
    r"""
    Run ``job`` until it is settled, or to its end and through its check.

    It raises :class:`TooExpensiveError` when the time limit is reached, or when the job falls behind a pace
    that would end it within ``patience`` seconds.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.jobs import Job, Tally
        sage: from sage_constacyclic.runtime.options import Options
        sage: from sage_constacyclic.runtime.runner import run
        sage: class Sum(Job):
        ....:     label, units, seconds = "sum", int(100), 1.0r
        ....:     def open(self):
        ....:         return lambda unit, stop: Tally(rechecks=unit)
        sage: run(Sum(), Options.of(threads=3)).rechecks
        4950
    """
    checkpoint = _checkpoint_for(job, options)
    done = Progress() if checkpoint is None else checkpoint.resume(job)
    total = done.total
    pending: Iterator[int] = (unit for unit in range(job.units) if unit not in done.units)
    if job.seconds < _INLINE_SECONDS and checkpoint is None:
        pending = _run_inline(job, pending, total)
    if job.is_settled(total):
        return total
    first = next(pending, None)
    if first is not None:
        share, started = done.share(job), time.monotonic()
        reports, cores = _start(job, chain([first], pending), job.seconds * (1 - share), options)
        bar = progress_bar(job.label, job.seconds * (1 - share) / cores, options.progress, share)
        with collecting_here(), closing(reports), bar as advance:
            for units, tally in reports:
                if units:
                    if checkpoint is not None:
                        checkpoint.add_units(job, units, tally)
                    total.absorb(tally)
                    if job.is_settled(total):
                        return total
                advance(part := sum(map(job.share, units)))
                share += part
                collect_if_due()
                options.check_clock(job.label, job.seconds)
                if time.monotonic() - started > patience * (share + _HEAD_START) + HEARTBEAT:
                    raise TooSlowError(f"{job.label} is slower than planned")
    job.check(total)
    return total


def _checkpoint_for(job: Job, options: Options) -> Checkpoint | None:
    """Return the checkpoint that records ``job``. A file that no caller has opened is the job's own."""
    if options.checkpoint is None or job.fingerprint is None:
        return None
    if isinstance(options.checkpoint, Checkpoint):
        return options.checkpoint
    return Checkpoint(options.checkpoint, job.fingerprint, job.label)


def _start(job: Job, pending: Iterator[int], seconds: float, options: Options) -> tuple[Reports, int]:
    """Return the reports of the pending units, and the number of cores that work on them."""
    if options.client is not None and seconds >= _CLUSTER_SECONDS:
        from .cluster import on_cluster  # Dask is optional, and slow to import

        return on_cluster(job, pending, seconds, options.client), options.cores()
    threads = min(options.threads, job.most_threads(), job.units)
    return _on_threads(job, pending, threads), threads


def _run_inline(job: Job, pending: Iterator[int], total: Tally) -> Iterator[int]:
    """Run units on this thread for a moment. Return those that are left, if the estimate was wrong."""
    run_unit, stop = job.open(), _kernels.Stop(HEARTBEAT)
    for unit in pending:
        tally = run_unit(unit, stop)
        if tally is None:
            return chain([unit], pending)
        total.absorb(tally)
        if job.is_settled(total):
            break
    return pending


def _on_threads(job: Job, pending: Iterator[int], count: int) -> Reports:
    run_unit, stop, taking = job.open(), _kernels.Stop(), threading.Lock()
    reports: queue.SimpleQueue[tuple[int, Tally] | BaseException | None] = queue.SimpleQueue()

    def work() -> None:
        try:
            while not stop.is_set():
                with taking:
                    unit = next(pending, None)
                tally = None if unit is None else run_unit(unit, stop)
                if unit is None or tally is None:
                    break
                reports.put((unit, tally))
            reports.put(None)
        except BaseException as error:
            reports.put(error)

    threads = [threading.Thread(target=work, daemon=True) for _ in range(count)]
    try:
        for thread in threads:
            thread.start()
        while count:
            units, total = [], Tally()
            for report in arrivals(reports):
                if isinstance(report, BaseException):
                    raise report
                if report is None:
                    count -= 1
                else:
                    units.append(report[0])
                    total.absorb(report[1])
            yield units, total
    finally:
        stop.set()
        for thread in threads:
            if thread.is_alive():
                thread.join()
