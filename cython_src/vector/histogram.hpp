// The weights of all the words of some spaces.
//
// The last rows span a table that stays in the first-level cache, and a Gray code over GF(p) on the other
// rows makes the heads, with one addition each. The table is closed under negation, so the weights in a
// head's coset are its distances to the table. Heads go in twos, so that a table word is loaded once for
// both.

class Histogram {
 public:
  Histogram(const Field &field, const Spaces &spaces, uint64_t parts)
      : field_(field), spaces_(spaces), layout_(field, spaces.length),
        shared_(int(spaces.rest_rows) * field.degree),
        free_(shared_ + (int(spaces.leading) - 1) * field.degree), tabled_(rows_to_table(parts)),
        table_(layout_, round_up(words_of(tabled_), BLOCK)), rows_((free_ + 3) * layout_.size),
        head_(row(free_ + 1)), scratch_(row(free_ + 2)), packed_(2 * table_.word_size),
        weights_(spaces.length + 1) {
    if (Counters::pay(spaces.length, words_of(free_) * spaces.count / parts))
      counters_.emplace(field, spaces.length, weights_.data());
  }

  // Counts one of `parts` equal parts of every space. Returns nothing if stopped.
  std::vector<uint64_t> run(uint64_t part, uint64_t parts, const Stop &stop) {
    for (size_t i = 0; i < spaces_.rest_rows; i++)
      enter(spaces_.rest + i * spaces_.length, i * field_.degree);
    for (size_t space = 0; space < spaces_.count; space++) {
      const Symbol *tops = spaces_.tops + space * spaces_.leading * spaces_.length;
      for (size_t i = 0; i < spaces_.leading; i++)
        enter(tops + i * spaces_.length, shared_ + i * field_.degree);
      if (tabled_ && (space == 0 || tabled_ > shared_)) fill_table();
      for (int lead = shared_; lead <= free_; lead += field_.degree)
        if (!count_coset(lead, part, parts, stop)) return {};
    }
    flush();
    return weights_;
  }

 private:
  static constexpr double TABLE_BYTES = 30 << 10, LARGEST_TABLE_BYTES = 512 << 10, FEW_WORDS = 64;
  static constexpr uint64_t POLL_INTERVAL = 1 << 20, FLUSH_INTERVAL = 1 << 30;

  const Field &field_;
  const Spaces &spaces_;
  const RowLayout layout_;
  const int shared_, free_, tabled_;  // rows over GF(p): of the rest, below the last lead, and in the table
  WordTable table_;
  Buffer<Symbol> rows_;
  Symbol *const head_, *const scratch_;
  std::vector<uint32_t> packed_;
  std::vector<uint64_t> weights_;
  std::optional<Counters> counters_;  // not on the heap: older macOS has no aligned operator new
  uint64_t since_poll_ = 0, since_flush_ = 0;

  Symbol *row(size_t index) const { return &rows_[index * layout_.size]; }

  double words_of(int rows) const {
    double words = 1;
    while (rows--) words *= field_.p;
    return words;
  }

  // A table word costs as much as a head, so the table stops near the square root of the words that it
  // serves.
  int rows_to_table(uint64_t parts) const {
    const double word_bytes = 4.0 * WordTable::word_size_of(layout_);
    int rows = 0;
    for (; rows < free_; rows++) {
      const double size = words_of(rows),
                   served = words_of(free_) * (rows < shared_ ? spaces_.count : 1) / parts;
      if (size * field_.p * word_bytes > (size < FEW_WORDS ? LARGEST_TABLE_BYTES : TABLE_BYTES)) break;
      if (size * size * field_.p > 2 * served) break;
    }
    return rows;
  }

  // Stores a row's multiples by a basis of the field, from row `index` on. The last lead needs only itself.
  void enter(const Symbol *symbols, size_t index) {
    for (int unit = 1; unit < field_.q && index <= size_t(free_); unit *= field_.p, index++)
      for (int place = 0; place < layout_.length; place++)
        layout_.set(row(index), place, unit == 1 ? symbols[place] : field_.mul(Symbol(unit), symbols[place]));
  }

  // The p-ary Gray code: step i adds the row whose number is that of the trailing zeros of i in base p.
  class Gray {
   public:
    Gray(uint64_t index, uint32_t p) : p_(p) {
      for (int i = 0; index; index /= p) digits_[i++] = index % p;
    }
    Symbol coefficient(int i) const { return Symbol((digits_[i] + p_ - digits_[i + 1]) % p_); }
    int step() {
      int i = 0;
      while (++digits_[i] == p_) digits_[i++] = 0;
      return i;
    }

   private:
    const uint32_t p_;
    uint32_t digits_[65] = {};
  };

  // In this order the first p^j words are the span of the first j rows.
  void fill_table() {
    Gray gray(0, field_.p);
    std::fill_n(head_, layout_.size, 0);
    for (size_t index = 0, size = size_t(words_of(tabled_)); index < size; index++) {
      if (index) layout_.add(head_, head_, row(gray.step()));
      table_.set(index, head_);
    }
  }

  // Counts a part of row `lead` plus the span of the rows before it.
  bool count_coset(int lead, uint64_t part, uint64_t parts, const Stop &stop) {
    const int low = std::min(lead, tabled_);
    const size_t size = size_t(words_of(low));
    uint64_t heads = 1;
    for (int i = low; i < lead; i++)
      if (__builtin_mul_overflow(heads, uint64_t(field_.p), &heads))
        throw std::overflow_error("too many words to count");
    const uint64_t first = part_begin(heads, part, parts), last = part_begin(heads, part + 1, parts);
    if (first == last) return true;

    Gray gray(first, field_.p);
    std::copy_n(row(lead), layout_.size, head_);
    for (int i = 0; first && i < lead - low; i++) {
      layout_.scale(scratch_, row(low + i), gray.coefficient(i));
      layout_.add(head_, head_, scratch_);
    }
    bool waiting = false;  // a packed head lacks its partner
    for (uint64_t index = first; index < last; index++) {
      if (index > first) layout_.add(head_, head_, row(low + gray.step()));
      if (size == 1) {
        weights_[layout_.weight(head_)]++;
      } else {
        table_.pack(head_, &packed_[waiting * table_.word_size]);
        if (waiting || !counters_ || index + 1 == last) count_packed(size, waiting), waiting = false;
        else waiting = true;
      }
      if ((since_poll_ += (size + LANES) * table_.word_size) > POLL_INTERVAL) {
        if (stop.raised()) return false;
        if ((since_flush_ += std::exchange(since_poll_, 0)) > FLUSH_INTERVAL) flush();
      }
    }
    return true;
  }

  void count_packed(size_t size, bool two) {
    switch (table_.bits) {
      case 1: return two ? count_two<1>(size) : count_one<1>(size);
      case 2: return two ? count_two<2>(size) : count_one<2>(size);
      case 3: return two ? count_two<3>(size) : count_one<3>(size);
      default: return two ? count_two<0>(size) : count_one<0>(size);
    }
  }

  template <int BITS>
  NEVER_INLINE void count_one(size_t size) {
    uint64_t *weights = weights_.data();
    for (size_t first = 0; first < size; first += LANES) {
      uint32_t distances[LANES];
      store(distances, table_.distances<BITS>(first, packed_.data()));
      for (size_t i = 0, end = std::min<size_t>(LANES, size - first); i < end; i++) weights[distances[i]]++;
    }
  }

  template <int BITS>
  NEVER_INLINE void count_two(size_t size) {
    Counters &counters = *counters_;
    for (size_t first = 0; first < size; first += BLOCK) {
      Lanes one[BLOCK_VECTORS], other[BLOCK_VECTORS];
      table_.distances_of_two<BITS, BLOCK_VECTORS>(first, packed_.data(), one, other);
      counters.add(one, other, size - first);
    }
  }

  void flush() {
    since_flush_ = 0;
    if (counters_) counters_->flush();
  }
};

inline std::vector<uint64_t> count_weights(const Field &field, const Spaces &spaces, uint64_t part,
                                           uint64_t parts, const Stop &stop) {
  return Histogram(field, spaces, parts).run(part, parts, stop);
}
