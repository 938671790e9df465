"""Files as users bring them: each gives its own code, or a message."""

import io
import json
import random
import warnings

import numpy as np
import pytest
from constructions_support import F4, ODD_NINE, W, random_matrix, random_stabilizer
from long_run_support import DATA
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic import (
    AdditiveCode,
    CodeTable,
    ConstacyclicCode,
    CSSCode,
    MatrixCode,
    ProvedCode,
    StabilizerCode,
    SubsystemCode,
    export_code,
    read_code,
    read_matrix,
    verify_result,
)
from sage_constacyclic.cli import main
from sage_constacyclic.formats.alist import write_alist
from sage_constacyclic.formats.export import FORMATS

FILES = DATA / "files"
CASES = [
    ("stabilizer_bar.txt", {}, (2, 9, 2, 3)),
    ("stabilizer_pauli.txt", {}, (2, 9, 1, 3)),
    ("stabilizer_complex.mtx", {}, (3, 7, 1, 3)),
    ("generator_gf4.mtx", {}, (4, 10, 4, 5)),
    ("checks.alist", {}, (2, 16, 6, 4)),
    ("polynomial_integer.json", {}, (2, 21, 12, 5)),
    ("polynomial_digits.json", {}, (3, 10, 6, 4)),
    ("polynomial_not_a_divisor.json", {}, (7, 8, 4, 3)),
    ("magma_input.m", {}, (4, 11, 4, 5)),
    ("magma_printed.txt", {}, (4, 9, 3, 5)),
    ("gap_matrix.g", {}, (4, 9, 3, 5)),
    ("julia_matrix.txt", {}, (2, 13, 4, 5)),
    ("size_header.txt", {}, (5, 12, 3, 7)),
    ("css_checks.json", {}, (2, 15, 7, 3)),
    ("additive_gf4.txt", {"kind": "stabilizer"}, (2, 6, 2, 2)),
    ("additive_gf4.txt", {"kind": "stabilizer", "field": 2}, (2, 6, 2, 2)),
    ("additive_gf4.txt", {"kind": "additive", "field": F4}, (4, 6, 2, 4)),
    ("quasi_twisted.json", {}, (3, 21, 7, 9)),
    ("subsystem_gauge.txt", {"kind": "gauge"}, (2, 12, 1, 3)),
    ("printed/numpy_wrapped.txt", {}, (2, 72, 4, 29)),
    *(
        (f"printed/{path.name}", {}, (2, 9, 3, 3))
        for path in sorted(FILES.glob("printed/*"))
        if "wrapped" not in path.name
    ),
]
HEXACODE = matrix(F4, [[1, 0, 0, 1, W, W], [0, 1, 0, W, 1, W], [0, 0, 1, W, W, 1]])
FIVE = ["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]
CONSTRUCTION = """Construction of a linear code [61,42,7] over GF(2):
[1]:  [63, 45, 7] "BCH code (d = 7, b = 1)" Linear Code over GF(2)
     BCHCode with parameters 63 7 1
[2]:  [64, 45, 8] Linear Code over GF(2)
     ExtendCode [1] by 1
[3]:  [62, 43, 8] Linear Code over GF(2)
     Shortening of [2] at { 63 .. 64 }
[4]:  [61, 43, 7] Linear Code over GF(2)
     Puncturing of [3] at 1
[5]:  [61, 42, 7] Linear Code over GF(2)
     Subcode of [4]

last modified: 2001-01-30
"""


@pytest.mark.parametrize("name, keywords, expected", CASES)
def test_each_kind_of_file(name, keywords, expected):
    content = (FILES / name).read_text()
    for source in (FILES / name, str(FILES / name), content, content.replace("\n", "\r\n").encode("utf-16")):
        code = read_code(source, **keywords)
        assert (code.base_field().order(), *code.parameters()) == expected


@pytest.mark.parametrize(
    "text",
    [
        "F<a> := GF(2, 2);\nG := Matrix(F, 3, 6, [1,0,0,1,\na,a,0,1,0,a,1,a,0,0,1,a,a,1]);\nC := LinearCode(G);\nMinimumDistance(C);",
        "/* rows */ F := GF(4); G := Matrix(F, 6, [1,0,0,1,F.1,F.1, 0,1,0,F.1,1,F.1, 0,0,1,F.1,F.1,1]);",
        "K<w> := GF(4); M := KMatrixSpace(K, 3, 6) ! [1,0,0,1,w,w, 0,1,0,w,1,w, 0,0,1,w,w,1];",
        "F<w> := GF(4); LinearCode<F, 6 | [[1,0,0,1,w,w], [0,1,0,w,1,w], [0,0,1,w,w,1]]>;",
        "F.<z> = GF(4)\nG = matrix(F, [[1,0,0,1,z,z], [0,1,0,z,1,z], [0,0,1,z,z,1]])\nC = LinearCode(G)",
        "matrix(GF(4, 'a'), 3, [1,0,0,1,a,a, 0,1,0,a,1,a, 0,0,1,a,a,1])",
        "[ 1  0  0| 1 z2 z2]\n[ 0  1  0|z2  1 z2]\n[--------+--------]\n[ 0  0  1|z2 z2  1]",
        "G = np.array([[1,0,0,1,2,2], [0,1,0,2,1,2], [0,0,1,2,2,1]], dtype=np.uint8)",
        "3×6 Matrix{Int64}:\n 1 0 0 1 2 2\n 0 1 0 2 1 2\n 0 0 1 2 2 1",
        "G = [1 0 0 1 2 2 % first\n 0 1 0 2 1 2\n 0 0 1 2 2 1];",
        "[1,0,0,\n1,2,2;0,1,0,2,1,2;0,0,1,2,2,1]",
        '["100122", "010212", "001221"]',
        "1001aa\n010a1a\n001aa1",
        "1E+00,0,0,1,2,2\n0,1,0,2,1,2\n0,0,1,2,2,1",
        r"\[ G = \left(\begin{array}{ccc|ccc} 1&0&0&1&\omega&\omega\\ 0&1&0&\omega&1&\omega \\ 0&0&1&\omega&\omega&\omega^{3}\\ \end{array}\right). \]",
        '{"q": 4, "n": 6, "k": 3, "G": [[1,0,0,1,2,2], [0,1,0,2,1,2], [0,0,1,2,2,1]]}',
        "%%MatrixMarket matrix array integer general\n% Field: GF(2^2)\n3 6\n" + "\n".join(["0", "-1", "-1", "-1", "0", "-1", "-1", "-1", "0", "0", "1", "1", "1", "0", "1", "1", "1", "0"]),
    ],
)  # fmt: skip
def test_spellings_of_one_matrix(text):
    assert read_matrix(text, F4) == HEXACODE


@pytest.mark.parametrize(
    "text, keywords",
    [
        (json.dumps(FIVE), {}),
        ("+ X Z Z X I\n-iI X Z Z X\nX_XZZ\nZX_XZ", {}),
        ("[[5, 1]] Quantum code over GF(2^2), stabilized by:\n[1 w w 1 0]\n[0 1 w w 1]\n[1 0 1 w w]\n[w 1 0 1 w]", {}),
        ("stabilizer matrix:\n [1 0 0 1 0|0 1 1 0 0]\n [0 1 0 0 1|0 0 1 1 0]\n [1 0 1 0 0|0 0 0 1 1]\n [0 1 0 1 0|1 0 0 0 1]", {}),
        ("5,1,3\n1001001100\n0100100110\n1010000011\n0101010001\n\n4,2,2\n11110000\n00001111\n", {"number": 1}),
        ("1001011000\n0010010110\n1000100101\n0110001001", {"kind": "stabilizer"}),
        (json.dumps({"stabilizersXZ": [{"x": x, "z": z} for x, z in [("10010", "01100"), ("01001", "00110"), ("10100", "00011"), ("01010", "10001")]]}), {}),
        ('{"n": 5, "k": 1, "q": 2, "G": [[1, 2, 2, 1, 0], [0, 1, 2, 2, 1]]}', {}),
        ("1 w w 1 0\n0 1 w w 1", {"kind": "stabilizer", "layout": "hermitian"}),
    ],
)  # fmt: skip
def test_spellings_of_one_stabilizer(text, keywords):
    assert read_code(text, **keywords) == StabilizerCode(FIVE)


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("kind", [None, "check"])
def test_an_empty_last_column_is_never_dropped_in_silence(separator, kind):
    text = "1,0,1,\n0,1,1,\n".replace(",", separator)
    with pytest.warns(UserWarning, match="last column is empty.*leaves 3.*layout='plain'"):
        assert read_code(text, 2, kind).length() == 3
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert read_code(text, 2, kind, layout="plain").length() == 3


def test_a_markdown_fence_is_no_row():
    assert read_code("```csv\n1,0,1\n0,1,1\n```\n", 2).parameters() == (3, 2, 2)


@pytest.mark.parametrize(
    "text, keywords, reason",
    [
        ("[[1 0 ... 1]\n [0 1 ... 0]]", {}, "line 1: the dots"),
        ("[[1 0]\n ...\n [0 1]]", {}, "line 2: the dots"),
        ("[[1, 0, 1],\n [0, 1, 1]", {}, "line 1: .*cut short"),
        ("[" * 100000, {}, "nested deeper"),
        ('{"G": ' + "[" * 100000, {}, "nested too deeply"),
        ("[[[1, 0], [0, 1]], [[1, 1], [0, 1]]]", {}, "more than one matrix"),
        ("A = [[1, 0]]\nB = [[0, 1]]", {}, "between the rows"),
        ("transpose([[1, 0, 1], [0, 1, 1]])", {}, "cannot read 'transpose'"),
        ("[1 0 1; 0 1 1]'", {}, "transposed"),
        ("G := Matrix(GF(2), 1, 2, [1, 1]); C := ExtendCode(LinearCode(G));", {}, "cannot read"),
        ("__import__('os').getcwd()", {}, "cannot read"),
        ("Matrix(GF(2), 2, 3, [1, 0, 1, 1])", {}, "states the shape 2 x 3"),
        ("F<w> := GF(4); LinearCode<F, 2 | [1, 2]>;", {}, "ambiguous"),
        ("5 4 3\n1 0 1 2\n0 1 1 3\n", {}, "header q n k"),
        ("[4, 2, 3] Linear Code over GF(3)\nGenerator matrix:\n[1 0 1 1]", {}, "header gives n = 4 and k = 2"),
        ("[2, 1] Linear Code over GF(3)\n[1 1]\n[2, 1] Linear Code over GF(3)\n[1 2]", {}, "line 3: a second code.*number="),
        ("1 0 2\n0 1 1", {}, "give field="),
        ("5 2 1\n1 4", {"field": 7}, r"over GF\(5\), but field= gives GF\(7\)"),
        ("Matrix(GF(9), 1, 2, [1, $.1])", {"field": ODD_NINE}, "modulus"),
        ("1,1,\n1,2,\n", {"field": 3}, "last column is empty"),
        ("00 01\n01 00", {}, "leading zero"),
        ("[\n1,\n0,\n1\n]", {}, "no matrix"),
        ("XXXX ZZZZ", {}, "one operator or several"),
        ("XI\nZI", {}, "do not commute.*kind='gauge'"),
        ("1 1 0 0\n0 0 0 0", {"kind": "stabilizer"}, "layout='grouped'.*layout='interleaved'"),
        ("1 w w 1 0\n0 1 w w 1", {"kind": "stabilizer"}, "layout='additive'.*layout='hermitian'"),
        ("%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 1\n", {}, "cut short"),
        ("%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 1\n1 1 1\n", {}, "line 4: .*twice"),
        ("%%MatrixMarket matrix coordinate integer general\n99999 99999 0\n", {}, "limit"),
        ("%%MatrixMarket matrix coordinate integer general\n1 2 1\n1 1 1\n", {"field": 4}, "layout='exponents'"),
        ("%%MatrixMarket matrix coordinate integer general\n% Field: GF(999983^999)\n1 1 0", {}, "limit"),
        ("3 2\n2 3\n2 2 2\n3 3\n1 2\n1 2\n1 2\n1 2 3\n1 2 3\n", {}, "orientation.*layout='rows'"),
        (CONSTRUCTION.replace("Subcode of [4]", "ConstructionB of [4]"), {}, r"step \[5\]: 'ConstructionB of \[4\]' is not supported"),
        (CONSTRUCTION[: CONSTRUCTION.index("[5]:")], {}, "cut short"),
        ("XX\nZZ", {"kind": "check"}, "holds a stabilizer matrix"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)  # fmt: skip
def test_what_is_wrong_or_could_be_two_codes_is_refused(text, keywords, reason):
    with pytest.raises(ValueError, match=reason):
        read_code(text, **keywords)


def test_an_alist_with_its_rows_first():
    checks = read_matrix(FILES / "checks.alist")
    assert read_matrix(write_alist(checks.transpose()).replace(" 0", " ")) == checks
    assert read_matrix(FILES / "checks.alist", layout="rows") == checks.transpose()


def test_constructions_of_codetables():
    assert read_code(CONSTRUCTION).parameters() == (61, 42, 7)
    steps = {
        "[7, 4, 3] Code over GF(2)\nCyclicCode of length 7 with generating polynomial x^3 +\n x + 1": (7, 4, 3),
        "[8, 4, 3] Code over GF(7)\nConstaCyclicCode generated by 4*x^6 + 6*x^2 + 5 with shift constant 3": (8, 4, 3),
        "[6, 3, 3] Code over GF(2)\nQuasiCyclicCode of length 6 with generating polynomials: 1,  x + 1": (6, 3, 3),
        "[6, 3] Code over GF(2)\nQuasiCyclicCode of length 6 stacked to height 2 with generating polynomials: "
        "x + 1, x + 1, 0, x^2 + x + 1": (6, 3, 3),
        "[4, 2, 3] Code over GF(3)\nQuasiTwistedCyclicCode of length 4 and constant 2 with generators: (1 0), (1 1)": (4, 2, 3),
    }  # fmt: skip
    for step, parameters in steps.items():
        assert read_code(f"[1]:  {step}").parameters() == parameters


def test_numpy_and_scipy_files(tmp_path):
    sparse, scipy_io = pytest.importorskip("scipy.sparse"), pytest.importorskip("scipy.io")
    steane = np.array([list(row) for row in ("1010101", "0110011", "0001111")], int)
    sparse.save_npz(tmp_path / "sparse.npz", sparse.csr_matrix(steane))
    scipy_io.mmwrite(tmp_path / "dense.mtx", steane)
    scipy_io.mmwrite(tmp_path / "symmetric.mtx", sparse.coo_matrix(steane.T @ steane % 2))
    np.savez(tmp_path / "css.npz", hx=steane, hz=steane.astype(bool))
    for name in ("sparse.npz", "dense.mtx"):
        assert read_code(tmp_path / name, kind="check").parameters() == (7, 4, 3)
    assert read_matrix(tmp_path / "symmetric.mtx") == matrix(GF(2), steane.T @ steane)
    assert read_code(tmp_path / "css.npz") == CSSCode(sparse.csr_matrix(steane), steane.tolist())
    pickled = io.BytesIO()
    np.save(pickled, np.array([[1, None]], object))
    with pytest.raises(ValueError, match="never loaded"):
        read_code(pickled.getvalue())


def test_result_files_and_missing_ones(tmp_path):
    assert (
        read_code(DATA / "result_v1_stabilizer.json")
        == verify_result(DATA / "result_v1_stabilizer.json").code
    )
    with pytest.raises(FileNotFoundError):
        read_code("missing.mtx")


def test_polynomials_as_papers_write_them():
    bch = ConstacyclicCode(GF(2), 63, generator_polynomial=0o1701317)
    assert bch.parameters() == (63, 45, 7)
    for text in ("0o1701317", hex(0o1701317), f"{0o1701317:b}"[::-1], str(bch.generator_polynomial())):
        assert ConstacyclicCode(GF(2), 63, generator_polynomial=text) == bch
    assert ConstacyclicCode(F4, 5, generator_polynomial="1a1").generator_polynomial().list() == [1, W, 1]
    for field, given, reason in [
        (GF(3), 11021, "no polynomial"),
        (GF(2), "1701317", "0o1701317"),
        (GF(2), "x^2", "generated_by"),
    ]:
        with pytest.raises(ValueError, match=reason):
            ConstacyclicCode(field, 10, generator_polynomial=given)
    assert ConstacyclicCode(GF(2), 7, generated_by="x^4 + x^2 + x").dimension() == 4


def test_tables_with_quantum_rows(tmp_path):
    assert dict(CodeTable.load(FILES / "mixed_table.csv", 2)) == {(24, 12): 8, (15, 7): 5}
    assert dict(CodeTable.load(FILES / "mixed_table.csv", quantum=True)) == {(17, 9): 4}
    with pytest.raises(ValueError, match="linear and quantum"):
        CodeTable.load(FILES / "mixed_table.csv")
    (tmp_path / "table").write_text("q,quantum,n,k,d\n4,0,6,3,4E+00\n4,1,5,1,3\n")
    assert dict(CodeTable.load(tmp_path / "table", 4)) == {(6, 3): 4}
    (tmp_path / "page").write_text('<A HREF="QECC.php?q=9&n=10&k=2">5</A>')
    assert [CodeTable.load(tmp_path / "page", q).field_order() for q in (None, 3, 9)] == [9, 9, 9]


@pytest.mark.parametrize("format", FORMATS)
def test_every_export_is_read_back(format):
    rng, read = random.Random(format), 0
    codes = [
        (SubsystemCode(["XXII", "IIXX", "ZIZI", "IZIZ"]), "gauge"),
        (AdditiveCode([[1, 2, 3], [2, 0, 1]], F4), "additive"),
    ]
    codes.append((AdditiveCode([[1, 1, 1], [0, 4, 4]], GF(16, "w")).quantum_code(), "stabilizer"))
    for field in (GF(2), GF(3), F4, GF(8, "w"), ODD_NINE, GF(11), GF(257), GF(2**17, "w")):
        for length in (1, 2, 3, rng.randint(4, 12)):
            codes.append((MatrixCode(random_matrix(rng, field, rng.randint(0, length), length)), "generator"))
            if field.order() < 9:
                rows = random_stabilizer(rng, field, length, rng.randint(0, length))
                codes.append((StabilizerCode(rows, additive=False), "stabilizer"))
    for code, kind in codes:
        try:
            exported = export_code(code, format)
        except ValueError as error:
            assert "hold" in str(error) or "needs" in str(error)
            continue
        if format in ("magma", "gap", "sage", "mtx", "pauli", "json"):
            found = read_code(exported)
        elif format == "alist":
            found = read_code(exported, layout="columns")
        elif len(exported) and not (kind == "stabilizer" and code._is_additive):
            found = read_code(exported, code.base_field(), kind, layout="grouped")
        else:
            continue
        assert found.base_field().modulus() == code.base_field().modulus()
        assert found == code or export_code(found) == export_code(code)  # the generator may have another name
        read += 1
    assert read > 2


def mutated(rng, data):
    data = bytearray(data)
    for _ in range(rng.choice([1, 1, 2, 5])):
        at, size = rng.randrange(len(data) + 1), rng.choice([0, 1, 1, 3, 30, len(data)])
        piece = rng.choice(
            [
                b"",
                bytes([rng.randrange(256)]),
                bytes([rng.choice(b'[](){}<>,;|\n0129-^w.%#"')]),
                b"9" * 30,
                b"0",
            ]
        )
        data[at : at + size] = rng.choice([piece, piece, data[at : at + size] * 2])
    return bytes(data)


@pytest.mark.parametrize("seed", range(4))
def test_a_mutated_file_gives_a_code_or_our_own_error(seed):
    rng, outcomes = random.Random(seed), set()
    samples = [((FILES / name).read_bytes(), keywords) for name, keywords, _ in CASES] + [
        (CONSTRUCTION.encode(), {})
    ]
    for format in ("magma", "gap", "sage", "json", "npy", "npz", "mtx"):
        exported = export_code(HEXACODE, format)
        samples.append((exported if isinstance(exported, bytes) else exported.encode(), {"field": 4}))
    for data, keywords in samples * 25:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                outcomes.add(isinstance(read_code(mutated(rng, data), **keywords), ProvedCode))
            except ValueError as error:
                outcomes.add(type(error))
    assert outcomes == {True, ValueError}


def command(capsys, line):
    status = main([str(FILES / word) if (FILES / word).exists() else word for word in line.split()])
    return status, *capsys.readouterr()


def test_the_command_line_says_what_it_read(capsys):
    status, output, errors = command(capsys, "distance --hx css_hx.mtx --hz css_hz.mtx --json")
    assert [json.loads(output)[name] for name in ("length", "dimension", "distance")] == [18, 1, 3]
    assert errors == "Read MatrixMarket: HX of 8 x 18 and HZ of 9 x 18 over GF(2)\n"
    for line, first in {
        "--stabilizer stabilizer_complex.mtx": "[[7, 1, 3]] stabilizer code over GF(3)",
        "--stabilizer additive_gf4.txt --field 2": "[[6, 2, 2]] stabilizer code over GF(2)",
        "--check-matrix checks.alist": "[16, 6, 4] linear",
        "--gauge subsystem_gauge.txt": "[[12, 1, 3]] subsystem",
        "magma_input.m": "[11, 4, 5] linear",
        "--generator-matrix stabilizer_bar.txt --layout plain": "[18, 7, ",
        "--field 7 --length 8 --shift-constant 3 --generated-by 4x^6+6x^2+5": "[8, 4, 3] 3-constacyclic",
    }.items():
        assert command(capsys, f"distance {line}")[1].startswith(first)


def test_rows_that_could_be_a_stabilizer(capsys, tmp_path):
    status, output, errors = command(capsys, "distance --field 2 --generator-matrix stabilizer_bar.txt")
    assert (status, output) == (1, "") and "--stabilizer" in errors
    (tmp_path / "G").write_text("1 0 0 0|0 1 1 1\n0 1 0 0|1 0 1 1\n0 0 1 0|1 1 0 1\n0 0 0 1|1 1 1 0\n")
    status, output, errors = command(capsys, f"distance --field 2 --generator-matrix {tmp_path / 'G'}")
    assert output.startswith("[8, 4, 4] linear") and "--stabilizer" in errors
    assert "--layout additive" in command(capsys, "distance --stabilizer additive_gf4.txt --field 4")[2]


def test_convert(capsys, tmp_path):
    assert command(capsys, f"convert gap_matrix.g --output {tmp_path / 'code.mtx'}")[0] == 0
    assert read_code(tmp_path / "code.mtx") == read_code(FILES / "gap_matrix.g")
    assert (
        "a file of its own"
        in command(capsys, f"convert {tmp_path / 'code.mtx'} --output {tmp_path / 'code.mtx'}")[2]
    )
    css = read_code(command(capsys, "convert --hx css_hx.mtx --hz css_hz.mtx --to json")[1])
    assert (css.x_distance(), css.z_distance()) == (4, 3)
