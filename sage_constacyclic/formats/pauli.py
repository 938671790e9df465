"""Pauli strings: an operator on each line or between commas, with signs, spaces or underscores."""

import re
from typing import Any

from ..algebra.symplectic import from_pauli_strings, to_pauli_strings
from ..algebra.user_matrices import check_size
from .parsed import Parsed, ReadError, line_of

_PUNCTUATION = str.maketrans("[]()\"'⊗*", "        ")


def is_pauli(text: str) -> bool:
    """Tell whether the first row is one."""
    first = re.match(r"[\s\[(\"']{0,99}[-+]?i? ?[IXYZ_][IXYZ_ \t⊗*]*(?:$|[\"',;\])])", text.lstrip(), re.M)
    return first is not None


def parse_pauli(text: str) -> Parsed:
    """Return the rows `(a | b)`."""
    if sum(map(text.count, "[(")) != sum(map(text.count, "])")):
        raise ReadError("a bracket is never closed: is the file cut short?", line_of(text, len(text)))
    lines = enumerate(text.translate(_PUNCTUATION).split("\n"), 1)
    strings = [(number, part) for number, line in lines for part in re.split("[,;]", line) if part.strip()]
    if len(strings) == 1 and len(groups := re.findall("[IXYZ_]+", strings[0][1])) > 1 and len(groups[0]) > 1:
        raise ReadError(
            "this could be one operator or several; put each on a line, with no spaces", strings[0][0]
        )
    letters = [re.sub(r"^[+-]?i?", "", "".join(string.split())) for _, string in strings]
    for (number, string), word in zip(strings, letters, strict=True):
        if not re.fullmatch("[IXYZ_]+", word):
            raise ReadError(f"{string.strip()[:40]!r} is not a word in I, X, Y and Z", number)
        if len(word) != len(letters[0]):
            raise ReadError(f"{len(word)} qubits, but the first operator has {len(letters[0])}", number)
    check_size(len(letters), 2 * len(letters[0]), "the stabilizer")
    return Parsed(
        "Pauli strings", lambda field: from_pauli_strings(letters), 2, kind="stabilizer", layout="grouped"
    )


def write_pauli(rows: Any, title: str, kind: str) -> str:
    """Return an operator on each line."""
    if kind not in ("stabilizer", "gauge") or rows.base_ring().order() != 2 or not rows.nrows():
        raise ValueError("Pauli strings hold the nonzero stabilizer or gauge group of a qubit code")
    return "\n".join([f"# {title}", *to_pauli_strings(rows), ""])
