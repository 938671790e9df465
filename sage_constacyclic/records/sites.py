"""The shapes of quasi-twisted codes in which a campaign looks for records."""

from collections.abc import Iterator
from itertools import product
from math import gcd, isqrt
from typing import Any

from ..algebra.compat import element_to_int
from ..algebra.user_matrices import as_field
from ..atlas.bounds import BoundGrid
from ..equivalence.shift_constants import shift_constant_classes
from .completions import FEWEST_ORBITS, MOST_COMPLETED_ORBITS, CompletedSite
from .masks import MaskLattice
from .modules import DIVISORS, module_classes
from .multipliers import IDENTITY, Multiplier, factor_orbits, multiplier_groups
from .quasi_twisted import CSS, HERMITIAN, LINEAR, MOST_ORBITS, QuasiTwistedSite
from .units import lattice_of

_SHORTEST_BLOCK, _MOST_SHORTENED = 5, 12
_MOST_ADDED = {LINEAR: 2, HERMITIAN: 4, CSS: 0}  # coordinates, by Construction X
_FEWEST_WORDS = 10**7  # for each shift; a smaller code is not like a random one
_GREATEST_STEP = 3  # above the table


def quasi_twisted_sites(bounds: BoundGrid, lengths: set[int]) -> Iterator[QuasiTwistedSite]:
    """Yield the shapes of these lengths in which a random code has a fair chance of a record."""
    if bounds.quantum:
        kinds = [(HERMITIAN, bounds.order, 1), (CSS, isqrt(bounds.order), 1)]
    else:
        kinds = [(LINEAR, bounds.order, divisor) for divisor in {1, DIVISORS.get(bounds.order, 1)}]
    longest = min(max(lengths, default=0), bounds.longest + _MOST_SHORTENED * (not bounds.quantum))
    for (kind, q, divisor), m in product(kinds, range(_SHORTEST_BLOCK, longest // 2 + 1)):
        is_unitary = kind == HERMITIAN or divisor > 1
        for constant in _constants(kind, as_field(q), m, is_unitary) if gcd(m, q) == 1 else ():
            lattice = lattice_of(as_field(q), m, constant)
            for multiplier in [IDENTITY] if kind == CSS else multiplier_groups(lattice):
                most_added = _MOST_ADDED[kind] * _has_fixed_root(lattice, multiplier, is_unitary)
                for index, added in product(range(2, longest // m + 1), range(1 + most_added)):
                    if m * index + added in lengths and added <= index:
                        classes = module_classes(lattice, index, is_unitary or kind == CSS, multiplier)
                        shape = kind, q, m, constant, index, added
                        yield from _sites_of(shape, multiplier, divisor, classes, bounds)


def _constants(kind: str, field: Any, m: int, unitary: bool) -> list[int]:
    """Return one shift constant of each class that has such codes."""
    if kind == CSS:
        return [1]
    classes, norm = shift_constant_classes(field, m).values(), isqrt(int(field.order())) + 1
    fitting = ([a for a in members if not unitary or a**norm == 1] for members in classes)
    return [int(element_to_int(members[0])) for members in fitting if members]


def _has_fixed_root(lattice: MaskLattice, multiplier: Multiplier, unitary: bool) -> bool:
    fixed = (first for first, *others in factor_orbits(lattice, multiplier) if not others)
    roots = (bit for bit in fixed if lattice.sizes[bit] == 1)
    return any(not unitary or lattice._conjugate_bits[bit] == bit for bit in roots)


def _sites_of(
    shape: tuple[str, int, int, int, int, int],
    multiplier: Multiplier,
    divisor: int,
    classes: dict[int, float],
    bounds: BoundGrid,
) -> Iterator[QuasiTwistedSite]:
    kind, q, m, _, index, added = shape
    n = m * index + added
    smaller = [size + added for size in classes if 2 * (size + added) <= n]
    by_checks = smaller if divisor == 1 else []
    by_generators = [n - size for size in smaller] if kind == LINEAR else []
    for checks in {*by_checks, *by_generators}:
        known = bounds.to_beat(n, n - checks * (1 if kind == LINEAR else 2))
        if known < 4 or q ** (n - checks) < _FEWEST_WORDS * m:
            continue
        first = (known // divisor + 1) * divisor
        for distance in range(first, max(first, known + _GREATEST_STEP) + 1, divisor):
            count = classes[min(checks, n - checks) - added]
            site = QuasiTwistedSite(*shape, checks, distance, multiplier, count, divisor)
            if site.orbits > MOST_COMPLETED_ORBITS:
                break
            if site.orbits <= MOST_ORBITS:
                yield site
            if site.orbits > FEWEST_ORBITS and kind != CSS and (multiplier, divisor) == (IDENTITY, 1):
                completed = CompletedSite(*shape, checks, distance, classes=count)
                if completed.last_factors:
                    yield completed
