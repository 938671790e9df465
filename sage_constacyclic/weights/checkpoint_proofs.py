r"""
What a proof keeps in a checkpoint beside its units

The lightest word decides which search is needed, and the plan decides what its units are. With both stored, a
run resumes the very same search whatever its threads, its memory and its planner. Finished proofs are stored
too. Every function here takes options whose checkpoint is open, or absent.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..engine.exhaustive import SEARCH_FORMAT, Mode
from ..engine.planning import Plan, Stage
from ..runtime.checkpoint import Checkpoint
from ..runtime.jobs import digest
from ..runtime.options import Options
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
    for step in options.checkpoint.notes(steps) if options.checkpoint.lends_steps else ():
        details = dict(step)
        state.raise_lower(details.pop("lower"), details.pop("method"), **details)


def _bound_keys(state: DistanceState, options: Options) -> tuple[str, str]:
    question = state.subject.model.fingerprint, state.outside
    return digest("word", question), digest("step", question, options.plan_variant)


def plan_key(state: DistanceState, weight: int, mode: Mode, options: Options) -> str:
    """Return the key of the notes that hold the plans for one question."""
    code = state.subject.model.fingerprint, state.subject.model.shift_constant
    return digest("plan", SEARCH_FORMAT, code, state.outside, weight, mode, options.plan_variant)


def stored_plan(stored: dict[str, Any]) -> Plan:
    """Return the plan of a note."""
    entries: dict[str, Any] = {
        name: tuple(value) if name in ("starts", "places") and value is not None else value
        for name, value in stored.items()
    }
    entries["stages"] = tuple(Stage(**stage) for stage in stored["stages"])
    return Plan(**entries)
