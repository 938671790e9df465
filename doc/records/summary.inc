In 19.7 core-hours, the search has found these records.

.. list-table::
   :header-rows: 1

   * - Field
     - Base codes
     - of them new
     - Entries raised
     - of them new
   * - GF(2)
     - 33
     - 33
     - 320
     - 320
   * - GF(3)
     - 82
     - 82
     - 1064
     - 1064
   * - GF(4)
     - 79
     - 79
     - 1796
     - 1796
   * - GF(5)
     - 58
     - 54
     - 374
     - 367
   * - GF(7)
     - 37
     - 37
     - 308
     - 308
   * - GF(8)
     - 18
     - 18
     - 197
     - 197
   * - GF(9)
     - 15
     - 13
     - 46
     - 44
   * - qubits
     - 627
     - 627
     - 5300
     - 3931
   * - all
     - 949
     - 943
     - 9405
     - 8027

Another 19 qubit codes, with `k = 0`, beat the table but not the
Gilbert--Varshamov bound, which the table does not apply there. They are new only
as explicit constructions, and are not counted above.
