"""Writing through to the drive."""

import fcntl
import os
import sys
from contextlib import suppress


def flush_to_drive(descriptor: int) -> None:
    """Make what was written survive a power cut. On macOS, ``fsync`` leaves it in the drive's cache."""
    if sys.platform == "darwin":
        with suppress(OSError):  # not every file system can
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)
