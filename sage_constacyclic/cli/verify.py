"""``sage-constacyclic verify``: check a result file."""

from __future__ import annotations

import argparse
import json

from .engine import add_engine_arguments, engine_options

_EXAMPLES = """\
The quick check builds the code and tests the word, which proves the upper bound. Only --reprove
establishes the lower bound. The status is 0 if the file passes, and 1, with the reason, if it does not.

examples:
  sage-constacyclic verify result.json
  sage-constacyclic verify result.json --reprove --threads 8"""
JSON_FIELDS = {
    "field, length, dimension": "q, n and k",
    "lower, upper": "the file's bounds, of which upper has been checked",
    "reproved": "whether this run proved lower",
    "resumed": "the share of the second proof that came from a checkpoint, if any did",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.epilog = _EXAMPLES
    parser.add_argument("file", metavar="FILE", help="written by `distance --save` or by save_result")
    parser.add_argument("--reprove", action="store_true", help="prove the lower bound under another plan")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    add_engine_arguments(parser, "fail rather than spend longer on --reprove")


def run(arguments: argparse.Namespace) -> int:
    """Print what the check has established."""
    with engine_options(arguments) as options:
        from ..formats.results import plain_number, verify_result

        verification = verify_result(arguments.file, arguments.reprove, **options)
    report = {
        "field": int(verification.code.base_field().order()),
        "length": int(verification.code.length()),
        "dimension": plain_number(verification.code.dimension()),
        "lower": verification.lower,
        "upper": verification.upper,
        "reproved": verification.reproved,
        **({"resumed": verification.resumed} if verification.resumed else {}),
    }
    print(json.dumps(report) if arguments.json else verification)
    return 0
