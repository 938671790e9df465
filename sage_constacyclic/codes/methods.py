r"""The constructions, as methods of a constacyclic code."""

from typing import Any

from ..constructions.quantum import css_code, hermitian_code, quantum_construction_x
from ..linear.recipes import Recipe, write_recipe
from ..quantum.stabilizer import StabilizerCode


class ConstructionMethods:
    r"""Mixin for :class:`~sage_constacyclic.ConstacyclicCode`."""

    def quantum_code(self: Any, construction: str | None = None) -> StabilizerCode:
        r"""
        Return the stabilizer code of this code.

        INPUT:

        - ``construction`` -- ``"hermitian"`` for a code that contains its Hermitian dual, ``"css"`` for one
          that contains its Euclidean dual, or ``"x"`` for quantum Construction X; by default ``"hermitian"``
          over a field of square order, and else ``"css"``

        OUTPUT: a :class:`~sage_constacyclic.StabilizerCode`

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 5, defining_set=[1]).quantum_code().parameters()
            (5, 1, 3)
            sage: ConstacyclicCode(GF(2), 7, defining_set=[1]).quantum_code().parameters()
            (7, 1, 3)
            sage: ConstacyclicCode(GF(4), 5, defining_set=[0, 1]).quantum_code("x").parameters()
            (6, 0, 4)
        """
        if construction is None:
            construction = "css" if self.base_ring().degree() % 2 else "hermitian"
        if construction == "hermitian":
            return hermitian_code(self)
        if construction == "css":
            return css_code(self)
        if construction == "x":
            return quantum_construction_x(self)
        raise ValueError(f"the construction must be 'hermitian', 'css' or 'x', not {construction!r}")

    def recipe(self: Any) -> Recipe:
        r"""
        Return the data of this code, as a JSON-ready dictionary for :func:`~sage_constacyclic.rebuild`.

        It holds the generator polynomial, which depends on no choice of a root of unity.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode, rebuild
            sage: C = ConstacyclicCode(GF(2), 7, defining_set=[1])
            sage: C.recipe()["generator_polynomial"]
            [1, 1, 0, 1]
            sage: rebuild(C.recipe()) == C
            True
        """
        return write_recipe(
            "constacyclic",
            field=self.base_ring(),
            length=int(self.length()),
            shift_constant=self.shift_constant(),
            generator_polynomial=self.generator_polynomial().list(),
        )
