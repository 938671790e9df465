"""A Sphinx extension: writes the commands' help and draws the manual's pictures, into ``_generated``."""

import argparse
import os
from pathlib import Path
from textwrap import indent

from sage_constacyclic import ConstacyclicCode, best_code, equivalence_graph, search
from sage_constacyclic.algebra.user_matrices import as_field
from sage_constacyclic.cli import _parser

FOLDER = Path(__file__).parent / "_generated"


def command_reference() -> str:
    os.environ.update(COLUMNS="104", NO_COLOR="1")
    [commands] = [action for action in _parser()._actions if isinstance(action, argparse._SubParsersAction)]
    return "\n".join(
        f"{name}\n{'-' * len(name)}\n\n.. code-block:: text\n\n{indent(command.format_help(), '    ')}"
        for name, command in commands.choices.items()
    )


def pictures() -> dict:
    stored = {(39, k): best_code(4, 39, k).atlas_entry().lower for k in range(1, 40)}
    return {
        "equivalence_graph": equivalence_graph(as_field(7)).plot(),
        "weights": ConstacyclicCode(as_field(3), 23, defining_set=[1]).plot_weight_distribution(),
        "search": search(as_field(4), 39, stored, constructions=False, threads=1, progress=False).plot(39),
    }


def generate(app) -> None:
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / "commands.inc").write_text(command_reference(), encoding="utf-8")
    for name, picture in pictures().items():
        picture.save(str(FOLDER / f"{name}.png"))


def setup(app):
    app.connect("builder-inited", generate)
