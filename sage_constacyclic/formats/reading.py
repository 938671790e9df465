"""Reading a code or a matrix from a file or a text, whose format is told from its content."""

import os
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial, reduce
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from sage.rings.rational_field import QQ

from ..algebra.compat import require_sage_thread
from ..algebra.matrices import orthogonal_complement
from ..algebra.notation import with_powers
from ..algebra.user_matrices import Symbols, as_field, as_matrix
from ..linear.additive import AdditiveCode
from ..linear.base import MatrixCode
from ..runtime.arguments import checked_integer, takes_base_field
from .alist import is_alist, parse_alist
from .codetables import is_construction, parse_construction
from .export import defining_kind, defining_rows
from .matrix_market import parse_matrix_market
from .meaning import (
    KINDS,
    LAYOUTS,
    chosen_field,
    commutes_as_halves,
    css_code_of,
    has_size,
    is_systematic,
    oriented,
    quantum_code_of,
)
from .named_parts import parse_json, parse_parts
from .numpy_files import is_numpy, read_arrays
from .parsed import Parsed, ReadError, line_of
from .pauli import is_pauli, parse_pauli
from .plain import parse_plain
from .programs import PRINTED_TITLE
from .text import COMMENT, decode_text

LARGEST_FILE = 2**31  # bytes
_TITLE = re.compile(
    r"^(?:#|//|%) \[?\[(\d{1,9}), (\d{1,9}(?:/\d{1,3})?)\]\]? "
    r"(linear|additive|(?:additive )?stabilizer|subsystem) code over GF\((\d{1,80})\)$",
    re.M,
)
_TITLED_KINDS = {"linear": "generator", "additive": "additive", "subsystem": "gauge"}
_CODE_START = re.compile(
    rf"(?:^ {{0,20}}Construction of a|{PRINTED_TITLE}|^\d{{1,9}},\d{{1,9}},\d{{1,9}}\n(?=\d{{4,}}$))", re.M
)
_TYPOGRAPHY = {"−": "-", "–": "-", "ω̄": "W", "ω": "w", "·": "*", "**": "^", "\xa0": " "}


class Reading(NamedTuple):
    """A code, a line that says what was read, and any doubts."""

    code: Any
    description: str
    notes: list[str]


@takes_base_field
def read_code(
    source: Any,
    field: Any = None,
    kind: str | None = None,
    *,
    layout: str | None = None,
    number: int | None = None,
) -> Any:
    r"""
    Return the code in a file or a text; :doc:`files` lists the formats.

    No text is evaluated. What is malformed, or could be two codes, raises a ``ValueError`` with the cause.

    INPUT:

    - ``source`` -- a path, or the content as text or bytes
    - ``field`` -- (default: the one that the file names, or `GF(2)` for zeros and ones) the field or its
      order
    - ``kind`` -- (default: as the file says, or else ``"generator"``) what the rows are: ``"generator"``,
      ``"check"``, ``"stabilizer"``, ``"gauge"`` or ``"additive"``
    - ``layout`` -- settles what a file leaves open; the error names the choices
    - ``number`` -- which code of a file that holds several, counted from 1

    EXAMPLES::

        sage: from sage_constacyclic import read_code
        sage: read_code("{{1, 0, 1, 1}, {0, 1, 1, 2}}", GF(3)).parameters()
        (4, 2, 3)
        sage: read_code("F<w> := GF(4); C := LinearCode<F, 3 | [1, w, w^2]>;")
        [3, 1] linear code over GF(4)
        sage: read_code("[1 1 1 1|0 0 0 0]\n[0 0 0 0|1 1 1 1]")
        [[4, 2]] stabilizer code over GF(2)
    """
    reading = read_described(source, field, kind, layout, number)
    for note in reading.notes:
        warnings.warn(note, stacklevel=3)
    return reading.code


@takes_base_field
def read_matrix(
    source: Any, field: Any = None, *, layout: str | None = None, number: int | None = None
) -> Any:
    r"""
    Return the matrix in a file or a text, with its rows as they stand. See :func:`read_code`.

    Pauli strings give rows `(a | b)`, and a construction or a result gives a generator matrix or a
    stabilizer.

    EXAMPLES::

        sage: from sage_constacyclic import read_matrix
        sage: read_matrix("[1 0 w; 0 1 w^2]", GF(4, 'w'))
        [    1     0     w]
        [    0     1 w + 1]
    """
    with _naming(source):
        parsed = parse(source, field, layout, number)
        for note in parsed.notes:
            warnings.warn(note, stacklevel=3)
        if parsed.code is not None:
            return defining_rows(_checked(parsed, parsed.code, field))[0]
        return as_matrix(oriented(parsed, chosen_field(parsed, field), layout))


def read_described(
    source: Any,
    field: Any,
    kind: str | None,
    layout: str | None,
    number: int | None,
    doubts_bars: bool = False,
) -> Reading:
    """
    With ``doubts_bars``, rows `[X|Z]` that commute are refused as generators unless a layout confirms that.
    """
    if kind not in (None, *KINDS):
        raise ValueError(f"the kind must be one of {', '.join(map(repr, KINDS))}, not {kind!r}")
    with _naming(source):
        parsed = parse(source, field, layout, number)
        if parsed.code is not None:
            own = defining_kind(parsed.code)
            if kind not in (None, own):
                raise ReadError(f"it holds a whole code, the {parsed.code}, and no {kind} matrix")
            return Reading(_checked(parsed, parsed.code, field), f"{parsed.format}: {parsed.code}", [])
        if (
            kind
            and parsed.kind not in (None, kind)
            and {kind, parsed.kind} not in ({"stabilizer", "gauge"},)
            and parsed.format != "alist"
        ):
            if (kind, parsed.layout) != ("additive", "additive"):
                raise ReadError(
                    f"the file holds a {parsed.kind} matrix, and no {kind} matrix; leave out kind="
                )
            parsed.size = None
        notes, role, shape = list(parsed.notes), kind or parsed.kind, ""
        if parsed.is_named_as_checks and role is None:
            notes.append("the matrix is named H, and is read as generators; for checks give kind='check'")
        if role not in ("stabilizer", "gauge"):
            rows = oriented(parsed, chosen_field(parsed, field), layout)
            shape = "{} x {} ".format(*(rows.rows.shape if isinstance(rows, Symbols) else rows.dimensions()))
            if (
                role in (None, "generator")
                and not parsed.kind
                and layout is None
                and commutes_as_halves(rows)
            ):
                if not parsed.has_bar or is_systematic(rows) or (kind and not doubts_bars):
                    doubt = "the rows also commute as [X|Z]; if they are a stabilizer, give kind='stabilizer'"
                    notes += [doubt] * (parsed.has_bar or doubts_bars)
                elif kind:
                    raise ReadError(
                        "the rows have a bar and commute, as a stabilizer [X|Z] does: "
                        "give kind='stabilizer', or "
                        "layout='plain' for the linear code"
                    )
                else:
                    role = "stabilizer"
        if role in ("stabilizer", "gauge"):
            code = quantum_code_of(parsed, field, role, layout)
            shape = f"{len(code._gauge_rows)} x {2 * code.length()} "
        else:
            code = {"check": _checked_code, "additive": AdditiveCode}.get(role or "", MatrixCode)(rows)
        description = (
            f"{parsed.format}: a {shape}{role or 'generator'} matrix over GF({code.base_field().order()})"
        )
        return Reading(_checked(parsed, code, None), description, notes)


def read_checks(x_source: Any, z_source: Any, field: Any, layout: str | None) -> Reading:
    """Return the CSS code whose checks are in two files."""
    parts = []
    for source in (x_source, z_source):
        with _naming(source):
            parts.append(parse(source, field, layout, None))
    code = css_code_of(parts[0], parts[1], field, layout)
    shapes = ["{} x {}".format(*code._ingredients[name].shape) for name in ("x_checks", "z_checks")]
    matrices = f"HX of {shapes[0]} and HZ of {shapes[1]} over GF({code.base_field().order()})"
    formats = " and ".join(dict.fromkeys(part.format for part in parts))
    return Reading(code, f"{formats}: {matrices}", [note for part in parts for note in part.notes])


def parse(source: Any, field: Any, layout: str | None, number: int | None) -> Parsed:
    """Return what a source holds."""
    if layout not in (None, *LAYOUTS):
        raise ValueError(f"the layout must be one of {', '.join(map(repr, LAYOUTS))}, not {layout!r}")
    require_sage_thread()
    data = _content(source)
    parse_text = partial(_parse_text, field=None if field is None else as_field(field), layout=layout)
    if isinstance(data, bytes) and is_numpy(data):
        return parse_parts("numpy file", read_arrays(data), field, parse_text)
    text = data if isinstance(data, str) else decode_text(data)
    if "\0" in text:
        raise ReadError("it is not a text file; save it as UTF-8")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if number is not None:
        starts = [match.start() for match in _CODE_START.finditer(text)] or [0]
        chosen = checked_integer(number, "the number of the code", 1, len(starts))
        start, end = [*starts, len(text)][chosen - 1 : chosen + 1]
        text = "\n" * (line_of(text, start) - 1) + text[start:end]
    if re.match(r'\s*\{\s*"', text):
        return parse_json(text, field, parse_text)
    parsed = parse_text(text)
    if parsed.code is None and (title := _TITLE.search(text[:4096])):  # of our own exports
        parsed.kind, parsed.field = _TITLED_KINDS.get(title[3], "stabilizer"), parsed.field or int(title[4])
        parsed.size, parsed.is_additive = (int(title[1]), QQ(title[2])), "additive" in title[3]
        parsed.layout = "grouped" if parsed.kind in ("stabilizer", "gauge") else None
    return parsed


def _parse_text(text: str, field: Any, layout: str | None) -> Parsed:
    if re.match(r"\s*%%Matrix", text, re.I):
        return parse_matrix_market(text, layout)
    title = _TITLE.search(text[:4096])
    text = _without_comments(text)
    if not text.isascii() or "**" in text:
        text = with_powers(reduce(lambda result, pair: result.replace(*pair), _TYPOGRAPHY.items(), text))
    if is_construction(text):
        return parse_construction(text, field)
    if is_pauli(text):
        return parse_pauli(text)
    if is_alist(text):
        return parse_alist(text)
    if len(starts := list(islice(_CODE_START.finditer(text), 2))) > 1:
        raise ReadError(
            "a second code starts here; choose one with number=", line_of(text, starts[1].start())
        )
    order = int(title[4]) if title else None if field is None else int(field.order())
    empty = int(title[1]) * (1 + (title[3] not in ("linear", "additive"))) if title else None
    return parse_plain(text, order, layout, empty)


def _without_comments(text: str) -> str:
    if "```" in text:
        text = re.sub(r"(?m)^```\w*[ \t]*$", "", text)
    if "/*" in text:
        first, *others = text.split("/*")
        if not all("*/" in part for part in others):
            raise ReadError("a comment is never closed", line_of(text, len(first)))
        text = first + "".join(
            "\n" * part.partition("*/")[0].count("\n") + part.partition("*/")[2] for part in others
        )
    if "\\\n" in text and "\\\\" not in text:  # GAP breaks long lines so
        text = text.replace("\\\n", "")
    return re.sub(rf"(?:{COMMENT.pattern}|//|%).*", "", text) if any(mark in text for mark in "#/%") else text


def _path_of(source: Any) -> Path | None:
    if isinstance(source, os.PathLike):
        return Path(source).expanduser()
    if isinstance(source, str) and "\n" not in source and "\0" not in source and len(source) < 4096:
        looks_like_one = re.fullmatch(r"[\w ./~\\:-]*(?:/[\w. -]*|\.[A-Za-z]\w*)", source)
        if looks_like_one or os.path.exists(os.path.expanduser(source)):
            return Path(os.path.expanduser(source))
    return None


def _content(source: Any) -> bytes | str:
    if (path := _path_of(source)) is not None:
        with path.open("rb") as file:
            source = file.read(LARGEST_FILE + 1)
    if not isinstance(source, (bytes, str)):
        raise TypeError(f"the source must be a path, text or bytes, not {type(source).__name__}")
    if len(source) > LARGEST_FILE:
        raise ReadError(f"it is larger than the limit of {LARGEST_FILE} bytes")
    return source


@contextmanager
def _naming(source: Any) -> Iterator[None]:
    """Make every fault in a source a ``ValueError``, with the name of its file."""
    try:
        yield
    except (ValueError, TypeError, ArithmeticError) as error:
        if not isinstance(source, (str, bytes, os.PathLike)):
            raise
        path, reason = _path_of(source), str(error)
        raise ValueError(
            reason if path is None else f"{path}{', ' if reason.startswith('line ') else ': '}{reason}"
        ) from None


def _checked_code(rows: Any) -> Any:
    return (
        MatrixCode.from_checks(rows) if isinstance(rows, Symbols) else MatrixCode(orthogonal_complement(rows))
    )


def _checked(parsed: Parsed, code: Any, field: Any) -> Any:
    if field is not None:
        chosen_field(Parsed("", field=code.base_field()), field)
    if parsed.size is not None and not has_size(code, parsed.size):
        claimed = "n = {} and k = {}".format(*parsed.size)
        raise ReadError(f"the header gives {claimed}, but it holds the {code}: is the file cut short?")
    return code
