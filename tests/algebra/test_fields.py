"""Reading users' field elements, and storing fields."""

import json

import pytest
from algebra_support import GF, field_with_modulus, polygen, vector

from sage_constacyclic.algebra.compat import element_to_int, int_to_element
from sage_constacyclic.algebra.fields import field_element, field_from_json, field_polynomial, field_to_json

# isort: split
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

FIELDS = [
    GF(2),
    GF(257),
    GF(2**61 - 1),
    GF(4),
    GF(4, "w"),
    GF(4, "z2"),
    field_with_modulus(9, [1, 0, 1]),
    GF(2**20, "w"),
    GF(3**15, "w"),
]


@pytest.mark.parametrize("field", FIELDS, ids=str)
def test_integers_are_digits_in_the_polynomial_basis(field):
    for number in {0, 1, field.order() // 3, field.order() - 1}:
        element = int_to_element(field, number)
        digits = ZZ(number).digits(field.characteristic())
        assert element == sum(digit * field.gen() ** i for i, digit in enumerate(digits))
        assert element_to_int(element) == number
        assert field_element(field, str(element)) == element


@pytest.mark.parametrize("field", FIELDS, ids=str)
def test_a_stored_field_is_the_same_field(field):
    assert field_from_json(json.loads(json.dumps(field_to_json(field)))) is field


@pytest.mark.parametrize(
    "description", [None, {}, {"order": 6}, {"order": 4}, {"order": 4, "modulus": [1, 0, 1]}]
)
def test_bad_descriptions(description):
    with pytest.raises(ValueError):
        field_from_json(description)


def test_elements_as_people_write_them():
    field = GF(9, "y")
    y = field.gen()
    spellings = {"w^2": y**2, " y + 1 ": y + 1, "-1": -1, "2y": -y, "2*y**3-1": -(y**3) - 1, "w^-1": 1 / y}
    assert {text: field_element(field, text) for text in spellings} == spellings
    assert field_element(field, 2) == field_element(field, GF(3)(2)) == field_element(field, QQ(1) / 2) == -1
    assert field_element(field, GF(9, "other").gen()) == y


@pytest.mark.parametrize("value", [2, 3, -2, ZZ(2), QQ(2), "2", "2*w", "w+2"], ids=repr)
def test_integers_do_not_vanish_in_an_extension(value):
    with pytest.raises(ValueError, match="ambiguous"):
        field_element(GF(4, "w"), value)


@pytest.mark.parametrize("text", ["", "x", "w^", "1 1", "w+", "w*w", "--1", "__import__('os')"])
def test_unreadable_text(text):
    with pytest.raises(ValueError, match="cannot read"):
        field_element(GF(4, "w"), text)


@pytest.mark.parametrize("value", [None, 1.0, True, [1], GF(3)(1), GF(8).gen(), QQ(1) / 2], ids=repr)
def test_things_that_are_no_elements(value):
    with pytest.raises(TypeError):
        field_element(GF(4, "w"), value)


def test_symbolic_polynomials():
    x = pytest.importorskip("sage.symbolic.ring").SR.var("x")
    assert field_polynomial(GF(3), (x - 1) ** 2).list() == [1, 1, 1]


def test_polynomials():
    field = GF(4, "w")
    x = polygen(field)
    for value in ([1, 0, 1], vector(field, [1, 0, 1]), polygen(ZZ, "t") ** 2 - 1, polygen(GF(2)) ** 2 + 1):
        assert field_polynomial(field, value) == x**2 + 1
    assert field_polynomial(field, field.gen()) == field.gen()
    with pytest.raises(ValueError, match="ambiguous"):
        field_polynomial(field, polygen(ZZ) + 2)
    with pytest.raises(TypeError, match="one variable"):
        field_polynomial(field, sum(field["u, v"].gens()))
    with pytest.raises(TypeError, match="coefficients"):
        field_polynomial(field, "x + 1")
