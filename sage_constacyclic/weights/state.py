"""What is known of a code's distance: a proved lower bound with its evidence, and a checked word."""

from __future__ import annotations

import weakref
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from sage.coding.grs_code import GeneralizedReedSolomonCode
from sage.coding.linear_code_no_metric import AbstractLinearCodeNoMetric

from ..algebra.compat import InSageThread, require_sage_thread
from ..algebra.user_matrices import as_matrix, check_field
from ..engine.clusters import SparseCode
from ..engine.shifts import block_shift
from ..engine.spaces import RowSpace
from ..engine.symmetry import Symmetry
from ..runtime.jobs import Tally
from .subject import Subject, subject_of

_STATES: dict[
    int, DistanceState
] = {}  # by the id of another's code that is alive; Sage's classes are not touched
_SEARCHED: weakref.WeakSet[DistanceState] = weakref.WeakSet()  # constacyclic codes with a costly proof


class Reduction(ABC):
    """A way to a code's distance through other codes. Each method is handed the code's ``Prover``."""

    @abstractmethod
    def cost(self, prover: Any, target: int) -> float:
        """Return the estimated seconds on one core for :meth:`prove`, or for the search that it leaves."""

    @abstractmethod
    def prove(self, prover: Any, target: int) -> None:
        """Raise the lower bound to ``target`` or offer a lighter word, unless a direct search is cheaper."""

    @abstractmethod
    def construction_bound(self, prover: Any) -> int:
        """Return the bound that follows from the distances of the other codes."""

    def hunt(self, prover: Any, weight: int, seconds: float) -> None:
        """Look for a word up to ``weight`` in a subject that has no model."""
        raise NotImplementedError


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
        self,
        subject: Subject,
        algebraic_bound: Callable[[], int] | None = None,
        outside: np.ndarray | None = None,
    ) -> None:
        self.subject, self.outside = subject, outside
        self.reduction: Reduction | None = None
        self.word_lists: dict[
            int, tuple[int, np.ndarray]
        ] = {}  # by plan variant: a weight, and the words up to it
        self.hunts = 0  # made so far, so that each has a new seed
        self.algebraic_bound = algebraic_bound or subject.algebraic_bound
        self._variant = 0
        self._symmetry: tuple[Symmetry, Symmetry] | None = (
            None  # the subject's, and the part of it that holds here
        )

    @cached_property
    def steps(self) -> list[dict[str, Any]]:
        if self.subject.dimension == 0:
            return [{"method": "zero code", "lower": self.subject.length + 1}]
        return [{"method": "algebraic bound", "lower": int(self.algebraic_bound())}]

    @cached_property
    def word(self) -> Any:
        return self.subject.obvious_word() if self.subject.dimension and self.outside is None else None

    @property
    def lower(self) -> int:
        return self.steps[-1]["lower"]

    @cached_property
    def upper(self) -> int:
        return self.subject.length + 1 if self.word is None else self.subject.weight(self.word)

    @cached_property
    def logicals(self) -> np.ndarray | None:
        """As few checks as do the work of ``outside``."""
        return None if self.outside is None else self.subject.model.logical_checks(self.outside)

    @cached_property
    def sparse_code(self) -> SparseCode | None:
        return SparseCode.of(self.subject.model, self.subject.sparse_checks, self.logicals)

    @property
    def symmetry(self) -> Symmetry:
        """The subject's generators that also preserve the words which pass ``outside``."""
        whole, model = self.subject.symmetry, self.subject.model
        if self.outside is None:
            return whole
        if self._symmetry is None or self._symmetry[0] is not whole:
            passing = model.from_flat(RowSpace(model.scalars, self.outside).checks())
            kept = [
                g
                for g in whole.generators
                if not model.fails(self.outside, g._apply(model.field, passing)).any()
            ]
            self._symmetry = whole, Symmetry(model.field, model.length, kept)
        return self._symmetry[1]

    def offer_word(self, word: Any) -> None:
        """Check a word, and keep it if it is the lightest so far."""
        self.subject.check_word(word)
        if (
            self.outside is not None
            and not self.subject.model.fails(self.outside, self.subject.arrays.to_array(word)[None, :])[0]
        ):
            raise ValueError("the word lies in the subcode")
        if (weight := self.subject.weight(word)) < self.upper:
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

    def inherit(self, supercode: DistanceState) -> None:
        """Take the lower bound that is proved for a code which contains this one."""
        if self._variant in (0, supercode._variant):  # a second proof may not lean on the first
            dimension, steps = supercode.subject.dimension, list(supercode.steps)
            self.raise_lower(supercode.lower, "supercode", dimension=dimension, steps=steps)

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
            if own.generator_polynomial % other.generator_polynomial == 0:
                self.inherit(state)
            if own.contains(state.word):
                self.offer_word(state.word)

    def _check_consistency(self) -> None:
        if "steps" in self.__dict__ and self.lower > self.upper:
            raise RuntimeError(
                f"a word of weight {self.upper} contradicts the proof {self.steps[-1]}; this is a bug"
            )


class HasDistanceState(InSageThread):
    """A code of this package, which keeps what is known of its distance."""

    @cached_property
    def _state(self) -> DistanceState:
        return self._new_state()

    def _new_state(self) -> DistanceState:
        raise NotImplementedError


def distance_state(code: Any, field: Any = None) -> DistanceState:
    r"""
    Return what is known of the distance of ``code``. It lasts as long as the code; a matrix keeps none.

    EXAMPLES::

        sage: from sage_constacyclic.weights.state import distance_state
        sage: C = codes.GolayCode(GF(3))
        sage: distance_state(C) is distance_state(C)
        True
    """
    require_sage_thread()
    if isinstance(code, DistanceState):
        return code
    if not isinstance(code, (HasDistanceState, AbstractLinearCodeNoMetric)):
        return DistanceState(subject_of(as_matrix(code, field)))
    check_field(code.base_field(), field, "the code")  # type: ignore[union-attr]
    if isinstance(code, HasDistanceState):
        return code._state
    if id(code) not in _STATES:
        subject = subject_of(code)
        singleton = subject.length - subject.dimension + 1
        is_mds = isinstance(code, GeneralizedReedSolomonCode)
        _STATES[id(code)] = DistanceState(subject, (lambda: singleton) if is_mds else None)
        weakref.finalize(code, _STATES.pop, id(code), None).atexit = False
    return _STATES[id(code)]


def state_outside(known: DistanceState, subcode: RowSpace) -> DistanceState:
    """
    Return a state for the words of a code that lie outside a subcode, or of which a constacyclic shift does.
    """
    model, checks = known.subject.model, subcode.checks()
    if 2 * subcode.dimension <= subcode.length:  # checkpoints know the question by these very rows
        checks = RowSpace(subcode.field, checks).basis
    if model.shift_constant:
        shift, rank = block_shift(model.length, model.length, model.dual().shift_constant), -1
        while rank < len(checks):
            rank, checks = (
                len(checks),
                RowSpace(model.field, np.vstack([checks, shift._apply(model.field, checks)])).basis,
            )
    return DistanceState(known.subject, lambda: known.lower, checks)
