// The two backtracking searches: the proof of a cover, and the growth of connected clusters.
//
// Every part of a run walks the top of the tree, numbers the nodes at one depth, and goes on below its share
// of them. The parts' shares must add up to the number that each has counted.
#pragma once
#include <cstdint>
#include <vector>

#include "field.hpp"
#include "stop.hpp"

namespace constacyclic {

struct Share {
  uint64_t part, parts;
  int depth;
};

struct TreeFindings {
  bool finished = true;
  uint64_t nodes = 0, branches = 0, branches_taken = 0;
  std::vector<int> found;  // an uncovered set, or the columns of a word
};

class Tree {
 public:
  virtual ~Tree() = default;
  virtual TreeFindings run(Share share, const Stop &stop) const = 0;
  // Knuth's estimate of the number of nodes, from about this many random paths.
  virtual double estimate(int paths) const = 0;
};

// Does every set of `weight` coordinates meet an image of the tail in `overlap` or more?
struct CoverQuestion {
  std::vector<int> tail;
  int overlap, weight;
};

// A coordinate with one of its nonzero values. Checks are over GF(p).
struct SparseColumn {
  int coordinate;
  std::vector<int> checks, digits;  // its nonzero syndrome
  std::vector<int> logical;         // a word counts if the sum of these is not zero, or if there are none
};

// Is there a word of up to `weight` columns that counts? Each root is grown from `starts`, and then its orbit
// of coordinates is closed to the later ones.
struct ClusterQuestion {
  int p, checks, coordinates, weight;
  std::vector<SparseColumn> columns;
  std::vector<std::vector<int>> starts, orbits;
};

constexpr int LONGEST_COVERED = 384, MOST_SPARSE_COLUMNS = 8192, MOST_SPARSE_CHECKS = MOST_SPARSE_COLUMNS / 2;

}  // namespace constacyclic
