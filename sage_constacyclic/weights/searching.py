r"""
The choice of a plan for an exhaustive search, and its run

The rivals are the ballot condition, with or without a rotation; a cover; zero sets; and connected clusters.
Each is weighed only where the best so far takes much longer than the weighing.
"""

import time
from dataclasses import replace
from functools import cached_property
from math import ceil, exp, inf, lgamma, log, log10
from typing import Any

from ..engine.calibration import calibrate
from ..engine.clusters import ClusterSearch, SparseCode, plan_clusters
from ..engine.costs import seconds_here
from ..engine.covers import Cover, CoverProof, plan_with_cover
from ..engine.exhaustive import Mode, Search
from ..engine.groups import group_of
from ..engine.planning import NOT_LAID_OUT, Plan, least_collision_time, plan_search, shape_of, start_choices
from ..engine.zero_sets import plan_zero_sets
from ..runtime.jobs import Tally
from ..runtime.options import Options, TooExpensiveError
from ..runtime.runner import TooSlowError, run
from .checkpoint_proofs import plan_key, stored_plan
from .state import DistanceState
from .subject import Subject

_WORTH_DETECTING = 2e6  # nanoseconds of a plan, above which a symmetry is looked for ...
_WORTH_COVERING = 2.5e7  # ... a cover ...
_WORTH_CALIBRATING = 2e9  # ... and the speed of this machine
_SPARSE_JOIN = 1.5  # how much slower than its model a join is on a sparse code, at best
_MARGIN = 2  # by which a fast machine and a rough estimate may beat the model
_WORTH_KEEPING = 0.02  # seconds of a cover's proof, for the cache on disk
_LONGEST_PROOF = 30.0  # seconds, as far as the search of a Tanner graph goes
_IMAGE_SECONDS = 8e-6  # to make one word from the image that a search has met
_WORD_SECONDS = 1e-6  # to collect one word


class Question:
    """The words of a state's subject up to a weight, to be found, counted or listed."""

    def __init__(self, state: DistanceState, weight: int, mode: Mode, options: Options) -> None:
        self.state, self.weight, self.mode, self.options = state, weight, mode, options
        self._model, self._takes_images = state.subject.model, True
        self._fallback: Plan | None = None

    def seconds(self) -> float:
        """Return the estimated time on one core, of what is left if a checkpoint has begun."""
        resumed = self.resumed()
        return resumed[1] if resumed else self._seconds(self.plan)

    def resumed(self) -> tuple[Any, float] | None:
        """Return the search that earlier runs have taken furthest, if any, with its remaining seconds."""
        checkpoint, begun = self.options.checkpoint, []
        for stored in () if checkpoint is None else checkpoint.notes(self._key):
            plan = stored_plan(stored)
            if (plan.clusters is None or self.state.sparse_code) and (
                self._takes_images or not plan.symmetry
            ):
                search = self._job(plan)
                if (progress := checkpoint.progress(search)).units:
                    begun.append((search, search.seconds * max(0.0, 1 - progress.share(search))))
        return min(begun, key=lambda pair: pair[1], default=None)

    @cached_property
    def plan(self) -> Plan:
        """The cheapest new plan."""
        options, state = self.options, self.state
        sparse = (
            state.sparse_code if self.mode == Mode.FIND and state.subject.sparse_checks is not None else None
        )
        best, rival = None, inf
        if sparse is not None:
            best = self._fallback = self._cluster_plan(sparse)
            rival = best.nanoseconds / _SPARSE_JOIN
        if best is None or rival > max(
            _WORTH_COVERING, least_collision_time(shape_of(self._model), self.weight)
        ):
            joined = self._collision_plan(rival)
            best = joined if best is None or self._seconds(joined) < seconds_here(rival) else best
        if _WORTH_CALIBRATING < best.nanoseconds < inf and options.time_left() > 1:
            calibrate()
        return best

    def answer(self, task: str, advice: str) -> tuple[Tally, str, dict[str, Any]]:
        """
        Run the search, or refuse the ``task``. Return its tally, its method, and the details of the proof.
        """
        while True:
            self.options.require(self.seconds(), task, advice)
            started, search = time.monotonic(), self._started()
            plan, summary = search.plan, search.plan.summary()
            if plan.cover and not self._prove_cover(plan, summary):
                vars(self).pop("plan", None)
                continue
            try:
                tally = run(search, self.options, self._patience(plan))
                if self.mode != Mode.FIND:
                    tally = search.completed(tally, self._most_images() if plan.symmetry else inf)
            except TooSlowError:
                vars(self)["plan"] = self._fallback
                continue
            except TooExpensiveError:
                if self.mode == Mode.FIND or not plan.symmetry or not self.options.time_left():
                    raise
                self._takes_images = False  # the words are far more than a random code's
                vars(self).pop("plan", None)
                continue
            seconds = round(time.monotonic() - started, 3)
            evidence = {
                "plan_variant": self.options.plan_variant,
                "plan": summary,
                "counts": search.counts(tally),
            }
            return tally, plan.method, {**evidence, "seconds": seconds}

    @property
    def _key(self) -> str:
        return plan_key(self.state, self.weight, self.mode, self.options)

    def _patience(self, plan: Plan) -> float:
        """Return the seconds that a join may take, or it gives way to clusters: sparse sums can flood it."""
        if self._fallback is None or plan.clusters is not None or self.options.checkpoint is not None:
            return inf
        return max(2 * self._seconds(plan), self._seconds(self._fallback)) / self.options.cores()

    def _job(self, plan: Plan) -> Any:
        if plan.clusters is not None:
            assert self.state.sparse_code is not None
            return ClusterSearch(self.state.sparse_code, plan)
        return Search(self._model, plan, self.mode, self.options.memory, self.state.outside)

    def _started(self) -> Any:
        """Return the search to run: one that has begun, or else one on a new plan, which is recorded."""
        options, resumed = self.options, self.resumed()
        if resumed is None:
            if options.checkpoint is not None:
                options.checkpoint.add_note(self._key, self.plan.as_json())
            search = self._job(self.plan)
            search.seconds += self._collecting_seconds(self.plan)
            return search
        search, seconds = resumed
        needed = search.table_bytes + search.thread_bytes if isinstance(search, Search) else 0
        if seconds and needed > options.memory:
            raise TooExpensiveError(
                f"the checkpoint's plan for {search.label} needs {ceil(needed / 2**20)} MiB, and the cap is "
                f"{options.memory >> 20} MiB: raise memory= to resume it, or start again with another file",
                seconds,
            )
        return search

    def _prove_cover(self, plan: Plan, summary: dict[str, Any]) -> bool:
        """Tell whether the plan's cover holds, and add to the summary how that is known."""
        group = group_of(self._model.length, tuple(tuple(parts[0]) for parts in plan.symmetry))
        cover = Cover(group, tuple(plan.cover["tail"]), plan.cover["overlap"], self.weight)
        proved = None if self.options.plan_variant else cover.earlier_proof()
        if proved is None:
            proof, checkpoint = CoverProof(cover), self.options.checkpoint
            resumes = checkpoint is not None and bool(checkpoint.progress(proof).units)
            holds = not run(proof, self.options).words
            if not (holds and resumes):  # a file's word is not passed on to others
                cover.remember(holds, proof.seconds > _WORTH_KEEPING)
            if not holds:
                return False
            proved = "with the checkpoint" if resumes else "in this run"
        described = {"order": len(group.elements), "generators": group.generators}
        summary["cover"] = {
            "tail": list(cover.tail),
            "t": cover.overlap,
            "group": described,
            "proved": proved,
        }
        return True

    def _seconds(self, plan: Plan) -> float:
        cover = plan.cover["nanoseconds"] if plan.cover else 0
        return seconds_here(plan.nanoseconds + cover) + self._collecting_seconds(plan)

    def _collecting_seconds(self, plan: Plan) -> float:
        if self.mode == Mode.FIND:
            return 0.0
        words, n = _expected_words(self.state.subject, self.weight), self._model.length
        if plan.symmetry:
            return words * _IMAGE_SECONDS if 32 * n * words < self.options.memory else inf
        return words * _WORD_SECONDS / (n if self._model.shift_constant else 1)

    def _most_images(self) -> float:
        plain = plan_search(self._model, self.weight, self.options.memory, self.options.plan_variant)
        return min(seconds_here(plain.nanoseconds) + 0.1, self.options.time_left() + 0.3) / _IMAGE_SECONDS

    def _cluster_plan(self, code: SparseCode) -> Plan:
        def planned(orbits: list[list[int]]) -> Plan:
            return plan_clusters(code, self.weight, orbits, self.options.plan_variant)

        graph = self.state.subject.tanner_graph
        assert graph is not None
        if not graph.automorphisms:
            plan = planned([[coordinate] for coordinate in range(self._model.length)])
            if plan.nanoseconds < 4 * _WORTH_DETECTING:
                return plan
            graph.search(
                min(seconds_here(plan.nanoseconds) / self.options.cores(), _LONGEST_PROOF), self.options
            )
            if not self.state.symmetry.generators:
                return plan
        return planned(self.state.symmetry._group.orbits)

    def _horizon(self, rival: float) -> float:
        """Return the nanoseconds beyond which no plan would be run, in a few steps so that caches hit."""
        if self.options.deadline is not None:
            rival = min(rival, 1e9 * self.options.time_left() * self.options.cores())
        return min(10.0 ** ceil(log10(min(max(_MARGIN * rival, 1e10), NOT_LAID_OUT))), NOT_LAID_OUT)

    def _collision_plan(self, rival: float) -> Plan:
        model, options, shape = self._model, self.options, shape_of(self._model)
        question = self.weight, options.memory
        horizon = self._horizon(rival)
        if model.shift_constant:
            plans = [plan_search(model, *question, options.plan_variant, None, horizon)]
        else:
            rotation, sketch = (
                None,
                start_choices(shape, *question, model.length, model.length, horizon)[0][0],
            )
            if (
                self._takes_images
                and sketch.nanoseconds > _WORTH_DETECTING
                and (turning := self.state.symmetry._rotation)
            ):
                turned = replace(start_choices(shape, *question, *turning[1:3], horizon)[0][0], symmetry=True)
                if self._seconds(turned) < self._seconds(sketch):
                    rotation, sketch = turning, turned
            if sketch.nanoseconds < rival and options.can_afford(seconds_here(sketch.nanoseconds) / 4):
                sketch = plan_search(model, *question, options.plan_variant, rotation, horizon)
                if rotation:
                    sketch = replace(sketch, symmetry=[g._as_json() for g in self.state.symmetry.generators])
            else:
                sketch = replace(sketch, stages=None)
            plans = [sketch]
        if self._takes_images and min(rival, plans[0].nanoseconds) > _WORTH_COVERING:
            problem = model, self.state.symmetry, *question, options.plan_variant
            plans.append(plan_zero_sets(*problem, plans[0], horizon))
            plans.append(plan_with_cover(*problem, plans[1]))
        return min(plans, key=self._seconds)


def _expected_words(subject: Subject, weight: int) -> float:
    """Return about how many words up to this weight, and up to scalars, a random code has."""
    q, n = int(subject.field.order()), subject.length
    weight = min(weight, n * (q - 1) // q)
    words = lgamma(n + 1) - lgamma(weight + 1) - lgamma(n - weight + 1) + (weight - 1) * log(q - 1)
    return exp(min(words - (n - subject.dimension) * log(q), 700))
