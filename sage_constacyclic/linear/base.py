r"""
Linear codes that know how they were made

Every classical construction takes the words `c` of a parent that pass some checks, removes some places and
appends `cA` for a matrix `A`. The words come in *layers*: codes whose words gain at least a known weight on
the way. So a word of weight at most `w` comes from a word of weight at most `w - gain` in some layer. This
gives the bound of the construction, and the true distance from the light words of the layers, whose
symmetry makes them far cheaper to search than the new code.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from sage.coding.linear_code import AbstractLinearCode, LinearCode
from sage.structure.element import Matrix as SageMatrix

from ..algebra.arrays import FieldArrays
from ..algebra.fields import checked_integer, polynomial_to_ints
from ..algebra.matrices import Code, Matrix, echelon_basis, independent_rows, other_columns, words_passing
from ..weights.distance import distance_cost, has_distance_at_least, minimum_distance, minimum_distance_bounds
from ..weights.methods import WeightMethods
from ..weights.parents import Budget, all_shifts, listed_words, listing_cost, word_in_hand
from ..weights.state import distance_state
from .recipes import Recipe, matrix_recipe, unpickle, write_recipe

_NEGLIGIBLE_SECONDS = 0.05  # not worth planning a search of the new code to compare with


class MatrixCode(WeightMethods, LinearCode):
    r"""
    The row space of a matrix, with proved distances and a recipe.

    EXAMPLES::

        sage: from sage_constacyclic import auxiliary_code
        sage: auxiliary_code(GF(2), 4, 3)
        [7, 4] Hamming code over GF(2)
    """

    def __init__(self, generators: Matrix, name: str = "linear code") -> None:
        # LinearCode's own constructor refuses the zero code in some Sages and reduces the matrix in others.
        field, length = generators.base_ring(), generators.ncols()
        AbstractLinearCode.__init__(self, field, length, "GeneratorMatrix", "Syndrome")
        self._generator_matrix = independent_rows(generators)
        self._dimension = self._generator_matrix.nrows()
        self._minimum_distance = None
        self._kind = name

    def _repr_(self) -> str:
        return f"[{self.length()}, {self.dimension()}] {self._kind} over GF({self.base_ring().order()})"

    def __hash__(self) -> int:
        # By the monic word of least degree, as an equal constacyclic code is hashed by its generator.
        backwards = self.generator_matrix().matrix_from_columns(range(self.length())[::-1])
        word = list(echelon_basis(backwards)[-1])[::-1] if self.dimension() else []
        polynomial = polynomial_to_ints(self.base_ring()["x"](word))
        return hash((int(self.base_ring().order()), int(self.length()), polynomial))

    def __reduce__(self) -> tuple[Any, ...]:
        return unpickle, (self.recipe(),)

    def recipe(self) -> Recipe:
        r"""
        Return how this code was made, as a JSON-ready dictionary for :func:`~sage_constacyclic.rebuild`.

        EXAMPLES::

            sage: from sage_constacyclic import auxiliary_code, puncture, rebuild
            sage: C = puncture(auxiliary_code(GF(2), 4, 3))
            sage: C.recipe()["construction"], C.recipe()["positions"]
            ('puncture', [6])
            sage: rebuild(C.recipe()) == C
            True
        """
        return matrix_recipe(self.generator_matrix())


class Layer(NamedTuple):
    """A code whose words gain at least ``gain`` in weight, unless they lie in a later layer."""

    code: Code
    gain: int


class ConstructedCode(MatrixCode):
    r"""
    A linear code made from a parent code.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, shorten
        sage: shorten(ConstacyclicCode(GF(2), 23, defining_set=[1]), [0, 1])
        [21, 10] shortened code over GF(2)
    """

    def __init__(
        self,
        parent: Code,
        name: str,
        construction: str,
        ingredients: dict[str, Any],
        *,
        checks: Matrix = None,
        removed: Sequence[int] = (),
        appended: Matrix = None,
        gain: int = 0,
    ) -> None:
        self._source, self._gain = parent, gain
        self._construction, self._ingredients = construction, ingredients
        self._checks, self._removed, self._appended = checks, list(removed), appended
        words = parent.generator_matrix()
        if checks is not None:
            words = words_passing(words, checks)
        generators = other_columns(words, removed)
        super().__init__(generators if appended is None else generators.augment(words * appended), name)

    def recipe(self) -> Recipe:
        r"""
        Return how this code was made, as a JSON-ready dictionary for :func:`~sage_constacyclic.rebuild`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode, lengthen
            sage: recipe = lengthen(ConstacyclicCode(GF(2), 7, defining_set=[1])).recipe()
            sage: recipe["construction"], recipe["code"]["generator_polynomial"]
            ('lengthen', [1, 1, 0, 1])
        """
        return write_recipe(self._construction, code=self._source, **self._ingredients)

    def construction_bound(self, **options: Any) -> int:
        r"""
        Return the lower bound on the distance that the construction proves from the parents' distances.

        INPUT:

        - ``options`` -- passed to :func:`~sage_constacyclic.minimum_distance` for each parent

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode, puncture
            sage: puncture(ConstacyclicCode(GF(2), 23, defining_set=[1]), [0, 1]).construction_bound()
            5
        """
        budget = Budget(self, options)
        bound = self._bound_from(lambda code: minimum_distance(code, **budget.options))
        distance_state(self).raise_lower(bound, "construction bound", construction=self._construction)
        return bound

    def _layers(self, distance_of: Callable[[Code], int]) -> list[Layer]:
        """Return the nonzero layers, larger codes first; ``distance_of`` bounds auxiliary codes below."""
        return [Layer(self._source, self._gain)]

    def _share_bounds(self) -> None:
        """Let each layer profit from what is proved about the others."""

    def _bound_from(self, distance_of: Callable[[Code], int]) -> int:
        if not self.dimension():
            return int(self.length()) + 1
        return max(1, min(int(distance_of(code)) + gain for code, gain in self._layers(distance_of)))

    def _proved_lower_bound(self) -> int:
        # Remembered searches stay out of this, so that a second proof does not lean on the first.
        return self._bound_from(_algebraic_bound)

    def _distance_cost(self, target: int) -> float:
        return 0.0 if self._refuted_by_parents(target) else min(self._costs(target))

    def _prove_distance(self, state: Any, target: int, **options: Any) -> None:
        budget = Budget(self, options)
        layers = self._layers(lambda code: minimum_distance(code, **budget.options))
        if self._refuted_by_parents(target):
            return
        for code, _ in layers:
            distance_state(code).use_variant(options.get("plan_variant", 0))
        by_layers, direct = self._costs(target)
        if direct < by_layers:
            return
        evidence = []
        for code, weight in self._weights_that_matter(layers, target):
            self._share_bounds()
            orbits = 0
            if not has_distance_at_least(code, weight + 1, **budget.options):
                self._offer_lifts(state, code, word_in_hand(code))
                if state.upper >= target:
                    words = listed_words(code, weight, budget.options)
                    self._offer_lifts(state, code, words)
                    orbits = len(words)
                if state.upper < target:
                    return
            evidence.append(_evidence(code, weight, orbits))
        state.raise_lower(
            target, "light words of the parents", construction=self._construction, parents=evidence
        )

    def _refuted_by_parents(self, target: int) -> bool:
        """Return whether the words in hand, the layers' included, give one lighter than ``target``."""
        state = distance_state(self)
        for code, _ in self._layers(_algebraic_bound):
            self._offer_lifts(state, code, word_in_hand(code))
        return state.upper < target

    def _weights_that_matter(self, layers: list[Layer], target: int) -> list[tuple[Code, int]]:
        """Return for each layer the greatest weight that can end below ``target``."""
        heaviest = distance_state(self).subject.residues.at_most(target - 1)
        return [(code, min(heaviest - gain, int(code.length()))) for code, gain in layers if heaviest > gain]

    def _costs(self, target: int) -> tuple[float, float]:
        """Return the estimated seconds for a proof through the layers, and for one that ignores them."""
        self._share_bounds()
        layers = self._layers(lambda code: minimum_distance_bounds(code, time_limit=1)[0])
        by_layers = sum(listing_cost(*task) for task in self._weights_that_matter(layers, target))
        if by_layers < _NEGLIGIBLE_SECONDS:
            return by_layers, float("inf")
        return by_layers, distance_cost(self.generator_matrix(), target)

    def _offer_lifts(self, state: Any, code: Code, words: np.ndarray) -> None:
        """Offer the lightest word of this code that comes from a shift of ``words``."""
        arrays = FieldArrays.of(self.base_ring())
        for chunk in all_shifts(code, words):
            if self._checks is not None:
                chunk = chunk[~arrays.matmul(chunk, arrays.to_array(self._checks)).any(axis=1)]
            lifts = np.delete(chunk, self._removed, axis=1)
            if self._appended is not None:
                lifts = np.hstack([lifts, arrays.matmul(chunk, arrays.to_array(self._appended))])
            lifts = lifts[lifts.any(axis=1)]
            lift_weights = np.count_nonzero(lifts, axis=1)
            if len(lifts) and lift_weights.min() < state.upper:
                state.offer_word(arrays.to_vector(lifts[lift_weights.argmin()]))


def _algebraic_bound(code: Code) -> int:
    return code._proved_lower_bound() if hasattr(code, "_proved_lower_bound") else 1


def _evidence(code: Code, weight: int, orbits: int) -> dict[str, Any]:
    return {
        "length": int(code.length()),
        "dimension": int(code.dimension()),
        "searched_up_to_weight": int(weight),
        "light_orbits": orbits,
        "steps": list(distance_state(code).steps),
    }


def as_code(value: Any, role: str = "the code") -> Code:
    """Return a Sage linear code itself, since proofs are remembered on it, or the row space of a matrix."""
    if not isinstance(value, (AbstractLinearCode, SageMatrix)):
        raise TypeError(f"{role} must be a linear code or a generator matrix, not {type(value).__name__}")
    if not (value.base_ring().is_field() and value.base_ring().is_finite()):
        raise ValueError(f"{role} must be over a finite field, not over {value.base_ring()}")
    if isinstance(value, AbstractLinearCode):
        return value
    if not value.ncols():
        raise ValueError(f"{role} must have positive length")
    return MatrixCode(value)


def as_integer(value: Any, role: str, least: int, greatest: int | None = None) -> int:
    """Return ``value`` as an ``int`` in the given range."""
    number = checked_integer(value, role)
    if number < least or (greatest is not None and number > greatest):
        allowed = f"at least {least}" if greatest is None else f"between {least} and {greatest}"
        raise ValueError(f"{role} must be {allowed}, not {number}")
    return number


def check_same_field(code: Code, other: Code, role: str) -> None:
    """Raise an error unless ``other``, which plays ``role``, is over the field of ``code``."""
    field, other_field = code.base_ring(), other.base_ring()
    if field != other_field:
        detail = (
            " (the generator's name or the modulus differs)" if field.order() == other_field.order() else ""
        )
        raise ValueError(f"{role} is over {other_field}, but the code is over {field}{detail}")


def as_subcode(value: Any, code: Code, role: str = "the subcode") -> Code:
    """Return ``value`` as a code, and raise an error that says why if it does not lie in ``code``."""
    subcode = as_code(value, role)
    check_same_field(code, subcode, role)
    if subcode.length() != code.length():
        raise ValueError(f"{role} has length {subcode.length()}, but the code has length {code.length()}")
    joint_dimension = independent_rows(code.generator_matrix().stack(subcode.generator_matrix())).nrows()
    if joint_dimension > code.dimension():
        hint = "; it contains the code, so swap the two" if joint_dimension == subcode.dimension() else ""
        raise ValueError(f"the codes are not nested: {role} does not lie in the code{hint}")
    return subcode


def inherit_lower_bound(subcode: Code, code: Code) -> None:
    """Record for ``subcode`` the lower bound that is proved for ``code``, which contains it."""
    state, known = distance_state(subcode), distance_state(code)
    if state._variant in (0, known._variant):  # a second proof may not lean on the first
        state.raise_lower(known.lower, "supercode", dimension=int(code.dimension()), steps=list(known.steps))
