In 14.0 core-hours, the search has found these codes that beat the table.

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
     - 51
     - 51
     - 687
     - 687
   * - GF(4)
     - 62
     - 62
     - 1582
     - 1582
   * - GF(5)
     - 44
     - 40
     - 178
     - 171
   * - GF(7)
     - 22
     - 22
     - 216
     - 216
   * - GF(8)
     - 15
     - 15
     - 186
     - 186
   * - GF(9)
     - 9
     - 8
     - 33
     - 32
   * - qubits
     - 239
     - 239
     - 3312
     - 2260
   * - all
     - 446
     - 441
     - 6203
     - 5143
