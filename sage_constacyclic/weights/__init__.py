r"""
Distances, light words and weight distributions of linear codes

Data flows one way::

    Sage code -> subject -> model (arrays) -> plan -> job -> units, run by the kernels -> tally -> state

``distance`` and ``light`` are the entry points, ``prover`` is the strategy, and ``runner`` runs any job. From the
model on, nothing needs Sage.
"""

from .distance import (
    distance_cost,
    find_light_word,
    has_distance_at_least,
    minimum_distance,
    minimum_distance_bounds,
    minimum_weight_codeword,
    minimum_weight_outside,
)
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
]
