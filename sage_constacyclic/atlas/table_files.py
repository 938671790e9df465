r"""
Reading tables of bounds

Three layouts are read: a page of codetables.de, a list with one cell a row, and a grid with a row for each
length, which is what a page becomes in a spreadsheet. Nothing is guessed: a value that is not plainly a bound
stops the reading with the row's number.
"""

import csv
import email
import re
import unicodedata
from collections.abc import Iterator
from html.parser import HTMLParser
from itertools import zip_longest
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from ..algebra.notation import whole_number
from ..formats.text import COMMENT, decode_text

_COLUMN_NAMES = {
    "q": ["q", "field", "fieldsize", "fieldorder"],
    "n": ["n", "length"],
    "k": ["k", "dimension", "dim"],
    "lower": ["lower", "lowerbound", "lb", "d", "distance", "minimumdistance", "dmin", "dlower", "bounds"],
    "upper": ["upper", "upperbound", "ub", "dupper"],
}
_COLUMN_OF = {name: column for column, names in _COLUMN_NAMES.items() for name in names}
_UNKNOWN = {"", "-", "?", "na", "n/a", "#n/a", "nan", "null", "none"}
_YES, _NO = ("1", "true", "yes", "y", "x"), ("0", "false", "no", "n", "")
_INTEGER = r"\+?(\d+)(?:[.,]0{1,2})?"
_DATE = re.compile(r"\d+[-/. ]+[^\W\d]{3,}.*|[^\W\d]{3,}[-/. ]+\d+.*|\d+[-/.]\d+[-/.]\d*.*|\d+/\d+")


class Cell(NamedTuple):
    """One entry of a file. ``q`` and ``quantum`` are ``None`` where the file does not say."""

    place: str
    q: int | None
    quantum: bool | None
    length: int
    dimension: int
    lower: int
    upper: int | None


def read_cells(content: bytes) -> Iterator[Cell]:
    """Return the cells of a file in any of the layouts."""
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ValueError("this is a workbook or an archive; save the table as CSV")
    text = decode_text(content)
    if re.search(r"(?im)^content-type:\s*multipart/related", text[:2000]):  # a browser's single-file archive
        parts = [part for part in email.message_from_bytes(content).walk() if not part.is_multipart()]
        text = "".join(decode_text(part.get_payload(decode=True)) for part in parts)  # type: ignore[arg-type]
    if re.search(r"(?i)<(html|table|td|a)[\s>]", text):
        page = _Page()
        page.feed(text)
        return iter(page.cells)
    return _delimited_cells(text)


def _tidy(text: str) -> str:
    if text.isascii() and text.isdigit():
        return text
    text = re.sub("[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKC", text))
    text = text.strip().lstrip("=").strip("'\"").strip()
    number = whole_number(text) if "e" in text.lower() else None  # such as 1E+00
    return text if number is None else str(number)


def _integer(text: str, name: str, place: str) -> int:
    match = re.fullmatch(_INTEGER, text)
    if not match:
        raise ValueError(f"{place}: {name} must be a whole number, not {text!r}")
    return int(match[1])


def _bounds(text: str, place: str) -> tuple[int, int | None] | None:
    """Return the two ends of a range, one number and ``None``, or ``None`` for an unknown cell."""
    if text.lower() in _UNKNOWN:
        return None
    if match := re.fullmatch(rf"{_INTEGER}(?:\s*(?:-+|\.\.)\s*(\d+))?", text):
        return int(match[1]), int(match[2]) if match[2] else None
    if _DATE.fullmatch(text):
        raise ValueError(
            f"{place}: {text!r} looks like a range that a spreadsheet turned into a date; "
            "type the range again in a column formatted as text"
        )
    raise ValueError(f"{place}: a bound is a number or a range such as 8-10, not {text!r}")


class _Page(HTMLParser):
    """Collects the links of a page. One that the end of the file cuts off is never closed, so never read."""

    def __init__(self) -> None:
        super().__init__()
        self.cells: list[Cell] = []
        self._link, self._text = "", ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "a":
            self._link, self._text = (dict(attrs).get("href") or "").lower(), ""

    def handle_data(self, data: str) -> None:
        self._text += data

    def handle_endtag(self, tag: str) -> None:
        if tag != "a":
            return
        link, self._link = self._link, ""
        kind = re.search(r"(bklc|qecc)\.php\?", link)
        query = dict(parse_qsl(urlsplit(link[kind.start() :]).query)) if kind else {}
        if kind and {"q", "n", "k"} <= set(query):
            place = f"line {self.getpos()[0]} (n={query['n']}, k={query['k']})"
            q, n, k = (_integer(query[name].strip(), name, place) for name in "qnk")
            if bounds := _bounds(_tidy(self._text), place):
                self.cells.append(Cell(place, q, kind[1] == "qecc", n, k, bounds[0], bounds[1] or bounds[0]))


def _column(name: str) -> str | None:
    return _COLUMN_OF.get(re.sub(r"\(.*\)|[^a-z0-9]", "", name.lower()))


def _is_grid_header(row: list[str]) -> bool:
    filled = [entry for entry in row if entry]
    return len(filled) > 1 and bool(re.fullmatch(r"(?i)n\s*[/\\]\s*k", filled[0])) and filled[1].isdigit()


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return [_tidy(entry) for entry in line.split()]
    return [
        _tidy(entry) for entry in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    ]


def _delimited_cells(text: str) -> Iterator[Cell]:
    lines = re.split(r"\r*\n|\r", text.replace("\0", ""))
    for start, line in enumerate(lines[:100]):
        for delimiter in ",;\t| ":
            header = _split(line[:10000], delimiter)
            is_list = {"n", "k", "lower"} <= set(map(_column, header))
            if is_list or _is_grid_header(header):
                rows = (
                    (f"row {number}", _split(line, delimiter))
                    for number, line in enumerate(lines[start + 1 :], start + 2)
                    if not COMMENT.match(line.lstrip())
                )
                filled = ((place, row) for place, row in rows if any(row) and row != header)
                if is_list:
                    return _list_cells(header, filled)
                title = re.search(r"(?i)linear codes over GF\((\d+)\)", " ".join(lines[:start]))
                return _grid_cells(header, filled, int(title[1]) if title else None)
    raise ValueError(
        "found no header row; it must name the columns n, k and lower (and may name q and upper), "
        "or be n/k followed by the dimensions"
    )


def _list_cells(header: list[str], rows: Iterator[tuple[str, list[str]]]) -> Iterator[Cell]:
    columns = [_column(name) for name in header]
    for column in _COLUMN_NAMES:
        if columns.count(column) > 1:
            names = " and ".join(repr(name) for name in header if _column(name) == column)
            raise ValueError(f"the columns {names} mean the same; rename or remove one")
    for place, row in rows:
        if any(row[len(header) :]):
            raise ValueError(f"{place}: it has {len(row)} entries, but the header has {len(header)}")
        entries = dict(zip(columns, row + [""] * len(header), strict=False))
        n, k = (_integer(entries[name], name, place) for name in "nk")
        field = re.sub(r"(?i)^GF\((.*)\)$", r"\1", entries.get("q", ""))
        q = _integer(field, "q", place) if "q" in entries else None
        quantum, marked_order = _marks(header, row)
        if bounds := _bounds(entries["lower"], place):
            upper = _bounds(entries.get("upper", ""), place)
            yield Cell(place, q or marked_order, quantum, n, k, bounds[0], upper[0] if upper else bounds[1])


def _marks(header: list[str], row: list[str]) -> tuple[bool | None, int | None]:
    """Return whether the other columns call a row quantum or linear, and the field that they name."""
    quantum, order = None, None
    for name, text in zip_longest(header, (text.lower() for text in row[: len(header)]), fillvalue=""):
        if _column(name) is not None:
            continue
        if re.search("(?i)quantum|qecc|qubit", name) and text in (*_YES, *_NO):
            quantum = text in _YES
        elif re.fullmatch(r"q|qecc?\d*|(quantum|qubit|qutrit|stabili[sz]er)( codes?)?|\[\[.*\]\]\S*", text):
            quantum = True
        elif match := re.fullmatch(r"(?:linear|classical|bklc)(?: codes?)?|gf\(?(\d{1,9})\)?", text):
            quantum, order = bool(quantum), int(match[1]) if match[1] else order
    return quantum, order


def _grid_cells(header: list[str], rows: Iterator[tuple[str, list[str]]], q: int | None) -> Iterator[Cell]:
    first = next(column for column, entry in enumerate(header) if entry)
    for place, row in rows:
        if _is_grid_header(row):
            header = row
            continue
        n = _integer((row + [""] * first)[first], "n", place)
        for column, entry in enumerate(row[first + 1 :], first + 1):
            name = header[column] if column < len(header) else ""
            if name.lower().startswith("n"):  # the lengths, repeated at the right edge
                continue
            if bounds := _bounds(entry, f"{place} (n={n}, k={name})"):
                k = _integer(name, "the dimension above each bound", place)
                yield Cell(place, q, False if q else None, n, k, bounds[0], bounds[1] or bounds[0])
