# cython: language_level=3, embedsignature=False
"""The compiled kernels. Arrays and plain values in, arrays and plain values out; no Sage, and no GIL held."""

from cython.operator cimport dereference as deref
from libc.stdint cimport uint64_t
from libc.string cimport memcpy
from libcpp.memory cimport unique_ptr
from libcpp.vector cimport vector

cimport engine
from engine cimport Symbol

import numpy

cdef vector[const engine.Target *] supported = engine.supported_targets()


def targets():
    """The instruction sets that this processor runs, the fastest first."""
    return [supported[i].name.decode() for i in range(supported.size())]


cdef as_array(const vector[Symbol] &symbols, size_t rows, size_t columns):
    array = numpy.empty(rows * columns, numpy.uint16)
    cdef Symbol[::1] view = array
    if symbols.size():
        memcpy(&view[0], symbols.data(), symbols.size() * sizeof(Symbol))
    return array.reshape(rows, columns)


cdef class Stop:
    """A flag that ends the kernels' loops. It sets itself after ``seconds``, if they are given."""

    cdef unique_ptr[engine.Stop] flag

    def __cinit__(self, seconds=None):
        self.flag.reset(new engine.Stop(-1 if seconds is None else max(seconds, 0)))

    def set(self):
        self.flag.get().set()

    def is_set(self):
        return self.flag.get().raised()


cdef class Field:
    """A finite field, from its characteristic and the powers of a primitive element."""

    cdef unique_ptr[engine.Field] tables

    def __cinit__(self, int characteristic, vector[Symbol] powers):
        self.tables.reset(new engine.Field(characteristic, powers))


cdef class Form:
    """A code in systematic form, made by :func:`systematize`."""

    cdef Field field
    cdef const engine.Target *target
    cdef engine.SystematicForm form

    @property
    def information(self):
        return self.form.information

    @property
    def redundancy(self):
        return self.form.redundancy

    @property
    def parity(self):
        return as_array(self.form.parity.entries, self.form.parity.rows, self.form.parity.columns)


def systematize(Field field not None, const Symbol[:, ::1] matrix, bint is_check, vector[int] order,
                str target, Stop stop not None):
    """The systematic form on the earliest information set in ``order``, or None if stopped."""
    cdef Form result = Form.__new__(Form)
    cdef engine.Matrix copy
    cdef bint finished
    if order.size() != <size_t>matrix.shape[1]:
        raise ValueError("the order must list every place")
    result.field = field
    result.target = supported[targets().index(target)]
    result.form.order = order
    copy.rows, copy.columns = matrix.shape[0], matrix.shape[1]
    copy.entries.resize(copy.rows * copy.columns)
    if copy.entries.size():
        memcpy(copy.entries.data(), &matrix[0, 0], copy.entries.size() * sizeof(Symbol))
    with nogil:
        finished = result.target.systematize(deref(field.tables), copy, is_check, result.form, deref(stop.flag))
    return result if finished else None


cdef class Stage:
    """A join or a scan with its tables. Threads may run its parts at the same time."""

    cdef Form form
    cdef unique_ptr[engine.Stage] stage

    def __cinit__(self, Form form not None, dict plan):
        cdef engine.JoinPlan join
        cdef engine.ScanPlan scan
        self.form = form
        if "rights" in plan:
            join = plan
            with nogil:
                self.stage.reset(form.target.join(deref(form.field.tables), form.form, join))
        else:
            scan = plan
            with nogil:
                self.stage.reset(form.target.scan(deref(form.field.tables), form.form, scan))

    def run(self, uint64_t part, uint64_t parts, engine.Goal goal, Stop stop not None):
        """Return (finished, entries, rechecks, words of each weight, words)."""
        cdef engine.Findings found
        cdef size_t length = self.form.form.order.size()
        with nogil:
            found = self.stage.get().run(part, parts, goal, deref(stop.flag))
        words = as_array(found.words, found.words.size() // length, length)
        return found.finished, found.entries, found.rechecks, found.weights, words


def count_weights(Field field not None, const Symbol[:, :, ::1] tops not None, const Symbol[:, ::1] rest not None,
                  uint64_t part, uint64_t parts, str target, Stop stop not None):
    """The words of each weight in one part of every space (see ``Spaces``), or None if stopped."""
    cdef const engine.Target *kernels = supported[targets().index(target)]
    cdef engine.Spaces spaces
    cdef vector[uint64_t] weights
    if not (tops.shape[0] and tops.shape[1] and 0 < tops.shape[2] == rest.shape[1] and part < parts):
        raise ValueError("the spaces need top rows as long as the rest, and the part must be one of the parts")
    spaces.count, spaces.leading, spaces.length = tops.shape[0], tops.shape[1], tops.shape[2]
    spaces.tops, spaces.rest_rows = &tops[0, 0, 0], rest.shape[0]
    spaces.rest = &rest[0, 0] if spaces.rest_rows else NULL
    with nogil:
        weights = kernels.count_weights(deref(field.tables), spaces, part, parts, deref(stop.flag))
    return weights if weights.size() else None


def split_window(engine.Setting setting, vector[int] earliest):
    """The thresholds between left and right parts, with a rough time."""
    return engine.split_window(setting, earliest)


def plan_join(engine.Setting setting, engine.ListPlan left, vector[engine.ListPlan] rights):
    """The cheapest layout of a join; its time is infinite if none fits in memory."""
    return engine.plan_join(setting, left, rights)


def plan_scan(engine.Setting setting, engine.ListPlan patterns):
    """The cheapest layout of a plain enumeration."""
    return engine.plan_scan(setting, patterns)
