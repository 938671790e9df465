"""What is known of a code's distance: a proved lower bound with its evidence, and a checked word."""

from __future__ import annotations

import weakref
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from sage.coding.grs_code import GeneralizedReedSolomonCode
from sage.structure.element import Matrix

from ..runtime.jobs import Tally
from .subject import Subject, subject_of

_STATES: dict[int, DistanceState] = {}  # by the id of a code that is alive; Sage's classes are not touched
_SEARCHED: weakref.WeakSet[DistanceState] = weakref.WeakSet()  # constacyclic codes with a costly proof


class DistanceState:
    r"""
    Bounds on the least weight of a code's nonzero words, or of those that fail a check in ``outside``.

    ``steps`` is the evidence for ``lower``. With no such word at all, both bounds are the length plus one.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: from sage_constacyclic.weights.state import distance_state
        sage: C = ConstacyclicCode(GF(2), 47, defining_set=[1])
        sage: C.minimum_distance()
        11
        sage: state = distance_state(C)
        sage: state.lower, state.upper, state.word in C
        (11, 11, True)
        sage: state.offer_word(vector(GF(2), [1] + [0] * 46))
        Traceback (most recent call last):
        ...
        ValueError: the word is not a nonzero word of the code
    """

    def __init__(
        self, subject: Subject, algebraic_bound: Callable[[], int], outside: np.ndarray | None = None
    ) -> None:
        self.subject, self.outside = subject, outside
        self.hunts = 0  # made so far, so that each has a new seed
        self._algebraic_bound = algebraic_bound
        self._variant = 0

    @cached_property
    def steps(self) -> list[dict[str, Any]]:
        if self.subject.dimension == 0:
            return [{"method": "zero code", "lower": self.subject.length + 1}]
        return [{"method": "algebraic bound", "lower": int(self._algebraic_bound())}]

    @cached_property
    def word(self) -> Any:
        return self.subject.obvious_word() if self.subject.dimension and self.outside is None else None

    @property
    def lower(self) -> int:
        return self.steps[-1]["lower"]

    @cached_property
    def upper(self) -> int:
        return self.subject.length + 1 if self.word is None else int(self.word.hamming_weight())

    def offer_word(self, word: Any) -> None:
        """Check a word, and keep it if it is the lightest so far."""
        weight = int(word.hamming_weight())
        if len(word) != self.subject.length or not weight or not self.subject.contains(word):
            raise ValueError("the word is not a nonzero word of the code")
        if (
            self.outside is not None
            and not self.subject.arrays.matmul(self.outside, self.subject.arrays.to_array(word)).any()
        ):
            raise ValueError("the word lies in the subcode")
        if weight < self.upper:
            self.word, self.upper = word[:], weight
            self._check_consistency()

    def offer_found(self, tally: Tally) -> bool:
        """Offer the lightest word of a run, and tell whether it had one."""
        symbols = tally.lightest_word()
        if symbols is not None:
            self.offer_word(self.subject.arrays.to_vector(symbols))
        return symbols is not None

    def raise_lower(self, bound: int, method: str, **details: Any) -> None:
        """Record a proof that no word is lighter than ``bound``."""
        if bound > self.lower:
            self.steps.append({"method": method, "lower": int(bound), **details})
            self._check_consistency()

    def use_variant(self, variant: int) -> None:
        """Forget the proofs, unless they were made under this nonzero variant of the plans."""
        if variant and variant != self._variant:
            self._variant = variant
            self.__dict__.pop("steps", None)

    def share(self) -> None:
        """Let nested constacyclic codes use this proof, for as long as its code is alive."""
        if self.subject.shift_constant is not None and self.outside is None:
            _SEARCHED.add(self)

    def borrow(self) -> None:
        """Take the lower bounds of supercodes and the words of subcodes."""
        own = self.subject
        if own.shift_constant is None or self.outside is not None:
            return
        for state in list(_SEARCHED):
            other = state.subject
            if other.field is not own.field or (other.length, other.shift_constant) != (
                own.length,
                own.shift_constant,
            ):
                continue
            if own.generator_polynomial % other.generator_polynomial == 0 and self._variant in (
                0,
                state._variant,
            ):
                self.raise_lower(state.lower, "supercode", dimension=other.dimension, steps=list(state.steps))
            if own.contains(state.word):
                self.offer_word(state.word)

    def _check_consistency(self) -> None:
        if "steps" in self.__dict__ and self.lower > self.upper:
            raise RuntimeError(
                f"a word of weight {self.upper} contradicts the proof {self.steps[-1]}; this is a bug"
            )


def distance_state(code: Any) -> DistanceState:
    r"""
    Return what is known of the distance of ``code``. It lasts as long as the code; a matrix keeps none.

    EXAMPLES::

        sage: from sage_constacyclic.weights.state import distance_state
        sage: C = codes.GolayCode(GF(3))
        sage: distance_state(C) is distance_state(C)
        True
    """
    if id(code) in _STATES:
        return _STATES[id(code)]
    subject = subject_of(code)
    if isinstance(code, Matrix):
        return DistanceState(subject, lambda: _algebraic_bound(None, subject))
    reference = weakref.ref(code)
    weakref.finalize(code, _STATES.pop, id(code), None).atexit = False
    return _STATES.setdefault(
        id(code), DistanceState(subject, lambda: _algebraic_bound(reference(), subject))
    )


def _algebraic_bound(code: Any, subject: Subject) -> int:
    if hasattr(code, "_proved_lower_bound"):
        return code._proved_lower_bound()
    if isinstance(code, GeneralizedReedSolomonCode):
        return subject.length - subject.dimension + 1
    if subject.shift_constant is None:
        return 1
    from ..codes.constacyclic import ConstacyclicCode  # which inherits our methods

    return ConstacyclicCode(
        subject.field,
        subject.length,
        subject.shift_constant,
        generator_polynomial=subject.generator_polynomial,
    )._proved_lower_bound()
