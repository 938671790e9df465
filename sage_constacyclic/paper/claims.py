r"""
What the paper states

Each claim says how to make a code, and beside that what the paper gives as its parameters and as the time its
distance took. Claims are named after the paper's `[n, k]_q`, and come after their parents.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sage.rings.finite_rings.finite_field_constructor import GF

from ..algebra.fields import field_element
from ..codes.constacyclic import ConstacyclicCode
from ..constructions.auxiliary import auxiliary_code
from ..constructions.glued import construction_x, construction_xx
from ..constructions.quantum import hermitian_code, self_dual_extension

_GLUING_SECONDS = 30  # a cap that a busy machine does not reach; the search takes a fraction of a second


@dataclass(frozen=True)
class Claim:
    """One line of the comparison: a code, or a run of codes derived from one parent."""

    example: str
    name: str
    cells: tuple[tuple[int, int], ...]  # the length and dimension of each code
    least: int  # the paper's distance lies between `least` and `greatest`
    greatest: int | None
    parents: tuple[str, ...] = ()
    make: Callable[..., Any] | None = None  # from the parents' codes; derived codes follow from their cells
    paper_time: str = ""
    is_our_variation: bool = False  # of the paper's construction, so that it may do better

    @property
    def is_open(self) -> bool:
        """Whether the paper leaves the distance undecided."""
        return self.least != self.greatest

    def allows(self, lower: int, upper: int) -> bool:
        """Return whether the paper's distance is compatible with these bounds."""
        return upper >= self.least and (
            self.is_our_variation or self.greatest is None or lower <= self.greatest
        )


def _claim(
    example: str, order: int, parameters: tuple[int, ...], quantum: bool = False, **details: Any
) -> Claim:
    length, dimension, distance = parameters
    name = f"[[{length},{dimension}]]_{order}" if quantum else f"[{length},{dimension}]_{order}"
    greatest = details.pop("greatest", distance)
    return Claim(
        example, name + details.pop("mark", ""), ((length, dimension),), distance, greatest, **details
    )


def _constacyclic(
    example: str,
    order: int,
    parameters: tuple[int, ...],
    zeros: list[int],
    constant: str = "1",
    **details: Any,
) -> Claim:
    def make() -> ConstacyclicCode:
        field = GF(order, "w")
        return ConstacyclicCode(field, parameters[0], field_element(field, constant), defining_set=zeros)

    return _claim(example, order, parameters, make=make, **details)


def _x(
    example: str, order: int, parameters: tuple[int, ...], *parents: str, auxiliary_distance: int = 1
) -> Claim:
    def make(code: Any, subcode: Any) -> Any:
        auxiliary = auxiliary_code(
            code.base_ring(), code.dimension() - subcode.dimension(), auxiliary_distance
        )
        # Where a trivial code is appended, the gluing decides the distance.
        gluing = "search" if auxiliary_distance == 1 else "plain"
        return construction_x(code, subcode, auxiliary, gluing=gluing, search_time=_GLUING_SECONDS)

    return _claim(example, order, parameters, parents=parents, make=make)


def _xx(example: str, order: int, parameters: tuple[int, ...], *parents: str) -> Claim:
    def make(code: Any, first: Any, second: Any, intersection: Any) -> Any:
        one_place = auxiliary_code(code.base_ring(), 1, 1)
        return construction_xx(code, first, second, one_place, one_place, intersection=intersection)

    return _claim(example, order, parameters, parents=parents, make=make)


def _quantum(example: str, parameters: tuple[int, ...], parent: str, **details: Any) -> Claim:
    return _claim(example, 2, parameters, True, parents=(parent,), make=hermitian_code, **details)


def _derived(example: str, parent: str, name: str, cells: list[tuple[int, int]], distance: int) -> Claim:
    return Claim(example, name, tuple(cells), distance, distance, (parent,))


def _shortened(example: str, parent: str, parameters: tuple[int, ...], first: int, last: int) -> Claim:
    length, dimension, distance = parameters
    name = f"[{length}-i,{dimension}-i]_{parent.rpartition('_')[2]}, i={first}..{last}"
    return _derived(
        example, parent, name, [(length - i, dimension - i) for i in range(first, last + 1)], distance
    )


def _self_dual(code: Any, dual: Any) -> Any:
    return self_dual_extension(code, dual=dual, search_time=0)


def _best_self_dual(code: Any, dual: Any) -> Any:
    # The lightest words of the parents are in hand by now, and they decide the gluing.
    return self_dual_extension(code, dual=dual, search_time=0.5)


_EXTENDED = ("[111,54]_4", "[111,57]_4")
_BEST_GLUING: dict[str, Any] = {"mark": " (best gluing)", "is_our_variation": True}

CLAIMS = (
    _constacyclic("5.1", 3, (145, 116, 10), [0, 1]),
    _shortened("5.1", "[145,116]_3", (145, 116, 10), 1, 4),
    _constacyclic("5.2", 4, (39, 27, 7), [10, 19], "w"),
    _constacyclic("5.2", 4, (39, 24, 9), [10, 13, 19], "w"),
    _x("5.2", 4, (42, 27, 9), "[39,27]_4", "[39,24]_4"),
    _shortened("5.2", "[42,27]_4", (42, 27, 9), 1, 2),
    _constacyclic("5.3", 4, (109, 73, 16), [1, 3], paper_time="5 CPU-years"),
    _shortened("5.3", "[109,73]_4", (109, 73, 16), 1, 11),
    _shortened("5.3", "[109,73]_4", (109, 72, 16), 0, 12),
    _shortened("5.3", "[109,73]_4", (109, 71, 16), 0, 12),
    _shortened("5.3", "[109,73]_4", (109, 70, 16), 0, 3),
    _derived("5.3", "[109,73]_4", "[109+i,73]_4, i=1..3", [(110, 73), (111, 73), (112, 73)], 16),
    _derived("5.3", "[109,73]_4", "[110,71+i]_4, i=0..1", [(110, 71), (110, 72)], 16),
    _derived("5.3", "[109,73]_4", "[111,72]_4", [(111, 72)], 16),
    _quantum("5.3", (109, 37, 16), "[109,73]_4"),
    _constacyclic("5.4", 5, (87, 44, 22), [0, 2, 3, 4]),
    _shortened("5.4", "[87,44]_5", (87, 44, 22), 1, 2),
    _constacyclic("5.4", 5, (87, 43, 23), [2, 3, 4, 29]),
    _shortened("5.4", "[87,43]_5", (87, 43, 23), 1, 7),
    _constacyclic("5.4", 5, (87, 42, 24), [0, 2, 3, 4, 29], paper_time="1000 CPU-days"),
    _shortened("5.4", "[87,42]_5", (87, 42, 24), 1, 6),
    _x("5.4", 5, (88, 43, 24), "[87,43]_5", "[87,42]_5"),
    _x("5.4", 5, (90, 44, 24), "[87,44]_5", "[87,42]_5", auxiliary_distance=2),
    _constacyclic("5.4", 5, (101, 75, 13), [0, 1], paper_time="44.5 CPU-days"),
    _shortened("5.4", "[101,75]_5", (101, 75, 13), 1, 22),
    _constacyclic("5.5", 7, (57, 45, 7), [1, 5, 12, 22]),
    _constacyclic("5.5", 7, (57, 44, 8), [0, 1, 5, 12, 22]),
    _x("5.5", 7, (58, 45, 8), "[57,45]_7", "[57,44]_7"),
    _constacyclic("5.5", 7, (58, 44, 8), [1, 2]),
    _constacyclic("5.5", 7, (58, 43, 9), [0, 1, 2], mark=" (C2)"),
    _constacyclic("5.5", 7, (58, 43, 9), [1, 2, 29], mark=" (C3)"),
    _constacyclic("5.5", 7, (58, 42, 10), [0, 1, 2, 29]),
    _x("5.5", 7, (59, 44, 9), "[58,44]_7", "[58,43]_7 (C2)"),
    _xx("5.5", 7, (60, 44, 10), "[58,44]_7", "[58,43]_7 (C2)", "[58,43]_7 (C3)", "[58,42]_7"),
    _constacyclic("5.5", 7, (74, 38, 20), [4, 5, 10, 15]),
    _constacyclic("5.5", 7, (74, 37, 21), [4, 5, 10, 15, 37], mark=" (C2)"),
    _constacyclic("5.5", 7, (74, 37, 21), [0, 4, 5, 10, 15], mark=" (C3)"),
    _constacyclic("5.5", 7, (74, 36, 22), [0, 4, 5, 10, 15, 37]),
    _xx("5.5", 7, (76, 38, 22), "[74,38]_7", "[74,37]_7 (C2)", "[74,37]_7 (C3)", "[74,36]_7"),
    _constacyclic("5.6", 4, (111, 57, 25), [1, 7, 19], "w", paper_time="70 CPU-years"),
    _derived("5.6", "[111,57]_4", "[110,56]_4", [(110, 56)], 25),
    _quantum("5.6", (111, 3, 25), "[111,57]_4"),
    _constacyclic(
        "5.6", 4, (111, 54, 26), [1, 7, 19, 37], "w", greatest=28, paper_time="33 CPU-years, estimated"
    ),
    _claim("5.6", 4, (114, 57, 26), parents=_EXTENDED, make=_self_dual),
    _quantum("5.6", (114, 0, 26), "[114,57]_4"),
    _claim("5.6", 4, (114, 57, 26), parents=_EXTENDED, make=_best_self_dual, **_BEST_GLUING),
    _quantum("5.6", (114, 0, 26), "[114,57]_4 (best gluing)", **_BEST_GLUING),
    _constacyclic("5.6", 4, (183, 153, 11), [25], "w", greatest=None, paper_time="200 CPU-years, estimated"),
    _quantum("5.6", (183, 123, 11), "[183,153]_4", greatest=None),
)
