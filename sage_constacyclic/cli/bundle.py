"""``sage-constacyclic bundle``: write all that the keeper of a table needs to accept the records."""

import argparse
from pathlib import Path

_EXAMPLES = """\
Each record gets a Magma file, a certificate and its result file; the folder also gets a list of the
constructions and the checker's source. Nothing is sent anywhere.

examples:
  sage-constacyclic bundle records
  sage-constacyclic bundle ternary --only linear-q3
  sage-constacyclic bundle mine --campaign run"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.epilog = _EXAMPLES
    parser.add_argument("folder", metavar="FOLDER", help="a new or empty folder")
    parser.add_argument("--campaign", metavar="FOLDER", help="take this campaign's records, not the atlas's")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="such as qubit or linear-q3-93-74-8")


def run(arguments: argparse.Namespace) -> int:
    """Write the bundle."""
    from ..atlas.bundle import write_bundle
    from ..atlas.record_files import RECORDS, base_records, record_files

    source = Path(arguments.campaign, "records").expanduser() if arguments.campaign else RECORDS
    files = base_records([file for file in record_files(source) if file.is_proved_twice])
    prefixes = tuple(f"{name}-" for name in arguments.only or ())
    files = [file for file in files if not prefixes or f"{file.path.stem}-".startswith(prefixes)]
    if not files:
        raise ValueError(f"{source} holds no such record that is proved twice")
    write_bundle(files, Path(arguments.folder).expanduser())
    print(f"Wrote {len(files)} record{'s' * (len(files) > 1)} to {arguments.folder}")
    return 0
