"""
The command ``sage-constacyclic``

Each command is a module with ``add_arguments(parser)`` and ``run(arguments)``, which returns the exit status.
Only ``run`` may import Sage, so that help and mistakes in the arguments are answered at once.
"""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Sequence
from textwrap import fill
from typing import NoReturn

from .. import __version__
from . import best, bundle, certify, check, convert, distance, paper, search, verify
from .code_flags import in_flags

__all__ = ["main"]

_PROGRAM = "sage-constacyclic"
_COMMANDS = {
    "distance": (distance, "prove the minimum distance of a code"),
    "convert": (convert, "write a code in another format"),
    "verify": (verify, "check a saved result"),
    "certify": (certify, "write a certificate of a saved result"),
    "check": (check, "confirm a certificate with the independent checker"),
    "best": (best, "look up the best code of a size in the atlas"),
    "paper": (paper, "prove the distances of arXiv:2403.04600 again"),
    "search": (search, "search for codes that beat a table of records"),
    "bundle": (bundle, "write the records with their certificates and the checker"),
}
_EXAMPLES = """\
examples:
  sage-constacyclic distance --field 4 --length 109 --defining-set 1,3 --save result.json
  sage-constacyclic verify result.json --reprove
  sage-constacyclic paper --quick

Each command has its own --help."""
_FAILED, _MISUSED, _INTERRUPTED, _PIPE_CLOSED = 1, 2, 130, 141

# The library's errors name keywords, which here are flags.
_IN_FLAGS = {
    "Use minimum_distance_bounds(time_limit=...) for": "Use --time-limit for",
    "give a time_limit that allows it": "give a --time-limit that allows it",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(_MISUSED, f"{self.prog}: error: {message} (see --help)\n")


def main(argv: Sequence[str] | None = None) -> int:
    r"""
    Run the command line, and return its exit status.

    EXAMPLES::

        sage: from sage_constacyclic.cli import main
        sage: main("distance --field 2 --length 23 --defining-set 1".split())
        [23, 12, 7] cyclic code over GF(2)
        ...
        0
    """
    # argparse takes a value such as -w or -1,1 for a flag, unless a space comes first.
    words = [f" {word}" if re.match(r"-(\d+[^\d.]|[wx(])", word) else word for word in _given(argv)]
    arguments = _parser().parse_args(words)
    try:
        status = arguments.run(arguments)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        checkpoint = getattr(arguments, "checkpoint", None)
        advice = f"; the same command resumes from {checkpoint}" if checkpoint else ""
        print(f"{_PROGRAM}: interrupted{advice}", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python fails again as it exits
        return _PIPE_CLOSED
    except (ArithmeticError, ImportError, MemoryError, OSError, RuntimeError, TypeError, ValueError) as error:
        print(f"{_PROGRAM}: error: {_one_line(error)}", file=sys.stderr)
        return _FAILED


def _given(argv: Sequence[str] | None) -> Sequence[str]:
    return (sys.argv[1:] if argv is None else argv) or ["--help"]


def _parser() -> argparse.ArgumentParser:
    layout = argparse.RawDescriptionHelpFormatter
    parser = _Parser(
        _PROGRAM, description="Constacyclic codes with SageMath.", epilog=_EXAMPLES, formatter_class=layout
    )
    parser.add_argument("--version", action="version", version=f"{_PROGRAM} {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, (module, summary) in _COMMANDS.items():
        description = f"{summary[0].upper()}{summary[1:]}."
        command = commands.add_parser(name, help=summary, description=description, formatter_class=layout)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
        if fields := vars(module).get("JSON_FIELDS"):
            lines = (
                fill(f"{names}: {meaning}", 100, initial_indent="  ", subsequent_indent="    ")
                for names, meaning in fields.items()
            )
            command.epilog = "\n".join([f"{command.epilog}\n\nfields of --json:", *lines])
    return parser


def _one_line(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if isinstance(error, ModuleNotFoundError) and error.name == "sage":
        return "Sage is missing: install into the Python of your Sage, or with the extra [passagemath]"
    if isinstance(error, MemoryError):
        return "out of memory; lower --memory or --threads"
    message = " ".join(str(error).split()) or type(error).__name__
    for keyword, flag in _IN_FLAGS.items():
        message = message.replace(keyword, flag)
    return in_flags(message)
