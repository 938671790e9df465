r"""
Quasi-twisted codes

A quasi-twisted code of index `\ell` is a submodule of `R^\ell`, where `R = GF(q)[x]/(x^m - a)`: its words are
`\ell` blocks of length `m`, and it is closed under the constacyclic shift of all blocks at once. If
`\gcd(m, q) = 1` it is the direct sum of its *constituents*, one for each irreducible factor of `x^m - a`
[LS2001]_. An isometry between two families of constacyclic codes is an isomorphism of their rings, so it
carries quasi-twisted codes over block by block.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from math import gcd
from random import Random
from typing import Any

import numpy as np
from sage.coding.linear_code import AbstractLinearCode
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.structure.element import Matrix as SageMatrix
from sage.structure.element import Vector as SageVector

from ..algebra.arrays import FieldArrays
from ..algebra.compat import element_to_int, int_to_element
from ..algebra.fields import field_element, polynomial_from_ints
from ..algebra.matrices import pivots
from ..algebra.notation import as_polynomial
from ..algebra.user_matrices import Symbols, as_symbols, check_size
from ..engine.shifts import block_constant, block_layouts, block_shift
from ..engine.spaces import RowSpace
from ..engine.symmetry import Automorphism, images_under
from ..equivalence.isometry import Isometry
from ..linear.base import MatrixCode, ProvedLinearCode
from ..linear.recipes import Recipe, write_recipe
from ..runtime.arguments import checked_integer, takes_base_field
from ..weights.subject import Subject, subject_of, subject_of_checks
from .family import ConstacyclicCodes


class QuasiTwistedCode(ProvedLinearCode):
    r"""
    A quasi-twisted code.

    INPUT:

    - ``field``, ``block_length``, ``shift_constant`` -- `GF(q)`, `m` and `a` (default: 1)
    - ``interleaved`` -- (default: ``False``) whether coordinate `i` of block `j` lies at `i \ell + j`, and
      not at `jm + i`

    and exactly one of:

    - ``generators`` -- rows `(f_1, \ldots, f_\ell)` of polynomials, which may be text; the code is spanned by
      their multiples
    - ``check_polynomials`` -- rows `(h_1, \ldots, h_\ell)`; the code is the words with `\sum h_j c_j = 0`
    - ``generator_matrix`` -- a matrix or a linear code with this structure; see also :meth:`from_code`

    EXAMPLES::

        sage: from sage_constacyclic import QuasiTwistedCode
        sage: C = QuasiTwistedCode(GF(3), 7, -1, generators=[["2x^5 + 2x^3 + 2x + 1", "0200022", "221"]]); C
        [21, 7] 2-quasi-twisted code of index 3 over GF(3)
        sage: C.minimum_distance(), C.dual_code()
        (9, [21, 14] 2-quasi-twisted code of index 3 over GF(3))
    """

    @takes_base_field
    def __init__(
        self,
        field: Any,
        block_length: int,
        shift_constant: Any = 1,
        generators: Any = None,
        *,
        check_polynomials: Any = None,
        generator_matrix: Any = None,
        interleaved: bool | None = None,
    ) -> None:
        if sum(given is not None for given in (generators, check_polynomials, generator_matrix)) != 1:
            raise ValueError("give exactly one of generators, check_polynomials and generator_matrix")
        self._blocks = ConstacyclicCodes(field, block_length, shift_constant)
        self._arrays, self._interleaved = FieldArrays.of(field), bool(interleaved)
        self._by_checks, self._by_matrix = check_polynomials is not None, generator_matrix is not None
        if generator_matrix is not None:
            space = RowSpace(self._arrays, _symbols_of(generator_matrix, field)[1])
            *_, self._interleaved = _structure(space, field, block_length, self.shift_constant(), interleaved)
            self._polynomials = self._module_generators(space)
        else:
            self._polynomials = self._checked(check_polynomials if self._by_checks else generators)
        rows = self._circulants(self._polynomials, reverse=self._by_checks)
        self._subject = (
            subject_of_checks(field, rows)
            if self._by_checks
            else subject_of(self._arrays.to_matrix(RowSpace(self._arrays, rows).basis))
        )
        self._start(field, self._subject.length, self._subject.dimension)
        constant = element_to_int(self.shift_constant())
        shift = block_shift(self._subject.length, int(block_length), constant, self._interleaved)
        self._likely_symmetry = lambda: [shift]

    @staticmethod
    @takes_base_field
    def from_code(
        code: Any,
        block_length: int | None = None,
        shift_constant: Any = None,
        *,
        interleaved: bool | None = None,
        field: Any = None,
    ) -> QuasiTwistedCode:
        r"""
        Recognise a linear code or a generator matrix as quasi-twisted, in blocks or interleaved.

        What is not given is found, with the longest blocks. The result equals the code.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiTwistedCode
            sage: G = matrix(GF(2), [[1, 1, 0, 1, 0, 0], [0, 0, 1, 1, 0, 1], [0, 1, 0, 0, 1, 1]])
            sage: C = QuasiTwistedCode.from_code(G)
            sage: C.block_length(), C.is_interleaved()
            (3, True)
        """
        field, rows = _symbols_of(code, field)
        space = RowSpace(FieldArrays.of(field), rows)
        block_length, constant, interleaved = _structure(
            space, field, block_length, shift_constant, interleaved
        )
        return QuasiTwistedCode(
            field, block_length, constant, generator_matrix=Symbols(field, rows), interleaved=interleaved
        )

    def _repr_(self) -> str:
        constant = str(self.shift_constant())
        kind = (
            "quasi-cyclic"
            if constant == "1"
            else f"{f'({constant})' if ' ' in constant else constant}-quasi-twisted"
        )
        size = f"[{self.length()}, {self.dimension()}]"
        return f"{size} {kind} code of index {self.index()} over GF({self.base_field().order()})"

    def block_length(self) -> Any:
        r"""
        Return `m`.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiCyclicCode
            sage: QuasiCyclicCode(GF(2), 7, ["1", "1101"]).block_length()
            7
        """
        return self._blocks.length()

    def index(self) -> Any:
        r"""
        Return the number of blocks.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiCyclicCode
            sage: QuasiCyclicCode(GF(2), 7, ["1", "1101"]).index()
            2
        """
        return ZZ(self._polynomials.shape[1])

    def shift_constant(self) -> Any:
        r"""
        Return the constant `a`.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiTwistedCode
            sage: QuasiTwistedCode(GF(5), 4, 2, ["1", "x + 2"]).shift_constant()
            2
        """
        return self._blocks.shift_constant()

    def is_interleaved(self) -> bool:
        r"""
        Return whether the blocks are interleaved.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiCyclicCode
            sage: QuasiCyclicCode(GF(2), 7, ["1", "1101"]).is_interleaved()
            False
        """
        return self._interleaved

    def block_family(self) -> ConstacyclicCodes:
        r"""
        Return the constacyclic codes of one block. Their equivalence criteria hold for this code too.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCodes, QuasiTwistedCode
            sage: C = QuasiTwistedCode(GF(5), 3, 2, ["1", "x + 2"])
            sage: C.block_family().is_equivalent_by_nth_power(ConstacyclicCodes(GF(5), 3))
            True
        """
        return self._blocks

    def generator_polynomials(self) -> list[list[Any]]:
        r"""
        Return rows of polynomials that generate the code.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiCyclicCode
            sage: QuasiCyclicCode(GF(2), 7, ["1", "1101"]).generator_polynomials()
            [[1, x^3 + x + 1]]
        """
        rows = self._polynomials
        if self._by_checks:
            rows = self._module_generators(RowSpace(self._arrays, self._subject.model.generator_matrix()))
        return [[self._blocks._ring(block.list()) for block in self._arrays.to_vectors(row)] for row in rows]

    def constituents(self) -> dict[Any, MatrixCode]:
        r"""
        Return for each irreducible factor of `x^m - a` the code of length `\ell` of the values at one root.

        This needs `\gcd(m, q) = 1`.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiCyclicCode
            sage: QuasiCyclicCode(GF(2), 3, ["x + 1", "x^2 + 1"]).constituents()
            {x + 1: [2, 0] linear code over GF(2), x^2 + x + 1: [2, 1] linear code over GF(4)}
        """
        field, rows, found = self.base_field(), self.generator_polynomials(), {}
        if gcd(int(self.block_length()), int(field.characteristic())) > 1:
            raise ValueError("with repeated roots a code has no constituents; multiplied_by gives subcodes")
        for factor, _ in self._blocks.factors():
            larger = field if factor.degree() == 1 else GF(field.order() ** factor.degree(), "z")
            embed = larger
            if field.degree() > 1 and larger is not field:
                embed = field.hom([min(field.modulus().roots(larger, False), key=element_to_int)], larger)
            ring = larger["x"]
            root = min(ring([embed(c) for c in factor]).roots(multiplicities=False), key=element_to_int)
            values = [ring([embed(c) for c in polynomial])(root) for row in rows for polynomial in row]
            found[factor] = MatrixCode(matrix(larger, len(rows), self.index(), values))
        return found

    def maximal_subcodes(self, codimension: int | None = None) -> Iterator[QuasiTwistedCode]:
        r"""
        Iterate over the maximal quasi-twisted subcodes, which Construction X takes.

        Each has a hyperplane in place of one constituent. Those of small ``codimension`` come first.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiCyclicCode, construction_x
            sage: C = QuasiCyclicCode(GF(2), 7, ["1", "1101"])
            sage: [D.dimension() for D in C.maximal_subcodes()]
            [6, 4, 4]
            sage: construction_x(C, next(C.maximal_subcodes(1))).length()
            15
        """
        ring, rows = self._blocks._ring, self._subject.model.generator_matrix()
        for factor, constituent in sorted(self.constituents().items(), key=lambda item: item[0].degree()):
            if codimension not in (None, factor.degree()):
                continue
            blocks, size = (
                pivots(constituent.generator_matrix()),
                int(ring.base_ring().order() ** factor.degree()),
            )
            for last in range(len(blocks)):
                for number in range(size**last):  # the check's coefficients, of which the last is 1
                    check = [ring.zero()] * self.index()
                    for block, digit in zip(blocks, ZZ(size**last + number).digits(size), strict=False):
                        residue = polynomial_from_ints(ring.base_ring(), digit.digits(self._arrays.q))
                        check[block] = residue * (self._blocks._modulus // factor)
                    checks = self._circulants(self._checked([check]), reverse=True)
                    kernel = RowSpace(self._arrays, self._arrays.matmul(checks, rows.T)).checks()
                    yield self._like(self.shift_constant(), self._arrays.matmul(kernel, rows))

    def multiplied_by(self, polynomial: Any) -> QuasiTwistedCode:
        r"""
        Return the subcode of the words times a polynomial.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiCyclicCode
            sage: QuasiCyclicCode(GF(2), 8, ["1", "1101"]).multiplied_by("x^2 + 1")
            [16, 6] quasi-cyclic code of index 2 over GF(2)
        """
        factor = as_polynomial(self.base_field(), polynomial)
        rows = [[factor * block for block in row] for row in self.generator_polynomials()]
        return self._like(self.shift_constant(), self._circulants(self._checked(rows)))

    def isometry_to_shift_constant(self, shift_constant: Any) -> Isometry:
        r"""
        Return a monomial map onto a quasi-twisted code with another shift constant.

        It exists if the families of one block are equivalent, and otherwise ``NotEquivalentError`` gives the
        reason. So a search needs one constant from each of :func:`~sage_constacyclic.shift_constant_classes`.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiTwistedCode
            sage: QuasiTwistedCode(GF(5), 3, 2, ["1", "x + 2"]).isometry_to_shift_constant(1).codomain()
            [6, 3] quasi-cyclic code of index 2 over GF(5)
        """
        target = ConstacyclicCodes(self.base_field(), self.block_length(), shift_constant)
        on_block, blocks = self._blocks.isometry_to(target), self._coordinates(int(self.index()))
        permutation, scalars = np.empty(self.length(), np.intp), np.empty(self.length(), np.uint16)
        permutation[blocks] = blocks[:, on_block.permutation()]
        scalars[blocks] = [element_to_int(scalar) for scalar in on_block.scalars()]
        rows = images_under(
            Automorphism(permutation, scalars), self._arrays, self._subject.model.generator_matrix()
        )
        image = self._like(target.shift_constant(), rows)
        return Isometry(self, image, permutation.tolist(), self._arrays.to_vector(scalars))

    def with_shift_constant(self, shift_constant: Any) -> QuasiTwistedCode:
        r"""
        Return the image under :meth:`isometry_to_shift_constant`.

        EXAMPLES::

            sage: from sage_constacyclic import QuasiTwistedCode
            sage: QuasiTwistedCode(GF(5), 3, 2, ["1", "x + 2"]).with_shift_constant(3).shift_constant()
            3
        """
        return self.isometry_to_shift_constant(shift_constant).codomain()

    @cached_property
    def _generator_matrix(self) -> Any:
        check_size(self._dimension, self.length(), "the generator matrix")
        rows = self._arrays.to_matrix(self._subject.model.generator_matrix())
        rows.set_immutable()
        return rows

    def _new_subject(self) -> Subject:
        return self._subject

    def _recipe(self) -> Recipe:
        return write_recipe(
            "quasi_twisted",
            field=self.base_field(),
            block_length=int(self.block_length()),
            shift_constant=self.shift_constant(),
            interleaved=self._interleaved,
            **self._defining_polynomials(),
        )

    def _defining_polynomials(self) -> dict[str, np.ndarray]:
        """Return the polynomials that were given. For a matrix, return the checks if those are fewer."""
        if self._by_matrix and self.length() < 2 * self.dimension() < 2 * self.length():
            blocks, checks = self._coordinates(int(self.index())), self._subject.model.check_matrix()
            reversed_checks = np.empty_like(checks)
            reversed_checks[:, blocks] = checks[:, blocks[:, ::-1]]
            return {"check_polynomials": self._module_generators(RowSpace(self._arrays, reversed_checks))}
        return {"check_polynomials" if self._by_checks else "generators": self._polynomials}

    def _dual(self, power: int) -> QuasiTwistedCode:
        checks = self._arrays.power(self._subject.model.check_matrix(), power)
        return self._like(self.shift_constant() ** -power, checks)

    def _like(self, constant: Any, rows: np.ndarray) -> QuasiTwistedCode:
        field = self.base_field()
        return QuasiTwistedCode(
            field,
            self.block_length(),
            constant,
            generator_matrix=Symbols(field, rows),
            interleaved=self._interleaved,
        )

    def _coordinates(self, index: int) -> np.ndarray:
        """The coordinates of each block."""
        coordinates = np.arange(index * int(self.block_length()))
        return coordinates.reshape(-1, index).T if self._interleaved else coordinates.reshape(index, -1)

    def _checked(self, given: Any) -> np.ndarray:
        """Return a user's rows of polynomials as symbols: by row, block and exponent."""
        given = given.rows() if isinstance(given, SageMatrix) else given
        nested = (list, tuple, np.ndarray, SageVector)
        if not isinstance(given, nested) or not len(given):
            raise TypeError(f"expected rows of polynomials, such as [['1', 'x + 1']], not {given!r}")
        rows = given if any(isinstance(row, nested) for row in given) else [given]
        if not all(isinstance(row, nested) and len(row) == len(rows[0]) > 0 for row in rows):
            raise ValueError("each row needs one polynomial for every block")
        m, field = int(self.block_length()), self._blocks.base_field()
        check_size(len(rows) * m, len(rows[0]) * m, "the matrix of circulants")
        symbols = np.zeros((len(rows), len(rows[0]), m), np.uint16)
        for i, j in np.ndindex(symbols.shape[:2]):
            residue = self._arrays.to_array(as_polynomial(field, rows[i][j]) % self._blocks._modulus)
            symbols[i, j, : len(residue)] = residue
        return symbols

    def _circulants(self, polynomials: np.ndarray, reverse: bool = False) -> np.ndarray:
        """Return all shifts of the rows; with ``reverse``, the checks that the rows impose."""
        count, index, m = polynomials.shape
        doubled = np.concatenate(
            [self._arrays.mul(polynomials, element_to_int(self.shift_constant())), polynomials], 2
        )
        steps = np.arange(m)[None, :] - np.arange(m)[:, None]
        rows = np.empty((count, m, index * m), np.uint16)
        rows[:, :, self._coordinates(index)] = doubled[:, :, m - steps if reverse else m + steps].swapaxes(
            1, 2
        )
        return rows.reshape(count * m, index * m)

    def _module_generators(self, space: RowSpace) -> np.ndarray:
        """Return a few words whose shifts span the space; a random word generates as much as any."""
        blocks, random = self._coordinates(space.length // int(self.block_length())), Random(0)
        words, rank = np.zeros((0, *blocks.shape), np.uint16), 0
        while not len(words) or rank < space.dimension:
            mixing = np.array(
                [[random.randrange(self._arrays.q) for _ in range(space.dimension)] for _ in range(3)]
            )
            choices = [
                np.concatenate([words, [word[blocks]]]) for word in self._arrays.matmul(mixing, space.basis)
            ]
            ranks = [RowSpace(self._arrays, self._circulants(choice)).dimension for choice in choices]
            words, rank = choices[int(np.argmax(ranks))], max(ranks)
        return words


class QuasiCyclicCode(QuasiTwistedCode):
    r"""
    A :class:`QuasiTwistedCode` with the shift constant 1.

    EXAMPLES::

        sage: from sage_constacyclic import QuasiCyclicCode
        sage: QuasiCyclicCode(GF(2), 9, generators=[["1", "0o117"]]).parameters()
        (18, 9, 6)
    """

    @takes_base_field
    def __init__(
        self,
        field: Any,
        block_length: int,
        generators: Any = None,
        *,
        check_polynomials: Any = None,
        generator_matrix: Any = None,
        interleaved: bool | None = None,
    ) -> None:
        super().__init__(
            field,
            block_length,
            1,
            generators,
            check_polynomials=check_polynomials,
            generator_matrix=generator_matrix,
            interleaved=interleaved,
        )


def _symbols_of(code: Any, field: Any) -> tuple[Any, np.ndarray]:
    return as_symbols(code.generator_matrix() if isinstance(code, AbstractLinearCode) else code, field)


def _structure(
    space: RowSpace, field: Any, block_length: int | None, constant: Any, interleaved: bool | None
) -> tuple[int, Any, bool]:
    """Return the block length, constant and interleaving of a shift that fixes the space, as far as given."""
    layouts: Iterable[tuple[int, bool]] = block_layouts(space.length)
    if block_length is not None:
        if space.length % checked_integer(block_length, "the block length", 1):
            raise ValueError(f"the block length {block_length} does not divide the length {space.length}")
        layouts = [(int(block_length), False), (int(block_length), True)]
    for m, mixed in layouts:
        if interleaved in (None, mixed):
            symbol = (
                block_constant(space, m, mixed)
                if constant is None
                else element_to_int(field_element(field, constant))
            )
            if (
                symbol
                and space.contains(
                    images_under(block_shift(space.length, m, symbol, mixed), space.field, space.basis)
                ).all()
            ):
                return m, int_to_element(field, symbol), mixed
    raise ValueError(
        "the code is not quasi-twisted" + " with these blocks and this constant" * (block_length is not None)
    )
