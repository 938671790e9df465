In 12.7 core-hours, the search has found these codes that beat the table.

.. list-table::
   :header-rows: 1

   * - Field
     - Base codes
     - of them new
     - Entries raised
     - of them new
   * - GF(2)
     - 4
     - 4
     - 9
     - 9
   * - GF(3)
     - 49
     - 49
     - 670
     - 670
   * - GF(4)
     - 58
     - 58
     - 1569
     - 1569
   * - GF(5)
     - 43
     - 39
     - 140
     - 133
   * - GF(7)
     - 19
     - 19
     - 193
     - 193
   * - GF(8)
     - 10
     - 10
     - 111
     - 111
   * - GF(9)
     - 7
     - 6
     - 28
     - 27
   * - qubits
     - 239
     - 239
     - 3312
     - 2260
   * - all
     - 429
     - 424
     - 6032
     - 4972
