# Keeps Python's cycle collector in the main thread. It runs in whichever thread allocates, ours or Dask's, and
# a PARI object that is freed outside the main thread corrupts PARI. This is compiled because bytecode in the
# callback would let other threads make garbage after the freeze, and could swallow a Ctrl-C.

cdef extern from "Python.h":
    unsigned long PyThread_get_thread_ident()
    int Py_AddPendingCall(int (*call)(void *) noexcept, void *argument)

import gc
import threading

cdef enum:
    MOST_POSTPONED = 200  # collections, about as many as Python makes between two full ones

cdef unsigned long main_thread = threading.main_thread().ident
cdef int postponed = 0


cdef int catch_up(void *unused) noexcept:
    gc.collect()
    return 0


def postpone_collection(phase, info):
    """Hide every object from a collection in another thread, and now and then ask the main thread for one."""
    global postponed
    if PyThread_get_thread_ident() == main_thread:
        return
    if phase == "start":
        gc.freeze()
        return
    gc.unfreeze()
    postponed = (postponed + 1) % MOST_POSTPONED
    if not postponed:
        Py_AddPendingCall(catch_up, NULL)


gc.callbacks.append(postpone_collection)
