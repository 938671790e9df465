"""New codes from old: Constructions X and XX, auxiliary and derived codes, and reading recipes."""

from ..algebra import compat  # noqa: F401  (starts Sage)
