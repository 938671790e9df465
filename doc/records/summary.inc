In 8.4 core-hours, the search has found these codes that beat the table.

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
     - 41
     - 41
     - 620
     - 620
   * - GF(4)
     - 54
     - 54
     - 1553
     - 1553
   * - GF(5)
     - 40
     - 36
     - 133
     - 126
   * - GF(7)
     - 16
     - 16
     - 68
     - 68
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
     - 196
     - 196
     - 2785
     - 1871
   * - all
     - 363
     - 358
     - 5244
     - 4322
