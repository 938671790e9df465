.. list-table::
   :header-rows: 1

   * - Field
     - Code
     - Table
     - Cells
     - Construction
   * - GF(3)
     - :download:`[93,74,8] <records/linear-q3-93-74-8.json>`
     - 7
     - 1
     - n=82 a=2 Z(1, 7); X with Z(7) and [11, 8, 3]
   * - GF(3)
     - :download:`[99,76,9] <records/linear-q3-99-76-9.json>`
     - 8
     - 5
     - n=91 a=1 Z(0, 1, 4, 7, 10); X with Z(1, 7, 10) and [8, 7, 2]
   * - GF(3)
     - :download:`[106,70,14] <records/linear-q3-106-70-14.json>`
     - 13
     - 1
     - n=103 a=1 Z(1); X with random cosets and [3, 1, 3]
   * - GF(3)
     - :download:`[122,62,23] <records/linear-q3-122-62-23.json>`
     - 22
     - 2
     - n=122 a=2 Z(1, 5, 7, 11, 13, 31)
   * - GF(3)
     - :download:`[122,72,19] <records/linear-q3-122-72-19.json>`
     - 17
     - 3
     - n=122 a=2 Z(1, 5, 7, 11, 41)
   * - GF(3)
     - :download:`[124,72,20] <records/linear-q3-124-72-20.json>`
     - 18
     - 40
     - n=122 a=1 Z(0, 1, 2, 4, 5, 17, 61); X with Z(1, 2, 4, 5, 17) and [2, 2, 1]
   * - GF(3)
     - :download:`[124,82,16] <records/linear-q3-124-82-16.json>`
     - 15
     - 45
     - n=122 a=2 Z(1, 5, 7, 23, 61); X with Z(1, 5, 7, 23) and [2, 2, 1]
   * - GF(3)
     - :download:`[124,92,12] <records/linear-q3-124-92-12.json>`
     - 11
     - 1
     - n=122 a=1 Z(0, 1, 4, 5, 61); X with Z(1, 4, 5) and [2, 2, 1]
   * - GF(3)
     - :download:`[126,73,19] <records/linear-q3-126-73-19.json>`
     - 18
     - 2
     - n=122 a=1 Z(0, 1, 2, 4, 5, 19); X with random cosets and [4, 2, 3]
   * - GF(3)
     - :download:`[133,73,22] <records/linear-q3-133-73-22.json>`
     - 21
     - 11
     - n=133 a=1 Z(1, 2, 7, 19)
   * - GF(3)
     - :download:`[134,44,≥39] <records/linear-q3-134-44-39.json>`
     - 38
     - 3
     - n=134 a=2 Z(1, 5, 7, 17, 67)
   * - GF(3)
     - :download:`[134,46,≥37] <records/linear-q3-134-46-37.json>`
     - 36
     - 1
     - n=134 a=2 Z(1, 5, 7, 13)
   * - GF(3)
     - :download:`[134,90,16] <records/linear-q3-134-90-16.json>`
     - 15
     - 30
     - n=134 a=2 Z(1, 13)
   * - GF(3)
     - :download:`[137,75,22] <records/linear-q3-137-75-22.json>`
     - 21
     - 1
     - n=133 a=1 Z(1, 2, 7, 19); X with random cosets and [4, 2, 3]
   * - GF(3)
     - :download:`[138,92,16] <records/linear-q3-138-92-16.json>`
     - 15
     - 4
     - n=134 a=2 Z(1, 13); X with random cosets and [4, 2, 3]
   * - GF(3)
     - :download:`[142,70,≥27] <records/linear-q3-142-70-27.json>`
     - 26
     - 5
     - n=142 a=1 Z(0, 1, 14, 71)
   * - GF(3)
     - :download:`[146,85,≥21] <records/linear-q3-146-85-21.json>`
     - 20
     - 1
     - n=146 a=1 Z(0, 1, 2, 4, 5, 13)
   * - GF(3)
     - :download:`[146,98,17] <records/linear-q3-146-98-17.json>`
     - 15
     - 35
     - n=146 a=2 Z(1, 19, 25, 61)
   * - GF(3)
     - :download:`[148,38,51] <records/linear-q3-148-38-51.json>`
     - 50
     - 5
     - n=148 a=2 Z(1, 5, 7, 17, 19, 37, 53)
   * - GF(3)
     - :download:`[148,92,20] <records/linear-q3-148-92-20.json>`
     - 18
     - 62
     - n=148 a=2 Z(1, 5, 7, 37)
   * - GF(3)
     - :download:`[148,94,19] <records/linear-q3-148-94-19.json>`
     - 17
     - 33
     - n=148 a=2 Z(1, 5, 7)
   * - GF(3)
     - :download:`[148,98,18] <records/linear-q3-148-98-18.json>`
     - 17
     - 74
     - n=146 a=2 Z(1, 5, 7, 23, 73); X with Z(1, 5, 7, 23) and [2, 2, 1]
   * - GF(3)
     - :download:`[150,112,13] <records/linear-q3-150-112-13.json>`
     - 12
     - 16
     - n=148 a=2 Z(1, 5, 37); X with Z(1, 5) and [2, 2, 1]
   * - GF(3)
     - :download:`[152,101,18] <records/linear-q3-152-101-18.json>`
     - 17
     - 12
     - n=151 a=1 Z(0, 1); X with Z(1) and [1, 1, 1]
   * - GF(3)
     - :download:`[160,105,18] <records/linear-q3-160-105-18.json>`
     - 17
     - 3
     - n=151 a=1 Z(0, 1); X with random cosets and [9, 5, 4]
   * - GF(4)
     - :download:`[67,46,11] <records/linear-q4-67-46-11.json>`
     - 10
     - 2
     - n=65 a=1 Z(0, 1, 3, 5, 26); X with Z(0, 1, 3, 5) and [2, 2, 1]
   * - GF(4)
     - :download:`[70,40,15] <records/linear-q4-70-40-15.json>`
     - 14
     - 2
     - n=65 a=1 Z(0, 1, 2, 3, 5, 13, 26); X with Z(0, 1, 2, 3, 5) and [5, 4, 2]
   * - GF(4)
     - :download:`[70,47,12] <records/linear-q4-70-47-12.json>`
     - 11
     - 2
     - n=65 a=1 Z(0, 1, 5, 7, 26); X with Z(1, 5, 7) and [5, 3, 3]
   * - GF(4)
     - :download:`[77,32,24] <records/linear-q4-77-32-24.json>`
     - 23
     - 6
     - n=65 a=1 Z(0, 1, 2, 3, 7, 10, 11, 26); X with Z(0, 1, 2, 7, 10, 11, 26) and [12, 6, 6]
   * - GF(4)
     - :download:`[91,75,8] <records/linear-q4-91-75-8.json>`
     - 7
     - 1
     - n=85 a=1 Z(0, 1, 5, 17, 21); XX with Z(5, 17, 21) and [1, 1, 1] and [5, 4, 2]
   * - GF(4)
     - :download:`[94,67,12] <records/linear-q4-94-67-12.json>`
     - 11
     - 1
     - n=91 a=1 Z(1, 2, 7, 13, 38); X with Z(1, 2, 7, 38) and [3, 3, 1]
   * - GF(4)
     - :download:`[94,72,10] <records/linear-q4-94-72-10.json>`
     - 9
     - 2
     - n=91 a=1 Z(0, 1, 3, 19, 39); X with Z(0, 1, 3, 19) and [3, 3, 1]
   * - GF(4)
     - :download:`[95,78,8] <records/linear-q4-95-78-8.json>`
     - 7
     - 3
     - n=85 a=1 Z(0, 1, 5, 17, 21); XX with Z(0, 5, 17) and [5, 4, 2] and [5, 4, 2]
   * - GF(4)
     - :download:`[98,31,35] <records/linear-q4-98-31-35.json>`
     - 34
     - 2
     - n=91 a=1 Z(1, 2, 3, 5, 7, 9, 13, 14, 15, 17, 38, 39); X with Z(1, 2, 3, 5, 7, 9, 13, 15, 17, 38, 39) and [7, 6, 2]
   * - GF(4)
     - :download:`[98,36,31] <records/linear-q4-98-36-31.json>`
     - 30
     - 2
     - n=91 a=1 Z(0, 1, 2, 3, 5, 7, 13, 15, 19, 22, 34, 39); X with Z(0, 1, 2, 3, 7, 13, 15, 19, 22, 34, 39) and [7, 6, 2]
   * - GF(4)
     - :download:`[98,66,14] <records/linear-q4-98-66-14.json>`
     - 13
     - 8
     - n=91 a=1 Z(0, 1, 3, 7, 9, 34); X with Z(0, 3, 7, 9, 34) and [7, 6, 2]
   * - GF(4)
     - :download:`[98,67,13] <records/linear-q4-98-67-13.json>`
     - 12
     - 2
     - n=91 a=1 Z(1, 2, 3, 7, 34); X with Z(1, 2, 3, 7) and [7, 6, 2]
   * - GF(4)
     - :download:`[98,72,11] <records/linear-q4-98-72-11.json>`
     - 10
     - 5
     - n=91 a=1 Z(0, 1, 3, 7, 15); X with Z(0, 3, 7, 15) and [7, 6, 2]
   * - GF(4)
     - :download:`[104,34,36] <records/linear-q4-104-34-36.json>`
     - 35
     - 1
     - n=91 a=1 Z(0, 1, 2, 3, 5, 7, 9, 11, 13, 15, 17, 38); XX with Z(1, 2, 5, 7, 9, 11, 13, 15, 17, 38) and [1, 1, 1] and [12, 6, 6]
   * - GF(4)
     - :download:`[114,71,19] <records/linear-q4-114-71-19.json>`
     - 17
     - 61
     - n=113 a=1 Z(0, 1, 3, 9); X with Z(1, 3, 9) and [1, 1, 1]
   * - GF(4)
     - :download:`[114,93,9] <records/linear-q4-114-93-9.json>`
     - 8
     - 2
     - n=111 a=w Z(1, 37); X with Z(1) and [3, 3, 1]
   * - GF(4)
     - :download:`[119,73,19] <records/linear-q4-119-73-19.json>`
     - 18
     - 3
     - n=113 a=1 Z(0, 1, 3, 9); X with random cosets and [6, 3, 4]
   * - GF(4)
     - :download:`[123,80,18] <records/linear-q4-123-80-18.json>`
     - 16
     - 32
     - n=123 a=1 Z(0, 1, 2, 3, 7, 41, 82)
   * - GF(4)
     - :download:`[123,83,17] <records/linear-q4-123-83-17.json>`
     - 15
     - 50
     - n=123 a=1 Z(1, 2, 3, 7)
   * - GF(4)
     - :download:`[129,86,17] <records/linear-q4-129-86-17.json>`
     - 16
     - 3
     - n=123 a=1 Z(1, 2, 3, 7); X with random cosets and [6, 3, 4]
   * - GF(4)
     - :download:`[129,101,12] <records/linear-q4-129-101-12.json>`
     - 11
     - 62
     - n=129 a=1 Z(1, 3, 7, 26)
   * - GF(4)
     - :download:`[130,107,10] <records/linear-q4-130-107-10.json>`
     - 9
     - 34
     - n=129 a=1 Z(0, 1, 3, 14, 86); X with Z(0, 1, 3, 14) and [1, 1, 1]
   * - GF(4)
     - :download:`[133,94,16] <records/linear-q4-133-94-16.json>`
     - 14
     - 44
     - n=133 a=1 Z(1, 2, 5, 14, 19)
   * - GF(4)
     - :download:`[136,97,15] <records/linear-q4-136-97-15.json>`
     - 14
     - 3
     - n=133 a=1 Z(1, 2, 3, 7, 19); X with Z(1, 2, 3, 7) and [3, 3, 1]
   * - GF(4)
     - :download:`[137,103,14] <records/linear-q4-137-103-14.json>`
     - 12
     - 82
     - n=137 a=1 Z(1)
   * - GF(4)
     - :download:`[137,115,9] <records/linear-q4-137-115-9.json>`
     - 8
     - 4
     - n=133 a=1 Z(0, 1, 3, 19); X with Z(1, 3) and [4, 4, 1]
   * - GF(4)
     - :download:`[160,130,12] <records/linear-q4-160-130-12.json>`
     - 11
     - 57
     - n=183 a=w Z(1); shortened at 23 places
   * - GF(4)
     - :download:`[160,133,11] <records/linear-q4-160-133-11.json>`
     - 10
     - 48
     - n=171 a=w Z(1, 7, 10); shortened at 11 places
   * - GF(5)
     - :download:`[64,10,39] <records/linear-q5-64-10-39.json>`
     - 38
     - 1
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 21, 24, 31, 32, 34, 47); X with Z(1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 21, 24, 31, 32, 34, 47) and [2, 1, 2]
   * - GF(5)
     - :download:`[66,14,35] <records/linear-q5-66-14-35.json>`
     - 34
     - 1
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31); X with Z(1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24) and [4, 2, 3]
   * - GF(5)
     - :download:`[68,12,39] <records/linear-q5-68-12-39.json>`
     - 38
     - 3
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31, 34); X with Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31) and [6, 3, 4]
   * - GF(5)
     - :download:`[72,21,32] <records/linear-q5-72-21-32.json>`
     - 31
     - 1
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 11, 13, 14, 21); X with Z(1, 2, 3, 6, 7, 9, 11, 13, 14, 21) and [1, 1, 1]
   * - GF(5)
     - :download:`[72,31,24] <records/linear-q5-72-31-24.json>`
     - 23
     - 2
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 11, 18); X with Z(1, 2, 3, 6, 7, 9, 11, 18) and [1, 1, 1]
   * - GF(5)
     - :download:`[74,12,43] <records/linear-q5-74-12-43.json>`
     - 42
     - 1
     - n=62 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 16, 17, 19, 21, 22, 24, 31, 32, 37); XX with Z(0, 1, 2, 3, 4, 6, 7, 9, 11, 12, 16, 19, 21, 22, 24, 31, 32, 37) and [6, 3, 4] and [6, 3, 4]
   * - GF(5)
     - :download:`[76,35,23] <records/linear-q5-76-35-23.json>`
     - 22
     - 8
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 18, 27); X with Z(0, 1, 2, 3, 6, 9, 18, 27) and [5, 5, 1]
   * - GF(5)
     - :download:`[77,44,17] <records/linear-q5-77-44-17.json>`
     - 16
     - 3
     - n=71 a=1 Z(0, 1, 2, 3, 6, 11, 42); X with a subcode of Z(0, 1, 2, 3, 6, 42) and [6, 4, 3]
   * - GF(5)
     - :download:`[78,36,23] <records/linear-q5-78-36-23.json>`
     - 22
     - 2
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 18, 27); XX with Z(1, 2, 3, 6, 9, 18, 27) and [2, 1, 2] and [5, 5, 1]
   * - GF(5)
     - :download:`[78,41,19] <records/linear-q5-78-41-19.json>`
     - 18
     - 1
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 13); XX with Z(1, 2, 6, 7, 9, 13) and [1, 1, 1] and [6, 5, 2]
   * - GF(5)
     - :download:`[80,31,27] <records/linear-q5-80-31-27.json>`
     - 26
     - 1
     - n=71 a=1 Z(0, 1, 2, 3, 6, 7, 9, 11, 18, 22); XX with Z(1, 2, 3, 6, 7, 9, 11, 18) and [1, 1, 1] and [8, 5, 3]
   * - GF(5)
     - :download:`[80,46,17] <records/linear-q5-80-46-17.json>`
     - 16
     - 3
     - n=71 a=1 Z(0, 1, 2, 3, 6, 11, 42); X with Z(1, 3, 6, 11, 42) and [9, 6, 3]
   * - GF(5)
     - :download:`[81,66,8] <records/linear-q5-81-66-8.json>`
     - 7
     - 3
     - n=78 a=1 Z(0, 1, 9, 14, 26); X with Z(1, 9, 14) and [3, 3, 1]
   * - GF(5)
     - :download:`[82,10,52] <records/linear-q5-82-10-52.json>`
     - 51
     - 2
     - n=78 a=2 Z(1, 9, 13, 17, 21, 29, 33, 37, 41, 49, 53, 57, 61, 81, 97, 117, 157, 169, 237); X with Z(1, 9, 17, 21, 29, 33, 37, 41, 49, 53, 57, 61, 81, 97, 117, 157, 169, 237) and [4, 2, 3]
   * - GF(5)
     - :download:`[84,17,43] <records/linear-q5-84-17-43.json>`
     - 42
     - 1
     - n=78 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 13, 14, 21, 23, 24, 26, 31, 46); X with Z(0, 2, 3, 4, 6, 7, 8, 9, 11, 13, 14, 21, 23, 24, 26, 31, 46) and [6, 4, 3]
   * - GF(5)
     - :download:`[84,62,11] <records/linear-q5-84-62-11.json>`
     - 10
     - 12
     - n=82 a=2 Z(1, 41); X with Z(1) and [2, 2, 1]
   * - GF(5)
     - :download:`[85,22,39] <records/linear-q5-85-22-39.json>`
     - 38
     - 1
     - n=82 a=2 Z(1, 9, 13, 41); X with Z(1, 9, 13) and [3, 2, 2]
   * - GF(5)
     - :download:`[86,44,22] <records/linear-q5-86-44-22.json>`
     - 21
     - 11
     - n=86 a=2 Z(1)
   * - GF(5)
     - :download:`[88,44,23] <records/linear-q5-88-44-23.json>`
     - 22
     - 1
     - n=86 a=2 Z(1, 129); X with Z(1) and [2, 2, 1]
   * - GF(5)
     - :download:`[89,45,≥22] <records/linear-q5-89-45-22.json>`
     - 21
     - 3
     - n=89 a=1 Z(1)
   * - GF(5)
     - :download:`[94,46,≥24] <records/linear-q5-94-46-24.json>`
     - 23
     - 6
     - n=94 a=2 Z(1, 141)
   * - GF(5)
     - :download:`[102,76,13] <records/linear-q5-102-76-13.json>`
     - 12
     - 2
     - n=101 a=1 Z(0, 1); X with Z(1) and [1, 1, 1]
   * - GF(7)
     - :download:`[58,38,12] <records/linear-q7-58-38-12.json>`
     - 11
     - 1
     - n=50 a=6 Z(1, 5, 9, 11, 25); X with Z(1, 5, 11) and [8, 6, 3]
   * - GF(7)
     - :download:`[61,16,32] <records/linear-q7-61-16-32.json>`
     - 31
     - 1
     - n=58 a=1 Z(0, 1, 2, 3, 4, 8, 15, 29); X with Z(1, 2, 3, 4, 8, 15) and [3, 2, 2]
   * - GF(7)
     - :download:`[63,16,33] <records/linear-q7-63-16-33.json>`
     - 32
     - 1
     - n=58 a=1 Z(0, 1, 2, 3, 4, 5, 8, 29); X with Z(1, 2, 3, 4, 5, 8) and [5, 2, 4]
   * - GF(7)
     - :download:`[73,48,14] <records/linear-q7-73-48-14.json>`
     - 13
     - 10
     - n=73 a=1 Z(0, 1)
   * - GF(7)
     - :download:`[75,66,6] <records/linear-q7-75-66-6.json>`
     - 5
     - 8
     - n=75 a=1 Z(0, 1, 8)
   * - GF(7)
     - :download:`[78,36,24] <records/linear-q7-78-36-24.json>`
     - 23
     - 11
     - n=78 a=3 Z(1, 13, 19, 37)
   * - GF(7)
     - :download:`[81,13,50] <records/linear-q7-81-13-50.json>`
     - 49
     - 2
     - n=75 a=1 Z(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 13, 15, 18, 19, 25, 26, 27, 29); X with Z(0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 13, 15, 19, 25, 26, 27, 29) and [6, 4, 3]
   * - GF(7)
     - :download:`[83,42,≥22] <records/linear-q7-83-42-22.json>`
     - 21
     - 3
     - n=83 a=1 Z(1)
   * - GF(8)
     - :download:`[71,53,11] <records/linear-q8-71-53-11.json>`
     - 10
     - 2
     - n=65 a=1 Z(1, 3, 5, 7); X with Z(1, 5, 7) and [6, 4, 3]
   * - GF(8)
     - :download:`[74,20,38] <records/linear-q8-74-20-38.json>`
     - 37
     - 2
     - n=65 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14); X with Z(0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 13, 14) and [9, 4, 6]
   * - GF(8)
     - :download:`[78,67,7] <records/linear-q8-78-67-7.json>`
     - 6
     - 3
     - n=73 a=1 Z(0, 1, 7, 12); X with Z(7, 12) and [5, 4, 2]
   * - GF(8)
     - :download:`[79,52,16] <records/linear-q8-79-52-16.json>`
     - 14
     - 14
     - n=79 a=1 Z(0, 1, 12)
   * - GF(8)
     - :download:`[79,53,15] <records/linear-q8-79-53-15.json>`
     - 14
     - 3
     - n=79 a=1 Z(1, 2)
   * - GF(8)
     - :download:`[81,54,15] <records/linear-q8-81-54-15.json>`
     - 14
     - 1
     - n=79 a=1 Z(1, 2); X with random cosets and [2, 1, 2]
   * - GF(8)
     - :download:`[103,86,10] <records/linear-q8-103-86-10.json>`
     - 9
     - 30
     - n=103 a=1 Z(1)
   * - GF(8)
     - :download:`[125,10,92] <records/linear-q8-125-10-92.json>`
     - 91
     - 4
     - n=117 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 12, 13, 14, 17, 18, 20, 21, 23, 25, 26, 28, 29, 34, 36, 39, 41, 42, 53, 69, 71); X with Z(0, 1, 2, 4, 5, 6, 7, 9, 10, 12, 13, 14, 17, 18, 20, 21, 23, 25, 26, 28, 29, 34, 36, 39, 41, 42, 53, 69, 71) and [8, 4, 5]
   * - GF(9)
     - :download:`[48,8,33] <records/linear-q9-48-8-33.json>`
     - 32
     - 2
     - n=41 a=1 Z(0, 1, 2, 3, 4, 6, 7, 8, 11, 12); X with Z(0, 2, 3, 4, 6, 7, 8, 11, 12) and [7, 4, 4]
   * - GF(9)
     - :download:`[94,85,6] <records/linear-q9-94-85-6.json>`
     - 5
     - 5
     - n=91 a=1 Z(1, 13, 28); X with Z(1, 28) and [3, 3, 1]
   * - GF(9)
     - :download:`[99,12,67] <records/linear-q9-99-12-67.json>`
     - 66
     - 1
     - n=91 a=1 Z(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 13, 14, 15, 16, 19, 20, 23, 24, 28, 29, 30, 37, 38, 39, 46, 47, 49); X with Z(0, 1, 2, 3, 5, 6, 7, 8, 10, 12, 13, 14, 15, 16, 19, 20, 23, 24, 28, 29, 30, 37, 38, 39, 46, 47, 49) and [8, 3, 6]
   * - GF(9)
     - :download:`[103,86,10] <records/linear-q9-103-86-10.json>`
     - 9
     - 13
     - n=103 a=1 Z(1)
   * - qubits
     - :download:`[[53,25,8]] <records/qubit-53-25-8.json>`
     - 7
     - 2
     - n=51 a=1 Z(0, 1, 3, 5, 34); quantum X with 2 places
   * - qubits
     - :download:`[[114,28,19]] <records/qubit-114-28-19.json>`
     - 18
     - 94
     - n=113 a=1 Z(0, 1, 3, 9); quantum X with 1 place
   * - qubits
     - :download:`[[123,43,17]] <records/qubit-123-43-17.json>`
     - 14
     - 52
     - n=123 a=1 Z(1, 2, 3, 7)
   * - qubits
     - :download:`[[124,62,12]] <records/qubit-124-62-12.json>`
     - 11
     - 7
     - n=123 a=1 Z(0, 1, 2, 3); quantum X with 1 place
   * - qubits
     - :download:`[[125,41,18]] <records/qubit-125-41-18.json>`
     - 15
     - 43
     - n=123 a=1 Z(0, 1, 2, 3, 7, 41); quantum X with 2 places
   * - qubits
     - :download:`[[126,0,24]] <records/qubit-126-0-24.json>`
     - 21
     - 6
     - n=123 a=1 Z(0, 1, 2, 3, 7, 9, 14, 41, 82); quantum X with 3 places
