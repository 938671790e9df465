// Makes the rests of one level and sorts them by class, by counting. The order within a class is that of the
// walk: by decreasing first place.
//
// A rest is a prefix, from a walk, and a suffix, from a small table that is added to it with vector
// operations.

// Where the sorted rests go.
struct RestArrays {
  uint32_t *directory;  // classes + 2 slots; the first holds the offset of this level
  uint32_t *words;      // index words, then each tail word, `stride` apart
  size_t stride;
  uint64_t *columns;
};

template <class Packing>
class RestSorter {
 public:
  RestSorter(const Columns<Packing> &columns, const Patterns<uint64_t> &rests)
      : columns_(columns), split_(prefix_length(rests)), prefixes_(rests.slice(0, split_)),
        suffixes_(rests.slice(split_, rests.nonzeros())), stride_(suffixes_.size() + LANES),
        partitions_(stride_), suffix_columns_(stride_), words_(WORDS * stride_) {
    size_t i = 0;
    walk(suffixes_, split_, [&](const Part &suffix) {
      partitions_[i] = suffix.signature.partition;
      suffix_columns_[i] = suffix.columns;
      for (int j = 0; j < WORDS; j++) words_[j * stride_ + i] = word(suffix, j);
      i++;
      return true;
    });
  }

  // Returns false if stopped.
  bool sort(const RestArrays &to, const Stop &stop) {
    if (!pass<false>(to, stop)) return false;
    for (size_t i = 1; i < columns_.classes + 2; i++) to.directory[i] += to.directory[i - 1];
    return pass<true>(to, stop);
  }

 private:
  static constexpr int WORDS = 1 + Packing::TAIL_WORDS;
  static constexpr uint32_t BATCH = 256, LOOKAHEAD = 12;

  struct Part {
    Signature<Packing> signature;
    uint64_t columns = 0;
    uint32_t first_place = ~uint32_t(0), next_place = 0;
  };

  const Columns<Packing> &columns_;
  const int split_;
  const Patterns<uint64_t> prefixes_, suffixes_;
  const size_t stride_;
  Buffer<uint64_t> partitions_, suffix_columns_;
  Buffer<uint32_t> words_;
  struct {
    uint64_t slots[BATCH + LANES + LOOKAHEAD], columns[BATCH + LANES];
    uint32_t words[WORDS][BATCH + LANES];
  } batch_;

  static uint32_t word(const Part &part, int j) {
    return j ? part.signature.tail[j - 1] : part.signature.index;
  }

  static int prefix_length(const Patterns<uint64_t> &rests) {
    int length = rests.nonzeros();
    while (length > 1 && rests.count(length - 1, 0) <= std::min<uint64_t>(rests.size() / 8, 30000)) length--;
    return length;
  }

  template <class Leaf>
  bool walk(const Patterns<uint64_t> &patterns, int skipped, Leaf &&leaf) const {
    const auto step = [&](const Part &part, int i, int place, int coefficient) {
      const uint32_t column = place * columns_.q + coefficient;
      return Part{part.signature.plus(columns_.signatures[column], columns_.packing),
                  part.columns | uint64_t(column) << (skipped + i) * columns_.column_bits,
                  i ? part.first_place : place, uint32_t(place + 1)};
    };
    return patterns.walk(0, patterns.size(), Part{}, step, leaf);
  }

  // The first pass counts the classes; the second, PLACE, stores the rests.
  template <bool PLACE>
  bool pass(const RestArrays &to, const Stop &stop) {
    const Packing packing = columns_.packing;
    uint32_t size = 0, batches = 0;
    const bool finished = walk(prefixes_, 0, [&](const Part &prefix) {
      const size_t count = suffixes_.count(0, prefix.next_place);
      for (size_t first = 0; first < count; first += LANES) {
        for (size_t half = 0; half < LANES; half += LANES / 2) {
          const WideLanes partitions = load(&partitions_[first + half]),
                          own = WideLanes{} + prefix.signature.partition;
          store(batch_.slots + size + half,
                packing.template number<uint64_t>(packing.template add<uint64_t>(partitions, own)));
          if (PLACE)
            store(batch_.columns + size + half, load(&suffix_columns_[first + half]) | prefix.columns);
        }
        for (int j = 0; PLACE && j < WORDS; j++) {
          const Lanes sum =
              packing.template add<uint32_t>(load(&words_[j * stride_ + first]), broadcast(word(prefix, j)));
          store(batch_.words[j] + size, j ? sum : sum | prefix.first_place << columns_.place_shift);
        }
        size += uint32_t(std::min<size_t>(LANES, count - first));
        if (size < BATCH) continue;
        flush<PLACE>(to, std::exchange(size, 0));
        if (++batches % 256 == 0 && stop.raised()) return false;
      }
      return true;
    });
    flush<PLACE>(to, size);
    return finished;
  }

  template <bool PLACE>
  NEVER_INLINE void flush(const RestArrays to, uint32_t size) {
    uint64_t *slots = batch_.slots;
    for (uint32_t i = 0; i < size; i++) slots[i] = to.directory[slots[i] + (PLACE ? 1 : 2)]++;
    if (!PLACE) return;
    std::fill_n(slots + size, LOOKAHEAD, 0);
    for (uint32_t i = 0; i < size; i++) {
      for (int j = 0; j < WORDS; j++) {
        __builtin_prefetch(to.words + j * to.stride + slots[i + LOOKAHEAD], 1);
        to.words[j * to.stride + slots[i]] = batch_.words[j][i];
      }
      __builtin_prefetch(to.columns + slots[i + LOOKAHEAD], 1);
      to.columns[slots[i]] = batch_.columns[i];
    }
  }
};
