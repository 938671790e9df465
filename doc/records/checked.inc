In 2.1 core-hours of ``benchmarks/checker.py``, cheapest first, the checker has confirmed
22 of the paper's codes and 314 of the 427 records, and has refuted none.
