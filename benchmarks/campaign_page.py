"""The campaign's part of the manual: its codes, the ground covered, and the best unproved candidates."""

from pathlib import Path

from sage_constacyclic.records.findings import implied_distance
from sage_constacyclic.records.report import SearchResult
from sage_constacyclic.runtime.progress import readable_time

UNPROVED_LISTED = 8  # for each table
GROUND_COLUMNS = [
    "Field",
    "Lengths",
    "Listed",
    "Sampled",
    "Unfinished",
    "Examined",
    "Base codes",
    "Cells",
]


def add_time(folder: Path, core_seconds: float) -> float:
    """Add to the processor time that the campaign has had, and return the total."""
    path = folder / "core-seconds.txt"
    total = core_seconds + (float(path.read_text()) if path.exists() else 0)
    path.write_text(f"{total:.2f}\n")
    return total


def rest_table(header: list[str], rows: list[list]) -> str:
    if not rows:
        return "None.\n"
    lines = [".. list-table::", "   :header-rows: 1", ""]
    for row in [header, *rows]:
        lines += [f"   {' ' if column else '*'} - {entry}" for column, entry in enumerate(row)]
    return "\n".join([*lines, ""])


def typeset(text: object) -> str:
    return str(text).replace(">=", "≥")


def construction(found) -> str:
    """The description, with spaces at which a long defining set can break."""
    return found.description.replace(",", ", ").replace("*", r"\*")


def coverage(units: list) -> list:
    lengths = sorted({unit.length for unit in units})
    listed = sum(unit.finished and not unit.sampled for unit in units)
    sampled = sum(unit.sampled for unit in units)
    span = f"{len(lengths)}, from {lengths[0]} to {lengths[-1]}"
    return [span, listed, sampled, len(units) - listed - sampled, sum(unit.position for unit in units)]


def remove_superseded(ground, base: list, folder: Path) -> None:
    """Remove the result files of codes that follow from a later one."""
    for path in folder.glob(f"{ground.stem}-*.json"):
        n, k, d = map(int, path.stem.split("-")[-3:])
        others = (found.parameters() for found in base if found.parameters() != (n, k, d))
        if any(implied_distance(other, n, k, ground.quantum) >= d for other in others):
            path.unlink()


def write_page(grounds: list, folder: Path) -> str:
    """Write the tables, and return their totals. Only the codes that are proved twice count."""
    records, unproved, covered = [], [], []
    for ground in grounds:
        everything, units = ground.result()
        twice = [found for found in everything.records if ground.result_file(folder, found).exists()]
        result = SearchResult(ground.table, [], [(found, False) for found in twice], [])
        cells, base = result.improved_cells(), result.base_records()
        remove_superseded(ground, base, folder)
        for found in base:
            credited = sum(source is found for _, source in cells.values())
            link = f":download:`{typeset(found)} <{folder.name}/{ground.result_file(folder, found).name}>`"
            records.append([ground.name, link, found.known, credited, construction(found)])
        hopes = [found for found in everything.unproved if found.known and found.hoped > found.known]
        for found in sorted(hopes, key=lambda found: found.cost)[:UNPROVED_LISTED]:
            unproved.append([ground.name, found, found.known, readable_time(found.cost), construction(found)])
        if units:
            covered.append([ground.name, *coverage(units), len(base), len(cells)])
    improved = sum(row[-1] for row in covered)
    summary = (
        f"In {add_time(folder, 0) / 3600:.1f} core-hours the campaign has found {len(records)} new base "
        f"codes, which improve {improved} cells of the tables, derived codes included.\n"
    )
    parts = {
        "summary": summary,
        "codes": rest_table(["Field", "Code", "Table", "Cells", "Construction"], records),
        "ground": rest_table(GROUND_COLUMNS, covered),
        "unproved": rest_table(["Field", "Code", "Table", "Core time", "Construction"], unproved),
    }
    for name, text in parts.items():
        (folder / f"{name}.inc").write_text(text, encoding="utf-8")
    return summary
