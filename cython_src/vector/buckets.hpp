// The left entries of one class, as filters in buckets of a few cache lines.
//
// A bucket stores filters alone. Which entry a filter belongs to is kept in a chain that is written in sequence
// and read only for the rare pair that passes. A full bucket moves to a spare one and starts again. Slots are
// never cleared: a stale filter can pass, and is then dropped by its slot number.

template <class Packing>
class Buckets {
 public:
  Buckets(size_t buckets, int lines)
      : slots_(lines * LINE_SLOTS), buckets_(buckets), capacity_(std::max<size_t>(buckets * slots_, 4 * STAGED_ENTRIES)),
        total_(buckets + (capacity_ + 2 * STAGED_ENTRIES) / slots_ + 1), filters_(total_ * slots_), tops_(total_),
        older_(total_), below_(capacity_ + 2 * STAGED_ENTRIES), spilled_(buckets) {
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

  NEVER_INLINE void insert(const Staged &staged, uint32_t count) {
    uint32_t *filters = filters_.data(), *tops = tops_.data(), *below = below_.data() + size_;
    const size_t slots = slots_;
    uint32_t next_top = size_ << 8 | 1;
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++, next_top += 256) {
      const size_t bucket = staged.bucket[i];
      uint32_t top = tops[bucket], used = top & 255;
      if (__builtin_expect(used == slots, 0)) spill(bucket), used = 0;
      filters[bucket * slots + used] = staged.filter[i];
      below[i] = top;
      tops[bucket] = next_top + used;
    }
    size_ += count;
  }

  // Calls meet(left entry, index in the block) for each pair in one bucket with filters at most `limit` apart.
  template <class Meet>
  NEVER_INLINE void probe(const Staged &staged, uint32_t count, uint32_t limit, Meet &&meet) const {
    alignas(64) Symbol suspect[STAGED_ENTRIES + 2 * LINE_SLOTS + SYMBOL_LANES];
    if (slots_ == LINE_SLOTS) flag<LINE_SLOTS>(staged, count, limit, suspect);
    else if (slots_ == 2 * LINE_SLOTS) flag<2 * LINE_SLOTS>(staged, count, limit, suspect);
    else if (slots_ == 3 * LINE_SLOTS) flag<3 * LINE_SLOTS>(staged, count, limit, suspect);
    else flag<MAX_BUCKET_LINES * LINE_SLOTS>(staged, count, limit, suspect);
    store(suspect + count, Symbols{});
    for (uint32_t first = 0; first < count; first += SYMBOL_LANES)
      for (uint32_t flags = sign_bits(Symbols(load(suspect + first) != 0)); flags; flags &= flags - 1) {
        const uint32_t i = first + __builtin_ctz(flags);
        uint32_t bucket = staged.bucket[i];
        for (bool more = spilled_[bucket];; more = older_[bucket]) {
          for (uint64_t near = near_slots(bucket, staged.filter[i], limit); near; near &= near - 1)
            meet(entry_at(bucket, __builtin_ctzll(near)), i);
          if (!more) break;
          bucket = older_[bucket];
        }
      }
  }

 private:
  const size_t slots_, buckets_, capacity_, total_;
  Buffer<uint32_t> filters_;
  Buffer<uint32_t> tops_;   // a bucket's newest entry << 8 | its number of entries
  Buffer<uint32_t> older_;  // the spare bucket with the entries before these; 0 in the oldest
  Buffer<uint32_t> below_;  // for each entry, the top of its bucket before it came
  Buffer<uint8_t> spilled_;
  uint32_t size_, next_spare_;

  NEVER_INLINE void spill(size_t bucket) {
    const uint32_t spare = next_spare_++;
    std::copy_n(&filters_[bucket * slots_], slots_, &filters_[size_t(spare) * slots_]);
    tops_[spare] = tops_[bucket];
    older_[spare] = spilled_[bucket] ? older_[bucket] : 0;
    older_[bucket] = spare;
    spilled_[bucket] = 1;
  }

  // The hot loop: marks the entries that may have a partner, without a branch.
  template <uint32_t SLOTS>
  NEVER_INLINE void flag(const Staged &staged, uint32_t count, uint32_t limit, Symbol *suspect) const {
    const uint32_t *filters = filters_.data();
    const uint8_t *spilled = spilled_.data();
    const Lanes limits = broadcast(limit);
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) {
      const size_t bucket = staged.bucket[i];
      const Lanes filter = broadcast(staged.filter[i]);
      Lanes nearest = Packing::distances(load(filters + bucket * SLOTS), filter);
#pragma GCC unroll 16
      for (uint32_t slot = LANES; slot < SLOTS; slot += LANES)
        nearest = least(nearest, Packing::distances(load(filters + bucket * SLOTS + slot), filter));
      suspect[i] = Symbol(at_most(nearest, limits) | spilled[bucket]);
    }
  }

  ALWAYS_INLINE uint64_t near_slots(size_t bucket, uint32_t filter, uint32_t limit) const {
    uint64_t near = 0;
    for (uint32_t slot = 0; slot < slots_; slot += LANES) {
      const Lanes distances = Packing::distances(load(&filters_[bucket * slots_ + slot]), broadcast(filter));
      near |= uint64_t(at_most(distances, broadcast(limit))) << slot;
    }
    const uint32_t used = tops_[bucket] & 255;
    return used < 64 ? near & ((uint64_t(1) << used) - 1) : near;
  }

  uint32_t entry_at(size_t bucket, uint32_t slot) const {
    uint32_t top = tops_[bucket];
    for (uint32_t steps = (top & 255) - 1 - slot; steps; steps--) top = below_[top >> 8];
    return top >> 8;
  }
};
