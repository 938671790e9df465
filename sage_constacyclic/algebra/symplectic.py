r"""
Pauli operators as vectors

The operator `X(a) Z(b)` on `n` qudits is the vector `(a | b)` of length `2n` over `GF(q)`. Two operators
commute when `a \cdot b' = b \cdot a'`, and the weight counts the qudits where `(a_i, b_i) \ne (0, 0)`.
Writing `a + b \gamma` for the generator `\gamma` of `GF(q^2)` turns Hermitian orthogonality into commutation.
"""

import re
from collections.abc import Sequence
from functools import cache

import numpy as np
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF

from .arrays import FieldArrays
from .compat import element_to_int, int_to_element
from .matrices import Field, Matrix, conjugation_exponent

_PAULI_LETTERS = "IXZY"  # indexed by a + 2b


def halves(operators: Matrix) -> tuple[Matrix, Matrix]:
    """Return the X parts and the Z parts."""
    length = operators.ncols() // 2
    return operators.matrix_from_columns(range(length)), operators.matrix_from_columns(
        range(length, 2 * length)
    )


def operator_weights(operators: np.ndarray) -> np.ndarray:
    """Return on how many qudits each row acts."""
    length = operators.shape[1] // 2
    return np.count_nonzero(operators[:, :length] | operators[:, length:], axis=1)


def to_pauli_strings(operators: Matrix) -> list[str]:
    """Return qubit operators as words in I, X, Y and Z."""
    return [
        "".join(_PAULI_LETTERS[int(a) + 2 * int(b)] for a, b in zip(x_part, z_part, strict=True))
        for x_part, z_part in zip(*(half.rows() for half in halves(operators)), strict=True)
    ]


def from_pauli_strings(strings: Sequence[str]) -> np.ndarray:
    """Return the operators written as words in I (or _), X, Y and Z, without their signs and spaces."""
    words = [re.sub(r"^[+-]*i?", "", "".join(string.split())).replace("_", "I") for string in strings]
    for string, word in zip(strings, words, strict=True):
        if not word or set(word) - set(_PAULI_LETTERS):
            raise ValueError(f"{string!r} is not a word in I, X, Y and Z")
        if len(word) != len(words[0]):
            raise ValueError(f"the Pauli strings {strings[0]!r} and {string!r} differ in length")
    letters = np.frombuffer("".join(words).encode(), "S1").reshape(len(words), -1)
    return np.hstack([(letters == letter) | (letters == b"Y") for letter in (b"X", b"Z")]).astype(np.uint16)


def symplectic_products(
    field: FieldArrays, left: np.ndarray, right: np.ndarray, additive: bool = False
) -> np.ndarray:
    """Return the matrix that is zero where two rows commute; for additive codes only its trace counts."""
    x_parts, z_parts = np.hsplit(right, 2)
    products = field.matmul(left, np.hstack([z_parts, field.neg(x_parts)]).T)
    return field.trace(products) if additive else products


class QuadraticExtension:
    r"""`GF(q^2)` as a plane over ``subfield``, which is Sage's default `GF(q)`, with basis `1, \gamma`."""

    def __init__(self, field: Field) -> None:
        order = conjugation_exponent(field)
        self.field, self.subfield = field, GF(order)
        arrays = FieldArrays.of(field)
        if self.subfield.degree() == 1:
            images = [field(i) for i in range(order)]
        else:
            root = min(self.subfield.modulus().roots(field, multiplicities=False), key=element_to_int)
            images = [field(int_to_element(self.subfield, i).polynomial()(root)) for i in range(order)]
        first, second = arrays.to_array(matrix(field, [images, [x * field.gen() for x in images]]))
        self._elements = arrays.add(first[:, None], second[None, :])
        self._coordinates = np.divmod(np.argsort(self._elements, axis=None), order)

    def operators(self, words: np.ndarray) -> np.ndarray:
        """Return the operators of words over `GF(q^2)`."""
        return np.hstack([part[words] for part in self._coordinates]).astype(words.dtype)

    def span_as_operators(self, words: np.ndarray) -> np.ndarray:
        """Return operators that span over `GF(q)` what ``words`` span over `GF(q^2)`."""
        return self.operators(
            np.vstack([words, FieldArrays.of(self.field).mul(words, self.field.characteristic())])
        )

    def words(self, operators: np.ndarray) -> np.ndarray:
        """Return the words over `GF(q^2)` of operators."""
        return self._elements[tuple(np.hsplit(operators, 2))]


@cache
def quadratic_extension(field: Field) -> QuadraticExtension:
    """Return the coordinates of ``field`` over its subfield of index 2."""
    return QuadraticExtension(field)


def css_rows(x_rows: np.ndarray, z_rows: np.ndarray) -> np.ndarray:
    """Return the operators of some rows of X alone, and then of some of Z alone."""
    return np.block([[x_rows, np.zeros_like(x_rows)], [np.zeros_like(z_rows), z_rows]])
