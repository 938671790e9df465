"""The one way in which a layer calls a later one: by a public name, at run time."""

from importlib import import_module
from typing import Any


def public_function(name: str) -> Any:
    """Return a public function or class. Only unpickling, ``quantum_code`` and ``certificate`` need this."""
    return getattr(import_module(__name__.partition(".")[0]), name)
