"""Generator matrices in text files, as editors, spreadsheets and computer algebra systems write them."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from sage.matrix.constructor import matrix

from ..algebra.notation import read_entry, split_entries
from .text import COMMENT, decode_text


def read_matrix(field: Any, path: str) -> Any:
    r"""
    Return the matrix in a file, which has a row on each line. The path ``-`` is the standard input.

    EXAMPLES::

        sage: from sage_constacyclic.formats.matrix_file import read_matrix
        sage: path = tmp_filename()
        sage: with open(path, "w") as file:
        ....:     _ = file.write("# two rows\n1, w, w^2\n012\n")
        sage: read_matrix(GF(4, 'w'), path)
        [    1     w w + 1]
        [    0     1     w]
    """
    content = decode_text(sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes())
    if "\0" in content:
        raise ValueError(f"{path} is not a text file; save it as UTF-8")
    entry = cache(lambda text: read_entry(field, text))
    rows: list[list[Any]] = []
    for number, entries in _lines(content, field.order() <= 10):
        try:
            rows.append([entry(text) for text in entries])
        except ValueError as error:
            hint = "; start a line with # if it is no row" * (not rows)
            raise ValueError(f"{path}, line {number}: {error}{hint}") from None
        if len(rows[-1]) != len(rows[0]):
            raise ValueError(
                f"{path}, line {number}: {len(rows[-1])} entries, but the first row has {len(rows[0])}"
            )
    if not rows:
        raise ValueError(f"{path} holds no row of a matrix")
    return matrix(field, rows)


def _lines(text: str, digits_suffice: bool) -> Iterator[tuple[int, list[str]]]:
    """Yield the entries of each row, with the number of its line."""
    for number, line in enumerate(text.splitlines(), 1):
        line = COMMENT.split(line)[0].partition("//")[0]
        if re.fullmatch(r"\W*sep=.\W*", line):  # a spreadsheet's note of its separator
            continue
        for row in re.split(r"\]\s*,?\s*\[", line):
            entries = split_entries(row)
            if digits_suffice and len(entries) == 1 and entries[0].isdigit():
                entries = list(entries[0])
            if entries:
                yield number, entries
