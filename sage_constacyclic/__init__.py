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

from . import _moved

__version__ = "0.1.0"

_PUBLIC_NAMES = {
    "runtime.options": "TooExpensiveError",
    "weights.distance": "distance_cost find_light_word has_distance_at_least minimum_distance "
    "minimum_distance_bounds minimum_weight_codeword minimum_weight_outside",
    "weights.distribution": "weight_distribution",
    "weights.word_lists": "light_words partial_weight_distribution",
    "equivalence.codes": "all_representatives",
    "equivalence.graph": "equivalence_graph",
    "equivalence.isometry": "Isometry",
    "equivalence.shift_constants": "shift_constant_classes",
    "equivalence.verdict": "NotEquivalentError UndecidedError Verdict",
    "quantum.stabilizer": "StabilizerCode",
    "codes.constacyclic": "ConstacyclicCode",
    "codes.family": "ConstacyclicCodes",
    "codes.named": "constacyclic_bch_code constacyclic_hamming_code constacyclic_mds_code "
    "quadratic_residue_code",
    "constructions.auxiliary": "auxiliary_code",
    "constructions.derived": "lengthen puncture shorten subcode",
    "constructions.glued": "construction_x construction_xx",
    "constructions.parameters": "derived_parameters",
    "constructions.quantum": "css_code hermitian_code quantum_construction_x self_dual_extension",
    "constructions.rebuilding": "rebuild",
    "formats.export": "export_code",
    "formats.results": "save_result verify_result",
    "atlas.tables": "CodeTable",
    "records.driver": "search",
}
_MODULE_OF = {name: module for module, names in _PUBLIC_NAMES.items() for name in names.split()}

__all__ = sorted(_MODULE_OF)
_moved.forward_old_modules()


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
