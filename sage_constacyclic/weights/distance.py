r"""
The minimum distance of any linear code

Each function takes a Sage linear code or a generator matrix. A distance is returned only with a finished
exhaustive search or a proved bound, and a word of that weight which Sage has checked. What has been proved is
remembered for as long as the code object lives.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from sage.rings.integer_ring import ZZ

from ..engine.information_sets import Hunt
from ..engine.model import LARGEST_FIELD, CodeModel
from ..runtime.options import Options, TooExpensiveError, checked_count, checked_seconds
from ..runtime.runner import run
from .prover import Prover
from .state import DistanceState, distance_state
from .subject import Subject


def minimum_distance(code: Any, **options: Any) -> Any:
    r"""
    Return the proved minimum distance of a linear code. The zero code has distance `n + 1`.

    INPUT:

    - ``code`` -- a Sage linear code, or a matrix over a finite field whose rows span one
    - ``threads`` -- (default: all cores) the number of threads
    - ``memory`` -- (default: 2 GiB) a cap on the search's tables, in bytes or as text such as ``"8 GiB"``
    - ``progress`` -- whether to show a progress bar; by default long runs do, in a terminal or a notebook
    - ``time_limit`` -- seconds; a run that would take longer, or does, raises :class:`TooExpensiveError`.
      Without it, a run estimated at more than a week is refused
    - ``checkpoint`` -- a file that records the work as it is done, so that the same call resumes it
    - ``client`` -- a ``dask.distributed`` client whose workers do the work
    - ``plan_variant`` -- (default: 0) a positive number forgets earlier proofs and proves again under another
      plan

    EXAMPLES::

        sage: from sage_constacyclic import minimum_distance
        sage: minimum_distance(codes.GolayCode(GF(2)))
        8
        sage: minimum_distance(matrix(GF(3), [[1, 1, 1, 0], [0, 1, 2, 1], [1, 2, 0, 1]]), threads=1)
        3
    """
    return ZZ(_settled(code, options).upper)


def minimum_weight_codeword(code: Any, **options: Any) -> Any:
    r"""
    Return a nonzero word of least weight. The arguments are those of :func:`minimum_distance`.

    EXAMPLES::

        sage: from sage_constacyclic import minimum_weight_codeword
        sage: C = codes.GolayCode(GF(3))
        sage: word = minimum_weight_codeword(C)
        sage: word in C, word.hamming_weight()
        (True, 6)
    """
    word = _settled(code, options).word
    if word is None:
        raise ValueError("the zero code has no nonzero word")
    return word[:]


def minimum_distance_bounds(code: Any, time_limit: float = 10, **options: Any) -> tuple[Any, Any]:
    r"""
    Return a proved lower bound on the distance and the weight of a word in hand.

    INPUT:

    - ``time_limit`` -- (default: 10) the seconds to spend; a later call goes on from these bounds
    - ``code``, ``options`` -- as for :func:`minimum_distance`

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, minimum_distance_bounds
        sage: C = ConstacyclicCode(GF(2), 263, defining_set=[1])
        sage: lower, upper = minimum_distance_bounds(C, time_limit=0.5)
        sage: 1 < lower < upper
        True
    """
    state = distance_state(code)
    prover = Prover(state, Options.of(time_limit=checked_seconds(time_limit), **options), code)
    if state.subject.field.order() <= LARGEST_FIELD:
        prover.narrow()
    return ZZ(state.lower), ZZ(state.upper)


def has_distance_at_least(code: Any, distance: int, **options: Any) -> bool:
    r"""
    Tell whether the minimum distance is at least ``distance``. Either answer is proved.

    This can be far cheaper than :func:`minimum_distance`, whose other arguments it takes.

    EXAMPLES::

        sage: from sage_constacyclic import has_distance_at_least
        sage: C = codes.GolayCode(GF(2))
        sage: has_distance_at_least(C, 8), has_distance_at_least(C, 9)
        (True, False)
    """
    return Prover(distance_state(code), Options.of(**options), code).decide(
        checked_count(distance, "the distance", 0)
    )


def distance_cost(code: Any, distance: int, **options: Any) -> float:
    r"""
    Return the estimated seconds on one core for a proof that the distance is at least ``distance``.

    It is 0 if that is proved already. The other arguments are those of :func:`minimum_distance`.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, distance_cost
        sage: C = ConstacyclicCode(GF(4), 109, defining_set=[1, 3])
        sage: distance_cost(C, 14) < distance_cost(C, 16) < 100
        True
    """
    return Prover(distance_state(code), Options.of(**options), code).cost(
        checked_count(distance, "the distance", 0)
    )


def find_light_word(code: Any, weight: int, time_limit: float = 0.001, seed: int = 0) -> Any:
    r"""
    Hunt for a nonzero word of weight at most ``weight``. Return it, or ``None``, which proves nothing.

    INPUT:

    - ``code`` -- as for :func:`minimum_distance`
    - ``weight`` -- the heaviest word that will do
    - ``time_limit`` -- (default: 0.001) about how many seconds to hunt, on one thread
    - ``seed`` -- (default: 0) the same seed makes the same trials

    EXAMPLES::

        sage: from sage_constacyclic import find_light_word
        sage: C = codes.GolayCode(GF(2))
        sage: find_light_word(C, 8).hamming_weight(), find_light_word(C, 7)
        (8, None)
    """
    state, weight = distance_state(code), checked_count(weight, "the weight", 0)
    seconds, seed, subject = checked_seconds(time_limit), checked_count(seed, "the seed", 0), state.subject
    if subject.dimension and 0 < weight < state.upper:
        options = Options.of(threads=1, time_limit=2 * seconds + 0.1)
        hunt = Hunt(subject.model, weight, min(seconds, 1e9), seed, options.memory)
        with suppress(TooExpensiveError):
            state.offer_found(run(hunt, options))
    return state.word[:] if subject.dimension and state.upper <= weight else None


def minimum_weight_outside(code: Any, subcode: Any, **options: Any) -> Any:
    r"""
    Return the proved least weight of a word of ``code`` that is not in ``subcode``.

    INPUT:

    - ``subcode`` -- a proper subcode, as a linear code or a generator matrix
    - ``code``, ``options`` -- as for :func:`minimum_distance`

    EXAMPLES::

        sage: from sage_constacyclic import minimum_weight_outside
        sage: G = matrix(GF(2), [[1, 1, 0, 0, 0], [0, 0, 1, 1, 1]])
        sage: minimum_weight_outside(G, G[:1]), minimum_weight_outside(G, G[1:])
        (3, 2)
    """
    checked, known = Options.of(**options), distance_state(code)
    known.use_variant(checked.plan_variant)
    checks = _checks_of_subcode(known.subject, distance_state(subcode).subject)
    state = DistanceState(known.subject, lambda: known.lower, checks)
    with suppress(ValueError):  # it may lie in the subcode
        state.offer_word(known.word)
    Prover(state, checked).settle()
    known.offer_word(state.word)
    return ZZ(state.upper)


def _settled(code: Any, options: dict[str, Any]) -> DistanceState:
    state = distance_state(code)
    Prover(state, Options.of(**options), code).settle()
    return state


def _checks_of_subcode(code: Subject, subcode: Subject) -> np.ndarray:
    """Return checks that a word fails exactly if it, or a constacyclic shift of it, is outside."""
    if subcode.field != code.field or subcode.length != code.length:
        raise ValueError("the subcode must have the field and the length of the code")
    field, own_checks = code.arrays, code.model.dual().generator_matrix()
    if field.matmul(own_checks, subcode.model.generator_matrix().T).any():
        raise ValueError("the second code is not a subcode of the first")
    if subcode.dimension == code.dimension:
        raise ValueError("the subcode is the whole code, so no word lies outside it")
    checks, dual_constant, rank = (
        subcode.model.dual().generator_matrix(),
        code.model.dual().shift_constant,
        -1,
    )
    while dual_constant and rank < len(checks):
        rank, shifted = len(checks), np.roll(checks, 1, axis=1)
        shifted[:, 0] = field.mul(shifted[:, 0], dual_constant)
        checks = CodeModel(field, np.vstack([checks, shifted]), False, 0).echelon_rows()
    return checks
