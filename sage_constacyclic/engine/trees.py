"""The job that shares a backtracking search of the kernels out among its units."""

from __future__ import annotations

from abc import abstractmethod
from collections import Counter
from typing import Any, ClassVar

import numpy as np

from ..runtime.jobs import Job, Tally, UnitRunner

_BRANCHES_A_UNIT = 32
_UNIT_NANOSECONDS, _MOST_UNITS = 2e7, 4096


def tree_parts(nanoseconds: float, overhead: float = 0) -> int:
    """Return into how many units to cut a tree, where each repeats some ``overhead``."""
    unit = max(_UNIT_NANOSECONDS, 10 * overhead, (nanoseconds * _UNIT_NANOSECONDS) ** 0.5 / 4)
    return int(min(nanoseconds // unit + 1 + (nanoseconds > 4 * max(overhead, 1e6)), _MOST_UNITS))


class TreeSearch(Job):
    """It ends at the first thing that it finds. Each unit takes a share of the branches at one depth."""

    shallowest: ClassVar[int]
    weight: int

    @abstractmethod
    def tree(self) -> Any:
        """Return the kernel."""

    def found(self, members: list[int]) -> np.ndarray:
        """Return the row that stands for what the kernel has found."""
        return np.array(members, np.uint16)

    def open(self) -> UnitRunner:
        tree = self.tree()
        depths: list[int] = []

        def run_unit(unit: int, stop: Any) -> Tally | None:
            if not depths and (depth := self._depth(tree, stop)) is not None:
                depths.append(depth)
            if not depths:
                return None
            findings = tree.run(unit, self.units, depths[0], stop)
            if not (findings["finished"] or findings["found"]):
                return None
            words = [self.found(findings["found"])[None, :]] if findings["found"] else []
            branches = Counter({0: findings["branches_taken"], 1: findings["branches"]})
            return Tally(branches, words=words, rechecks=findings["nodes"])

        return run_unit

    def is_settled(self, total: Tally) -> bool:
        return bool(total.words)

    def check(self, total: Tally) -> None:
        """The counting check: together the units took all the branches that each of them counted."""
        if total.entries[0] * self.units != total.entries[1]:
            raise RuntimeError(
                f"the units of {self.label} took {total.entries[0]} of {total.entries[1] / self.units} "
                "branches, so they prove nothing; this is a bug or a hardware fault"
            )

    def _depth(self, tree: Any, stop: Any) -> int | None:
        """
        Return the least depth with enough branches, which is the same in every process; None if stopped.
        """
        for depth in range(self.shallowest, self.weight if self.units > 2 else 0):
            top = tree.run(2**63 - 1, 2**63, depth, stop)  # a share that takes no branch
            if stop.is_set():
                return None
            if top["branches"] >= _BRANCHES_A_UNIT * self.units or not top["branches"]:
                return depth
        return self.shallowest + 1
