r"""New codes from old: Constructions X and XX, derived codes, quantum codes, recipes and export."""

from .auxiliary import auxiliary_code
from .derived import lengthen, puncture, shorten, subcode
from .export import export_code
from .glued import construction_x, construction_xx
from .parameters import derived_parameters
from .quantum import css_code, hermitian_code, quantum_construction_x, self_dual_extension
from .rebuilding import rebuild
from .stabilizer import StabilizerCode

__all__ = [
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
]
