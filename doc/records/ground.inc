.. list-table::
   :header-rows: 1

   * - Field
     - Lengths
     - Listed
     - Sampled
     - Unfinished
     - Examined
     - Base codes
     - Cells
   * - GF(3)
     - 90, from 40 to 200
     - 2925
     - 0
     - 70
     - 66345
     - 25
     - 396
   * - GF(4)
     - 70, from 41 to 195
     - 1950
     - 0
     - 88
     - 56678
     - 28
     - 524
   * - GF(5)
     - 80, from 41 to 169
     - 2328
     - 0
     - 21
     - 71044
     - 22
     - 69
   * - GF(7)
     - 68, from 40 to 138
     - 1829
     - 0
     - 58
     - 46559
     - 8
     - 37
   * - GF(8)
     - 51, from 41 to 169
     - 1004
     - 0
     - 41
     - 24220
     - 8
     - 59
   * - GF(9)
     - 68, from 40 to 170
     - 1606
     - 15
     - 30
     - 87723
     - 4
     - 21
   * - qubits
     - 44, from 41 to 127
     - 682
     - 0
     - 1
     - 18814
     - 6
     - 204
