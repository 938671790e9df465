// Counts of weights that arrive in vectors, from two heads at a time. One increment for each weight would
// take longer than finding it.
//
// add(one, other, size) takes the first `size` weights of two blocks; flush() completes the totals in
// `weights`.

constexpr int BLOCK_VECTORS = VECTOR_BYTES == 64 ? 4 : 2, BLOCK = BLOCK_VECTORS * LANES;

#if VECTOR_BYTES == 64

// A weight near the mean becomes one bit of a lane, and carry-save adders count the bits in every position.
// The window is one or two bands of 32 weights. The few weights outside it are counted singly.
class alignas(VECTOR_BYTES) Counters {
 public:
  static bool pay(size_t, double words) { return words > 8192; }

  Counters(const Field &field, size_t length, uint64_t *weights)
      : weights_(weights), bands_(length * (field.q - 1.0) / field.q / field.q > NARROW_VARIANCE ? 2 : 1),
        lightest_(uint32_t(std::max(0.0, length * (field.q - 1.0) / field.q - 16 * bands_ + 1))) {}

  ALWAYS_INLINE void add(const Lanes *one, const Lanes *other, size_t size) {
    Lanes offsets[8], all = {};
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) offsets[i] = one[i] - lightest_, offsets[i + 4] = other[i] - lightest_;
    if (size < BLOCK) {  // the padding is counted as the lightest weight, and taken off
#pragma GCC unroll 8
      for (int i = 0; i < 8; i++)
        offsets[i] =
            Lanes(_mm512_maskz_mov_epi32(((uint64_t(1) << size) - 1) >> i % 4 * LANES, __m512i(offsets[i])));
      weights_[lightest_] -= 2 * (BLOCK - size);
    }
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++) all |= offsets[i];
    if (__builtin_expect(at_most(broadcast(32 * bands_), all), 0)) {
#pragma GCC unroll 8
      for (int i = 0; i < 8; i++) outliers_[i] = offsets[i];
      count_outliers();
    }
    add_band(0, offsets);
    if (bands_ == 2) add_band(1, offsets);
    if (++blocks_ % 8 == 0) carry();
  }

  void flush() {
    for (int band = 0; band < bands_; band++)
      for (int level = 0; level < LEVELS; level++) {
        for (int i = 0; i < 3; i++) {
          count_bits(band, sums_[band][level][i], 3 * level + i);
          sums_[band][level][i] = Lanes{};
        }
        for (int i = 0; level + 1 < LEVELS && i < int(blocks_ >> 3 * level & 7); i++)
          count_bits(band, carries_[band][level][i], 3 * level + 3);
      }
    blocks_ = 0;
  }

 private:
  static constexpr int LEVELS = 3;  // each adds eight vectors into three binary digits and one carry
  static constexpr double NARROW_VARIANCE = 18;

  uint64_t *const weights_;
  const int bands_;
  const uint32_t lightest_;
  uint64_t blocks_ = 0;
  Lanes sums_[2][LEVELS][3] = {}, carries_[2][LEVELS - 1][8], outliers_[8];

  // Adds two vectors to a digit, and returns the carry.
  ALWAYS_INLINE static Lanes add_two(Lanes &digit, Lanes a, Lanes b) {
    digit = Lanes(_mm512_ternarylogic_epi32(__m512i(digit), __m512i(a), __m512i(b), 0x96));
    return Lanes(_mm512_ternarylogic_epi32(__m512i(a), __m512i(b), __m512i(digit), 0xd4));
  }

  ALWAYS_INLINE static Lanes add_eight(Lanes *digits, const Lanes *bits) {
    Lanes ones = digits[0], twos = digits[1], carries[4];
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) carries[i] = add_two(ones, bits[2 * i], bits[2 * i + 1]);
    const Lanes first = add_two(twos, carries[0], carries[1]), second = add_two(twos, carries[2], carries[3]);
    digits[0] = ones, digits[1] = twos;
    return add_two(digits[2], first, second);
  }

  ALWAYS_INLINE void add_band(int band, const Lanes *offsets) {
    Lanes bits[8];
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++)  // a shift by 32 or more gives zero
      bits[i] =
          Lanes(_mm512_maskz_sllv_epi32(0xffff, __m512i(broadcast(1)), __m512i(offsets[i] - 32 * band)));
    carries_[band][0][blocks_ % 8] = add_eight(sums_[band][0], bits);
  }

  NEVER_INLINE void carry() {
    for (int band = 0; band < bands_; band++) {
      carries_[band][1][(blocks_ / 8 - 1) % 8] = add_eight(sums_[band][1], carries_[band][0]);
      if (blocks_ % 64 == 0) count_bits(band, add_eight(sums_[band][2], carries_[band][1]), 3 * LEVELS);
    }
  }

  NEVER_INLINE void count_bits(int band, Lanes bits, int digit) {
    for (int bit = 0; bit < 32; bit++, bits += bits)
      if (const uint32_t lanes = _mm512_movepi32_mask(__m512i(bits)))
        weights_[lightest_ + 32 * band + 31 - bit] += uint64_t(__builtin_popcount(lanes)) << digit;
  }

  NEVER_INLINE void count_outliers() {
    for (int i = 0; i < 8; i++)
      for (uint32_t lanes = at_most(broadcast(32 * bands_), outliers_[i]); lanes; lanes &= lanes - 1)
        weights_[uint32_t(outliers_[i][__builtin_ctz(lanes)] + lightest_)]++;
  }
};

#else

// One counter stands for a pair of weights. The increments lag one block behind, so that the scalar and the
// vector units work side by side. A flush is due before 2^32 pairs.
class alignas(VECTOR_BYTES) Counters {
 public:
  static bool pay(size_t length, double words) { return length < 512 && words > 4.0 * length * length; }

  Counters(const Field &, size_t length, uint64_t *weights)
      : weights_(weights), side_(uint32_t(length) + 1), pairs_(side_ * side_) {}

  ALWAYS_INLINE void add(const Lanes *one, const Lanes *other, size_t size) {
    count_waiting();
#pragma GCC unroll 2
    for (int i = 0; i < BLOCK_VECTORS; i++) store(indices_ + i * LANES, one[i] * side_ + other[i]);
    waiting_ = size;
  }

  void flush() {
    count_waiting();
    waiting_ = 0;
    for (uint32_t one = 0; one < side_; one++)
      for (uint32_t other = 0; other < side_; other++)
        if (uint32_t &count = pairs_[one * side_ + other])
          weights_[one] += count, weights_[other] += count, count = 0;
  }

 private:
  uint64_t *const weights_;
  const uint32_t side_;
  Buffer<uint32_t> pairs_;
  size_t waiting_ = 0;
  alignas(VECTOR_BYTES) uint32_t indices_[BLOCK];

  ALWAYS_INLINE void count_waiting() {
    uint32_t *pairs = pairs_.data();
    if (waiting_ >= BLOCK) {
#pragma GCC unroll 16
      for (int i = 0; i < BLOCK; i++) pairs[indices_[i]]++;
    } else {
      for (size_t i = 0; i < waiting_; i++) pairs[indices_[i]]++;
    }
  }
};

#endif
