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
     - 84, from 40 to 200
     - 2570
     - 0
     - 64
     - 44491
     - 11
     - 92
   * - GF(4)
     - 67, from 41 to 195
     - 1792
     - 0
     - 75
     - 48953
     - 23
     - 289
   * - GF(5)
     - 78, from 41 to 169
     - 1999
     - 0
     - 17
     - 49067
     - 13
     - 42
   * - GF(7)
     - 66, from 40 to 138
     - 1675
     - 0
     - 49
     - 42032
     - 6
     - 23
   * - GF(8)
     - 50, from 41 to 169
     - 937
     - 0
     - 30
     - 21179
     - 6
     - 48
   * - GF(9)
     - 66, from 40 to 170
     - 1354
     - 0
     - 20
     - 35701
     - 3
     - 20
   * - qubits
     - 44, from 41 to 127
     - 679
     - 0
     - 4
     - 18714
     - 4
     - 41
