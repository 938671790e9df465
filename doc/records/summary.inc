In 10.1 core-hours, the search has found these codes that beat the table.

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
     - 42
     - 38
     - 139
     - 132
   * - GF(7)
     - 21
     - 21
     - 96
     - 96
   * - GF(8)
     - 8
     - 8
     - 59
     - 59
   * - GF(9)
     - 6
     - 5
     - 23
     - 22
   * - qubits
     - 239
     - 239
     - 3312
     - 2260
   * - all
     - 427
     - 422
     - 5877
     - 4817
