// The left entries of one class, as filters in buckets of a few cache lines.
//
// A bucket stores filters alone. Which entry a filter belongs to is kept in a chain that is written in
// sequence and read only for the rare pair that passes. A full bucket moves to a spare one and starts again.
// Slots are never cleared: a stale filter can pass, and is then dropped by its slot number.

// A cache line of binary filters.
struct WholeLine {
  using Vector = Lanes;
  static constexpr int WIDTH = LANES;
  uint32_t filters[LINE_SLOTS];

  ALWAYS_INLINE void set(size_t slot, const Staged &staged, size_t i) { filters[slot] = staged.filter[0][i]; }
  ALWAYS_INLINE Vector distances(int first, const Staged &staged, size_t i) const {
    return popcount(load(filters + first) ^ staged.filter[0][i]);
  }
};

// A cache line of filters with two bits for each place, in two planes.
struct PlanarLine {
  using Vector = Planes;
  static constexpr int WIDTH = PLANE_LANES;
  uint16_t low[LINE_SLOTS], high[LINE_SLOTS];

  ALWAYS_INLINE void set(size_t slot, const Staged &staged, size_t i) {
    low[slot] = uint16_t(staged.filter[0][i]);
    high[slot] = uint16_t(staged.filter[1][i]);
  }
  ALWAYS_INLINE Vector distances(int first, const Staged &staged, size_t i) const {
    return popcount((*reinterpret_cast<const Planes *>(low + first) ^ broadcast_pair(staged.filter[0][i])) |
                    (*reinterpret_cast<const Planes *>(high + first) ^ broadcast_pair(staged.filter[1][i])));
  }
};

struct Slot {
  uint32_t bucket, index;
};

// A left entry's slot, and the right entry whose filter is near it.
struct Meeting {
  Slot slot;
  uint64_t right_entry;
};

template <class Line>
class Buckets {
 public:
  Buckets(size_t buckets, int lines)
      : slots_(lines * LINE_SLOTS), buckets_(buckets), capacity_(bucket_capacity(buckets, lines)),
        total_(buckets + (capacity_ + 2 * STAGED_ENTRIES) / slots_ + 1), lines_(total_ * lines),
        tops_(total_), older_(total_), below_(capacity_ + 2 * STAGED_ENTRIES), spilled_(total_) {
    clear();
  }

  uint32_t size() const { return size_; }
  bool full() const { return size_ >= capacity_; }

  void clear() {
    std::fill_n(tops_.data(), buckets_, 0);
    std::fill_n(spilled_.data(), buckets_, 0);
    size_ = 0;
    next_spare_ = uint32_t(buckets_);
  }

  void insert(const Staged &staged, uint32_t count) {
    if (slots_ == LINE_SLOTS) insert<1>(staged, count);
    else if (slots_ == 2 * LINE_SLOTS) insert<2>(staged, count);
    else if (slots_ == 3 * LINE_SLOTS) insert<3>(staged, count);
    else insert<MAX_BUCKET_LINES>(staged, count);
  }

  // Appends the pairs in one bucket with filters at most `limit` apart. The block starts with entry
  // `first_entry`.
  void probe(const Staged &staged, uint32_t count, int limit, uint64_t first_entry,
             std::vector<Meeting> &meetings) const {
    const Probe probe{staged, limit, first_entry, meetings};
    if (slots_ == LINE_SLOTS) compare<1>(probe, count);
    else if (slots_ == 2 * LINE_SLOTS) compare<2>(probe, count);
    else if (slots_ == 3 * LINE_SLOTS) compare<3>(probe, count);
    else compare<MAX_BUCKET_LINES>(probe, count);
  }

  // The number of the entry in a slot.
  uint32_t entry_at(Slot slot) const {
    uint32_t top = tops_[slot.bucket];
    for (uint32_t steps = (top & 255) - 1 - slot.index; steps; steps--) top = below_[top >> 8];
    return top >> 8;
  }

 private:
  using Vector = typename Line::Vector;
  static constexpr size_t GROUP = 4;  // entries that share one test and two prefetches

  struct Probe {
    const Staged &staged;
    int limit;
    uint64_t first_entry;
    std::vector<Meeting> &meetings;
  };

  const size_t slots_, buckets_, capacity_, total_;
  Buffer<Line> lines_;
  Buffer<uint32_t> tops_;    // a bucket's newest entry << 8 | its number of entries
  Buffer<uint32_t> older_;   // the spare bucket with the entries before these ...
  Buffer<uint32_t> below_;   // for each entry, the top of its bucket before it came
  Buffer<uint8_t> spilled_;  // ... if there is one
  uint32_t size_, next_spare_;

  ALWAYS_INLINE static void prefetch_upcoming(const Staged &staged, size_t i) {
    __builtin_prefetch(staged.upcoming[i / 2], 0, 2);
    __builtin_prefetch(staged.upcoming[i / 2 + 1], 0, 2);
  }

  template <int LINES>
  NEVER_INLINE void insert(const Staged &staged, uint32_t count) {
    Line *lines = lines_.data();
    uint32_t *tops = tops_.data(), *below = below_.data() + size_;
    uint32_t next_top = size_ << 8 | 1;
    const auto put = [&](size_t i) __attribute__((always_inline)) {
      const size_t bucket = staged.bucket[i];
      uint32_t top = tops[bucket], used = top & 255;
      if (__builtin_expect(used == LINES * LINE_SLOTS, 0)) spill(bucket), used = 0;
      if (LINES == 1) lines[bucket].set(used, staged, i);
      else lines[bucket * LINES + used / LINE_SLOTS].set(used % LINE_SLOTS, staged, i);
      below[i] = top;
      tops[bucket] = next_top + used;
      next_top += 256;
    };
    size_t i = 0;
    for (; i + GROUP <= count; i += GROUP) {
      prefetch_upcoming(staged, i);
      put(i), put(i + 1), put(i + 2), put(i + 3);
    }
    for (; i < count; i++) put(i);
    size_ += count;
  }

  NEVER_INLINE void spill(size_t bucket) {
    const size_t spare = next_spare_++, lines = slots_ / LINE_SLOTS;
    std::copy_n(&lines_[bucket * lines], lines, &lines_[spare * lines]);
    tops_[spare] = tops_[bucket];
    older_[spare] = std::exchange(older_[bucket], uint32_t(spare));
    spilled_[spare] = std::exchange(spilled_[bucket], 1);
  }

  template <int LINES>
  ALWAYS_INLINE static Vector nearest(const Line *bucket, const Staged &staged, size_t i) {
    Vector best = bucket->distances(0, staged, i);
#pragma GCC unroll 16
    for (int slot = Line::WIDTH; slot < LINES * LINE_SLOTS; slot += Line::WIDTH)
      best = least(best, bucket[slot / LINE_SLOTS].distances(slot % LINE_SLOTS, staged, i));
    return best;
  }

  // The hot loop. Entries whose bucket has spilled are noted without a branch, and go round again.
  template <int LINES>
  NEVER_INLINE void compare(const Probe &probe, uint32_t count) const {
    const Staged &staged = probe.staged;
    const Line *lines = lines_.data();
    const uint8_t *spilled = spilled_.data();
    const Vector limits = Vector{} + uint8_t(std::min(probe.limit, 32));
    uint32_t again[Staged::CAPACITY], buckets[Staged::CAPACITY], suspects[Staged::CAPACITY];
    size_t left = 0, suspected = 0;
    const auto look = [&](size_t i) __attribute__((always_inline)) {
      const size_t bucket = staged.bucket[i];
      again[left] = uint32_t(i);
      left += spilled[bucket];
      return nearest<LINES>(lines + bucket * LINES, staged, i);
    };
    size_t i = 0;
    for (; i + GROUP <= count; i += GROUP) {
      prefetch_upcoming(staged, i);
      const Vector first = look(i), second = look(i + 1), third = look(i + 2), fourth = look(i + 3);
      suspects[suspected] = uint32_t(i);
      suspected += at_most(least(least(first, second), least(third, fourth)), limits) != 0;
    }
    for (; i < count; i++)
      if (at_most(look(i), limits)) report<LINES>(probe, staged.bucket[i], i);
    for (size_t k = 0; k < suspected; k++)
      for (size_t j = suspects[k]; j < suspects[k] + GROUP; j++) report<LINES>(probe, staged.bucket[j], j);

    for (size_t k = 0; k < left; k++) buckets[k] = staged.bucket[again[k]];
    while (left) {
      const size_t round = std::exchange(left, 0);
      for (size_t k = 0; k < round; k++) {
        const uint32_t j = again[k], bucket = older_[buckets[k]];
        if (at_most(nearest<LINES>(lines + size_t(bucket) * LINES, staged, j), limits))
          report<LINES>(probe, bucket, j);
        again[left] = j, buckets[left] = bucket;
        left += spilled[bucket];
      }
    }
  }

  template <int LINES>
  ALWAYS_INLINE void report(const Probe &probe, uint32_t bucket, size_t i) const {
    const Vector limits = Vector{} + uint8_t(std::min(probe.limit, 32));
    uint64_t near = 0;
    for (int slot = 0; slot < LINES * LINE_SLOTS; slot += Line::WIDTH) {
      const Line &line = lines_[size_t(bucket) * LINES + slot / LINE_SLOTS];
      near |= uint64_t(at_most(line.distances(slot % LINE_SLOTS, probe.staged, i), limits)) << slot;
    }
    for (; near && uint32_t(__builtin_ctzll(near)) < (tops_[bucket] & 255); near &= near - 1)
      probe.meetings.push_back({{bucket, uint32_t(__builtin_ctzll(near))}, probe.first_entry + i});
  }
};
