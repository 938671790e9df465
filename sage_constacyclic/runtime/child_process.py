r"""
Runs calls that need Sage for a thread that cannot, such as a Dask worker's

PARI works only in the thread that started it, so each calling thread keeps a Python process of its own. A
Dask worker is a daemon, to which ``multiprocessing`` allows no children. This module must not import Sage.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from typing import Any

from .. import __version__

_IDLE_SECONDS = 60.0  # after which a child leaves, and frees its memory
_FOR_EVER = 1e6  # seconds; a poll cannot wait much longer
_THREAD = threading.local()


def packed(function: Callable[..., Any], arguments: tuple[Any, ...]) -> bytes:
    """Return a call as bytes, which can be passed on without Sage."""
    return pickle.dumps((function, arguments))


def unpacked(reply: bytes) -> Any:
    """Return the result of a call, or raise its error."""
    succeeded, outcome, trace = pickle.loads(reply)
    if succeeded:
        return outcome
    raise outcome from RuntimeError(f"on a worker:\n{trace}")


def run_in_child(call: bytes, release: str) -> bytes:
    """Run a packed call in this thread's child. The call must be safe to repeat."""
    if release != __version__:
        raise RuntimeError(f"a worker has sage_constacyclic {__version__}, and the client {release}")
    for _ in range(2):  # the child of an earlier call may have left
        child = _THREAD.child = getattr(_THREAD, "child", None) or _Child()
        try:
            child.connection.send_bytes(call)
            return child.connection.recv_bytes()
        except (EOFError, OSError):
            _THREAD.child = None
            child.connection.close()
            status = child.process.wait()
    raise ChildProcessError(f"a worker's Sage process ended with status {status}; see the worker's log")


class _Child:
    def __init__(self) -> None:
        self.connection, theirs = Pipe()
        path, descriptor = list(map(str, sys.path)), theirs.fileno()
        start = f"import sys; sys.path[:] = {path}; from {__name__} import _serve; _serve({descriptor})"
        with theirs:
            self.process = subprocess.Popen(
                [sys.executable, "-c", start],
                stdin=subprocess.DEVNULL,
                pass_fds=[descriptor],
                start_new_session=True,  # Ctrl-C in a terminal is for the client
            )


def _serve(descriptor: int) -> None:
    with Connection(descriptor) as connection, suppress(EOFError, ConnectionError):  # the worker has gone
        while connection.poll(_IDLE_SECONDS):
            connection.send_bytes(_reply(connection.recv_bytes()))


def _reply(call: bytes) -> bytes:
    try:
        function, arguments = pickle.loads(call)
        return pickle.dumps((True, function(*arguments), ""))
    except Exception as error:
        return pickle.dumps((False, error, traceback.format_exc()))


def run_forked(seconds: float | None, function: Callable[..., Any], *arguments: Any) -> Any:
    """Call a function that heeds neither a time limit nor Ctrl-C, in a process that can be ended."""
    receiver, sender = Pipe(duplex=False)
    child = os.fork()
    if child == 0:
        try:
            sender.send((True, function(*arguments)))
        except Exception as error:
            sender.send((False, error))
        finally:
            os._exit(0)
    try:
        sender.close()
        if not receiver.poll(None if seconds is None or seconds > _FOR_EVER else seconds):
            raise TimeoutError
        succeeded, outcome = receiver.recv()
    except EOFError:
        raise ChildProcessError("a child process died") from None
    finally:
        with suppress(ProcessLookupError, ChildProcessError):  # the user may reap children
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
        receiver.close()
    if not succeeded:
        raise outcome
    return outcome
