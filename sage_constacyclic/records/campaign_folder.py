"""A campaign's folder, and the copy of one that the atlas keeps as text."""

import errno
import json
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from ..atlas.lines import read_lines, write_lines
from ..atlas.store import DATA
from ..runtime.storage import lock
from .catalogue import CATALOGUE, Catalogue

STATE = "campaign.json"
_FORMAT, _VERSION = "sage-constacyclic campaign", 1
_COPY = DATA / "campaign.txt", "sage-constacyclic campaign copy", 1
_JSON_COLUMNS = {"units": 12, "findings": 14}  # of each table of the catalogue
# No search meets a random code twice, so the copy needs none that is settled.
_KEPT = {"units": "", "findings": "WHERE description NOT LIKE 'QT %' OR (hoped > lower AND NOT refuted)"}


@contextmanager
def claimed_folder(folder: Path) -> Iterator[None]:
    """Make the folder if it is missing, and keep other campaigns out of it meanwhile."""
    folder.mkdir(exist_ok=True)
    for path in (folder, folder / CATALOGUE, folder / "records"):
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, "a campaign cannot write here", str(path))
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        if not lock(descriptor, wait=False):
            raise ValueError(f"{folder} is in use by another campaign")
        yield
    finally:
        os.close(descriptor)


def opened_campaign(folder: Path) -> dict[str, Any]:
    """Return the state in a folder, after making it a copy of the atlas's campaign if it is empty."""
    if not (folder / STATE).exists():
        if {path.name for path in folder.iterdir()} - {CATALOGUE, "records", f".{STATE}"}:
            raise ValueError(f"{folder} is neither empty nor a campaign's folder")
        _unpack_copy(folder)
    try:
        state = json.loads((folder / STATE).read_bytes())
        if (state["format"], state["version"]) != (_FORMAT, _VERSION):
            raise ValueError(f"it has version {state['version']}, and this release reads version {_VERSION}")
    except (ValueError, KeyError, TypeError) as error:
        raise ValueError(f"cannot resume from {folder / STATE}: {error}") from None
    (folder / "records").mkdir(exist_ok=True)
    return state


def save_state(folder: Path, state: dict[str, Any]) -> None:
    (folder / f".{STATE}").write_text(json.dumps(state))
    (folder / f".{STATE}").replace(folder / STATE)


def keep_copy(folder: Path) -> None:
    """Make this campaign the one that new folders start from."""
    state = opened_campaign(folder)
    lines = [["core_seconds", state["core_seconds"]]]
    lines += [[part, *item] for part in ("effort", "families") for item in sorted(state[part].items())]
    with closing(sqlite3.connect(folder / CATALOGUE)) as database:
        for table, column in _JSON_COLUMNS.items():
            rows = database.execute(f"SELECT * FROM {table} {_KEPT[table]} ORDER BY 1, 2, 3, 4, 5, 6")
            lines += [[table, *row[:column], json.loads(row[column])] for row in rows]
    write_lines(*_COPY, lines)


def seconds_of_copy() -> float:
    """Return the processor time that the atlas's campaign has had."""
    return float(read_lines(*_COPY)[0][1])


def _unpack_copy(folder: Path) -> None:
    (_, seconds), *lines = read_lines(*_COPY)
    Catalogue(folder / CATALOGUE, 2, False).close()  # makes the tables
    with closing(sqlite3.connect(folder / CATALOGUE)) as database, database:
        for table, column in _JSON_COLUMNS.items():
            rows = ([*line[1:-1], json.dumps(line[-1])] for line in lines if line[0] == table)
            database.executemany(
                f"INSERT OR IGNORE INTO {table} VALUES ({', '.join('?' * (column + 1))})", rows
            )
    parts = {part: {line[1]: line[2] for line in lines if line[0] == part} for part in ("effort", "families")}
    save_state(folder, {"format": _FORMAT, "version": _VERSION, "core_seconds": seconds, **parts})
