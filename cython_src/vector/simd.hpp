// The few vector operations that differ between instruction sets. The rest uses the compiler's vector types.

#define ALWAYS_INLINE inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))

typedef uint32_t Lanes __attribute__((vector_size(VECTOR_BYTES)));
typedef uint16_t Symbols __attribute__((vector_size(VECTOR_BYTES)));
typedef uint64_t WideLanes __attribute__((vector_size(VECTOR_BYTES)));
constexpr int LANES = VECTOR_BYTES / 4, SYMBOL_LANES = VECTOR_BYTES / 2;

ALWAYS_INLINE Lanes load(const uint32_t *from) {
  Lanes lanes;
  __builtin_memcpy(&lanes, from, VECTOR_BYTES);
  return lanes;
}
ALWAYS_INLINE Symbols load(const Symbol *from) {
  Symbols symbols;
  __builtin_memcpy(&symbols, from, VECTOR_BYTES);
  return symbols;
}
ALWAYS_INLINE WideLanes load(const uint64_t *from) {
  WideLanes lanes;
  __builtin_memcpy(&lanes, from, VECTOR_BYTES);
  return lanes;
}
ALWAYS_INLINE void store(uint64_t *to, WideLanes lanes) { __builtin_memcpy(to, &lanes, VECTOR_BYTES); }
ALWAYS_INLINE void store(uint32_t *to, Lanes lanes) { __builtin_memcpy(to, &lanes, VECTOR_BYTES); }
ALWAYS_INLINE void store(Symbol *to, Symbols symbols) { __builtin_memcpy(to, &symbols, VECTOR_BYTES); }
ALWAYS_INLINE Lanes broadcast(uint32_t value) { return Lanes{} + value; }

// popcount: the set bits of each lane.  at_most: bit i tells whether a[i] <= b[i].
// sign_bits: bit i is the top bit of symbol i.  least: the lane-wise minimum of small values.
#if VECTOR_BYTES == 64

ALWAYS_INLINE Lanes popcount(Lanes v) { return Lanes(_mm512_popcnt_epi32(__m512i(v))); }
ALWAYS_INLINE uint32_t at_most(Lanes a, Lanes b) { return _mm512_cmple_epu32_mask(__m512i(a), __m512i(b)); }
ALWAYS_INLINE uint32_t sign_bits(Symbols v) { return _mm512_movepi16_mask(__m512i(v)); }
ALWAYS_INLINE Lanes least(Lanes a, Lanes b) { return Lanes(_mm512_min_epu16(__m512i(a), __m512i(b))); }

#elif VECTOR_BYTES == 32

ALWAYS_INLINE Lanes popcount_halves(Lanes v) {
  const __m256i table =
      _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
  const __m256i bytes = _mm256_add_epi8(_mm256_shuffle_epi8(table, __m256i(v & 0x0f0f0f0f)),
                                        _mm256_shuffle_epi8(table, __m256i(v >> 4 & 0x0f0f0f0f)));
  return Lanes(_mm256_maddubs_epi16(bytes, _mm256_set1_epi8(1)));
}
ALWAYS_INLINE Lanes popcount(Lanes v) {
  return Lanes(_mm256_madd_epi16(__m256i(popcount_halves(v)), _mm256_set1_epi16(1)));
}
ALWAYS_INLINE uint32_t at_most(Lanes a, Lanes b) { return _mm256_movemask_ps(__m256(a <= b)); }
ALWAYS_INLINE uint32_t sign_bits(Symbols v) {
  return _mm_movemask_epi8(
      _mm_packs_epi16(_mm256_castsi256_si128(__m256i(v)), _mm256_extracti128_si256(__m256i(v), 1)));
}
ALWAYS_INLINE Lanes least(Lanes a, Lanes b) { return Lanes(_mm256_min_epu16(__m256i(a), __m256i(b))); }

#else

ALWAYS_INLINE Lanes popcount_halves(Lanes v) {
#if defined(__aarch64__)
  return Lanes(vpaddlq_u8(vcntq_u8(uint8x16_t(v))));
#else
  v -= v >> 1 & 0x55555555;
  v = (v & 0x33333333) + (v >> 2 & 0x33333333);
  v = (v + (v >> 4)) & 0x0f0f0f0f;
  return (v + (v >> 8)) & 0x001f001f;
#endif
}
ALWAYS_INLINE Lanes popcount(Lanes v) {
  const Lanes halves = popcount_halves(v);
  return (halves + (halves >> 16)) & 0x3f;
}
ALWAYS_INLINE uint32_t at_most(Lanes a, Lanes b) {
#if defined(__x86_64__)
  return _mm_movemask_ps(__m128(a <= b));
#else
  const Lanes bits = Lanes(a <= b) & Lanes{1, 2, 4, 8};
  return bits[0] + bits[1] + bits[2] + bits[3];
#endif
}
ALWAYS_INLINE uint32_t sign_bits(Symbols v) {
#if defined(__x86_64__)
  return _mm_movemask_epi8(_mm_packs_epi16(__m128i(v), _mm_setzero_si128()));
#elif defined(__aarch64__)
  return vaddvq_u16(uint16x8_t((v >> 15) * Symbols{1, 2, 4, 8, 16, 32, 64, 128}));
#else
  uint32_t bits = 0;
  for (int i = 0; i < SYMBOL_LANES; i++) bits |= uint32_t(v[i] >> 15) << i;
  return bits;
#endif
}
ALWAYS_INLINE Lanes least(Lanes a, Lanes b) {
  typedef int16_t Halves __attribute__((vector_size(VECTOR_BYTES)));
  return Lanes(Halves(a) < Halves(b) ? Halves(a) : Halves(b));
}

#endif

// A plane holds 16 bits of a filter. Vectors of planes span at most half a cache line.
constexpr int PLANE_BYTES = VECTOR_BYTES < 32 ? VECTOR_BYTES : 32, PLANE_LANES = PLANE_BYTES / 2;
typedef int16_t Planes __attribute__((vector_size(PLANE_BYTES), may_alias));

ALWAYS_INLINE Planes broadcast_pair(uint32_t pair) {
  typedef uint32_t Pairs __attribute__((vector_size(PLANE_BYTES)));
  return Planes(Pairs{} + pair);
}

#if VECTOR_BYTES >= 32

ALWAYS_INLINE Planes least(Planes a, Planes b) { return Planes(_mm256_min_epi16(__m256i(a), __m256i(b))); }
#if VECTOR_BYTES == 64
ALWAYS_INLINE Planes popcount(Planes v) { return Planes(_mm256_popcnt_epi16(__m256i(v))); }
ALWAYS_INLINE uint32_t at_most(Planes a, Planes b) { return _mm256_cmple_epi16_mask(__m256i(a), __m256i(b)); }
#else
ALWAYS_INLINE Planes popcount(Planes v) { return Planes(popcount_halves(Lanes(v))); }
ALWAYS_INLINE uint32_t at_most(Planes a, Planes b) { return sign_bits(Symbols(a <= b)); }
#endif

#else

ALWAYS_INLINE Planes least(Planes a, Planes b) { return a < b ? a : b; }
ALWAYS_INLINE Planes popcount(Planes v) { return Planes(popcount_halves(Lanes(v))); }
ALWAYS_INLINE uint32_t at_most(Planes a, Planes b) { return sign_bits(Symbols(a <= b)); }

#endif

// look_up: entry indices[i] < 16 of a table, which fills each 16 bytes of its vector.  total: the sum of all.
typedef uint8_t Bytes __attribute__((vector_size(PLANE_BYTES), may_alias));

#if VECTOR_BYTES >= 32

ALWAYS_INLINE Bytes look_up(Bytes table, Bytes indices) {
  return Bytes(_mm256_shuffle_epi8(__m256i(table), __m256i(indices)));
}
ALWAYS_INLINE int total(Bytes v) {
  const __m256i quarters = _mm256_sad_epu8(__m256i(v), _mm256_setzero_si256());
  const __m128i halves =
      _mm_add_epi64(_mm256_castsi256_si128(quarters), _mm256_extracti128_si256(quarters, 1));
  return _mm_cvtsi128_si32(_mm_add_epi64(halves, _mm_unpackhi_epi64(halves, halves)));
}

#elif defined(__aarch64__)

ALWAYS_INLINE Bytes look_up(Bytes table, Bytes indices) {
  return Bytes(vqtbl1q_u8(uint8x16_t(table), uint8x16_t(indices)));
}
ALWAYS_INLINE int total(Bytes v) { return vaddlvq_u8(uint8x16_t(v)); }

#else

ALWAYS_INLINE Bytes look_up(Bytes table, Bytes indices) {
  Bytes entries;
  for (int i = 0; i < PLANE_BYTES; i++) entries[i] = table[indices[i]];
  return entries;
}
ALWAYS_INLINE int total(Bytes v) {
  int sum = 0;
  for (int i = 0; i < PLANE_BYTES; i++) sum += v[i];
  return sum;
}

#endif
