r"""
Stabilizer codes

A stabilizer is a space `S` of commuting operators `(a | b)` over `GF(q)`; if it has dimension `n - k`, it
fixes an `[[n, k, d]]` code. The distance is the least weight of a *logical operator*: one that commutes
with `S` and lies outside it. For `k = 0` it is the least weight in `S`. The code is *pure* if no nonzero
element of `S` is lighter than `d`.
"""

from collections.abc import Sequence
from typing import Any

from sage.structure.element import Matrix as SageMatrix
from sage.structure.sage_object import SageObject

from ..algebra.matrices import Field, Matrix, Vector, echelon_basis, orthogonal_complement
from ..algebra.symplectic import commutation_checks, from_pauli_strings, to_pauli_strings
from ..linear.base import as_code
from ..linear.recipes import Recipe, unpickle, write_recipe
from .distance import QuantumDistance
from .secondary import Origin, SecondaryConstructions, as_operator
from .sectors import Sector


class StabilizerCode(QuantumDistance, SecondaryConstructions, SageObject):
    r"""
    A quantum stabilizer code on qudits of dimension `q`.

    INPUT:

    - ``stabilizer`` -- a matrix over `GF(q)` whose rows `(a | b)` commute, or for qubits a list of Pauli
      strings; dependent rows and signs are dropped

    EXAMPLES:

    Shor's code is impure::

        sage: from sage_constacyclic import StabilizerCode
        sage: pairs = ["I" * i + "ZZ" + "I" * (7 - i) for i in (0, 1, 3, 4, 6, 7)]
        sage: Q = StabilizerCode(pairs + ["XXXXXXIII", "IIIXXXXXX"]); Q
        [[9, 1]] stabilizer code over GF(2)
        sage: Q.parameters(), Q.is_pure()
        ((9, 1, 3), False)
    """

    def __init__(self, stabilizer: Matrix | Sequence[str]) -> None:
        if (
            isinstance(stabilizer, (list, tuple))
            and stabilizer
            and all(isinstance(s, str) for s in stabilizer)
        ):
            stabilizer = from_pauli_strings(stabilizer)
        if not isinstance(stabilizer, SageMatrix):
            raise TypeError("the stabilizer must be a matrix or a nonempty list of Pauli strings")
        if stabilizer.ncols() % 2:
            raise ValueError(
                f"a stabilizer matrix (X | Z) has an even number of columns, not {stabilizer.ncols()}"
            )
        self._stabilizer = as_code(stabilizer, "the stabilizer").generator_matrix()
        products = stabilizer * commutation_checks(stabilizer)
        if not products.is_zero():
            raise ValueError(
                "the generators {} and {} do not commute".format(*products.nonzero_positions()[0])
            )
        self._construction = "stabilizer"
        self._ingredients = {"field": self.base_field(), "length": self.length(), "rows": self._stabilizer}
        QuantumDistance.__init__(self)

    def _made_by(
        self, construction: str, sectors: list[Sector] | None = None, **ingredients: Any
    ) -> "StabilizerCode":
        self._construction, self._ingredients = construction, ingredients
        if sectors is not None:
            self._sectors = sectors
        return self

    def _derive(self, stabilizer: Matrix, origin: Origin, rule: str, **ingredients: Any) -> "StabilizerCode":
        code = StabilizerCode(stabilizer)._made_by(f"stabilizer_{rule}", code=self, **ingredients)
        code._origin = origin
        return code

    def _repr_(self) -> str:
        return f"[[{self.length()}, {self.dimension()}]] stabilizer code over GF({self.base_field().order()})"

    def _latex_(self) -> str:
        return rf"[\![{self.length()}, {self.dimension()}]\!]_{{{self.base_field().order()}}}"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, StabilizerCode)
            and self.base_field() == other.base_field()
            and echelon_basis(self._stabilizer) == echelon_basis(other._stabilizer)
        )

    def __hash__(self) -> int:
        return hash((self.base_field().order(), self.length(), self.dimension()))

    def __reduce__(self) -> tuple[Any, ...]:
        return unpickle, (self.recipe(),)

    def base_field(self) -> Field:
        r"""
        Return `GF(q)`, where `q` is the dimension of a qudit.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXX", "ZZZZ"]).base_field()
            Finite Field of size 2
        """
        return self._stabilizer.base_ring()

    def length(self) -> int:
        r"""
        Return `n`, the number of physical qudits.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXX", "ZZZZ"]).length()
            4
        """
        return int(self._stabilizer.ncols()) // 2

    def dimension(self) -> int:
        r"""
        Return `k`, the number of logical qudits.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXX", "ZZZZ"]).dimension()
            2
        """
        return self.length() - int(self._stabilizer.nrows())

    def stabilizer_matrix(self) -> Matrix:
        r"""
        Return independent generators of the stabilizer, as a matrix with `n - k` rows `(a | b)`.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXX", "ZZZZ", "YYYY"]).stabilizer_matrix()
            [1 1 1 1 0 0 0 0]
            [0 0 0 0 1 1 1 1]
        """
        return self._stabilizer

    def normalizer_matrix(self) -> Matrix:
        r"""
        Return a basis of the operators that commute with the stabilizer, as an `(n + k) \times 2n` matrix.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: StabilizerCode(["XXXX", "ZZZZ"]).normalizer_matrix().dimensions()
            (6, 8)
        """
        return orthogonal_complement(commutation_checks(self._stabilizer).transpose())

    def pauli_strings(self) -> list[str]:
        r"""
        Return the generators of the stabilizer of a qubit code, as words in I, X, Y and Z.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(4), 5, defining_set=[1]).quantum_code().pauli_strings()
            ['XIXZZ', 'IXZZX', 'ZIZYY', 'IZYYZ']
        """
        if self.base_field().order() != 2:
            raise ValueError(f"Pauli strings are for qubits, not for GF({self.base_field().order()})")
        return to_pauli_strings(self._stabilizer)

    def is_logical_operator(self, operator: Vector | str) -> bool:
        r"""
        Return whether a vector `(a | b)` or a Pauli string commutes with the stabilizer and lies outside it.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode
            sage: Q = StabilizerCode(["XXXX", "ZZZZ"])
            sage: [Q.is_logical_operator(p) for p in ("XXII", "XIII", "YYYY")]
            [True, False, False]
        """
        row = self._arrays.to_array(as_operator(self, operator))
        return bool(self.dimension() and len(self._witnesses(row)))

    def recipe(self) -> Recipe:
        r"""
        Return how this code was made, as a JSON-ready dictionary for :func:`~sage_constacyclic.rebuild`.

        EXAMPLES::

            sage: from sage_constacyclic import StabilizerCode, rebuild
            sage: rebuild(StabilizerCode(["XXXX", "ZZZZ"]).lengthen().recipe())
            [[5, 2]] stabilizer code over GF(2)
        """
        return write_recipe(self._construction, **self._ingredients)
