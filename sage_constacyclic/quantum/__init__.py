"""Stabilizer, CSS and subsystem codes."""

from ..algebra import compat  # noqa: F401  (starts Sage)
