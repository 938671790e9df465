r"""
The ballot condition, and the lists of patterns that it leaves

Cut the coordinates, in cyclic order, into blocks. By the cycle lemma a word of weight at most `w` has a
starting block from which the first `j` coordinates hold at most `jw/n` nonzeros, at every block boundary `j`.
For a constacyclic code the blocks are single coordinates, and a shift moves the start to coordinate 0.

A list of patterns is a dict: its `i`-th nonzero lies from ``earliest[i]`` on, and all lie before ``end``.
"""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

Patterns = dict[str, Any]


def earliest_positions(length: int, weight: int, boundaries: Sequence[int]) -> list[int]:
    r"""
    Return the least position of each nonzero. The block ``boundaries`` run from 0 to ``length``.

    EXAMPLES::

        sage: from sage_constacyclic.engine.ballot import earliest_positions
        sage: earliest_positions(12, 4, range(13)), earliest_positions(12, 4, [0, 6, 12])
        ([2, 5, 8, 11], [0, 0, 6, 6])
    """
    return [boundaries[bisect_left(boundaries, -(-i * length // weight)) - 1] for i in range(1, weight + 1)]


def within_window(earliest: Sequence[int], window: Sequence[int]) -> list[int]:
    r"""
    Return the least index in ``window``, an increasing list of positions, of each nonzero that it can hold.

    The `i`-th nonzero in the window is at least the `i`-th of the word, even if the window has gaps.

    EXAMPLES::

        sage: from sage_constacyclic.engine.ballot import within_window
        sage: within_window([0, 0, 6, 6], [0, 1, 2, 3, 7])
        [0, 1, 4]
    """
    indices: list[int] = []
    for position in earliest:
        index = max(bisect_left(window, position), indices[-1] + 1 if indices else 0)
        if index >= len(window):
            break
        indices.append(index)
    return indices


def pattern_list(earliest: Sequence[int], end: int, begin: int = 0, filter_limit: int = 0) -> Patterns:
    r"""
    Return the list of the patterns on coordinates ``begin`` to ``end - 1`` whose nonzeros are not too early.

    EXAMPLES::

        sage: from sage_constacyclic.engine.ballot import pattern_list
        sage: pattern_list([2, 5], 8, begin=5)["earliest"]
        [5, 6]
    """
    raised = [max(place, begin + i) for i, place in enumerate(earliest)]
    return {"earliest": raised, "end": end, "cuts": [], "filter_limit": filter_limit}


def is_empty(patterns: Patterns) -> bool:
    r"""
    Tell whether a list holds no pattern.

    EXAMPLES::

        sage: from sage_constacyclic.engine.ballot import is_empty, pattern_list
        sage: is_empty(pattern_list([2, 5], 5)), is_empty(pattern_list([], 0))
        (True, False)
    """
    return bool(patterns["earliest"]) and patterns["earliest"][-1] >= patterns["end"]


def split_lists(
    earliest: Sequence[int], size: int, thresholds: Sequence[int], filter_total: int
) -> list[tuple[Patterns, list[Patterns]]]:
    r"""
    Return left lists, each with its right lists, whose products cover all patterns on ``size`` coordinates.

    A pattern is split before its first nonzero `a` that lies at or beyond ``thresholds[a]``, or at its end.
    The window and the filter's coordinates hold at most ``filter_total`` nonzeros together.

    EXAMPLES::

        sage: from sage_constacyclic.engine.ballot import split_lists
        sage: for left, rights in split_lists([2, 5], 8, [6, 0, 0], 3):
        ....:     print(left["earliest"], left["end"], [right["earliest"] for right in rights])
        [] 8 [[], [6], [6, 7]]
        [2] 6 [[], [5]]
    """
    ends = [size, *thresholds]
    if len(thresholds) != len(earliest) + 1 or ends != sorted(ends, reverse=True):
        raise AssertionError(f"the thresholds {thresholds} do not cover every pattern")
    joins = []
    for split, threshold in enumerate(thresholds):
        left = pattern_list(earliest[:split], ends[split])
        if not is_empty(left):
            totals = range(split, len(earliest) + 1)
            rights = [
                pattern_list(earliest[split:total], size, threshold, filter_total - total) for total in totals
            ]
            joins.append((left, [right for right in rights if not is_empty(right)]))
    return joins


def count_patterns(q: int, patterns: Patterns) -> int:
    r"""
    Return the exact size of a list. This count shares no code with the kernels, whose work it checks.

    EXAMPLES::

        sage: from sage_constacyclic.engine.ballot import count_patterns, pattern_list
        sage: count_patterns(3, pattern_list([0, 1], 5)) == binomial(5, 2) * 2^2
        True
    """
    before = [1] * (patterns["end"] + 1)
    for place in patterns["earliest"]:
        before = ([0] * (place + 1) + list(accumulate(before[place:-1])))[: len(before)]
    return before[-1] * (q - 1) ** len(patterns["earliest"])
