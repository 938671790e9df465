r"""
Distances, light words and weight distributions of linear codes

Data flows one way::

    Sage code -> subject -> model (arrays) -> plan -> job -> units, run by the kernels -> tally -> state

``distance``, ``light`` and ``distribution`` are the entry points, ``prover`` and ``layering`` are the
strategies, and ``runner`` runs any job. From the model on, only the orbits of a distribution need Sage.
"""

from importlib.util import find_spec

if not find_spec("._kernels", __name__):
    raise ImportError(
        f"the kernels are not compiled in {__path__[0]}: if that is a checkout, start Sage in another "
        "directory, or install with `pip install --editable`"
    )

from .distance import (
    distance_cost,
    find_light_word,
    has_distance_at_least,
    minimum_distance,
    minimum_distance_bounds,
    minimum_weight_codeword,
    minimum_weight_outside,
)
from .distribution import weight_distribution
from .light import light_word_array, light_words, partial_weight_distribution
from .options import TooExpensiveError
from .state import distance_state

__all__ = [
    "TooExpensiveError",
    "distance_cost",
    "distance_state",
    "find_light_word",
    "has_distance_at_least",
    "light_word_array",
    "light_words",
    "minimum_distance",
    "minimum_distance_bounds",
    "minimum_weight_codeword",
    "minimum_weight_outside",
    "partial_weight_distribution",
    "weight_distribution",
]
