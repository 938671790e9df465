r"""
The search of connected clusters, for codes with sparse checks [DKP2017]_

It grows a word from one coordinate of each orbit, always through a check that is still violated. A word that
fails a logical check has a nonzero where that check has one, so only those orbits need a root.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .. import _kernels
from ..runtime.jobs import Tally, digest
from .costs import TREE_COSTS, seconds_here
from .exhaustive import SEARCH_FORMAT
from .fields import instruction_set
from .model import CodeModel
from .planning import Plan
from .spaces import RowSpace
from .trees import TreeSearch, tree_parts

_HEAVIEST_CHECK = 40  # on average, and at most a quarter of the length
_PATHS = 1500  # of an estimate
_ORDERS_TRIED = 12  # for logical checks of small support


@dataclass(frozen=True, eq=False)
class SparseCode:
    """A code with some sparse ``checks`` that define it, and ``logicals`` of which a word must fail one."""

    model: CodeModel
    checks: np.ndarray
    logicals: np.ndarray | None

    @staticmethod
    def of(model: CodeModel, checks: np.ndarray | None, logicals: np.ndarray | None) -> SparseCode | None:
        """Return the code, if its checks are few and sparse enough."""
        if checks is None or model.length * (model.field.q - 1) > _kernels.MOST_SPARSE_COLUMNS:
            return None
        most = min(_HEAVIEST_CHECK, checks.shape[1] / 4) * len(checks)
        if (
            not 0 < len(checks) * model.scalars.degree <= _kernels.MOST_SPARSE_CHECKS
            or np.count_nonzero(checks) > most
        ):
            return None
        return SparseCode(model, checks, logicals)

    @property
    def check_weight(self) -> float:
        """The mean weight of a check."""
        return int(np.count_nonzero(self.checks)) / len(self.checks)

    @cached_property
    def columns(self) -> list[dict[str, Any]]:
        """The kernel's columns: coordinate by coordinate, one for each nonzero symbol."""
        syndromes, values = self.model.syndromes(self.checks), self.model.field.q - 1
        logical = self.model.syndromes(self.checks[:0] if self.logicals is None else self.logicals).tolist()
        columns = [
            {"coordinate": i // values, "checks": [], "digits": [], "logical": row}
            for i, row in enumerate(logical)
        ]
        where = np.nonzero(syndromes)
        for column, check, digit in zip(*(part.tolist() for part in (*where, syndromes[where])), strict=True):
            columns[column]["checks"].append(check)
            columns[column]["digits"].append(digit)
        return columns

    @cached_property
    def needed(self) -> set[int]:
        """Coordinates of which every word that counts holds one."""
        model = self.model
        if self.logicals is None:
            return set(range(model.length))
        supports, random = [], np.random.RandomState(0)
        for _ in range(_ORDERS_TRIED if len(self.logicals) <= 4 else 1):
            order = random.permutation(self.checks.shape[1])
            reduced = RowSpace(model.scalars, self.checks[:, order]).modulo(self.logicals[:, order])
            columns = order[reduced.any(axis=0)]
            supports.append(set((columns // (self.checks.shape[1] // model.length)).tolist()))
        return min(supports, key=len)

    def tree(self, weight: int, orbits: list[list[int]]) -> Any:
        """Return the kernel that starts from the first coordinate of each of these orbits."""
        model, values = self.model, self.model.field.q - 1
        question = {
            "p": model.field.p,
            "checks": len(self.checks) * model.scalars.degree,
            "coordinates": model.length,
            "weight": weight,
            "columns": self.columns,
            "starts": [
                range(orbit[0] * values, orbit[0] * values + (values if model.is_additive else 1))
                for orbit in orbits
            ],
            "orbits": orbits,
        }
        return _kernels.cluster_tree(question, instruction_set())


def plan_clusters(code: SparseCode, weight: int, orbits: list[list[int]], variant: int = 0) -> Plan:
    """Return the plan for a code with these orbits of coordinates. Another ``variant`` takes other roots."""
    orbits = sorted((orbit for orbit in orbits if not code.needed.isdisjoint(orbit)), key=len, reverse=True)
    if variant:
        orbits = [orbit[variant % len(orbit) :] + orbit[: variant % len(orbit)] for orbit in reversed(orbits)]
    node = TREE_COSTS["cluster_node"] + TREE_COSTS["cluster_column"] * len(code.columns)
    nanoseconds = min(code.tree(weight, orbits).estimate(_PATHS) * node, 1e300)
    clusters = {"roots": [orbit[0] for orbit in orbits], "orbits": orbits, "parts": tree_parts(nanoseconds)}
    return Plan(weight, 0, nanoseconds, (), clusters=clusters)


class ClusterSearch(TreeSearch):
    """An exhaustive search for one word."""

    shallowest = 2

    def __init__(self, code: SparseCode, plan: Plan) -> None:
        self.code, self.plan, self.weight = code, plan, plan.weight
        self.label = f"connected clusters of length {code.model.length} up to weight {plan.weight}"
        self.units, self.seconds = plan.clusters["parts"], seconds_here(plan.nanoseconds)

    @cached_property
    def fingerprint(self) -> str:
        return digest("clusters", SEARCH_FORMAT, self.code.columns, self.plan.as_json())

    def tree(self) -> Any:
        return self.code.tree(self.weight, self.plan.clusters["orbits"])

    def found(self, members: list[int]) -> np.ndarray:
        word = np.zeros(self.code.model.length, np.uint16)
        coordinates, values = np.divmod(members, self.code.model.field.q - 1)
        word[coordinates] = values + 1
        return word

    def counts(self, total: Tally) -> dict[str, int]:
        """Return the size of a finished search, for the record of a proof."""
        return {"clusters": total.rechecks}
