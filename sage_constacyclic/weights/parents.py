r"""
The light words of a parent code

The engine lists one word per orbit under scalars and constacyclic shifts. A construction breaks the shift
symmetry, so it has to look at every shift of those words; scalars change no weight.
"""

from collections.abc import Iterator
from math import comb
from time import monotonic
from typing import Any

import numpy as np

from ..algebra.arrays import FieldArrays
from ..algebra.compat import element_to_int
from ..algebra.matrices import Code
from ..runtime.options import Options
from .checkpoint_owners import claim_checkpoint
from .distance import distance_cost, find_light_word
from .state import distance_state
from .word_lists import light_word_array

_SYMBOLS_PER_CHUNK = 1 << 21
_SECONDS_PER_SYMBOL = 2e-8  # to shift a listed word and work out what the construction appends


class Budget:
    """Options for several searches that share one ``time_limit``, and the checkpoint of ``owner``."""

    def __init__(self, owner: Code, options: dict[str, Any]) -> None:
        Options.of(**options)  # refuses a bad option even if no run turns out to be needed
        self._options = claim_checkpoint(owner, options)
        self._start = monotonic()

    @property
    def options(self) -> dict[str, Any]:
        """The options for the next run."""
        limit = self._options.get("time_limit")
        if limit is None:
            return self._options
        return {**self._options, "time_limit": max(0.0, float(limit) - (monotonic() - self._start))}


def all_shifts(code: Code, words: np.ndarray) -> Iterator[np.ndarray]:
    """Yield in chunks every shift of ``words`` if ``code`` is constacyclic, and else the words themselves."""
    if not len(words):
        return
    constant = distance_state(code).subject.shift_constant
    if constant is None:
        yield words
        return
    arrays, length = FieldArrays.of(code.base_ring()), int(code.length())
    windows = np.arange(length, 0, -1)[:, None] + np.arange(length)
    step = max(1, _SYMBOLS_PER_CHUNK // length**2)
    for start in range(0, len(words), step):
        chunk = words[start : start + step]
        yield np.hstack([arrays.mul(chunk, element_to_int(constant)), chunk])[:, windows].reshape(-1, length)


def word_in_hand(code: Code) -> np.ndarray:
    """Return the lightest known word of ``code``, as an array with one row or none."""
    word = distance_state(code).word
    if word is None:
        return np.zeros((0, code.length()), dtype=np.uint16)
    return FieldArrays.of(code.base_ring()).to_array(word)[None, :]


def hunt(code: Code, seconds: float) -> int:
    """Look for ever lighter words, up to ``seconds`` for each, and return the weight of the best."""
    state = distance_state(code)
    while state.lower < state.upper:
        if find_light_word(code, state.upper - 1, time_limit=seconds) is None:
            break
    return int(state.upper)


def listed_words(code: Code, weight: int, options: dict[str, Any]) -> np.ndarray:
    """Return the orbits of weight at most ``weight``. The longest list is remembered on ``code``."""
    lists, variant = _lists_of(code), options.get("plan_variant", 0)
    if variant not in lists or lists[variant][0] < weight:
        lists[variant] = weight, light_word_array(code, weight, **options)
    words = lists[variant][1]
    return words[np.count_nonzero(words, axis=1) <= weight]


def listing_cost(code: Code, weight: int) -> float:
    """Estimate the one-core seconds to list the words up to ``weight``, or to show that there is none."""
    state = distance_state(code)
    if state.lower > weight or _lists_of(code).get(0, (0,))[0] >= weight:
        return 0.0
    # The structure of a constructed code can show that there is no word, but cannot list any.
    search = distance_cost(code.generator_matrix() if state.upper <= weight else code, weight + 1)
    return search + expected_words(code, weight) * int(code.length()) * _SECONDS_PER_SYMBOL


def expected_words(code: Code, weight: int) -> float:
    """Return how many words up to ``weight``, and up to scalars, a random code of this size has."""
    order, length = int(code.base_ring().order()), int(code.length())
    ball = sum(comb(length, w) * (order - 1) ** (w - 1) for w in range(1, weight + 1))
    return float(min(ball // order ** (length - int(code.dimension())), 10**100))


def _lists_of(code: Code) -> dict[int, tuple[int, np.ndarray]]:
    """Return the remembered lists, by plan variant: a second proof may not lean on the first."""
    return vars(distance_state(code)).setdefault("_light_word_lists", {})
