"""Where slices run: in this process, in forked processes, or on a Dask cluster."""

import multiprocessing
import os
import queue
import signal
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any

from .. import __version__
from .child_process import packed, run_in_child, unpacked


class Workers:
    """Runs calls, and hands back their results as they finish. Leaving the ``with`` block ends them all."""

    def __init__(self, threads: int, client: Any) -> None:
        self._client, self._pool = client, None
        self._finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._running: set[Any] = set()
        self.size = threads if client is None else max(1, sum(client.nthreads().values()))
        if client is None and threads > 1 and not multiprocessing.current_process().daemon:
            # Forking keeps the Sage that is running, and needs no guard in the user's script.
            context = multiprocessing.get_context("fork")
            self._stop = context.RawValue("b", 0)
            self._pool = ProcessPoolExecutor(threads, context, _watch, (os.getpid(), self._stop))

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, error: Any, *details: Any) -> None:
        if self._client is not None:
            self._client.cancel(list(self._running))
        if self._pool is not None:
            self._stop.value = error is not None
            self._pool.shutdown()

    def __len__(self) -> int:
        return len(self._running)

    def submit(self, function: Callable[..., Any], *arguments: Any) -> None:
        """Start a call."""
        if self._client is not None:
            future = self._client.submit(run_in_child, packed(function, arguments), __version__, pure=False)
        elif self._pool is not None:
            future = self._pool.submit(function, *arguments)
        else:
            future = Future()
            future.set_result(function(*arguments))
        self._running.add(future)
        future.add_done_callback(self._finished.put)

    def next_result(self) -> Any:
        """Wait for a call to finish, and return its result."""
        future = self._finished.get()
        self._running.discard(future)
        return future.result() if self._client is None else unpacked(future.result())


def _watch(parent: int, stop: Any) -> None:
    """Make this worker end with the search, even one that was killed."""

    def wait() -> None:
        while os.getppid() == parent and not stop.value:
            time.sleep(0.1)
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()
