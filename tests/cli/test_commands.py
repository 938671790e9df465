import io
import json
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from long_run_support import start_command
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_constacyclic import ConstacyclicCode, export_code, read_matrix
from sage_constacyclic.algebra.notation import read_polynomial
from sage_constacyclic.cli import main
from sage_constacyclic.paper import proofs

F4 = GF(4, "w")
HEXACODE = [[1, 0, 0, 1, "w", "w"], [0, 1, 0, "w", 1, "w"], [0, 0, 1, "w", "w", 1]]


@pytest.fixture
def command(capsys):
    def run(line, *more):
        try:
            status = main([*line.split(), *map(str, more)])
        except SystemExit as leaving:
            status = leaving.code
        return status, *capsys.readouterr()

    return run


def test_help_does_not_start_sage():
    script = """
import sys
from sage_constacyclic.cli import _COMMANDS, main
for words in [[], *([name, "--help"] for name in _COMMANDS)]:
    try:
        main(words)
    except SystemExit as leaving:
        assert leaving.code == 0, words
assert not {"sage", "numpy"} & set(sys.modules)
"""
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert output.count("examples:") >= 4


def test_as_a_module_with_nothing_on_stderr():
    words = ["distance", "--field", 2, "--length", 23, "--defining-set", 1]
    with start_command(*words) as process:
        output, errors = process.communicate(timeout=120)
    assert (process.returncode, errors) == (0, "")
    assert output.startswith("[23, 12, 7] cyclic code over GF(2)\n")


@pytest.mark.parametrize(
    "line, first",
    [
        ("--field 4 --length 39 --shift-constant w --defining-set 10,19", "[39, 27, 7] w-constacyclic"),
        ("--field GF(4) --length 39 --shift-constant -w --defining-set 10 19", "[39, 27, 7] w-constacyclic"),
        (
            "--field 2^2 --length 3 --shift-constant w^2 --check-polynomial 1",
            "[3, 0, 4] (w + 1)-constacyclic",
        ),
        ("--field 3 --length 4 --shift-constant -1 --generator-polynomial x^2 + x - 1", "[4, 2, 3] 2-const"),
        ("--field 3 --length 11 --generator-polynomial -1,0,1,-1,1,1", "[11, 6, 5] cyclic"),
        ("--field 2 --length 7 --check-polynomial (x+1)(x^3+x+1)", "[7, 4, 3] cyclic"),
        ("--field 2 --length 7 --defining-set -1,0", "[7, 3, 4] cyclic"),
        ("--field 9 --modulus x^2+1 --length 4 --generator-polynomial x-w", "[4, 3, 2] cyclic"),
    ],
)
def test_ways_to_give_a_code(line, first, command):
    status, output, errors = command(f"distance {line}")
    assert (status, errors) == (0, "") and output.startswith(first)


def test_json_with_the_weights(command):
    report = json.loads(command("distance --field 2 --length 7 --defining-set 1 --weights --json")[1])
    assert report["weight_distribution"] == [1, 0, 0, 7, 7, 0, 0, 1]
    assert report["distance"] == report["lower"] == report["upper"] == sum(report["word"]) == 3


def test_a_time_limit_gives_bounds_that_can_be_saved_and_verified(command, tmp_path):
    path = tmp_path / "result.json"
    line = "distance --field 2 --length 263 --defining-set 1 --time-limit 0.2 --json --save"
    report = json.loads(command(line, path)[1])
    assert report["distance"] is None and report["lower"] < report["upper"]
    checked = json.loads(command("verify --json --reprove", path)[1])
    assert (checked["lower"], checked["upper"], checked["reproved"]) == (
        report["lower"],
        report["upper"],
        True,
    )
    assert "not proved again" in command("verify", path)[1]
    path.write_bytes(path.read_bytes()[:-20])
    status, _, errors = command("verify", path)
    assert status == 1 and "cut short" in errors


@pytest.mark.parametrize(
    "line, status, reason",
    [
        ("distance --field 6 --length 5 --defining-set 1", 1, "no field has 6 elements"),
        ("distance --field four --length 5 --defining-set 1", 1, "as a field"),
        ("distance --field 4 --defining-set 1", 1, "--length is needed"),
        ("distance --field 4 --length 5", 2, "is required"),
        ("distance --field 4 --length 5 --defining-set 1.5", 1, "as an integer"),
        ("distance --field 4 --length 5 --shift-constant 2 --defining-set 1", 1, "ambiguous"),
        ("distance --field 4 --length 5 --generator-polynomial x+2", 1, "ambiguous"),
        ("distance --field 2 --length 7 --generator-polynomial x^3+", 1, "at its end"),
        ("distance --field 2 --length 7 --generator-polynomial x3+x+1", 1, "at '3'"),
        ("distance --field 2 --length 7 --generator-polynomial 1301", 1, "put commas"),
        ("distance --field 2 --length 7 --generator-polynomial x^2+1", 1, "divi"),
        ("distance --field 2 --length 7 --defining-set 1 --threads 0", 1, "threads must be"),
        ("distance --field 2 --length 7 --defining-set 1 --memory lots", 1, "memory must be"),
        ("distance --field 2 --length 1031 --defining-set 1", 1, "Use --time-limit"),
        ("distance --field 2 --generator-matrix missing.txt", 1, "missing.txt: No such file"),
        ("verify missing.json", 1, "missing.json: No such file"),
        ("paper --examples 9.9", 1, "the examples are"),
        ("prove", 2, "invalid choice"),
    ],
)
def test_errors_are_one_line(line, status, reason, command):
    found, output, errors = command(line)
    assert (found, output) == (status, "")
    assert reason in errors and errors.count("\n") == 1


def test_polynomials_are_read_as_sage_prints_them():
    for field in (F4, GF(7), GF(27, "w")):
        for factor, _ in (field["x"].gen() ** 20 - field.gen() - 1).factor():
            assert read_polynomial(field, str(factor)) == factor
            assert read_polynomial(field, str(factor.list())) == factor


@pytest.mark.parametrize(
    "data",
    [
        b"1 0 0 1 w w\r\n0 1 0 w 1 w\r\n\r\n0 0 1 w w 1",
        b"# G\xe9n\xe9ratrice\n100122\n010212\n001221  # last\n",
        b"[[1,0,0,1,w,w],[0,1,0,w,1,w],\n [0,0,1,w,w,1]]",
        b"[    1     0     0 w^3 w w]\n[0 1 0 w^2 + 1 1 w]\n[0 0 1 | w w -1]\n",
        b'sep=;\n"1";0;0;1;w;w;\n;;;;;\n0;1;0;w;1;w;\n0;0;1;w;w;1;\n',
        "1\t0\t0\t1\tω\tω\n0\t1\t0\tω\t1\tω\n0\t0\t1\tω\tω\tω³\n".encode("utf-16"),
        "1, 0, 0, 1, w, w\r0, 1, 0, w, 1, w\r0, 0, 1, w, w, 1\r".encode("utf-8-sig"),
    ],
)
def test_matrix_files(data, tmp_path):
    (tmp_path / "G").write_bytes(data)
    assert [list(row) for row in read_matrix(tmp_path / "G", F4, layout="plain")] == [
        list(map(F4, r)) for r in HEXACODE
    ]


@pytest.mark.parametrize(
    "data, reason",
    [
        (b"", "holds no row"),
        (b"1 0 1\n0 1\n", "line 2: 2 entries"),
        (b"1 0 1\n0 1 4\n", "line 2: the elements of GF.4. are numbered 0 to 3"),
        (b"1,,1\n", "line 1: cannot read ''"),
        (b"1\t\t1\n", "line 1: cannot read ''"),
        (b"1,0\n#N/A,1\n", "line 2: cannot read '#N/A'"),
        (b"1,#REF!\n", "line 1: cannot read '#REF!'"),
        (b"The hexacode\n1 0\n", "start a line with #"),
        (b"PK\3\4\0\0", "not a text file"),
    ],
)
def test_bad_matrix_files(data, reason, tmp_path):
    (tmp_path / "G").write_bytes(data)
    with pytest.raises(ValueError, match=reason):
        read_matrix(str(tmp_path / "G"), F4)


def test_an_exported_matrix_on_standard_input(command, monkeypatch):
    text = export_code(ConstacyclicCode(F4, 39, "w", defining_set=[10, 19]), "matrix")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    assert command("distance --field 4 --generator-matrix -")[1].startswith("[39, 27, 7] w-constacyclic")


def test_paper_with_one_checkpoint(command, tmp_path):
    path = tmp_path / "paper.checkpoint"
    assert command("paper --examples 5.1,5.2 --checkpoint", path)[0] == 0
    status, output, _ = command("paper --examples 5.2 --json --checkpoint", path)
    assert status == 0 and {row["verdict"] for row in json.loads(output)["rows"]} == {"agrees"}
    assert "the paper" in command("distance --field 2 --length 7 --defining-set 1 --checkpoint", path)[2]


@pytest.mark.parametrize("flags", ["", "--json"])
def test_paper_fails_on_a_disagreement(flags, command, monkeypatch):
    monkeypatch.setattr(proofs, "CLAIMS", [replace(claim, least=11, greatest=11) for claim in proofs.CLAIMS])
    status, output, _ = command(f"paper --examples 5.1 {flags}")
    assert status == 1 and "DISAGREES" in output


@pytest.mark.parametrize(
    "line",
    [
        "distance --field 2 --generator-matrix {folder}/G --weights",
        "verify {data}/result_v1_linear.json",
        "paper --examples 5.2",
        "search --field 2 --lengths 7",
        "best --field 2 --length 7 --dimension 4",
    ],
)
def test_the_help_lists_every_field_of_the_json(line, tmp_path, capsys):
    (tmp_path / "G").write_text("1 1 0\n0 1 1\n")
    words = line.format(folder=tmp_path, data=Path(__file__).parents[1] / "data").split()
    assert main([*words, "--json"]) == 0
    fields = json.loads(capsys.readouterr().out)
    with pytest.raises(SystemExit):
        main([words[0], "--help"])
    listed = capsys.readouterr().out.partition("fields of --json:")[2]
    assert set(fields) <= {
        name for row in listed.splitlines() for name in row.strip().split(":")[0].split(", ")
    }
