r"""
Plans for the search of zero sets

A word is fixed, up to a scalar, by `k - 1` independent zeros. The search tries every choice of a word's first
zero blocks that a sweep leaves, so its time hardly grows with the field.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import accumulate
from math import exp, inf, lgamma, log
from random import Random

from .. import _kernels
from .costs import COSTS, ZERO_SET_COSTS, elimination_time
from .filters import Shape
from .model import CodeModel
from .planning import Layout, Plan, assemble, shape_of
from .sweeps import Circle, Sweep, difference_classes, even_threshold, pair_thresholds, sweep_step
from .symmetry import Automorphism, Symmetry

_MOST_PATHS, _MOST_STAGES = 2**62, 8192
_SAMPLES = 10  # paths, on which the ranks of a sweep are measured
_SAMPLE_TIME = 1500  # nanoseconds a coordinate, beside the elimination
_MEASURING_SHARE, _LONGEST_MEASURING = 0.1, 3e8  # of the rival's time, and in nanoseconds
_OPTIMISM = 2  # by which a measured time may be less than the rough one
_BYTE_FIELDS = 16  # the largest field whose rows are vectors of bytes


def plan_zero_sets(
    model: CodeModel, symmetry: Symmetry, weight: int, memory: int, variant: int, rival: Plan, horizon: float
) -> Plan:
    r"""
    Return the cheapest search of zero sets, or the ``rival`` if that is cheaper.

    Another ``variant`` takes other steps. A plan beyond the ``horizon`` is only estimated.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: from sage_constacyclic.engine.planning import plan_search
        sage: from sage_constacyclic.engine.zero_sets import plan_zero_sets
        sage: from sage_constacyclic.weights.subject import subject_of
        sage: subject = subject_of(ConstacyclicCode(GF(8), 97, defining_set=[1, 2, 5, 10]))
        sage: question = int(38), int(2^31)
        sage: joins = plan_search(subject.model, *question)
        sage: plan = plan_zero_sets(subject.model, subject.symmetry, *question, int(0), joins, 1e15r)
        sage: plan.method, plan.nanoseconds < joins.nanoseconds / 100
        ('zero sets', True)
    """
    if model.is_additive or model.length > _kernels.LONGEST_FOR_ZERO_SETS or _stack_bytes(model) > memory / 2:
        return rival
    best = rival
    for circle in circles_of(model, symmetry, variant):
        planner = ZeroSetPlanner(model, symmetry, circle, weight, variant)
        for block_size in (1, 2)[: max(planner.zeros, 0)]:
            best = planner.cheaper(block_size, best, horizon)
    return best


def circles_of(model: CodeModel, symmetry: Symmetry, seed: int) -> Iterator[Circle]:
    """Yield the circle of a rotation, and one of shuffled coordinates unless that leaves none out."""
    n = model.length
    rotation = (tuple(range(n)), 1, n) if model.shift_constant else symmetry._rotation
    if rotation:
        yield Circle(*rotation[:3])
    if not rotation or rotation[2] < n:
        yield Circle(tuple(Random(seed).sample(range(n), n)), n, n)


@dataclass(frozen=True)
class ZeroSetPlanner:
    """The plans on one circle, for the words up to a weight."""

    model: CodeModel
    symmetry: Symmetry
    circle: Circle
    weight: int
    variant: int

    @property
    def zeros(self) -> int:
        """How many zeros such a word has on the circle, at least."""
        return self.circle.span - self.weight

    def cheaper(self, block_size: int, rival: Plan, horizon: float) -> Plan:
        """Return the plan with these blocks, or the rival. Each test costs more than the one before."""
        shape, (_, period, span) = shape_of(self.model), self.circle
        threshold = self.zeros if block_size == 1 else even_threshold(span, self.zeros)
        rough = period * _rough_time(shape, span, block_size, threshold)
        if rough >= _OPTIMISM * rival.nanoseconds:
            return rival
        count = 1 if block_size == 1 else len(self._classes)
        sample = _SAMPLE_TIME * shape.length + elimination_time(shape.q, shape.length, shape.dimension)
        measuring = block_size * count * _SAMPLES * sample
        if (
            count * rough >= _OPTIMISM * rival.nanoseconds
            or count * period > _MOST_STAGES
            or measuring > min(_MEASURING_SHARE * rival.nanoseconds, _LONGEST_MEASURING)
        ):
            return rival
        beyond = count * rough > _OPTIMISM * horizon
        plan = Plan(self.weight, 0, count * rough) if beyond else self.plan(block_size)
        return plan if plan.nanoseconds < rival.nanoseconds else rival

    def plan(self, block_size: int) -> Plan:
        """Return the plan that makes each sweep from each start."""
        order, period, span = self.circle
        layouts = [self._layout(sweep) for sweep in self._sweeps(block_size)]
        stages = [(start, layout) for start in range(period) for layout in layouts]
        generators = self.symmetry.generators or [Automorphism._of(range(len(order)))]
        return replace(
            assemble(shape_of(self.model), self.weight, 0, stages),
            starts=tuple(range(period)),
            places=None if self.model.shift_constant else order,
            span=None if span == len(order) else span,
            symmetry=[generator._as_json() for generator in generators],
        )

    @cached_property
    def _classes(self) -> dict[int, int]:
        return difference_classes(self.circle, self.symmetry._group.elements)

    def _sweep(self, difference: int, zero_blocks: int) -> Sweep:
        span = self.circle.span
        return Sweep(span, sweep_step(span, difference, self.variant), difference, zero_blocks)

    def _sweeps(self, block_size: int) -> list[Sweep]:
        if block_size == 1:
            return [self._sweep(0, self.zeros)]
        shape, span, classes = shape_of(self.model), self.circle.span, self._classes
        even = even_threshold(span, self.zeros)
        # A difference that divides the span may have dependent blocks, and so a much deeper search.
        slowness = {least: self._measured_time(self._sweep(least, even)) for least in classes}
        thresholds = pair_thresholds(
            classes, self.zeros, lambda least, pairs: slowness[least] * _rough_time(shape, span, 2, pairs)
        )
        return [self._sweep(least, pairs) for least, pairs in thresholds.items()]

    def _layout(self, sweep: Sweep) -> Layout:
        return {
            **sweep._asdict(),
            "depth": sweep.depth(self.model.dimension),
            "nanoseconds": self._measured_time(sweep) + 8 * COSTS["stage"],
            "bytes": 8 * self.model.length * (self.model.dimension + 1),
            "thread_bytes": _stack_bytes(self.model),
        }

    def _measured_time(self, sweep: Sweep) -> float:
        """Return Knuth's estimate, from the ranks of the code on some random paths."""
        shape, order, total = shape_of(self.model), self.circle.order, 0.0
        paths = _random_paths(sweep._replace(step=1, difference=0), sweep.depth(shape.dimension))
        for blocks, nodes in paths:
            places: dict[int, None] = {}
            counts = []
            for block in blocks:
                places.update((order[position], None) for position in sweep.block(block))
                counts.append(len(places))
            pivots = self.model.systematic_form([*{**places, **dict.fromkeys(order)}]).information
            dimensions = (shape.dimension - bisect_left(pivots, count) for count in counts)
            total += _tree_time(shape, sweep.block_size, zip(nodes, dimensions, strict=True))
        return total / len(paths) if paths else inf


def _stack_bytes(model: CodeModel) -> int:
    return (model.dimension + 2) ** 2 * (model.length + 32)


@lru_cache(maxsize=256)
def _random_paths(sweep: Sweep, depth: int) -> list[tuple[list[int], list[float]]]:
    """
    Return some paths, each with the number of nodes that it stands for at each level, or none if they are too
    many to number. They are uniform among those of this depth, and go on at random.
    """
    latest, below = sweep.latest(), [[1] * (sweep.span + 1)]
    for last in reversed(latest[:depth]):
        below.insert(0, [*accumulate(below[0][last + 1 : 0 : -1])][::-1] + [0] * (sweep.span - last))
        if below[0][last] > _MOST_PATHS:
            return []
    random, paths = Random(0), []
    for _ in range(_SAMPLES * (below[0][0] <= _MOST_PATHS)):
        blocks, nodes = [-1], [1.0]
        for chosen, last in enumerate(latest):
            choices = range(blocks[-1] + 1, last + 1)
            shares = below[chosen + 1][choices.start + 1 : last + 2] if chosen < depth else [1] * len(choices)
            [block] = random.choices(choices, shares)
            blocks.append(block)
            nodes.append(nodes[-1] * sum(shares) / shares[block - choices.start])
        paths.append((blocks[1:], nodes[1:]))
    return paths


@lru_cache(maxsize=4096)
def _rough_time(shape: Shape, span: int, block_size: int, zero_blocks: int) -> float:
    """Return the time of a sweep with independent blocks, whose nodes the Fuss-Catalan numbers count."""

    def nodes(level: int) -> float:
        blocks = level * span / zero_blocks
        return exp(min(lgamma(blocks + 1) - lgamma(level + 1) - lgamma(blocks - level + 2), 300))

    levels = range(1, zero_blocks + 1)
    return _tree_time(shape, block_size, ((nodes(j), shape.dimension - j * block_size) for j in levels))


def _tree_time(shape: Shape, block_size: int, levels: Iterable[tuple[float, int]]) -> float:
    """Return the time of a tree, from the number of nodes and their dimension at each level."""
    costs, q = ZERO_SET_COSTS, shape.q
    row = costs["symbol"] * shape.length if q > _BYTE_FIELDS else costs["vector"] * -(-shape.length // 32)
    row *= 1 if shape.p == 2 else costs["odd"]
    total, above, nodes = 0.0, shape.dimension, 1.0
    for count, dimension in levels:
        if above <= 1:
            return total
        if above <= 1 + block_size:
            each = costs["leaf"] + (above - 1) * row / (q if above == block_size else 1)
        else:
            each = costs["node"] + block_size * above * row
        total, above, nodes = total + count * each, dimension, count
    return total + nodes * (costs["node"] + row) * (exp(min((above - 1) * log(q), 300)) if above > 1 else 0)
