# cython: language_level=3
"""The independent checker, as the package runs it."""

from libcpp.string cimport string
from libcpp.vector cimport vector


cdef extern from "checker.cpp" nogil:
    int check_files "checker::check"(const vector[string] &arguments)


def check(list arguments):
    """Run the checker on a command line of bytes, and return its status. It prints to the standard output."""
    return check_files(arguments)
