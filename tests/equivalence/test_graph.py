"""The equivalence graph and its picture."""

import pickle
from itertools import combinations

import pytest
from equivalence_support import family, field

from sage_constacyclic import shift_constant_classes
from sage_constacyclic.equivalence.graph import equivalence_graph


@pytest.mark.parametrize("q", [2, 8, 9, 13, 16, 17, 25, 37])
def test_edges_hold_exactly_where_the_families_are_equivalent(q):
    graph = equivalence_graph(field(q))
    orders = sorted(field(q)(a).multiplicative_order() for a in graph)
    assert orders == [d for d in range(1, q) if (q - 1) % d == 0]
    for n in range(1, 41):
        at_length = equivalence_graph(field(q), n)
        assert at_length.connected_components_number() == len(shift_constant_classes(field(q), n))
        for a, b in combinations(graph, 2):
            equivalent = family(q, n, a).is_equivalent(family(q, n, b))
            assert graph.edge_label(a, b)(n) == at_length.has_edge(a, b) == equivalent


def test_a_large_field_and_a_long_condition():
    graph = equivalence_graph(field(2**32))
    assert (graph.order(), graph.size()) == (32, 32 * 31 // 2)
    assert str(equivalence_graph(field(17)).edge_label(1, 16)) == "gcd(n,16) | 8"


def test_graph_survives_pickling():
    graph = equivalence_graph(field(9))
    assert set(pickle.loads(pickle.dumps(graph)).edge_labels()) == set(graph.edge_labels())


def texts(picture):
    return [primitive.string for primitive in picture if hasattr(primitive, "string")]


def test_picture_names_the_constants_and_conditions():
    assert sorted(texts(equivalence_graph(field(5)).copy().plot())) == [
        "$1$",
        r"$2\approx 3$",
        "$4$",
        r"$\gcd(n,2)=1$",
        r"$\gcd(n,2)=1$",
        r"$\gcd(n,4)\in\{1,2\}$",
    ]


@pytest.mark.parametrize("q, labels", [(2, 1), (9, 10), (13, 21), (257, 45)])
def test_picture_is_saved(q, labels, tmp_path):
    picture = equivalence_graph(field(q)).plot(dpi=30)
    assert len(texts(picture)) == labels
    picture.save(str(tmp_path / "graph.png"))
    assert (tmp_path / "graph.png").read_bytes().startswith(b"\x89PNG")


def test_other_options_reach_the_general_drawing():
    assert sorted(texts(equivalence_graph(field(5)).plot(layout="circular"))) == ["1", "2", "4"]


def test_bad_arguments():
    with pytest.raises(TypeError, match="finite field"):
        equivalence_graph(7)
    with pytest.raises(ValueError, match="at least 1"):
        equivalence_graph(field(7), 0)
