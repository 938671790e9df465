r"""
The best codes that the package can build

A look-up takes the stored code from which the derivation rules give the greatest distance. It proves nothing,
and the code that it returns knows nothing of the stored bound when it is asked for a proof.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..algebra.compat import element_to_int
from ..algebra.fields import field_to_json
from ..algebra.user_matrices import as_field
from ..codes.constacyclic import ConstacyclicCode
from ..constructions.parameters import DerivedParameters, derivation_route
from ..constructions.rebuilding import rebuild
from ..linear.base import MatrixCode
from ..linear.recipes import write_recipe
from ..quantum.stabilizer import StabilizerCode
from ..runtime.arguments import checked_integer, takes_base_field
from .store import FIELD_ORDERS, StoredCode, census_name, space_name, stored_codes
from .tables import checked_table

_LONGEST = 512  # twice that of the tables


@dataclass(frozen=True, repr=False)
class AtlasEntry:
    r"""
    What the atlas stores about a code. Its attributes are:

    - ``length``, ``dimension``, ``quantum`` -- the size and kind
    - ``lower`` -- a lower bound on the distance, which was proved when the code was stored
    - ``construction`` -- how the code is made
    - ``proved_best`` -- from :func:`best_constacyclic_code`, whether no constacyclic code of this size is
      better; otherwise ``None``
    - ``known`` -- the bound of the table that was given, or ``None``

    EXAMPLES::

        sage: from sage_constacyclic import best_code
        sage: best_code(GF(2), 22, 11, table={(22, 11): 7}).atlas_entry()
        [22, 11] with d >= 7: ...
        This bound is a stored one: has_distance_at_least(7) proves it again.
        It is level with the table.
    """

    length: int
    dimension: int
    quantum: bool
    lower: int
    construction: str
    proved_best: bool | None = None
    known: int | None = None

    def __repr__(self) -> str:
        return "\n".join(self._lines(f"has_distance_at_least({self.lower}) proves it again"))

    def _lines(self, check: str) -> Iterator[str]:
        size = f"[{self.length}, {self.dimension}]"
        yield f"{f'[{size}]' if self.quantum else size} with d >= {self.lower}: {self.construction}"
        yield f"This bound is a stored one: {check}."
        if self.proved_best is not None:
            verdict = "proved best" if self.proved_best else "the best found, and not proved best,"
            yield f"It is {verdict} among the constacyclic codes of this size."
        if self.known is not None:
            gap = self.lower - self.known
            side = f"{abs(gap)} {'above' if gap > 0 else 'below'} the table's {self.known}"
            yield f"It is {side if gap else 'level with the table'}."


@takes_base_field
def best_code(field: Any, length: int, dimension: int, *, table: Any = None) -> Any:
    r"""
    Return the best `[n, k]` code that the atlas gives. It may be below the best known.

    INPUT:

    - ``field`` -- a field with 2, 3, 4, 5, 7, 8 or 9 elements, or its order
    - ``length``, ``dimension`` -- `n`, at most 512, and `k`
    - ``table`` -- (optional) a :class:`CodeTable`, its file or a dictionary, to compare with

    OUTPUT: a linear code, whose ``atlas_entry()`` has the construction and the stored bound

    EXAMPLES::

        sage: from sage_constacyclic import best_code
        sage: C = best_code(GF(3), 11, 6); C
        [11, 6] ... code over GF(3), with the stored bound d >= 5 (see atlas_entry)
        sage: C.minimum_distance()
        5
    """
    field, order = _atlas_field(field)
    length, dimension = _checked_size(length, dimension, 1)
    codes = [*stored_codes(census_name(order)).values(), *stored_codes(space_name(order, False)).values()]
    codes += _trivial_codes(order, length)
    if order == 2:
        codes += [_extended(code) for code in codes if code.lower % 2]
    stored, route = _best_route(codes, length, dimension, False)
    code = route.build(_over(field, stored.recipe))
    return _labelled(code, stored, route, checked_table(table, order, False))


def best_quantum_code(length: int, dimension: int, *, table: Any = None) -> Any:
    r"""
    Return the best `[[n, k]]` qubit code that the atlas gives; the arguments are as for :func:`best_code`.

    EXAMPLES::

        sage: from sage_constacyclic import best_quantum_code
        sage: Q = best_quantum_code(5, 1)
        sage: Q.atlas_entry().lower, Q.parameters()
        (3, (5, 1, 3))
    """
    length, dimension = _checked_size(length, dimension, 0)
    stored, route = _best_route(list(stored_codes(space_name(4, True)).values()), length, dimension, True)
    if route.distance > 1:
        code = route.build(rebuild(stored.recipe))
    else:
        code = StabilizerCode(np.eye(length - dimension, 2 * length, dtype=int))
        stored = StoredCode(length, dimension, 1, "some qubits held fixed", {})
        route = DerivedParameters(length, dimension, 1, ())
    return _labelled(code, stored, route, checked_table(table, 4, True))


@takes_base_field
def best_constacyclic_code(field: Any, length: int, dimension: int, *, table: Any = None) -> Any:
    r"""
    Return the best constacyclic `[n, k]` code of the census, over all shift constants.

    The census has every length to 60, and to 100 over fields of at most 4 elements. The arguments are as for
    :func:`best_code`.

    OUTPUT: a :class:`ConstacyclicCode`; its ``atlas_entry().proved_best`` says whether every other class has
    a word that is no heavier than the stored bound

    EXAMPLES::

        sage: from sage_constacyclic import best_constacyclic_code
        sage: entry = best_constacyclic_code(GF(4), 39, 24).atlas_entry()
        sage: entry.lower, entry.proved_best
        (9, True)
    """
    field, order = _atlas_field(field)
    length, dimension = _checked_size(length, dimension, 1)
    census = stored_codes(census_name(order))
    if (length, dimension) not in census:
        dimensions = ", ".join(str(k) for n, k in census if n == length)
        if not dimensions:
            raise ValueError(f"the census over GF({order}) ends at length {max(census)[0]}; use search")
        raise ValueError(f"the constacyclic codes of length {length} have the dimensions {dimensions}")
    stored = census[length, dimension]
    code, route = _over(field, stored.recipe), DerivedParameters(*stored.parameters(), ())
    code = code if isinstance(code, ConstacyclicCode) else ConstacyclicCode.from_code(code)
    return _labelled(code, stored, route, checked_table(table, order, False), stored.settled)


def _atlas_field(given: Any) -> tuple[Any, int]:
    field = as_field(given)
    if field.order() not in FIELD_ORDERS:
        raise ValueError(f"the atlas has the fields of order 2, 3, 4, 5, 7, 8 and 9, not {field.order()}")
    return field, int(field.order())


def _checked_size(length: int, dimension: int, least: int) -> tuple[int, int]:
    length = checked_integer(length, "the length", 1, _LONGEST)
    return length, checked_integer(dimension, "the dimension", least, length)


def _trivial_codes(order: int, n: int) -> Iterator[StoredCode]:
    field = as_field(order)
    codes = [(n, 1, "the whole space", [1]), (n - 1, 2, "one parity check", [-field.one(), 1])]
    for k, d, name, generator in [*codes, (1, n, "repetition", [1] * n)]:
        ingredients = {"length": n, "shift_constant": 1, "generator_polynomial": generator}
        yield StoredCode(n, k, d, name, write_recipe("constacyclic", field=field, **ingredients))


def _extended(code: StoredCode) -> StoredCode:
    recipe = {**write_recipe("extend"), "code": code.recipe}
    return StoredCode(code.length + 1, code.dimension, code.lower + 1, f"{code.construction}; extend", recipe)


def _best_route(
    codes: list[StoredCode], n: int, k: int, quantum: bool
) -> tuple[StoredCode, DerivedParameters]:
    """Return the code that gives the greatest distance, in the fewest steps."""
    routes = ((code, derivation_route(code.parameters(), n, k, quantum)) for code in codes)
    return max(
        ((code, route) for code, route in routes if route is not None),
        key=lambda pair: (pair[1].distance, -sum(times for _, times in pair[1].steps)),
        default=(codes[0], DerivedParameters(n, k, 0, ())),
    )


def _over(field: Any, recipe: dict[str, Any]) -> Any:
    """Build a stored code, whose field has Conway's modulus, over the user's field."""
    own = field_to_json(field)
    if own.get("modulus") == field_to_json(as_field(field.order())).get("modulus"):
        return rebuild(_with_field(recipe, own))
    rows = rebuild(recipe).generator_matrix()
    root = min(rows.base_ring().modulus().roots(field, False), key=element_to_int)
    return MatrixCode(rows.apply_map(rows.base_ring().hom([root], field), field))


def _with_field(part: Any, field: dict[str, Any]) -> Any:
    if isinstance(part, dict):
        return {name: field if name == "field" else _with_field(value, field) for name, value in part.items()}
    return [_with_field(item, field) for item in part] if isinstance(part, list) else part


def _labelled(
    code: Any, stored: StoredCode, route: DerivedParameters, table: Any, best: bool | None = None
) -> Any:
    n, k, lower, steps = route
    construction = "; ".join([stored.construction, *(f"{rule} {times}" for rule, times in steps)])
    code._atlas_entry = AtlasEntry(n, k, table.is_quantum(), lower, construction, best, table.get((n, k)))
    code.rename(f"{code!r}, with the stored bound d >= {lower} (see atlas_entry)")
    return code
