r"""
Constructions X and XX

Construction X labels the cosets of a subcode `C_1` of `C` linearly by the words of an auxiliary code `D_1`,
and appends to each word the label of its coset; the distance is at least `\min(d_1, d + \delta_1)`.
Construction XX does so for two subcodes at once. If `C_1 \cap C_2` has distance `d_0`, its distance is at
least `\min(d_0, d_1 + \delta_2, d_2 + \delta_1, d + \delta_1 + \delta_2)`.
"""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

from sage.structure.element import Matrix as SageMatrix

from ..algebra.matrices import Code, Matrix, check_columns, coset_labels, echelon_basis, spans, words_passing
from ..linear.base import (
    ConstructedCode,
    Layer,
    MatrixCode,
    as_code,
    as_integer,
    as_subcode,
    check_same_field,
    inherit_lower_bound,
)
from ..linear.gluing import GluingSearch, direct_sum
from ..weights.distance import minimum_distance
from ..weights.parents import Budget
from .auxiliary import auxiliary_code


class GluedCode(ConstructedCode):
    r"""
    The result of Construction X or XX.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCodes, construction_x
        sage: A = ConstacyclicCodes(GF(2), 7)
        sage: construction_x(A.code(defining_set=[1]), A.code(defining_set=[0, 1]))
        [8, 4] Construction X code over GF(2)
    """

    def __init__(self, nest: "Nest", auxiliaries: list[Code], gluings: list[Matrix]) -> None:
        self._nest, self._auxiliaries, self._gluings = nest, auxiliaries, gluings
        construction = "x" * len(auxiliaries)
        ingredients = {"subcodes": nest.subcodes, "auxiliaries": auxiliaries, "gluings": gluings}
        name = f"Construction {construction.upper()} code"
        super().__init__(
            nest.code, name, construction, ingredients, appended=nest.labels * direct_sum(gluings)
        )

    def gluing(self) -> Matrix | tuple[Matrix, ...]:
        r"""
        Return the gluing; for Construction XX, the pair of them.

        Its rows are the auxiliary words appended to the coset leaders: those rows of the code's reduced
        echelon basis whose pivots are no pivots of the subcode.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCodes, construction_x
            sage: A = ConstacyclicCodes(GF(2), 15)
            sage: C1, C2 = A.code(defining_set=[1]), A.code(defining_set=[1, 5])
            sage: construction_x(C1, C2, gluing="plain").gluing()
            [1 0]
            [0 1]
        """
        copies = tuple(gluing[:, :] for gluing in self._gluings)
        return copies[0] if len(copies) == 1 else copies

    def _layers(self, distance_of: Callable[[Code], int]) -> list[Layer]:
        return self._nest.layers([int(distance_of(code)) for code in self._auxiliaries])

    def _share_bounds(self) -> None:
        for subcode in self._nest.subcodes:
            inherit_lower_bound(subcode, self._nest.code)
            inherit_lower_bound(self._nest.core, subcode)


class Nest:
    """A code with one or two proper subcodes, their intersection ``core``, and the labels of their cosets."""

    def __init__(self, code: Any, subcodes: Sequence[Any], intersection: Any = None) -> None:
        self.code = as_code(code)
        self.roles = ["the"] if len(subcodes) == 1 else ["the first", "the second"]
        self.subcodes = [
            as_subcode(subcode, self.code, f"{role} subcode")
            for subcode, role in zip(subcodes, self.roles, strict=True)
        ]
        self.codimensions = [int(self.code.dimension() - subcode.dimension()) for subcode in self.subcodes]
        for codimension, role in zip(self.codimensions, self.roles, strict=True):
            if not codimension:
                raise ValueError(f"{role} subcode is the whole code, so there are no cosets to label")
        generators = self.code.generator_matrix()
        labels = [coset_labels(generators, subcode.generator_matrix()) for subcode in self.subcodes]
        self.labels = reduce(lambda left, right: left.augment(right), labels)
        self.core = self.subcodes[0] if len(subcodes) == 1 else self._intersection(intersection)

    def _intersection(self, given: Any) -> Code:
        first, second = self.subcodes
        common = words_passing(first.generator_matrix(), check_columns(second.generator_matrix()))
        if given is not None:
            given = as_subcode(given, self.code, "the intersection")
            if echelon_basis(given.generator_matrix()) != echelon_basis(common):
                raise ValueError("the code given as intersection is not the intersection of the two subcodes")
            return given
        for subcode in self.subcodes:
            if subcode.dimension() == common.nrows():
                return subcode
        if hasattr(first, "family") and hasattr(second, "family") and first.family() == second.family():
            return first.intersection(second)  # which brings its algebraic bounds
        return MatrixCode(common)

    def layers(self, distances: list[int]) -> list[Layer]:
        """Return the nonzero layers for auxiliary codes of these distances."""
        layers = [Layer(self.code, sum(distances))]
        if len(distances) == 2:
            layers += [Layer(self.subcodes[0], distances[1]), Layer(self.subcodes[1], distances[0])]
        proper = [layer for layer in layers if layer.code is not self.core]
        return [layer for layer in [*proper, Layer(self.core, 0)] if layer.code.dimension()]

    def checked_auxiliary(self, place: int, value: Any) -> Code:
        """Return ``value`` as a code that can label the cosets of the subcode at ``place``."""
        role = f"{self.roles[place]} auxiliary code"
        auxiliary = as_code(value, role)
        check_same_field(self.code, auxiliary, role)
        if auxiliary.dimension() != self.codimensions[place]:
            raise ValueError(
                f"{role} has dimension {auxiliary.dimension()}, but {self.roles[place]} subcode has "
                f"codimension {self.codimensions[place]}"
            )
        return auxiliary


def construction_x(
    code: Code,
    subcode: Code,
    auxiliary: Code = None,
    *,
    distance: int | None = None,
    gluing: str | Matrix = "search",
    search_time: float = 1.0,
    **options: Any,
) -> GluedCode:
    r"""
    Return Construction X: each word of ``code`` followed by the auxiliary word that labels its coset.

    INPUT:

    - ``code``, ``subcode`` -- nested linear codes, or their generator matrices
    - ``auxiliary`` -- a code whose dimension is the codimension of ``subcode``; by default the shortest from
      :func:`auxiliary_code` with which the bound reaches ``distance`` (this proves the parents' distances)
    - ``distance`` -- the distance to aim at, with no promise; by default as much as ``subcode`` allows
    - ``gluing`` -- ``"search"`` looks for the labelling with the greatest distance; ``"plain"`` takes the
      echelon basis of ``auxiliary``; a matrix is used as :meth:`GluedCode.gluing` describes
    - ``search_time`` -- seconds for that search; light words are listed if that fits, and else sampled
    - ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

    OUTPUT: a Sage linear code with ``construction_bound()``, ``minimum_distance()`` and ``recipe()``

    EXAMPLES:

    The bound is 8, and a good gluing gives 9::

        sage: from sage_constacyclic import ConstacyclicCodes, auxiliary_code, construction_x
        sage: F.<w> = GF(4)
        sage: A = ConstacyclicCodes(F, 39, w)
        sage: C1, C2 = A.code(defining_set=[10, 19]), A.code(defining_set=[10, 13, 19])
        sage: E = construction_x(C1, C2, auxiliary_code(F, 3, 1)); E
        [42, 27] Construction X code over GF(4)
        sage: E.construction_bound(), E.minimum_distance()
        (8, 9)
    """
    gluings = gluing if isinstance(gluing, str) else [gluing]
    return _glue(Nest(code, [subcode]), [auxiliary], distance, gluings, search_time, options)


def construction_xx(
    code: Code,
    subcode1: Code,
    subcode2: Code,
    auxiliary1: Code = None,
    auxiliary2: Code = None,
    *,
    intersection: Code = None,
    distance: int | None = None,
    gluing: str | Sequence[Matrix] = "search",
    search_time: float = 1.0,
    **options: Any,
) -> GluedCode:
    r"""
    Return Construction XX: each word of ``code`` followed by the labels of its cosets of two subcodes.

    INPUT:

    - ``code`` -- a linear code or generator matrix
    - ``subcode1``, ``subcode2`` -- two subcodes of it
    - ``auxiliary1``, ``auxiliary2`` -- the codes that label the cosets of ``subcode1`` and of ``subcode2``;
      by default the shortest from :func:`auxiliary_code` with which the bound reaches ``distance``
    - ``intersection`` -- the intersection of the subcodes, if you hold it with a proof of its distance
    - ``distance``, ``gluing``, ``search_time``, ``options`` -- as for :func:`construction_x`, with a pair of
      matrices for a given gluing

    OUTPUT: a Sage linear code with ``construction_bound()``, ``minimum_distance()`` and ``recipe()``

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCodes, construction_xx
        sage: A = ConstacyclicCodes(GF(7), 58)
        sage: C, C1, C2 = (A.code(defining_set=[1, 2] + more) for more in ([], [0], [29]))
        sage: E = construction_xx(C, C1, C2); E
        [60, 44] Construction XX code over GF(7)
        sage: E.minimum_distance()
        10
    """
    nest = Nest(code, [subcode1, subcode2], intersection)
    return _glue(nest, [auxiliary1, auxiliary2], distance, gluing, search_time, options)


def _glue(
    nest: Nest,
    given: list[Any],
    distance: int | None,
    gluing: Any,
    search_time: float,
    options: dict[str, Any],
) -> GluedCode:
    if distance is not None:
        distance = as_integer(distance, "the distance", 1)
    if isinstance(gluing, str) and gluing not in ("search", "plain"):
        raise ValueError(f"the gluing must be 'search', 'plain' or a matrix, not {gluing!r}")
    budget = Budget(nest.code, options)
    auxiliaries: list[Code] = [
        None if code is None else nest.checked_auxiliary(i, code) for i, code in enumerate(given)
    ]
    if any(code is None for code in auxiliaries):
        auxiliaries = _shortest_auxiliaries(nest, auxiliaries, distance, budget)
    if not isinstance(gluing, str):
        return GluedCode(nest, auxiliaries, _checked_gluings(gluing, auxiliaries))
    gluings = [echelon_basis(code.generator_matrix()) for code in auxiliaries]
    if gluing == "search" and max(nest.codimensions) > 1:
        layers = nest.layers([int(minimum_distance(code, **budget.options)) for code in auxiliaries])
        search = GluingSearch(layers, nest.labels, auxiliaries)
        joint = search.improve(direct_sum(gluings), distance, float(search_time), budget.options)
        rows, columns = gluings[0].dimensions()
        gluings = [joint[:rows, :columns], joint[rows:, columns:]][: len(gluings)]
    return GluedCode(nest, auxiliaries, gluings)


def _checked_gluings(gluings: Any, auxiliaries: list[Code]) -> list[Matrix]:
    if not isinstance(gluings, (list, tuple)) or len(gluings) != len(auxiliaries):
        raise ValueError("Construction XX needs a pair of gluing matrices")
    for gluing, auxiliary in zip(gluings, auxiliaries, strict=True):
        if not isinstance(gluing, SageMatrix):
            raise TypeError(f"the gluing must be 'search', 'plain' or a matrix, not {gluing!r}")
        check_same_field(auxiliary, gluing, "the gluing")
        generators = auxiliary.generator_matrix()
        if gluing.dimensions() != generators.dimensions() or not spans(gluing, generators):
            raise ValueError("the rows of the gluing must be a basis of the auxiliary code")
    return [gluing.dense_matrix()[:, :] for gluing in gluings]


def _shortest_auxiliaries(nest: Nest, given: list[Code], target: int | None, budget: Budget) -> list[Code]:
    """Fill the gaps in ``given`` with the shortest codes that bring the bound nearest to ``target``."""

    def distance_of(code: Code) -> int:
        return int(minimum_distance(code, **budget.options))

    def choice(place: int, distance: int) -> Code:
        if given[place] is not None:
            return given[place]
        return auxiliary_code(nest.code.base_ring(), nest.codimensions[place], max(1, distance))

    if target is None:
        # A zero intersection sets no limit, so aim at the best of the other parents.
        parents = [nest.core] if nest.core.dimension() else [nest.code, *nest.subcodes]
        target = max(distance_of(code) for code in parents if code.dimension())
    total = target - distance_of(nest.code)
    if len(given) == 1:
        return [choice(0, total)]
    least = [target - distance_of(code) if code.dimension() else 1 for code in reversed(nest.subcodes)]
    pairs = []
    for first_distance in range(least[0], max(least[0], total) + 1):
        first = choice(0, first_distance)
        pairs.append([first, choice(1, max(least[1], total - distance_of(first)))])

    def merit(pair: list[Code]) -> tuple[int, int]:
        return max(0, total - sum(map(distance_of, pair))), sum(code.length() for code in pair)

    return min(pairs, key=merit)
