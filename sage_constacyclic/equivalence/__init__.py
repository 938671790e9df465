"""
Monomial equivalence of constacyclic codes and of their families

Most of it is reached through methods of the codes and families, which :mod:`.methods` defines.
"""

from .. import compat  # noqa: F401  (starts Sage)
from .codes import all_representatives
from .graph import equivalence_graph
from .isometry import Isometry
from .shift_constants import shift_constant_classes
from .verdict import NotEquivalentError, UndecidedError, Verdict

__all__ = [
    "Isometry",
    "NotEquivalentError",
    "UndecidedError",
    "Verdict",
    "all_representatives",
    "equivalence_graph",
    "shift_constant_classes",
]
