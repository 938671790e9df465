r"""
The codes of Dastbasteh, Padashnick, Crespo, Grassl and Sharafi, arXiv 2403.04600, proved again

Every code of its section 5 and of its Tables 1 and 2 is built from defining sets and its distance is proved.
The paper's distances serve only to compare with.
"""

from ..algebra import compat  # noqa: F401  (starts Sage)
from .proofs import Row, paper_rows
from .report import run_paper

__all__ = ["Row", "paper_rows", "run_paper"]
