"""Constacyclic and quasi-twisted codes, their families, encoders and decoders."""

from ..algebra import compat  # noqa: F401  (starts Sage)
from . import constacyclic  # noqa: F401  (gives the families their class of codes)
