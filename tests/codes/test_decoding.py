"""Encoders and decoders, through Sage's registries and channels."""

from itertools import product
from random import Random

import pytest
from algebra_support import GF, LinearCode, families, plain, polygen, sample_codes, vector

from sage_constacyclic import ConstacyclicCode
from sage_constacyclic.algebra.compat import int_to_element
from sage_constacyclic.codes.named import constacyclic_bch_code, constacyclic_mds_code

# isort: split
from sage.coding.channel import ErrorErasureChannel, StaticErrorRateChannel
from sage.coding.decoder import DecodingError
from sage.coding.encoder import EncodingError
from sage.misc.persist import dumps, loads
from sage.misc.randstate import set_random_seed

from sage_constacyclic.codes.family import ConstacyclicCodes


@pytest.fixture(autouse=True)
def seeded():
    set_random_seed(1)


@pytest.mark.parametrize("family", families(), ids=str)
def test_encoders_round_trip(family):
    for code in sample_codes(family, 2):
        message = (code.base_field() ** code.dimension()).random_element()
        for name in ("Vector", "Systematic", "GeneratorMatrix"):
            word = code.encode(message, name)
            assert word in code and word == message * code.generator_matrix(name)
            assert code.unencode(word, name) == message
        assert code.encode(message, "Systematic")[: code.dimension()] == message
        polynomial = code.generator_polynomial().parent()(message.list())
        assert code.encode(polynomial, "Polynomial") == code.encode(message)
        assert code.unencode(code.encode(message), "Polynomial") == polynomial


def assert_corrects_to_the_limit(code, random):
    field, limit = code.base_field(), code.bch_bound() - 1
    decoder = code.decoder("ErrorErasure")
    for erasures in sorted({0, min(1, limit), limit // 2, limit}):
        word = code.random_element()
        places = random.sample(range(code.length()), erasures + decoder.decoding_radius(erasures))
        received = word.list()
        for i, place in enumerate(places):
            received[place] += int_to_element(field, random.randrange(i >= erasures, field.order()))
        flags = [int(place in places[:erasures]) for place in range(code.length())]
        assert decoder.decode_to_code((vector(received), flags)) == word
        assert erasures or code.decode_to_code(vector(received), "BCH") == word


@pytest.mark.parametrize("family", families(simple=True), ids=str)
def test_errors_and_erasures_up_to_the_bch_bound(family):
    random = Random(2)
    for code in sample_codes(family):
        assert_corrects_to_the_limit(code, random)


def test_decoding_with_unusual_roots():
    field = GF(4, "w")
    for code in (
        ConstacyclicCode(field, 199, "w", defining_set=[1]),  # no Conway polynomial
        ConstacyclicCode(GF(2), 211, defining_set=[1]),
        constacyclic_bch_code(field, 21, 6, "w", primitive_root=GF(64, "b").gen() ** 5),  # no coercion
    ):
        assert_corrects_to_the_limit(code, Random(3))


@pytest.mark.parametrize("q, n, a", [(2, 9, 1), (3, 4, -1), (3, 5, -1), (4, 3, 1), (5, 3, 2)])
def test_every_word_is_decoded_exactly_if_a_codeword_is_near(q, n, a):
    field = GF(q, "w")
    for code in sample_codes(ConstacyclicCodes(field, n, a), 2)[:-1]:
        decoder, successes = code.decoder("BCH"), 0
        radius = decoder.decoding_radius()
        for word in code.ambient_space():
            try:
                decoded = decoder.decode_to_code(word)
            except DecodingError:
                continue
            assert decoded in code and (decoded - word).hamming_weight() <= radius
            successes += 1
        ball = sum(word.hamming_weight() <= radius for word in code.ambient_space())
        assert successes == ball * code.cardinality()


def test_beyond_the_radius_with_erasures():
    code, random = constacyclic_mds_code(GF(7), 8, 2), Random(4)
    words = code.list()
    for _ in range(150):
        received = code.ambient_space().random_element()
        kept = random.sample(range(8), random.randint(2, 8))
        near = [c for c in words if 2 * sum(c[i] != received[i] for i in kept) <= len(kept) - 2]
        try:
            decoded = [
                code.decode_to_code((received, [int(i not in kept) for i in range(8)]), "ErrorErasure")
            ]
        except DecodingError:
            decoded = []
        assert decoded == near


@pytest.mark.parametrize("name", [None, "BCH", "Syndrome", "NearestNeighbor"])
def test_reported_miscorrections(name):
    code = ConstacyclicCode(GF(2), 15, defining_set=[1, 7])
    word = vector(GF(2), [1, 0, 0, 1, 1] + [0] * 10)
    try:
        decoded = code.decode_to_code(word, name)
    except DecodingError:
        assert all((c - word).hamming_weight() > code.decoder(name).decoding_radius() for c in code)
    else:
        assert decoded in code
        assert (decoded - word).hamming_weight() == min((c - word).hamming_weight() for c in code)
    hamming = ConstacyclicCode(GF(2), 7, generator_polynomial=[1, 0, 1, 1])
    assert hamming.decode_to_code(vector(GF(2), [0, 1, 1, 1, 0, 0, 1]), name).list() == [0, 1, 1, 0, 0, 0, 1]


@pytest.mark.parametrize("field, n, k", [(GF(257), 32, 12), (GF(16), 15, 7), (GF(9), 10, 4)])
def test_erasures_at_the_limit(field, n, k):
    code, message = constacyclic_mds_code(field, n, k), (field**k).random_element()
    word, space = code.encode(message), code.ambient_space()
    assert code.decode_to_message(ErrorErasureChannel(space, 0, n - k)(word), "ErrorErasure") == message
    assert code.decoder("ErrorErasure").decode_to_message(ErrorErasureChannel(space, 2, 2)(word)) == message
    with pytest.raises(DecodingError, match="erasures"):
        code.decode_to_code(ErrorErasureChannel(space, 0, n - k + 1)(word), "ErrorErasure")


def test_sages_decoders():
    x = polygen(GF(3))
    for code in (
        ConstacyclicCode(GF(3), 11, -1, defining_set=[1]),
        ConstacyclicCode(GF(3), 9, -1, generator_polynomial=(x + 1) ** 4),
        ConstacyclicCode(GF(4), 5, defining_set=[1]),
    ):
        word = code.random_element()
        received = StaticErrorRateChannel(code.ambient_space(), 1)(word)
        assert code.decode_to_code(received) == code.decode_to_code(received, "Syndrome") == word
        assert code.decode_to_code(received, "InformationSet", 1) == word
        assert code.decode_to_message(received) == code.unencode(word)


def test_decoders_on_the_zero_code_and_the_full_space():
    word = vector(GF(2), [1, 0, 0])
    for generator, name in product((0, 1), ("Syndrome", "BCH", "NearestNeighbor")):
        code = ConstacyclicCode(GF(2), 3, generator_polynomial=generator)
        assert code.decode_to_code(word, name) == generator * word


def test_a_partial_syndrome_table_fails_with_a_decoding_error():
    decoder = ConstacyclicCode(GF(2), 5, defining_set=[1]).decoder("Syndrome", 1)
    with pytest.raises(DecodingError, match="within distance 1"):
        decoder.decode_to_code(vector(GF(2), [1, 1, 0, 0, 0]))


def test_the_default_decoder_of_a_large_code_builds_no_table():
    code = ConstacyclicCode(GF(4), 109, defining_set=[1, 3])
    assert code.decoder() == code.decoder("BCH")


def test_registries_are_our_own():
    code = ConstacyclicCode(GF(2), 7, defining_set=[1])
    assert {"BCH", "ErrorErasure", "Syndrome", "InformationSet"} <= set(code.decoders_available())
    assert "BCH" not in plain(code).decoders_available()
    assert "Polynomial" not in LinearCode._registered_encoders
    for coder in (
        code.encoder(),
        code.encoder("Polynomial"),
        code.decoder("BCH"),
        code.decoder("ErrorErasure"),
    ):
        assert {loads(dumps(coder))} == {coder}


def test_bad_input():
    code = ConstacyclicCode(GF(4), 5, defining_set=[1])
    word = code.ambient_space().gen(0)
    for call, message in [
        (lambda: code.encode([1, 0]), "length 3"),
        (lambda: code.encode([1, 0, 2]), "ambiguous"),
        (lambda: code.encode(polygen(GF(4)) ** 3, "Polynomial"), "degree below 3"),
        (lambda: code.decode_to_code(word[:4], "BCH"), "length 5"),
        (lambda: code.decode_to_code(word, "ErrorErasure"), "pair"),
        (lambda: code.decode_to_code((word, [0, 3]), "ErrorErasure"), "5 zeros and ones"),
        (lambda: code.decoder("ErrorErasure").decoding_radius(3), "between 0 and 2"),
        (lambda: ConstacyclicCode(GF(2), 6, generator_polynomial=[1, 1]).decoder("BCH"), "prime to q"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
    with pytest.raises(EncodingError):
        code.unencode(word)
    code.decode_to_code(word, "BCH")
    assert word.hamming_weight() == 1
