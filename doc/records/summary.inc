In 6.5 core-hours, the search has found these codes that beat the table.

.. list-table::
   :header-rows: 1

   * - Field
     - Base codes
     - of them new
     - Entries raised
     - of them new
   * - GF(2)
     - 2
     - 2
     - 3
     - 3
   * - GF(3)
     - 31
     - 31
     - 429
     - 429
   * - GF(4)
     - 45
     - 45
     - 1453
     - 1453
   * - GF(5)
     - 39
     - 35
     - 129
     - 122
   * - GF(7)
     - 13
     - 13
     - 47
     - 47
   * - GF(8)
     - 8
     - 8
     - 59
     - 59
   * - GF(9)
     - 5
     - 4
     - 22
     - 21
   * - qubits
     - 116
     - 116
     - 1958
     - 1321
   * - all
     - 259
     - 254
     - 4100
     - 3455
