r"""
The root of unity that labels the factors of `x^n - a`

Let `\gcd(n, q) = 1` and let `a` have order `t`. If `\alpha` has order `tn` and `\alpha^n = a`, the roots of
`x^n - a` are the `\alpha^s` with `s \equiv 1 \pmod t`. Which factor an exponent `s` labels depends only on
the minimal polynomial of `\alpha` over `GF(q)`, so that polynomial stands for the root throughout.

By default `\alpha = \gamma^{i(q^z - 1)/(tn)}`, where `\gamma` is the root of the Conway polynomial of the
splitting field `GF(q^z)`, and `i` is least with `\alpha^n = a` and `\gcd(i, tn) = 1`. Where Sage has no such
Conway polynomial, `\alpha` is a root of the least factor of `x^n - a` whose roots have order `tn`;
polynomials are compared as numbers in base `q`.
"""

from functools import cached_property
from itertools import count
from math import gcd
from typing import Any

from sage.arith.misc import prime_divisors
from sage.matrix.berlekamp_massey import berlekamp_massey
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod import Mod
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_quotient_ring_element import PolynomialQuotientRingElement
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import parent

from .compat import element_to_int, power_mod
from .factoring import primitive_factors
from .fields import field_element, field_polynomial, known_conway_polynomial, polynomial_to_ints

MAX_LENGTH_WITHOUT_CONWAY = 8192


class RootOfUnity:
    r"""
    A root `\alpha` of `x^n - a` of order `tn`.

    INPUT:

    - ``modulus`` -- the polynomial `x^n - a`
    - ``polynomial`` -- the minimal polynomial of `\alpha` over the base field
    - ``element`` -- `\alpha` itself, if it is at hand

    EXAMPLES::

        sage: from sage_constacyclic.algebra.roots import RootOfUnity
        sage: x = polygen(GF(2))
        sage: RootOfUnity(x^7 - 1, x^3 + x + 1).element.multiplicative_order()
        7
    """

    def __init__(self, modulus: Any, polynomial: Any, element: Any = None) -> None:
        self._modulus = modulus
        self.polynomial = polynomial
        self._element = element

    def __eq__(self, other: object) -> bool:
        return isinstance(other, RootOfUnity) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def _key(self) -> tuple[Any, ...]:
        return self.polynomial, parent(self._element), self._element

    @property
    def element(self) -> Any:
        r"""The root as it was given, or else as an element of an extension of the base field."""
        return self.in_extension if self._element is None else self._element

    @cached_property
    def in_extension(self) -> Any:
        r"""The root as an element of a field into which the base field coerces."""
        field, degree = self.polynomial.base_ring(), self.polynomial.degree()
        if self._element is not None and self._element.parent().has_coerce_map_from(field):
            return self._element
        if degree == 1:
            return -self.polynomial[0]
        if field.degree() == 1:
            return GF(
                field.order() ** degree, "alpha", modulus=self.polynomial, check_irreducible=False
            ).gen()
        return self.polynomial.parent().quotient(self.polynomial, "alpha").gen()

    @cached_property
    def _recurrence(self) -> list[Any]:
        r"""The first `n` terms of a sequence `u_j = L(\alpha^j)`, for a linear form with `L(1) = 1`."""
        return (self._modulus // self.polynomial).reverse().padded_list(self._modulus.degree())

    def minimal_polynomial(self, exponent: int, degree: int) -> Any:
        r"""
        Return the minimal polynomial of `\alpha^s`, given `s` and the size of its cyclotomic coset.

        It is the shortest recurrence of every `s`-th term of a sequence whose recurrence is the minimal
        polynomial of `\alpha`. This needs no arithmetic outside the base field.

        EXAMPLES::

            sage: from sage_constacyclic.algebra.roots import RootOfUnity
            sage: x = polygen(GF(2))
            sage: RootOfUnity(x^7 - 1, x^3 + x + 1).minimal_polynomial(3, 3)
            x^3 + x^2 + 1
        """
        if exponent == 1:
            return self.polynomial
        length, constant = self._modulus.degree(), -self._modulus[0]
        positions = (divmod(exponent * j, int(length)) for j in range(2 * degree))
        terms = [constant**turns * self._recurrence[position] for turns, position in positions]
        return self._modulus.parent()(berlekamp_massey(terms))


def default_root(modulus: Any, order: int) -> RootOfUnity:
    r"""
    Return the default root of ``modulus`` `= x^n - a`, given ``order`` `= tn`.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.roots import default_root
        sage: x = polygen(GF(3))
        sage: default_root(x^4 + 1, 8).polynomial
        x^2 + 2*x + 2
    """
    field = modulus.base_ring()
    degree = int(Mod(field.order(), order).multiplicative_order())
    generator = _conway_generator(field, degree)
    if generator is None:
        if modulus.degree() > MAX_LENGTH_WITHOUT_CONWAY:
            raise ValueError(
                f"Sage has no Conway polynomial for GF({field.order()}^{degree}), and without one the limit "
                f"on the length is {MAX_LENGTH_WITHOUT_CONWAY}: give primitive_root, or use polynomials"
            )
        return RootOfUnity(modulus, min(primitive_factors(modulus, order, degree), key=_polynomial_key))
    length, constant = int(modulus.degree()), -modulus[0]
    constant_order = order // length
    base = generator ** ((generator.parent().order() - 1) // order)
    start = 1
    if constant_order > 2:
        base_constant = power_mod(modulus.parent().gen(), length, minimal_polynomials(base, field)[0])[0]
        start = _logarithm(constant, base_constant, constant_order)
    root = base ** next(i for i in count(start, constant_order) if gcd(i, order) == 1)
    return RootOfUnity(modulus, minimal_polynomials(root, field)[0], root)


def given_root(modulus: Any, order: int, root: Any) -> RootOfUnity:
    r"""
    Check a user's root of ``modulus`` `= x^n - a`, given as an element or by its minimal polynomial.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.roots import given_root
        sage: x = polygen(GF(2))
        sage: given_root(x^7 - 1, 7, GF(8).gen()^3).polynomial
        x^3 + x^2 + 1
    """
    field, element = modulus.base_ring(), root
    if isinstance(root, (Polynomial, list, tuple)):
        polynomial, element = field_polynomial(field, root), None
        if polynomial.degree() < 1 or not polynomial.is_irreducible():
            raise ValueError(f"{polynomial} is not irreducible, so it is no minimal polynomial of a root")
        candidates = [polynomial.monic()]
    elif isinstance(root, PolynomialQuotientRingElement) and root.base_ring() is field:
        candidates = [field_polynomial(field, root.minpoly())]
    elif isinstance(parent(root), FiniteField) and root.parent().characteristic() == field.characteristic():
        candidates = minimal_polynomials(root, field)
    else:
        element = field_element(field, root)
        candidates = [modulus.parent().gen() - element]
    polynomial = next((factor for factor in candidates if modulus % factor == 0), None)
    if polynomial is None:
        raise ValueError(f"the primitive root must be a root of {modulus}")
    x = modulus.parent().gen()
    if not polynomial.is_irreducible() or any(
        power_mod(x, order // p, polynomial) == 1 for p in prime_divisors(order)
    ):
        raise ValueError(f"the primitive root must have multiplicative order {order}")
    return RootOfUnity(modulus, polynomial, element)


def minimal_polynomials(element: Any, field: Any) -> list[Any]:
    r"""
    Return the minimal polynomials over ``field`` that ``element`` can have, the most natural first.

    There is one for each way to place the two fields in a common one. A coercion leaves no choice;
    otherwise the embedding that respects Conway polynomials comes first.

    EXAMPLES::

        sage: from sage_constacyclic.algebra.roots import minimal_polynomials
        sage: minimal_polynomials(GF(16, 'b').gen(), GF(4, 'w'))
        [x^2 + x + w, x^2 + x + w + 1]
    """
    ring, extension = PolynomialRing(field, "x"), element.parent()
    if extension is field:
        return [ring.gen() - element]
    absolute = ring(element.minpoly().list())
    if field.degree() == 1:
        return [absolute]
    factors = sorted((factor for factor, _ in absolute.factor()), key=_polynomial_key)
    coercion = extension.coerce_map_from(field)
    embedding = coercion if coercion is not None else _conway_embedding(field, extension)
    if embedding is None:
        return factors
    factors.sort(key=lambda factor: factor.map_coefficients(embedding, extension)(element) != 0)
    return factors if coercion is None else factors[:1]


def _polynomial_key(polynomial: Any) -> tuple[int, tuple[int, ...]]:
    """A key that sorts polynomials as numbers in base `q`."""
    return int(polynomial.degree()), polynomial_to_ints(polynomial)[::-1]


def _conway_generator(field: Any, degree: int) -> Any:
    """The root of the Conway polynomial in an extension of this degree, into which ``field`` coerces."""
    absolute_degree = field.degree() * degree
    conway = known_conway_polynomial(field.characteristic(), absolute_degree)
    if conway is None:
        return None
    if degree == 1:
        return _least_root(conway, field)
    extension = GF(field.order() ** degree, f"gamma{absolute_degree}", modulus=conway)
    if not extension.has_coerce_map_from(field):
        embedding = _conway_embedding(field, extension)
        if embedding is None:
            return None
        extension.register_coercion(embedding)
    return extension.gen()


def _conway_embedding(field: Any, extension: Any) -> Any:
    """Send the least root in ``field`` of its Conway polynomial to the norm of the extension's generator."""
    conway = known_conway_polynomial(field.characteristic(), field.degree())
    if conway is None or extension.degree() % field.degree():
        return None
    norm = extension.gen() ** ((extension.order() - 1) // (field.order() - 1))
    if conway(norm) != 0:
        return None
    if field.modulus() == conway:
        return field.hom([norm], extension, check=False)
    root = _least_root(conway, field).polynomial()
    images = field.modulus().roots(extension, multiplicities=False)
    return field.hom([next(image for image in images if root(image) == norm)], extension, check=False)


def _least_root(polynomial: Any, field: Any) -> Any:
    return min(polynomial.roots(field, multiplicities=False), key=element_to_int)


def _logarithm(power: Any, base: Any, order: int) -> int:
    """The logarithm of one element to the base of another, both of the given order."""
    field = power.parent()
    generator, index = field.multiplicative_generator(), (field.order() - 1) // order
    return int(Mod(power.log(generator) // index, order) / (base.log(generator) // index))
