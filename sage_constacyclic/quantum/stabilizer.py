r"""
Stabilizer codes

After [CRSS1998]_ and [KKKS2006]_, a stabilizer is a space `S` of commuting operators `(a | b)` over `GF(q)`;
if it has dimension `n - k`, it fixes an `[[n, k, d]]` code. The distance is the least weight of a *logical
operator*: one that commutes with `S` and lies outside it. For `k = 0` it is the least weight in `S`. The code
is *pure* if no nonzero element of `S` is lighter than `d`.
"""

from typing import Any

import numpy as np

from ..algebra.arrays import FieldArrays
from ..algebra.matrices import Matrix
from ..algebra.symplectic import symplectic_products
from ..algebra.user_matrices import Symbols
from ..linear.recipes import Recipe, write_recipe
from ..runtime.arguments import takes_base_field
from ..weights.prover import prover_for
from .base import operator_rows
from .distance import Origin
from .secondary import SecondaryConstructions


class StabilizerCode(SecondaryConstructions):
    r"""
    A quantum stabilizer code on qudits of dimension `q`.

    INPUT:

    - ``stabilizer`` -- a matrix over `GF(q)` whose rows `(a | b)` commute, or for qubits a list of Pauli
      strings; dependent rows and signs are dropped. The matrix may be a numpy array, a scipy sparse matrix or
      a list of rows
    - ``field`` -- (default: `GF(2)`) the field, if the entries are integers
    - ``additive`` -- (default: ``False``) span the stabilizer over the prime field alone; then operators
      commute if the trace of their product vanishes, and `k` may be a fraction
    - ``symmetry`` -- (optional) generators of a group of automorphisms; see :doc:`symmetry`

    EXAMPLES:

    Shor's code is impure::

        sage: from sage_constacyclic import StabilizerCode
        sage: pairs = ["I" * i + "ZZ" + "I" * (7 - i) for i in (0, 1, 3, 4, 6, 7)]
        sage: Q = StabilizerCode(pairs + ["XXXXXXIII", "IIIXXXXXX"]); Q
        [[9, 1]] stabilizer code over GF(2)
        sage: Q.parameters(), Q.is_pure()
        ((9, 1, 3), False)
    """

    _kind = "stabilizer code"

    @takes_base_field
    def __init__(
        self, stabilizer: Any, field: Any = None, *, additive: bool = False, symmetry: Any = None
    ) -> None:
        field, rows = operator_rows(stabilizer, field, "the stabilizer")
        clashes = np.argwhere(symplectic_products(FieldArrays.of(field), rows, rows, additive))
        if len(clashes):
            raise ValueError("the generators {} and {} do not commute".format(*clashes[0]))
        super().__init__(field, rows, rows, additive)
        self._construction = "additive_stabilizer" if self._is_additive else "stabilizer"
        self._ingredients: dict[str, Any] = {"field": field, "length": self.length(), "rows": rows}
        if symmetry is not None:
            prover_for(self, {"symmetry": symmetry})

    @staticmethod
    def _made_by(construction: str, field: Any, rows: np.ndarray, **ingredients: Any) -> "StabilizerCode":
        code = StabilizerCode(Symbols(field, rows))
        code._construction, code._ingredients = construction, ingredients
        return code

    def _recipe(self) -> Recipe:
        return write_recipe(self._construction, **self._ingredients)

    def _derive(self, stabilizer: Matrix, origin: Origin, rule: str, **ingredients: Any) -> "StabilizerCode":
        rows = self._arrays.to_array(stabilizer)
        code = self._made_by(f"stabilizer_{rule}", self._field, rows, code=self, **ingredients)
        code._origin = origin
        return code
