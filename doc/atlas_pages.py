"""
Writes the manual's tables and maps from the atlas

    python doc/atlas_pages.py TABLES

TABLES is a folder with files named linear-q4.csv, qubit.html and so on.
"""

import json
import lzma
import sys
from pathlib import Path

import numpy as np
from matplotlib import pyplot
from matplotlib.colors import ListedColormap
from matplotlib.patches import Patch

from sage_constacyclic.atlas.bounds import BoundGrid
from sage_constacyclic.atlas.record_files import RECORDS, posted_by, posted_codes, record_files
from sage_constacyclic.atlas.store import DATA, FIELD_ORDERS, census_name, space_name, stored_codes
from sage_constacyclic.paper.claims import CLAIMS
from sage_constacyclic.records.campaign import STATE, tables_in
from sage_constacyclic.records.census import census_dimensions, census_lengths

FOLDER = Path(__file__).parent / "records"
CHECKED = json.loads((DATA / "checked.json").read_bytes())["confirmed"]
COLOURS = {"no entry": "white", "below": "#d9d9d9", "level": "#4c78a8", "above": "#e4572e"}


def rest_table(header: list[str], rows: list[list]) -> str:
    lines = [".. list-table::", "   :header-rows: 1", ""]
    for row in [header, *rows]:
        lines += [f"   {' ' if column else '*'} - {entry}".rstrip() for column, entry in enumerate(row)]
    return "\n".join([*lines, ""])


def title(grid: BoundGrid) -> str:
    return "qubits" if grid.quantum else f"GF({grid.order})"


def record_parts(tables: list) -> dict[str, str]:
    sections, totals = [], []
    for table in tables:
        space, known = space_name(table.field_order(), table.is_quantum()), BoundGrid(table)
        files = [file for file in record_files(RECORDS, space) if known.gain(file.parameters)]
        if not files:
            continue
        ours, posted = (
            BoundGrid(table, (file.parameters for file in files)),
            BoundGrid(table, posted_codes(space)),
        )
        unclaimed, rows = ours.known > known.known, []
        new_codes = sum(posted_by(file) is None for file in files)
        totals.append(
            [
                title(known),
                len(files),
                new_codes,
                int(unclaimed.sum()),
                int((ours.known > posted.known).sum()),
            ]
        )
        for file in files:
            own = unclaimed & (known.implied(file.parameters) == ours.known)
            unclaimed, source = unclaimed & ~own, posted_by(file)
            target = f"../sage_constacyclic/atlas/data/records/{file.path.name}"
            link = f":download:`{str(file).replace('>=', '≥')} <{target}>`"
            text = file.entries["construction"].replace(",", ", ").replace("*", r"\*")
            text += f". Posted earlier in {source}" if source else ""
            confirmed = "confirmed" if file.path.stem in CHECKED else "not run"
            rows.append([link, known.to_beat(*file.parameters[:2]), own.sum(), confirmed, text])
        heading = f"{title(known)[0].upper()}{title(known)[1:]}\n{'~' * len(title(known))}\n\n"
        sections.append(heading + rest_table(["Code", "Table", "Entries", "Checker", "Construction"], rows))
    total = ["all", *np.sum([row[1:] for row in totals], axis=0)]
    hours = json.loads(lzma.decompress((DATA / f"{STATE}.xz").read_bytes()))["core_seconds"] / 3600
    summary = f"In {hours:.1f} core-hours, the search has found these codes that beat the table.\n\n"
    header = ["Field", "Base codes", "of them new", "Entries raised", "of them new"]
    return {"summary": summary + rest_table(header, [*totals, total]), "codes": "\n".join(sections)}


def census_part() -> str:
    rows = []
    for q in FIELD_ORDERS:
        sizes = sum(len(census_dimensions(q, n)) for n in census_lengths(q))
        rows.append(
            [
                q,
                census_lengths(q)[-1],
                sizes,
                sum(code.settled for code in stored_codes(census_name(q)).values()),
            ]
        )
    rows.append(["all", "", *np.sum([row[2:] for row in rows], axis=0)])
    shares = [[*row, f"{row[3] / row[2]:.1%}"] for row in rows]
    return rest_table(["`q`", "Lengths to", "Sizes `(n, k)`", "Proved best", "Share"], shares)


def checked_part() -> str:
    names, paper = (
        [file.path.stem for file in record_files(RECORDS)],
        sum(name.startswith("paper") for name in CHECKED),
    )
    hours = sum(entry["core_seconds"] for entry in CHECKED.values()) / 3600
    return (
        f"In {hours:.1f} core-hours of ``benchmarks/checker.py``, cheapest first, the checker has confirmed\n"
        f"{paper} of the paper's codes and {sum(name in CHECKED for name in names)} of the {len(names)} "
        "records, and has refuted none.\n"
    )


def paper_part() -> str:
    names = [claim.name for claim in CLAIMS if claim.make]
    confirmed, others = (
        ", ".join(name.replace("_", r"\_") for name in names if (f"paper {name}" in CHECKED) == wanted)
        for wanted in (True, False)
    )
    return (
        f"The :doc:`independent checker <checking>` has confirmed {confirmed}.\n\n"
        f"It has not been run to the end on {others}.\n"
    )


def sources_part() -> str:
    return "".join(
        f"- `{name} <https://github.com/{name}>`_\n"
        for name in json.loads((DATA / "posted.json").read_bytes())["posted"]
    )


def draw_maps(tables: list) -> None:
    figure, panels = pyplot.subplots((len(tables) + 1) // 2, 2, figsize=(9, 15), layout="constrained")
    for table, panel in zip(tables, panels.ravel(), strict=False):
        known, ours = BoundGrid(table), BoundGrid(table)
        ours.known = known.listed.astype(np.int32)
        names = [space_name(known.order, known.quantum), *[census_name(known.order)] * (not known.quantum)]
        for name in names:
            for n, k, d in (code.parameters() for code in stored_codes(name).values()):
                ours.add((n, k, d))
                if known.order == 2 and d % 2:
                    ours.add((n + 1, k, d + 1))
        for n in range(2, known.longest + 1) if not known.quantum else ():
            ours.add((n, 1, n))
            ours.add((n, n - 1, 2))
        sides = (np.sign(ours.known - known.known) + 2) * known.listed
        panel.imshow(
            sides.T,
            ListedColormap([*COLOURS.values()]),
            vmin=0,
            vmax=3,
            origin="lower",
            interpolation="nearest",
        )
        panel.set(title=title(known), xlabel="length", ylabel="dimension")
        panel.legend(
            handles=[Patch(color=COLOURS[name], label=name) for name in ("above", "level", "below")],
            loc="upper left",
        )
    figure.savefig(FOLDER / "maps.png", dpi=100)


if __name__ == "__main__":
    given = tables_in(Path(sys.argv[1]))
    parts = {
        **record_parts(given),
        "census": census_part(),
        "checked": checked_part(),
        "paper": paper_part(),
        "sources": sources_part(),
    }
    for part, content in parts.items():
        (FOLDER / f"{part}.inc").write_text(content, encoding="utf-8")
    draw_maps(given)
    print(parts["summary"], parts["census"], parts["checked"])
