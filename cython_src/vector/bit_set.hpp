// A set of small integers in a fixed number of words, whose loops the compiler unrolls into vector code.

template <int WORDS>
struct BitSet {
  uint64_t words[WORDS] = {};

  ALWAYS_INLINE void add(int i) { words[i >> 6] |= uint64_t(1) << (i & 63); }
  ALWAYS_INLINE void remove(int i) { words[i >> 6] &= ~(uint64_t(1) << (i & 63)); }
  ALWAYS_INLINE bool has(int i) const { return words[i >> 6] >> (i & 63) & 1; }

  template <class Combine>
  ALWAYS_INLINE BitSet with(const BitSet &other, Combine combine) const {
    BitSet result;
#pragma GCC unroll 16
    for (int i = 0; i < WORDS; i++) result.words[i] = combine(words[i], other.words[i]);
    return result;
  }
  ALWAYS_INLINE BitSet operator&(const BitSet &other) const { return with(other, std::bit_and<>()); }
  ALWAYS_INLINE BitSet operator|(const BitSet &other) const { return with(other, std::bit_or<>()); }
  ALWAYS_INLINE BitSet operator^(const BitSet &other) const { return with(other, std::bit_xor<>()); }
  ALWAYS_INLINE BitSet operator-(const BitSet &other) const { return *this ^ (*this & other); }

  ALWAYS_INLINE int size() const {
    int total = 0;
#pragma GCC unroll 16
    for (int i = 0; i < WORDS; i++) total += __builtin_popcountll(words[i]);
    return total;
  }

  // Writes the members in increasing order, and returns their number.
  template <class Member>
  ALWAYS_INLINE int list(Member *members) const {
    int count = 0;
    for (int i = 0; i < WORDS; i++)
      for (uint64_t rest = words[i]; rest; rest &= rest - 1)
        members[count++] = Member(64 * i + __builtin_ctzll(rest));
    return count;
  }
};

// Counts the nodes of a tree, polls the flag, and tells which branches belong to this part.
class TreeWalk {
 public:
  TreeFindings findings;

  TreeWalk(Share share, const Stop &stop) : share_(share), stop_(stop) {}

  ALWAYS_INLINE bool enters(int depth) {
    if (depth == share_.depth) {
      if (findings.branches++ % share_.parts != share_.part) return false;
      findings.branches_taken++;
    }
    if (++findings.nodes % 1024 == 0 && stop_.raised()) findings.finished = false;
    return true;
  }

  bool going_on() const { return findings.finished; }

  template <class Member>
  void end_with(const Member *members, int count) {
    findings.found.assign(members, members + count);
    findings.finished = false;
  }

 private:
  const Share share_;
  const Stop &stop_;
};
