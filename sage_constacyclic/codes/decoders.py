r"""
Decoders for constacyclic codes

Let `\beta, \beta\theta, \ldots, \beta\theta^{\delta - 2}` be zeros of the code, with `\theta` of order `n`.
The values of a received word there are the power sums `S_i = \sum_p e_p \beta^p (\theta^p)^i` of its errors
`e_p`, so they obey the recurrence whose roots are the `\theta^p` of the wrong coordinates. With `f` erasures,
multiplying by their known locator leaves `\delta - 1 - f` terms, from which Berlekamp--Massey finds up to
half as many errors. The error values then solve `e \equiv r \pmod g` over the base field, so the result is a
codeword.
"""

from itertools import pairwise, zip_longest
from typing import Any

from sage.categories.cartesian_product import cartesian_product
from sage.coding.decoder import Decoder, DecodingError
from sage.coding.linear_code import LinearCodeSyndromeDecoder
from sage.matrix.constructor import matrix
from sage.misc.latex import latex
from sage.modules.free_module import VectorSpace
from sage.modules.free_module_element import vector
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from ..algebra.bounds import longest_run
from ..algebra.compat import power_mod
from ..algebra.fields import field_vector
from ..runtime.arguments import checked_integer


class _AlgebraicDecoder(Decoder):
    _style: str

    def __init__(self, code: Any, input_space: Any) -> None:
        super().__init__(code, input_space, "Vector")
        family = code.family()
        if family._repeats > 1:
            raise ValueError(
                'algebraic decoding needs a length prime to q: use the "Syndrome" or "InformationSet" decoder'
            )
        run = longest_run(code._zero_indices(), code.length(), code.base_field().order())
        root, constant_order = family._root.in_extension, family._constant_order
        self._ratio = root ** (run.step * constant_order)
        self._zeros = _progression(root ** (1 + run.start * constant_order), self._ratio, run.size)
        self._locators = _progression(root.parent().one(), self._ratio, code.length())

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.code(),)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and self.code() == other.code()

    def __hash__(self) -> int:
        return hash((self._style, self.code()))

    def _repr_(self) -> str:
        return f"{self._style} decoder for {self.code()}"

    def _latex_(self) -> str:
        return rf"\textnormal{{{self._style} decoder for }}{latex(self.code())}"

    def _correct(self, received: Any, erasures: list[int]) -> Any:
        code = self.code()
        word = field_vector(code.ambient_space(), received)
        if len(erasures) > len(self._zeros):
            raise DecodingError(f"{len(erasures)} erasures are more than the {len(self._zeros)} allowed")
        radius = (len(self._zeros) - len(erasures)) // 2
        generator = code.generator_polynomial()
        remainder = generator.parent()(word.list()) % generator
        if not remainder:
            return word
        places = sorted({*erasures, *self._locate(remainder, erasures, radius)})
        x, redundancy = generator.parent().gen(), generator.degree()
        columns = [power_mod(x, place, generator).padded_list(redundancy) for place in places]
        system = matrix(code.base_field(), len(places), redundancy, columns)
        try:
            values = system.solve_left(vector(code.base_field(), remainder.padded_list(redundancy)))
        except ValueError:
            raise DecodingError(f"no codeword lies within distance {radius} of the word") from None
        for place, value in zip(places, values, strict=True):
            word[place] -= value
        return word

    def _locate(self, remainder: Any, erasures: list[int], radius: int) -> list[int]:
        """At most ``radius`` coordinates, which are those of the errors if there are no more than that."""
        if radius == 0:
            return []
        # Lists of elements are much quicker here than Sage's polynomials over extension fields.
        coefficients = [self._ratio.parent()(coefficient) for coefficient in remainder.list()]
        syndromes = [_evaluate(coefficients, zero) for zero in self._zeros]
        for place in erasures:
            syndromes = [after - self._locators[place] * before for before, after in pairwise(syndromes)]
        locator = _shortest_recurrence(syndromes)
        return [place for place, point in enumerate(self._locators) if not _evaluate(locator, point)][:radius]


class BCHDecoder(_AlgebraicDecoder):
    r"""
    The decoder ``"BCH"``: it corrects `e` errors if `2e` is less than the BCH bound.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: ConstacyclicCode(GF(2), 15, defining_set=[1, 3]).decoder("BCH")
        BCH decoder for [15, 7] cyclic code over GF(2)
    """

    _style = "BCH"
    _decoder_type = {"hard-decision", "bounded_distance", "might-fail"}

    def __init__(self, code: Any) -> None:
        super().__init__(code, code.ambient_space())

    def decoding_radius(self) -> Any:
        r"""
        Return the number of errors that are always corrected.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: ConstacyclicCode(GF(2), 15, defining_set=[1, 3]).decoder("BCH").decoding_radius()
            2
        """
        return ZZ(len(self._zeros) // 2)

    def decode_to_code(self, r: Any) -> Any:
        r"""
        Return the codeword within the decoding radius of ``r``, or raise ``DecodingError`` if there is none.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: C = ConstacyclicCode(GF(2), 7, generator_polynomial=[1, 0, 1, 1])
            sage: C.decode_to_code(vector(GF(2), [0, 1, 1, 1, 0, 0, 1]), "BCH")
            (0, 1, 1, 0, 0, 0, 1)
        """
        return self._correct(r, [])


class ErrorErasureDecoder(_AlgebraicDecoder):
    r"""
    The decoder ``"ErrorErasure"``: for `e` errors and `f` erasures with `2e + f` below the BCH bound.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: ConstacyclicCode(GF(5), 6, 2, defining_set=[1, 9]).decoder("ErrorErasure")
        Error-erasure decoder for [6, 2] 2-constacyclic code over GF(5)
    """

    _style = "Error-erasure"
    _decoder_type = {"error-erasure", "bounded_distance", "might-fail"}

    def __init__(self, code: Any) -> None:
        super().__init__(code, cartesian_product([code.ambient_space(), VectorSpace(GF(2), code.length())]))

    def decoding_radius(self, number_erasures: int = 0) -> Any:
        r"""
        Return the number of errors that are always corrected beside this many erasures.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: D = ConstacyclicCode(GF(5), 6, 2, defining_set=[1, 9]).decoder("ErrorErasure")
            sage: [D.decoding_radius(f) for f in range(5)]
            [2, 1, 1, 0, 0]
        """
        if not 0 <= checked_integer(number_erasures, "the number of erasures") <= len(self._zeros):
            raise ValueError(f"the number of erasures must be between 0 and {len(self._zeros)}")
        return ZZ((len(self._zeros) - number_erasures) // 2)

    def decode_to_code(self, r: Any) -> Any:
        r"""
        Return the codeword within the decoding radius, or raise ``DecodingError`` if there is none.

        INPUT:

        - ``r`` -- a pair, as Sage's ``ErrorErasureChannel`` delivers it: the word, and a binary vector with
          ones at the erased coordinates

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: C = ConstacyclicCode(GF(5), 6, 2, defining_set=[1, 9])
            sage: word = C.random_element()
            sage: damaged = word + vector(GF(5), [3, 0, 0, 0, 1, 4])
            sage: C.decode_to_code((damaged, [0, 0, 0, 0, 1, 1]), "ErrorErasure") == word
            True
        """
        try:
            word, flags = r
            flags = list(flags)
        except (TypeError, ValueError):
            raise ValueError("the input must be a pair: a word and its vector of erasures") from None
        if len(flags) != self.code().length() or any(flag not in (0, 1) for flag in flags):
            raise ValueError(f"the erasures must be a vector of {self.code().length()} zeros and ones")
        return self._correct(word, [place for place, flag in enumerate(flags) if flag])


class SyndromeDecoder(LinearCodeSyndromeDecoder):
    r"""
    The decoder ``"Syndrome"``: Sage's table of coset leaders, with failures raised as ``DecodingError``.

    EXAMPLES::

        sage: from sage_constacyclic import ConstacyclicCode
        sage: ConstacyclicCode(GF(3), 11, defining_set=[1]).decoder("Syndrome")
        Syndrome decoder for [11, 6] cyclic code over GF(3) handling errors of weight up to 2
    """

    def decode_to_code(self, r: Any) -> Any:
        r"""
        Return a codeword nearest to ``r``, or raise ``DecodingError`` if its coset is not in the table.

        EXAMPLES::

            sage: from sage_constacyclic import ConstacyclicCode
            sage: D = ConstacyclicCode(GF(2), 5, defining_set=[1]).decoder("Syndrome", 1)
            sage: D.decode_to_code(vector(GF(2), [1, 1, 0, 1, 1]))
            (1, 1, 1, 1, 1)
        """
        try:
            return super().decode_to_code(field_vector(self.input_space(), r))
        except KeyError:
            radius = self.decoding_radius()
            raise DecodingError(f"no codeword lies within distance {radius} of the word") from None


def _shortest_recurrence(terms: list[Any]) -> list[Any]:
    """Berlekamp--Massey: the characteristic polynomial's coefficients, from the constant term up.

    Sage's version builds polynomials over the splitting field, which takes seconds if that field is large.
    """
    one = terms[0].parent().one()
    current, previous, scale, order, gap = [one], [one], one, 0, 1
    for index in range(len(terms)):
        discrepancy = sum(c * term for c, term in zip(current, terms[index::-1], strict=False))
        if discrepancy:
            factor = discrepancy / scale
            correction = [0] * gap + [factor * c for c in previous]
            updated = [c - d for c, d in zip_longest(current, correction, fillvalue=0)]
            if 2 * order <= index:
                previous, scale, order, gap = current, discrepancy, index + 1 - order, 0
            current = updated
        gap += 1
    return current[::-1]


def _evaluate(coefficients: list[Any], point: Any) -> Any:
    value = point.parent().zero()
    for coefficient in reversed(coefficients):
        value = value * point + coefficient
    return value


def _progression(first: Any, ratio: Any, size: int) -> list[Any]:
    terms = []
    for _ in range(size):
        terms.append(first)
        first = first * ratio
    return terms
