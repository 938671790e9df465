"""Files whose parts have names: JSON objects and ``.npz`` archives."""

import json
import re
from collections.abc import Callable
from dataclasses import replace
from math import isqrt
from typing import Any

import numpy as np

from ..algebra.fields import field_from_json
from ..algebra.notation import read_field
from ..codes.constacyclic import ConstacyclicCode
from ..codes.quasi_twisted import QuasiTwistedCode
from ..constructions.rebuilding import rebuild
from ..quantum.css import CSSCode
from .meaning import chosen_field, rows_of
from .parsed import Parsed, ReadError
from .results import read_result

_MATRICES = {
    "generator": ("g", "generator", "generators", "generatormatrix"),
    "check": ("h", "checks", "checkmatrix", "paritycheckmatrix"),
    "stabilizer": ("s", "stabilizer", "stabilizers", "stabilizermatrix", "stabilizersxz"),
    "gauge": ("gauge", "gaugegenerators"),
    None: ("", "matrix", "rows", "arr0"),
}
_POLYNOMIALS = {
    "generatorpolynomial": "generated_by",
    "checkpolynomial": "check_polynomial",
    "definingset": "defining_set",
}


def parse_json(text: str, field: Any, parse_text: Callable[[str], Parsed]) -> Parsed:
    """Return what an object holds: one of our results or recipes, polynomials, or matrices."""
    try:
        parts = json.loads(text)
    except RecursionError:
        raise ReadError("the JSON is nested too deeply") from None
    except json.JSONDecodeError as error:
        raise ReadError(f"the JSON is cut short or malformed: {error.msg}", error.lineno) from None
    if "checksum" in parts and "format" in parts:
        return Parsed("result file", code=read_result(text)[1])
    if "construction" in parts and "version" in parts:
        return Parsed("recipe", code=rebuild(parts))
    return parse_parts("JSON", parts, field, parse_text)


def parse_parts(
    format: str, given: dict[str, Any], field: Any, parse_text: Callable[[str], Parsed]
) -> Parsed:
    """Return the matrix or the code that the names describe."""
    parts = {re.sub("[-_ ]", "", name.lower()): value for name, value in given.items()}
    order = parts.get("field", parts.get("q"))
    named = (
        None
        if order is None
        else field_from_json(order)
        if isinstance(order, dict)
        else int(read_field(str(order)).order())
    )

    def matrix_in(value: Any) -> Parsed:
        if isinstance(value, np.ndarray):
            if value.dtype.kind in "SU":
                return matrix_in(value.astype(str).tolist())
            return Parsed(format, lambda chosen: value, largest=2 if (value > 1).any() else 1)
        if isinstance(value, list) and all(isinstance(row, dict) and {"x", "z"} <= set(row) for row in value):
            halves = (
                [half if isinstance(half, str) else str(half).strip("[]") for half in (row["x"], row["z"])]
                for row in value
            )
            return parse_text("\n".join(map("|".join, halves)))
        return parse_text(value if isinstance(value, str) else json.dumps(value))

    if "hx" in parts and "hz" in parts:
        x_part, z_part = matrix_in(parts["hx"]), matrix_in(parts["hz"])
        chosen = chosen_field(
            replace(x_part, field=named, largest=max(x_part.largest, z_part.largest)), field
        )
        x_rows, z_rows = (rows_of(part, chosen) for part in (x_part, z_part))
        return Parsed(format, code=CSSCode(x_rows, z_rows, chosen), size=_size(parts))
    if parts.keys() & {"polynomials", *_POLYNOMIALS}:
        chosen, constant = (
            chosen_field(Parsed(format, field=named), field),
            str(parts.get("shiftconstant", 1)),
        )
        if "polynomials" in parts:
            return Parsed(
                format,
                code=QuasiTwistedCode(chosen, parts.get("blocklength"), constant, parts["polynomials"]),
            )
        definition = {keyword: parts[name] for name, keyword in _POLYNOMIALS.items() if name in parts}
        return Parsed(
            format, code=ConstacyclicCode(chosen, parts.get("length", parts.get("n")), constant, **definition)
        )
    found = [(kind, name) for kind, names in _MATRICES.items() for name in names if name in parts]
    if len(parts) == 1 and not found:
        found = [(None, name) for name in parts]
    if "stabilizersxz" in parts:
        found = [("stabilizer", "stabilizersxz")]
    if len(found) != 1:
        names = ", ".join(map(repr, list(given)[:12]))
        raise ReadError(
            f"expected one matrix, named G, H or stabilizers, or both HX and HZ; it has {names or 'nothing'}"
        )
    (kind, name), size = found[0], _size(parts)
    parsed = matrix_in(parts[name])
    # Senders of quantum records also call the Hermitian self-orthogonal code G.
    if (
        name == "g"
        and isinstance(parts[name], list)
        and size
        and size[0] - 2 * len(parts[name]) == size[1] != len(parts[name])
    ):
        root = (
            isqrt(named)
            if isinstance(named, int) and parsed.largest < named and isqrt(named) ** 2 == named
            else named
        )
        return replace(
            parsed, format=format, field=root and root**2, kind="stabilizer", layout="hermitian", size=size
        )
    return replace(
        parsed,
        format=format,
        field=named or parsed.field,
        kind=None if name == "g" else kind or parsed.kind,
        size=size,
    )


def _size(parts: dict[str, Any]) -> tuple[int, Any] | None:
    return (
        (parts["n"], parts["k"])
        if isinstance(parts.get("n"), int) and isinstance(parts.get("k"), int)
        else None
    )
