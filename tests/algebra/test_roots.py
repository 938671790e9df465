"""The root of unity: the default rule, its fallback, and roots that users give."""

from math import gcd

import pytest
from algebra_support import GF, families, field_with_modulus, polygen

from sage_constacyclic import ConstacyclicCode
from sage_constacyclic.algebra import roots
from sage_constacyclic.algebra.compat import int_to_element
from sage_constacyclic.algebra.fields import polynomial_to_ints
from sage_constacyclic.codes.family import ConstacyclicCodes
from sage_constacyclic.linear.derivations import algebraic_bound_of

# q, n, a, coset labels, and the generator's coefficients from the constant term up (arXiv 2403.04600)
PAPER_CODES = [
    (3, 145, 1, [0, 1], "212110210010102102020021022121"),
    (4, 39, 2, [10, 19], "2122002322201"),
    (4, 39, 2, [10, 13, 19], "3231121131020201"),
    (4, 109, 1, [1, 3], "1230201210013323323233233100121020321"),
    (5, 87, 1, [0, 2, 3, 4], "42012001310202132314200314232430304240034031"),
    (5, 87, 1, [2, 3, 4, 29], "104130323341402102131030131201204143323031401"),
    (5, 87, 1, [0, 2, 3, 4, 29], "4113332140432431131321234324244213210143222441"),
    (5, 101, 1, [0, 1], "121202304010342120042123221"),
    (7, 57, 1, [1, 5, 12, 22], "1660506364241"),
    (7, 57, 1, [0, 1, 5, 12, 22], "62062513422531"),
    (7, 58, 1, [1, 2], "650012241422041"),
    (7, 58, 1, [0, 1, 2], "1150660534202331"),
    (7, 58, 1, [1, 2, 29], "6450134655642451"),
    (7, 58, 1, [0, 1, 2, 29], "12656565106225641"),
    (7, 74, 1, [4, 5, 10, 15], "1450201252665415554555145662521020541"),
    (7, 74, 1, [4, 5, 10, 15, 37], "15252213001542563322336524510031225251"),
    (7, 74, 1, [0, 4, 5, 10, 15], "64655266433011330016004466044311522131"),
    (7, 74, 1, [0, 4, 5, 10, 15, 37], "633430153063124630106041356410426043441"),
    (4, 111, 2, [1, 7, 19], "1223000300130210330230011201100300011200301301233211131"),
    (4, 111, 2, [1, 7, 19, 37], "2330223100110210300020212313001000322311302203010111003131"),
    (4, 183, 2, [25], "2223222210302312300333203102121"),
]


@pytest.mark.parametrize("q, n, a, cosets, digits", PAPER_CODES, ids=lambda value: str(value)[:12])
def test_paper_labels_give_paper_polynomials(q, n, a, cosets, digits):
    for field in (GF(q), GF(q, "w")):
        constant = int_to_element(field, a)
        code = ConstacyclicCode(field, n, constant, defining_set=cosets)
        assert polynomial_to_ints(code.generator_polynomial()) == tuple(map(int, digits))
        again = ConstacyclicCode(field, n, constant, generator_polynomial=code.generator_polynomial())
        assert again.defining_set() == code.defining_set()


@pytest.mark.parametrize("family", families(simple=True), ids=str)
def test_factors_vanish_on_their_cosets(family):
    root = family.primitive_root()
    assert root ** family.length() == family.shift_constant()
    assert root.multiplicative_order() == family.root_order()
    for coset, (factor, _) in zip(family.cyclotomic_cosets(), family.factors(), strict=True):
        assert factor.degree() == len(coset)
        assert all(factor(root**exponent) == 0 for exponent in coset)


@pytest.mark.parametrize("q, n", [(3, 10), (4, 9), (5, 12), (7, 4), (7, 3), (8, 7), (9, 8), (16, 5), (13, 6)])
def test_default_root_is_the_least_suitable_power_of_the_conway_generator(q, n):
    field = GF(q)
    for constant in filter(None, field):
        order = n * constant.multiplicative_order()
        splitting_field = GF(next(q**z for z in range(1, order + 1) if (q**z - 1) % order == 0))
        generator = splitting_field.multiplicative_generator()
        base = generator ** ((splitting_field.order() - 1) // order)
        root = next(
            base**i for i in range(1, order + 1) if gcd(i, order) == 1 and base ** (i * n) == constant
        )
        assert ConstacyclicCode(field, n, constant, defining_set=[1]).generator_polynomial()(root) == 0


def test_fields_with_different_moduli_get_isomorphic_labels():
    conway, other = GF(9, "w"), field_with_modulus(9, [1, 0, 1])
    image = min(
        conway.modulus().roots(other, multiplicities=False), key=lambda y: y.polynomial().list()[::-1]
    )
    isomorphism = conway.hom([image])
    for length in (2, 5, 8):
        for constant in filter(None, conway):
            factors = ConstacyclicCodes(conway, length, constant).factors()
            images = ConstacyclicCodes(other, length, isomorphism(constant)).factors()
            assert [list(map(isomorphism, f.list())) for f, _ in factors] == [f.list() for f, _ in images]


@pytest.mark.parametrize(
    "q, n, a", [(2, 211, 1), (3, 149, -1), (4, 199, "w"), (5, 97, 2), (2**31 - 1, 11, -1), (2**61 - 1, 4, 37)]
)
def test_no_conway_polynomial(q, n, a):
    family = ConstacyclicCodes(GF(q, "w"), n, a)
    root, order = family.primitive_root(), family.root_order()
    factors = [factor for factor, _ in family.factors()]
    degree = max(factor.degree() for factor in factors) * family.base_field().degree()
    assert roots.known_conway_polynomial(family.base_field().characteristic(), degree) is None
    assert root**n == family.shift_constant()
    assert all(root ** (order // p) != 1 for p in order.prime_divisors())
    primitive = []
    for coset, factor in zip(family.cyclotomic_cosets(), factors, strict=True):
        assert factor(root ** coset[0]) == 0
        if gcd(coset[0], order) == 1:
            primitive.append(polynomial_to_ints(factor)[::-1])
    assert polynomial_to_ints(family.code(defining_set=[1]).generator_polynomial())[::-1] == min(primitive)


def test_a_root_that_is_too_dear_is_refused_and_polynomials_still_work():
    x = polygen(GF(2))
    code = ConstacyclicCode(GF(2), 65521, generator_polynomial=x + 1)
    with pytest.raises(ValueError, match="no Conway polynomial.*limit"):
        code.defining_set()
    assert code.dual_code().dimension() == 1
    assert algebraic_bound_of(code) == 2


def test_a_code_from_a_polynomial_needs_no_root(monkeypatch):
    monkeypatch.setattr("sage_constacyclic.algebra.cosets.default_root", None)
    code = ConstacyclicCode(GF(11), 35, generator_polynomial=polygen(GF(11)) ** 7 - 1)
    assert code.dual_code().generator_matrix().nrows() == 7
    assert len({code, code + code, code.dual_code().dual_code()}) == 1


def test_a_root_of_ones_own():
    x = polygen(GF(2))
    root = GF(8, "b", modulus=x**3 + x + 1).gen() ** 3
    code = ConstacyclicCode(GF(2), 7, generator_polynomial=x**3 + x + 1, primitive_root=root)
    assert code.defining_set() == [3, 5, 6]
    assert code.primitive_root() == root
    assert ConstacyclicCode(GF(2), 7, defining_set=[3], primitive_root=root.minpoly()) == code
    assert ConstacyclicCodes(GF(2), 7, primitive_root=root**2).primitive_root() == root**2


@pytest.mark.parametrize("family", [*families(simple=True), ConstacyclicCodes(GF(4, "w"), 199, "w")], ids=str)
def test_powers_of_the_root_relabel_the_factors(family):
    order, length = family.root_order(), family.length()
    for unit in [s for s in family.root_exponents() if gcd(s, order) == 1][:3]:
        root = family.primitive_root() ** unit
        relabelled = ConstacyclicCodes(family.base_field(), length, family.shift_constant(), root)
        for coset in family.cyclotomic_cosets():
            assert relabelled.code(defining_set=coset[:1]) == family.code(defining_set=[coset[0] * unit])


def test_a_root_in_a_field_without_coercion():
    field = GF(4, "w")
    root = GF(64, "b").gen() ** 7
    for constant in (field.gen(), field.gen() ** 2):
        code = ConstacyclicCode(field, 3, constant, defining_set=[1], primitive_root=root)
        assert code.dimension() == 0 and code.primitive_root() == root
    assert ConstacyclicCode(field, 7, defining_set=[1], primitive_root=GF(8, "c").gen()).dimension() == 4
    assert ConstacyclicCode(field, 5, defining_set=[1], primitive_root=GF(16, "b").gen() ** 3) == (
        ConstacyclicCode(field, 5, defining_set=[1])
    )


@pytest.mark.parametrize(
    "root, error, message",
    [
        (GF(16, "b").gen() ** 3, ValueError, "order 15"),
        (GF(8, "b").gen(), ValueError, "must be a root of"),
        (polygen(GF(2)) ** 2 + 1, ValueError, "not irreducible"),
        (GF(9, "b").gen(), TypeError, "does not embed"),
        (0, ValueError, "must be a root of"),
        (1.5, TypeError, "not an element"),
    ],
)
def test_bad_roots(root, error, message):
    with pytest.raises(error, match=message):
        ConstacyclicCodes(GF(2), 15, primitive_root=root)
