r"""
The search for record codes

Data flows one way::

    table -> targets -> units -> sieve -> proposals -> catalogue -> proofs -> report

``driver`` is the entry point. Units are small picklable values, so processes and clusters share one path.
"""

from .driver import search
from .findings import Finding
from .report import SearchResult
from .tables import CodeTable

__all__ = ["CodeTable", "Finding", "SearchResult", "search"]
