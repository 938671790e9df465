r"""
Runs a job's units and adds up their tallies

The calling thread only waits and keeps the books, so it hears Ctrl-C at once. It then sets the flag that the
kernels poll, and waits for the threads to leave them.
"""

from __future__ import annotations

import queue
import threading
from collections.abc import Generator, Iterator
from contextlib import closing
from itertools import chain

from . import _kernels  # type: ignore[attr-defined]
from .jobs import Job, Tally
from .options import Options, TooExpensiveError
from .progress import progress_bar

_INLINE_SECONDS = 0.004  # a shorter job is not worth a thread
_HEARTBEAT = 0.1

# A finished unit with its tally, or None as a heartbeat.
Reports = Generator["tuple[int, Tally] | None", None, None]


def run(job: Job, options: Options) -> Tally:
    r"""
    Run ``job`` until it is settled, or to its end and through its check.

    It raises :class:`TooExpensiveError` when the time limit is reached.

    EXAMPLES::

        sage: from sage_constacyclic.weights.jobs import Job, Tally
        sage: from sage_constacyclic.weights.options import Options
        sage: from sage_constacyclic.weights.runner import run
        sage: class Sum(Job):
        ....:     label, units, seconds = "sum", int(100), 1.0r
        ....:     def open(self):
        ....:         return lambda unit, stop: Tally(rechecks=unit)
        sage: run(Sum(), Options.of(threads=3)).rechecks
        4950
    """
    total, pending = Tally(), iter(range(job.units))
    if job.seconds < _INLINE_SECONDS:
        pending = _run_inline(job, pending, total)
        if job.is_settled(total):
            return total
    first = next(pending, None)
    if first is not None:
        reports = _on_threads(
            job, chain([first], pending), min(options.threads, job.most_threads(), job.units)
        )
        with (
            closing(reports),
            progress_bar(job.label, job.seconds / options.cores(), options.progress) as advance,
        ):
            for report in reports:
                if report:
                    total.absorb(report[1])
                    if job.is_settled(total):
                        return total
                advance(job.share(report[0]) if report else 0)
                if options.deadline is not None and not options.time_left():
                    raise TooExpensiveError(f"the time limit ended the run: {job.label}", job.seconds)
    job.check(total)
    return total


def _run_inline(job: Job, pending: Iterator[int], total: Tally) -> Iterator[int]:
    """Run units on this thread for a moment. Return those that are left, should the estimate have been wrong."""
    run_unit, stop = job.open(), _kernels.Stop(_HEARTBEAT)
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
            try:
                report = reports.get(timeout=_HEARTBEAT)
            except queue.Empty:
                yield None
                continue
            if isinstance(report, BaseException):
                raise report
            if report is None:
                count -= 1
            else:
                yield report
    finally:
        stop.set()
        for thread in threads:
            if thread.is_alive():
                thread.join()
