"""``sage-constacyclic distance``: the minimum distance of a code, and on request its weights."""

from __future__ import annotations

import argparse
import json
import time
from typing import Any

from .engine import add_engine_arguments, engine_options

_EXAMPLES = """\
Elements are written in terms of the field's generator w: -1, w^2, w+1. In a matrix or a list of
coefficients, an integer also names the element with those base-p digits: over GF(4), 2 is w and 3 is w+1.

examples:
  sage-constacyclic distance --field 4 --length 109 --defining-set 1,3
  sage-constacyclic distance --field 4 --length 39 --shift-constant w --defining-set 10,19 --weights
  sage-constacyclic distance --field 3 --length 11 --generator-polynomial "x^5 + x^4 - x^3 + x^2 - 1"
  sage-constacyclic distance --field 2 --length 263 --defining-set 1 --time-limit 5
  sage-constacyclic distance --field 5 --generator-matrix G.txt --checkpoint G.checkpoint --save G.json"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.epilog = _EXAMPLES
    code = parser.add_argument_group("the code")
    code.add_argument("--field", required=True, metavar="Q", help="such as 4, 2^2 or GF(4)")
    code.add_argument("--modulus", metavar="POLYNOMIAL", help="of which w is a root (default: Conway's)")
    code.add_argument("--length", type=int, metavar="N")
    code.add_argument("--shift-constant", metavar="A", help="default: 1, a cyclic code")
    given = code.add_mutually_exclusive_group(required=True)
    given.add_argument("--defining-set", nargs="+", metavar="S", help="one exponent from each coset will do")
    given.add_argument(
        "--generator-polynomial", nargs="+", metavar="G", help="in x, or coefficients from the constant up"
    )
    given.add_argument("--check-polynomial", nargs="+", metavar="H", help="likewise")
    given.add_argument(
        "--generator-matrix", metavar="FILE", help="any linear code, a row on each line; - is standard input"
    )
    add_engine_arguments(parser, "stop after this long, with proved bounds if the distance is out of reach")
    output = parser.add_argument_group("the output")
    output.add_argument("--weights", action="store_true", help="also find the weight distribution")
    output.add_argument("--save", metavar="FILE", help="write a result that `verify` can check")
    output.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    """Print the distance or its bounds."""
    with engine_options(arguments) as options:
        from ..formats.results import check_destination, save_result
        from ..weights.distance import minimum_distance, minimum_distance_bounds
        from ..weights.word_lists import weight_distribution

        code = _code(arguments)
        if arguments.save is not None:
            check_destination(arguments.save)
        started, distribution = time.monotonic(), None
        if arguments.weights:
            distribution = [int(count) for count in weight_distribution(code, **options)]
        if arguments.time_limit is None:
            minimum_distance(code, **options)
        else:
            options["time_limit"] = max(0.0, started + arguments.time_limit - time.monotonic())
            minimum_distance_bounds(code, **options)
        report = _report(code, time.monotonic() - started, distribution)
        print(json.dumps(report) if arguments.json else _as_text(code, report), flush=True)
        if arguments.save is not None:
            save_result(code, arguments.save, exact=False)
    return 0


def _code(arguments: argparse.Namespace) -> Any:
    from ..algebra.notation import read_constant, read_field, read_integers, read_polynomial
    from ..codes.constacyclic import ConstacyclicCode
    from ..formats.matrix_file import read_matrix
    from ..linear.base import as_code

    field = read_field(arguments.field, arguments.modulus)
    if arguments.generator_matrix is not None:
        if arguments.shift_constant is not None:
            raise ValueError("--generator-matrix takes no --shift-constant: any symmetry is found and used")
        rows = read_matrix(field, arguments.generator_matrix)
        if arguments.length not in (None, rows.ncols()):
            raise ValueError(f"the matrix has {rows.ncols()} columns, but --length is {arguments.length}")
        return as_code(rows)
    if arguments.length is None:
        raise ValueError("--length is needed with a defining set or a polynomial")
    constant = 1 if arguments.shift_constant is None else read_constant(field, arguments.shift_constant)
    definition: dict[str, Any] = {
        name: read_polynomial(field, " ".join(words))
        for name in ("generator_polynomial", "check_polynomial")
        if (words := getattr(arguments, name))
    } or {"defining_set": read_integers(" ".join(arguments.defining_set))}
    return ConstacyclicCode(field, arguments.length, constant, **definition)


def _report(code: Any, seconds: float, distribution: list[int] | None) -> dict[str, Any]:
    from ..algebra.compat import element_to_int
    from ..weights.state import distance_state

    state = distance_state(code)
    report = {
        "field": int(code.base_ring().order()),
        "length": int(code.length()),
        "dimension": int(code.dimension()),
        "distance": state.upper if state.lower == state.upper else None,
        "lower": state.lower,
        "upper": state.upper,
        "method": _method(state.steps),
        "word": None if state.word is None else [element_to_int(entry) for entry in state.word],
        "seconds": round(seconds, 3),
    }
    return report if distribution is None else {**report, "weight_distribution": distribution}


def _method(steps: list[dict[str, Any]]) -> str:
    methods = [step["method"] for step in steps]
    return " and ".join(methods[-2:]) if methods[-1] == "divisibility" else methods[-1]


def _as_text(code: Any, report: dict[str, Any]) -> str:
    from ..weights.state import distance_state

    state = distance_state(code)
    constant = state.subject.shift_constant
    kind = "linear" if constant is None else "cyclic" if constant == 1 else f"({constant})-constacyclic"
    kind = kind if " " in kind else kind.replace("(", "").replace(")", "")
    distance = report["distance"] or f"{state.lower}..{state.upper}"
    lines = [
        f"[{report['length']}, {report['dimension']}, {distance}] {kind} code over GF({report['field']})"
    ]
    if state.word is None:
        lines.append("The zero code has no nonzero word; by convention its distance is the length plus one.")
    else:
        if report["distance"] is None:
            lines.append("The time limit left the distance open; both bounds are proved.")
        lines.append(f"No word is lighter than {state.lower}: {report['method']}, {report['seconds']:.2f} s")
        entries = " ".join(str(entry).replace(" ", "") for entry in state.word)
        lines.append(f"A word of weight {state.upper}: {entries}")
    if "weight_distribution" in report:
        lines.append("Weight  Words")
        lines += [
            f"{weight:6}  {count}" for weight, count in enumerate(report["weight_distribution"]) if count
        ]
    return "\n".join(lines)
