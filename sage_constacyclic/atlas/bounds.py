"""A table's bounds as an array, with all that a code implies by the derivation rules."""

from collections.abc import Iterable

import numpy as np

from .tables import CodeTable

Parameters = tuple[int, int, int]


class BoundGrid:
    """Lower bounds by length and dimension, with 0 where the table has none. Quantum codes count as pure."""

    def __init__(self, table: CodeTable, codes: Iterable[Parameters] = ()) -> None:
        self.order, self.quantum, self.longest = table.field_order(), table.is_quantum(), table._longest
        self.known = np.zeros((self.longest + 1,) * 2, np.int32)
        for cell, lower in table.items():
            self.known[cell] = lower
        self.listed = self.known > 0
        for code in codes:
            self.add(code)

    def implied(self, code: Parameters) -> np.ndarray:
        """Return the distance that a code gives in each cell of the table."""
        n, k, d = code
        lengths, dimensions = (axis.astype(np.int32) for axis in np.indices(self.known.shape, sparse=True))
        if self.quantum:
            removed = np.maximum(np.maximum(dimensions - k, 0), n - lengths)
            return (d - removed) * (self.listed & ((dimensions > 0) | (lengths == n - removed)))
        return (d - np.maximum(n - lengths - (k - dimensions), 0)) * (self.listed & (dimensions <= k))

    def gain(self, code: Parameters) -> int:
        """Return the number of cells that a code would raise."""
        return int(np.count_nonzero(self.implied(code) > self.known))

    def add(self, code: Parameters) -> None:
        self.known = np.maximum(self.known, self.implied(code))

    def to_beat(self, length: int, dimension: int) -> int:
        """Return the bound of a cell, or 0. A longer linear code is shortened into the table."""
        excess = 0 if self.quantum else max(0, length - self.longest)
        length, dimension = length - excess, dimension - excess
        return int(self.known[length, dimension]) if 0 <= dimension <= length <= self.longest else 0

    def table(self) -> CodeTable:
        table, cells = CodeTable({}, self.order, quantum=self.quantum), np.argwhere(self.listed).tolist()
        table._lower = dict(zip(map(tuple, cells), self.known[self.listed].tolist(), strict=True))
        return table
