"""A folder of result files, each named for the record that it holds."""

import json
import time
from functools import cache, cached_property
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np

from ..constructions.parameters import implies
from ..formats.results import annotate_result, save_result, verify_result
from .bounds import implied_distances
from .store import DATA, StoredCode

RECORDS = DATA / "records"


class RecordFile:
    """A result file with the name ``SPACE-N-K-D.json``."""

    def __init__(self, path: Path) -> None:
        self.path, (self.space, *numbers) = path, path.stem.rsplit("-", 3)
        length, dimension, lower = map(int, numbers)
        self.parameters, self.quantum = (length, dimension, lower), not self.space.startswith("linear")

    @cached_property
    def entries(self) -> dict[str, Any]:
        return json.loads(self.path.read_bytes())

    @property
    def is_proved_twice(self) -> bool:
        return "second_proof" in self.entries

    @property
    def is_explicit_only(self) -> bool:
        """
        Whether a better code is known to exist, so that this one is new only as an explicit construction.
        """
        return self.parameters in excluded_codes(self.space, "explicit")

    def stored_code(self) -> StoredCode:
        return StoredCode(*self.parameters, self.entries["construction"], self.entries["code"])

    def __str__(self) -> str:
        n, k, d = self.parameters
        text = f"[{n},{k},{'' if self.entries['exact'] else '>='}{d}]"
        return f"[{text}]" if self.quantum else text

    def prove_again(self, **options: Any) -> None:
        """Prove the bound under another plan, and add that proof to the file."""
        steps = verify_result(self.path, reprove=True, **options).code.proof_steps()
        annotate_result(self.path, second_proof=steps)


def record_files(folder: Path, space: str = "*") -> list[RecordFile]:
    files = map(RecordFile, folder.glob(f"{space}-*-*-*.json"))
    return sorted(files, key=lambda file: (file.space, file.parameters))


def base_records(files: list[RecordFile]) -> list[RecordFile]:
    """Return those that follow from no other. Of two with the same name, the first counts."""
    distinct = list({file.path.name: file for file in reversed(files)}.values())[::-1]
    derived: set[RecordFile] = set()
    for space in {file.space for file in distinct}:
        rivals = [file for file in distinct if file.space == space]
        n, k, d = columns = np.array([file.parameters for file in rivals]).T
        gives = implied_distances(columns[:, :, None], n, k, rivals[0].quantum) >= d
        derived.update(compress(rivals, gives.sum(axis=0) > 1))  # each gives itself
    return [file for file in distinct if file not in derived]


def save_record(code: Any, folder: Path, space: str, construction: str, seconds: float) -> Path:
    """Write a code with its proved bound, whose proof took about these seconds of one core."""
    path = folder / f"{space}-{code.length()}-{code.dimension()}-{code._state.lower}.json"
    draft = folder / f".{time.time_ns()}"
    save_result(code, draft, exact=False)
    annotate_result(draft, construction=construction, core_seconds=round(seconds, 2))
    return draft.replace(path)


@cache
def posted_codes(space: str) -> dict[Any, str]:
    """Return the parameters that others have posted beyond the tables, each with its source."""
    sources = json.loads((DATA / "posted.json").read_bytes())["posted"]
    return {
        tuple(map(int, code.split(","))): source
        for source, spaces in sources.items()
        for code in spaces.get(space, "").split()
    }


def posted_by(file: RecordFile) -> str | None:
    """Return the source of a posted code that implies this one."""
    sources = posted_codes(file.space).items()
    return next((source for code, source in sources if implies(code, file.parameters, file.quantum)), None)


@cache
def excluded_codes(space: str, kind: str = "no_records") -> list[Any]:
    """
    Return the parameters that beat our copy of a table and are no records, or that are ``"explicit"`` ones.
    """
    groups = json.loads((DATA / "exclusions.json").read_bytes())[kind]
    codes = (code for group in groups if group["space"] == space for code in group["codes"].split())
    return [tuple(map(int, code.split(","))) for code in codes]


def is_excluded(file: RecordFile) -> bool:
    """Tell whether a code follows from one that is known to be no record."""
    return any(implies(code, file.parameters, file.quantum) for code in excluded_codes(file.space))
