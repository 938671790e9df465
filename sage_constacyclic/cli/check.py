"""``sage-constacyclic check``: run the independent checker. It needs no Sage."""

import argparse
import os
import signal
import sys

_EXAMPLES = """\
The status is 0 if the claim is proved, and 1 if it is refuted or cannot be proved. With --part, 0 says
that this part holds; the claim is proved when all N parts do.

examples:
  sage-constacyclic check code.certificate
  sage-constacyclic check code.certificate --distance 14
  sage-constacyclic check code.certificate --part 3/8"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.epilog = _EXAMPLES
    parser.add_argument("file", metavar="FILE", help="written by `certify` or by certificate()")
    parser.add_argument("--distance", type=int, metavar="D", help="prove d >= D in place of the claim")
    parser.add_argument("--part", metavar="I/N", help="do only this share of the work")
    parser.add_argument("--threads", type=int, metavar="N", help="default: all cores")
    parser.add_argument("--memory", metavar="SIZE", help="cap on the tables (default: 2GiB)")
    parser.add_argument("--progress", action="store_true", help="report it even where there is no terminal")


def run(arguments: argparse.Namespace) -> int:
    """Return the checker's status."""
    from .. import _checker  # type: ignore[attr-defined]
    from ..runtime.options import Options
    from ..runtime.signals import handling

    options = Options.of(threads=arguments.threads, memory=arguments.memory)
    flags = {"distance": arguments.distance, "part": arguments.part, "threads": options.threads}
    words = [os.path.abspath(arguments.file), "--memory", options.memory >> 20]
    words += [word for flag, value in flags.items() if value is not None for word in (f"--{flag}", value)]
    words += ["--progress"] * (arguments.progress or sys.stderr.isatty())
    sys.stdout.flush()
    with handling(signal.SIGINT, signal.SIG_DFL):  # the checker polls no flag
        return _checker.check([os.fsencode(str(word)) for word in words])
