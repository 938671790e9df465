r"""
Constacyclic codes for SageMath

Every public name is importable from here. Modules load on first use, so the import costs nothing.

EXAMPLES::

    sage: from sage_constacyclic import ConstacyclicCode
    sage: ConstacyclicCode(GF(2), 23, defining_set=[1]).minimum_distance()
    7
"""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_PUBLIC_NAMES = {
    "code": ["ConstacyclicCode"],
    "family": ["ConstacyclicCodes"],
    "named_codes": [
        "constacyclic_bch_code",
        "constacyclic_hamming_code",
        "constacyclic_mds_code",
        "quadratic_residue_code",
    ],
    "equivalence": [
        "Isometry",
        "NotEquivalentError",
        "UndecidedError",
        "Verdict",
        "all_representatives",
        "equivalence_graph",
        "shift_constant_classes",
    ],
    "weights": [
        "TooExpensiveError",
        "distance_cost",
        "find_light_word",
        "has_distance_at_least",
        "light_words",
        "minimum_distance",
        "minimum_distance_bounds",
        "minimum_weight_codeword",
        "minimum_weight_outside",
        "partial_weight_distribution",
        "weight_distribution",
    ],
    "constructions": [
        "StabilizerCode",
        "auxiliary_code",
        "construction_x",
        "construction_xx",
        "css_code",
        "derived_parameters",
        "export_code",
        "hermitian_code",
        "lengthen",
        "puncture",
        "quantum_construction_x",
        "rebuild",
        "self_dual_extension",
        "shorten",
        "subcode",
    ],
    "records": ["CodeTable", "search"],
    "results": ["save_result", "verify_result"],
}
_MODULE_OF = {name: module for module, names in _PUBLIC_NAMES.items() for name in names}

__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import_module(".compat", __name__)  # starts Sage
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
