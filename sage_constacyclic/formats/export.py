r"""
Codes as text for other programs

The text defines the field by its modulus, with root ``w``, and gives the matrix in full, so it depends on no
convention about defining sets. In a plain matrix, an element is the integer whose base `p` digits are its
coordinates in the basis `1, w, w^2, \dots`.
"""

from collections.abc import Sequence

from ..algebra.compat import element_to_int
from ..algebra.matrices import Code, Field, Matrix
from ..linear.base import as_code
from ..quantum.stabilizer import StabilizerCode


def export_code(code: Code, format: str = "matrix") -> str:
    r"""
    Return ``code`` as text.

    INPUT:

    - ``code`` -- a linear code, a generator matrix or a :class:`StabilizerCode`
    - ``format`` -- ``"magma"`` or ``"gap"`` for input that defines the field ``F``, the matrix ``G`` and the
      code ``C`` (in GAP, with GUAVA); ``"matrix"`` for rows of integers

    OUTPUT: a string; for a stabilizer code the matrix is ``S``, with rows `(a | b)`, and Magma input for
    qubits also defines the quantum code ``Q``

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode, export_code
        sage: C = ConstacyclicCode(GF(4), 3, defining_set=[1])
        sage: print(export_code(C, "matrix"))
        2 1 0
        0 2 1
        sage: print(export_code(C, "magma"))
        // [3, 2] linear code over GF(4)
        P<x> := PolynomialRing(GF(2));
        F<w> := ext<GF(2) | x^2+x+1>;
        G := Matrix(F, 2, 3, [F |
        w,1,0,
        0,w,1
        ]);
        C := LinearCode(G);
    """
    if format not in ("magma", "gap", "matrix"):
        raise ValueError(f"the format must be 'magma', 'gap' or 'matrix', not {format!r}")
    quantum = isinstance(code, StabilizerCode)
    if quantum:
        rows, kind = code.stabilizer_matrix(), f"[[{code.length()}, {code.dimension()}]] stabilizer"
    else:
        rows = as_code(code).generator_matrix()
        kind = f"[{rows.ncols()}, {rows.nrows()}] linear"
    title = f"{kind} code over GF({rows.base_ring().order()})"
    if format == "matrix":
        lines = [" ".join(str(element_to_int(x)) for x in row) for row in rows]
    else:
        lines = _magma(rows, title, quantum) if format == "magma" else _gap(rows, title, quantum)
    return "".join(f"{line}\n" for line in lines)


def _magma(rows: Matrix, title: str, quantum: bool) -> list[str]:
    field, name = rows.base_ring(), "S" if quantum else "G"
    prime = field.characteristic()
    lines = [f"// {title}"]
    if field.degree() == 1:
        lines.append(f"F := GF({prime});")
    else:
        modulus = _polynomial(field.modulus().list(), "x")
        lines += [f"P<x> := PolynomialRing(GF({prime}));", f"F<w> := ext<GF({prime}) | {modulus}>;"]
    lines += [f"{name} := Matrix(F, {rows.nrows()}, {rows.ncols()}, [F |", ",\n".join(_entries(rows)), "]);"]
    if not quantum:
        lines.append("C := LinearCode(G);")
    elif field.order() == 2:
        lines.append("Q := QuantumCode(S : ExtendedFormat := true);")
    return lines


def _gap(rows: Matrix, title: str, quantum: bool) -> list[str]:
    field, name = rows.base_ring(), "S" if quantum else "G"
    lines = [f"# {title}", f"F := GF({field.order()});;"]
    if field.degree() > 1:
        modulus = ",".join(map(str, field.modulus().list()))
        lines.append(f"w := Minimum(RootsOfUPol(F, UnivariatePolynomial(F, [{modulus}] * One(F))));;")
    body = ",\n".join(f"[{row}]" for row in _entries(rows))
    lines += [f"{name} := List([", body, "], row -> List(row, x -> x * One(F)));;"]
    if not quantum:
        code = "GeneratorMatCode(G, F)" if rows.nrows() else f"NullCode({rows.ncols()}, F)"
        lines += ['LoadPackage("guava");;', f"C := {code};;"]
    return lines


def _entries(rows: Matrix) -> list[str]:
    """Return each row as polynomials in ``w`` between commas."""
    field: Field = rows.base_ring()
    text = {
        x: _polynomial([x] if field.degree() == 1 else x.polynomial().list(), "w") for x in set(rows.list())
    }
    return [",".join(text[x] for x in row) for row in rows]


def _polynomial(coefficients: Sequence[object], variable: str) -> str:
    terms = []
    for degree, coefficient in reversed(list(enumerate(coefficients))):
        power = variable if degree == 1 else f"{variable}^{degree}"
        if coefficient:
            terms.append(
                str(coefficient) if not degree else power if coefficient == 1 else f"{coefficient}*{power}"
            )
    return "+".join(terms) or "0"
