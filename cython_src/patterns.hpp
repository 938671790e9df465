// Counting and walking the patterns of a list, as heads and rests.
#pragma once
#include <algorithm>
#include <vector>

#include "plans.hpp"

namespace constacyclic {

// Patterns whose i-th nonzero lies in [earliest[i], end). A column is place * q + coefficient.
template <class Count>
class Patterns {
 public:
  // With `monic`, the first coefficient is 1.
  Patterns(int q, std::vector<int> earliest, int end, bool monic = false)
      : q_(q), nonzeros_(int(earliest.size())), end_(std::max(end, 0)), monic_(monic),
        earliest_(std::move(earliest)), counts_(size_t(nonzeros_ + 1) * (end_ + 1)) {
    std::fill_n(&counts_[slot(nonzeros_, 0)], end_ + 1, Count(1));
    for (int i = nonzeros_ - 1; i >= 0; i--)
      for (int x = end_ - 1; x >= 0; x--)
        counts_[slot(i, x)] =
            count(i, x + 1) + (x >= earliest_[i] ? coefficients(i) * count(i + 1, x + 1) : 0);
  }

  int nonzeros() const { return nonzeros_; }
  Count size() const { return count(0, 0); }
  // The patterns of nonzeros first ... last - 1 alone, with room left for the others.
  Patterns slice(int first, int last) const {
    return {q_, {earliest_.begin() + first, earliest_.begin() + last}, end_ - (nonzeros_ - last)};
  }
  // The ways to place nonzeros i, i + 1, ... from place `from` on.
  Count count(int i, int from) const { return counts_[slot(i, std::min(from, end_))]; }

  // Calls leaf(state) on the patterns numbered [first, last), which come by decreasing first place, until it
  // returns false. step(state, i, place, coefficient) returns the state with one more nonzero.
  template <class State, class Step, class Leaf>
  bool walk(Count first, Count last, const State &empty, Step &&step, Leaf &&leaf) const {
    if (first >= last) return true;
    return nonzeros_ ? descend(0, 0, first, last, empty, step, leaf) : leaf(empty);
  }

 private:
  int q_, nonzeros_, end_;
  bool monic_;
  std::vector<int> earliest_;
  std::vector<Count> counts_;

  size_t slot(int i, int x) const { return size_t(i) * (end_ + 1) + x; }
  int coefficients(int i) const { return monic_ && i == 0 ? 1 : q_ - 1; }

  template <class State, class Step, class Leaf>
  bool descend(int i, int from, Count first, Count last, const State &state, Step &step, Leaf &leaf) const {
    Count number = 0;
    const bool innermost = i + 1 == nonzeros_;
    for (int x = end_ - (nonzeros_ - i); x >= std::max(from, earliest_[i]) && number < last; x--) {
      const Count below = count(i + 1, x + 1);
      for (int c = 1; c <= coefficients(i) && number < last; c++, number += below) {
        if (number + below <= first) continue;
        const State next = step(state, i, x, c);
        const Count skipped = first > number ? first - number : 0;
        if (!(innermost ? leaf(next) : descend(i + 1, x + 1, skipped, last - number, next, step, leaf)))
          return false;
      }
    }
    return true;
  }
};

// The heads of one level of a list and the rests that may follow them.
struct Level {
  Patterns<uint64_t> heads, rests;
};

// The levels of a list that hold any pattern.
inline std::vector<Level> levels_of(const ListPlan &list, int q, bool monic) {
  std::vector<Level> levels;
  const int nonzeros = int(list.earliest.size());
  for (int i = 0; i <= nonzeros; i++) {
    std::vector<int> head(list.earliest.begin(), list.earliest.begin() + i);
    std::vector<int> rest(list.earliest.begin() + i, list.earliest.end());
    for (int j = 0; i + j < nonzeros; j++) rest[j] = std::max(rest[j], list.cuts[i] + j);
    const int head_end = i ? std::min(list.cuts[i - 1], list.end - (nonzeros - i)) : 0;
    Level level{{q, head, head_end, monic}, {q, rest, list.end}};
    if (level.heads.size() && level.rests.size()) levels.push_back(std::move(level));
  }
  return levels;
}

}  // namespace constacyclic
