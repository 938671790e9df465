r"""
The affine group of Z/n acting on the zeros of constacyclic codes

Number the roots of `x^n - a` by Z/n: index `j` stands for the exponent `s` with ``s // t == j``, where `t` is
the order of `a`. Codes whose zeros differ by a map `j -> ej + b`, with `e` a unit, are equivalent.

A *profile* is a string whose `j`-th character has the multiplicity of root `j` as its code point. The
greatest profile of an orbit is the canonical one: it belongs to the lexicographically least index set.

A profile of period `m < n` belongs to a direct sum of `n/m` copies of a code of length `m`. If two profiles
without a proper period both come from one family, every affine map between them commutes with the Frobenius
map and so permutes the cyclotomic cosets. The classes of a family are therefore, for each divisor `m` of `n`,
the orbits of a permutation group on the cosets of length `m`.

This module is integer arithmetic alone, and `n` is coprime to `q` throughout.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from math import gcd

_LARGEST_PACKED_TABLE = 2**29  # bits; beyond it the canonicity test keeps no table


def period(profile: str) -> int:
    """Return the least positive rotation that fixes the profile."""
    return (profile + profile).index(profile, 1)


@lru_cache(maxsize=256)
def multipliers(q: int, n: int) -> tuple[int, ...]:
    """Return one unit of Z/n from each coset of the powers of `q`, which move no code."""
    frobenius = q if gcd(q, n) == 1 else 1
    seen: set[int] = set()
    leaders = []
    for unit in range(1, n + 1):
        if unit not in seen and gcd(unit, n) == 1:
            leaders.append(unit)
            while unit not in seen:
                seen.add(unit)
                unit = unit * frobenius % n
    return tuple(leaders)


def _greatest_image(profile: str, maps: Sequence[tuple[int, range]]) -> str:
    """
    Return the greatest image under the maps, given as multipliers with the rotations that may follow them.
    """
    n = len(profile)
    best = profile
    for multiplier, rotations in maps:
        doubled = "".join([profile[j % n] for j in range(0, multiplier * n, multiplier)]) * 2
        best = max(best, max(doubled[start : start + n] for start in rotations))
    return best


def least_index_set(profile: str, q: int) -> tuple[int, ...]:
    """Return the least affine image of the zeros, each repeated by its multiplicity."""
    m = period(profile)
    best = _greatest_image(profile[:m], [(e, range(m)) for e in multipliers(q, m)]) * (len(profile) // m)
    return tuple(j for j, multiplicity in enumerate(best) for _ in range(ord(multiplicity)))


class CosetAction:
    """The affine maps that permute the cyclotomic cosets of length `n`, for a shift constant of order `t`."""

    def __init__(self, q: int, n: int, t: int) -> None:
        self._n = n
        offset = 0 if t == 1 else (q - 1) // t  # the Frobenius map is j -> qj + offset
        self._coset_of = [-1] * n
        self._cosets: list[list[int]] = []
        for j in range(n):
            if self._coset_of[j] < 0:
                self._cosets.append([])
                while self._coset_of[j] < 0:
                    self._coset_of[j] = len(self._cosets) - 1
                    self._cosets[-1].append(j)
                    j = (q * j + offset) % n

        # j -> e(j + b) commutes with it when e(q - 1)b = (e - 1)offset
        step = n // gcd(n, q - 1)
        first_solution = {(q - 1) * b % n: b for b in range(step)}
        self._maps = []
        for e in multipliers(q, n):
            first = first_solution.get((1 - pow(e, -1, n)) * offset % n)
            if first is not None:
                self._maps.append((e, range(first, n, step)))

    def canonical(self, profile: str) -> str:
        """Return the canonical profile in the family of a profile that has no proper period."""
        return _greatest_image(profile, self._maps)

    def canonical_profiles(self, degree: int | None, multiplicity: int) -> Iterator[str]:
        """
        Yield the canonical profiles that have no proper period, by Read's orderly generation.

        A canonical profile stays canonical when its last coset is dropped, so a depth-first search that
        extends canonical profiles alone meets them all, and stores one path. ``degree`` prescribes the number
        of zeros, and ``multiplicity`` is the greatest allowed.
        """
        sizes = [len(coset) for coset in self._cosets]
        reachable = _reachable_degrees(sizes, multiplicity)
        guards, changes = self._packed_comparisons(multiplicity)
        chosen = ["\0"] * len(sizes)

        def profile() -> str:
            return "".join([chosen[coset] for coset in self._coset_of])

        def extensions(start: int, zeros: int, margins: int) -> Iterator[tuple[int, int, int]]:
            for coset in range(start, len(sizes)):
                for copies in range(1, multiplicity + 1):
                    total = zeros + copies * sizes[coset]
                    if degree is None or (total <= degree and reachable[coset + 1] >> (degree - total) & 1):
                        chosen[coset] = chr(copies)
                        if not guards:
                            if self.canonical(profile()) == profile():
                                yield coset + 1, total, 0
                        elif (extended := margins + copies * changes[coset]) & guards == guards:
                            yield coset + 1, total, extended
                chosen[coset] = "\0"

        path = [iter([(0, 0, guards)])]
        while path:
            node = next(path[-1], None)
            if node is None:
                path.pop()
                continue
            if degree is None or node[1] == degree:
                found = profile()
                if period(found) == self._n:
                    yield found
            if node[1] != degree:
                path.append(extensions(*node))

    @cached_property
    def _permutations(self) -> set[tuple[int, ...]]:
        return {
            tuple(self._coset_of[e * (coset[0] + b) % self._n] for coset in self._cosets)
            for e, rotations in self._maps
            for b in rotations
        }

    def _packed_comparisons(self, multiplicity: int) -> tuple[int, list[int]]:
        """
        Return integers that compare a profile with all its images in one addition.

        Read the cosets' multiplicities as the digits of a number. One long integer has a field for each group
        element, which holds a guard bit plus the number minus its image: all guard bits survive exactly when
        the profile is canonical. The result is the guard bits and each coset's change to the fields, or no
        guard bits where the table would be too large.
        """
        count = len(self._cosets)
        place_values = [(multiplicity + 1) ** (count - 1 - coset) for coset in range(count)]
        width = (place_values[0] * (multiplicity + 1)).bit_length() // 8 + 1
        if 8 * width * count * sum(len(rotations) for _, rotations in self._maps) > _LARGEST_PACKED_TABLE:
            return 0, []
        fields = [value.to_bytes(width, "little") for value in place_values]
        ones = int.from_bytes((1).to_bytes(width, "little") * len(self._permutations), "little")
        changes = [
            place_values[coset] * ones
            - int.from_bytes(b"".join([fields[image] for image in images]), "little")
            for coset, images in enumerate(zip(*self._permutations, strict=True))
        ]
        return ones << (8 * width - 1), changes


@lru_cache(maxsize=256)
def coset_action(q: int, n: int, t: int) -> CosetAction:
    """Return the shared :class:`CosetAction` for these numbers."""
    return CosetAction(q, n, t)


def _reachable_degrees(sizes: Sequence[int], multiplicity: int) -> list[int]:
    """Return, for each coset, the bit set of the degrees that it and the later cosets can add up to."""
    reachable = [1]
    for size in reversed(sizes):
        degrees = reachable[-1]
        for _ in range(multiplicity):
            degrees |= degrees << size
        reachable.append(degrees)
    return reachable[::-1]
