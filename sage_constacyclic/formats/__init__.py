"""Codes and results in files. Each format has a module, with its reader beside its writer."""

from ..algebra import compat  # noqa: F401  (starts Sage)
