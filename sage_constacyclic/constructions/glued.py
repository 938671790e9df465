r"""
Constructions X and XX

These functions check their input, choose the auxiliary codes, and search the gluings.
"""

from collections.abc import Sequence
from typing import Any

from sage.structure.element import Matrix as SageMatrix

from ..algebra.matrices import Code, Matrix, check_same_field, direct_sum, echelon_basis, spans
from ..linear.base import GluedCode, MatrixCode, ProvedLinearCode, as_code, as_code_beside, as_subcode
from ..linear.gluing import GluingSearch
from ..linear.nests import Gluing, Nest
from ..runtime.arguments import also_spelt, checked_integer, checked_seconds
from ..runtime.options import Options
from ..weights.prover import Prover, prover_for
from .auxiliary import auxiliary_code

_ROLES = {1: ["the"], 2: ["the first", "the second"]}


def _nest(code: Code, given: Sequence[Any], intersection: Any = None) -> Nest:
    """Return the nest of a user's subcodes, having checked them."""
    roles = _ROLES[len(given)]
    subcodes = [as_subcode(value, code, f"{role} subcode") for value, role in zip(given, roles, strict=True)]
    for subcode, role in zip(subcodes, roles, strict=True):
        if subcode.dimension() == code.dimension():
            raise ValueError(f"{role} subcode is the whole code, so there are no cosets to label")
    if len(subcodes) == 1:
        return Nest(code, subcodes, subcodes[0])
    first, second = subcodes
    core = (first if isinstance(first, ProvedLinearCode) else MatrixCode(first)).intersection(second)
    if intersection is not None:
        intersection = as_subcode(intersection, code, "the intersection")
        if core != intersection:
            raise ValueError("the code given as intersection is not the intersection of the two subcodes")
        return Nest(code, subcodes, intersection)
    return Nest(
        code,
        subcodes,
        next((subcode for subcode in subcodes if subcode.dimension() == core.dimension()), core),
    )


def _checked_auxiliary(nest: Nest, number: int, value: Any) -> Code:
    """Return ``value`` as a code that can label the cosets of one subcode."""
    role, codimension = _ROLES[len(nest.subcodes)][number], nest.codimensions[number]
    auxiliary = as_code_beside(value, nest.code, f"{role} auxiliary code")
    if auxiliary.dimension() != codimension:
        raise ValueError(
            f"{role} auxiliary code has dimension {auxiliary.dimension()}, but {role} subcode has "
            f"codimension {codimension}"
        )
    return auxiliary


@also_spelt(auxiliary="aux", base_field="field")
def construction_x(
    code: Code,
    subcode: Code,
    aux: Code = None,
    *,
    distance: int | None = None,
    gluing: str | Matrix = "search",
    search_time: float = 1.0,
    field: Any = None,
    **options: Any,
) -> GluedCode:
    r"""
    Return Construction X: each word of ``code`` followed by the auxiliary word that labels its coset.

    INPUT:

    - ``code``, ``subcode`` -- nested linear codes, or their generator matrices
    - ``aux`` -- a code whose dimension is the codimension of ``subcode``; by default the shortest from
      :func:`auxiliary_code` with which the bound reaches ``distance`` (this proves the parents' distances)
    - ``distance`` -- the distance to aim at, with no promise; by default as much as ``subcode`` allows
    - ``gluing`` -- ``"search"`` looks for the labelling with the greatest distance; ``"plain"`` takes the
      echelon basis of ``aux``; a matrix is used as :meth:`GluedCode.gluing` describes
    - ``search_time`` -- seconds for that search; low-weight words are listed if that fits, and else sampled
    - ``field``, ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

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
    return _glue(_nest(as_code(code, field=field), [subcode]), [aux], distance, gluings, search_time, options)


@also_spelt(auxiliary1="aux1", auxiliary2="aux2", base_field="field")
def construction_xx(
    code: Code,
    subcode1: Code,
    subcode2: Code,
    aux1: Code = None,
    aux2: Code = None,
    *,
    intersection: Code = None,
    distance: int | None = None,
    gluing: str | Sequence[Matrix] = "search",
    search_time: float = 1.0,
    field: Any = None,
    **options: Any,
) -> GluedCode:
    r"""
    Return Construction XX: each word of ``code`` followed by the labels of its cosets of two subcodes.

    INPUT:

    - ``code`` -- a linear code or generator matrix
    - ``subcode1``, ``subcode2`` -- two subcodes of it
    - ``aux1``, ``aux2`` -- the codes that label the cosets of ``subcode1`` and of ``subcode2``;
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
    nest = _nest(as_code(code, field=field), [subcode1, subcode2], intersection)
    return _glue(nest, [aux1, aux2], distance, gluing, search_time, options)


def _glue(
    nest: Nest,
    given: list[Any],
    distance: int | None,
    gluing: Any,
    search_time: float,
    keywords: dict[str, Any],
) -> GluedCode:
    if distance is not None:
        distance = checked_integer(distance, "the distance", 1)
    if isinstance(gluing, str) and gluing not in ("search", "plain"):
        raise ValueError(f"the gluing must be 'search', 'plain' or a matrix, not {gluing!r}")
    options, search_time = prover_for(nest.code, keywords).options, checked_seconds(search_time)
    auxiliaries: list[Code] = [
        None if code is None else _checked_auxiliary(nest, i, code) for i, code in enumerate(given)
    ]
    if any(code is None for code in auxiliaries):
        auxiliaries = _shortest_auxiliaries(nest, auxiliaries, distance, options)
    if not isinstance(gluing, str):
        return GluedCode(Gluing(nest, auxiliaries, _checked_gluings(gluing, auxiliaries)))
    gluings = [echelon_basis(code.generator_matrix()) for code in auxiliaries]
    if gluing == "search" and max(nest.codimensions) > 1:
        layers = nest.layers([Prover(code, options).distance() for code in auxiliaries])
        search = GluingSearch(layers, nest.labels, auxiliaries)
        joint = search.improve(direct_sum(gluings), distance, search_time, options)
        rows, columns = gluings[0].dimensions()
        gluings = [joint[:rows, :columns], joint[rows:, columns:]][: len(gluings)]
    return GluedCode(Gluing(nest, auxiliaries, gluings))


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


def _shortest_auxiliaries(nest: Nest, given: list[Code], target: int | None, options: Options) -> list[Code]:
    """Fill the gaps in ``given`` with the shortest codes that bring the bound nearest to ``target``."""

    def distance_of(code: Code) -> int:
        return Prover(code, options).distance()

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
