In 2.6 core-hours of ``benchmarks/checker.py``, cheapest first, the checker has confirmed
22 of the paper's codes and 382 of the 446 records, and has refuted none.
