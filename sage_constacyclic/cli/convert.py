"""``sage-constacyclic convert``: write a code in another format."""

import argparse
from pathlib import Path
from typing import Any

from .code_flags import add_code_arguments, given_code, input_files
from .output import check_output, write_output

_EXAMPLES = """\
The formats are magma, gap, sage, mtx, pauli, matrix, csv, xz, python, mathematica, julia, matlab, pari,
latex, qnk, alist, json, npy and npz.

examples:
  sage-constacyclic convert code.m --to mtx --output code.mtx
  sage-constacyclic convert --hx HX.mtx --hz HZ.mtx --to pauli
  sage-constacyclic convert --field 4 --length 109 --defining-set 1,3 --to gap"""
_BY_SUFFIX = {
    "m": "magma",
    "g": "gap",
    "txt": "matrix",
    "tex": "latex",
    "jl": "julia",
    "gp": "pari",
    "py": "python",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.epilog = _EXAMPLES
    add_code_arguments(parser)
    add_export_arguments(parser)


def add_export_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the flags that say where a code is written, and how."""
    output = parser.add_argument_group("the output")
    output.add_argument(
        "--to", "--format", metavar="FORMAT", help="default: by the ending of the output file"
    )
    output.add_argument("--output", metavar="FILE", help="default: the standard output")


def export(code: Any, arguments: argparse.Namespace) -> None:
    """Write a code as the flags say."""
    from ..formats.export import export_code

    suffix = Path(arguments.output or "").suffix[1:]
    write_output(
        arguments.output, export_code(code, arguments.to or _BY_SUFFIX.get(suffix, suffix or "matrix"))
    )


def run(arguments: argparse.Namespace) -> int:
    """Read the code and write it."""
    check_output(arguments.output, input_files(arguments))
    export(given_code(arguments)[0], arguments)
    return 0
