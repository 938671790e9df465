"""
Confirm the paper's codes and the stored records with an independent checker, cheapest first

    python benchmarks/checker.py FOLDER --hours 2                # with the exact checker
    python benchmarks/checker.py FOLDER --hours 2 --error 1e-9   # with the checker of random trials

FOLDER takes the certificates, and keeps them for the next run. Each confirmation is added, with its processor
time, to the package's atlas/data/checked.json, from which the manual's tables are made.
"""

import argparse
import json
import re
import resource
import subprocess
import time
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[1]
DATA = ROOT / "sage_constacyclic" / "atlas" / "data"
SETTLED = {"[183,153]_4": 12, "[[183,123]]_2": 12, "[111,54]_4": 28}  # what the paper leaves open
HUNT_SECONDS = 60


def write_certificates(folder: Path, checked: dict, cover_seconds: float | None) -> None:
    """The distances are claims here: nothing is proved but the covers, which the checker proves again."""
    from sage_constacyclic import verify_result
    from sage_constacyclic.formats.certificates import write_certificate
    from sage_constacyclic.paper.claims import CLAIMS
    from sage_constacyclic.runtime.options import Options

    for path in sorted((DATA / "records").glob("*.json")):
        if path.stem not in checked and not (folder / path.stem).exists():
            result = verify_result(path)
            (folder / path.stem).write_text(
                write_certificate(result.code, result.lower, Options.of(time_limit=cover_seconds))
            )
    codes: dict[str, object] = {}
    for claim in (claim for claim in CLAIMS if claim.make):
        if set(claim.parents) <= set(codes):
            code = codes[claim.name] = claim.make(*(codes[name] for name in claim.parents))
            distance = SETTLED.get(claim.name, claim.least)
            if f"paper {claim.name}" not in checked and not (folder / f"paper {claim.name}").exists():
                any(code.find_light_word(distance, 1, seed) for seed in range(HUNT_SECONDS))
                (folder / f"paper {claim.name}").write_text(
                    write_certificate(code, distance, Options.of(time_limit=cover_seconds))
                )


@cache
def estimate(path: Path) -> float:
    return sum(map(float, re.findall(r"about (\S+) seconds", path.read_text())))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--hours", type=float, default=2)
    parser.add_argument("--threads", default="2")
    parser.add_argument("--error", type=float)
    parser.add_argument("--longest", type=float, default=1e9, help="seconds for one code")
    parser.add_argument("--written", action="store_true", help="check only the certificates in the folder")
    arguments = parser.parse_args()
    deadline, program = time.monotonic() + 3600 * arguments.hours, arguments.folder / ".checker"
    arguments.folder.mkdir(exist_ok=True)
    record, tried = DATA / "checked.json", set()
    checked = json.loads(record.read_text())["confirmed"] if record.exists() else {}
    if not arguments.written:
        write_certificates(arguments.folder, checked, 0 if arguments.error else None)
    source = ROOT / "cython_src" / "checker" / ("trial_checker.cpp" if arguments.error else "checker.cpp")
    flags = ["--threads", arguments.threads, *(["--error", str(arguments.error)] if arguments.error else [])]
    subprocess.run(
        ["c++", "-std=c++17", "-O2", "-march=native", "-pthread", source, "-o", program], check=True
    )
    while waiting := [path for path in arguments.folder.glob("[!.]*") if path.name not in {*checked, *tried}]:
        path, before = min(waiting, key=estimate), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        tried.add(path.name)
        try:
            timeout = min(deadline - time.monotonic(), arguments.longest)
            done = subprocess.run([program, path, *flags], capture_output=True, text=True, timeout=timeout)
        except subprocess.TimeoutExpired:
            print(f"{path.name}: not finished", flush=True)
            if time.monotonic() > deadline:
                return
            continue
        seconds = round(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, 2)
        verdict = done.stdout.splitlines()[-1]
        print(f"{path.name}: {seconds} core-seconds, estimated {estimate(path):.3g}: {verdict}", flush=True)
        if done.returncode == 0:
            checked[path.name] = {"shown": verdict.partition(" has ")[2], "core_seconds": seconds}
            checked[path.name].update({"error": arguments.error} if arguments.error else {})
            record.write_text(
                json.dumps({"version": 1, "confirmed": checked}, indent=1, sort_keys=True) + "\n"
            )


if __name__ == "__main__":
    main()
