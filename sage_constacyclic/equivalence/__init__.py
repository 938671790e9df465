"""Monomial equivalence of codes and of their families: criteria, isometries and graphs."""

from ..algebra import compat  # noqa: F401  (starts Sage)
