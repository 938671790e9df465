"""Writing through to the drive."""

import fcntl
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress


def flush_to_drive(descriptor: int) -> None:
    """Make what was written survive a power cut. On macOS, ``fsync`` leaves it in the drive's cache."""
    if sys.platform == "darwin":
        with suppress(OSError):  # not every file system can
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put off the signals that would end the process at once, until a short write is done."""
    caught: list[int] = []
    deferred = [
        number for number in (signal.SIGTERM, signal.SIGHUP) if signal.getsignal(number) == signal.SIG_DFL
    ]
    deferred *= threading.current_thread() is threading.main_thread()
    for number in deferred:
        signal.signal(number, lambda received, frame: caught.append(received))
    try:
        yield
    finally:
        for number in deferred:
            signal.signal(number, signal.SIG_DFL)
        for received in caught:
            signal.raise_signal(received)
