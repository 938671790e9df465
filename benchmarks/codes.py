"""Making and decoding codes, beside Sage's own cyclic codes in the same run."""

from time import process_time

from sage_constacyclic.codes.named import constacyclic_bch_code

# isort: split
from sage.coding.bch_code import BCHCode
from sage.coding.channel import StaticErrorRateChannel
from sage.coding.cyclic_code import CyclicCode
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from sage_constacyclic.codes.family import ConstacyclicCodes


def milliseconds(task):
    """Mean CPU time over half a second, after one call that fills the caches."""
    task()
    start, calls = process_time(), 0
    while (elapsed := process_time() - start) < 0.5:
        task()
        calls += 1
    return 1000 * elapsed / calls


def compare(name, ours, sages):
    own, peer = milliseconds(ours), milliseconds(sages)
    print(f"{name:50} {own:8.3f} ms   Sage {peer:8.3f} ms   ratio {peer / own:6.1f}")


def main():
    field = GF(4)
    family = ConstacyclicCodes(field, 39)
    compare(
        "generator polynomial of [39, 27] over GF(4)",
        lambda: family.code(defining_set=[1, 2]).generator_polynomial(),
        lambda: CyclicCode(field=field, length=ZZ(39), D=[1, 2]).generator_polynomial(),
    )
    codes = constacyclic_bch_code(GF(2), 255, 17), BCHCode(GF(2), ZZ(255), 17)
    ours, sages = (StaticErrorRateChannel(code.ambient_space(), 8)(code.random_element()) for code in codes)
    compare(
        "8 errors in the binary BCH code [255, 191]",
        lambda: codes[0].decode_to_code(ours, "BCH"),
        lambda: codes[1].decode_to_code(sages, "UnderlyingGRS"),
    )


if __name__ == "__main__":
    main()
