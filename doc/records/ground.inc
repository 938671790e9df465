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
     - 89, from 40 to 200
     - 2853
     - 0
     - 79
     - 65125
     - 20
     - 211
   * - GF(4)
     - 69, from 41 to 195
     - 1853
     - 0
     - 68
     - 53933
     - 26
     - 380
   * - GF(5)
     - 79, from 41 to 169
     - 2226
     - 0
     - 26
     - 67794
     - 19
     - 53
   * - GF(7)
     - 67, from 40 to 138
     - 1736
     - 0
     - 49
     - 44540
     - 6
     - 23
   * - GF(8)
     - 51, from 41 to 169
     - 941
     - 0
     - 30
     - 21209
     - 6
     - 48
   * - GF(9)
     - 68, from 40 to 170
     - 1440
     - 0
     - 22
     - 37608
     - 3
     - 20
   * - qubits
     - 44, from 41 to 127
     - 679
     - 0
     - 4
     - 18708
     - 5
     - 59
