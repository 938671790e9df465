"""Fields, roots, cosets, bounds, matrices and notation, with no code class."""

from . import compat  # noqa: F401  (starts Sage)
