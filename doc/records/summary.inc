In 6.0 core-hours, the search has found these codes that beat the table.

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
     - 28
     - 28
     - 416
     - 416
   * - GF(4)
     - 35
     - 35
     - 750
     - 750
   * - GF(5)
     - 36
     - 32
     - 113
     - 106
   * - GF(7)
     - 11
     - 11
     - 41
     - 41
   * - GF(8)
     - 8
     - 8
     - 59
     - 59
   * - GF(9)
     - 4
     - 3
     - 21
     - 20
   * - qubits
     - 55
     - 55
     - 1499
     - 1079
   * - all
     - 179
     - 174
     - 2902
     - 2474
