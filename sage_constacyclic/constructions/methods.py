r"""The constructions, as methods of a constacyclic code."""


class ConstructionMethods:
    r"""Mixin for :class:`~sage_constacyclic.ConstacyclicCode`."""
