"""Opening a checkpoint for what the outermost call is about: a linear code, a stabilizer code or a task."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..engine.model import LARGEST_FIELD
from ..runtime.checkpoint import Checkpoint
from ..runtime.jobs import digest
from ..runtime.options import Options
from .subject import LARGEST_MATRIX, Subject, subject_of


def claim_checkpoint(owner: Any, options: dict[str, Any]) -> dict[str, Any]:
    r"""
    Return ``options`` with their checkpoint opened for ``owner``, so that calls on any codes may share it.

    INPUT:

    - ``owner`` -- a linear code, a stabilizer code, or the name of a task
    - ``options`` -- keywords of :func:`~sage_constacyclic.minimum_distance`; an open checkpoint keeps its
      owner

    EXAMPLES::

        sage: from sage_constacyclic import minimum_distance
        sage: from sage_constacyclic.weights.checkpoint_owners import claim_checkpoint
        sage: options = claim_checkpoint("the Golay codes", {"checkpoint": tmp_filename()})
        sage: [minimum_distance(codes.GolayCode(GF(q)), **options) for q in (2, 3)]
        [8, 6]
    """
    path = options.get("checkpoint")
    if path is None or isinstance(path, Checkpoint):
        return options
    if isinstance(owner, str):
        identity, name = digest("task", owner), owner
    elif hasattr(owner, "stabilizer_matrix"):
        identity, name = (
            digest("stabilizer", _identity(subject_of(owner.stabilizer_matrix()))),
            f"a {owner!r}",
        )
    else:
        subject = subject_of(owner)
        identity, name = _identity(subject), _name(subject)
    return {**options, "checkpoint": Checkpoint(path, identity, name)}


def claimed(options: Options, subject: Subject) -> Options:
    """Return ``options`` with their checkpoint open: for ``subject``, unless a caller has opened it."""
    if options.checkpoint is None or isinstance(options.checkpoint, Checkpoint):
        return options
    return replace(options, checkpoint=Checkpoint(options.checkpoint, _identity(subject), _name(subject)))


def is_searchable(subject: Subject) -> bool:
    """Tell whether the kernels take this code. For any other there is nothing to record."""
    smaller = min(subject.dimension, subject.length - subject.dimension)
    return subject.field.order() <= LARGEST_FIELD and 0 < smaller * subject.length <= LARGEST_MATRIX


def _identity(subject: Subject) -> str:
    return digest("code", subject.model.fingerprint if is_searchable(subject) else _name(subject))


def _name(subject: Subject) -> str:
    return f"a [{subject.length}, {subject.dimension}] code over GF({subject.field.order()})"
