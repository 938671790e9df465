"""Handling a signal in another way for a while."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any


@contextmanager
def handling(number: int, handler: Any) -> Iterator[None]:
    """Put the old handler back afterwards. Only cysignals can restore those of Sage."""
    with ExitStack() as restore:
        if threading.current_thread() is threading.main_thread():
            if "cysignals" in sys.modules:
                from cysignals.pysignals import changesignal

                restore.enter_context(changesignal(number, handler))
            else:
                restore.callback(signal.signal, number, signal.signal(number, handler))
        yield


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put off the signals that would end the process at once, until a short write is done."""
    caught: list[int] = []
    try:
        with ExitStack() as handlers:
            for number in (signal.SIGTERM, signal.SIGHUP):
                if signal.getsignal(number) == signal.SIG_DFL:
                    handlers.enter_context(handling(number, lambda received, frame: caught.append(received)))
            yield
    finally:
        for received in caught:
            signal.raise_signal(received)
