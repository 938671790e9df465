"""Where a command's text goes."""

import errno
import sys
from collections.abc import Iterable
from pathlib import Path


def check_output(path: str | None, inputs: Iterable[str | None]) -> None:
    """Refuse, before any work, an output that would fail or destroy an input."""
    if path not in (None, "-"):
        target = Path(str(path)).resolve()
        if target.is_dir() or target in {Path(given).resolve() for given in inputs if given}:
            raise ValueError(f"--output needs a file of its own, not {path}")
        if not target.parent.is_dir():
            raise FileNotFoundError(errno.ENOENT, "its directory does not exist", path)


def write_output(path: str | None, content: str | bytes) -> None:
    """Write to a file, or to the standard output."""
    if path not in (None, "-"):
        Path(str(path)).write_bytes(content.encode() if isinstance(content, str) else content)
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        raise ValueError("this format is not text: give --output")
