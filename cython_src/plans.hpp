// What the planner hands to the kernels. Python sees these structs as dicts.
#pragma once
#include <algorithm>
#include <vector>

#include "field.hpp"

namespace constacyclic {

// All patterns with one nonzero for each entry of `earliest`, the i-th at a window place from earliest[i] on,
// and all before `end`. The list is never stored. A pattern is cut before the first nonzero i that lies at or
// beyond cuts[i], into a head of level i and a rest. The cuts do not increase.
struct ListPlan {
  std::vector<int> earliest;
  int end;
  std::vector<int> cuts;
  int filter_limit;  // right lists only: the most nonzeros that the filter's places may hold
};

// The pairs of left x right whose syndromes agree on the key.
struct JoinPlan {
  int key_length;
  int filter_places;  // how many of the places that follow the window the filter reads
  ListPlan left;
  std::vector<ListPlan> rights;
  int partition_symbols;                             // key symbols that split the join into classes
  int index_digits;                                  // further key digits, which choose a bucket ...
  int fold;                                          // ... after a shift right by this many bits
  int bucket_lines;                                  // cache lines in a bucket
  double entries, nanoseconds, bytes, thread_bytes;  // estimates
  uint64_t left_slices, right_slices;                // of the heads
};

// Plain enumeration of one list on an information set.
struct ScanPlan {
  ListPlan list;
  double entries, nanoseconds, bytes;  // estimates
};

// The words that vanish on `zero_blocks` blocks, the j-th of which is among the first 1 + j * span /
// zero_blocks. Block i holds the positions i * step and i * step + difference, modulo the span.
struct ZeroSetPlan {
  int span, step, difference, zero_blocks;
  int depth;  // of the choices that are counted and shared out
};

constexpr int LONGEST_FOR_ZERO_SETS = 2048;  // so that a byte counts the vectors of a row

constexpr int LINE_SLOTS = 16;  // filters in a cache line
constexpr int MAX_BUCKET_LINES = 4;
constexpr int STAGED_ENTRIES = 256;  // list entries are made, and then consumed, in blocks of about this size

// How many left entries the buckets take before a class is joined in several passes.
inline size_t bucket_capacity(size_t buckets, int lines) {
  return std::max<size_t>(buckets * lines * LINE_SLOTS * 3 / 2, 4 * STAGED_ENTRIES);
}

// Bits that a digit takes in a packed word.
inline int digit_bits(int p) { return p == 2 ? 1 : p == 3 ? 2 : p <= 7 ? 4 : p <= 127 ? 8 : 16; }

// Bits that name a column: a window place with a coefficient.
inline int column_bits(int q, int window) { return bit_length(uint64_t(window) * q - 1); }

}  // namespace constacyclic
