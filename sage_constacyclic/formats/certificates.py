r"""
Certificates for the independent checker

A certificate holds a code as a matrix, its distance with a word, and hints that make the search cheap. A code
made from symmetric parents is searched through those: its *front* is the coordinates that come from them, and
the appended *blocks* are each zero or at least as heavy as their own distance. See :doc:`checking`.
"""

from collections.abc import Iterator
from itertools import accumulate, compress, pairwise
from typing import Any, NamedTuple

import numpy as np

from ..algebra.fields import polynomial_to_ints
from ..algebra.symplectic import quadratic_extension
from ..engine.hints import Hints, Split, ballot_hints, with_cover
from ..engine.spaces import RowSpace
from ..linear.base import as_code
from ..linear.derivations import Derivation
from ..linear.nests import Gluing
from ..quantum.base import QuantumCode
from ..quantum.sectors import simplex_sector
from ..quantum.stabilizer import StabilizerCode
from ..runtime.options import Options
from ..weights.distance import minimum_distance
from ..weights.methods import ProvedCode
from ..weights.prover import prover_for
from ..weights.state import DistanceState, distance_state
from ..weights.subject import Subject, subject_of, subject_of_checks

_VERSION = 1
_LARGEST_FIELD, _LONGEST, _MOST_BLOCKS, _MOST_GENERATORS = 9, 4096, 4, 100
_SHORTENED, _PUNCTURED = -1, -2
_ENUMERATED_SYMBOLS = 3e7  # the most for which the checker finds the distance of a block


def certificate(code: Any, **options: Any) -> str:
    r"""
    Return a certificate of the distance of a code, which is proved first.

    The independent checker confirms it with no Sage; see :doc:`checking`.

    INPUT:

    - ``code`` -- a linear code, a generator matrix or a stabilizer code, over a field of at most 9 elements
    - ``options`` -- as for :func:`~sage_constacyclic.minimum_distance`

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, certificate
        sage: print(certificate(ConstacyclicCode(GF(2), 7, defining_set=[1])))
        sage-constacyclic certificate 1
        field 2
        kind linear
        length 7
        matrix 4
        1000110
        ...
        distance 3
        ...
        end
    """
    code = code if isinstance(code, ProvedCode) else as_code(code, field=options.get("field"))
    prover = prover_for(code, options)
    _check_limits(code)
    return write_certificate(code, prover.distance(), prover.options)


def write_certificate(code: Any, lower: int, options: Options) -> str:
    """Return the certificate that claims the bound ``lower``, with the lightest word in hand."""
    _check_limits(code)
    state = distance_state(code)
    field, word, n = state.subject.arrays, state.subject.arrays.to_array(state.word), state.subject.length
    if not isinstance(code, QuantumCode):
        kind, rows, sectors = "linear", state.subject.model.generator_matrix(), [(state, lower - 1)]
    else:
        kind, rows, sectors = "stabilizer", code._rows, _quantum_sectors(code, lower - 1)
        if (plane := sectors[0][0].subject).field.order() > field.q:
            field, words = plane.arrays, quadratic_extension(plane.field).words
            kind, rows, word, state = "hermitian", words(rows), words(word[None, :])[0], sectors[0][0]
    lines = [f"sage-constacyclic certificate {_VERSION}", f"field {field.q}"]
    if field.degree > 1:
        lines.append(_line("modulus", *polynomial_to_ints(state.subject.field.modulus())))
    lines += [f"kind {kind}", f"length {n}", *_matrix("matrix", RowSpace(field, rows).basis)]
    lines += [
        f"distance{'-at-least' * (lower < distance_state(code).upper)} {lower}",
        f"word {_digits(word)}",
    ]
    for known, weight in sectors:
        lines += _sector(known, weight, options)
    return "\n".join([*lines, "end\n"])


def _check_limits(code: Any) -> None:
    subject = distance_state(code).subject
    if not (subject.is_linear or (isinstance(code, StabilizerCode) and not code._is_additive)):
        raise ValueError(
            "a certificate is for a linear code, or a stabilizer code that is linear over its field"
        )
    if subject.field.order() > _LARGEST_FIELD or subject.length > _LONGEST:
        raise ValueError(f"the checker takes fields up to GF({_LARGEST_FIELD}) and lengths up to {_LONGEST}")
    if not subject.dimension:
        raise ValueError("the zero code has no word, and needs no certificate")


def _quantum_sectors(code: Any, weight: int) -> list[tuple[DistanceState, int]]:
    """Return the linear codes that the checker will search, each with a weight."""
    field, known = code._arrays, [sector.known for sector in code._sectors]
    if (
        len(known) == 1
        and known[0].subject.is_linear
        and field.q**2 == known[0].subject.arrays.q <= _LARGEST_FIELD
    ):
        return [(known[0], weight)]
    x_rows, z_rows = (RowSpace(field, half) for half in np.hsplit(code._rows, 2))
    if x_rows.dimension + z_rows.dimension == code.length() - code.dimension():
        checked = (
            DistanceState(subject_of_checks(code.base_field(), rows.basis)) for rows in (z_rows, x_rows)
        )
        return [(state, weight) for state in (known if len(known) == 2 else checked)]
    if code.length() * (field.q + 1) > _LONGEST:
        raise ValueError(f"the checker takes such a stabilizer code up to length {_LONGEST // (field.q + 1)}")
    return [(simplex_sector(code._whole).known, field.q * weight)]


class _Ancestry(NamedTuple):
    """
    For each coordinate of the first ancestors, what became of it; the blocks appended since; the ancestors.
    """

    front: list[int]
    blocks: list[list[int]]
    ancestors: list[Subject]


def _ancestry(state: DistanceState) -> _Ancestry:
    step, n = state.reduction, state.subject.length
    if not isinstance(step, Derivation) or step.scalars:
        return _Ancestry(list(range(n)), [], [state.subject])
    front, blocks, ancestors = _ancestry(distance_state(step.parent))
    moved = {old: new for new, old in enumerate(step.kept)}
    gone = _PUNCTURED if step.gain < 0 else _SHORTENED
    blocks = [[moved[x] for x in block if x in moved] for block in blocks]
    sizes = [n - len(moved)]
    if isinstance(step, Gluing):
        sizes = [int(code.length()) for code in step.auxiliaries]
        related = (
            _ancestry(distance_state(code)).ancestors for code in (*step.nest.subcodes, step.nest.core)
        )
        ancestors = [*ancestors, *(s for group in related for s in group if s.length == len(front))]
    blocks += [list(range(*ends)) for ends in pairwise(accumulate(sizes, initial=len(moved)))]
    return _Ancestry(
        [x if x < 0 else moved.get(x, gone) for x in front], list(filter(None, blocks)), ancestors
    )


class _Parent(NamedTuple):
    hints: Hints
    subject: Subject
    weight: int
    is_given: bool


def _sector(state: DistanceState, weight: int, options: Options) -> list[str]:
    """Return the section of one linear code: through its ancestors or directly, whichever is cheaper."""
    subject, routes = state.subject, []
    direct = _Ancestry(list(range(subject.length)), [], [subject])
    for route in (direct, _ancestry(state)):
        kept = [x for x in route.front if x >= 0]
        rank = RowSpace(subject.arrays, subject.model.generator_matrix()[:, kept]).dimension if kept else 0
        if route is direct or (rank == subject.dimension and len(route.blocks) <= _MOST_BLOCKS):
            routes.append((route, list(_parents(subject, route, weight, options))))
    (front, blocks, _), parents = min(routes, key=lambda route: sum(p.hints.nanoseconds for p in route[1]))
    lines = [
        "sector",
        _list("front", front),
        f"blocks {len(blocks)}",
        *(_list("", block) for block in blocks),
    ]
    for hints, parent, most, is_given in parents:
        lines.append(f"# up to weight {most}: about {hints.nanoseconds * 1e-9:.2g} seconds on one core")
        lines += _matrix("parent", parent.model.generator_matrix() if is_given else np.zeros((0, 0)))
        lines += _hints(hints)
    return lines


def _parents(subject: Subject, route: _Ancestry, weight: int, options: Options) -> Iterator[_Parent]:
    """Yield the cheapest code to search for each set of blocks that vanish, in the checker's order."""
    field, rows, front = subject.arrays, subject.model.generator_matrix(), np.array(route.front)
    known, gains = front != _PUNCTURED, [_block_distance(subject, rows[:, block]) for block in route.blocks]
    for vanishing in range(1 << len(gains)):
        chosen = [vanishing >> number & 1 for number in range(len(gains))]
        zeros = [x for block in compress(route.blocks, chosen) for x in block]
        words = field.matmul(RowSpace(field, rows[:, zeros].T).checks(), rows) if zeros else rows
        fronts = RowSpace(field, np.where(front >= 0, words[:, np.maximum(front, 0)], 0).astype(np.uint16))
        most = _heaviest(subject, weight) + int((~known).sum()) - sum(gains) + sum(compress(gains, chosen))
        candidates = [
            ancestor
            for ancestor in route.ancestors
            if ancestor.dimension
            and RowSpace(field, ancestor.model.generator_matrix()[:, known])
            .contains(fronts.basis[:, known])
            .all()
        ]
        is_new = front.min() >= 0 and all(ancestor.dimension > fronts.dimension for ancestor in candidates)
        if is_new or not candidates or not fronts.dimension:
            candidates.append(subject_of(field.to_matrix(fronts.basis)))
        yield min(
            (_parent(code, most, fronts, options) for code in candidates), key=lambda p: p.hints.nanoseconds
        )


def _parent(code: Subject, most: int, fronts: RowSpace, options: Options) -> _Parent:
    if not code.dimension:
        return _Parent(Hints(0, [], range(code.length), 1, 1, [0], Split(0, 0, [0])), code, 0, False)
    most, rows = _heaviest(code, most), code.model.generator_matrix()
    is_given = code.dimension != fronts.dimension or not fronts.contains(rows).all()
    hints = with_cover(
        ballot_hints(code.model, code.symmetry, most), code.model, code.symmetry, most, options
    )
    return _Parent(hints, code, most, is_given)


def _heaviest(code: Subject, weight: int) -> int:
    """The checker knows only those residues that make a code divisible."""
    weight = max(0, min(weight, code.length))
    return code.residues.at_most(weight) if code.residues.allowed == (0,) else weight


def _block_distance(subject: Subject, rows: np.ndarray) -> int:
    span = RowSpace(subject.arrays, rows)
    if not span.dimension:
        return _LONGEST
    if subject.arrays.q**span.dimension * span.length > _ENUMERATED_SYMBOLS:
        return 1
    return int(minimum_distance(subject.arrays.to_matrix(span.basis)))


def _hints(hints: Hints) -> Iterator[str]:
    generators = hints.generators[-_MOST_GENERATORS:]
    yield f"generators {len(generators)}"
    for g in generators:
        yield f"{_list('', g.permutation)} {_digits(g.scalars)} {g.frobenius}"
    yield _list("order", hints.order)
    yield _line("rotation", hints.span, hints.period)
    yield _list("starts", hints.starts)
    yield _list(f"key {hints.split.key_length} thresholds", hints.split.thresholds)
    if hints.cover is None:
        yield "cover 0"
    else:
        cover, split = hints.cover
        yield _list(f"cover {cover.weight} {cover.overlap} tail", cover.tail)
        yield _list(f"key {split.key_length} thresholds", split.thresholds)


def _line(*words: Any) -> str:
    return " ".join(map(str, words)).strip()


def _list(keyword: str, numbers: Any) -> str:
    return _line(keyword, len(numbers), *numbers)


def _digits(row: np.ndarray) -> str:
    return "".join(map(str, row.tolist()))


def _matrix(keyword: str, rows: np.ndarray) -> list[str]:
    return [f"{keyword} {len(rows)}", *map(_digits, rows)]
