"""
Programs and prints of Magma, GAP, Sage, PARI, Julia and numpy that hold a matrix

Nothing is evaluated. The known declarations and calls are noted and taken out, which must leave the matrix
alone; any other word then stops the tokenizer, so a call that would change the code is never passed over.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from itertools import islice
from typing import Any

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from ..algebra.fields import field_of_order, known_conway_polynomial, polynomial_to_ints
from ..algebra.notation import read_field, read_polynomial
from .parsed import ReadError, blanked, line_of

_STATEMENTS = 1 << 16  # characters
_S = r"\s{0,40}"  # bounded, so that the time stays linear
_NAME = r"\b[A-Za-z_]\w{0,40}"
_FIELD = (
    rf"\b(?:GF|FiniteField|GaloisField){_S}\({_S}(\d{{1,80}}){_S}(?:(?:\^|,){_S}(\d{{1,3}}))?{_S}"
    rf"""(?:,{_S}(?:names?{_S}={_S})?['"](\w{{1,40}})['"])?{_S}(?:,{_S}modulus{_S}={_S}([^()]{{1,2000}}))?\)"""
)
PRINTED_TITLE = (
    r"^ {0,20}(\[\[?)(\d{1,9}), ?(\d{1,9}(?:\.5)?|\d{1,9}/\d)(?: ?: ?\S{1,20})?(?:, ?[\d.-]{1,20})?\]\]?(?!,)"
    r"([^\n\[\]]{0,120}?[cC]ode[^\n\[\]]{0,60}?)(?:over (?:§|GF)[^\n]{0,200})?$"
)
_KIND_LINES = {
    r"[gG]enerator matrix": "generator",
    r"[pP]arity[ -]check matrix": "check",
    r"[sS]tabili[sz]er matrix|stabili[sz]ed by": "stabilizer",
}
_ON_A_NAME = {  # what a later statement makes of the matrix
    r"Dual\( ?LinearCode\( ?N ?\) ?\)|CheckMatCode\( ?N ?, ?F ?\)": "check",
    r"QuantumCode\( ?(?:N|LinearCode\( ?N ?\)) ?: ?ExtendedFormat ?:= ?true ?\)": "stabilizer",
    r"(?:codes\.)?LinearCode\( ?N ?\)|GeneratorMatCode\( ?N ?, ?F ?\)|NullCode\(\d{1,9}, ?F\)": "generator",
}
_QUESTION = (
    rf"(?:\b(?:print|time) {{1,9}})?(?:\b(?:MinimumDistance|MinimumWeight"
    rf"|WeightDistribution|Display)\({_NAME}\)"
    rf"|(?<=print ){_NAME});{{1,2}}"
)


class Program:
    """What the declarations say, and the ``text`` that is left."""

    def __init__(self, text: str) -> None:
        self.text, self.language, self.is_flat, self.coerces = text, "", False, False
        self.field: Any = None
        self.generator: str | None = None
        self.name: str | None = None
        self.kind: str | None = None
        self.layout: str | None = None
        self.size: tuple[int, Any] | None = None
        self.shape: tuple[int | None, int | None] = (None, None)
        self._fields: list[Any] = []
        self._variables, self._reference = ["§"], "§"  # that sign stands for the field
        if "^(" in text or "^{" in text:
            self._take(r"\^[({](-?\d{1,40})[)}]", lambda match: f"^{match[1]}", in_rows=True)
        if re.search(r"[A-Zb-dg-vx-z=]", text):
            self._entries()
            self._field()
            self._print()
            self._statements()
            self._calls()
        if "(" in self.text:
            self._take(
                r"(?<=[\s,\[])\(((?:\d{1,9}\*)?[a-z][\w^*]{0,40}(?: ?[-+] ?[\w^*]{1,40}){1,40})\)",
                lambda match: match[1],
                in_rows=True,
            )

    def _take(
        self,
        pattern: str,
        note: Callable[[re.Match[str]], Any] = lambda match: " ",
        count: int = 0,
        in_rows: bool = False,
    ) -> None:
        """
        Replace the matches by what ``note`` returns, or by a space. Statements lie near an end of the text.
        """
        text, pieces, position = self.text, [], 0
        is_short = in_rows or len(text) < 4 * _STATEMENTS
        spans = [(0, len(text))] if is_short else [(0, _STATEMENTS), (len(text) - _STATEMENTS, len(text))]
        matches = (match for span in spans for match in re.compile(pattern, re.M).finditer(text, *span))
        for match in islice(matches, count or None):
            try:
                noted = note(match)
            except (ValueError, ZeroDivisionError) as error:
                raise ReadError(str(error), line_of(text, match.start())) from None
            pieces += [
                text[position : match.start()],
                blanked(match, noted if isinstance(noted, str) else " "),
            ]
            position = match.end()
        self.text = "".join([*pieces, text[position:]]) if pieces else text

    def _note(self, **facts: Any) -> None:
        for name, value in facts.items():
            if name == "kind" and value and self.kind not in (None, value):
                raise ValueError(f"the matrix is used both as {self.kind} and as {value} matrix")
            if value is not None:
                setattr(self, name, value)

    def _entries(self) -> None:
        """Entries that hold brackets lose them."""
        text = self.text
        if "Z(" in text:
            self.language = "GAP"
            for whole, prime, degree in list(set(re.findall(r"(Z\((\d{1,9})(?:[,^] ?(\d{1,3}))?\))", text)))[
                :32
            ]:
                self.text = self.text.replace(whole, f"Z{prime}_{degree or 1}")
            self._take(rf"(?<=\]){_S}\*{_S}Z(?:2_1|(\d{{1,9}})_1\^0)\b", self._times_one)
            self._take(rf"\bZ(?:2_1|(\d{{1,9}})_1\^0){_S}\*{_S}(?=\[)", self._times_one)
        if "Mod(" in text:
            self.language, moduli = "PARI", set()

            def residue(match: re.Match[str]) -> str:
                moduli.add(int(match[2]))
                return match[1]

            self._take(
                r"\bMod\((-?\d{1,40}), ?(\d{1,40})\)",
                residue,
                in_rows=True,
            )
            if not all(ZZ(modulus).is_prime() for modulus in moduli):
                raise ReadError("Mod needs a prime here")
            self._fields += map(field_of_order, moduli)
        if "np." in text:
            self._take(
                r"\bnp\.(?:u?int|float)\d{1,2}\(([-\d.]{1,40})\)", lambda match: match[1], in_rows=True
            )

    def _times_one(self, match: re.Match[str]) -> None:
        self._fields.append(field_of_order(int(match[1] or 2)))

    def _field(self) -> None:
        named: dict[tuple[Any, ...], Any] = {}

        def field(match: re.Match[str]) -> str:
            if match.groups() not in named:
                modulus = match[4] and re.sub(r"[a-z]\w*", "x", match[4])
                named[match.groups()] = read_field(f"{match[1]}^{match[2] or 1}", modulus)
            self._note(generator=match[3])
            return "§"

        def extension(match: re.Match[str]) -> str:
            [prime] = {field.characteristic() for field in named.values()}
            modulus = re.sub(r"[a-z]\w*", "x", match[1])
            degree = read_polynomial(GF(prime), modulus).degree()
            named.clear()
            named[()] = read_field(f"{prime}^{degree}", modulus)
            return "§"

        def variable(match: re.Match[str]) -> None:
            self._variables.append(match[1])
            self._note(generator=match[2])

        def roots(match: re.Match[str]) -> None:
            [order] = {field.order() for field in named.values()}
            named.clear()
            named[()], self.generator = read_field(str(order), match[2]), match[1]

        def gap_root(match: re.Match[str]) -> None:
            self.generator = match[1]
            self._fields.append(field_of_order(int(match[2]), int(match[3])))

        if "§" in self.text:
            raise ReadError("cannot read '§'", line_of(self.text, self.text.index("§")))
        self._take(_FIELD, field, in_rows="GF" in self.text or "Field" in self.text)
        self._take(rf"{_NAME}\.?<\w{{1,20}}>{_S}:?={_S}PolynomialRing\({_S}§{_S}\);?")
        self._take(rf"\bext{_S}<{_S}§{_S}\|([^<>]{{1,2000}})>", extension)
        self._take(rf"({_NAME})(?:\.?<(\w{{1,20}})>)?{_S}:?={_S}§(?: ?;{{1,2}}| {{0,9}}$)", variable)
        self._reference = f"(?:{'|'.join(self._variables[:20])})"
        own = self._reference
        self._take(
            rf"({_NAME}) ?:= ?Minimum\(RootsOfUPol\({own}, "
            rf"UnivariatePolynomial\({own}, (\[[\d,]{{1,2000}}\]) "
            rf"\* One\({own}\)\)\)\);;",
            roots,
        )
        self._take(rf"({_NAME}) ?:= ?Z(\d{{1,9}})_(\d{{1,3}}) ?;{{1,2}}", gap_root)
        self._take(
            rf"({_NAME}) ?:?= ?(?:PrimitiveElement\({own}\)|{own}\.1|{own}\.gen\(\));?",
            lambda match: self._note(generator=match[1]),
        )
        fields = {*self._fields, *named.values()}
        if len(fields) > 1:
            raise ReadError(
                f"it names several fields, of the orders {sorted(int(f.order()) for f in fields)}"
            )
        self.field = next(iter(fields), None)
        self.coerces = bool(fields)

    def _print(self) -> None:
        """The lines above a matrix that Magma, Julia or codetables.de prints."""

        def title(match: re.Match[str]) -> None:
            if self.size is not None:
                raise ValueError("a second code starts here; choose one with number=")
            is_quantum, is_additive = match[1] == "[[", "dditive" in match[4]
            self._note(language="Magma's print", size=(int(match[2]), Fraction(match[3])))
            self._note(kind="stabilizer" if is_quantum else "additive" if is_additive else None)
            self._note(
                layout="additive"
                if is_quantum and "Quantum code" in match[4] and "stabilized by" in match[0]
                else None
            )

        def kind_line(kind: str, match: re.Match[str]) -> None:
            if self.kind != "additive":
                self._note(kind=kind)

        self._take(PRINTED_TITLE, title)
        for words, kind in _KIND_LINES.items():
            self._take(rf"^ {{0,20}}(?:{words}) ?:", partial(kind_line, kind))
        self._take(
            r"^ {0,20}(\d{1,9})[×x](\d{1,9}) (?:Matrix\{\w{1,20}\}|BitMatrix):",
            lambda match: self._note(shape=(int(match[1]), int(match[2])), language="Julia"),
        )

    def _statements(self) -> None:
        own = self._reference
        self._take(r'(?:if )?LoadPackage\("\w{1,20}"\)(?: = true then|;{1,2})|\bfi;{1,2}')
        self._take(_QUESTION)
        self._take(r"^(?:import numpy(?: as np)?|from sage\.all import \*)$")
        for call, kind in _ON_A_NAME.items():
            pattern = re.sub(r"\bF\b", own, re.sub(r"\bN\b", lambda _: _NAME, call))
            self._take(rf"{_NAME} ?:?= ?(?:{pattern});{{0,2}}", partial(self._used_as, kind))

    def _used_as(self, kind: str, match: re.Match[str]) -> None:
        self._note(kind=kind, layout="grouped" if kind == "stabilizer" else None)

    def _calls(self) -> None:
        own, is_magma = self._reference, ":=" in self.text and self.language != "GAP"
        sizes = rf"(?:(\d{{1,9}}){_S},{_S})?(?:(\d{{1,9}}){_S},)?"

        def shaped(match: re.Match[str]) -> str:
            rows, columns = (None if size is None else int(size) for size in match.groups())
            self._note(is_flat=True, shape=(None, rows) if is_magma and columns is None else (rows, columns))
            return "" if match[0].endswith("!") else "("

        def angled(match: re.Match[str]) -> str:
            self._note(
                is_flat=True,
                shape=(None, int(match[2])),
                kind="additive" if match[1] == "Additive" else "generator",
            )
            self.language = "Magma"
            return "["

        def wrapper(match: re.Match[str]) -> str:
            if "Code" in match[1]:
                self._note(kind="check" if "Check" in match[1] else "generator")
            self._note(is_flat=match[1] != "Mat" or None)
            return "("

        self._take(rf"(?<![,(])(?<!, )({_NAME}) {{0,9}}:?=", lambda match: self._note(name=match[1]), 1)
        self._take(rf"\[{_S}{own}{_S}\|", lambda match: "[", in_rows=True)
        self._take(rf"\b(Linear|Additive)Code{_S}<{_S}{own}{_S},{_S}(\d{{1,9}}){_S}\|", angled, 1)
        if self.language == "Magma":
            if ">" not in self.text:
                raise ReadError("the '<' of the code is never closed: is the file cut short?")
            self.text = self.text.replace(">", "]", 1)
        self._take(rf"\b[Mm]atrix{_S}\({_S}{own}{_S},{_S}{sizes}", shaped, 1)
        self._take(
            rf"\bKMatrixSpace\({_S}{own}{_S},{_S}(\d{{1,9}}){_S},{_S}(\d{{1,9}}){_S}\){_S}!", shaped, 1
        )
        self._take(
            rf",{_S}row -> List\(row, x -> x \* One\({own}\)\)|,{_S}dtype=[\w.'<]{{1,20}}"
            rf"|,{_S}{own}{_S}(?=\))|\*{_S}One\({own}\)"
        )
        self._take(
            r",\s{0,40}shape=\((\d{1,9}), (\d{1,9})\)",
            lambda match: self._note(shape=(int(match[1]), int(match[2]))),
        )
        self._take(
            r"\b(?:np\.|numpy\.|codes\.)?(array|asarray|[Mm]atrix|Mat|List|LinearCode|GeneratorMatCode|CheckMatCode)\(",
            wrapper,
        )
        self.language = self.language or ("Magma" if is_magma else "Sage" if self.field else "")


def write_magma(rows: Any, title: str, kind: str) -> str:
    """Return input that defines the field ``F``, the matrix and the code."""
    field, name = rows.base_ring(), "S" if kind == "stabilizer" else "G"
    prime, lines = field.characteristic(), [f"// {title}"]
    if field.degree() == 1:
        lines.append(f"F := GF({prime});")
    else:
        modulus = _polynomial(field.modulus().list(), "x")
        lines += [f"P<x> := PolynomialRing(GF({prime}));", f"F<w> := ext<GF({prime}) | {modulus}>;"]
    lines += [f"{name} := Matrix(F, {rows.nrows()}, {rows.ncols()}, [F |", ",\n".join(_in_w(rows)), "]);"]
    if kind == "generator":
        lines.append("C := LinearCode(G);")
    elif kind == "stabilizer" and field.order() == 2:
        lines.append("Q := QuantumCode(LinearCode(S) : ExtendedFormat := true);")
    return "\n".join([*lines, ""])


def write_gap(rows: Any, title: str, kind: str) -> str:
    """Return input that defines the field ``F`` and the matrix, and with GUAVA the code."""
    field, name = rows.base_ring(), "S" if kind == "stabilizer" else "G"
    prime, degree, lines = (
        field.characteristic(),
        field.degree(),
        [f"# {title}", f"F := GF({field.order()});;"],
    )
    if degree > 1 and field.modulus() == known_conway_polynomial(prime, degree):
        lines.append(f"w := Z({prime}, {degree});;")
    elif degree > 1:
        modulus = ",".join(map(str, field.modulus().list()))
        lines.append(f"w := Minimum(RootsOfUPol(F, UnivariatePolynomial(F, [{modulus}] * One(F))));;")
    body = ",\n".join(f"[{row}]" for row in _in_w(rows))
    lines += [f"{name} := List([", body, "], row -> List(row, x -> x * One(F)));;"]
    if kind == "generator":
        code = "GeneratorMatCode(G, F)" if rows.nrows() else f"NullCode({rows.ncols()}, F)"
        lines += ['if LoadPackage("guava") = true then', f"  C := {code};;", "fi;"]
    return "\n".join([*lines, ""])


def write_sage(rows: Any, title: str, kind: str) -> str:
    """Return input that defines the field ``F`` and the matrix."""
    field, name = rows.base_ring(), "S" if kind == "stabilizer" else "G"
    modulus = field.degree() > 1 and list(polynomial_to_ints(field.modulus()))
    head = (
        f"F = GF({field.order()}, 'w', modulus={modulus})\nw = F.gen()"
        if modulus
        else f"F = GF({field.order()})"
    )
    body = ",\n".join(_in_w(rows))
    return f"# {title}\n{head}\n{name} = matrix(F, {rows.nrows()}, {rows.ncols()}, [\n{body}\n])\n"


def _in_w(rows: Any) -> list[str]:
    """Return each row as polynomials in ``w`` between commas."""
    field = rows.base_ring()
    text = {
        x: _polynomial([x] if field.degree() == 1 else x.polynomial().list(), "w") for x in set(rows.list())
    }
    return [",".join(text[x] for x in row) for row in rows]


def _polynomial(coefficients: Sequence[object], variable: str) -> str:
    terms = []
    for degree, coefficient in reversed(list(enumerate(coefficients))):
        power = variable if degree == 1 else f"{variable}^{degree}"
        if coefficient:
            terms.append(
                str(coefficient) if not degree else power if coefficient == 1 else f"{coefficient}*{power}"
            )
    return "+".join(terms) or "0"
