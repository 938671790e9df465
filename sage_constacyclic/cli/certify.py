"""``sage-constacyclic certify``: write a certificate for the independent checker."""

import argparse

from .output import check_output, write_output

_EXAMPLES = """\
The distance is taken from the result, and is not proved again here.

examples:
  sage-constacyclic certify result.json --output code.certificate
  sage-constacyclic check code.certificate"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.epilog = _EXAMPLES
    parser.add_argument("file", metavar="RESULT", help="written by `distance --save` or by save_result")
    parser.add_argument("--output", metavar="FILE", help="default: the standard output")


def run(arguments: argparse.Namespace) -> int:
    """Write the certificate."""
    from ..formats.certificates import write_certificate
    from ..formats.results import verify_result
    from ..runtime.options import Options

    check_output(arguments.output, [arguments.file])
    result = verify_result(arguments.file)
    write_output(arguments.output, write_certificate(result.code, result.lower, Options.of()))
    return 0
