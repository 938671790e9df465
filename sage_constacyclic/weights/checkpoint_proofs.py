r"""
What a proof keeps in a checkpoint beside its units

The lightest word decides which search is needed, and the plan decides what its units are. With both stored, a
run resumes the very same search whatever its threads, its memory and its planner. Finished proofs are stored
too. Every function here takes options whose checkpoint is open, or absent.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, replace
from math import ceil
from typing import Any

import numpy as np

from ..engine.exhaustive import SEARCH_FORMAT, Mode, Search
from ..engine.planning import Plan, Stage
from ..runtime.checkpoint import Checkpoint
from ..runtime.jobs import digest
from ..runtime.options import Options, TooExpensiveError
from .state import DistanceState
from .subject import Subject


def claimed(options: Options, owner: Subject | str) -> Options:
    r"""
    Return ``options`` with their checkpoint open: for a code or a named task, unless a caller has opened it.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.options import Options
        sage: from sage_constacyclic.weights.checkpoint_proofs import claimed
        sage: claimed(Options.of(checkpoint=tmp_filename()), "the Golay codes").checkpoint.notes("key")
        []
    """
    if options.checkpoint is None or isinstance(options.checkpoint, Checkpoint):
        return options
    identity = digest("task", owner) if isinstance(owner, str) else owner.identity
    return replace(options, checkpoint=Checkpoint(options.checkpoint, identity, str(owner)))


def save_bounds(state: DistanceState, options: Options) -> None:
    """Record the word and the steps of ``state`` that improve on those in the checkpoint."""
    if options.checkpoint is None or not state.subject.is_searchable:
        return
    checkpoint, (words, steps) = options.checkpoint, _bound_keys(state, options)
    if state.upper < min(map(np.count_nonzero, checkpoint.notes(words)), default=state.subject.length + 1):
        checkpoint.add_note(words, state.subject.arrays.to_array(state.word).tolist())
    saved = max((step["lower"] for step in checkpoint.notes(steps)), default=0)
    for step in state.steps[1:]:
        if step["lower"] > saved:
            checkpoint.add_note(steps, step)


def restore_bounds(state: DistanceState, options: Options) -> None:
    """Give ``state`` the recorded words, which it checks, and the proofs made under this plan variant."""
    if options.checkpoint is None or not state.subject.is_searchable:
        return
    words, steps = _bound_keys(state, options)
    for symbols in options.checkpoint.notes(words):
        state.offer_word(state.subject.arrays.to_vector(np.array(symbols)))
    for step in options.checkpoint.notes(steps):
        details = dict(step)
        state.raise_lower(details.pop("lower"), details.pop("method"), **details)


def resumed_search(
    state: DistanceState, weight: int, mode: Mode, options: Options
) -> tuple[Search, float] | None:
    """Return the search that earlier runs have taken furthest, if any, with its remaining seconds."""
    if options.checkpoint is None:
        return None
    begun = []
    for stored in options.checkpoint.notes(_plan_key(state, weight, mode, options)):
        search = Search(state.subject.model, _plan(stored), mode, options.memory, state.outside)
        progress = options.checkpoint.progress(search)
        if progress.units:
            begun.append((search, search.seconds * max(0.0, 1 - progress.share(search))))
    return min(begun, key=lambda pair: pair[1], default=None)


def start_search(
    state: DistanceState, weight: int, mode: Mode, options: Options, new_plan: Callable[[], Plan]
) -> Search:
    """Return the search to run: one that has begun, or else one on a new plan, which is recorded."""
    resumed = resumed_search(state, weight, mode, options)
    if resumed is None:
        search = Search(state.subject.model, new_plan(), mode, options.memory, state.outside)
        if options.checkpoint is not None:
            options.checkpoint.add_note(_plan_key(state, weight, mode, options), asdict(search.plan))
        return search
    search, seconds = resumed
    needed = search.table_bytes + search.thread_bytes
    if seconds and needed > options.memory:
        raise TooExpensiveError(
            f"the checkpoint's plan for {search.label} needs {ceil(needed / 2**20)} MiB, and the cap is "
            f"{options.memory >> 20} MiB: raise memory= to resume it, or start again with another file",
            seconds,
        )
    return search


def _bound_keys(state: DistanceState, options: Options) -> tuple[str, str]:
    question = state.subject.model.fingerprint, state.outside
    return digest("word", question), digest("step", question, options.plan_variant)


def _plan_key(state: DistanceState, weight: int, mode: Mode, options: Options) -> str:
    code = state.subject.model.fingerprint, state.subject.model.shift_constant
    return digest("plan", SEARCH_FORMAT, code, state.outside, weight, mode, options.plan_variant)


def _plan(stored: dict[str, Any]) -> Plan:
    entries: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value for name, value in stored.items()
    }
    entries["stages"] = tuple(Stage(**stage) for stage in stored["stages"])
    return Plan(**entries)
