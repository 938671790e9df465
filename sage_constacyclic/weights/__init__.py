r"""
A Sage code in, a proved answer out: distances, low-weight codewords and weight distributions

Data flows one way::

    Sage code -> subject -> arrays and symmetry -> plan -> units of work -> tally -> state
"""

from ..algebra import compat  # noqa: F401  (starts Sage)
