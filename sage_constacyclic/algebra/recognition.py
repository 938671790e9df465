r"""
Recognising a linear code as constacyclic

In a constacyclic `[n, k]` code, the only word that starts with `k - 1` zeros is, up to a scalar,
`x^{k-1} g`. So the last row of the echelon form gives `g`, and then `a = x^n \bmod g`.
"""

from typing import Any

from sage.coding.cyclic_code import CyclicCode
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import Matrix as SageMatrix

from .roots import minimal_polynomials


def generator_and_constant(code: Any) -> tuple[Any, Any]:
    r"""
    Return the generator polynomial and the shift constant of a linear code, or of a matrix's row space.

    The constant is ``None`` for the zero code and the full space, where any will do.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.recognition import generator_and_constant
        sage: generator_and_constant(matrix(GF(5), [[1, 2]]))
        (x + 3, 4)
    """
    rows = code if isinstance(code, SageMatrix) else code.generator_matrix()
    ring, length = PolynomialRing(rows.base_ring(), "x"), rows.ncols()
    echelon = rows.echelon_form()
    dimension = echelon.rank()
    if dimension in (0, length):
        return ring(1 if dimension else 0), None
    if echelon.pivots()[-1] != dimension - 1 or not _holds_a_shift(echelon, dimension):
        raise ValueError("the code is not constacyclic")
    generator = ring(echelon[dimension - 1].list()[dimension - 1 :]).monic()
    constant = ring.gen() ** length % generator
    if (
        generator.degree() != length - dimension
        or constant.degree() != 0
        or any(ring(row.list()) % generator for row in echelon)
    ):
        raise ValueError("the code is not constacyclic")
    return generator, constant[0]


def _holds_a_shift(echelon: Any, dimension: int) -> bool:
    """Tell whether the last row, moved one step back, agrees with a codeword on its first few entries."""
    columns = range(dimension, min(dimension + 32, echelon.ncols() - 1))
    last, factor = dimension - 1, echelon[dimension - 1, dimension]
    return not last or all(
        echelon[last, j + 1] == echelon[last - 1, j] + factor * echelon[last, j] for j in columns
    )


def roots_in_use(code: Any) -> list[Any]:
    r"""
    Return the readings of the root of unity that one of Sage's cyclic codes has already chosen, if any.

    Sage does not say how the base field lies in that root's field, so there may be several.

    EXAMPLES::

        sage: from sage.coding.cyclic_code import CyclicCode
        sage: from sage_constacyclic.algebra.recognition import roots_in_use
        sage: roots_in_use(CyclicCode(generator_pol=polygen(GF(2)) + 1, length=7))
        []
    """
    # Asking for ``primitive_root()`` could start a search for pseudo-Conway polynomials.
    if not isinstance(code, CyclicCode) or "_primitive_root" not in vars(code):
        return []
    return [code._primitive_root, *minimal_polynomials(code._primitive_root, code.base_field())]
