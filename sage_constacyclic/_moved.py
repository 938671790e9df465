"""Stored pickles name classes and functions by the modules that once held them. Those still import."""

import sys
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import Any

_MOVED = {
    "weights.options": "runtime.options",
    "compat": "algebra.compat",
    "constructions.linear": "linear.base",
    "constructions.recipes": "linear.recipes",
    "constructions.stabilizer": "quantum.stabilizer",
    "code": "codes.constacyclic",
    "family": "codes.family",
    "encoders": "codes.encoders",
    "decoders": "codes.decoders",
    "results": "formats.results",
    "records.tables": "atlas.tables",
}


def forward_old_modules() -> None:
    """Register each old module. Its successor loads when a name is first asked of it."""
    for old, successor in _MOVED.items():
        module = sys.modules[f"{__package__}.{old}"] = ModuleType(f"{__package__}.{old}")
        vars(module)["__getattr__"] = partial(_forwarded, successor)


def _forwarded(successor: str, name: str) -> Any:
    if name.startswith("__"):  # tools that scan sys.modules must not start Sage
        raise AttributeError(name)
    return getattr(import_module(f".{successor}", __package__), name)
