In 7.2 core-hours, the search has found these codes that beat the table.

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
     - 33
     - 33
     - 523
     - 523
   * - GF(4)
     - 55
     - 55
     - 1529
     - 1529
   * - GF(5)
     - 40
     - 36
     - 133
     - 126
   * - GF(7)
     - 15
     - 15
     - 64
     - 64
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
     - 145
     - 145
     - 2337
     - 1614
   * - all
     - 303
     - 298
     - 4670
     - 3939
