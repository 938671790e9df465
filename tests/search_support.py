"""Small tables and brute force for the tests of the search."""

import numpy as np
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic.algebra.arrays import FieldArrays
from sage_constacyclic.codes.family import ConstacyclicCodes


def field(q):
    return GF(q, "w")


def brute_distance(code):
    generators = code.generator_matrix()
    arrays, k = FieldArrays.of(code.base_ring()), generators.nrows()
    messages = np.arange(1, arrays.q**k)[:, None] // arrays.q ** np.arange(k) % arrays.q
    return int(np.count_nonzero(arrays.matmul(messages, arrays.to_array(generators)), axis=1).min())


def best_by_brute_force(q, n, dimensions):
    best = {}
    for a in filter(None, field(q)):
        for k in dimensions:
            for code in ConstacyclicCodes(field(q), n, a).codes(k):
                best[k] = max(best.get(k, 0), brute_distance(code))
    return [(n, k, best[k]) for k in sorted(best)]


def parameters(findings):
    return [finding.parameters() for finding in findings]


def page(q, cells, script="BKLC"):
    """Return a page in the site's form."""
    links = "".join(
        f'<TD  NOWRAP class="table"><A title="n={n}, k={k}" '
        f'HREF="{script}.php?q={q}&n={n}&k={k}">{text}</A></TD>\n'
        for (n, k), text in cells.items()
    )
    return f"<HTML><H3>Schranken f\xfcr GF({q})</H3><TABLE><TR>\n{links}<TD>&nbsp;</TD></TR></TABLE></HTML>"
