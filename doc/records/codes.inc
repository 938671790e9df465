GF(2)
~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[102,30,28] <../sage_constacyclic/atlas/data/records/linear-q2-102-30-28.json>`
     - 26
     - 7
     - trials, error 1e-09
     - QT m=25 a=1 index 4; X with 2 coordinates; self-orthogonal
   * - :download:`[107,33,28] <../sage_constacyclic/atlas/data/records/linear-q2-107-33-28.json>`
     - 27
     - 2
     - trials, error 1e-09
     - QT m=35 a=1 index 3; X with 2 coordinates; self-orthogonal
   * - :download:`[111,36,28] <../sage_constacyclic/atlas/data/records/linear-q2-111-36-28.json>`
     - 26
     - 3
     - trials, error 1e-09
     - QT m=37 a=1 index 3; self-orthogonal
   * - :download:`[112,39,25] <../sage_constacyclic/atlas/data/records/linear-q2-112-39-25.json>`
     - 24
     - 1
     - trials, error 1e-09
     - QT m=37 a=1 index 3 with a multiplier of order 9; X with 1 coordinate
   * - :download:`[142,70,24] <../sage_constacyclic/atlas/data/records/linear-q2-142-70-24.json>`
     - 23
     - 2
     - trials, error 1e-09
     - QT m=71 a=1 index 2 with a multiplier of order 7; self-orthogonal
   * - :download:`[144,37,40] <../sage_constacyclic/atlas/data/records/linear-q2-144-37-40.json>`
     - 39
     - 2
     - trials, error 1e-09
     - QT m=71 a=1 index 2; X with 2 coordinates; self-orthogonal
   * - :download:`[145,72,23] <../sage_constacyclic/atlas/data/records/linear-q2-145-72-23.json>`
     - 22
     - 2
     - exact
     - n=141 a=1 Z(0, 1, 15, 47); XX with Z(1, 15) and [2, 1, 2] and [2, 2, 1]
   * - :download:`[147,72,24] <../sage_constacyclic/atlas/data/records/linear-q2-147-72-24.json>`
     - 23
     - 1
     - exact
     - n=141 a=1 Z(0, 1, 15, 47); XX with Z(1, 15) and [3, 1, 3] and [3, 2, 2]
   * - :download:`[152,66,28] <../sage_constacyclic/atlas/data/records/linear-q2-152-66-28.json>`
     - 26
     - 17
     - trials, error 1e-09
     - QT m=75 a=1 index 2; X with 2 coordinates; self-orthogonal
   * - :download:`[153,42,40] <../sage_constacyclic/atlas/data/records/linear-q2-153-42-40.json>`
     - 38
     - 3
     - trials, error 1e-09
     - QT m=51 a=1 index 3; self-orthogonal
   * - :download:`[159,53,36] <../sage_constacyclic/atlas/data/records/linear-q2-159-53-36.json>`
     - 34
     - 10
     - trials, error 1e-09
     - QT m=53 a=1 index 3 with a multiplier of order 13
   * - :download:`[160,54,35] <../sage_constacyclic/atlas/data/records/linear-q2-160-54-35.json>`
     - 34
     - 2
     - trials, error 1e-09
     - QT m=53 a=1 index 3 with a multiplier of order 13; X with 1 coordinate
   * - :download:`[162,72,28] <../sage_constacyclic/atlas/data/records/linear-q2-162-72-28.json>`
     - 26
     - 8
     - trials, error 1e-09
     - QT m=27 a=1 index 6; self-orthogonal
   * - :download:`[165,50,40] <../sage_constacyclic/atlas/data/records/linear-q2-165-50-40.json>`
     - 38
     - 17
     - trials, error 1e-09
     - QT m=55 a=1 index 3; self-orthogonal
   * - :download:`[167,32,52] <../sage_constacyclic/atlas/data/records/linear-q2-167-32-52.json>`
     - 51
     - 2
     - trials, error 1e-09
     - QT m=55 a=1 index 3; X with 2 coordinates; self-orthogonal
   * - :download:`[170,60,36] <../sage_constacyclic/atlas/data/records/linear-q2-170-60-36.json>`
     - 34
     - 11
     - trials, error 1e-09
     - QT m=85 a=1 index 2; self-orthogonal
   * - :download:`[171,54,40] <../sage_constacyclic/atlas/data/records/linear-q2-171-54-40.json>`
     - 38
     - 26
     - trials, error 1e-09
     - QT m=57 a=1 index 3; self-orthogonal
   * - :download:`[175,48,44] <../sage_constacyclic/atlas/data/records/linear-q2-175-48-44.json>`
     - 42
     - 7
     - trials, error 1e-09
     - QT m=25 a=1 index 7; self-orthogonal
   * - :download:`[176,56,40] <../sage_constacyclic/atlas/data/records/linear-q2-176-56-40.json>`
     - 38
     - 6
     - exact
     - QT m=35 a=1 index 5; X with 1 coordinate; self-orthogonal
   * - :download:`[178,66,36] <../sage_constacyclic/atlas/data/records/linear-q2-178-66-36.json>`
     - 34
     - 23
     - exact
     - QT m=89 a=1 index 2; self-orthogonal
   * - :download:`[182,54,44] <../sage_constacyclic/atlas/data/records/linear-q2-182-54-44.json>`
     - 42
     - 28
     - trials, error 1e-09
     - QT m=91 a=1 index 2; self-orthogonal
   * - :download:`[182,64,37] <../sage_constacyclic/atlas/data/records/linear-q2-182-64-37.json>`
     - 36
     - 10
     - trials, error 1e-09
     - QT m=91 a=1 index 2 with a multiplier of order 3
   * - :download:`[184,41,52] <../sage_constacyclic/atlas/data/records/linear-q2-184-41-52.json>`
     - 51
     - 2
     - trials, error 1e-09
     - QT m=91 a=1 index 2; X with 2 coordinates; self-orthogonal
   * - :download:`[184,62,40] <../sage_constacyclic/atlas/data/records/linear-q2-184-62-40.json>`
     - 38
     - 26
     - trials, error 1e-09
     - QT m=91 a=1 index 2; X with 2 coordinates; self-orthogonal
   * - :download:`[189,51,48] <../sage_constacyclic/atlas/data/records/linear-q2-189-51-48.json>`
     - 46
     - 11
     - trials, error 1e-09
     - QT m=63 a=1 index 3; self-orthogonal
   * - :download:`[189,57,44] <../sage_constacyclic/atlas/data/records/linear-q2-189-57-44.json>`
     - 43
     - 6
     - trials, error 1e-09
     - QT m=63 a=1 index 3; self-orthogonal
   * - :download:`[190,45,52] <../sage_constacyclic/atlas/data/records/linear-q2-190-45-52.json>`
     - 50
     - 8
     - trials, error 1e-09
     - QT m=63 a=1 index 3; X with 1 coordinate; self-orthogonal
   * - :download:`[196,42,56] <../sage_constacyclic/atlas/data/records/linear-q2-196-42-56.json>`
     - 54
     - 5
     - trials, error 1e-09
     - QT m=49 a=1 index 4; self-orthogonal
   * - :download:`[197,49,52] <../sage_constacyclic/atlas/data/records/linear-q2-197-49-52.json>`
     - 50
     - 15
     - trials, error 1e-09
     - QT m=49 a=1 index 4; X with 1 coordinate; self-orthogonal
   * - :download:`[200,55,49] <../sage_constacyclic/atlas/data/records/linear-q2-200-55-49.json>`
     - 48
     - 1
     - trials, error 1e-09
     - n=195 a=1 Z(1, 3, 5, 7, 9, 11, 13, 15, 17, 21, 39, 47, 67, 91); X with Z(1, 3, 5, 7, 9, 11, 15, 17, 21, 39, 47, 67, 91) and [5, 4, 2]
   * - :download:`[203,45,56] <../sage_constacyclic/atlas/data/records/linear-q2-203-45-56.json>`
     - 55
     - 2
     - exact
     - n=195 a=1 Z(1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 33, 39, 47, 65, 67); X with Z(1, 3, 5, 7, 9, 11, 15, 17, 19, 33, 39, 47, 65, 67) and [8, 4, 4]
   * - :download:`[210,45,60] <../sage_constacyclic/atlas/data/records/linear-q2-210-45-60.json>`
     - 58
     - 15
     - trials, error 1e-09
     - QT m=105 a=1 index 2; self-orthogonal
   * - :download:`[210,58,52] <../sage_constacyclic/atlas/data/records/linear-q2-210-58-52.json>`
     - 50
     - 42
     - trials, error 1e-09
     - QT m=105 a=1 index 2; self-orthogonal

GF(3)
~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[35,23,7] <../sage_constacyclic/atlas/data/records/linear-q3-35-23-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 3; X with 2 coordinates
   * - :download:`[57,19,21] <../sage_constacyclic/atlas/data/records/linear-q3-57-19-21.json>`
     - 20
     - 2
     - trials, error 1e-09
     - QT m=19 a=1 index 3; self-orthogonal
   * - :download:`[66,37,13] <../sage_constacyclic/atlas/data/records/linear-q3-66-37-13.json>`
     - 12
     - 4
     - trials, error 1e-09
     - QT m=22 a=1 index 3
   * - :download:`[66,46,9] <../sage_constacyclic/atlas/data/records/linear-q3-66-46-9.json>`
     - 8
     - 5
     - trials, error 1e-09
     - QT m=22 a=1 index 3
   * - :download:`[71,25,24] <../sage_constacyclic/atlas/data/records/linear-q3-71-25-24.json>`
     - 23
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 2; X with 1 coordinate; self-orthogonal
   * - :download:`[87,29,28] <../sage_constacyclic/atlas/data/records/linear-q3-87-29-28.json>`
     - 27
     - 2
     - trials, error 1e-09
     - QT m=29 a=1 index 3 with a multiplier of order 7
   * - :download:`[88,24,33] <../sage_constacyclic/atlas/data/records/linear-q3-88-24-33.json>`
     - 32
     - 2
     - trials, error 1e-09
     - QT m=44 a=2 index 2; self-orthogonal
   * - :download:`[88,57,13] <../sage_constacyclic/atlas/data/records/linear-q3-88-57-13.json>`
     - 12
     - 3
     - trials, error 1e-09
     - QT m=29 a=1 index 3 with a multiplier of order 7; X with 1 coordinate
   * - :download:`[91,25,33] <../sage_constacyclic/atlas/data/records/linear-q3-91-25-33.json>`
     - 32
     - 1
     - trials, error 1e-09
     - QT m=13 a=1 index 7; self-orthogonal
   * - :download:`[93,74,8] <../sage_constacyclic/atlas/data/records/linear-q3-93-74-8.json>`
     - 7
     - 1
     - exact
     - n=82 a=2 Z(1, 7); X with Z(7) and [11, 8, 3]
   * - :download:`[94,33,28] <../sage_constacyclic/atlas/data/records/linear-q3-94-33-28.json>`
     - 27
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 3 with a multiplier of order 5; X with 1 coordinate
   * - :download:`[94,52,17] <../sage_constacyclic/atlas/data/records/linear-q3-94-52-17.json>`
     - 16
     - 1
     - exact
     - n=91 a=1 Z(1, 2, 5, 8, 13, 14, 23, 49); X with Z(1, 2, 5, 8, 13, 23, 49) and [3, 3, 1]
   * - :download:`[96,25,36] <../sage_constacyclic/atlas/data/records/linear-q3-96-25-36.json>`
     - 35
     - 1
     - trials, error 1e-09
     - QT m=32 a=1 index 3; self-orthogonal
   * - :download:`[96,29,33] <../sage_constacyclic/atlas/data/records/linear-q3-96-29-33.json>`
     - 32
     - 6
     - trials, error 1e-09
     - QT m=32 a=1 index 3; self-orthogonal
   * - :download:`[96,32,30] <../sage_constacyclic/atlas/data/records/linear-q3-96-32-30.json>`
     - 29
     - 2
     - trials, error 1e-09
     - QT m=32 a=1 index 3; self-orthogonal
   * - :download:`[99,61,15] <../sage_constacyclic/atlas/data/records/linear-q3-99-61-15.json>`
     - 14
     - 5
     - exact
     - n=91 a=1 Z(0, 1, 2, 4, 5, 8, 14, 49); X with Z(1, 2, 4, 8, 14, 49) and [8, 7, 2]
   * - :download:`[100,24,39] <../sage_constacyclic/atlas/data/records/linear-q3-100-24-39.json>`
     - 38
     - 3
     - trials, error 1e-09
     - QT m=25 a=1 index 4; self-orthogonal
   * - :download:`[100,55,18] <../sage_constacyclic/atlas/data/records/linear-q3-100-55-18.json>`
     - 17
     - 2
     - exact
     - n=91 a=1 Z(1, 2, 4, 5, 7, 13, 16, 49); X with Z(1, 2, 4, 5, 7, 13, 49) and [9, 6, 3]
   * - :download:`[104,30,36] <../sage_constacyclic/atlas/data/records/linear-q3-104-30-36.json>`
     - 35
     - 6
     - trials, error 1e-09
     - QT m=52 a=2 index 2; self-orthogonal
   * - :download:`[104,39,30] <../sage_constacyclic/atlas/data/records/linear-q3-104-39-30.json>`
     - 28
     - 21
     - trials, error 1e-09
     - QT m=52 a=1 index 2; self-orthogonal
   * - :download:`[104,61,17] <../sage_constacyclic/atlas/data/records/linear-q3-104-61-17.json>`
     - 16
     - 14
     - trials, error 1e-09
     - QT m=52 a=1 index 2
   * - :download:`[105,58,19] <../sage_constacyclic/atlas/data/records/linear-q3-105-58-19.json>`
     - 18
     - 15
     - trials, error 1e-09
     - QT m=52 a=1 index 2; X with 1 coordinate
   * - :download:`[105,64,16] <../sage_constacyclic/atlas/data/records/linear-q3-105-64-16.json>`
     - 15
     - 9
     - trials, error 1e-09
     - QT m=35 a=1 index 3
   * - :download:`[105,71,13] <../sage_constacyclic/atlas/data/records/linear-q3-105-71-13.json>`
     - 12
     - 2
     - trials, error 1e-09
     - QT m=35 a=1 index 3
   * - :download:`[106,70,14] <../sage_constacyclic/atlas/data/records/linear-q3-106-70-14.json>`
     - 13
     - 1
     - exact
     - n=103 a=1 Z(1); X with random cosets and [3, 1, 3]
   * - :download:`[110,34,36] <../sage_constacyclic/atlas/data/records/linear-q3-110-34-36.json>`
     - 34
     - 9
     - trials, error 1e-09
     - QT m=55 a=1 index 2; self-orthogonal
   * - :download:`[110,64,18] <../sage_constacyclic/atlas/data/records/linear-q3-110-64-18.json>`
     - 17
     - 9
     - trials, error 1e-09
     - QT m=55 a=1 index 2
   * - :download:`[111,67,17] <../sage_constacyclic/atlas/data/records/linear-q3-111-67-17.json>`
     - 16
     - 8
     - trials, error 1e-09
     - QT m=22 a=1 index 5; X with 1 coordinate
   * - :download:`[112,40,33] <../sage_constacyclic/atlas/data/records/linear-q3-112-40-33.json>`
     - 31
     - 19
     - trials, error 1e-09
     - QT m=56 a=2 index 2; self-orthogonal
   * - :download:`[112,44,30] <../sage_constacyclic/atlas/data/records/linear-q3-112-44-30.json>`
     - 28
     - 13
     - trials, error 1e-09
     - QT m=56 a=1 index 2; self-orthogonal
   * - :download:`[112,65,18] <../sage_constacyclic/atlas/data/records/linear-q3-112-65-18.json>`
     - 17
     - 1
     - exact
     - QT m=56 a=1 index 2
   * - :download:`[112,73,15] <../sage_constacyclic/atlas/data/records/linear-q3-112-73-15.json>`
     - 14
     - 12
     - trials, error 1e-09
     - QT m=37 a=1 index 3 with a multiplier of order 9; X with 1 coordinate
   * - :download:`[112,75,14] <../sage_constacyclic/atlas/data/records/linear-q3-112-75-14.json>`
     - 13
     - 5
     - exact
     - QT m=56 a=1 index 2
   * - :download:`[113,29,42] <../sage_constacyclic/atlas/data/records/linear-q3-113-29-42.json>`
     - 40
     - 4
     - trials, error 1e-09
     - QT m=56 a=1 index 2; X with 1 coordinate; self-orthogonal
   * - :download:`[114,26,45] <../sage_constacyclic/atlas/data/records/linear-q3-114-26-45.json>`
     - 43
     - 8
     - trials, error 1e-09
     - QT m=56 a=1 index 2; X with 2 coordinates; self-orthogonal
   * - :download:`[120,82,14] <../sage_constacyclic/atlas/data/records/linear-q3-120-82-14.json>`
     - 13
     - 8
     - trials, error 1e-09
     - QT m=20 a=2 index 6
   * - :download:`[121,60,27] <../sage_constacyclic/atlas/data/records/linear-q3-121-60-27.json>`
     - 25
     - 12
     - trials, error 1e-09
     - n=118 a=1 Z(0, 1, 2, 59); X with Z(1, 2) and [3, 2, 2]
   * - :download:`[121,66,22] <../sage_constacyclic/atlas/data/records/linear-q3-121-66-22.json>`
     - 21
     - 40
     - trials, error 1e-09
     - n=121 a=1 Z(1, 2, 4, 5, 13, 22, 25, 31, 35, 61, 67)
   * - :download:`[121,103,7] <../sage_constacyclic/atlas/data/records/linear-q3-121-103-7.json>`
     - 6
     - 12
     - trials, error 1e-09
     - QT m=40 a=1 index 3; X with 1 coordinate
   * - :download:`[122,62,24] <../sage_constacyclic/atlas/data/records/linear-q3-122-62-24.json>`
     - 22
     - 6
     - trials, error 1e-09
     - n=122 a=2 Z(1, 5, 7, 11, 17, 19)
   * - :download:`[122,71,20] <../sage_constacyclic/atlas/data/records/linear-q3-122-71-20.json>`
     - 19
     - 46
     - exact
     - n=122 a=1 Z(0, 1, 2, 4, 8, 11)
   * - :download:`[122,72,19] <../sage_constacyclic/atlas/data/records/linear-q3-122-72-19.json>`
     - 17
     - 3
     - exact
     - n=122 a=2 Z(1, 5, 7, 11, 41)
   * - :download:`[123,83,15] <../sage_constacyclic/atlas/data/records/linear-q3-123-83-15.json>`
     - 14
     - 4
     - trials, error 1e-09
     - QT m=41 a=1 index 3 with a multiplier of order 5
   * - :download:`[124,72,20] <../sage_constacyclic/atlas/data/records/linear-q3-124-72-20.json>`
     - 18
     - 5
     - exact
     - n=122 a=1 Z(0, 1, 2, 4, 5, 17, 61); X with Z(1, 2, 4, 5, 17) and [2, 2, 1]
   * - :download:`[124,82,16] <../sage_constacyclic/atlas/data/records/linear-q3-124-82-16.json>`
     - 15
     - 40
     - exact
     - n=122 a=2 Z(1, 5, 7, 23, 61); X with Z(1, 5, 7, 23) and [2, 2, 1]
   * - :download:`[124,92,12] <../sage_constacyclic/atlas/data/records/linear-q3-124-92-12.json>`
     - 11
     - 1
     - exact
     - n=122 a=1 Z(0, 1, 4, 5, 61); X with Z(1, 4, 5) and [2, 2, 1]
   * - :download:`[128,76,19] <../sage_constacyclic/atlas/data/records/linear-q3-128-76-19.json>`
     - 18
     - 12
     - trials, error 1e-09
     - n=121 a=1 Z(0, 1, 2, 4, 5, 10, 11, 17, 19, 34, 35); XX with Z(2, 4, 5, 10, 11, 17, 19, 34, 35) and [1, 1, 1] and [6, 5, 2]
   * - :download:`[129,74,20] <../sage_constacyclic/atlas/data/records/linear-q3-129-74-20.json>`
     - 19
     - 4
     - trials, error 1e-09
     - n=122 a=1 Z(0, 1, 2, 4, 8, 11); X with random cosets and [7, 3, 4]
   * - :download:`[129,86,16] <../sage_constacyclic/atlas/data/records/linear-q3-129-86-16.json>`
     - 15
     - 12
     - exact
     - QT m=43 a=1 index 3 with a multiplier of order 7
   * - :download:`[129,87,15] <../sage_constacyclic/atlas/data/records/linear-q3-129-87-15.json>`
     - 14
     - 1
     - trials, error 1e-09
     - QT m=43 a=1 index 3 with a multiplier of order 3
   * - :download:`[133,73,22] <../sage_constacyclic/atlas/data/records/linear-q3-133-73-22.json>`
     - 21
     - 11
     - trials, error 1e-09
     - n=133 a=1 Z(1, 2, 7, 19)
   * - :download:`[134,22,60] <../sage_constacyclic/atlas/data/records/linear-q3-134-22-60.json>`
     - 59
     - 2
     - trials, error 1e-09
     - QT m=67 a=1 index 2 with a multiplier of order 11
   * - :download:`[134,44,≥39] <../sage_constacyclic/atlas/data/records/linear-q3-134-44-39.json>`
     - 38
     - 3
     - trials, error 1e-09
     - n=134 a=2 Z(1, 5, 7, 17, 67)
   * - :download:`[134,46,≥37] <../sage_constacyclic/atlas/data/records/linear-q3-134-46-37.json>`
     - 36
     - 1
     - trials, error 1e-09
     - n=134 a=2 Z(1, 5, 7, 13)
   * - :download:`[134,88,17] <../sage_constacyclic/atlas/data/records/linear-q3-134-88-17.json>`
     - 15
     - 25
     - trials, error 1e-09
     - QT m=67 a=1 index 2 with a multiplier of order 11
   * - :download:`[134,90,16] <../sage_constacyclic/atlas/data/records/linear-q3-134-90-16.json>`
     - 15
     - 10
     - exact
     - n=134 a=2 Z(1, 13)
   * - :download:`[134,111,9] <../sage_constacyclic/atlas/data/records/linear-q3-134-111-9.json>`
     - 8
     - 40
     - trials, error 1e-09
     - QT m=67 a=1 index 2 with a multiplier of order 11
   * - :download:`[138,92,16] <../sage_constacyclic/atlas/data/records/linear-q3-138-92-16.json>`
     - 15
     - 4
     - exact
     - n=134 a=2 Z(1, 13); X with random cosets and [4, 2, 3]
   * - :download:`[140,112,10] <../sage_constacyclic/atlas/data/records/linear-q3-140-112-10.json>`
     - 9
     - 6
     - trials, error 1e-09
     - QT m=70 a=2 index 2
   * - :download:`[142,70,≥27] <../sage_constacyclic/atlas/data/records/linear-q3-142-70-27.json>`
     - 26
     - 5
     - trials, error 1e-09
     - n=142 a=1 Z(0, 1, 14, 71)
   * - :download:`[142,99,15] <../sage_constacyclic/atlas/data/records/linear-q3-142-99-15.json>`
     - 14
     - 18
     - trials, error 1e-09
     - QT m=70 a=1 index 2; X with 2 coordinates
   * - :download:`[143,107,13] <../sage_constacyclic/atlas/data/records/linear-q3-143-107-13.json>`
     - 12
     - 38
     - trials, error 1e-09
     - QT m=71 a=1 index 2 with a multiplier of order 7; X with 1 coordinate
   * - :download:`[146,85,22] <../sage_constacyclic/atlas/data/records/linear-q3-146-85-22.json>`
     - 20
     - 36
     - trials, error 1e-09
     - n=146 a=1 Z(0, 1, 2, 4, 5, 13)
   * - :download:`[146,98,17] <../sage_constacyclic/atlas/data/records/linear-q3-146-98-17.json>`
     - 15
     - 26
     - exact
     - n=146 a=2 Z(1, 19, 25, 61)
   * - :download:`[147,86,21] <../sage_constacyclic/atlas/data/records/linear-q3-147-86-21.json>`
     - 20
     - 1
     - trials, error 1e-09
     - n=146 a=1 Z(0, 1, 2, 4, 5, 13); X with Z(1, 2, 4, 5, 13) and [1, 1, 1]
   * - :download:`[148,38,51] <../sage_constacyclic/atlas/data/records/linear-q3-148-38-51.json>`
     - 50
     - 5
     - exact
     - n=148 a=2 Z(1, 5, 7, 17, 19, 37, 53)
   * - :download:`[148,92,20] <../sage_constacyclic/atlas/data/records/linear-q3-148-92-20.json>`
     - 18
     - 60
     - trials, error 1e-09
     - n=148 a=2 Z(1, 5, 7, 37)
   * - :download:`[148,94,19] <../sage_constacyclic/atlas/data/records/linear-q3-148-94-19.json>`
     - 17
     - 30
     - exact
     - n=148 a=2 Z(1, 5, 7)
   * - :download:`[148,98,18] <../sage_constacyclic/atlas/data/records/linear-q3-148-98-18.json>`
     - 17
     - 74
     - trials, error 1e-09
     - n=146 a=2 Z(1, 5, 7, 23, 73); X with Z(1, 5, 7, 23) and [2, 2, 1]
   * - :download:`[149,110,14] <../sage_constacyclic/atlas/data/records/linear-q3-149-110-14.json>`
     - 13
     - 30
     - exact
     - QT m=74 a=1 index 2 with a multiplier of order 9; X with 1 coordinate
   * - :download:`[149,112,13] <../sage_constacyclic/atlas/data/records/linear-q3-149-112-13.json>`
     - 12
     - 7
     - trials, error 1e-09
     - QT m=74 a=1 index 2 with a multiplier of order 9; X with 1 coordinate
   * - :download:`[152,101,18] <../sage_constacyclic/atlas/data/records/linear-q3-152-101-18.json>`
     - 17
     - 12
     - exact
     - n=151 a=1 Z(0, 1); X with Z(1) and [1, 1, 1]
   * - :download:`[156,22,72] <../sage_constacyclic/atlas/data/records/linear-q3-156-22-72.json>`
     - 71
     - 5
     - trials, error 1e-09
     - QT m=52 a=2 index 3; self-orthogonal
   * - :download:`[156,118,13] <../sage_constacyclic/atlas/data/records/linear-q3-156-118-13.json>`
     - 12
     - 6
     - trials, error 1e-09
     - QT m=52 a=2 index 3
   * - :download:`[160,105,18] <../sage_constacyclic/atlas/data/records/linear-q3-160-105-18.json>`
     - 17
     - 3
     - trials, error 1e-09
     - n=151 a=1 Z(0, 1); X with random cosets and [9, 5, 4]
   * - :download:`[161,142,7] <../sage_constacyclic/atlas/data/records/linear-q3-161-142-7.json>`
     - 6
     - 39
     - trials, error 1e-09
     - QT m=80 a=1 index 2; X with 1 coordinate
   * - :download:`[164,116,16] <../sage_constacyclic/atlas/data/records/linear-q3-164-116-16.json>`
     - 15
     - 22
     - trials, error 1e-09
     - n=164 a=2 Z(1, 5, 13, 17, 35, 55)
   * - :download:`[165,136,10] <../sage_constacyclic/atlas/data/records/linear-q3-165-136-10.json>`
     - 9
     - 20
     - trials, error 1e-09
     - QT m=55 a=1 index 3
   * - :download:`[166,132,12] <../sage_constacyclic/atlas/data/records/linear-q3-166-132-12.json>`
     - 11
     - 41
     - exact
     - n=164 a=1 Z(0, 1, 4, 7, 10, 82); XX with Z(1, 4, 7, 10) and [1, 1, 1] and [1, 1, 1]
   * - :download:`[169,130,13] <../sage_constacyclic/atlas/data/records/linear-q3-169-130-13.json>`
     - 12
     - 8
     - trials, error 1e-09
     - QT m=56 a=1 index 3; X with 1 coordinate
   * - :download:`[172,128,15] <../sage_constacyclic/atlas/data/records/linear-q3-172-128-15.json>`
     - 14
     - 55
     - trials, error 1e-09
     - QT m=86 a=2 index 2 with a multiplier of order 7
   * - :download:`[181,136,15] <../sage_constacyclic/atlas/data/records/linear-q3-181-136-15.json>`
     - 14
     - 8
     - exact
     - n=181 a=1 Z(1)

GF(4)
~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[44,16,17] <../sage_constacyclic/atlas/data/records/linear-q4-44-16-17.json>`
     - 16
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 4
   * - :download:`[66,40,13] <../sage_constacyclic/atlas/data/records/linear-q4-66-40-13.json>`
     - 12
     - 1
     - exact
     - n=63 a=1 Z(0, 1, 2, 3, 5, 6, 14, 30, 31, 42); X with Z(0, 1, 2, 3, 5, 6, 30, 31, 42) and [3, 3, 1]
   * - :download:`[66,49,9] <../sage_constacyclic/atlas/data/records/linear-q4-66-49-9.json>`
     - 8
     - 1
     - exact
     - n=63 a=1 Z(0, 1, 3, 5, 14, 15, 21); X with Z(0, 1, 3, 5, 15, 21) and [3, 3, 1]
   * - :download:`[67,46,11] <../sage_constacyclic/atlas/data/records/linear-q4-67-46-11.json>`
     - 10
     - 2
     - exact
     - n=65 a=1 Z(0, 1, 3, 5, 26); X with Z(0, 1, 3, 5) and [2, 2, 1]
   * - :download:`[68,35,17] <../sage_constacyclic/atlas/data/records/linear-q4-68-35-17.json>`
     - 16
     - 1
     - exact
     - n=63 a=1 Z(0, 1, 2, 3, 5, 6, 7, 9, 21, 26, 31, 43); X with Z(1, 2, 3, 5, 6, 9, 21, 26, 31, 43) and [5, 4, 2]
   * - :download:`[70,38,16] <../sage_constacyclic/atlas/data/records/linear-q4-70-38-16.json>`
     - 15
     - 3
     - trials, error 1e-09
     - QT m=17 a=1 index 4; X with 2 coordinates
   * - :download:`[70,40,15] <../sage_constacyclic/atlas/data/records/linear-q4-70-40-15.json>`
     - 14
     - 2
     - exact
     - n=65 a=1 Z(0, 1, 2, 3, 5, 13, 26); X with Z(0, 1, 2, 3, 5) and [5, 4, 2]
   * - :download:`[70,47,12] <../sage_constacyclic/atlas/data/records/linear-q4-70-47-12.json>`
     - 11
     - 2
     - exact
     - n=65 a=1 Z(0, 1, 5, 7, 26); X with Z(1, 5, 7) and [5, 3, 3]
   * - :download:`[72,19,31] <../sage_constacyclic/atlas/data/records/linear-q4-72-19-31.json>`
     - 30
     - 1
     - exact
     - n=63 a=1 Z(0, 1, 2, 3, 5, 6, 7, 9, 10, 11, 13, 14, 15, 21, 22, 23, 26, 27); X with Z(0, 1, 2, 3, 5, 6, 7, 9, 10, 11, 13, 14, 15, 21, 22, 23) and [9, 6, 3]
   * - :download:`[74,56,9] <../sage_constacyclic/atlas/data/records/linear-q4-74-56-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=37 a=1 index 2 with a multiplier of order 9
   * - :download:`[75,19,33] <../sage_constacyclic/atlas/data/records/linear-q4-75-19-33.json>`
     - 32
     - 1
     - trials, error 1e-09
     - QT m=37 a=1 index 2 with a multiplier of order 9; X with 1 coordinate
   * - :download:`[75,38,19] <../sage_constacyclic/atlas/data/records/linear-q4-75-38-19.json>`
     - 18
     - 2
     - trials, error 1e-09
     - QT m=37 a=1 index 2 with a multiplier of order 9; X with 1 coordinate
   * - :download:`[76,23,30] <../sage_constacyclic/atlas/data/records/linear-q4-76-23-30.json>`
     - 29
     - 6
     - trials, error 1e-09
     - QT m=25 a=1 index 3; X with 1 coordinate; self-orthogonal
   * - :download:`[77,32,24] <../sage_constacyclic/atlas/data/records/linear-q4-77-32-24.json>`
     - 23
     - 6
     - exact
     - n=65 a=1 Z(0, 1, 2, 3, 7, 10, 11, 26); X with Z(0, 1, 2, 7, 10, 11, 26) and [12, 6, 6]
   * - :download:`[78,24,30] <../sage_constacyclic/atlas/data/records/linear-q4-78-24-30.json>`
     - 29
     - 2
     - exact
     - QT m=39 a=w index 2
   * - :download:`[78,30,26] <../sage_constacyclic/atlas/data/records/linear-q4-78-30-26.json>`
     - 25
     - 6
     - trials, error 1e-09
     - QT m=39 a=w index 2; self-orthogonal
   * - :download:`[92,58,16] <../sage_constacyclic/atlas/data/records/linear-q4-92-58-16.json>`
     - 15
     - 2
     - exact
     - n=91 a=1 Z(0, 1, 3, 7, 13, 15, 19); X with Z(1, 3, 7, 13, 15, 19) and [1, 1, 1]
   * - :download:`[94,61,15] <../sage_constacyclic/atlas/data/records/linear-q4-94-61-15.json>`
     - 14
     - 3
     - trials, error 1e-09
     - QT m=31 a=1 index 3; X with 1 coordinate
   * - :download:`[94,63,14] <../sage_constacyclic/atlas/data/records/linear-q4-94-63-14.json>`
     - 13
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 3; X with 1 coordinate
   * - :download:`[95,23,41] <../sage_constacyclic/atlas/data/records/linear-q4-95-23-41.json>`
     - 40
     - 1
     - exact
     - n=85 a=1 Z(0, 1, 2, 3, 5, 6, 7, 9, 10, 15, 17, 19, 21, 29, 30, 37, 42, 57); X with Z(1, 2, 3, 5, 6, 7, 9, 10, 15, 17, 19, 21, 29, 30, 37, 57) and [10, 5, 5]
   * - :download:`[95,36,29] <../sage_constacyclic/atlas/data/records/linear-q4-95-36-29.json>`
     - 28
     - 1
     - exact
     - n=91 a=1 Z(0, 1, 2, 3, 7, 14, 15, 22, 34, 38, 39); X with Z(0, 1, 2, 3, 7, 14, 15, 22, 34, 38) and [4, 3, 2]
   * - :download:`[95,60,16] <../sage_constacyclic/atlas/data/records/linear-q4-95-60-16.json>`
     - 15
     - 2
     - exact
     - n=91 a=1 Z(0, 1, 3, 7, 13, 15, 19); X with Z(0, 1, 3, 7, 15, 19) and [4, 3, 2]
   * - :download:`[95,73,10] <../sage_constacyclic/atlas/data/records/linear-q4-95-73-10.json>`
     - 9
     - 3
     - trials, error 1e-09
     - QT m=31 a=1 index 3; X with 2 coordinates
   * - :download:`[97,23,42] <../sage_constacyclic/atlas/data/records/linear-q4-97-23-42.json>`
     - 41
     - 1
     - exact
     - n=85 a=1 Z(1, 2, 3, 5, 6, 7, 9, 10, 13, 14, 17, 18, 29, 30, 34, 37, 41, 42); X with Z(1, 2, 3, 5, 6, 7, 9, 10, 14, 17, 18, 29, 30, 37, 41, 42) and [12, 6, 6]
   * - :download:`[97,24,41] <../sage_constacyclic/atlas/data/records/linear-q4-97-24-41.json>`
     - 40
     - 1
     - exact
     - n=85 a=1 Z(0, 1, 2, 3, 5, 6, 7, 9, 10, 15, 17, 19, 21, 29, 30, 37, 42, 57); X with Z(0, 1, 2, 3, 5, 6, 7, 9, 15, 19, 21, 29, 30, 37, 42, 57) and [12, 6, 6]
   * - :download:`[98,31,35] <../sage_constacyclic/atlas/data/records/linear-q4-98-31-35.json>`
     - 34
     - 2
     - exact
     - n=91 a=1 Z(1, 2, 3, 5, 7, 9, 13, 14, 15, 17, 38, 39); X with Z(1, 2, 3, 5, 7, 9, 13, 15, 17, 38, 39) and [7, 6, 2]
   * - :download:`[98,36,31] <../sage_constacyclic/atlas/data/records/linear-q4-98-36-31.json>`
     - 30
     - 2
     - exact
     - n=91 a=1 Z(0, 1, 2, 3, 5, 7, 13, 15, 19, 22, 34, 39); X with Z(0, 1, 2, 3, 7, 13, 15, 19, 22, 34, 39) and [7, 6, 2]
   * - :download:`[98,64,15] <../sage_constacyclic/atlas/data/records/linear-q4-98-64-15.json>`
     - 14
     - 4
     - exact
     - n=91 a=1 Z(1, 3, 7, 9, 34, 39); X with Z(1, 7, 9, 34, 39) and [7, 6, 2]
   * - :download:`[101,40,29] <../sage_constacyclic/atlas/data/records/linear-q4-101-40-29.json>`
     - 28
     - 2
     - trials, error 1e-09
     - n=91 a=1 Z(0, 1, 2, 3, 7, 14, 15, 22, 34, 38, 39); X with Z(1, 2, 3, 14, 15, 22, 34, 38, 39) and [10, 7, 3]
   * - :download:`[102,70,14] <../sage_constacyclic/atlas/data/records/linear-q4-102-70-14.json>`
     - 12
     - 19
     - exact
     - QT m=51 a=1 index 2
   * - :download:`[103,78,11] <../sage_constacyclic/atlas/data/records/linear-q4-103-78-11.json>`
     - 10
     - 22
     - trials, error 1e-09
     - QT m=51 a=1 index 2; X with 1 coordinate
   * - :download:`[104,34,36] <../sage_constacyclic/atlas/data/records/linear-q4-104-34-36.json>`
     - 35
     - 1
     - exact
     - n=91 a=1 Z(0, 1, 2, 3, 5, 7, 9, 11, 13, 15, 17, 38); XX with Z(1, 2, 5, 7, 9, 11, 13, 15, 17, 38) and [1, 1, 1] and [12, 6, 6]
   * - :download:`[105,30,40] <../sage_constacyclic/atlas/data/records/linear-q4-105-30-40.json>`
     - 39
     - 3
     - exact
     - n=105 a=w Z(1, 7, 10, 13, 19, 22, 25, 34, 46, 49, 70, 73, 118, 130, 235)
   * - :download:`[105,39,32] <../sage_constacyclic/atlas/data/records/linear-q4-105-39-32.json>`
     - 31
     - 2
     - trials, error 1e-09
     - n=105 a=w Z(1, 7, 10, 13, 19, 22, 25, 31, 46, 49, 115, 118, 235)
   * - :download:`[105,42,30] <../sage_constacyclic/atlas/data/records/linear-q4-105-42-30.json>`
     - 29
     - 6
     - trials, error 1e-09
     - n=105 a=w Z(1, 7, 10, 13, 19, 31, 43, 49, 73, 115, 130, 151)
   * - :download:`[106,19,52] <../sage_constacyclic/atlas/data/records/linear-q4-106-19-52.json>`
     - 51
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 3; X with 1 coordinate; self-orthogonal
   * - :download:`[106,76,13] <../sage_constacyclic/atlas/data/records/linear-q4-106-76-13.json>`
     - 12
     - 24
     - trials, error 1e-09
     - QT m=35 a=1 index 3; X with 1 coordinate
   * - :download:`[107,80,12] <../sage_constacyclic/atlas/data/records/linear-q4-107-80-12.json>`
     - 11
     - 16
     - trials, error 1e-09
     - QT m=53 a=1 index 2 with a multiplier of order 13; X with 1 coordinate
   * - :download:`[111,72,17] <../sage_constacyclic/atlas/data/records/linear-q4-111-72-17.json>`
     - 16
     - 35
     - trials, error 1e-09
     - QT m=37 a=1 index 3 with a multiplier of order 9
   * - :download:`[112,19,56] <../sage_constacyclic/atlas/data/records/linear-q4-112-19-56.json>`
     - 55
     - 1
     - trials, error 1e-09
     - QT m=37 a=1 index 3; X with 1 coordinate; self-orthogonal
   * - :download:`[112,79,14] <../sage_constacyclic/atlas/data/records/linear-q4-112-79-14.json>`
     - 12
     - 20
     - trials, error 1e-09
     - QT m=55 a=1 index 2; X with 2 coordinates
   * - :download:`[113,71,19] <../sage_constacyclic/atlas/data/records/linear-q4-113-71-19.json>`
     - 16
     - 80
     - trials, error 1e-09
     - n=113 a=1 Z(1, 3, 13)
   * - :download:`[114,21,55] <../sage_constacyclic/atlas/data/records/linear-q4-114-21-55.json>`
     - 53
     - 6
     - exact
     - QT m=57 a=w index 2
   * - :download:`[117,91,11] <../sage_constacyclic/atlas/data/records/linear-q4-117-91-11.json>`
     - 10
     - 17
     - trials, error 1e-09
     - QT m=39 a=1 index 3
   * - :download:`[119,73,19] <../sage_constacyclic/atlas/data/records/linear-q4-119-73-19.json>`
     - 18
     - 3
     - trials, error 1e-09
     - n=113 a=1 Z(0, 1, 3, 9); X with random cosets and [6, 3, 4]
   * - :download:`[123,20,62] <../sage_constacyclic/atlas/data/records/linear-q4-123-20-62.json>`
     - 61
     - 4
     - trials, error 1e-09
     - QT m=41 a=1 index 3; self-orthogonal
   * - :download:`[123,76,19] <../sage_constacyclic/atlas/data/records/linear-q4-123-76-19.json>`
     - 18
     - 3
     - trials, error 1e-09
     - n=113 a=1 Z(1, 3, 9); X with random cosets and [10, 5, 5]
   * - :download:`[123,83,17] <../sage_constacyclic/atlas/data/records/linear-q4-123-83-17.json>`
     - 15
     - 28
     - exact
     - n=123 a=1 Z(1, 2, 3, 7)
   * - :download:`[123,92,13] <../sage_constacyclic/atlas/data/records/linear-q4-123-92-13.json>`
     - 12
     - 44
     - exact
     - QT m=61 a=1 index 2 with a multiplier of order 5; X with 1 coordinate
   * - :download:`[123,102,9] <../sage_constacyclic/atlas/data/records/linear-q4-123-102-9.json>`
     - 8
     - 11
     - trials, error 1e-09
     - QT m=41 a=1 index 3 with a multiplier of order 5
   * - :download:`[124,82,18] <../sage_constacyclic/atlas/data/records/linear-q4-124-82-18.json>`
     - 16
     - 40
     - trials, error 1e-09
     - n=123 a=1 Z(0, 1, 2, 3, 14, 41); X with Z(0, 1, 2, 3, 14) and [1, 1, 1]
   * - :download:`[129,85,18] <../sage_constacyclic/atlas/data/records/linear-q4-129-85-18.json>`
     - 17
     - 9
     - trials, error 1e-09
     - n=129 a=1 Z(0, 1, 2, 3, 5, 7, 9, 86)
   * - :download:`[129,87,17] <../sage_constacyclic/atlas/data/records/linear-q4-129-87-17.json>`
     - 16
     - 10
     - trials, error 1e-09
     - n=129 a=1 Z(1, 2, 3, 5, 7, 9)
   * - :download:`[129,101,12] <../sage_constacyclic/atlas/data/records/linear-q4-129-101-12.json>`
     - 11
     - 54
     - exact
     - n=129 a=1 Z(1, 3, 7, 26)
   * - :download:`[130,94,15] <../sage_constacyclic/atlas/data/records/linear-q4-130-94-15.json>`
     - 14
     - 60
     - exact
     - n=129 a=1 Z(0, 1, 2, 3, 7, 18); X with Z(1, 2, 3, 7, 18) and [1, 1, 1]
   * - :download:`[130,98,13] <../sage_constacyclic/atlas/data/records/linear-q4-130-98-13.json>`
     - 12
     - 12
     - exact
     - QT m=65 a=1 index 2
   * - :download:`[130,107,10] <../sage_constacyclic/atlas/data/records/linear-q4-130-107-10.json>`
     - 9
     - 34
     - exact
     - n=129 a=1 Z(0, 1, 3, 14, 86); X with Z(0, 1, 3, 14) and [1, 1, 1]
   * - :download:`[131,21,66] <../sage_constacyclic/atlas/data/records/linear-q4-131-21-66.json>`
     - 65
     - 2
     - trials, error 1e-09
     - QT m=65 a=1 index 2; X with 1 coordinate; self-orthogonal
   * - :download:`[133,87,18] <../sage_constacyclic/atlas/data/records/linear-q4-133-87-18.json>`
     - 17
     - 2
     - exact
     - n=133 a=1 Z(0, 1, 2, 3, 5, 14)
   * - :download:`[133,90,17] <../sage_constacyclic/atlas/data/records/linear-q4-133-90-17.json>`
     - 16
     - 5
     - exact
     - n=133 a=1 Z(0, 1, 3, 5, 7, 19, 57)
   * - :download:`[133,94,16] <../sage_constacyclic/atlas/data/records/linear-q4-133-94-16.json>`
     - 14
     - 29
     - exact
     - n=133 a=1 Z(1, 2, 5, 14, 19)
   * - :download:`[134,96,15] <../sage_constacyclic/atlas/data/records/linear-q4-134-96-15.json>`
     - 14
     - 4
     - exact
     - n=129 a=1 Z(0, 1, 2, 3, 7, 18); X with a subcode of Z(0, 1, 2, 3, 7) and [5, 3, 3]
   * - :download:`[137,103,14] <../sage_constacyclic/atlas/data/records/linear-q4-137-103-14.json>`
     - 12
     - 38
     - exact
     - n=137 a=1 Z(1)
   * - :download:`[138,94,17] <../sage_constacyclic/atlas/data/records/linear-q4-138-94-17.json>`
     - 16
     - 4
     - trials, error 1e-09
     - n=129 a=1 Z(0, 1, 3, 5, 7, 11, 27); X with Z(1, 3, 5, 7, 27) and [9, 8, 2]
   * - :download:`[140,22,70] <../sage_constacyclic/atlas/data/records/linear-q4-140-22-70.json>`
     - 69
     - 4
     - trials, error 1e-09
     - QT m=35 a=1 index 4; self-orthogonal
   * - :download:`[141,19,74] <../sage_constacyclic/atlas/data/records/linear-q4-141-19-74.json>`
     - 73
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 4; X with 1 coordinate; self-orthogonal
   * - :download:`[147,21,75] <../sage_constacyclic/atlas/data/records/linear-q4-147-21-75.json>`
     - 74
     - 3
     - trials, error 1e-09
     - QT m=21 a=w index 7
   * - :download:`[148,20,77] <../sage_constacyclic/atlas/data/records/linear-q4-148-20-77.json>`
     - 76
     - 2
     - exact
     - QT m=37 a=1 index 4
   * - :download:`[153,120,13] <../sage_constacyclic/atlas/data/records/linear-q4-153-120-13.json>`
     - 12
     - 34
     - trials, error 1e-09
     - QT m=51 a=1 index 3
   * - :download:`[153,131,9] <../sage_constacyclic/atlas/data/records/linear-q4-153-131-9.json>`
     - 8
     - 31
     - trials, error 1e-09
     - QT m=51 a=1 index 3
   * - :download:`[158,119,15] <../sage_constacyclic/atlas/data/records/linear-q4-158-119-15.json>`
     - 14
     - 23
     - trials, error 1e-09
     - QT m=79 a=1 index 2 with a multiplier of order 13
   * - :download:`[170,136,13] <../sage_constacyclic/atlas/data/records/linear-q4-170-136-13.json>`
     - 12
     - 28
     - trials, error 1e-09
     - QT m=85 a=1 index 2
   * - :download:`[171,135,14] <../sage_constacyclic/atlas/data/records/linear-q4-171-135-14.json>`
     - 13
     - 11
     - exact
     - n=171 a=w Z(1, 7, 10, 43)
   * - :download:`[171,144,11] <../sage_constacyclic/atlas/data/records/linear-q4-171-144-11.json>`
     - 10
     - 71
     - exact
     - n=171 a=w Z(1, 7, 10)
   * - :download:`[183,153,12] <../sage_constacyclic/atlas/data/records/linear-q4-183-153-12.json>`
     - 11
     - 129
     - exact
     - n=183 a=w Z(1)
   * - :download:`[183,160,9] <../sage_constacyclic/atlas/data/records/linear-q4-183-160-9.json>`
     - 8
     - 29
     - trials, error 1e-09
     - QT m=91 a=1 index 2 with a multiplier of order 3; X with 1 coordinate
   * - :download:`[205,174,12] <../sage_constacyclic/atlas/data/records/linear-q4-205-174-12.json>`
     - 11
     - 42
     - exact
     - n=205 a=1 Z(0, 1, 15, 18)
   * - :download:`[209,174,13] <../sage_constacyclic/atlas/data/records/linear-q4-209-174-13.json>`
     - 12
     - 38
     - exact
     - n=205 a=1 Z(0, 1, 5, 22, 41, 82); XX with Z(0, 1, 5, 22) and [2, 2, 1] and [2, 2, 1]
   * - :download:`[256,240,8] <../sage_constacyclic/atlas/data/records/linear-q4-256-240-8.json>`
     - 6
     - 632
     - exact
     - n=257 a=1 Z(1, 13); shortened at 1 coordinates

GF(5)
~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[33,18,10] <../sage_constacyclic/atlas/data/records/linear-q5-33-18-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 3
   * - :download:`[39,25,9] <../sage_constacyclic/atlas/data/records/linear-q5-39-25-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=13 a=1 index 3
   * - :download:`[41,23,11] <../sage_constacyclic/atlas/data/records/linear-q5-41-23-11.json>`
     - 10
     - 1
     - exact
     - n=39 a=1 Z(1, 2, 6, 13, 14); X with Z(1, 2, 6, 14) and [2, 2, 1]
   * - :download:`[44,13,21] <../sage_constacyclic/atlas/data/records/linear-q5-44-13-21.json>`
     - 20
     - 1
     - exact
     - n=39 a=1 Z(1, 2, 3, 4, 6, 7, 12, 13); X with Z(1, 2, 3, 4, 7, 12, 13) and [5, 4, 2]
   * - :download:`[44,17,17] <../sage_constacyclic/atlas/data/records/linear-q5-44-17-17.json>`
     - 16
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 4
   * - :download:`[44,23,13] <../sage_constacyclic/atlas/data/records/linear-q5-44-23-13.json>`
     - 12
     - 3
     - trials, error 1e-09
     - QT m=22 a=1 index 2
   * - :download:`[46,29,10] <../sage_constacyclic/atlas/data/records/linear-q5-46-29-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 4; X with 2 coordinates
   * - :download:`[48,41,5] <../sage_constacyclic/atlas/data/records/linear-q5-48-41-5.json>`
     - 4
     - 4
     - exact
     - QT m=24 a=1 index 2
   * - :download:`[52,33,11] <../sage_constacyclic/atlas/data/records/linear-q5-52-33-11.json>`
     - 10
     - 5
     - trials, error 1e-09
     - QT m=26 a=1 index 2
   * - :download:`[53,32,12] <../sage_constacyclic/atlas/data/records/linear-q5-53-32-12.json>`
     - 11
     - 1
     - trials, error 1e-09
     - QT m=13 a=1 index 4; X with 1 coordinate
   * - :download:`[59,15,29] <../sage_constacyclic/atlas/data/records/linear-q5-59-15-29.json>`
     - 28
     - 1
     - trials, error 1e-09
     - QT m=29 a=1 index 2 with a multiplier of order 7; X with 1 coordinate
   * - :download:`[59,16,28] <../sage_constacyclic/atlas/data/records/linear-q5-59-16-28.json>`
     - 27
     - 1
     - trials, error 1e-09
     - QT m=29 a=1 index 2 with a multiplier of order 7; X with 1 coordinate
   * - :download:`[63,41,12] <../sage_constacyclic/atlas/data/records/linear-q5-63-41-12.json>`
     - 11
     - 1
     - exact
     - n=62 a=1 Z(0, 1, 2, 6, 8, 11, 19, 21); X with Z(1, 2, 6, 8, 11, 19, 21) and [1, 1, 1]
   * - :download:`[64,10,39] <../sage_constacyclic/atlas/data/records/linear-q5-64-10-39.json>`
     - 38
     - 1
     - exact
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 21, 24, 31, 32, 34, 47); X with Z(1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 21, 24, 31, 32, 34, 47) and [2, 1, 2]. Posted earlier in vidigoat/optimization-records
   * - :download:`[66,14,35] <../sage_constacyclic/atlas/data/records/linear-q5-66-14-35.json>`
     - 34
     - 1
     - exact
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31); X with Z(1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24) and [4, 2, 3]
   * - :download:`[67,19,30] <../sage_constacyclic/atlas/data/records/linear-q5-67-19-30.json>`
     - 29
     - 1
     - exact
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 11, 16, 21, 22, 31, 32, 34, 37, 47); XX with Z(0, 1, 2, 3, 4, 6, 7, 8, 11, 16, 21, 22, 34, 37, 47) and [1, 1, 1] and [4, 3, 2]
   * - :download:`[68,12,39] <../sage_constacyclic/atlas/data/records/linear-q5-68-12-39.json>`
     - 38
     - 3
     - exact
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31, 34); X with Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31) and [6, 3, 4]. Posted earlier in vidigoat/optimization-records
   * - :download:`[68,49,10] <../sage_constacyclic/atlas/data/records/linear-q5-68-49-10.json>`
     - 9
     - 3
     - trials, error 1e-09
     - QT m=33 a=1 index 2; X with 2 coordinates
   * - :download:`[69,52,9] <../sage_constacyclic/atlas/data/records/linear-q5-69-52-9.json>`
     - 8
     - 3
     - exact
     - n=62 a=1 Z(0, 1, 2, 7, 11, 32); X with Z(0, 2, 11, 32) and [7, 6, 2]
   * - :download:`[72,21,32] <../sage_constacyclic/atlas/data/records/linear-q5-72-21-32.json>`
     - 31
     - 1
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 11, 13, 14, 21); X with Z(1, 2, 3, 6, 7, 9, 11, 13, 14, 21) and [1, 1, 1]
   * - :download:`[72,31,24] <../sage_constacyclic/atlas/data/records/linear-q5-72-31-24.json>`
     - 23
     - 2
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 11, 18); X with Z(1, 2, 3, 6, 7, 9, 11, 18) and [1, 1, 1]
   * - :download:`[74,12,43] <../sage_constacyclic/atlas/data/records/linear-q5-74-12-43.json>`
     - 42
     - 1
     - exact
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31, 32, 37); XX with Z(0, 1, 2, 3, 4, 6, 7, 9, 11, 12, 16, 19, 21, 22, 24, 31, 32, 37) and [6, 3, 4] and [6, 3, 4]. Posted earlier in rpinho/math-certificates
   * - :download:`[76,35,23] <../sage_constacyclic/atlas/data/records/linear-q5-76-35-23.json>`
     - 22
     - 8
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 18, 27); X with Z(0, 1, 2, 3, 6, 9, 18, 27) and [5, 5, 1]
   * - :download:`[77,44,17] <../sage_constacyclic/atlas/data/records/linear-q5-77-44-17.json>`
     - 16
     - 3
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 11, 42); X with a subcode of Z(0, 1, 2, 3, 6, 42) and [6, 4, 3]
   * - :download:`[78,36,23] <../sage_constacyclic/atlas/data/records/linear-q5-78-36-23.json>`
     - 22
     - 2
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 18, 27); XX with Z(1, 2, 3, 6, 9, 18, 27) and [2, 1, 2] and [5, 5, 1]
   * - :download:`[78,41,19] <../sage_constacyclic/atlas/data/records/linear-q5-78-41-19.json>`
     - 18
     - 1
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 13); XX with Z(1, 2, 6, 7, 9, 13) and [1, 1, 1] and [6, 5, 2]
   * - :download:`[78,43,18] <../sage_constacyclic/atlas/data/records/linear-q5-78-43-18.json>`
     - 17
     - 6
     - exact
     - n=78 a=1 Z(0, 1, 2, 9, 11, 12, 13, 28, 43, 46)
   * - :download:`[80,31,27] <../sage_constacyclic/atlas/data/records/linear-q5-80-31-27.json>`
     - 26
     - 1
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 11, 18, 22); XX with Z(1, 2, 3, 6, 7, 9, 11, 18) and [1, 1, 1] and [8, 5, 3]
   * - :download:`[80,46,17] <../sage_constacyclic/atlas/data/records/linear-q5-80-46-17.json>`
     - 16
     - 3
     - exact
     - n=71 a=1 Z(0, 1, 2, 3, 6, 11, 42); X with Z(1, 3, 6, 11, 42) and [9, 6, 3]
   * - :download:`[81,49,16] <../sage_constacyclic/atlas/data/records/linear-q5-81-49-16.json>`
     - 15
     - 6
     - exact
     - n=78 a=1 Z(0, 1, 2, 3, 6, 7, 11, 14, 26, 39); X with Z(1, 2, 3, 6, 7, 11, 14, 39) and [3, 3, 1]
   * - :download:`[81,66,8] <../sage_constacyclic/atlas/data/records/linear-q5-81-66-8.json>`
     - 7
     - 3
     - exact
     - n=78 a=1 Z(0, 1, 9, 14, 26); X with Z(1, 9, 14) and [3, 3, 1]
   * - :download:`[82,10,52] <../sage_constacyclic/atlas/data/records/linear-q5-82-10-52.json>`
     - 51
     - 2
     - exact
     - n=78 a=2 Z(1, 9, 13, 17, 21, 29, 33, 37, 41, 49, 53, 57, 61, 81, 97, 117, 157, 169, 237); X with Z(1, 9, 17, 21, 29, 33, 37, 41, 49, 53, 57, 61, 81, 97, 117, 157, 169, 237) and [4, 2, 3]. Posted earlier in vidigoat/optimization-records
   * - :download:`[83,36,25] <../sage_constacyclic/atlas/data/records/linear-q5-83-36-25.json>`
     - 24
     - 3
     - exact
     - n=78 a=2 Z(1, 9, 13, 17, 21, 29, 33, 41, 53, 61, 81, 109); X with Z(1, 9, 13, 21, 29, 33, 41, 53, 61, 81, 109) and [5, 4, 2]
   * - :download:`[83,47,18] <../sage_constacyclic/atlas/data/records/linear-q5-83-47-18.json>`
     - 17
     - 6
     - exact
     - n=78 a=1 Z(0, 1, 2, 9, 11, 12, 13, 28, 43, 46); X with Z(0, 1, 2, 9, 11, 12, 13, 43, 46) and [5, 4, 2]
   * - :download:`[84,17,43] <../sage_constacyclic/atlas/data/records/linear-q5-84-17-43.json>`
     - 42
     - 1
     - exact
     - n=78 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 13, 14, 21, 23, 24, 26, 31, 46); X with Z(0, 2, 3, 4, 6, 7, 8, 9, 11, 13, 14, 21, 23, 24, 26, 31, 46) and [6, 4, 3]
   * - :download:`[84,56,14] <../sage_constacyclic/atlas/data/records/linear-q5-84-56-14.json>`
     - 13
     - 8
     - trials, error 1e-09
     - QT m=28 a=2 index 3
   * - :download:`[84,62,11] <../sage_constacyclic/atlas/data/records/linear-q5-84-62-11.json>`
     - 10
     - 12
     - exact
     - n=82 a=2 Z(1, 41); X with Z(1) and [2, 2, 1]
   * - :download:`[85,22,39] <../sage_constacyclic/atlas/data/records/linear-q5-85-22-39.json>`
     - 38
     - 1
     - exact
     - n=82 a=2 Z(1, 9, 13, 41); X with Z(1, 9, 13) and [3, 2, 2]
   * - :download:`[85,48,18] <../sage_constacyclic/atlas/data/records/linear-q5-85-48-18.json>`
     - 17
     - 1
     - exact
     - n=78 a=1 Z(0, 1, 2, 3, 4, 7, 12, 13, 31, 39, 46); XX with Z(0, 1, 2, 3, 4, 7, 12, 39, 46) and [2, 2, 1] and [5, 4, 2]
   * - :download:`[86,42,24] <../sage_constacyclic/atlas/data/records/linear-q5-86-42-24.json>`
     - 23
     - 17
     - trials, error 1e-09
     - n=86 a=2 Z(1, 129)
   * - :download:`[86,44,22] <../sage_constacyclic/atlas/data/records/linear-q5-86-44-22.json>`
     - 21
     - 8
     - exact
     - n=86 a=2 Z(1)
   * - :download:`[87,57,15] <../sage_constacyclic/atlas/data/records/linear-q5-87-57-15.json>`
     - 14
     - 15
     - trials, error 1e-09
     - QT m=29 a=1 index 3 with a multiplier of order 7
   * - :download:`[88,59,14] <../sage_constacyclic/atlas/data/records/linear-q5-88-59-14.json>`
     - 13
     - 2
     - exact
     - QT m=44 a=1 index 2
   * - :download:`[89,44,24] <../sage_constacyclic/atlas/data/records/linear-q5-89-44-24.json>`
     - 23
     - 2
     - trials, error 1e-09
     - n=89 a=1 Z(0, 1)
   * - :download:`[89,45,23] <../sage_constacyclic/atlas/data/records/linear-q5-89-45-23.json>`
     - 21
     - 5
     - trials, error 1e-09
     - n=89 a=1 Z(1)
   * - :download:`[93,32,33] <../sage_constacyclic/atlas/data/records/linear-q5-93-32-33.json>`
     - 32
     - 2
     - trials, error 1e-09
     - n=87 a=1 Z(0, 1, 2, 3, 4); X with random cosets and [6, 2, 5]
   * - :download:`[93,60,16] <../sage_constacyclic/atlas/data/records/linear-q5-93-60-16.json>`
     - 15
     - 13
     - trials, error 1e-09
     - QT m=31 a=1 index 3 with a multiplier of order 10
   * - :download:`[93,62,15] <../sage_constacyclic/atlas/data/records/linear-q5-93-62-15.json>`
     - 14
     - 7
     - trials, error 1e-09
     - QT m=31 a=1 index 3 with a multiplier of order 5
   * - :download:`[93,75,9] <../sage_constacyclic/atlas/data/records/linear-q5-93-75-9.json>`
     - 8
     - 15
     - trials, error 1e-09
     - QT m=31 a=1 index 3
   * - :download:`[94,31,35] <../sage_constacyclic/atlas/data/records/linear-q5-94-31-35.json>`
     - 34
     - 2
     - trials, error 1e-09
     - n=87 a=1 Z(0, 1, 2, 3, 4, 29); XX with Z(1, 2, 3, 4) and [2, 1, 2] and [5, 2, 4]
   * - :download:`[94,48,24] <../sage_constacyclic/atlas/data/records/linear-q5-94-48-24.json>`
     - 22
     - 21
     - trials, error 1e-09
     - n=94 a=2 Z(1)
   * - :download:`[100,77,11] <../sage_constacyclic/atlas/data/records/linear-q5-100-77-11.json>`
     - 10
     - 15
     - trials, error 1e-09
     - QT m=33 a=1 index 3; X with 1 coordinate
   * - :download:`[102,51,27] <../sage_constacyclic/atlas/data/records/linear-q5-102-51-27.json>`
     - 24
     - 101
     - trials, error 1e-09
     - constacyclic n=101; extend
   * - :download:`[102,76,13] <../sage_constacyclic/atlas/data/records/linear-q5-102-76-13.json>`
     - 12
     - 2
     - exact
     - n=101 a=1 Z(0, 1); X with Z(1) and [1, 1, 1]
   * - :download:`[107,23,51] <../sage_constacyclic/atlas/data/records/linear-q5-107-23-51.json>`
     - 50
     - 1
     - trials, error 1e-09
     - n=104 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 13, 14, 16, 18, 26, 28, 29, 33, 37, 39, 58, 78, 79); X with Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 13, 14, 16, 18, 28, 29, 33, 37, 39, 58, 79) and [3, 2, 2]
   * - :download:`[109,28,46] <../sage_constacyclic/atlas/data/records/linear-q5-109-28-46.json>`
     - 45
     - 1
     - trials, error 1e-09
     - n=109 a=1 Z(1, 2, 4)
   * - :download:`[110,55,≥27] <../sage_constacyclic/atlas/data/records/linear-q5-110-55-27.json>`
     - 26
     - 8
     - trials, error 1e-09
     - constacyclic n=109; extend
   * - :download:`[122,92,14] <../sage_constacyclic/atlas/data/records/linear-q5-122-92-14.json>`
     - 13
     - 30
     - trials, error 1e-09
     - QT m=61 a=1 index 2 with a multiplier of order 15

GF(7)
~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[20,15,5] <../sage_constacyclic/atlas/data/records/linear-q7-20-15-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=5 a=1 index 4
   * - :download:`[29,20,7] <../sage_constacyclic/atlas/data/records/linear-q7-29-20-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=9 a=1 index 3; X with 2 coordinates
   * - :download:`[52,10,32] <../sage_constacyclic/atlas/data/records/linear-q7-52-10-32.json>`
     - 31
     - 2
     - exact
     - n=48 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13, 16, 17, 18, 19, 20, 24, 25, 26, 33); X with Z(0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13, 16, 17, 18, 19, 20, 24, 25, 26, 33) and [4, 2, 3]
   * - :download:`[59,20,26] <../sage_constacyclic/atlas/data/records/linear-q7-59-20-26.json>`
     - 25
     - 1
     - exact
     - n=57 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 10, 11, 12, 15, 19, 31, 38); X with Z(1, 2, 3, 4, 5, 6, 8, 10, 11, 12, 15, 31, 38) and [2, 2, 1]
   * - :download:`[59,39,12] <../sage_constacyclic/atlas/data/records/linear-q7-59-39-12.json>`
     - 11
     - 2
     - trials, error 1e-09
     - QT m=19 a=1 index 3; X with 2 coordinates
   * - :download:`[60,37,14] <../sage_constacyclic/atlas/data/records/linear-q7-60-37-14.json>`
     - 13
     - 5
     - trials, error 1e-09
     - QT m=29 a=1 index 2 with a multiplier of order 7; X with 2 coordinates
   * - :download:`[60,49,7] <../sage_constacyclic/atlas/data/records/linear-q7-60-49-7.json>`
     - 6
     - 5
     - trials, error 1e-09
     - QT m=20 a=1 index 3
   * - :download:`[61,16,32] <../sage_constacyclic/atlas/data/records/linear-q7-61-16-32.json>`
     - 31
     - 1
     - exact
     - n=58 a=1 Z(0, 1, 2, 3, 4, 8, 15, 29); X with Z(1, 2, 3, 4, 8, 15) and [3, 2, 2]
   * - :download:`[62,17,31] <../sage_constacyclic/atlas/data/records/linear-q7-62-17-31.json>`
     - 30
     - 1
     - trials, error 1e-09
     - QT m=31 a=1 index 2 with a multiplier of order 5
   * - :download:`[62,47,9] <../sage_constacyclic/atlas/data/records/linear-q7-62-47-9.json>`
     - 8
     - 3
     - exact
     - QT m=31 a=1 index 2
   * - :download:`[62,49,8] <../sage_constacyclic/atlas/data/records/linear-q7-62-49-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=20 a=1 index 3; X with 2 coordinates
   * - :download:`[63,16,33] <../sage_constacyclic/atlas/data/records/linear-q7-63-16-33.json>`
     - 32
     - 1
     - exact
     - n=58 a=1 Z(0, 1, 2, 3, 4, 5, 8, 29); X with Z(1, 2, 3, 4, 5, 8) and [5, 2, 4]
   * - :download:`[63,32,19] <../sage_constacyclic/atlas/data/records/linear-q7-63-32-19.json>`
     - 18
     - 3
     - trials, error 1e-09
     - QT m=31 a=1 index 2 with a multiplier of order 5; X with 1 coordinate
   * - :download:`[64,35,17] <../sage_constacyclic/atlas/data/records/linear-q7-64-35-17.json>`
     - 16
     - 3
     - exact
     - QT m=32 a=1 index 2
   * - :download:`[64,47,10] <../sage_constacyclic/atlas/data/records/linear-q7-64-47-10.json>`
     - 9
     - 3
     - trials, error 1e-09
     - QT m=31 a=1 index 2 with a multiplier of order 5; X with 2 coordinates
   * - :download:`[66,35,18] <../sage_constacyclic/atlas/data/records/linear-q7-66-35-18.json>`
     - 17
     - 5
     - exact
     - QT m=33 a=1 index 2
   * - :download:`[68,34,20] <../sage_constacyclic/atlas/data/records/linear-q7-68-34-20.json>`
     - 19
     - 5
     - trials, error 1e-09
     - QT m=34 a=1 index 2 with a multiplier of order 4
   * - :download:`[68,35,19] <../sage_constacyclic/atlas/data/records/linear-q7-68-35-19.json>`
     - 18
     - 2
     - exact
     - QT m=34 a=1 index 2
   * - :download:`[72,40,18] <../sage_constacyclic/atlas/data/records/linear-q7-72-40-18.json>`
     - 17
     - 13
     - trials, error 1e-09
     - QT m=36 a=6 index 2
   * - :download:`[73,48,14] <../sage_constacyclic/atlas/data/records/linear-q7-73-48-14.json>`
     - 13
     - 10
     - exact
     - n=73 a=1 Z(0, 1)
   * - :download:`[74,46,16] <../sage_constacyclic/atlas/data/records/linear-q7-74-46-16.json>`
     - 15
     - 26
     - exact
     - QT m=37 a=1 index 2 with a multiplier of order 9
   * - :download:`[74,47,15] <../sage_constacyclic/atlas/data/records/linear-q7-74-47-15.json>`
     - 14
     - 1
     - exact
     - QT m=37 a=1 index 2
   * - :download:`[74,55,11] <../sage_constacyclic/atlas/data/records/linear-q7-74-55-11.json>`
     - 10
     - 15
     - trials, error 1e-09
     - QT m=37 a=1 index 2 with a multiplier of order 9
   * - :download:`[75,52,13] <../sage_constacyclic/atlas/data/records/linear-q7-75-52-13.json>`
     - 12
     - 14
     - trials, error 1e-09
     - QT m=25 a=1 index 3
   * - :download:`[75,66,6] <../sage_constacyclic/atlas/data/records/linear-q7-75-66-6.json>`
     - 5
     - 8
     - exact
     - n=75 a=1 Z(0, 1, 8)
   * - :download:`[76,47,16] <../sage_constacyclic/atlas/data/records/linear-q7-76-47-16.json>`
     - 15
     - 1
     - trials, error 1e-09
     - QT m=38 a=1 index 2
   * - :download:`[76,69,5] <../sage_constacyclic/atlas/data/records/linear-q7-76-69-5.json>`
     - 4
     - 6
     - trials, error 1e-09
     - QT m=19 a=1 index 4
   * - :download:`[79,29,30] <../sage_constacyclic/atlas/data/records/linear-q7-79-29-30.json>`
     - 29
     - 2
     - trials, error 1e-09
     - n=75 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 15, 18, 25, 38); X with Z(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 18, 25, 38) and [4, 4, 1]
   * - :download:`[81,13,50] <../sage_constacyclic/atlas/data/records/linear-q7-81-13-50.json>`
     - 49
     - 2
     - exact
     - n=75 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 13, 15, 18, 19, 25, 26, 27, 29); X with Z(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 13, 15, 19, 25, 26, 27, 29) and [6, 4, 3]
   * - :download:`[82,42,22] <../sage_constacyclic/atlas/data/records/linear-q7-82-42-22.json>`
     - 21
     - 3
     - trials, error 1e-09
     - n=82 a=6 Z(1)
   * - :download:`[83,41,26] <../sage_constacyclic/atlas/data/records/linear-q7-83-41-26.json>`
     - 22
     - 114
     - trials, error 1e-09
     - n=83 a=1 Z(0, 1)
   * - :download:`[86,26,38] <../sage_constacyclic/atlas/data/records/linear-q7-86-26-38.json>`
     - 36
     - 7
     - trials, error 1e-09
     - n=86 a=1 Z(1, 2, 3, 4, 5, 6, 8, 9, 10, 15)
   * - :download:`[87,21,45] <../sage_constacyclic/atlas/data/records/linear-q7-87-21-45.json>`
     - 44
     - 9
     - trials, error 1e-09
     - n=87 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 10, 24, 29, 58)
   * - :download:`[87,22,43] <../sage_constacyclic/atlas/data/records/linear-q7-87-22-43.json>`
     - 42
     - 2
     - exact
     - n=87 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 10, 24, 29)
   * - :download:`[87,23,42] <../sage_constacyclic/atlas/data/records/linear-q7-87-23-42.json>`
     - 40
     - 3
     - trials, error 1e-09
     - n=87 a=1 Z(0, 1, 2, 3, 4, 5, 6, 10, 12, 20)
   * - :download:`[87,28,36] <../sage_constacyclic/atlas/data/records/linear-q7-87-28-36.json>`
     - 35
     - 6
     - trials, error 1e-09
     - n=87 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 24, 29, 58)
   * - :download:`[87,56,17] <../sage_constacyclic/atlas/data/records/linear-q7-87-56-17.json>`
     - 16
     - 16
     - trials, error 1e-09
     - n=87 a=1 Z(0, 1, 2, 4, 24, 29, 58)

GF(8)
~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[41,22,13] <../sage_constacyclic/atlas/data/records/linear-q8-41-22-13.json>`
     - 12
     - 2
     - trials, error 1e-09
     - QT m=13 a=1 index 3; X with 2 coordinates
   * - :download:`[71,53,11] <../sage_constacyclic/atlas/data/records/linear-q8-71-53-11.json>`
     - 10
     - 2
     - exact
     - n=65 a=1 Z(1, 3, 5, 7); X with Z(1, 5, 7) and [6, 4, 3]
   * - :download:`[74,20,38] <../sage_constacyclic/atlas/data/records/linear-q8-74-20-38.json>`
     - 37
     - 2
     - exact
     - n=65 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14); X with Z(0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 13, 14) and [9, 4, 6]
   * - :download:`[78,59,11] <../sage_constacyclic/atlas/data/records/linear-q8-78-59-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=39 a=1 index 2
   * - :download:`[78,67,7] <../sage_constacyclic/atlas/data/records/linear-q8-78-67-7.json>`
     - 6
     - 3
     - exact
     - n=73 a=1 Z(0, 1, 7, 12); X with Z(7, 12) and [5, 4, 2]
   * - :download:`[78,69,6] <../sage_constacyclic/atlas/data/records/linear-q8-78-69-6.json>`
     - 5
     - 5
     - trials, error 1e-09
     - QT m=39 a=1 index 2 with a multiplier of order 3
   * - :download:`[79,39,25] <../sage_constacyclic/atlas/data/records/linear-q8-79-39-25.json>`
     - 23
     - 23
     - trials, error 1e-09
     - n=79 a=1 Z(0, 1, 2, 3)
   * - :download:`[79,40,24] <../sage_constacyclic/atlas/data/records/linear-q8-79-40-24.json>`
     - 22
     - 6
     - trials, error 1e-09
     - n=79 a=1 Z(1, 2, 3)
   * - :download:`[79,52,16] <../sage_constacyclic/atlas/data/records/linear-q8-79-52-16.json>`
     - 14
     - 14
     - exact
     - n=79 a=1 Z(0, 1, 12)
   * - :download:`[79,53,15] <../sage_constacyclic/atlas/data/records/linear-q8-79-53-15.json>`
     - 14
     - 3
     - exact
     - n=79 a=1 Z(1, 2)
   * - :download:`[81,54,15] <../sage_constacyclic/atlas/data/records/linear-q8-81-54-15.json>`
     - 14
     - 1
     - exact
     - n=79 a=1 Z(1, 2); X with random cosets and [2, 1, 2]
   * - :download:`[97,32,42] <../sage_constacyclic/atlas/data/records/linear-q8-97-32-42.json>`
     - 39
     - 42
     - trials, error 1e-09
     - n=97 a=1 Z(0, 1, 2, 5, 10)
   * - :download:`[97,33,41] <../sage_constacyclic/atlas/data/records/linear-q8-97-33-41.json>`
     - 38
     - 10
     - trials, error 1e-09
     - n=97 a=1 Z(1, 2, 5, 10)
   * - :download:`[97,64,18] <../sage_constacyclic/atlas/data/records/linear-q8-97-64-18.json>`
     - 17
     - 14
     - trials, error 1e-09
     - n=97 a=1 Z(0, 1, 5)
   * - :download:`[103,34,42] <../sage_constacyclic/atlas/data/records/linear-q8-103-34-42.json>`
     - 41
     - 1
     - trials, error 1e-09
     - n=103 a=1 Z(0, 1, 2, 3, 4)
   * - :download:`[103,86,10] <../sage_constacyclic/atlas/data/records/linear-q8-103-86-10.json>`
     - 9
     - 30
     - exact
     - n=103 a=1 Z(1)
   * - :download:`[109,24,59] <../sage_constacyclic/atlas/data/records/linear-q8-109-24-59.json>`
     - 56
     - 31
     - trials, error 1e-09
     - n=109 a=1 Z(0, 1, 2, 3, 4, 5, 9, 11)
   * - :download:`[125,10,92] <../sage_constacyclic/atlas/data/records/linear-q8-125-10-92.json>`
     - 91
     - 4
     - exact
     - n=117 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 12, 13, 14, 17, 18, 20, 21, 23, 25, 26, 28, 29, 34, 36, 39, 41, 42, 53, 69, 71); X with Z(0, 1, 2, 4, 5, 6, 7, 9, 10, 12, 13, 14, 17, 18, 20, 21, 23, 25, 26, 28, 29, 34, 36, 39, 41, 42, 53, 69, 71) and [8, 4, 5]

GF(9)
~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[21,16,5] <../sage_constacyclic/atlas/data/records/linear-q9-21-16-5.json>`
     - 4
     - 1
     - trials, error 1e-09
     - QT m=5 a=1 index 4; X with 1 coordinate
   * - :download:`[23,15,7] <../sage_constacyclic/atlas/data/records/linear-q9-23-15-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 3; X with 2 coordinates
   * - :download:`[44,28,11] <../sage_constacyclic/atlas/data/records/linear-q9-44-28-11.json>`
     - 10
     - 3
     - trials, error 1e-09
     - QT m=14 a=1 index 3; X with 2 coordinates
   * - :download:`[44,31,9] <../sage_constacyclic/atlas/data/records/linear-q9-44-31-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=22 a=1 index 2
   * - :download:`[48,8,33] <../sage_constacyclic/atlas/data/records/linear-q9-48-8-33.json>`
     - 32
     - 2
     - exact
     - n=41 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 11, 12); X with Z(0, 2, 3, 4, 6, 7, 8, 11, 12) and [7, 4, 4]
   * - :download:`[51,27,16] <../sage_constacyclic/atlas/data/records/linear-q9-51-27-16.json>`
     - 15
     - 3
     - trials, error 1e-09
     - QT m=25 a=1 index 2 with a multiplier of order 4; X with 1 coordinate
   * - :download:`[53,30,15] <../sage_constacyclic/atlas/data/records/linear-q9-53-30-15.json>`
     - 14
     - 3
     - trials, error 1e-09
     - QT m=26 a=1 index 2; X with 1 coordinate
   * - :download:`[53,43,7] <../sage_constacyclic/atlas/data/records/linear-q9-53-43-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=13 a=1 index 4; X with 1 coordinate
   * - :download:`[94,85,6] <../sage_constacyclic/atlas/data/records/linear-q9-94-85-6.json>`
     - 5
     - 5
     - exact
     - n=91 a=1 Z(1, 13, 28); X with Z(1, 28) and [3, 3, 1]
   * - :download:`[97,72,14] <../sage_constacyclic/atlas/data/records/linear-q9-97-72-14.json>`
     - 13
     - 3
     - exact
     - n=97 a=1 Z(0, 1)
   * - :download:`[99,12,67] <../sage_constacyclic/atlas/data/records/linear-q9-99-12-67.json>`
     - 66
     - 1
     - exact
     - n=91 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 13, 14, 15, 16, 19, 20, 23, 24, 28, 29, 30, 37, 38, 39, 46, 47, 49); X with Z(0, 1, 2, 3, 5, 6, 7, 8, 10, 12, 13, 14, 15, 16, 19, 20, 23, 24, 28, 29, 30, 37, 38, 39, 46, 47, 49) and [8, 3, 6]. Posted earlier in rpinho/math-certificates
   * - :download:`[102,10,73] <../sage_constacyclic/atlas/data/records/linear-q9-102-10-73.json>`
     - 72
     - 1
     - exact
     - QT m=34 a=w index 3. Posted earlier in arhancanli/quantavane-records
   * - :download:`[103,86,10] <../sage_constacyclic/atlas/data/records/linear-q9-103-86-10.json>`
     - 9
     - 13
     - exact
     - n=103 a=1 Z(1)
   * - :download:`[122,20,72] <../sage_constacyclic/atlas/data/records/linear-q9-122-20-72.json>`
     - 71
     - 2
     - trials, error 1e-09
     - n=122 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 16, 17, 19, 20, 21, 23, 26, 46, 61)
   * - :download:`[128,20,77] <../sage_constacyclic/atlas/data/records/linear-q9-128-20-77.json>`
     - 76
     - 5
     - trials, error 1e-09
     - n=122 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 16, 17, 19, 20, 21, 23, 25, 26, 52, 61); X with Z(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 16, 17, 19, 20, 23, 25, 26, 52, 61) and [6, 5, 2]

Qubits
~~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[[38,6,9]] <../sage_constacyclic/atlas/data/records/qubit-38-6-9.json>`
     - 8
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[38,14,7]] <../sage_constacyclic/atlas/data/records/qubit-38-14-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[40,16,7]] <../sage_constacyclic/atlas/data/records/qubit-40-16-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=5 a=1 index 8
   * - :download:`[[43,23,6]] <../sage_constacyclic/atlas/data/records/qubit-43-23-6.json>`
     - 5
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[44,4,11]] <../sage_constacyclic/atlas/data/records/qubit-44-4-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 4
   * - :download:`[[44,12,9]] <../sage_constacyclic/atlas/data/records/qubit-44-12-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=21 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[47,9,10]] <../sage_constacyclic/atlas/data/records/qubit-47-9-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=5 a=1 index 9; quantum X with 2 coordinates
   * - :download:`[[47,13,9]] <../sage_constacyclic/atlas/data/records/qubit-47-13-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[48,10,10]] <../sage_constacyclic/atlas/data/records/qubit-48-10-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=11 a=1 index 4; quantum X with 4 coordinates
   * - :download:`[[48,14,9]] <../sage_constacyclic/atlas/data/records/qubit-48-14-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[49,7,11]] <../sage_constacyclic/atlas/data/records/qubit-49-7-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 7
   * - :download:`[[49,15,9]] <../sage_constacyclic/atlas/data/records/qubit-49-15-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 7
   * - :download:`[[50,8,11]] <../sage_constacyclic/atlas/data/records/qubit-50-8-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[50,24,7]] <../sage_constacyclic/atlas/data/records/qubit-50-24-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[51,13,10]] <../sage_constacyclic/atlas/data/records/qubit-51-13-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[51,21,8]] <../sage_constacyclic/atlas/data/records/qubit-51-21-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[52,6,12]] <../sage_constacyclic/atlas/data/records/qubit-52-6-12.json>`
     - 11
     - 4
     - trials, error 1e-09
     - QT m=7 a=1 index 7; quantum X with 3 coordinates
   * - :download:`[[52,32,6]] <../sage_constacyclic/atlas/data/records/qubit-52-32-6.json>`
     - 5
     - 6
     - trials, error 1e-09
     - QT m=17 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[53,25,8]] <../sage_constacyclic/atlas/data/records/qubit-53-25-8.json>`
     - 7
     - 2
     - exact
     - n=51 a=1 Z(0, 1, 3, 5, 34); quantum X with 2 coordinates
   * - :download:`[[54,12,11]] <../sage_constacyclic/atlas/data/records/qubit-54-12-11.json>`
     - 10
     - 7
     - trials, error 1e-09
     - QT m=13 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[55,13,11]] <../sage_constacyclic/atlas/data/records/qubit-55-13-11.json>`
     - 10
     - 6
     - trials, error 1e-09
     - QT m=11 a=1 index 5
   * - :download:`[[55,33,6]] <../sage_constacyclic/atlas/data/records/qubit-55-33-6.json>`
     - 5
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 5
   * - :download:`[[56,30,7]] <../sage_constacyclic/atlas/data/records/qubit-56-30-7.json>`
     - 6
     - 3
     - trials, error 1e-09
     - QT m=11 a=1 index 5; quantum X with 1 coordinate
   * - :download:`[[57,9,12]] <../sage_constacyclic/atlas/data/records/qubit-57-9-12.json>`
     - 11
     - 3
     - exact
     - QT m=7 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[57,21,9]] <../sage_constacyclic/atlas/data/records/qubit-57-21-9.json>`
     - 8
     - 2
     - exact
     - QT m=19 a=1 index 3
   * - :download:`[[57,31,7]] <../sage_constacyclic/atlas/data/records/qubit-57-31-7.json>`
     - 6
     - 3
     - trials, error 1e-09
     - QT m=11 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[57,35,6]] <../sage_constacyclic/atlas/data/records/qubit-57-35-6.json>`
     - 5
     - 1
     - trials, error 1e-09
     - QT m=9 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[58,10,12]] <../sage_constacyclic/atlas/data/records/qubit-58-10-12.json>`
     - 11
     - 2
     - trials, error 1e-09
     - QT m=11 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[58,14,11]] <../sage_constacyclic/atlas/data/records/qubit-58-14-11.json>`
     - 10
     - 3
     - trials, error 1e-09
     - QT m=7 a=1 index 8; quantum X with 2 coordinates
   * - :download:`[[58,18,10]] <../sage_constacyclic/atlas/data/records/qubit-58-18-10.json>`
     - 9
     - 2
     - exact
     - QT m=19 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[58,22,9]] <../sage_constacyclic/atlas/data/records/qubit-58-22-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 8; quantum X with 2 coordinates
   * - :download:`[[58,36,6]] <../sage_constacyclic/atlas/data/records/qubit-58-36-6.json>`
     - 5
     - 2
     - exact
     - QT m=19 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[59,7,13]] <../sage_constacyclic/atlas/data/records/qubit-59-7-13.json>`
     - 12
     - 3
     - trials, error 1e-09
     - QT m=7 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[59,11,12]] <../sage_constacyclic/atlas/data/records/qubit-59-11-12.json>`
     - 11
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[59,15,11]] <../sage_constacyclic/atlas/data/records/qubit-59-15-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[59,19,10]] <../sage_constacyclic/atlas/data/records/qubit-59-19-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=19 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[59,23,9]] <../sage_constacyclic/atlas/data/records/qubit-59-23-9.json>`
     - 8
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[60,12,12]] <../sage_constacyclic/atlas/data/records/qubit-60-12-12.json>`
     - 11
     - 2
     - exact
     - QT m=15 a=w index 4
   * - :download:`[[60,20,10]] <../sage_constacyclic/atlas/data/records/qubit-60-20-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 8; quantum X with 4 coordinates
   * - :download:`[[61,29,8]] <../sage_constacyclic/atlas/data/records/qubit-61-29-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=15 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[61,33,7]] <../sage_constacyclic/atlas/data/records/qubit-61-33-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=5 a=1 index 12; quantum X with 1 coordinate
   * - :download:`[[62,10,13]] <../sage_constacyclic/atlas/data/records/qubit-62-10-13.json>`
     - 12
     - 3
     - exact
     - QT m=31 a=1 index 2
   * - :download:`[[62,16,11]] <../sage_constacyclic/atlas/data/records/qubit-62-16-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=5 a=1 index 12; quantum X with 2 coordinates
   * - :download:`[[62,34,7]] <../sage_constacyclic/atlas/data/records/qubit-62-34-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=5 a=1 index 12; quantum X with 2 coordinates
   * - :download:`[[64,28,9]] <../sage_constacyclic/atlas/data/records/qubit-64-28-9.json>`
     - 8
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[67,3,16]] <../sage_constacyclic/atlas/data/records/qubit-67-3-16.json>`
     - 15
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[68,14,13]] <../sage_constacyclic/atlas/data/records/qubit-68-14-13.json>`
     - 12
     - 2
     - trials, error 1e-09
     - QT m=13 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[68,32,9]] <../sage_constacyclic/atlas/data/records/qubit-68-32-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=17 a=1 index 4
   * - :download:`[[69,19,12]] <../sage_constacyclic/atlas/data/records/qubit-69-19-12.json>`
     - 11
     - 2
     - exact
     - QT m=17 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[69,41,7]] <../sage_constacyclic/atlas/data/records/qubit-69-41-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=17 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[70,16,13]] <../sage_constacyclic/atlas/data/records/qubit-70-16-13.json>`
     - 12
     - 6
     - trials, error 1e-09
     - QT m=17 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[70,20,12]] <../sage_constacyclic/atlas/data/records/qubit-70-20-12.json>`
     - 11
     - 5
     - trials, error 1e-09
     - QT m=35 a=1 index 2
   * - :download:`[[70,24,11]] <../sage_constacyclic/atlas/data/records/qubit-70-24-11.json>`
     - 10
     - 2
     - exact
     - QT m=35 a=1 index 2
   * - :download:`[[71,17,13]] <../sage_constacyclic/atlas/data/records/qubit-71-17-13.json>`
     - 12
     - 2
     - trials, error 1e-09
     - QT m=17 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[71,25,11]] <../sage_constacyclic/atlas/data/records/qubit-71-25-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=17 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[71,33,9]] <../sage_constacyclic/atlas/data/records/qubit-71-33-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=17 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[72,6,16]] <../sage_constacyclic/atlas/data/records/qubit-72-6-16.json>`
     - 15
     - 7
     - trials, error 1e-09
     - QT m=35 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[72,10,15]] <../sage_constacyclic/atlas/data/records/qubit-72-10-15.json>`
     - 14
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[72,18,13]] <../sage_constacyclic/atlas/data/records/qubit-72-18-13.json>`
     - 12
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[72,22,12]] <../sage_constacyclic/atlas/data/records/qubit-72-22-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[72,30,10]] <../sage_constacyclic/atlas/data/records/qubit-72-30-10.json>`
     - 9
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[72,34,9]] <../sage_constacyclic/atlas/data/records/qubit-72-34-9.json>`
     - 8
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 10; quantum X with 2 coordinates
   * - :download:`[[73,13,14]] <../sage_constacyclic/atlas/data/records/qubit-73-13-14.json>`
     - 13
     - 4
     - trials, error 1e-09
     - QT m=7 a=1 index 10; quantum X with 3 coordinates
   * - :download:`[[74,2,18]] <../sage_constacyclic/atlas/data/records/qubit-74-2-18.json>`
     - 17
     - 9
     - trials, error 1e-09
     - QT m=37 a=1 index 2 with a multiplier of order 3
   * - :download:`[[74,14,14]] <../sage_constacyclic/atlas/data/records/qubit-74-14-14.json>`
     - 13
     - 4
     - trials, error 1e-09
     - QT m=7 a=1 index 10; quantum X with 4 coordinates
   * - :download:`[[74,26,11]] <../sage_constacyclic/atlas/data/records/qubit-74-26-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 10; quantum X with 4 coordinates
   * - :download:`[[74,38,9]] <../sage_constacyclic/atlas/data/records/qubit-74-38-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=37 a=1 index 2 with a multiplier of order 9
   * - :download:`[[74,40,8]] <../sage_constacyclic/atlas/data/records/qubit-74-40-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 10; quantum X with 4 coordinates
   * - :download:`[[75,15,14]] <../sage_constacyclic/atlas/data/records/qubit-75-15-14.json>`
     - 13
     - 4
     - exact
     - QT m=15 a=w index 5
   * - :download:`[[75,19,13]] <../sage_constacyclic/atlas/data/records/qubit-75-19-13.json>`
     - 12
     - 6
     - exact
     - QT m=15 a=1 index 5
   * - :download:`[[75,33,10]] <../sage_constacyclic/atlas/data/records/qubit-75-33-10.json>`
     - 9
     - 11
     - trials, error 1e-09
     - QT m=15 a=w index 5
   * - :download:`[[75,57,5]] <../sage_constacyclic/atlas/data/records/qubit-75-57-5.json>`
     - 4
     - 1
     - trials, error 1e-09
     - QT m=15 a=1 index 5
   * - :download:`[[76,16,14]] <../sage_constacyclic/atlas/data/records/qubit-76-16-14.json>`
     - 13
     - 6
     - trials, error 1e-09
     - QT m=15 a=1 index 5; quantum X with 1 coordinate
   * - :download:`[[76,20,13]] <../sage_constacyclic/atlas/data/records/qubit-76-20-13.json>`
     - 12
     - 5
     - exact
     - QT m=19 a=1 index 4
   * - :download:`[[76,24,12]] <../sage_constacyclic/atlas/data/records/qubit-76-24-12.json>`
     - 11
     - 2
     - exact
     - QT m=25 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[76,28,11]] <../sage_constacyclic/atlas/data/records/qubit-76-28-11.json>`
     - 10
     - 2
     - exact
     - QT m=25 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[77,21,13]] <../sage_constacyclic/atlas/data/records/qubit-77-21-13.json>`
     - 12
     - 4
     - exact
     - QT m=19 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[77,25,12]] <../sage_constacyclic/atlas/data/records/qubit-77-25-12.json>`
     - 11
     - 1
     - trials, error 1e-09
     - QT m=25 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[77,29,11]] <../sage_constacyclic/atlas/data/records/qubit-77-29-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=25 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[77,43,8]] <../sage_constacyclic/atlas/data/records/qubit-77-43-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=11 a=1 index 7
   * - :download:`[[77,59,5]] <../sage_constacyclic/atlas/data/records/qubit-77-59-5.json>`
     - 4
     - 1
     - trials, error 1e-09
     - QT m=15 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[78,4,18]] <../sage_constacyclic/atlas/data/records/qubit-78-4-18.json>`
     - 17
     - 7
     - exact
     - QT m=39 a=1 index 2
   * - :download:`[[78,12,16]] <../sage_constacyclic/atlas/data/records/qubit-78-12-16.json>`
     - 14
     - 30
     - trials, error 1e-09
     - QT m=39 a=w index 2
   * - :download:`[[78,14,15]] <../sage_constacyclic/atlas/data/records/qubit-78-14-15.json>`
     - 13
     - 5
     - exact
     - QT m=39 a=1 index 2
   * - :download:`[[78,22,13]] <../sage_constacyclic/atlas/data/records/qubit-78-22-13.json>`
     - 12
     - 4
     - trials, error 1e-09
     - QT m=11 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[78,26,12]] <../sage_constacyclic/atlas/data/records/qubit-78-26-12.json>`
     - 11
     - 5
     - exact
     - QT m=39 a=1 index 2
   * - :download:`[[78,36,10]] <../sage_constacyclic/atlas/data/records/qubit-78-36-10.json>`
     - 9
     - 12
     - exact
     - QT m=39 a=w index 2
   * - :download:`[[78,44,8]] <../sage_constacyclic/atlas/data/records/qubit-78-44-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=11 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[79,15,15]] <../sage_constacyclic/atlas/data/records/qubit-79-15-15.json>`
     - 13
     - 4
     - trials, error 1e-09
     - QT m=39 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[79,17,14]] <../sage_constacyclic/atlas/data/records/qubit-79-17-14.json>`
     - 13
     - 3
     - trials, error 1e-09
     - QT m=7 a=1 index 11; quantum X with 2 coordinates
   * - :download:`[[79,27,12]] <../sage_constacyclic/atlas/data/records/qubit-79-27-12.json>`
     - 11
     - 4
     - trials, error 1e-09
     - QT m=39 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[79,31,11]] <../sage_constacyclic/atlas/data/records/qubit-79-31-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=11 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[79,41,9]] <../sage_constacyclic/atlas/data/records/qubit-79-41-9.json>`
     - 8
     - 2
     - exact
     - QT m=39 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[79,45,8]] <../sage_constacyclic/atlas/data/records/qubit-79-45-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=11 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[79,49,7]] <../sage_constacyclic/atlas/data/records/qubit-79-49-7.json>`
     - 6
     - 1
     - exact
     - QT m=13 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[80,24,13]] <../sage_constacyclic/atlas/data/records/qubit-80-24-13.json>`
     - 12
     - 7
     - trials, error 1e-09
     - QT m=13 a=1 index 6; quantum X with 2 coordinates
   * - :download:`[[80,28,12]] <../sage_constacyclic/atlas/data/records/qubit-80-28-12.json>`
     - 11
     - 4
     - trials, error 1e-09
     - QT m=13 a=1 index 6; quantum X with 2 coordinates
   * - :download:`[[80,32,11]] <../sage_constacyclic/atlas/data/records/qubit-80-32-11.json>`
     - 9
     - 4
     - trials, error 1e-09
     - QT m=11 a=1 index 7; quantum X with 3 coordinates
   * - :download:`[[80,38,10]] <../sage_constacyclic/atlas/data/records/qubit-80-38-10.json>`
     - 9
     - 4
     - trials, error 1e-09
     - QT m=39 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[81,25,13]] <../sage_constacyclic/atlas/data/records/qubit-81-25-13.json>`
     - 12
     - 3
     - trials, error 1e-09
     - QT m=13 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[81,29,12]] <../sage_constacyclic/atlas/data/records/qubit-81-29-12.json>`
     - 11
     - 3
     - trials, error 1e-09
     - QT m=27 a=1 index 3
   * - :download:`[[81,33,11]] <../sage_constacyclic/atlas/data/records/qubit-81-33-11.json>`
     - 9
     - 3
     - trials, error 1e-09
     - QT m=11 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[82,20,15]] <../sage_constacyclic/atlas/data/records/qubit-82-20-15.json>`
     - 13
     - 18
     - trials, error 1e-09
     - QT m=41 a=1 index 2 with a multiplier of order 5
   * - :download:`[[82,22,14]] <../sage_constacyclic/atlas/data/records/qubit-82-22-14.json>`
     - 12
     - 2
     - exact
     - QT m=41 a=1 index 2
   * - :download:`[[83,41,10]] <../sage_constacyclic/atlas/data/records/qubit-83-41-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=41 a=1 index 2 with a multiplier of order 5; quantum X with 1 coordinate
   * - :download:`[[84,44,9]] <../sage_constacyclic/atlas/data/records/qubit-84-44-9.json>`
     - 8
     - 2
     - exact
     - QT m=21 a=1 index 4
   * - :download:`[[84,50,8]] <../sage_constacyclic/atlas/data/records/qubit-84-50-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 4
   * - :download:`[[85,67,5]] <../sage_constacyclic/atlas/data/records/qubit-85-67-5.json>`
     - 4
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[87,47,9]] <../sage_constacyclic/atlas/data/records/qubit-87-47-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=21 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[88,30,13]] <../sage_constacyclic/atlas/data/records/qubit-88-30-13.json>`
     - 12
     - 3
     - exact
     - QT m=29 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[88,48,9]] <../sage_constacyclic/atlas/data/records/qubit-88-48-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=17 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[88,58,7]] <../sage_constacyclic/atlas/data/records/qubit-88-58-7.json>`
     - 6
     - 2
     - exact
     - QT m=29 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[89,49,9]] <../sage_constacyclic/atlas/data/records/qubit-89-49-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=17 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[90,60,7]] <../sage_constacyclic/atlas/data/records/qubit-90-60-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=15 a=w index 6
   * - :download:`[[91,41,11]] <../sage_constacyclic/atlas/data/records/qubit-91-41-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=11 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[91,51,9]] <../sage_constacyclic/atlas/data/records/qubit-91-51-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=13 a=1 index 7
   * - :download:`[[92,38,12]] <../sage_constacyclic/atlas/data/records/qubit-92-38-12.json>`
     - 11
     - 9
     - trials, error 1e-09
     - QT m=13 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[92,62,7]] <../sage_constacyclic/atlas/data/records/qubit-92-62-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=13 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[93,43,11]] <../sage_constacyclic/atlas/data/records/qubit-93-43-11.json>`
     - 10
     - 6
     - exact
     - QT m=31 a=1 index 3
   * - :download:`[[93,53,9]] <../sage_constacyclic/atlas/data/records/qubit-93-53-9.json>`
     - 8
     - 6
     - exact
     - QT m=31 a=1 index 3
   * - :download:`[[93,57,8]] <../sage_constacyclic/atlas/data/records/qubit-93-57-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=15 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[94,40,12]] <../sage_constacyclic/atlas/data/records/qubit-94-40-12.json>`
     - 11
     - 15
     - trials, error 1e-09
     - QT m=31 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[94,60,8]] <../sage_constacyclic/atlas/data/records/qubit-94-60-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[94,64,7]] <../sage_constacyclic/atlas/data/records/qubit-94-64-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=13 a=1 index 7; quantum X with 3 coordinates
   * - :download:`[[95,27,15]] <../sage_constacyclic/atlas/data/records/qubit-95-27-15.json>`
     - 14
     - 14
     - trials, error 1e-09
     - QT m=13 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[95,31,14]] <../sage_constacyclic/atlas/data/records/qubit-95-31-14.json>`
     - 13
     - 7
     - trials, error 1e-09
     - QT m=31 a=1 index 3 with a multiplier of order 6; quantum X with 2 coordinates
   * - :download:`[[95,35,13]] <../sage_constacyclic/atlas/data/records/qubit-95-35-13.json>`
     - 12
     - 11
     - trials, error 1e-09
     - QT m=7 a=1 index 13; quantum X with 4 coordinates
   * - :download:`[[95,41,12]] <../sage_constacyclic/atlas/data/records/qubit-95-41-12.json>`
     - 11
     - 7
     - trials, error 1e-09
     - QT m=31 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[95,49,10]] <../sage_constacyclic/atlas/data/records/qubit-95-49-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=13 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[96,18,17]] <../sage_constacyclic/atlas/data/records/qubit-96-18-17.json>`
     - 16
     - 27
     - exact
     - QT m=19 a=1 index 5; quantum X with 1 coordinate
   * - :download:`[[96,46,11]] <../sage_constacyclic/atlas/data/records/qubit-96-46-11.json>`
     - 10
     - 15
     - trials, error 1e-09
     - QT m=47 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[96,54,9]] <../sage_constacyclic/atlas/data/records/qubit-96-54-9.json>`
     - 8
     - 2
     - exact
     - QT m=19 a=1 index 5; quantum X with 1 coordinate
   * - :download:`[[97,37,13]] <../sage_constacyclic/atlas/data/records/qubit-97-37-13.json>`
     - 12
     - 10
     - trials, error 1e-09
     - QT m=19 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[97,55,9]] <../sage_constacyclic/atlas/data/records/qubit-97-55-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=19 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[98,8,20]] <../sage_constacyclic/atlas/data/records/qubit-98-8-20.json>`
     - 19
     - 25
     - exact
     - QT m=49 a=1 index 2
   * - :download:`[[98,56,9]] <../sage_constacyclic/atlas/data/records/qubit-98-56-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=7 a=1 index 14
   * - :download:`[[99,33,14]] <../sage_constacyclic/atlas/data/records/qubit-99-33-14.json>`
     - 13
     - 6
     - exact
     - QT m=33 a=1 index 3
   * - :download:`[[99,43,12]] <../sage_constacyclic/atlas/data/records/qubit-99-43-12.json>`
     - 10
     - 7
     - trials, error 1e-09
     - QT m=33 a=1 index 3
   * - :download:`[[99,47,11]] <../sage_constacyclic/atlas/data/records/qubit-99-47-11.json>`
     - 10
     - 5
     - exact
     - QT m=33 a=1 index 3
   * - :download:`[[99,53,10]] <../sage_constacyclic/atlas/data/records/qubit-99-53-10.json>`
     - 9
     - 5
     - exact
     - QT m=33 a=1 index 3
   * - :download:`[[99,59,9]] <../sage_constacyclic/atlas/data/records/qubit-99-59-9.json>`
     - 8
     - 10
     - trials, error 1e-09
     - QT m=33 a=1 index 3
   * - :download:`[[99,63,8]] <../sage_constacyclic/atlas/data/records/qubit-99-63-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=33 a=1 index 3
   * - :download:`[[99,69,7]] <../sage_constacyclic/atlas/data/records/qubit-99-69-7.json>`
     - 6
     - 8
     - trials, error 1e-09
     - QT m=33 a=1 index 3
   * - :download:`[[100,34,14]] <../sage_constacyclic/atlas/data/records/qubit-100-34-14.json>`
     - 12
     - 2
     - exact
     - QT m=33 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[100,44,12]] <../sage_constacyclic/atlas/data/records/qubit-100-44-12.json>`
     - 10
     - 4
     - exact
     - QT m=25 a=1 index 4
   * - :download:`[[100,48,11]] <../sage_constacyclic/atlas/data/records/qubit-100-48-11.json>`
     - 10
     - 4
     - exact
     - QT m=25 a=1 index 4
   * - :download:`[[100,54,10]] <../sage_constacyclic/atlas/data/records/qubit-100-54-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=25 a=1 index 4
   * - :download:`[[101,45,12]] <../sage_constacyclic/atlas/data/records/qubit-101-45-12.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[101,49,11]] <../sage_constacyclic/atlas/data/records/qubit-101-49-11.json>`
     - 10
     - 4
     - exact
     - QT m=25 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[101,55,10]] <../sage_constacyclic/atlas/data/records/qubit-101-55-10.json>`
     - 9
     - 4
     - trials, error 1e-09
     - QT m=25 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[101,61,9]] <../sage_constacyclic/atlas/data/records/qubit-101-61-9.json>`
     - 8
     - 12
     - trials, error 1e-09
     - QT m=33 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[101,65,8]] <../sage_constacyclic/atlas/data/records/qubit-101-65-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=33 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[102,24,17]] <../sage_constacyclic/atlas/data/records/qubit-102-24-17.json>`
     - 16
     - 32
     - exact
     - QT m=51 a=1 index 2
   * - :download:`[[102,28,16]] <../sage_constacyclic/atlas/data/records/qubit-102-28-16.json>`
     - 14
     - 21
     - exact
     - QT m=51 a=1 index 2
   * - :download:`[[102,34,15]] <../sage_constacyclic/atlas/data/records/qubit-102-34-15.json>`
     - 12
     - 36
     - trials, error 1e-09
     - QT m=51 a=1 index 2
   * - :download:`[[102,38,14]] <../sage_constacyclic/atlas/data/records/qubit-102-38-14.json>`
     - 11
     - 19
     - trials, error 1e-09
     - QT m=51 a=1 index 2
   * - :download:`[[102,42,13]] <../sage_constacyclic/atlas/data/records/qubit-102-42-13.json>`
     - 11
     - 18
     - trials, error 1e-09
     - QT m=51 a=1 index 2
   * - :download:`[[102,46,12]] <../sage_constacyclic/atlas/data/records/qubit-102-46-12.json>`
     - 10
     - 6
     - exact
     - QT m=51 a=1 index 2
   * - :download:`[[102,52,11]] <../sage_constacyclic/atlas/data/records/qubit-102-52-11.json>`
     - 10
     - 10
     - trials, error 1e-09
     - QT m=51 a=1 index 2
   * - :download:`[[102,56,10]] <../sage_constacyclic/atlas/data/records/qubit-102-56-10.json>`
     - 9
     - 3
     - exact
     - QT m=51 a=1 index 2
   * - :download:`[[102,62,9]] <../sage_constacyclic/atlas/data/records/qubit-102-62-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=51 a=1 index 2
   * - :download:`[[102,72,7]] <../sage_constacyclic/atlas/data/records/qubit-102-72-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=51 a=1 index 2
   * - :download:`[[103,43,13]] <../sage_constacyclic/atlas/data/records/qubit-103-43-13.json>`
     - 11
     - 7
     - trials, error 1e-09
     - QT m=51 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[103,53,11]] <../sage_constacyclic/atlas/data/records/qubit-103-53-11.json>`
     - 10
     - 7
     - trials, error 1e-09
     - QT m=51 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[103,57,10]] <../sage_constacyclic/atlas/data/records/qubit-103-57-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=17 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[103,67,8]] <../sage_constacyclic/atlas/data/records/qubit-103-67-8.json>`
     - 7
     - 1
     - exact
     - QT m=51 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[103,73,7]] <../sage_constacyclic/atlas/data/records/qubit-103-73-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[104,40,14]] <../sage_constacyclic/atlas/data/records/qubit-104-40-14.json>`
     - 11
     - 10
     - trials, error 1e-09
     - QT m=51 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[104,44,13]] <../sage_constacyclic/atlas/data/records/qubit-104-44-13.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=51 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[104,48,12]] <../sage_constacyclic/atlas/data/records/qubit-104-48-12.json>`
     - 10
     - 18
     - trials, error 1e-09
     - QT m=51 a=1 index 2 with a multiplier of order 4; quantum X with 2 coordinates
   * - :download:`[[104,58,10]] <../sage_constacyclic/atlas/data/records/qubit-104-58-10.json>`
     - 9
     - 4
     - trials, error 1e-09
     - QT m=17 a=1 index 6; quantum X with 2 coordinates
   * - :download:`[[104,74,7]] <../sage_constacyclic/atlas/data/records/qubit-104-74-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=51 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[105,45,13]] <../sage_constacyclic/atlas/data/records/qubit-105-45-13.json>`
     - 12
     - 10
     - trials, error 1e-09
     - QT m=35 a=1 index 3
   * - :download:`[[105,49,12]] <../sage_constacyclic/atlas/data/records/qubit-105-49-12.json>`
     - 11
     - 8
     - trials, error 1e-09
     - QT m=17 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[105,59,10]] <../sage_constacyclic/atlas/data/records/qubit-105-59-10.json>`
     - 9
     - 5
     - trials, error 1e-09
     - QT m=35 a=1 index 3
   * - :download:`[[105,63,9]] <../sage_constacyclic/atlas/data/records/qubit-105-63-9.json>`
     - 8
     - 4
     - exact
     - QT m=21 a=w index 5
   * - :download:`[[105,69,8]] <../sage_constacyclic/atlas/data/records/qubit-105-69-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 3
   * - :download:`[[106,52,12]] <../sage_constacyclic/atlas/data/records/qubit-106-52-12.json>`
     - 10
     - 21
     - trials, error 1e-09
     - QT m=53 a=1 index 2 with a multiplier of order 13
   * - :download:`[[106,54,11]] <../sage_constacyclic/atlas/data/records/qubit-106-54-11.json>`
     - 10
     - 4
     - exact
     - QT m=53 a=1 index 2
   * - :download:`[[106,64,9]] <../sage_constacyclic/atlas/data/records/qubit-106-64-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=21 a=1 index 5; quantum X with 1 coordinate
   * - :download:`[[107,65,9]] <../sage_constacyclic/atlas/data/records/qubit-107-65-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[107,77,7]] <../sage_constacyclic/atlas/data/records/qubit-107-77-7.json>`
     - 6
     - 9
     - trials, error 1e-09
     - QT m=35 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[108,30,16]] <../sage_constacyclic/atlas/data/records/qubit-108-30-16.json>`
     - 15
     - 2
     - exact
     - n=105 a=w Z(1, 7, 13, 25, 31, 46, 55, 70); quantum X with 3 coordinates
   * - :download:`[[108,46,13]] <../sage_constacyclic/atlas/data/records/qubit-108-46-13.json>`
     - 11
     - 10
     - trials, error 1e-09
     - QT m=35 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[108,56,11]] <../sage_constacyclic/atlas/data/records/qubit-108-56-11.json>`
     - 10
     - 8
     - trials, error 1e-09
     - QT m=35 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[108,60,10]] <../sage_constacyclic/atlas/data/records/qubit-108-60-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=35 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[108,66,9]] <../sage_constacyclic/atlas/data/records/qubit-108-66-9.json>`
     - 8
     - 5
     - trials, error 1e-09
     - QT m=21 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[109,57,11]] <../sage_constacyclic/atlas/data/records/qubit-109-57-11.json>`
     - 10
     - 3
     - trials, error 1e-09
     - QT m=27 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[109,61,10]] <../sage_constacyclic/atlas/data/records/qubit-109-61-10.json>`
     - 9
     - 3
     - trials, error 1e-09
     - QT m=7 a=1 index 15; quantum X with 4 coordinates
   * - :download:`[[109,67,9]] <../sage_constacyclic/atlas/data/records/qubit-109-67-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=21 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[110,44,14]] <../sage_constacyclic/atlas/data/records/qubit-110-44-14.json>`
     - 12
     - 30
     - trials, error 1e-09
     - QT m=55 a=1 index 2
   * - :download:`[[110,54,12]] <../sage_constacyclic/atlas/data/records/qubit-110-54-12.json>`
     - 10
     - 6
     - exact
     - QT m=55 a=1 index 2
   * - :download:`[[110,58,11]] <../sage_constacyclic/atlas/data/records/qubit-110-58-11.json>`
     - 10
     - 2
     - exact
     - QT m=55 a=1 index 2
   * - :download:`[[110,64,10]] <../sage_constacyclic/atlas/data/records/qubit-110-64-10.json>`
     - 9
     - 10
     - exact
     - QT m=55 a=1 index 2
   * - :download:`[[110,78,7]] <../sage_constacyclic/atlas/data/records/qubit-110-78-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=11 a=1 index 10
   * - :download:`[[111,41,15]] <../sage_constacyclic/atlas/data/records/qubit-111-41-15.json>`
     - 12
     - 32
     - trials, error 1e-09
     - QT m=55 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[111,79,7]] <../sage_constacyclic/atlas/data/records/qubit-111-79-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=11 a=1 index 10; quantum X with 1 coordinate
   * - :download:`[[113,29,19]] <../sage_constacyclic/atlas/data/records/qubit-113-29-19.json>`
     - 18
     - 162
     - trials, error 1e-09
     - n=113 a=1 Z(1, 3, 9)
   * - :download:`[[113,59,11]] <../sage_constacyclic/atlas/data/records/qubit-113-59-11.json>`
     - 10
     - 5
     - trials, error 1e-09
     - QT m=7 a=1 index 16; quantum X with 1 coordinate
   * - :download:`[[114,60,11]] <../sage_constacyclic/atlas/data/records/qubit-114-60-11.json>`
     - 10
     - 4
     - exact
     - QT m=19 a=1 index 6
   * - :download:`[[115,45,14]] <../sage_constacyclic/atlas/data/records/qubit-115-45-14.json>`
     - 12
     - 5
     - exact
     - QT m=23 a=1 index 5
   * - :download:`[[115,61,11]] <../sage_constacyclic/atlas/data/records/qubit-115-61-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=7 a=1 index 16; quantum X with 3 coordinates
   * - :download:`[[115,65,10]] <../sage_constacyclic/atlas/data/records/qubit-115-65-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 16; quantum X with 3 coordinates
   * - :download:`[[116,58,12]] <../sage_constacyclic/atlas/data/records/qubit-116-58-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=57 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[117,51,13]] <../sage_constacyclic/atlas/data/records/qubit-117-51-13.json>`
     - 12
     - 18
     - exact
     - QT m=39 a=w index 3
   * - :download:`[[117,63,11]] <../sage_constacyclic/atlas/data/records/qubit-117-63-11.json>`
     - 10
     - 8
     - exact
     - QT m=39 a=w index 3
   * - :download:`[[117,69,10]] <../sage_constacyclic/atlas/data/records/qubit-117-69-10.json>`
     - 9
     - 5
     - exact
     - QT m=39 a=w index 3
   * - :download:`[[117,75,9]] <../sage_constacyclic/atlas/data/records/qubit-117-75-9.json>`
     - 8
     - 10
     - trials, error 1e-09
     - QT m=39 a=1 index 3
   * - :download:`[[117,81,8]] <../sage_constacyclic/atlas/data/records/qubit-117-81-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=39 a=1 index 3
   * - :download:`[[117,91,6]] <../sage_constacyclic/atlas/data/records/qubit-117-91-6.json>`
     - 5
     - 1
     - trials, error 1e-09
     - QT m=13 a=1 index 9
   * - :download:`[[118,64,11]] <../sage_constacyclic/atlas/data/records/qubit-118-64-11.json>`
     - 10
     - 4
     - exact
     - QT m=39 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[119,55,13]] <../sage_constacyclic/atlas/data/records/qubit-119-55-13.json>`
     - 12
     - 22
     - trials, error 1e-09
     - QT m=17 a=1 index 7
   * - :download:`[[119,61,12]] <../sage_constacyclic/atlas/data/records/qubit-119-61-12.json>`
     - 10
     - 10
     - trials, error 1e-09
     - QT m=17 a=1 index 7
   * - :download:`[[119,65,11]] <../sage_constacyclic/atlas/data/records/qubit-119-65-11.json>`
     - 10
     - 5
     - trials, error 1e-09
     - QT m=17 a=1 index 7
   * - :download:`[[119,71,10]] <../sage_constacyclic/atlas/data/records/qubit-119-71-10.json>`
     - 9
     - 4
     - trials, error 1e-09
     - QT m=17 a=1 index 7
   * - :download:`[[119,77,9]] <../sage_constacyclic/atlas/data/records/qubit-119-77-9.json>`
     - 8
     - 9
     - trials, error 1e-09
     - QT m=39 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[119,87,7]] <../sage_constacyclic/atlas/data/records/qubit-119-87-7.json>`
     - 6
     - 3
     - trials, error 1e-09
     - QT m=17 a=1 index 7
   * - :download:`[[119,93,6]] <../sage_constacyclic/atlas/data/records/qubit-119-93-6.json>`
     - 5
     - 1
     - trials, error 1e-09
     - QT m=17 a=1 index 7
   * - :download:`[[120,50,14]] <../sage_constacyclic/atlas/data/records/qubit-120-50-14.json>`
     - 12
     - 23
     - exact
     - QT m=17 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[120,62,12]] <../sage_constacyclic/atlas/data/records/qubit-120-62-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=39 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[120,66,11]] <../sage_constacyclic/atlas/data/records/qubit-120-66-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=39 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[120,72,10]] <../sage_constacyclic/atlas/data/records/qubit-120-72-10.json>`
     - 9
     - 2
     - trials, error 1e-09
     - QT m=39 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[120,78,9]] <../sage_constacyclic/atlas/data/records/qubit-120-78-9.json>`
     - 8
     - 5
     - trials, error 1e-09
     - QT m=39 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[120,82,8]] <../sage_constacyclic/atlas/data/records/qubit-120-82-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 8
   * - :download:`[[120,88,7]] <../sage_constacyclic/atlas/data/records/qubit-120-88-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=17 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[121,67,11]] <../sage_constacyclic/atlas/data/records/qubit-121-67-11.json>`
     - 10
     - 5
     - trials, error 1e-09
     - QT m=17 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[121,73,10]] <../sage_constacyclic/atlas/data/records/qubit-121-73-10.json>`
     - 9
     - 3
     - trials, error 1e-09
     - QT m=17 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[121,83,8]] <../sage_constacyclic/atlas/data/records/qubit-121-83-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=17 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[121,89,7]] <../sage_constacyclic/atlas/data/records/qubit-121-89-7.json>`
     - 6
     - 3
     - trials, error 1e-09
     - QT m=17 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[122,60,13]] <../sage_constacyclic/atlas/data/records/qubit-122-60-13.json>`
     - 11
     - 22
     - trials, error 1e-09
     - QT m=61 a=1 index 2 with a multiplier of order 5
   * - :download:`[[122,68,11]] <../sage_constacyclic/atlas/data/records/qubit-122-68-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=17 a=1 index 7; quantum X with 3 coordinates
   * - :download:`[[123,43,17]] <../sage_constacyclic/atlas/data/records/qubit-123-43-17.json>`
     - 14
     - 65
     - exact
     - n=123 a=1 Z(1, 2, 3, 7)
   * - :download:`[[123,61,13]] <../sage_constacyclic/atlas/data/records/qubit-123-61-13.json>`
     - 11
     - 4
     - exact
     - QT m=61 a=1 index 2 with a multiplier of order 5; quantum X with 1 coordinate
   * - :download:`[[123,63,12]] <../sage_constacyclic/atlas/data/records/qubit-123-63-12.json>`
     - 11
     - 3
     - exact
     - QT m=41 a=1 index 3
   * - :download:`[[123,79,9]] <../sage_constacyclic/atlas/data/records/qubit-123-79-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[124,54,14]] <../sage_constacyclic/atlas/data/records/qubit-124-54-14.json>`
     - 12
     - 11
     - exact
     - QT m=31 a=1 index 4
   * - :download:`[[124,64,12]] <../sage_constacyclic/atlas/data/records/qubit-124-64-12.json>`
     - 11
     - 2
     - exact
     - QT m=31 a=1 index 4
   * - :download:`[[124,70,11]] <../sage_constacyclic/atlas/data/records/qubit-124-70-11.json>`
     - 10
     - 6
     - exact
     - QT m=31 a=1 index 4
   * - :download:`[[124,80,9]] <../sage_constacyclic/atlas/data/records/qubit-124-80-9.json>`
     - 8
     - 2
     - exact
     - QT m=41 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[124,92,7]] <../sage_constacyclic/atlas/data/records/qubit-124-92-7.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 4
   * - :download:`[[125,41,18]] <../sage_constacyclic/atlas/data/records/qubit-125-41-18.json>`
     - 15
     - 95
     - trials, error 1e-09
     - n=123 a=1 Z(0, 1, 2, 3, 7, 41); quantum X with 2 coordinates
   * - :download:`[[125,71,11]] <../sage_constacyclic/atlas/data/records/qubit-125-71-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[125,75,10]] <../sage_constacyclic/atlas/data/records/qubit-125-75-10.json>`
     - 9
     - 1
     - exact
     - QT m=25 a=1 index 5
   * - :download:`[[125,81,9]] <../sage_constacyclic/atlas/data/records/qubit-125-81-9.json>`
     - 8
     - 2
     - exact
     - QT m=31 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[125,93,7]] <../sage_constacyclic/atlas/data/records/qubit-125-93-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[126,68,12]] <../sage_constacyclic/atlas/data/records/qubit-126-68-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=63 a=1 index 2
   * - :download:`[[126,72,11]] <../sage_constacyclic/atlas/data/records/qubit-126-72-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[126,82,9]] <../sage_constacyclic/atlas/data/records/qubit-126-82-9.json>`
     - 8
     - 1
     - exact
     - QT m=63 a=1 index 2
   * - :download:`[[126,94,7]] <../sage_constacyclic/atlas/data/records/qubit-126-94-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 6
   * - :download:`[[127,73,11]] <../sage_constacyclic/atlas/data/records/qubit-127-73-11.json>`
     - 10
     - 1
     - exact
     - QT m=63 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[127,89,8]] <../sage_constacyclic/atlas/data/records/qubit-127-89-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=63 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[127,95,7]] <../sage_constacyclic/atlas/data/records/qubit-127-95-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[127,101,6]] <../sage_constacyclic/atlas/data/records/qubit-127-101-6.json>`
     - 5
     - 1
     - trials, error 1e-09
     - QT m=31 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[130,66,13]] <../sage_constacyclic/atlas/data/records/qubit-130-66-13.json>`
     - 12
     - 14
     - exact
     - QT m=65 a=1 index 2
   * - :download:`[[130,72,12]] <../sage_constacyclic/atlas/data/records/qubit-130-72-12.json>`
     - 11
     - 20
     - trials, error 1e-09
     - QT m=65 a=1 index 2
   * - :download:`[[130,86,9]] <../sage_constacyclic/atlas/data/records/qubit-130-86-9.json>`
     - 8
     - 4
     - exact
     - QT m=65 a=1 index 2
   * - :download:`[[130,92,8]] <../sage_constacyclic/atlas/data/records/qubit-130-92-8.json>`
     - 7
     - 4
     - exact
     - QT m=65 a=1 index 2
   * - :download:`[[131,73,12]] <../sage_constacyclic/atlas/data/records/qubit-131-73-12.json>`
     - 11
     - 9
     - trials, error 1e-09
     - QT m=65 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[131,93,8]] <../sage_constacyclic/atlas/data/records/qubit-131-93-8.json>`
     - 7
     - 5
     - exact
     - QT m=65 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[132,68,13]] <../sage_constacyclic/atlas/data/records/qubit-132-68-13.json>`
     - 12
     - 10
     - trials, error 1e-09
     - QT m=65 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[132,88,9]] <../sage_constacyclic/atlas/data/records/qubit-132-88-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=65 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[132,94,8]] <../sage_constacyclic/atlas/data/records/qubit-132-94-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4
   * - :download:`[[132,100,7]] <../sage_constacyclic/atlas/data/records/qubit-132-100-7.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4
   * - :download:`[[133,89,9]] <../sage_constacyclic/atlas/data/records/qubit-133-89-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[133,95,8]] <../sage_constacyclic/atlas/data/records/qubit-133-95-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[133,101,7]] <../sage_constacyclic/atlas/data/records/qubit-133-101-7.json>`
     - 6
     - 3
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[133,107,6]] <../sage_constacyclic/atlas/data/records/qubit-133-107-6.json>`
     - 5
     - 1
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[134,74,12]] <../sage_constacyclic/atlas/data/records/qubit-134-74-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[134,78,11]] <../sage_constacyclic/atlas/data/records/qubit-134-78-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[134,90,9]] <../sage_constacyclic/atlas/data/records/qubit-134-90-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[134,96,8]] <../sage_constacyclic/atlas/data/records/qubit-134-96-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[135,75,12]] <../sage_constacyclic/atlas/data/records/qubit-135-75-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[135,85,10]] <../sage_constacyclic/atlas/data/records/qubit-135-85-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[135,97,8]] <../sage_constacyclic/atlas/data/records/qubit-135-97-8.json>`
     - 7
     - 5
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[136,80,11]] <../sage_constacyclic/atlas/data/records/qubit-136-80-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 4 coordinates
   * - :download:`[[136,92,9]] <../sage_constacyclic/atlas/data/records/qubit-136-92-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 4 coordinates
   * - :download:`[[136,98,8]] <../sage_constacyclic/atlas/data/records/qubit-136-98-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 4; quantum X with 4 coordinates
   * - :download:`[[137,69,14]] <../sage_constacyclic/atlas/data/records/qubit-137-69-14.json>`
     - 12
     - 50
     - exact
     - n=137 a=1 Z(1)
   * - :download:`[[137,77,12]] <../sage_constacyclic/atlas/data/records/qubit-137-77-12.json>`
     - 11
     - 14
     - trials, error 1e-09
     - QT m=17 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[137,81,11]] <../sage_constacyclic/atlas/data/records/qubit-137-81-11.json>`
     - 10
     - 3
     - trials, error 1e-09
     - QT m=27 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[137,87,10]] <../sage_constacyclic/atlas/data/records/qubit-137-87-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=17 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[137,103,7]] <../sage_constacyclic/atlas/data/records/qubit-137-103-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=17 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[138,82,11]] <../sage_constacyclic/atlas/data/records/qubit-138-82-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=27 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[139,83,11]] <../sage_constacyclic/atlas/data/records/qubit-139-83-11.json>`
     - 10
     - 3
     - trials, error 1e-09
     - QT m=27 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[139,89,10]] <../sage_constacyclic/atlas/data/records/qubit-139-89-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=17 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[139,93,9]] <../sage_constacyclic/atlas/data/records/qubit-139-93-9.json>`
     - 8
     - 2
     - exact
     - QT m=23 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[139,99,8]] <../sage_constacyclic/atlas/data/records/qubit-139-99-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=15 a=1 index 9; quantum X with 4 coordinates
   * - :download:`[[139,105,7]] <../sage_constacyclic/atlas/data/records/qubit-139-105-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=15 a=1 index 9; quantum X with 4 coordinates
   * - :download:`[[140,72,13]] <../sage_constacyclic/atlas/data/records/qubit-140-72-13.json>`
     - 12
     - 7
     - exact
     - QT m=35 a=1 index 4
   * - :download:`[[140,78,12]] <../sage_constacyclic/atlas/data/records/qubit-140-78-12.json>`
     - 11
     - 4
     - exact
     - QT m=35 a=1 index 4
   * - :download:`[[140,84,11]] <../sage_constacyclic/atlas/data/records/qubit-140-84-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=35 a=1 index 4
   * - :download:`[[140,96,9]] <../sage_constacyclic/atlas/data/records/qubit-140-96-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 4
   * - :download:`[[140,102,8]] <../sage_constacyclic/atlas/data/records/qubit-140-102-8.json>`
     - 7
     - 10
     - trials, error 1e-09
     - QT m=35 a=1 index 4
   * - :download:`[[140,108,7]] <../sage_constacyclic/atlas/data/records/qubit-140-108-7.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=35 a=1 index 4
   * - :download:`[[141,75,13]] <../sage_constacyclic/atlas/data/records/qubit-141-75-13.json>`
     - 11
     - 25
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[141,91,10]] <../sage_constacyclic/atlas/data/records/qubit-141-91-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[142,82,12]] <../sage_constacyclic/atlas/data/records/qubit-142-82-12.json>`
     - 11
     - 24
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[142,86,11]] <../sage_constacyclic/atlas/data/records/qubit-142-86-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[142,104,8]] <../sage_constacyclic/atlas/data/records/qubit-142-104-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[143,87,11]] <../sage_constacyclic/atlas/data/records/qubit-143-87-11.json>`
     - 10
     - 3
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[143,93,10]] <../sage_constacyclic/atlas/data/records/qubit-143-93-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[143,99,9]] <../sage_constacyclic/atlas/data/records/qubit-143-99-9.json>`
     - 8
     - 9
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[143,109,7]] <../sage_constacyclic/atlas/data/records/qubit-143-109-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[144,78,13]] <../sage_constacyclic/atlas/data/records/qubit-144-78-13.json>`
     - 12
     - 27
     - trials, error 1e-09
     - QT m=35 a=1 index 4; quantum X with 4 coordinates
   * - :download:`[[145,61,≥15]] <../sage_constacyclic/atlas/data/records/qubit-145-61-15.json>`
     - 14
     - 3
     - exact
     - n=145 a=1 Z(1, 3, 5)
   * - :download:`[[145,105,8]] <../sage_constacyclic/atlas/data/records/qubit-145-105-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=13 a=1 index 11; quantum X with 2 coordinates
   * - :download:`[[145,111,7]] <../sage_constacyclic/atlas/data/records/qubit-145-111-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=13 a=1 index 11; quantum X with 2 coordinates
   * - :download:`[[146,56,≥17]] <../sage_constacyclic/atlas/data/records/qubit-146-56-17.json>`
     - 15
     - 25
     - trials, error 1e-09
     - n=145 a=1 Z(0, 1, 3, 5, 29); quantum X with 1 coordinate
   * - :download:`[[146,72,14]] <../sage_constacyclic/atlas/data/records/qubit-146-72-14.json>`
     - 13
     - 15
     - exact
     - QT m=73 a=1 index 2 with a multiplier of order 12
   * - :download:`[[146,84,12]] <../sage_constacyclic/atlas/data/records/qubit-146-84-12.json>`
     - 11
     - 12
     - trials, error 1e-09
     - QT m=29 a=1 index 5 with a multiplier of order 4; quantum X with 1 coordinate
   * - :download:`[[146,100,9]] <../sage_constacyclic/atlas/data/records/qubit-146-100-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=13 a=1 index 11; quantum X with 3 coordinates
   * - :download:`[[147,101,9]] <../sage_constacyclic/atlas/data/records/qubit-147-101-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 7
   * - :download:`[[147,107,8]] <../sage_constacyclic/atlas/data/records/qubit-147-107-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=21 a=1 index 7
   * - :download:`[[147,113,7]] <../sage_constacyclic/atlas/data/records/qubit-147-113-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 7
   * - :download:`[[147,125,5]] <../sage_constacyclic/atlas/data/records/qubit-147-125-5.json>`
     - 4
     - 3
     - trials, error 1e-09
     - QT m=21 a=1 index 7
   * - :download:`[[148,74,14]] <../sage_constacyclic/atlas/data/records/qubit-148-74-14.json>`
     - 12
     - 16
     - trials, error 1e-09
     - QT m=37 a=1 index 4 with a multiplier of order 12
   * - :download:`[[148,108,8]] <../sage_constacyclic/atlas/data/records/qubit-148-108-8.json>`
     - 7
     - 2
     - exact
     - QT m=37 a=1 index 4
   * - :download:`[[148,126,5]] <../sage_constacyclic/atlas/data/records/qubit-148-126-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[149,87,12]] <../sage_constacyclic/atlas/data/records/qubit-149-87-12.json>`
     - 11
     - 13
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[149,93,11]] <../sage_constacyclic/atlas/data/records/qubit-149-93-11.json>`
     - 10
     - 5
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[149,103,9]] <../sage_constacyclic/atlas/data/records/qubit-149-103-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[149,109,8]] <../sage_constacyclic/atlas/data/records/qubit-149-109-8.json>`
     - 7
     - 2
     - exact
     - QT m=37 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[149,115,7]] <../sage_constacyclic/atlas/data/records/qubit-149-115-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[149,127,5]] <../sage_constacyclic/atlas/data/records/qubit-149-127-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[150,104,9]] <../sage_constacyclic/atlas/data/records/qubit-150-104-9.json>`
     - 8
     - 2
     - exact
     - QT m=25 a=1 index 6
   * - :download:`[[150,110,8]] <../sage_constacyclic/atlas/data/records/qubit-150-110-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=37 a=1 index 4 with a multiplier of order 4; quantum X with 2 coordinates
   * - :download:`[[150,128,5]] <../sage_constacyclic/atlas/data/records/qubit-150-128-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 10
   * - :download:`[[151,105,9]] <../sage_constacyclic/atlas/data/records/qubit-151-105-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=25 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[151,111,8]] <../sage_constacyclic/atlas/data/records/qubit-151-111-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[151,117,7]] <../sage_constacyclic/atlas/data/records/qubit-151-117-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[151,129,5]] <../sage_constacyclic/atlas/data/records/qubit-151-129-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 10; quantum X with 1 coordinate
   * - :download:`[[152,106,9]] <../sage_constacyclic/atlas/data/records/qubit-152-106-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 10; quantum X with 2 coordinates
   * - :download:`[[152,130,5]] <../sage_constacyclic/atlas/data/records/qubit-152-130-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 10; quantum X with 2 coordinates
   * - :download:`[[153,79,14]] <../sage_constacyclic/atlas/data/records/qubit-153-79-14.json>`
     - 12
     - 36
     - trials, error 1e-09
     - QT m=51 a=1 index 3
   * - :download:`[[153,91,12]] <../sage_constacyclic/atlas/data/records/qubit-153-91-12.json>`
     - 11
     - 15
     - trials, error 1e-09
     - QT m=51 a=1 index 3
   * - :download:`[[153,97,11]] <../sage_constacyclic/atlas/data/records/qubit-153-97-11.json>`
     - 10
     - 5
     - trials, error 1e-09
     - QT m=51 a=1 index 3
   * - :download:`[[153,103,10]] <../sage_constacyclic/atlas/data/records/qubit-153-103-10.json>`
     - 9
     - 1
     - trials, error 1e-09
     - QT m=51 a=1 index 3
   * - :download:`[[153,107,9]] <../sage_constacyclic/atlas/data/records/qubit-153-107-9.json>`
     - 8
     - 2
     - exact
     - QT m=51 a=1 index 3
   * - :download:`[[153,113,8]] <../sage_constacyclic/atlas/data/records/qubit-153-113-8.json>`
     - 7
     - 4
     - exact
     - QT m=51 a=1 index 3
   * - :download:`[[153,119,7]] <../sage_constacyclic/atlas/data/records/qubit-153-119-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=51 a=1 index 3
   * - :download:`[[153,131,5]] <../sage_constacyclic/atlas/data/records/qubit-153-131-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 10; quantum X with 3 coordinates
   * - :download:`[[154,86,13]] <../sage_constacyclic/atlas/data/records/qubit-154-86-13.json>`
     - 12
     - 45
     - trials, error 1e-09
     - QT m=77 a=1 index 2
   * - :download:`[[154,98,11]] <../sage_constacyclic/atlas/data/records/qubit-154-98-11.json>`
     - 10
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[154,108,9]] <../sage_constacyclic/atlas/data/records/qubit-154-108-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[154,114,8]] <../sage_constacyclic/atlas/data/records/qubit-154-114-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[154,132,5]] <../sage_constacyclic/atlas/data/records/qubit-154-132-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 10; quantum X with 4 coordinates
   * - :download:`[[155,93,12]] <../sage_constacyclic/atlas/data/records/qubit-155-93-12.json>`
     - 11
     - 10
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[155,109,9]] <../sage_constacyclic/atlas/data/records/qubit-155-109-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[155,115,8]] <../sage_constacyclic/atlas/data/records/qubit-155-115-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[155,121,7]] <../sage_constacyclic/atlas/data/records/qubit-155-121-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[155,135,5]] <../sage_constacyclic/atlas/data/records/qubit-155-135-5.json>`
     - 4
     - 9
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[156,100,11]] <../sage_constacyclic/atlas/data/records/qubit-156-100-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[156,110,9]] <../sage_constacyclic/atlas/data/records/qubit-156-110-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[156,116,8]] <../sage_constacyclic/atlas/data/records/qubit-156-116-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=39 a=1 index 4
   * - :download:`[[157,95,12]] <../sage_constacyclic/atlas/data/records/qubit-157-95-12.json>`
     - 11
     - 10
     - trials, error 1e-09
     - QT m=39 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[157,111,9]] <../sage_constacyclic/atlas/data/records/qubit-157-111-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[157,117,8]] <../sage_constacyclic/atlas/data/records/qubit-157-117-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=39 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[157,123,7]] <../sage_constacyclic/atlas/data/records/qubit-157-123-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=31 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[158,102,11]] <../sage_constacyclic/atlas/data/records/qubit-158-102-11.json>`
     - 10
     - 4
     - trials, error 1e-09
     - QT m=39 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[158,112,9]] <../sage_constacyclic/atlas/data/records/qubit-158-112-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[158,118,8]] <../sage_constacyclic/atlas/data/records/qubit-158-118-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=39 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[159,79,15]] <../sage_constacyclic/atlas/data/records/qubit-159-79-15.json>`
     - 13
     - 45
     - trials, error 1e-09
     - QT m=79 a=1 index 2 with a multiplier of order 13; quantum X with 1 coordinate
   * - :download:`[[159,91,13]] <../sage_constacyclic/atlas/data/records/qubit-159-91-13.json>`
     - 11
     - 45
     - trials, error 1e-09
     - QT m=31 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[159,97,12]] <../sage_constacyclic/atlas/data/records/qubit-159-97-12.json>`
     - 11
     - 10
     - trials, error 1e-09
     - QT m=39 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[159,113,9]] <../sage_constacyclic/atlas/data/records/qubit-159-113-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=39 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[160,114,9]] <../sage_constacyclic/atlas/data/records/qubit-160-114-9.json>`
     - 8
     - 2
     - trials, error 1e-09
     - QT m=39 a=1 index 4; quantum X with 4 coordinates
   * - :download:`[[161,119,8]] <../sage_constacyclic/atlas/data/records/qubit-161-119-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 23
   * - :download:`[[162,116,9]] <../sage_constacyclic/atlas/data/records/qubit-162-116-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=27 a=1 index 6
   * - :download:`[[163,121,8]] <../sage_constacyclic/atlas/data/records/qubit-163-121-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=7 a=1 index 23; quantum X with 2 coordinates
   * - :download:`[[165,101,12]] <../sage_constacyclic/atlas/data/records/qubit-165-101-12.json>`
     - 11
     - 17
     - exact
     - QT m=41 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[165,107,11]] <../sage_constacyclic/atlas/data/records/qubit-165-107-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=55 a=1 index 3
   * - :download:`[[165,119,9]] <../sage_constacyclic/atlas/data/records/qubit-165-119-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=33 a=1 index 5
   * - :download:`[[165,125,8]] <../sage_constacyclic/atlas/data/records/qubit-165-125-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=55 a=1 index 3
   * - :download:`[[165,131,7]] <../sage_constacyclic/atlas/data/records/qubit-165-131-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=55 a=1 index 3
   * - :download:`[[165,143,5]] <../sage_constacyclic/atlas/data/records/qubit-165-143-5.json>`
     - 4
     - 2
     - exact
     - QT m=41 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[166,96,13]] <../sage_constacyclic/atlas/data/records/qubit-166-96-13.json>`
     - 12
     - 36
     - trials, error 1e-09
     - QT m=55 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[166,102,12]] <../sage_constacyclic/atlas/data/records/qubit-166-102-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=41 a=1 index 4 with a multiplier of order 5; quantum X with 2 coordinates
   * - :download:`[[166,126,8]] <../sage_constacyclic/atlas/data/records/qubit-166-126-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=55 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[166,144,5]] <../sage_constacyclic/atlas/data/records/qubit-166-144-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 11; quantum X with 1 coordinate
   * - :download:`[[167,105,12]] <../sage_constacyclic/atlas/data/records/qubit-167-105-12.json>`
     - 11
     - 22
     - trials, error 1e-09
     - QT m=55 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[167,109,11]] <../sage_constacyclic/atlas/data/records/qubit-167-109-11.json>`
     - 10
     - 1
     - trials, error 1e-09
     - QT m=55 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[167,121,9]] <../sage_constacyclic/atlas/data/records/qubit-167-121-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=33 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[167,127,8]] <../sage_constacyclic/atlas/data/records/qubit-167-127-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=33 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[167,133,7]] <../sage_constacyclic/atlas/data/records/qubit-167-133-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=33 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[167,145,5]] <../sage_constacyclic/atlas/data/records/qubit-167-145-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=15 a=1 index 11; quantum X with 2 coordinates
   * - :download:`[[168,128,8]] <../sage_constacyclic/atlas/data/records/qubit-168-128-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=55 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[168,146,5]] <../sage_constacyclic/atlas/data/records/qubit-168-146-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 8
   * - :download:`[[169,147,5]] <../sage_constacyclic/atlas/data/records/qubit-169-147-5.json>`
     - 4
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[170,100,13]] <../sage_constacyclic/atlas/data/records/qubit-170-100-13.json>`
     - 11
     - 34
     - trials, error 1e-09
     - QT m=85 a=1 index 2
   * - :download:`[[170,106,12]] <../sage_constacyclic/atlas/data/records/qubit-170-106-12.json>`
     - 11
     - 9
     - exact
     - QT m=85 a=1 index 2
   * - :download:`[[170,124,9]] <../sage_constacyclic/atlas/data/records/qubit-170-124-9.json>`
     - 8
     - 12
     - trials, error 1e-09
     - QT m=85 a=1 index 2
   * - :download:`[[170,130,8]] <../sage_constacyclic/atlas/data/records/qubit-170-130-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=85 a=1 index 2
   * - :download:`[[171,113,11]] <../sage_constacyclic/atlas/data/records/qubit-171-113-11.json>`
     - 10
     - 8
     - trials, error 1e-09
     - QT m=85 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[171,125,9]] <../sage_constacyclic/atlas/data/records/qubit-171-125-9.json>`
     - 8
     - 6
     - exact
     - QT m=85 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[171,137,7]] <../sage_constacyclic/atlas/data/records/qubit-171-137-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=85 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[171,149,5]] <../sage_constacyclic/atlas/data/records/qubit-171-149-5.json>`
     - 4
     - 2
     - exact
     - QT m=85 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[172,104,13]] <../sage_constacyclic/atlas/data/records/qubit-172-104-13.json>`
     - 11
     - 42
     - trials, error 1e-09
     - QT m=85 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[172,108,12]] <../sage_constacyclic/atlas/data/records/qubit-172-108-12.json>`
     - 11
     - 14
     - trials, error 1e-09
     - QT m=85 a=1 index 2 with a multiplier of order 2; quantum X with 2 coordinates
   * - :download:`[[172,132,8]] <../sage_constacyclic/atlas/data/records/qubit-172-132-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=85 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[172,150,5]] <../sage_constacyclic/atlas/data/records/qubit-172-150-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=19 a=1 index 9; quantum X with 1 coordinate
   * - :download:`[[174,114,11]] <../sage_constacyclic/atlas/data/records/qubit-174-114-11.json>`
     - 10
     - 5
     - exact
     - QT m=29 a=1 index 6
   * - :download:`[[174,126,9]] <../sage_constacyclic/atlas/data/records/qubit-174-126-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=43 a=1 index 4 with a multiplier of order 3; quantum X with 2 coordinates
   * - :download:`[[175,111,12]] <../sage_constacyclic/atlas/data/records/qubit-175-111-12.json>`
     - 11
     - 25
     - trials, error 1e-09
     - QT m=35 a=1 index 5
   * - :download:`[[175,123,10]] <../sage_constacyclic/atlas/data/records/qubit-175-123-10.json>`
     - 8
     - 18
     - trials, error 1e-09
     - QT m=35 a=1 index 5
   * - :download:`[[175,129,9]] <../sage_constacyclic/atlas/data/records/qubit-175-129-9.json>`
     - 8
     - 22
     - trials, error 1e-09
     - QT m=35 a=1 index 5
   * - :download:`[[175,141,7]] <../sage_constacyclic/atlas/data/records/qubit-175-141-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 5
   * - :download:`[[175,153,5]] <../sage_constacyclic/atlas/data/records/qubit-175-153-5.json>`
     - 4
     - 3
     - trials, error 1e-09
     - QT m=35 a=1 index 5
   * - :download:`[[177,117,11]] <../sage_constacyclic/atlas/data/records/qubit-177-117-11.json>`
     - 10
     - 14
     - trials, error 1e-09
     - QT m=59 a=1 index 3
   * - :download:`[[177,125,10]] <../sage_constacyclic/atlas/data/records/qubit-177-125-10.json>`
     - 8
     - 14
     - trials, error 1e-09
     - QT m=35 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[177,135,8]] <../sage_constacyclic/atlas/data/records/qubit-177-135-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[178,120,11]] <../sage_constacyclic/atlas/data/records/qubit-178-120-11.json>`
     - 10
     - 15
     - trials, error 1e-09
     - QT m=35 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[178,130,9]] <../sage_constacyclic/atlas/data/records/qubit-178-130-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=11 a=1 index 16; quantum X with 2 coordinates
   * - :download:`[[179,109,13]] <../sage_constacyclic/atlas/data/records/qubit-179-109-13.json>`
     - 11
     - 45
     - trials, error 1e-09
     - QT m=35 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[179,115,12]] <../sage_constacyclic/atlas/data/records/qubit-179-115-12.json>`
     - 10
     - 37
     - trials, error 1e-09
     - QT m=35 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[179,121,11]] <../sage_constacyclic/atlas/data/records/qubit-179-121-11.json>`
     - 9
     - 4
     - trials, error 1e-09
     - QT m=35 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[179,137,8]] <../sage_constacyclic/atlas/data/records/qubit-179-137-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=35 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[180,126,10]] <../sage_constacyclic/atlas/data/records/qubit-180-126-10.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=15 a=1 index 12
   * - :download:`[[180,132,9]] <../sage_constacyclic/atlas/data/records/qubit-180-132-9.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=15 a=1 index 12
   * - :download:`[[181,127,10]] <../sage_constacyclic/atlas/data/records/qubit-181-127-10.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=15 a=1 index 12; quantum X with 1 coordinate
   * - :download:`[[181,133,9]] <../sage_constacyclic/atlas/data/records/qubit-181-133-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=15 a=1 index 12; quantum X with 1 coordinate
   * - :download:`[[182,128,10]] <../sage_constacyclic/atlas/data/records/qubit-182-128-10.json>`
     - 8
     - 8
     - exact
     - QT m=91 a=1 index 2
   * - :download:`[[182,134,9]] <../sage_constacyclic/atlas/data/records/qubit-182-134-9.json>`
     - 8
     - 6
     - exact
     - QT m=91 a=1 index 2
   * - :download:`[[183,123,12]] <../sage_constacyclic/atlas/data/records/qubit-183-123-12.json>`
     - 11
     - 91
     - exact
     - n=183 a=w Z(1)
   * - :download:`[[183,141,8]] <../sage_constacyclic/atlas/data/records/qubit-183-141-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=13 a=1 index 14; quantum X with 1 coordinate
   * - :download:`[[184,132,10]] <../sage_constacyclic/atlas/data/records/qubit-184-132-10.json>`
     - 8
     - 30
     - trials, error 1e-09
     - QT m=91 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[184,136,9]] <../sage_constacyclic/atlas/data/records/qubit-184-136-9.json>`
     - 8
     - 11
     - trials, error 1e-09
     - QT m=23 a=1 index 8
   * - :download:`[[184,144,8]] <../sage_constacyclic/atlas/data/records/qubit-184-144-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=91 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[186,126,11]] <../sage_constacyclic/atlas/data/records/qubit-186-126-11.json>`
     - 9
     - 18
     - exact
     - QT m=93 a=1 index 2
   * - :download:`[[186,146,8]] <../sage_constacyclic/atlas/data/records/qubit-186-146-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=93 a=1 index 2
   * - :download:`[[187,133,10]] <../sage_constacyclic/atlas/data/records/qubit-187-133-10.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=31 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[187,139,9]] <../sage_constacyclic/atlas/data/records/qubit-187-139-9.json>`
     - 8
     - 17
     - trials, error 1e-09
     - QT m=17 a=1 index 11
   * - :download:`[[187,153,7]] <../sage_constacyclic/atlas/data/records/qubit-187-153-7.json>`
     - 6
     - 1
     - trials, error 1e-09
     - QT m=93 a=1 index 2; quantum X with 1 coordinate
   * - :download:`[[187,165,5]] <../sage_constacyclic/atlas/data/records/qubit-187-165-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[188,124,12]] <../sage_constacyclic/atlas/data/records/qubit-188-124-12.json>`
     - 10
     - 12
     - trials, error 1e-09
     - QT m=93 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[188,134,10]] <../sage_constacyclic/atlas/data/records/qubit-188-134-10.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=93 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[188,140,9]] <../sage_constacyclic/atlas/data/records/qubit-188-140-9.json>`
     - 8
     - 7
     - exact
     - QT m=47 a=1 index 4
   * - :download:`[[189,117,13]] <../sage_constacyclic/atlas/data/records/qubit-189-117-13.json>`
     - 11
     - 47
     - trials, error 1e-09
     - QT m=63 a=1 index 3
   * - :download:`[[189,127,11]] <../sage_constacyclic/atlas/data/records/qubit-189-127-11.json>`
     - 9
     - 6
     - exact
     - QT m=63 a=1 index 3
   * - :download:`[[189,135,10]] <../sage_constacyclic/atlas/data/records/qubit-189-135-10.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=63 a=1 index 3
   * - :download:`[[189,141,9]] <../sage_constacyclic/atlas/data/records/qubit-189-141-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=63 a=1 index 3
   * - :download:`[[189,147,8]] <../sage_constacyclic/atlas/data/records/qubit-189-147-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=63 a=1 index 3
   * - :download:`[[189,167,5]] <../sage_constacyclic/atlas/data/records/qubit-189-167-5.json>`
     - 4
     - 3
     - trials, error 1e-09
     - QT m=63 a=1 index 3
   * - :download:`[[190,128,11]] <../sage_constacyclic/atlas/data/records/qubit-190-128-11.json>`
     - 9
     - 5
     - exact
     - QT m=63 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[190,136,10]] <../sage_constacyclic/atlas/data/records/qubit-190-136-10.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=27 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[190,142,9]] <../sage_constacyclic/atlas/data/records/qubit-190-142-9.json>`
     - 8
     - 6
     - exact
     - QT m=63 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[190,168,5]] <../sage_constacyclic/atlas/data/records/qubit-190-168-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=63 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[191,131,11]] <../sage_constacyclic/atlas/data/records/qubit-191-131-11.json>`
     - 9
     - 18
     - trials, error 1e-09
     - QT m=63 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[191,137,10]] <../sage_constacyclic/atlas/data/records/qubit-191-137-10.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=63 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[191,143,9]] <../sage_constacyclic/atlas/data/records/qubit-191-143-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=63 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[191,149,8]] <../sage_constacyclic/atlas/data/records/qubit-191-149-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 9; quantum X with 2 coordinates
   * - :download:`[[191,169,5]] <../sage_constacyclic/atlas/data/records/qubit-191-169-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=63 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[192,138,10]] <../sage_constacyclic/atlas/data/records/qubit-192-138-10.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=63 a=1 index 3; quantum X with 3 coordinates
   * - :download:`[[192,144,9]] <../sage_constacyclic/atlas/data/records/qubit-192-144-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=21 a=1 index 9; quantum X with 3 coordinates
   * - :download:`[[193,133,11]] <../sage_constacyclic/atlas/data/records/qubit-193-133-11.json>`
     - 9
     - 16
     - trials, error 1e-09
     - QT m=27 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[193,151,8]] <../sage_constacyclic/atlas/data/records/qubit-193-151-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=21 a=1 index 9; quantum X with 4 coordinates
   * - :download:`[[194,146,9]] <../sage_constacyclic/atlas/data/records/qubit-194-146-9.json>`
     - 8
     - 13
     - exact
     - QT m=97 a=1 index 2
   * - :download:`[[195,123,13]] <../sage_constacyclic/atlas/data/records/qubit-195-123-13.json>`
     - 11
     - 36
     - exact
     - n=195 a=w Z(1, 7, 22, 106, 127, 205)
   * - :download:`[[195,129,12]] <../sage_constacyclic/atlas/data/records/qubit-195-129-12.json>`
     - 10
     - 44
     - trials, error 1e-09
     - QT m=65 a=1 index 3
   * - :download:`[[195,135,11]] <../sage_constacyclic/atlas/data/records/qubit-195-135-11.json>`
     - 10
     - 20
     - exact
     - n=195 a=w Z(1, 10, 22, 82, 97)
   * - :download:`[[195,141,10]] <../sage_constacyclic/atlas/data/records/qubit-195-141-10.json>`
     - 8
     - 18
     - trials, error 1e-09
     - QT m=39 a=w index 5
   * - :download:`[[195,147,9]] <../sage_constacyclic/atlas/data/records/qubit-195-147-9.json>`
     - 8
     - 8
     - exact
     - n=195 a=w Z(1, 7, 145, 217)
   * - :download:`[[195,153,8]] <../sage_constacyclic/atlas/data/records/qubit-195-153-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=39 a=w index 5
   * - :download:`[[196,142,10]] <../sage_constacyclic/atlas/data/records/qubit-196-142-10.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=65 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[196,148,9]] <../sage_constacyclic/atlas/data/records/qubit-196-148-9.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=65 a=1 index 3; quantum X with 1 coordinate
   * - :download:`[[197,137,11]] <../sage_constacyclic/atlas/data/records/qubit-197-137-11.json>`
     - 9
     - 16
     - exact
     - n=195 a=1 Z(0, 1, 5, 6, 22, 65, 78, 143); quantum X with 2 coordinates
   * - :download:`[[197,149,9]] <../sage_constacyclic/atlas/data/records/qubit-197-149-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=65 a=1 index 3; quantum X with 2 coordinates
   * - :download:`[[197,155,8]] <../sage_constacyclic/atlas/data/records/qubit-197-155-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=39 a=1 index 5; quantum X with 2 coordinates
   * - :download:`[[198,120,14]] <../sage_constacyclic/atlas/data/records/qubit-198-120-14.json>`
     - 12
     - 51
     - trials, error 1e-09
     - n=195 a=w Z(1, 10, 85, 91, 97, 127, 130); quantum X with 3 coordinates
   * - :download:`[[198,132,12]] <../sage_constacyclic/atlas/data/records/qubit-198-132-12.json>`
     - 10
     - 30
     - exact
     - n=195 a=w Z(1, 7, 10, 67, 130, 205); quantum X with 3 coordinates
   * - :download:`[[198,138,11]] <../sage_constacyclic/atlas/data/records/qubit-198-138-11.json>`
     - 9
     - 7
     - trials, error 1e-09
     - QT m=39 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[198,144,10]] <../sage_constacyclic/atlas/data/records/qubit-198-144-10.json>`
     - 8
     - 16
     - exact
     - n=195 a=w Z(1, 43, 85, 109, 130); quantum X with 3 coordinates
   * - :download:`[[198,150,9]] <../sage_constacyclic/atlas/data/records/qubit-198-150-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=39 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[198,176,5]] <../sage_constacyclic/atlas/data/records/qubit-198-176-5.json>`
     - 4
     - 3
     - trials, error 1e-09
     - QT m=33 a=1 index 6
   * - :download:`[[199,145,10]] <../sage_constacyclic/atlas/data/records/qubit-199-145-10.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=33 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[199,151,9]] <../sage_constacyclic/atlas/data/records/qubit-199-151-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=39 a=1 index 5; quantum X with 4 coordinates
   * - :download:`[[199,157,8]] <../sage_constacyclic/atlas/data/records/qubit-199-157-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=33 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[200,152,9]] <../sage_constacyclic/atlas/data/records/qubit-200-152-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=25 a=1 index 8
   * - :download:`[[201,141,11]] <../sage_constacyclic/atlas/data/records/qubit-201-141-11.json>`
     - 9
     - 12
     - trials, error 1e-09
     - QT m=33 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[201,159,8]] <../sage_constacyclic/atlas/data/records/qubit-201-159-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=33 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[202,146,10]] <../sage_constacyclic/atlas/data/records/qubit-202-146-10.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=25 a=1 index 8; quantum X with 2 coordinates
   * - :download:`[[203,147,10]] <../sage_constacyclic/atlas/data/records/qubit-203-147-10.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=25 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[204,150,10]] <../sage_constacyclic/atlas/data/records/qubit-204-150-10.json>`
     - 8
     - 33
     - trials, error 1e-09
     - QT m=51 a=1 index 4
   * - :download:`[[204,156,9]] <../sage_constacyclic/atlas/data/records/qubit-204-156-9.json>`
     - 8
     - 21
     - trials, error 1e-09
     - QT m=51 a=1 index 4
   * - :download:`[[204,182,5]] <../sage_constacyclic/atlas/data/records/qubit-204-182-5.json>`
     - 4
     - 3
     - trials, error 1e-09
     - QT m=51 a=1 index 4
   * - :download:`[[205,125,14]] <../sage_constacyclic/atlas/data/records/qubit-205-125-14.json>`
     - 12
     - 39
     - exact
     - n=205 a=1 Z(1, 3, 9, 30)
   * - :download:`[[205,141,12]] <../sage_constacyclic/atlas/data/records/qubit-205-141-12.json>`
     - 10
     - 94
     - exact
     - n=205 a=1 Z(1, 3, 15, 82)
   * - :download:`[[205,151,10]] <../sage_constacyclic/atlas/data/records/qubit-205-151-10.json>`
     - 8
     - 12
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[205,157,9]] <../sage_constacyclic/atlas/data/records/qubit-205-157-9.json>`
     - 8
     - 9
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[205,163,8]] <../sage_constacyclic/atlas/data/records/qubit-205-163-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[205,183,5]] <../sage_constacyclic/atlas/data/records/qubit-205-183-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[206,146,11]] <../sage_constacyclic/atlas/data/records/qubit-206-146-11.json>`
     - 9
     - 42
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[206,152,10]] <../sage_constacyclic/atlas/data/records/qubit-206-152-10.json>`
     - 8
     - 12
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[206,158,9]] <../sage_constacyclic/atlas/data/records/qubit-206-158-9.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[206,184,5]] <../sage_constacyclic/atlas/data/records/qubit-206-184-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[207,147,11]] <../sage_constacyclic/atlas/data/records/qubit-207-147-11.json>`
     - 9
     - 12
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[207,153,10]] <../sage_constacyclic/atlas/data/records/qubit-207-153-10.json>`
     - 8
     - 12
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[207,159,9]] <../sage_constacyclic/atlas/data/records/qubit-207-159-9.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[207,165,8]] <../sage_constacyclic/atlas/data/records/qubit-207-165-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 3 coordinates
   * - :download:`[[208,160,9]] <../sage_constacyclic/atlas/data/records/qubit-208-160-9.json>`
     - 8
     - 10
     - trials, error 1e-09
     - QT m=51 a=1 index 4; quantum X with 4 coordinates
   * - :download:`[[210,156,10]] <../sage_constacyclic/atlas/data/records/qubit-210-156-10.json>`
     - 8
     - 27
     - trials, error 1e-09
     - QT m=105 a=w index 2
   * - :download:`[[210,168,8]] <../sage_constacyclic/atlas/data/records/qubit-210-168-8.json>`
     - 7
     - 14
     - trials, error 1e-09
     - QT m=105 a=w index 2
   * - :download:`[[210,188,5]] <../sage_constacyclic/atlas/data/records/qubit-210-188-5.json>`
     - 4
     - 3
     - trials, error 1e-09
     - QT m=35 a=1 index 6
   * - :download:`[[211,161,9]] <../sage_constacyclic/atlas/data/records/qubit-211-161-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=21 a=1 index 10; quantum X with 1 coordinate
   * - :download:`[[212,162,9]] <../sage_constacyclic/atlas/data/records/qubit-212-162-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 6; quantum X with 2 coordinates
   * - :download:`[[212,170,8]] <../sage_constacyclic/atlas/data/records/qubit-212-170-8.json>`
     - 7
     - 12
     - trials, error 1e-09
     - QT m=35 a=1 index 6; quantum X with 2 coordinates
   * - :download:`[[213,163,9]] <../sage_constacyclic/atlas/data/records/qubit-213-163-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[214,158,10]] <../sage_constacyclic/atlas/data/records/qubit-214-158-10.json>`
     - 8
     - 15
     - trials, error 1e-09
     - QT m=35 a=1 index 6; quantum X with 4 coordinates
   * - :download:`[[214,164,9]] <../sage_constacyclic/atlas/data/records/qubit-214-164-9.json>`
     - 8
     - 5
     - trials, error 1e-09
     - QT m=35 a=1 index 6; quantum X with 4 coordinates
   * - :download:`[[215,159,10]] <../sage_constacyclic/atlas/data/records/qubit-215-159-10.json>`
     - 8
     - 10
     - exact
     - QT m=43 a=1 index 5
   * - :download:`[[215,171,8]] <../sage_constacyclic/atlas/data/records/qubit-215-171-8.json>`
     - 7
     - 5
     - exact
     - QT m=43 a=1 index 5
   * - :download:`[[216,166,9]] <../sage_constacyclic/atlas/data/records/qubit-216-166-9.json>`
     - 8
     - 9
     - trials, error 1e-09
     - QT m=27 a=1 index 8
   * - :download:`[[216,172,8]] <../sage_constacyclic/atlas/data/records/qubit-216-172-8.json>`
     - 7
     - 4
     - exact
     - QT m=43 a=1 index 5; quantum X with 1 coordinate
   * - :download:`[[217,167,9]] <../sage_constacyclic/atlas/data/records/qubit-217-167-9.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=27 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[217,173,8]] <../sage_constacyclic/atlas/data/records/qubit-217-173-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=31 a=1 index 7
   * - :download:`[[218,144,13]] <../sage_constacyclic/atlas/data/records/qubit-218-144-13.json>`
     - 11
     - 60
     - trials, error 1e-09
     - QT m=109 a=1 index 2 with a multiplier of order 12
   * - :download:`[[218,146,12]] <../sage_constacyclic/atlas/data/records/qubit-218-146-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - QT m=109 a=1 index 2 with a multiplier of order 9
   * - :download:`[[218,162,10]] <../sage_constacyclic/atlas/data/records/qubit-218-162-10.json>`
     - 8
     - 28
     - trials, error 1e-09
     - QT m=31 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[218,168,9]] <../sage_constacyclic/atlas/data/records/qubit-218-168-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=27 a=1 index 8; quantum X with 2 coordinates
   * - :download:`[[218,174,8]] <../sage_constacyclic/atlas/data/records/qubit-218-174-8.json>`
     - 7
     - 2
     - exact
     - QT m=31 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[219,147,12]] <../sage_constacyclic/atlas/data/records/qubit-219-147-12.json>`
     - 11
     - 8
     - exact
     - n=219 a=w Z(1, 7, 19, 109)
   * - :download:`[[219,157,11]] <../sage_constacyclic/atlas/data/records/qubit-219-157-11.json>`
     - 9
     - 47
     - trials, error 1e-09
     - QT m=27 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[219,169,9]] <../sage_constacyclic/atlas/data/records/qubit-219-169-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=27 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[219,175,8]] <../sage_constacyclic/atlas/data/records/qubit-219-175-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=31 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[220,164,10]] <../sage_constacyclic/atlas/data/records/qubit-220-164-10.json>`
     - 9
     - 16
     - trials, error 1e-09
     - QT m=31 a=1 index 7; quantum X with 3 coordinates
   * - :download:`[[220,170,9]] <../sage_constacyclic/atlas/data/records/qubit-220-170-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=55 a=1 index 4
   * - :download:`[[220,176,8]] <../sage_constacyclic/atlas/data/records/qubit-220-176-8.json>`
     - 7
     - 1
     - trials, error 1e-09
     - QT m=55 a=1 index 4
   * - :download:`[[221,133,14]] <../sage_constacyclic/atlas/data/records/qubit-221-133-14.json>`
     - 13
     - 1
     - trials, error 1e-09
     - n=221 a=1 Z(1, 2, 11, 13, 39)
   * - :download:`[[221,153,12]] <../sage_constacyclic/atlas/data/records/qubit-221-153-12.json>`
     - 10
     - 49
     - exact
     - n=221 a=1 Z(1, 11, 26, 34)
   * - :download:`[[221,171,9]] <../sage_constacyclic/atlas/data/records/qubit-221-171-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=31 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[222,140,14]] <../sage_constacyclic/atlas/data/records/qubit-222-140-14.json>`
     - 12
     - 34
     - trials, error 1e-09
     - n=221 a=1 Z(0, 1, 2, 11, 39); quantum X with 1 coordinate
   * - :download:`[[222,166,10]] <../sage_constacyclic/atlas/data/records/qubit-222-166-10.json>`
     - 8
     - 12
     - trials, error 1e-09
     - QT m=17 a=1 index 13; quantum X with 1 coordinate
   * - :download:`[[222,172,9]] <../sage_constacyclic/atlas/data/records/qubit-222-172-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=17 a=1 index 13; quantum X with 1 coordinate
   * - :download:`[[222,180,8]] <../sage_constacyclic/atlas/data/records/qubit-222-180-8.json>`
     - 7
     - 6
     - trials, error 1e-09
     - QT m=111 a=w index 2 with a multiplier of order 9
   * - :download:`[[222,186,7]] <../sage_constacyclic/atlas/data/records/qubit-222-186-7.json>`
     - 6
     - 4
     - exact
     - QT m=111 a=w index 2
   * - :download:`[[225,169,10]] <../sage_constacyclic/atlas/data/records/qubit-225-169-10.json>`
     - 8
     - 15
     - trials, error 1e-09
     - QT m=25 a=1 index 9
   * - :download:`[[225,175,9]] <../sage_constacyclic/atlas/data/records/qubit-225-175-9.json>`
     - 8
     - 22
     - trials, error 1e-09
     - QT m=45 a=1 index 5
   * - :download:`[[226,170,10]] <../sage_constacyclic/atlas/data/records/qubit-226-170-10.json>`
     - 8
     - 8
     - exact
     - QT m=113 a=1 index 2 with a multiplier of order 2
   * - :download:`[[226,176,9]] <../sage_constacyclic/atlas/data/records/qubit-226-176-9.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=25 a=1 index 9; quantum X with 1 coordinate
   * - :download:`[[227,177,9]] <../sage_constacyclic/atlas/data/records/qubit-227-177-9.json>`
     - 8
     - 7
     - trials, error 1e-09
     - QT m=25 a=1 index 9; quantum X with 2 coordinates
   * - :download:`[[228,168,11]] <../sage_constacyclic/atlas/data/records/qubit-228-168-11.json>`
     - 9
     - 82
     - trials, error 1e-09
     - QT m=113 a=1 index 2 with a multiplier of order 7; quantum X with 2 coordinates
   * - :download:`[[228,172,10]] <../sage_constacyclic/atlas/data/records/qubit-228-172-10.json>`
     - 8
     - 12
     - exact
     - QT m=57 a=1 index 4
   * - :download:`[[228,178,9]] <../sage_constacyclic/atlas/data/records/qubit-228-178-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=25 a=1 index 9; quantum X with 3 coordinates
   * - :download:`[[228,184,8]] <../sage_constacyclic/atlas/data/records/qubit-228-184-8.json>`
     - 7
     - 8
     - trials, error 1e-09
     - QT m=45 a=1 index 5; quantum X with 3 coordinates
   * - :download:`[[229,173,10]] <../sage_constacyclic/atlas/data/records/qubit-229-173-10.json>`
     - 8
     - 9
     - trials, error 1e-09
     - QT m=25 a=1 index 9; quantum X with 4 coordinates
   * - :download:`[[229,185,8]] <../sage_constacyclic/atlas/data/records/qubit-229-185-8.json>`
     - 7
     - 5
     - trials, error 1e-09
     - QT m=19 a=1 index 12; quantum X with 1 coordinate
   * - :download:`[[229,191,7]] <../sage_constacyclic/atlas/data/records/qubit-229-191-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=15 a=1 index 15; quantum X with 4 coordinates
   * - :download:`[[231,181,9]] <../sage_constacyclic/atlas/data/records/qubit-231-181-9.json>`
     - 8
     - 24
     - trials, error 1e-09
     - QT m=33 a=1 index 7
   * - :download:`[[231,187,8]] <../sage_constacyclic/atlas/data/records/qubit-231-187-8.json>`
     - 7
     - 7
     - trials, error 1e-09
     - QT m=33 a=1 index 7
   * - :download:`[[231,193,7]] <../sage_constacyclic/atlas/data/records/qubit-231-193-7.json>`
     - 6
     - 10
     - trials, error 1e-09
     - QT m=21 a=1 index 11
   * - :download:`[[232,182,9]] <../sage_constacyclic/atlas/data/records/qubit-232-182-9.json>`
     - 8
     - 9
     - trials, error 1e-09
     - QT m=33 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[232,188,8]] <../sage_constacyclic/atlas/data/records/qubit-232-188-8.json>`
     - 7
     - 3
     - trials, error 1e-09
     - QT m=21 a=1 index 11; quantum X with 1 coordinate
   * - :download:`[[232,194,7]] <../sage_constacyclic/atlas/data/records/qubit-232-194-7.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=33 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[233,189,8]] <../sage_constacyclic/atlas/data/records/qubit-233-189-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 11; quantum X with 2 coordinates
   * - :download:`[[233,195,7]] <../sage_constacyclic/atlas/data/records/qubit-233-195-7.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=21 a=1 index 11; quantum X with 2 coordinates
   * - :download:`[[234,164,12]] <../sage_constacyclic/atlas/data/records/qubit-234-164-12.json>`
     - 10
     - 44
     - trials, error 1e-09
     - QT m=117 a=1 index 2
   * - :download:`[[234,172,11]] <../sage_constacyclic/atlas/data/records/qubit-234-172-11.json>`
     - 9
     - 40
     - trials, error 1e-09
     - QT m=39 a=1 index 6
   * - :download:`[[234,178,10]] <../sage_constacyclic/atlas/data/records/qubit-234-178-10.json>`
     - 8
     - 34
     - trials, error 1e-09
     - QT m=117 a=1 index 2
   * - :download:`[[234,184,9]] <../sage_constacyclic/atlas/data/records/qubit-234-184-9.json>`
     - 8
     - 14
     - exact
     - QT m=117 a=1 index 2
   * - :download:`[[234,190,8]] <../sage_constacyclic/atlas/data/records/qubit-234-190-8.json>`
     - 7
     - 4
     - exact
     - QT m=117 a=1 index 2
   * - :download:`[[234,196,7]] <../sage_constacyclic/atlas/data/records/qubit-234-196-7.json>`
     - 6
     - 3
     - exact
     - QT m=117 a=1 index 2
   * - :download:`[[235,185,9]] <../sage_constacyclic/atlas/data/records/qubit-235-185-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=39 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[235,191,8]] <../sage_constacyclic/atlas/data/records/qubit-235-191-8.json>`
     - 7
     - 5
     - trials, error 1e-09
     - QT m=33 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[235,197,7]] <../sage_constacyclic/atlas/data/records/qubit-235-197-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 11; quantum X with 4 coordinates
   * - :download:`[[236,186,9]] <../sage_constacyclic/atlas/data/records/qubit-236-186-9.json>`
     - 8
     - 5
     - trials, error 1e-09
     - QT m=39 a=1 index 6; quantum X with 2 coordinates
   * - :download:`[[236,194,8]] <../sage_constacyclic/atlas/data/records/qubit-236-194-8.json>`
     - 6
     - 12
     - trials, error 1e-09
     - QT m=117 a=1 index 2; quantum X with 2 coordinates
   * - :download:`[[237,187,9]] <../sage_constacyclic/atlas/data/records/qubit-237-187-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=39 a=1 index 6; quantum X with 3 coordinates
   * - :download:`[[238,176,11]] <../sage_constacyclic/atlas/data/records/qubit-238-176-11.json>`
     - 9
     - 42
     - trials, error 1e-09
     - QT m=39 a=1 index 6; quantum X with 4 coordinates
   * - :download:`[[238,180,10]] <../sage_constacyclic/atlas/data/records/qubit-238-180-10.json>`
     - 8
     - 19
     - trials, error 1e-09
     - QT m=39 a=1 index 6; quantum X with 4 coordinates
   * - :download:`[[238,188,9]] <../sage_constacyclic/atlas/data/records/qubit-238-188-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=39 a=1 index 6; quantum X with 4 coordinates
   * - :download:`[[238,200,7]] <../sage_constacyclic/atlas/data/records/qubit-238-200-7.json>`
     - 6
     - 12
     - exact
     - QT m=119 a=1 index 2
   * - :download:`[[238,214,5]] <../sage_constacyclic/atlas/data/records/qubit-238-214-5.json>`
     - 4
     - 1
     - trials, error 1e-09
     - QT m=17 a=1 index 14
   * - :download:`[[239,201,7]] <../sage_constacyclic/atlas/data/records/qubit-239-201-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=17 a=1 index 14; quantum X with 1 coordinate
   * - :download:`[[240,202,7]] <../sage_constacyclic/atlas/data/records/qubit-240-202-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=17 a=1 index 14; quantum X with 2 coordinates
   * - :download:`[[241,195,8]] <../sage_constacyclic/atlas/data/records/qubit-241-195-8.json>`
     - 7
     - 5
     - trials, error 1e-09
     - QT m=17 a=1 index 14; quantum X with 3 coordinates
   * - :download:`[[241,203,7]] <../sage_constacyclic/atlas/data/records/qubit-241-203-7.json>`
     - 6
     - 5
     - trials, error 1e-09
     - QT m=17 a=1 index 14; quantum X with 3 coordinates
   * - :download:`[[242,168,13]] <../sage_constacyclic/atlas/data/records/qubit-242-168-13.json>`
     - 11
     - 86
     - exact
     - n=241 a=1 Z(0, 1, 3, 25); quantum X with 1 coordinate
   * - :download:`[[242,184,10]] <../sage_constacyclic/atlas/data/records/qubit-242-184-10.json>`
     - 9
     - 34
     - trials, error 1e-09
     - QT m=17 a=1 index 14; quantum X with 4 coordinates
   * - :download:`[[242,196,8]] <../sage_constacyclic/atlas/data/records/qubit-242-196-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=17 a=1 index 14; quantum X with 4 coordinates
   * - :download:`[[242,216,6]] <../sage_constacyclic/atlas/data/records/qubit-242-216-6.json>`
     - 5
     - 20
     - exact
     - n=241 a=1 Z(0, 1); quantum X with 1 coordinate
   * - :download:`[[242,218,5]] <../sage_constacyclic/atlas/data/records/qubit-242-218-5.json>`
     - 4
     - 5
     - trials, error 1e-09
     - QT m=15 a=1 index 16; quantum X with 2 coordinates
   * - :download:`[[244,198,8]] <../sage_constacyclic/atlas/data/records/qubit-244-198-8.json>`
     - 7
     - 6
     - trials, error 1e-09
     - QT m=15 a=1 index 16; quantum X with 4 coordinates
   * - :download:`[[244,206,7]] <../sage_constacyclic/atlas/data/records/qubit-244-206-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=15 a=1 index 16; quantum X with 4 coordinates
   * - :download:`[[245,199,8]] <../sage_constacyclic/atlas/data/records/qubit-245-199-8.json>`
     - 7
     - 2
     - exact
     - QT m=35 a=1 index 7
   * - :download:`[[245,207,7]] <../sage_constacyclic/atlas/data/records/qubit-245-207-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 7
   * - :download:`[[245,221,5]] <../sage_constacyclic/atlas/data/records/qubit-245-221-5.json>`
     - 4
     - 9
     - trials, error 1e-09
     - QT m=35 a=1 index 7
   * - :download:`[[246,194,9]] <../sage_constacyclic/atlas/data/records/qubit-246-194-9.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=27 a=1 index 9; quantum X with 3 coordinates
   * - :download:`[[246,202,8]] <../sage_constacyclic/atlas/data/records/qubit-246-202-8.json>`
     - 7
     - 10
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[246,208,7]] <../sage_constacyclic/atlas/data/records/qubit-246-208-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[246,222,5]] <../sage_constacyclic/atlas/data/records/qubit-246-222-5.json>`
     - 4
     - 4
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 1 coordinate
   * - :download:`[[247,189,10]] <../sage_constacyclic/atlas/data/records/qubit-247-189-10.json>`
     - 9
     - 31
     - trials, error 1e-09
     - QT m=19 a=1 index 13
   * - :download:`[[247,197,9]] <../sage_constacyclic/atlas/data/records/qubit-247-197-9.json>`
     - 8
     - 21
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[247,203,8]] <../sage_constacyclic/atlas/data/records/qubit-247-203-8.json>`
     - 7
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[247,209,7]] <../sage_constacyclic/atlas/data/records/qubit-247-209-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[247,217,6]] <../sage_constacyclic/atlas/data/records/qubit-247-217-6.json>`
     - 5
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 2 coordinates
   * - :download:`[[247,223,5]] <../sage_constacyclic/atlas/data/records/qubit-247-223-5.json>`
     - 4
     - 4
     - trials, error 1e-09
     - QT m=41 a=1 index 6; quantum X with 1 coordinate
   * - :download:`[[248,204,8]] <../sage_constacyclic/atlas/data/records/qubit-248-204-8.json>`
     - 7
     - 6
     - trials, error 1e-09
     - QT m=31 a=1 index 8
   * - :download:`[[248,210,7]] <../sage_constacyclic/atlas/data/records/qubit-248-210-7.json>`
     - 6
     - 6
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 3 coordinates
   * - :download:`[[248,224,5]] <../sage_constacyclic/atlas/data/records/qubit-248-224-5.json>`
     - 4
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 8
   * - :download:`[[249,205,8]] <../sage_constacyclic/atlas/data/records/qubit-249-205-8.json>`
     - 7
     - 5
     - trials, error 1e-09
     - QT m=31 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[249,211,7]] <../sage_constacyclic/atlas/data/records/qubit-249-211-7.json>`
     - 6
     - 5
     - trials, error 1e-09
     - QT m=35 a=1 index 7; quantum X with 4 coordinates
   * - :download:`[[249,225,5]] <../sage_constacyclic/atlas/data/records/qubit-249-225-5.json>`
     - 4
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 8; quantum X with 1 coordinate
   * - :download:`[[250,192,10]] <../sage_constacyclic/atlas/data/records/qubit-250-192-10.json>`
     - 9
     - 12
     - trials, error 1e-09
     - QT m=25 a=1 index 10
   * - :download:`[[250,198,9]] <../sage_constacyclic/atlas/data/records/qubit-250-198-9.json>`
     - 8
     - 4
     - trials, error 1e-09
     - QT m=25 a=1 index 10
   * - :download:`[[250,206,8]] <../sage_constacyclic/atlas/data/records/qubit-250-206-8.json>`
     - 7
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 8; quantum X with 2 coordinates
   * - :download:`[[250,212,7]] <../sage_constacyclic/atlas/data/records/qubit-250-212-7.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 8; quantum X with 2 coordinates
   * - :download:`[[250,226,5]] <../sage_constacyclic/atlas/data/records/qubit-250-226-5.json>`
     - 4
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 8; quantum X with 2 coordinates
   * - :download:`[[251,199,9]] <../sage_constacyclic/atlas/data/records/qubit-251-199-9.json>`
     - 8
     - 3
     - trials, error 1e-09
     - QT m=25 a=1 index 10; quantum X with 1 coordinate
   * - :download:`[[251,213,7]] <../sage_constacyclic/atlas/data/records/qubit-251-213-7.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=31 a=1 index 8; quantum X with 3 coordinates
   * - :download:`[[252,194,10]] <../sage_constacyclic/atlas/data/records/qubit-252-194-10.json>`
     - 8
     - 6
     - trials, error 1e-09
     - QT m=63 a=1 index 4
   * - :download:`[[252,202,9]] <../sage_constacyclic/atlas/data/records/qubit-252-202-9.json>`
     - 8
     - 8
     - trials, error 1e-09
     - QT m=63 a=1 index 4
   * - :download:`[[252,208,8]] <../sage_constacyclic/atlas/data/records/qubit-252-208-8.json>`
     - 6
     - 4
     - trials, error 1e-09
     - QT m=63 a=1 index 4
   * - :download:`[[252,214,7]] <../sage_constacyclic/atlas/data/records/qubit-252-214-7.json>`
     - 6
     - 3
     - exact
     - QT m=63 a=1 index 4
   * - :download:`[[252,222,6]] <../sage_constacyclic/atlas/data/records/qubit-252-222-6.json>`
     - 5
     - 13
     - trials, error 1e-09
     - QT m=63 a=1 index 4
   * - :download:`[[252,228,5]] <../sage_constacyclic/atlas/data/records/qubit-252-228-5.json>`
     - 4
     - 4
     - exact
     - QT m=63 a=1 index 4
   * - :download:`[[253,203,9]] <../sage_constacyclic/atlas/data/records/qubit-253-203-9.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=63 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[253,209,8]] <../sage_constacyclic/atlas/data/records/qubit-253-209-8.json>`
     - 7
     - 2
     - trials, error 1e-09
     - QT m=63 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[253,215,7]] <../sage_constacyclic/atlas/data/records/qubit-253-215-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=21 a=1 index 12; quantum X with 1 coordinate
   * - :download:`[[253,223,6]] <../sage_constacyclic/atlas/data/records/qubit-253-223-6.json>`
     - 5
     - 2
     - trials, error 1e-09
     - QT m=63 a=1 index 4; quantum X with 1 coordinate
   * - :download:`[[253,229,5]] <../sage_constacyclic/atlas/data/records/qubit-253-229-5.json>`
     - 4
     - 2
     - trials, error 1e-09
     - QT m=23 a=1 index 11
   * - :download:`[[254,204,9]] <../sage_constacyclic/atlas/data/records/qubit-254-204-9.json>`
     - 8
     - 1
     - trials, error 1e-09
     - QT m=63 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[254,210,8]] <../sage_constacyclic/atlas/data/records/qubit-254-210-8.json>`
     - 7
     - 1
     - exact
     - QT m=127 a=1 index 2
   * - :download:`[[254,216,7]] <../sage_constacyclic/atlas/data/records/qubit-254-216-7.json>`
     - 6
     - 2
     - trials, error 1e-09
     - QT m=63 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[254,224,6]] <../sage_constacyclic/atlas/data/records/qubit-254-224-6.json>`
     - 5
     - 1
     - exact
     - QT m=127 a=1 index 2
   * - :download:`[[254,230,5]] <../sage_constacyclic/atlas/data/records/qubit-254-230-5.json>`
     - 4
     - 1
     - trials, error 1e-09
     - QT m=63 a=1 index 4; quantum X with 2 coordinates
   * - :download:`[[255,187,12]] <../sage_constacyclic/atlas/data/records/qubit-255-187-12.json>`
     - 11
     - 6
     - trials, error 1e-09
     - n=255 a=1 Z(1, 3, 10, 14, 30, 55, 111, 122, 187)
   * - :download:`[[255,219,7]] <../sage_constacyclic/atlas/data/records/qubit-255-219-7.json>`
     - 6
     - 3
     - exact
     - n=255 a=1 Z(1, 3, 90, 119, 122)
   * - :download:`[[255,233,5]] <../sage_constacyclic/atlas/data/records/qubit-255-233-5.json>`
     - 4
     - 4
     - trials, error 1e-09
     - QT m=85 a=1 index 3

Qubits with k = 0: explicit constructions
~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~

.. list-table::
   :header-rows: 1

   * - Code
     - Table
     - Entries
     - Checker
     - Construction
   * - :download:`[[126,0,24]] <../sage_constacyclic/atlas/data/records/qubit-126-0-24.json>`
     - 21
     - 6
     - trials, error 1e-09
     - n=123 a=1 Z(0, 1, 2, 3, 7, 9, 14, 41, 82); quantum X with 3 coordinates
   * - :download:`[[140,0,≥20]] <../sage_constacyclic/atlas/data/records/qubit-140-0-20.json>`
     - 18
     - 2
     - exact
     - QT m=35 a=1 index 4
   * - :download:`[[142,0,20]] <../sage_constacyclic/atlas/data/records/qubit-142-0-20.json>`
     - 19
     - 2
     - exact
     - QT m=71 a=1 index 2; CSS
   * - :download:`[[154,0,≥21]] <../sage_constacyclic/atlas/data/records/qubit-154-0-21.json>`
     - 18
     - 2
     - exact
     - QT m=77 a=1 index 2; CSS
   * - :download:`[[156,0,21]] <../sage_constacyclic/atlas/data/records/qubit-156-0-21.json>`
     - 19
     - 2
     - exact
     - QT m=39 a=1 index 4; CSS
   * - :download:`[[158,0,22]] <../sage_constacyclic/atlas/data/records/qubit-158-0-22.json>`
     - 19
     - 2
     - exact
     - QT m=79 a=1 index 2; CSS
   * - :download:`[[162,0,22]] <../sage_constacyclic/atlas/data/records/qubit-162-0-22.json>`
     - 20
     - 2
     - exact
     - QT m=81 a=1 index 2; CSS
   * - :download:`[[164,0,22]] <../sage_constacyclic/atlas/data/records/qubit-164-0-22.json>`
     - 20
     - 2
     - exact
     - QT m=41 a=1 index 4; CSS
   * - :download:`[[166,0,23]] <../sage_constacyclic/atlas/data/records/qubit-166-0-23.json>`
     - 22
     - 2
     - exact
     - QT m=83 a=1 index 2; CSS
   * - :download:`[[170,0,23]] <../sage_constacyclic/atlas/data/records/qubit-170-0-23.json>`
     - 21
     - 2
     - exact
     - QT m=85 a=1 index 2; CSS
   * - :download:`[[172,0,23]] <../sage_constacyclic/atlas/data/records/qubit-172-0-23.json>`
     - 22
     - 2
     - exact
     - QT m=43 a=1 index 4; CSS
   * - :download:`[[174,0,23]] <../sage_constacyclic/atlas/data/records/qubit-174-0-23.json>`
     - 21
     - 2
     - exact
     - QT m=87 a=1 index 2; CSS
   * - :download:`[[178,0,24]] <../sage_constacyclic/atlas/data/records/qubit-178-0-24.json>`
     - 22
     - 3
     - exact
     - QT m=89 a=1 index 2; CSS
   * - :download:`[[202,0,≥23]] <../sage_constacyclic/atlas/data/records/qubit-202-0-23.json>`
     - 22
     - 2
     - exact
     - QT m=101 a=1 index 2; CSS
   * - :download:`[[234,0,≥24]] <../sage_constacyclic/atlas/data/records/qubit-234-0-24.json>`
     - 20
     - 4
     - trials, error 1e-09
     - QT m=117 a=1 index 2; CSS
   * - :download:`[[238,0,≥23]] <../sage_constacyclic/atlas/data/records/qubit-238-0-23.json>`
     - 20
     - 3
     - trials, error 1e-09
     - QT m=119 a=1 index 2; CSS
   * - :download:`[[242,0,≥23]] <../sage_constacyclic/atlas/data/records/qubit-242-0-23.json>`
     - 20
     - 3
     - trials, error 1e-09
     - QT m=121 a=1 index 2; CSS
   * - :download:`[[246,0,≥24]] <../sage_constacyclic/atlas/data/records/qubit-246-0-24.json>`
     - 20
     - 4
     - trials, error 1e-09
     - QT m=123 a=1 index 2; CSS
   * - :download:`[[250,0,≥23]] <../sage_constacyclic/atlas/data/records/qubit-250-0-23.json>`
     - 20
     - 3
     - trials, error 1e-09
     - QT m=125 a=1 index 2; CSS
