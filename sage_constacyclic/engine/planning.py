r"""
Plans for an exhaustive search of the words up to a weight

A ballot plan starts from one coordinate if the code is constacyclic, from a few if a symmetry rotates its
coordinates, and otherwise from several all round. From each start it visits every pattern that meets the
ballot condition on a window: by joins if the window has a key, and by plain scans of an information set if it
has none. Scans from several starts are the Brouwer-Zimmermann method.
"""

from __future__ import annotations

import random
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from math import comb, inf, log2
from typing import Any

from .. import _kernels  # type: ignore[attr-defined]
from ..runtime.options import NEVER
from .ballot import count_patterns, earliest_positions, pattern_list, split_lists, within_window
from .costs import COSTS, elimination_time
from .filters import Shape, filter_capacity, passing_chances, planner_setting
from .model import CodeModel
from .sweeps import Sweep
from .symmetry import Rotation

Layout = dict[str, Any]  # a JoinPlan, a ScanPlan or a ZeroSetPlan of cython_src/plans.hpp

_BEYOND_PLANNING = 220  # bits in the number of patterns
NOT_LAID_OUT = 1e9 * NEVER  # nanoseconds
_PASS_FREE_NANOSECONDS = 2e-5  # of a search that needs no second pass, for each square byte of memory
START_COUNTS = (1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 32, 48, 64)


@dataclass(frozen=True)
class Stage:
    """One join, scan or sweep from one start, in ``parts`` units of work."""

    start: int
    layout: Layout
    parts: int

    @property
    def sweep(self) -> Sweep | None:
        return Sweep(*map(self.layout.__getitem__, Sweep._fields)) if "zero_blocks" in self.layout else None

    def expected_entries(self, q: int) -> int:
        """Return what the counting check asks of the kernel."""
        layout = self.layout
        if self.sweep:
            return self.sweep.paths(layout["depth"])
        lists = [layout["left"], *layout["rights"]] if "rights" in layout else [layout["list"]]
        return sum(count_patterns(q, patterns) for patterns in lists)


@dataclass(frozen=True)
class Plan:
    """How to find all words up to ``weight``. One without stages is only an estimate."""

    weight: int
    key_length: int
    nanoseconds: float
    stages: tuple[Stage, ...] | None = None
    starts: tuple[int, ...] = (0,)
    places: tuple[int, ...] | None = None  # the order in which the code is read, unless it is the natural one
    span: int | None = None  # the starts rotate only so many positions
    symmetry: Any = None  # the generators, if the search meets only some image of each word
    cover: Any = None  # the tail and the overlap that stand in for the ballot condition
    clusters: Any = None  # the roots and parts of a search of connected clusters, which has no stages

    def as_json(self) -> dict[str, Any]:
        """Return what a checkpoint stores. A ballot plan has only the entries that it has always had."""
        return {
            name: value
            for name, value in asdict(self).items()
            if value is not None or name in ("stages", "places")
        }

    @property
    def sweeps(self) -> list[Sweep]:
        """Those of a search of zero sets, which makes the same from each start."""
        return [sweep for stage in self.stages or () if stage.start == 0 and (sweep := stage.sweep)]

    @property
    def method(self) -> str:
        if self.sweeps:
            return "zero sets"
        if self.clusters is not None:
            return "connected clusters"
        return "collision search" if self.key_length else "enumeration"

    def summary(self) -> dict[str, Any]:
        """Return what tells this plan from others, for the record of a proof."""
        if self.clusters is not None:
            return {"roots": self.clusters["roots"]}
        reading = {"starts": len(self.starts), "order": list(self.places) if self.places else "natural"}
        if self.sweeps:
            return {**reading, "sweeps": [sweep._asdict() for sweep in self.sweeps]}
        joins = [stage.layout for stage in self.stages or () if stage.start == 0 and "rights" in stage.layout]
        return {
            "key_length": self.key_length,
            **reading,
            "thresholds": [join["left"]["end"] for join in joins],
            "partition_symbols": [join["partition_symbols"] for join in joins],
        }


def shape_of(model: CodeModel) -> Shape:
    r"""
    Return the field's size and the code's.

    EXAMPLES::

        sage: from sage_constacyclic.engine.planning import shape_of
        sage: from sage_constacyclic.weights.subject import subject_of
        sage: shape_of(subject_of(codes.GolayCode(GF(3))).model)
        Shape(q=3, p=3, degree=1, length=12, dimension=6, additive=False)
    """
    return Shape(
        model.field.q, model.field.p, model.field.degree, model.length, model.dimension, model.is_additive
    )


def least_collision_time(shape: Shape, weight: int) -> float:
    """
    Return a time below that of any join: the square root of the patterns on an information set.
    """
    nonzeros = min(max(weight * shape.dimension // shape.length - 1, 0), shape.dimension)
    return 2 ** min(log2(comb(shape.dimension, nonzeros) * (shape.q - 1) ** nonzeros) / 2, 1000)


def plan_search(
    model: CodeModel,
    weight: int,
    memory: int,
    variant: int = 0,
    rotation: Rotation | None = None,
    horizon: float = NOT_LAID_OUT,
) -> Plan:
    r"""
    Return the cheapest ballot plan. Another ``variant`` takes another order of the coordinates and another
    key length. A plan that takes more nanoseconds than the ``horizon`` is only estimated, which is quick.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: from sage_constacyclic.engine.planning import plan_search
        sage: from sage_constacyclic.weights.subject import subject_of
        sage: model = subject_of(ConstacyclicCode(GF(4), 109, defining_set=[1, 3])).model
        sage: plan_search(model, int(15), int(2^31)).method
        'collision search'
    """
    shape = shape_of(model)
    if model.shift_constant:
        plans = constacyclic_plans(shape, weight, memory, horizon)
        plan = plans[min(variant, len(plans) - 1)]
        return replace(plan, places=tuple(reversed(range(shape.length)))) if variant else plan
    choices = start_choices(
        shape, weight, memory, *(rotation[1:3] if rotation else (shape.length, shape.length)), horizon
    )
    sketch, count = choices[min(variant, len(choices) - 1)]
    if sketch.nanoseconds > horizon:
        return replace(sketch, stages=None)
    return plan_from_starts(model, weight, memory, count, sketch.key_length, variant, rotation)


@lru_cache(maxsize=4096)
def constacyclic_plans(shape: Shape, weight: int, memory: int, horizon: float = NOT_LAID_OUT) -> list[Plan]:
    r"""
    Return the best few plans for a constacyclic code, the cheapest first.

    EXAMPLES::

        sage: from sage_constacyclic.engine.filters import Shape
        sage: from sage_constacyclic.engine.planning import constacyclic_plans
        sage: constacyclic_plans(Shape(*map(int, (7, 7, 1, 50, 12))), int(27), int(2^31))[0].method
        'enumeration'
    """
    return Start(
        shape, weight, memory, earliest_positions(shape.length, weight, range(shape.length + 1))
    ).best_plans(horizon)


def plan_from_starts(
    model: CodeModel,
    weight: int,
    memory: int,
    count: int,
    key_length: int,
    seed: int = 0,
    rotation: Rotation | None = None,
) -> Plan:
    r"""
    Return the plan with ``count`` starts and this key length for a code that is not constacyclic.

    With no ``rotation`` the coordinates are shuffled, which gives most windows full rank. Each window is laid
    out for the rank it has.

    EXAMPLES::

        sage: from sage_constacyclic.engine.planning import plan_from_starts
        sage: from sage_constacyclic.weights.subject import subject_of
        sage: plan_from_starts(subject_of(codes.GolayCode(GF(2))).model, *map(int, (7, 2^31, 2, 0))).starts
        (0, 12)
    """
    shape, n = shape_of(model), model.length
    order, period, span = rotation[:3] if rotation else (random.Random(seed).sample(range(n), n), n, n)
    places = [*order[:span][:: -1 if rotation and seed else 1], *order[span:]]
    starts = spread_starts(period, count)
    layouts: list[tuple[int, Layout]] = []
    for start in starts:
        form = model.systematic_form(places[start:span] + places[:start] + places[span:])
        view = Start(shape, weight, memory, ballot_from(weight, starts, start, period, span), form)
        layouts += [(start, layout) for layout in view.layouts(min(key_length, len(view.redundancy)))]
    plan = assemble(shape, weight, key_length, layouts)
    return replace(plan, starts=tuple(starts), places=tuple(places), span=None if span == n else span)


def ballot_from(weight: int, starts: list[int], start: int, period: int, span: int) -> list[int]:
    """Return the ballot condition from one start, where the starts recur with this period."""
    within = sorted((other - start) % period for other in starts)
    return earliest_positions(
        span, weight, [*(turn + step for turn in range(0, span, period) for step in within), span]
    )


def spread_starts(length: int, count: int) -> list[int]:
    return [block * length // count for block in range(count)]


@lru_cache(maxsize=4096)
def start_choices(
    shape: Shape, weight: int, memory: int, period: int, span: int, horizon: float = NOT_LAID_OUT
) -> list[tuple[Plan, int]]:
    """Return numbers of starts, the best first, each with the first start's plan at the cost of all."""
    n = shape.length
    choices: list[tuple[Plan, int]] = []
    for count in [*(count for count in START_COUNTS if count < period), period]:
        if choices and count * elimination_time(shape.q, n, shape.dimension) > choices[0][0].nanoseconds:
            break
        plan = Start(
            shape, weight, memory, ballot_from(weight, spread_starts(period, count), 0, period, span)
        ).best_plans(horizon, laid_out=2)[0]
        planning = 20 * COSTS["stage"] if plan.key_length else 2 * COSTS["stage"]
        choices.append((replace(plan, nanoseconds=count * (plan.nanoseconds + planning)), count))
        choices.sort(key=lambda choice: choice[0].nanoseconds)
        if count > 3 * choices[0][1] + 3:  # well past the best
            break
    return choices


def assemble(shape: Shape, weight: int, key_length: int, layouts: list[tuple[int, Layout]]) -> Plan:
    """Return the plan of these layouts, each from its start, cut into units."""
    total = sum(layout["nanoseconds"] for _, layout in layouts)
    if total == inf:
        return Plan(weight, key_length, inf)
    unit = max(min(total / 64, 4e7), 5e6, total / 1e6)
    stages = []
    for start, layout in layouts:
        classes = inf
        if "rights" in layout:
            classes = (shape.q ** layout["partition_symbols"] - 1) // shape.scalars + 1
            classes *= layout["left_slices"] * layout["right_slices"]
        stages.append(Stage(start, layout, int(min(layout["nanoseconds"] // unit + 1, classes))))
    forms = len({start for start, _ in layouts}) * elimination_time(shape.q, shape.length, shape.dimension)
    return Plan(weight, key_length, total + forms, tuple(stages))


class Start:
    """
    A code as seen from one start. Without a systematic ``form``, its first positions are an information set.

    The `i`-th nonzero lies from ``earliest[i]`` on. A cover gives a shorter list: the others lie in its tail.
    """

    def __init__(
        self, shape: Shape, weight: int, memory: int, earliest: Sequence[int], form: Any = None
    ) -> None:
        self.weight, self.memory, self.earliest = weight, memory, earliest
        self.information = range(shape.dimension) if form is None else form.information
        self.redundancy = range(shape.dimension, shape.length) if form is None else form.redundancy
        self.shape = shape._replace(dimension=len(self.information))

    def rough_time(self, key_length: int) -> float:
        """Return the time of the joins, were memory no bound."""
        earliest, setting, _ = self._window(key_length)
        return _kernels.split_window(setting, earliest)["nanoseconds"]

    def with_memory(self, rough: float) -> float:
        """Return a rough time, raised by the passes that lists beyond the memory's reach need."""
        return rough * max(1.0, rough / (_PASS_FREE_NANOSECONDS * float(self.memory) ** 2))

    def best_plans(self, horizon: float, laid_out: int = 4) -> list[Plan]:
        """Return plans for enumeration and for the most promising key lengths, the cheapest first."""
        q, k = self.shape.q, self.shape.dimension
        most = len(within_window(self.earliest, self.information))
        typical = min(most, k * (q - 1) // q)
        bits = log2(comb(k, typical)) + typical * log2(q - 1)
        if bits > _BEYOND_PLANNING:
            return [
                Plan(self.weight, 1, min(self.with_memory(2 ** min(bits / 2, 500)), 2 ** min(bits, 1000)))
            ]
        plans = [self.plan(0)]
        if plans[0].nanoseconds > 8 * COSTS["stage"]:
            rough = sorted(self._rough_times(bits))[:laid_out]
            if rough and (least := min(self.with_memory(rough[0][0]), plans[0].nanoseconds)) > horizon:
                return [Plan(self.weight, rough[0][1], least)]
            worthwhile = rough[:2] if rough and rough[0][0] < 1e7 else rough
            plans += [self.plan(key_length) for _, key_length in worthwhile]
        elif self.redundancy:
            plans.append(self.plan(1))
        return sorted(plans, key=lambda plan: plan.nanoseconds)

    def plan(self, key_length: int) -> Plan:
        return assemble(
            self.shape, self.weight, key_length, [(0, layout) for layout in self.layouts(key_length)]
        )

    def layouts(self, key_length: int) -> list[Layout]:
        """Return the scans or the joins that cover the window."""
        earliest, setting, filter_total = self._window(key_length)
        size = setting["window"]
        if not key_length:
            lists = (pattern_list(earliest[:count], size) for count in range(1, len(earliest) + 1))
            return [_kernels.plan_scan(setting, patterns) for patterns in lists]
        thresholds = _kernels.split_window(setting, earliest)["thresholds"]
        joins = split_lists(earliest, size, thresholds, filter_total)
        return [_kernels.plan_join(setting, left, rights) for left, rights in joins]

    def _rough_times(self, bits: float) -> Iterator[tuple[float, int]]:
        """Yield rough times for key lengths from well below the best, until they have stopped falling."""
        longest = len(self.redundancy)
        first = int((min(bits / 2, 40) - 12) / log2(self.shape.q))
        best, patience = inf, 0
        for key_length in range(max(1, min(first, longest - 3)), longest + 1):
            time = self.rough_time(key_length)
            yield time, key_length
            best, patience = (time, 0) if time < best else (best, patience + 1)
            if patience * log2(self.shape.q) >= 6 or key_length * log2(self.shape.q) > 56:
                return

    def _window(self, key_length: int) -> tuple[list[int], dict[str, Any], int]:
        """Return a window's ballot condition, the planner's setting, and the filter's bound on nonzeros."""
        window = sorted([*self.information, *self.redundancy[:key_length]])
        earliest = within_window(self.earliest, window)
        tail = self.redundancy[key_length : key_length + filter_capacity(self.shape)] if key_length else []
        best = (inf, 0, len(earliest))
        for places, position in list(enumerate(tail, 1))[-8:]:
            total = bisect_right(self.earliest, max(position, window[-1]))
            total += self.weight - len(self.earliest)  # those that a cover leaves in its tail
            chances, spare = passing_chances(self.shape.q, self.shape.p, places), total - len(earliest)
            best = min(
                best, (chances[min(spare, places)] + chances[min(spare + 1, places)] / 8, places, total)
            )
        _, places, total = best
        return earliest, planner_setting(self.shape, self.memory, key_length, places, total), total
