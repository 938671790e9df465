"""
Pictures of equivalence graphs

The vertices lie on a circle, in order of the constants' orders. Each condition runs along its edge, at the
place that is furthest from the other edges and from the conditions placed before it.
"""

from __future__ import annotations

from cmath import exp, phase
from itertools import islice
from math import degrees, gcd, pi, sin
from typing import Any

import numpy as np
from sage.graphs.graph import Graph
from sage.misc.latex import latex

from ..algebra.compat import element_to_int

# Lengths are in inches on the page.
_FONT_SIZE = 11
_CHARACTER_WIDTH = 0.083
_LINE_HEIGHT = 0.2
_LARGEST_PAGE = 30
_MOST_LISTED_CONSTANTS = 8
_MOST_LABELLED_VERTICES = 12

Segment = tuple[complex, complex]


class EquivalenceGraph(Graph):
    """A graph on shift constants that draws itself with its conditions."""

    def plot(self, **options: Any) -> Any:
        r"""
        Draw the graph. Each vertex shows the constants of its order, and each edge its condition.

        INPUT:

        - ``**options`` -- options of ``Graphics.show``, such as ``title`` or ``dpi``. With any other option,
          such as ``layout``, Sage's general graph drawing is used instead.

        Above 12 vertices the conditions are left out, as no page holds them.

        EXAMPLES::

            sage: from sage_constacyclic import equivalence_graph
            sage: equivalence_graph(GF(3)).plot()
            Graphics object consisting of 6 graphics primitives
        """
        from sage.plot.graphics import Graphics

        constants = list(map(self.get_vertex, self))
        if not constants or not all(constants) or not options.keys() <= {*Graphics.SHOW_OPTIONS, "dpi"}:
            return super().plot(**options)
        return _picture(self, options)

    def show(self, **options: Any) -> None:
        r"""
        Display :meth:`plot`.

        EXAMPLES::

            sage: from sage_constacyclic import equivalence_graph
            sage: equivalence_graph(GF(3)).show()
        """
        self.plot(**options).show()


def _picture(graph: EquivalenceGraph, options: dict[str, Any]) -> Any:
    from sage.plot.circle import circle
    from sage.plot.graphics import Graphics
    from sage.plot.line import line
    from sage.plot.text import text

    vertices = sorted(graph, key=lambda a: graph.get_vertex(a).multiplicative_order())
    captions = [_caption(graph.get_vertex(a)) for a in vertices]
    radius = max(0.3, *(abs(complex(width, len(rows) * _LINE_HEIGHT)) / 2 + 0.06 for rows, width in captions))
    centre_of = dict(zip(vertices, _circle_layout(len(vertices), radius), strict=True))
    edges = {(centre_of[a], centre_of[b]): condition for a, b, condition in graph.edge_iterator()}

    xs, ys = [z.real for z in centre_of.values()], [z.imag for z in centre_of.values()]
    margin = radius + 0.1
    frame = {
        "xmin": min(xs) - margin,
        "xmax": max(xs) + margin,
        "ymin": min(ys) - margin,
        "ymax": max(ys) + margin,
    }
    width, height = frame["xmax"] - frame["xmin"], frame["ymax"] - frame["ymin"]
    zoom = min(1, _LARGEST_PAGE / width)
    style = {"fontsize": _FONT_SIZE * zoom, "color": "black", "zorder": 4}

    picture = Graphics()
    for ends in edges:
        picture += line([_point(z) for z in ends], color="#444444", thickness=1.1, zorder=1)
    if len(vertices) <= _MOST_LABELLED_VERTICES:
        box = {"boxstyle": "round,pad=0.15", "fc": "white", "ec": "none"}
        for (start, end), place in _label_places(edges, radius).items():
            slope = 90 - (90 - round(degrees(phase(end - start)))) % 180
            label = f"${latex(edges[start, end])}$"
            picture += text(label, _point(place), rotation=slope, bounding_box=box, **style)
    for (rows, _), centre in zip(captions, centre_of.values(), strict=True):
        picture += circle(_point(centre), radius, fill=True, facecolor="#e3f0f7", edgecolor="black", zorder=3)
        picture += text("\n".join(rows), _point(centre), **style)
    page = [zoom * width + 0.3, zoom * height + 0.3]
    picture._set_extra_kwds({"axes": False, "aspect_ratio": 1, "figsize": page, **frame, **options})
    return picture


def _point(z: complex) -> tuple[float, float]:
    return z.real, z.imag


def _caption(a: Any) -> tuple[list[str], float]:
    """Return the rows that name the constants of the order of `a`, and their width."""
    field, order = a.parent(), int(a.multiplicative_order())
    exponents = list(islice((i for i in range(order) if gcd(i, order) == 1), _MOST_LISTED_CONSTANTS + 1))
    if len(exponents) > _MOST_LISTED_CONSTANTS or field.order() > 2**16:
        return ["order", f"${order}$"], _CHARACTER_WIDTH * max(5, len(str(order)))
    constants = sorted((a**i for i in exponents), key=element_to_int)
    if order <= 2 and field.degree() > 1 or field.degree() == 1:
        names = [str(constant) for constant in constants]
    else:
        generator = field.multiplicative_generator()
        symbol = latex(generator) if generator == field.gen() else r"\xi"
        logarithms = sorted(constant.log(generator) for constant in constants)
        names = [symbol if i == 1 else f"{{{symbol}}}^{{{i}}}" for i in logarithms]
    per_row = 2 if len(names) <= 4 else 3
    rows = [r"\approx ".join(names[i : i + per_row]) for i in range(0, len(names), per_row)]
    rows = [f"${row}$" if i == 0 else rf"$\approx {row}$" for i, row in enumerate(rows)]
    return rows, max(map(_width, rows))


def _width(formula: str) -> float:
    from matplotlib.textpath import TextPath

    return float(TextPath((0, 0), formula, size=_FONT_SIZE).get_extents().width) / 72


def _circle_layout(count: int, radius: float) -> list[complex]:
    """Return the corners of a regular polygon with a level base, clockwise from the left."""
    if count == 1:
        return [0j]
    side = 2 * radius + (1.8 if count < 4 else 2.8)  # the conditions must fit between the crossings
    first = pi if count == 2 else -pi / 2 - pi / count
    return [side / (2 * sin(pi / count)) * exp(1j * (first - 2 * pi * i / count)) for i in range(count)]


def _label_places(edges: dict[Segment, Any], radius: float) -> dict[Segment, complex]:
    """Return the centre of each edge's condition."""
    places: dict[Segment, complex] = {}
    labels: list[Segment] = []
    for start, end in sorted(edges, key=lambda ends: round(abs(ends[1] - ends[0]), 3)):
        length = abs(end - start)
        direction = (end - start) / length
        half = _width(f"${latex(edges[start, end])}$") / 2 + 0.05
        slack = max(0.0, length / 2 - radius - half - 0.1)
        offsets = np.linspace(-slack, slack, 61)
        centres = (start + end) / 2 + offsets * direction
        points = centres[:, None] + np.linspace(-half, half, 25) * direction
        others = [ends for ends in edges if ends != (start, end)]
        penalties = _crowding(points, others, _LINE_HEIGHT) + 20 * _crowding(
            points, labels, 1.3 * _LINE_HEIGHT
        )
        place = places[start, end] = complex(centres[np.argmin(penalties + 1e-3 * abs(offsets))])
        labels.append((place - half * direction, place + half * direction))
    return places


def _crowding(points: np.ndarray, segments: list[Segment], clearance: float) -> np.ndarray:
    """Return, for each row of points, how far the segments intrude into the clearance around it."""
    total = np.zeros(len(points))
    for start, end in segments:
        along = np.clip(((points - start) / (end - start)).real, 0, 1)
        total += np.maximum(0, clearance - abs(points - start - along * (end - start)).min(axis=1))
    return total
