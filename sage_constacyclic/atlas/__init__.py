"""Tables of the best known distances, and the stored codes."""

from ..algebra import compat  # noqa: F401  (starts Sage)
