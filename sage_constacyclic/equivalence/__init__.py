"""Monomial equivalence of constacyclic codes and of their families."""
