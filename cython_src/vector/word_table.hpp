// A table of words in bit planes, for the Hamming distances from one word to LANES others at a time.
//
// Two symbols differ exactly when one of their bits does, so the inner loop needs no field arithmetic.

class WordTable {
 public:
  const int bits;          // bit planes
  const size_t word_size;  // a packed word, in 32-bit pieces

  WordTable(const RowLayout &layout, size_t capacity)
      : bits(layout.planes * bits_per_plane(layout.field)), word_size(word_size_of(layout)), layout_(layout),
        pieces_(round_up(capacity, LANES) * word_size), packed_(word_size) {}

  static size_t word_size_of(const RowLayout &layout) {
    return size_t(layout.chunks) * layout.planes * bits_per_plane(layout.field);
  }

  void pack(const Symbol *row, uint32_t *packed) const {
    const int plane_bits = bits_per_plane(layout_.field);
    for (int chunk = 0; chunk < layout_.chunks; chunk++)
      for (int plane = 0; plane < layout_.planes; plane++)
        for (int bit = 0; bit < plane_bits; bit++) {
          const Symbol *symbols = row + plane * layout_.plane_size + chunk * CHUNK;
          uint32_t piece = 0;
          for (int i = 0; i < CHUNK; i += SYMBOL_LANES)
            piece |= sign_bits(load(symbols + i) << (15 - bit)) << i;
          *packed++ = piece;
        }
  }

  void set(size_t index, const Symbol *row) {
    pack(row, packed_.data());
    uint32_t *block = &pieces_[index / LANES * LANES * word_size + index % LANES];
    for (size_t piece = 0; piece < word_size; piece++) block[piece * LANES] = packed_[piece];
  }

  // The distances from a packed word to words first ... first + LANES - 1, where LANES divides `first`.
  // BITS is `bits`, or 0 for a loop that works with any.
  template <int BITS>
  ALWAYS_INLINE Lanes distances(size_t first, const uint32_t *packed) const {
    const uint32_t *block = &pieces_[first * word_size];
    Lanes total = {};
    for (int chunk = 0; chunk < layout_.chunks; chunk++) {
      Lanes different = {};
      for (int bit = 0; bit < (BITS ? BITS : bits); bit++, block += LANES)
        different |= load(block) ^ *packed++;
      total += popcount(different);
    }
    return total;
  }

  // The same from two packed words, one after the other, to VECTORS * LANES words, each of which is loaded
  // once.
  template <int BITS, int VECTORS>
  ALWAYS_INLINE void distances_of_two(size_t first, const uint32_t *packed, Lanes *one, Lanes *other) const {
    const uint32_t *block = &pieces_[first * word_size];
    const int planes = BITS ? BITS : bits;
#pragma GCC unroll 4
    for (int i = 0; i < VECTORS; i++) one[i] = other[i] = Lanes{};
    for (int chunk = 0; chunk < layout_.chunks; chunk++) {
      Lanes from_one[VECTORS] = {}, from_other[VECTORS] = {};
#pragma GCC unroll 3
      for (int bit = 0; bit < planes; bit++, block += LANES, packed++) {
#pragma GCC unroll 4
        for (int i = 0; i < VECTORS; i++) {
          const Lanes pieces = load(block + i * LANES * word_size);
          from_one[i] |= pieces ^ packed[0];
          from_other[i] |= pieces ^ packed[word_size];
        }
      }
#pragma GCC unroll 4
      for (int i = 0; i < VECTORS; i++) one[i] += popcount(from_one[i]), other[i] += popcount(from_other[i]);
    }
  }

 private:
  const RowLayout &layout_;
  Buffer<uint32_t> pieces_;
  std::vector<uint32_t> packed_;

  static int bits_per_plane(const Field &field) { return bit_length((field.p == 2 ? field.q : field.p) - 1); }
};
