r"""
Encoders for constacyclic codes

A message is a polynomial `m` of degree below `k`, or its vector of coefficients; its codeword is `mg`, for
the generator polynomial `g`. Division by `g` undoes this. Neither direction builds a matrix.
"""

from typing import Any

from sage.coding.encoder import Encoder
from sage.misc.latex import latex

from ..algebra.fields import field_polynomial, field_vector


class _MultiplyingEncoder(Encoder):
    _style: str

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and self.code() == other.code()

    def __hash__(self) -> int:
        return hash((self._style, self.code()))

    def _repr_(self) -> str:
        return f"{self._style}-style encoder for {self.code()}"

    def _latex_(self) -> str:
        return rf"\textnormal{{{self._style}-style encoder for }}{latex(self.code())}"

    def _multiply(self, message: Any) -> Any:
        code = self.code()
        return code.ambient_space()((message * code.generator_polynomial()).padded_list(code.length()))

    def _divide(self, word: Any) -> Any:
        generator = self.code().generator_polynomial()
        return generator.parent()(list(word)) // generator


class VectorEncoder(_MultiplyingEncoder):
    r"""
    The default encoder, ``"Vector"``: it multiplies a vector of length `k` by the generator matrix.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encoder()
        Vector-style encoder for [4, 2] 2-constacyclic code over GF(3)
    """

    _style = "Vector"

    def generator_matrix(self) -> Any:
        r"""
        Return the matrix whose rows are `g, xg, \ldots, x^{k-1} g`.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encoder().generator_matrix()
            [2 2 1 0]
            [0 2 2 1]
        """
        return self.code().generator_matrix()

    def encode(self, word: Any) -> Any:
        r"""
        Return the codeword of the message ``word``.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encode(vector(GF(3), [1, 1]))
            (2, 1, 0, 1)
        """
        message = field_vector(self.message_space(), word)
        return self._multiply(self.code().generator_polynomial().parent()(message.list()))

    def unencode_nocheck(self, c: Any) -> Any:
        r"""
        Return the message of ``c``, which is taken to be a codeword.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: E = ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encoder()
            sage: E.unencode_nocheck(vector(GF(3), [2, 1, 0, 1]))
            (1, 1)
        """
        return self.message_space()(self._divide(c).padded_list(self.code().dimension()))


class PolynomialEncoder(_MultiplyingEncoder):
    r"""
    The encoder ``"Polynomial"``: it multiplies a polynomial of degree below `k` by the generator polynomial.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encoder("Polynomial")
        Polynomial-style encoder for [4, 2] 2-constacyclic code over GF(3)
    """

    _style = "Polynomial"

    def message_space(self) -> Any:
        r"""
        Return the ring of polynomials.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encoder("Polynomial").message_space()
            Univariate Polynomial Ring in x over Finite Field of size 3
        """
        return self.code().generator_polynomial().parent()

    def encode(self, word: Any) -> Any:
        r"""
        Return the codeword of the polynomial ``word``.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encode(polygen(GF(3)) + 1, "Polynomial")
            (2, 1, 0, 1)
        """
        message, dimension = field_polynomial(self.code().base_field(), word), self.code().dimension()
        if message.degree() >= dimension:
            raise ValueError(f"the polynomial to encode must have degree below {dimension}")
        return self._multiply(message)

    def unencode_nocheck(self, c: Any) -> Any:
        r"""
        Return the polynomial that ``c`` encodes, taking ``c`` to be a codeword.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: E = ConstacyclicCode(GF(3), 4, -1, defining_set=[1]).encoder("Polynomial")
            sage: E.unencode_nocheck(vector(GF(3), [2, 1, 0, 1]))
            x + 1
        """
        return self._divide(c)
