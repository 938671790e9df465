r"""
Derived codes

An `[n, k, d]` code gives `[n - 1, k - 1, d]` by shortening, `[n - 1, k, d - 1]` by puncturing,
`[n + 1, k, d]` by lengthening and `[n, k - 1, d]` as a subcode. On a stabilizer code each function applies
the secondary construction of the same name.
"""

from collections.abc import Iterable
from typing import Any

from sage.matrix.constructor import matrix

from ..algebra.fields import field_vector
from ..algebra.matrices import Code, Matrix, check_columns, coset_leaders, echelon_basis, pivots
from ..algebra.user_matrices import check_size
from ..codes.family import MAX_LENGTH
from ..linear.base import ConstructedCode, as_code, as_subcode, constructed_code
from ..linear.derivations import Derivation, checked_positions, puncturing, shortening
from ..quantum.secondary import first_subcode, lengthened
from ..quantum.stabilizer import StabilizerCode
from ..runtime.arguments import also_spelt, checked_integer, takes_base_field


@also_spelt(places="positions", base_field="field")
def shorten(code: Code, positions: int | Iterable[int] | None = None, *, field: Any = None) -> Code:
    r"""
    Return the words of ``code`` that are zero at ``positions``, without those coordinates.

    INPUT:

    - ``code`` -- a linear code, a generator matrix or a :class:`StabilizerCode`
    - ``positions`` -- a position or several, counted from 0; by default the last

    OUTPUT: a Sage linear code whose distance is at least that of ``code``; for a stabilizer code, see
    :meth:`StabilizerCode.shorten`

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, shorten
        sage: C = shorten(ConstacyclicCode(GF(2), 23, defining_set=[1]), range(3))
        sage: C.length(), C.dimension(), C.minimum_distance()
        (20, 9, 7)
    """
    if isinstance(code, StabilizerCode):
        for position in reversed(checked_positions(code, positions)):
            code = code.shorten(position)
        return code
    code = as_code(code, field=field)
    return constructed_code(shortening(code, checked_positions(code, positions)))


@also_spelt(places="positions", base_field="field")
def puncture(code: Code, positions: int | Iterable[int] | None = None, *, field: Any = None) -> Code:
    r"""
    Return the words of ``code`` without the coordinates at ``positions``.

    INPUT:

    - ``code`` -- a linear code, a generator matrix or a :class:`StabilizerCode`
    - ``positions`` -- a position or several, counted from 0; by default the last

    OUTPUT: a code whose distance is less by at most the number of positions

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, puncture
        sage: C = puncture(ConstacyclicCode(GF(2), 23, defining_set=[1]))
        sage: C.length(), C.dimension(), C.minimum_distance()
        (22, 12, 6)
    """
    if isinstance(code, StabilizerCode):
        for position in reversed(checked_positions(code, positions)):
            code = code.puncture(position)
        return code
    code = as_code(code, field=field)
    return constructed_code(puncturing(code, checked_positions(code, positions)))


@also_spelt(places="positions", base_field="field")
def lengthen(code: Code, positions: int = 1, *, field: Any = None) -> Code:
    r"""
    Return the words of ``code`` followed by zeros.

    INPUT:

    - ``code`` -- a linear code, a generator matrix or a :class:`StabilizerCode`
    - ``positions`` -- how many coordinates to add, at most 65535

    OUTPUT: a code of the same dimension and distance

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, lengthen
        sage: C = lengthen(ConstacyclicCode(GF(2), 23, defining_set=[1]), 2)
        sage: C.length(), C.dimension(), C.minimum_distance()
        (25, 12, 7)
    """
    places = checked_integer(positions, "the number of positions", 0, MAX_LENGTH)
    if isinstance(code, StabilizerCode):
        return lengthened(code, places) if places else code
    code = as_code(code, field=field)
    check_size(code.length(), code.length() + places, "the lengthened code")
    zeros = matrix(code.base_ring(), code.length(), places)
    return ConstructedCode(
        Derivation("lengthened code", "lengthen", code, {"places": places}, appended=zeros)
    )


@takes_base_field
def subcode(
    code: Code, dimension: int | None = None, *, words: Matrix | Iterable[Any] = None, field: Any = None
) -> Code:
    r"""
    Return a subcode of ``code``.

    INPUT:

    - ``code`` -- a linear code, a generator matrix or a :class:`StabilizerCode`
    - ``dimension`` -- the dimension of the subcode; by default that of the span of ``words``, or without
      them one less than that of ``code``
    - ``words`` -- words of a linear code that the subcode is to contain

    OUTPUT: a code whose distance is at least that of ``code``

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, subcode
        sage: golay = ConstacyclicCode(GF(2), 23, defining_set=[1])
        sage: subcode(golay, 10)
        [23, 10] subcode over GF(2)
        sage: subcode(golay, words=[[1] * 23]).minimum_distance()
        23
    """
    if isinstance(code, StabilizerCode):
        if words is not None:
            raise ValueError(
                "a subcode of a stabilizer code is chosen by an operator: use its method subcode"
            )
        wanted = _subcode_dimension(code, dimension, 0)
        if (count := code.dimension() - max(wanted, 1)) > 0:
            code = first_subcode(code, count)
        return code.subcode() if wanted < code.dimension() else code
    code = as_code(code, field=field)
    generators = code.generator_matrix()
    rows = [] if words is None else [field_vector(code.ambient_space(), word) for word in words]
    span = matrix(code.base_ring(), len(rows), code.length(), [x for row in rows for x in row])
    basis = echelon_basis(as_subcode(span, code, "the span of the words").generator_matrix())
    kept = len(pivots(basis))
    dimension = kept if dimension is None and words is not None else _subcode_dimension(code, dimension, kept)
    checks = check_columns(basis.stack(coset_leaders(generators, basis)[: dimension - kept, :]))
    return ConstructedCode(
        Derivation("subcode", "subcode", code, {"dimension": dimension, "words": basis}, checks=checks)
    )


def _subcode_dimension(code: Code, dimension: int | None, least: int) -> int:
    if dimension is None and not code.dimension():
        raise ValueError("a code of dimension 0 has no proper subcode")
    wanted = code.dimension() - 1 if dimension is None else dimension
    return checked_integer(wanted, "the dimension of the subcode", least, code.dimension())
