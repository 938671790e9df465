r"""
Fields, elements and polynomials as people type them

The generator of a field is ``w``, and the variable of a polynomial is ``x``. In a list of coefficients or a
row of a matrix, an integer also stands for the element with those base-`p` digits, so that over `GF(4)` 2 is
`w`.
"""

from __future__ import annotations

import re
from typing import Any

from sage.rings.finite_rings.finite_field_constructor import GF

from .compat import int_to_element
from .fields import field_element, prime_power

_LARGEST_DEGREE = 1 << 17
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "ω": "w", "·": "*", "{": "(", "}": ")"})
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def read_field(text: str, modulus: str | None = None) -> Any:
    r"""
    Return the field written as ``4``, ``2^2`` or ``GF(4)``, by default with Sage's modulus.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.notation import read_field
        sage: read_field("GF(3^2)", "x^2+1").gen()^2
        2
    """
    match = re.fullmatch(r"(?:G?F_?)?\(?(\d+)(?:\^(\d{1,3}))?\)?", _plain(text).replace(" ", ""), re.I)
    if not match:
        raise ValueError(f"cannot read {text!r} as a field, such as 4, 2^2 or GF(4)")
    prime, degree = prime_power(int(match[1]), int(match[2] or 1))
    order = prime**degree
    if modulus is None:
        return GF(order, "w")
    polynomial = read_polynomial(GF(prime), modulus.replace("w", "x"))
    if degree == 1 or polynomial.degree() != degree or not polynomial.is_irreducible():
        raise ValueError(f"{polynomial} is not the modulus of an extension field with {order} elements")
    return GF(order, "w", modulus=polynomial.monic())


def read_integers(text: str) -> list[int]:
    r"""
    Return the integers of a list.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.notation import read_integers
        sage: read_integers("{1, 3 -5}")
        [1, 3, -5]
    """
    items = re.findall(r"[^\s,;()\[\]]+", _plain(text))
    for item in items:
        if not re.fullmatch(r"[-+]?\d+", item):
            raise ValueError(f"cannot read {item!r} as an integer in the list {text.strip()!r}")
    return [int(item) for item in items]


def read_constant(field: Any, text: str) -> Any:
    r"""
    Return an element written in terms of ``w``.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.notation import read_constant
        sage: read_constant(GF(4, 'w'), "ω²")
        w + 1
    """
    return field_element(field, _plain(text))


def read_entry(field: Any, text: str) -> Any:
    r"""
    Return an entry of a list or a matrix: an element in terms of ``w``, or its number.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.notation import read_entry
        sage: [read_entry(GF(4, 'w'), text) for text in ("2", "3", "w^2", "-1")]
        [w, w + 1, w + 1, 1]
    """
    if re.fullmatch(r"[0-9]+(\.0+)?", text):
        return int_to_element(field, int(text.partition(".")[0]))
    return field.zero() if text == "." else read_constant(field, text)  # GAP prints a zero as a dot


def split_entries(text: str) -> list[str]:
    r"""
    Split a row at its commas, semicolons or tabs, or else at its spaces. A sum such as ``w + 1`` stays whole.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.notation import split_entries
        sage: split_entries("[1 w + 1 -1]"), split_entries("1, w+1, w -1,")
        (['1', 'w+1', '-1'], ['1', 'w+1', 'w -1'])
    """
    text = re.sub(r"""["'|\[\]()]""", " ", _plain(text))
    text = re.sub(r" *([*^]) *|\s*([-+]) +", r"\1\2", text).strip().rstrip(",;\t ")
    separator = next((mark for mark in (";", ",", "\t\t") if mark in text), None)
    return [entry.strip() for entry in text.split(separator and separator[0])]


def read_polynomial(field: Any, text: str) -> Any:
    r"""
    Return a polynomial written in ``x``, or as its coefficients from the constant term up.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.notation import read_polynomial
        sage: read_polynomial(GF(4, 'w'), "(x + 1)(x^2 + w^2x + 1)")
        x^3 + w*x^2 + w*x + 1
        sage: read_polynomial(GF(4, 'w'), "1 2 w 1")
        x^3 + w*x^2 + w*x + 1
    """
    if "x" in text.lower():
        return _Expression(field, text).read()
    entries = split_entries(text)
    if len(entries) == 1 and entries[0].isdigit() and int(entries[0]) >= field.order():
        raise ValueError(f"put commas between the coefficients {text.strip()!r}, the constant term first")
    return field["x"]([read_entry(field, entry) for entry in entries])


def _plain(text: str) -> str:
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    return text.translate(_TYPOGRAPHY).replace("**", "^").strip()


class _Expression:
    """A polynomial with brackets and implied products. Sage's parser would read 2 over GF(4) as 0."""

    def __init__(self, field: Any, text: str) -> None:
        self._ring, self._text = field["x"], text.strip()
        plain = re.sub(r"\^\s*\((\d+)\)", r"^\1", _plain(text).lower())
        self._tokens = ["", *reversed(re.findall(r"\d+|\S", plain))]

    def read(self) -> Any:
        value = self._sum()
        if self._tokens[-1]:
            raise self._unreadable()
        return value

    def _take(self, *wanted: str) -> str:
        return self._tokens.pop() if self._tokens[-1] in wanted else ""

    def _sum(self) -> Any:
        total, sign = self._ring.zero(), self._take("+", "-") or "+"
        while sign:
            total += self._product() if sign == "+" else -self._product()
            sign = self._take("+", "-")
        return total

    def _product(self) -> Any:
        product = self._power()
        while self._take("*") or self._tokens[-1] in ("(", "x", "w"):
            product *= self._power()
        return product

    def _power(self) -> Any:
        base = self._atom()
        if not self._take("^"):
            return base
        if not self._tokens[-1].isdigit() or int(self._tokens[-1]) * base.degree() > _LARGEST_DEGREE:
            raise self._unreadable()
        return base ** int(self._tokens.pop())

    def _atom(self) -> Any:
        if self._take("x"):
            return self._ring.gen()
        if self._tokens[-1] == "w" or self._tokens[-1].isdigit():
            return self._ring(field_element(self._ring.base_ring(), self._tokens.pop()))
        if self._take("("):
            inner = self._sum()
            if self._take(")"):
                return inner
        raise self._unreadable()

    def _unreadable(self) -> ValueError:
        place = f"at {self._tokens[-1]!r}" if self._tokens[-1] else "at its end"
        return ValueError(f"cannot read the polynomial {self._text!r} {place}; write it like x^3 + x + 1")
