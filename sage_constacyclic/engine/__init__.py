"""A code as arrays, with no Sage: its symmetry, costs, plans, covers, searches and enumeration."""
