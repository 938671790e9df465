r"""
The gluing of auxiliary codes to a code with one or two subcodes

Construction X labels the cosets of a subcode `C_1` of `C` linearly by the words of an auxiliary code `D_1`,
and appends to each word the label of its coset; the distance is at least `\min(d_1, d + \delta_1)`.
Construction XX does so for two subcodes at once. If `C_1 \cap C_2` has distance `d_0`, its distance is at
least `\min(d_0, d_1 + \delta_2, d_2 + \delta_1, d + \delta_1 + \delta_2)` [MS1977]_, [All1984]_.
"""

from functools import reduce

from ..algebra.matrices import Code, Matrix, coset_labels, direct_sum
from ..weights.state import distance_state
from .derivations import Derivation, DistanceOf, Layer


class Nest:
    """A code with one or two proper subcodes, their intersection ``core``, and the labels of their cosets."""

    def __init__(self, code: Code, subcodes: list[Code], core: Code) -> None:
        self.code, self.subcodes, self.core = code, subcodes, core
        self.codimensions = [int(code.dimension() - subcode.dimension()) for subcode in subcodes]
        labels = [coset_labels(code.generator_matrix(), subcode.generator_matrix()) for subcode in subcodes]
        self.labels = reduce(lambda left, right: left.augment(right), labels)

    def layers(self, distances: list[int]) -> list[Layer]:
        """Return the nonzero layers for auxiliary codes of these distances."""
        layers = [Layer(self.code, sum(distances))]
        if len(distances) == 2:
            layers += [Layer(self.subcodes[0], distances[1]), Layer(self.subcodes[1], distances[0])]
        proper = [layer for layer in layers if layer.code is not self.core]
        return [layer for layer in [*proper, Layer(self.core, 0)] if layer.code.dimension()]


class Gluing(Derivation):
    """Construction X or XX. The rows of a gluing are the auxiliary words that the coset leaders get."""

    def __init__(self, nest: Nest, auxiliaries: list[Code], gluings: list[Matrix]) -> None:
        self.nest, self.auxiliaries, self.gluings = nest, auxiliaries, gluings
        kind = "x" * len(auxiliaries)
        ingredients = {"subcodes": nest.subcodes, "auxiliaries": auxiliaries, "gluings": gluings}
        appended = nest.labels * direct_sum(gluings)
        super().__init__(f"Construction {kind.upper()} code", kind, nest.code, ingredients, appended=appended)

    def layers(self, distance_of: DistanceOf) -> list[Layer]:
        return self.nest.layers([int(distance_of(code)) for code in self.auxiliaries])

    def _share_bounds(self) -> None:
        for subcode in map(distance_state, self.nest.subcodes):
            subcode.inherit(distance_state(self.nest.code))
            distance_state(self.nest.core).inherit(subcode)
