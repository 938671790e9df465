In 2.1 core-hours of ``benchmarks/checker.py``, cheapest first, the checker has confirmed
22 of the paper's codes and 320 of the 363 records, and has refuted none.
