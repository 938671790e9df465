r"""
Matrices as plain text: rows of entries, with brackets or none, and perhaps a header

This takes in spreadsheets' files, Python's, numpy's and Sage's prints, JSON's lists, Julia, MATLAB, PARI,
Mathematica and LaTeX.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..algebra.fields import prime_power
from .brackets import read_rows
from .parsed import Parsed, ReadError, line_of
from .programs import Program

_LATEX_NOISE = re.compile(
    r"\\(?:left|right|[bB]igg?[lr]?) ?(?:[(\[)\].|]|\\[{}])|\\hline"
    r"|\\(?:begin|end)\{(?:equation|displaymath)\*?\}"
    r"|(?<!\\)\\[\[\](),;!]|\$"
)


def parse_plain(text: str, order: int | None, layout: str | None, width: int | None = None) -> Parsed:
    """
    Return the matrix of a text without comments, which may be a program. One with no rows has this width.
    """
    if "\\begin" in text or ("&" in text and "\\\\" in text):
        text, format = _from_latex(text), "LaTeX"
    else:
        format = ""
    program = Program(text)
    named = program.field
    order = order if named is None else int(named if isinstance(named, int) else named.order())
    rows = read_rows(program.text, order, is_flat=program.is_flat, layout=layout)
    entries, size, kind = rows.entries, program.size, program.kind
    entries.reshape(*program.shape)
    if rows.header:
        mark, first, second, third = rows.header
        if mark == ",":
            size, kind = (int(first), int(second)), "stabilizer"
        else:
            named, size = int(first), (int(second), int(third))
            prime_power(named)
            if not entries.count and not size[1]:
                entries.reshape(0, size[0])
            if (entries.count, entries.width) == (size[0] - size[1], 2 * size[0]):
                kind = "stabilizer"
            elif (entries.count, entries.width) == size[::-1]:
                size = None  # the rows may be dependent
            else:
                shape = f"{entries.count} rows of {entries.width} entries"
                raise ReadError(f"the header q n k gives n = {second} and k = {third}, but {shape} follow", 1)
    if not entries.count and width:
        entries.reshape(0, width)
    if not entries.width:
        raise ReadError("it holds no row of a matrix")
    format = (
        format
        or program.language
        or ("rows with a header" if rows.header else "bracketed rows" if rows.is_bracketed else "plain rows")
    )
    parsed = entries.parsed(format, program.generator, program.coerces)
    grouped = rows.has_bar or rows.header[:1] == (",",)
    notes = [
        f"the last column is empty, and is dropped, which leaves {entries.width}: write its entries if it "
        "had any, or confirm this with layout='plain'"
    ]
    return replace(
        parsed,
        field=named,
        kind=kind,
        size=size,
        has_bar=rows.has_bar,
        layout=program.layout or ("grouped" if grouped else None),
        notes=notes * rows.drops_a_column,
        is_named_as_checks=program.name in ("H", "HX", "HZ", "Hx", "Hz"),
    )


def _from_latex(text: str) -> str:
    """Return the rows of a LaTeX matrix in brackets, on the same lines."""
    text = _LATEX_NOISE.sub(" ", re.sub(r"%.*", "", text))
    begin = re.search(r"\\begin\{(\w{0,12}matrix|array)\*?\}(?:\[\w\])?(?:\{([lcr| ]{1,100000})\})?", text)
    columns = ""
    if begin:
        end = text.find("\\end{", begin.end())
        if end < 0:
            raise ReadError("this \\begin has no \\end: is the file cut short?", line_of(text, begin.start()))
        around = text[: begin.start()] + text[end:].partition("}")[2]
        if not re.fullmatch(r"(?:[\w{}\\]{1,30} ?=)?[ .,]{0,3}", " ".join(around.split())):
            raise ReadError("there is more than one matrix here, or text beside it", line_of(text, end))
        text, columns = (
            "\n" * line_of(text, begin.end() - 1) + text[begin.end() : end],
            (begin[2] or "").replace(" ", "").strip("|"),
        )
        text = text[1:]
    text = re.sub(r"\\(?:bar|overline) ?[{(]? ?(?:\\omega|w) ?[})]?", "W", text)
    text = re.sub(r"\\\\\[[^\]]{1,12}\]", r"\\\\", re.sub(r"\\[cvdl]?dots", "...", text))
    text, bar = re.sub(r"\\(omega|alpha)", r"\1", text), columns.find("|") if columns.count("|") == 1 else 0
    rows = (row.split("&") for row in text.split("\\\\") if row.strip())
    blocks = ([cells[:bar], cells[bar:]] if bar else [cells] for cells in rows)
    return (
        "["
        + "".join(
            "["
            + "|".join(",".join(cell if cell.strip() else "blank" for cell in block) for block in row)
            + "]"
            for row in blocks
        )
        + "]"
    )


def write_rows(rows: Sequence[Sequence[str]], style: str, has_bar: bool) -> str:
    """Return a matrix in one of ``STYLES``; a bar parts the halves where the style has one."""
    opening, row_start, separator, bar, row_end, between, closing = STYLES[style]
    half = len(rows[0]) // 2 if rows and has_bar else None
    lines = (
        separator.join(row) if half is None else separator.join(row[:half]) + bar + separator.join(row[half:])
        for row in rows
    )
    return opening + between.join(row_start + line + row_end for line in lines) + closing


STYLES = {
    "matrix": ("", "", " ", " ", "\n", "", ""),
    "csv": ("", "", ",", ",", "\n", "", ""),
    "xz": ("", "[", " ", "|", "]\n", "", ""),
    "python": ("[", "[", ", ", ", ", "]", ",\n ", "]\n"),
    "mathematica": ("{", "{", ", ", ", ", "}", ",\n ", "}\n"),
    "julia": ("[", "", " ", " ", "", ";\n ", "]\n"),
    "matlab": ("[", "", " ", " ", "", ";\n ", "]\n"),
    "pari": ("Mat([", "", ", ", ", ", "", "; ", "])\n"),
    "latex": ("\\begin{pmatrix}\n", "", " & ", " & ", "", " \\\\\n", "\n\\end{pmatrix}\n"),
}
