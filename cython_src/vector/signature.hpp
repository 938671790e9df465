// The parts of a syndrome that a join works with: partition symbols, index digits and the filter's tail
// words.

template <class Packing>
struct Signature {
  uint64_t partition = 0;
  uint32_t index = 0;
  uint32_t tail[Packing::TAIL_WORDS] = {};

  ALWAYS_INLINE Signature plus(const Signature &other, const Packing &packing) const {
    Signature sum;
    sum.partition = packing.template add<uint64_t>(partition, other.partition);
    sum.index = packing.template add<uint32_t>(index, other.index);
    for (int i = 0; i < Packing::TAIL_WORDS; i++)
      sum.tail[i] = packing.template add<uint32_t>(tail[i], other.tail[i]);
    return sum;
  }
};

// What the lists of a join share.
template <class Packing>
struct Columns {
  Packing packing;
  int q, column_bits;
  int place_shift;  // a rest keeps its first place above its index digits, from this bit on
  int fold;
  uint64_t classes;  // values of the partition symbols
  std::vector<Signature<Packing>> signatures;
};
