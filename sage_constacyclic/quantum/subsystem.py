r"""
Subsystem codes

A gauge group need not commute. Its centre is the stabilizer, and the *dressed distance* is the least weight
of an operator that commutes with the stabilizer and lies outside the gauge group [Pou2005]_.
"""

from typing import Any

from ..algebra.arrays import FieldArrays
from ..algebra.symplectic import symplectic_products
from ..engine.spaces import RowSpace
from ..linear.recipes import Recipe, write_recipe
from ..runtime.arguments import takes_base_field
from ..weights.prover import prover_for
from .base import QuantumCode, operator_rows


class SubsystemCode(QuantumCode):
    r"""
    The subsystem code of a gauge group. Its :meth:`minimum_distance` is the dressed distance.

    INPUT:

    - ``gauge`` -- generators, as :class:`StabilizerCode` takes them, which need not commute
    - ``field``, ``symmetry`` -- as for :class:`StabilizerCode`

    EXAMPLES::

        sage: from sage_constacyclic import SubsystemCode
        sage: Q = SubsystemCode(["XXII", "IIXX", "ZIZI", "IZIZ"]); Q
        [[4, 1]] subsystem code over GF(2)
        sage: Q.minimum_distance(), Q.pauli_strings()
        (2, ['XXXX', 'ZZZZ'])
    """

    _kind = "subsystem code"

    @takes_base_field
    def __init__(self, gauge: Any, field: Any = None, *, symmetry: Any = None) -> None:
        field, rows = operator_rows(gauge, field, "the gauge group")
        arrays = FieldArrays.of(field)
        central = (
            RowSpace(arrays, symplectic_products(arrays, rows, rows)).checks() if len(rows) else rows[:, :0]
        )
        super().__init__(field, arrays.matmul(central, rows), rows, False)
        if not self.dimension():
            raise ValueError("the gauge group leaves no logical qudit, so there is no dressed distance")
        if symmetry is not None:
            prover_for(self, {"symmetry": symmetry})

    def gauge_matrix(self) -> Any:
        r"""
        Return independent generators `(a | b)` of the gauge group.

        EXAMPLES::

            sage: from sage_constacyclic import SubsystemCode
            sage: SubsystemCode(["XXII", "IIXX", "ZIZI", "IZIZ"]).gauge_matrix().nrows()
            4
        """
        return self._independent(self._gauge_rows)

    def gauge_dimension(self) -> int:
        r"""
        Return the number of gauge qudits.

        EXAMPLES::

            sage: from sage_constacyclic import SubsystemCode
            sage: SubsystemCode(["XXII", "IIXX", "ZIZI", "IZIZ"]).gauge_dimension()
            1
        """
        return self._gauge_span.dimension + self.dimension() - self.length()

    def _recipe(self) -> Recipe:
        return write_recipe("subsystem", field=self._field, length=self.length(), rows=self._gauge_rows)
