r"""
Good short codes, to serve as auxiliary codes

The shortest `[n, k, d]` code is sought among the trivial, repetition, parity, MDS, Hamming and simplex codes,
their shortenings, puncturings, extensions and juxtapositions, whose distances are theorems. Unless one of
them meets the Griesmer bound, short constacyclic codes follow, with distances proved by search.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count, islice, product
from math import comb, gcd
from typing import NamedTuple

from sage.matrix.constructor import matrix
from sage.matrix.special import identity_matrix

from ..algebra.compat import int_to_element
from ..algebra.fields import checked_field
from ..algebra.matrices import Field, Matrix, echelon_basis, orthogonal_complement, other_columns, pivots
from ..codes.family import ConstacyclicCodes
from ..linear.base import MatrixCode
from ..runtime.arguments import checked_integer, takes_base_field
from ..weights.distance import distance_cost, find_light_word, has_distance_at_least
from ..weights.state import distance_state

_LONGEST_CONSTACYCLIC = 41
_MOST_PLACES_DROPPED = 8
_CODES_PER_DIMENSION = 24
_DEAREST_PROOF_SECONDS = 0.2


class _Short(NamedTuple):
    """A generator matrix with a proved lower bound on its distance."""

    generators: Matrix
    distance: int
    name: str

    @property
    def length(self) -> int:
        return int(self.generators.ncols())


@takes_base_field
def auxiliary_code(
    field: Field, dimension: int, distance: int | None = None, *, length: int | None = None
) -> MatrixCode:
    r"""
    Return a good short code, with a proved lower bound on its distance.

    INPUT:

    - ``field`` -- a finite field
    - ``dimension`` -- a positive integer
    - ``distance`` -- asks for the shortest code found with at least this distance
    - ``length`` -- asks instead for the code of this length with the greatest distance found

    OUTPUT: a Sage linear code; it is often, but not always, the best possible

    EXAMPLES::

        sage: from sage_constacyclic import auxiliary_code
        sage: auxiliary_code(GF(5), 3, 4)
        [6, 3] MDS code over GF(5)
        sage: auxiliary_code(GF(3), 6, 6)
        [12, 6] extended constacyclic code over GF(3)
        sage: auxiliary_code(GF(2), 4, length=15).minimum_distance()
        8
    """
    checked_field(field)
    dimension = checked_integer(dimension, "the dimension", 1)
    if (distance is None) == (length is None):
        raise ValueError("give either the distance or the length of the auxiliary code")
    if length is None:
        best = _shortest(field, dimension, checked_integer(distance, "the distance", 1))
    else:
        best = _best_of_length(field, dimension, checked_integer(length, "the length", dimension))
    code = MatrixCode(best.generators, f"{best.name} code")
    distance_state(code).raise_lower(best.distance, "auxiliary code", kind=best.name)
    return code


def _best_of_length(field: Field, dimension: int, length: int) -> _Short:
    best = _shortest(field, dimension, 1)
    while _griesmer_length(field, dimension, best.distance + 1) <= length:
        better = _shortest(field, dimension, best.distance + 1)
        if better.length > length:
            break
        best = better
    # Spare coordinates repeat earlier ones.
    padded = best.generators.matrix_from_columns([j % best.length for j in range(length)])
    return best if best.length == length else _Short(padded, best.distance, f"lengthened {best.name}")


def _griesmer_length(field: Field, dimension: int, distance: int) -> int:
    return sum(-(-distance // int(field.order()) ** i) for i in range(dimension))


@lru_cache(maxsize=1024)
def _shortest(field: Field, dimension: int, distance: int) -> _Short:
    order, floor = int(field.order()), _griesmer_length(field, dimension, distance)
    if dimension == 1:
        return _Short(matrix(field, [[1] * distance]), distance, "repetition" if distance > 1 else "trivial")
    trivial = _Short(identity_matrix(field, dimension, sparse=False), 1, "trivial")
    if distance <= 2:
        return trivial if distance == 1 else _Short(_with_parity(trivial.generators), 2, "parity")
    if order == 2 and distance % 2 == 0 and distance % 2 ** (dimension - 1):
        odd = _shortest(field, dimension, distance - 1)
        return _Short(_with_parity(odd.generators), distance, f"extended {odd.name}")
    best = None
    for candidate in _classical_codes(field, dimension, distance):
        if best is None or candidate.length < best.length:
            best = candidate
        if best.length == floor:
            return best
    assert best is not None
    return best if distance == 3 else _improve_by_constacyclic(best, dimension, distance)


def _classical_codes(field: Field, dimension: int, distance: int) -> Iterator[_Short]:
    order, length = int(field.order()), dimension + distance - 1
    if length <= order + 1:
        yield _Short(_vandermonde(field, dimension, length), distance, "MDS")
    if length == order + 2 and order % 2 == 0 and 3 in (dimension, length - dimension):
        # A conic with its nucleus is a hyperoval.
        oval = _vandermonde(field, 3, order + 1).augment(matrix(field, 3, 1, [0, 1, 0]))
        yield _Short(oval if dimension == 3 else orthogonal_complement(oval), distance, "MDS")
    if distance == 3:
        checks = next(r for r in count(2) if _points_in(order, r) >= dimension + r)
        name = "Hamming" if _points_in(order, checks) == dimension + checks else "shortened Hamming"
        yield _Short(orthogonal_complement(_points(field, checks, dimension + checks)), 3, name)
    weight, points = order ** (dimension - 1), _points_in(order, dimension)
    if distance >= weight:
        copies, rest = divmod(distance, weight)
        simplex = _points(field, dimension, points).matrix_from_columns(list(range(points)) * copies)
        whole = _Short(simplex, copies * weight, "simplex" if copies == 1 else "repeated simplex")
        yield _juxtapose(whole, _shortest(field, dimension, rest)) if rest else whole
        return
    # The points outside a subspace of dimension s lose at most q^(s - 1) of the simplex code's weight.
    subspace = max(s for s in range(1, dimension) if order ** (s - 1) <= weight - distance)
    spare = weight - order ** (subspace - 1) - distance
    if points - _points_in(order, subspace) - spare <= dimension * distance:
        inside = _points(field, dimension, points)
        outside = [j for j, column in enumerate(inside.columns()) if any(column[subspace:])]
        yield _Short(inside.matrix_from_columns(outside[spare:]), distance, "punctured simplex")
    for part in range(1, distance // 2 + 1):
        yield _juxtapose(_shortest(field, dimension, part), _shortest(field, dimension, distance - part))


def _juxtapose(left: _Short, right: _Short) -> _Short:
    return _Short(left.generators.augment(right.generators), left.distance + right.distance, "juxtaposed")


def _with_parity(generators: Matrix) -> Matrix:
    return generators.augment(matrix(generators.base_ring(), [[-sum(row)] for row in generators]))


def _vandermonde(field: Field, rows: int, length: int) -> Matrix:
    """Return the generator matrix of a Reed-Solomon code whose last point is infinity."""
    points = [int_to_element(field, i) for i in range(length - 1)]
    return matrix(field, [[x**i for x in points] + [int(i == rows - 1)] for i in range(rows)])


def _points_in(order: int, dimension: int) -> int:
    return (order**dimension - 1) // (order - 1)


def _points(field: Field, dimension: int, number: int) -> Matrix:
    """Return ``number`` projective points as columns, the unit vectors first."""
    elements = [int_to_element(field, i) for i in range(field.order())]
    others = (
        [*head, 1] + [0] * (dimension - 1 - size)
        for size in range(1, dimension)
        for head in product(elements, repeat=size)
        if any(head)
    )
    units = identity_matrix(field, dimension, sparse=False)
    return units.augment(matrix(field, list(islice(others, number - dimension))).transpose())


def _improve_by_constacyclic(best: _Short, dimension: int, distance: int) -> _Short:
    """Return a shorter code than ``best`` that a constacyclic code gives, or else ``best``."""
    field = best.generators.base_ring()
    floor = _griesmer_length(field, dimension, distance)
    for length in range(floor - 1, _LONGEST_CONSTACYCLIC + 1):
        if best.length == floor or length > best.length + _MOST_PLACES_DROPPED:
            break
        if gcd(length, field.order()) > 1:
            continue
        for parent_dimension, extended in product(range(dimension, length), (False, True)):
            # The parent needs one more in distance for each coordinate that shortening leaves too many.
            shortened_length = length + extended - (parent_dimension - dimension)
            needed = distance + max(0, shortened_length - best.length + 1)
            if needed - distance > 2 or not _may_exist(field, length + extended, parent_dimension, needed):
                continue
            for parent in _constacyclic_codes(field, length, parent_dimension, extended):
                while (
                    find_light_word(parent, needed - 1, time_limit=0.0002) is None
                    and distance_cost(parent, needed) < _DEAREST_PROOF_SECONDS
                    and has_distance_at_least(parent, needed, progress=False)
                ):
                    name = "extended constacyclic" if extended else "constacyclic"
                    best = _cut(_Short(parent.generator_matrix(), needed, name), dimension, distance)
                    needed += 1
    return best


def _may_exist(field: Field, length: int, dimension: int, distance: int) -> bool:
    """Return whether the Griesmer and Hamming bounds allow these parameters."""
    order = int(field.order())
    ball = sum(comb(length, i) * (order - 1) ** i for i in range((distance + 1) // 2))
    return _griesmer_length(field, dimension, distance) <= length and ball <= order ** (length - dimension)


@lru_cache(maxsize=512)
def _constacyclic_codes(field: Field, length: int, dimension: int, extended: bool) -> list[MatrixCode]:
    """Return some constacyclic codes, from each class of shift constants, or the extended cyclic codes."""
    if extended:
        cyclic = islice(ConstacyclicCodes(field, length).representatives(dimension), _CODES_PER_DIMENSION)
        return [MatrixCode(_with_parity(code.generator_matrix())) for code in cyclic]
    classes = gcd(length, int(field.order()) - 1)
    constants = [
        field.multiplicative_generator() ** (e % classes) for e in range(1, classes + 1) if classes % e == 0
    ]
    families = (ConstacyclicCodes(field, length, constant) for constant in constants)
    return [
        code
        for family in families
        for code in islice(family.representatives(dimension), _CODES_PER_DIMENSION)
    ]


def _cut(parent: _Short, dimension: int, distance: int) -> _Short:
    """Shorten ``parent`` to ``dimension`` and puncture it to ``distance``."""
    basis = echelon_basis(parent.generators)
    shortened, punctured = basis.nrows() - dimension, parent.distance - distance
    generators = other_columns(basis[shortened:, :], pivots(basis)[:shortened])
    name = "punctured " * bool(punctured) + "shortened " * bool(shortened) + parent.name
    return _Short(generators[:, punctured:], distance, name)
