r"""
The low-weight words of a parent code

The engine lists one word per orbit under scalars and constacyclic shifts. A construction breaks the shift
symmetry, so it has to look at every shift of those words; scalars change no weight.
"""

from collections.abc import Iterator
from math import comb

import numpy as np

from ..algebra.compat import element_to_int
from ..algebra.matrices import Code
from ..runtime.options import Options
from .prover import Prover
from .state import distance_state
from .word_lists import light_word_array

_SYMBOLS_PER_CHUNK = 1 << 21
_SECONDS_PER_SYMBOL = 2e-8  # to shift a listed word and work out what the construction appends


def all_shifts(code: Code, words: np.ndarray) -> Iterator[np.ndarray]:
    """Yield in chunks every shift of ``words`` if ``code`` is constacyclic, and else the words themselves."""
    if not len(words):
        return
    subject = distance_state(code).subject
    constant = subject.shift_constant
    if constant is None:
        yield words
        return
    arrays, length = subject.arrays, subject.length
    windows = np.arange(length, 0, -1)[:, None] + np.arange(length)
    step = max(1, _SYMBOLS_PER_CHUNK // length**2)
    for start in range(0, len(words), step):
        chunk = words[start : start + step]
        yield np.hstack([arrays.mul(chunk, element_to_int(constant)), chunk])[:, windows].reshape(-1, length)


def word_in_hand(code: Code) -> np.ndarray:
    """Return the lightest known word of ``code``, as an array with one row or none."""
    state = distance_state(code)
    if state.word is None:
        return np.zeros((0, state.subject.length), dtype=np.uint16)
    return state.subject.arrays.to_array(state.word)[None, :]


def listed_words(code: Code, weight: int, options: Options) -> np.ndarray:
    """Return the orbits of weight at most ``weight``. The longest list is remembered on ``code``."""
    lists, variant = distance_state(code).word_lists, options.plan_variant
    if variant not in lists or lists[variant][0] < weight:
        lists[variant] = weight, light_word_array(code, weight, options)
    words = lists[variant][1]
    return words[np.count_nonzero(words, axis=1) <= weight]


def listing_cost(code: Code, weight: int, options: Options) -> float:
    """Estimate the one-core seconds to list the words up to ``weight``, or to show that there is none."""
    prover = Prover(code, options)
    state = prover.state
    if state.lower > weight or state.word_lists.get(options.plan_variant, (0,))[0] >= weight:
        return 0.0
    # The structure of a constructed code can show that there is no word, but cannot list any.
    search = prover.direct_cost(weight + 1) if state.upper <= weight else prover.cost(weight + 1)
    return search + expected_words(code, weight) * state.subject.length * _SECONDS_PER_SYMBOL


def expected_words(code: Code, weight: int) -> float:
    """Return how many words up to ``weight``, and up to scalars, a random code of this size has."""
    order, length = int(code.base_ring().order()), int(code.length())
    ball = sum(comb(length, w) * (order - 1) ** (w - 1) for w in range(1, weight + 1))
    return float(min(ball // order ** (length - int(code.dimension())), 10**100))
