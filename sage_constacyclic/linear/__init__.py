"""The base class of all our codes; derived, glued and additive codes; recipes."""

from ..algebra import compat  # noqa: F401  (starts Sage)
