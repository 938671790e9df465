"""A progress bar with the time left, for a terminal or a notebook."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 1.0  # shorter runs show nothing unless asked to
_FORMAT = "{desc}: {percentage:3.0f}%|{bar}| {elapsed} gone, {remaining} left"


def _someone_is_watching() -> bool:
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    return in_notebook or (sys.stderr is not None and sys.stderr.isatty())


@contextmanager
def progress_bar(
    label: str, seconds: float, wanted: bool | None, done: float = 0
) -> Iterator[Callable[[float], object]]:
    r"""
    Yield a function that advances a bar by a part of the whole.

    INPUT:

    - ``label`` -- what is being done
    - ``seconds`` -- the estimated time
    - ``wanted`` -- ``None`` shows the bar for long runs in a terminal or a notebook
    - ``done`` -- the part that an earlier run has finished

    EXAMPLES::

        sage: from sage_constacyclic.runtime.progress import progress_bar
        sage: with progress_bar("work", 5, False) as advance:
        ....:     advance(0.5)
    """
    if not (_someone_is_watching() if wanted is None else wanted):
        yield lambda part: None
        return
    from tqdm import tqdm  # slow to import, and most runs are short

    title = f"{label} (about {readable_time(seconds)})"
    delay = 0 if wanted and seconds > _QUIET_SECONDS / 10 else _QUIET_SECONDS
    with tqdm(
        total=1.0,
        initial=done,
        desc=title,
        bar_format=_FORMAT,
        delay=delay,
        leave=False,
        smoothing=0,
        miniters=0,
    ) as bar:
        yield lambda part: bar.update(min(part, 1 - bar.n))


def readable_time(seconds: float) -> str:
    r"""
    Return a duration in its natural unit.

    EXAMPLES::

        sage: from sage_constacyclic.runtime.progress import readable_time
        sage: [readable_time(seconds) for seconds in (0.25, 7200, 1e9, 1e20)]
        ['0.25 seconds', '2 hours', '32 years', '3.2e+12 years']
    """
    for unit, size in (
        ("years", 31557600),
        ("days", 86400),
        ("hours", 3600),
        ("minutes", 60),
        ("seconds", 1),
    ):
        if seconds >= 2 * size or size == 1:
            count = float(seconds) / size
            return f"{count:.0f} {unit}" if 10 <= count < 1e6 else f"{count:.2g} {unit}"
    raise AssertionError("unreachable")
