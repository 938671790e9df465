In 2.0 core-hours of ``benchmarks/checker.py``, cheapest first, the checker has confirmed
22 of the paper's codes and 242 of the 259 records, and has refuted none.
