"""Equivalence criteria as methods of constacyclic codes and of their families."""


class CodeEquivalence:
    """The equivalence methods of a constacyclic code."""


class FamilyEquivalence:
    """The equivalence methods of a family of constacyclic codes."""
