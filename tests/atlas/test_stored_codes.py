"""The result files of the manual's new codes."""

import re
from pathlib import Path

import pytest

from sage_constacyclic.formats.results import verify_result

FOLDER = Path(__file__).parents[2] / "doc" / "records"
FILES = sorted(FOLDER.glob("*.json"))


@pytest.mark.parametrize("reprove", [False, pytest.param(True, marks=pytest.mark.long)])
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_file_holds_the_code_that_it_is_named_for(path, reprove):
    checked = verify_result(path, reprove)
    parameters = checked.code.length(), checked.code.dimension(), checked.lower
    assert parameters == tuple(map(int, path.stem.split("-")[-3:]))


def test_each_code_on_the_page_has_its_file():
    listed = re.findall(r"<records/(\S+)>", (FOLDER / "codes.inc").read_text(encoding="utf-8"))
    assert listed and set(listed) <= {path.name for path in FILES}
