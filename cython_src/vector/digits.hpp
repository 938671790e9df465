// Digits modulo p, packed BITS to a digit. A join needs only the additive group, so these serve every field.
//
// A filter is 32 bits that hash the symbols at a few places: 32 binary ones, or 16 at two bits each. Where
// two filters differ the symbols differ, so the distance of the filters never exceeds that of the syndromes.

template <int BITS, int HASH_BITS = 2>
class Digits {
 public:
  static constexpr bool PLANAR = HASH_BITS == 2;
  static constexpr int FILTER_PLACES = 32 / HASH_BITS;
  static constexpr int TAIL_WORDS = BITS <= 2 ? 1 : BITS / 2;  // what a filter is computed from

  explicit Digits(uint32_t p) : p_(p) {}

  // Word is uint64_t, uint32_t or Lanes; Unit is its scalar type.
  template <class Unit, class Word>
  ALWAYS_INLINE Word add(Word a, Word b) const {
    if constexpr (BITS == 1) {
      return a ^ b;
    } else if constexpr (BITS == 2) {
      constexpr Unit LOW = repeated<Unit>(2, 1);  // 1 is 01 and 2 is 10: six gates on the two bit planes
      const Word swapped = (b >> 1 & LOW) | (b & LOW) << 1, mixed = a | swapped;
      const Word carry = (mixed ^ mixed >> 1) & LOW, either = a | b;
      return ((either >> 1 & LOW) | (either & LOW) << 1) ^ (carry | carry << 1);
    } else {
      constexpr Unit ONES = repeated<Unit>(BITS, 1), TOPS = ONES << (BITS - 1);
      const Word sum = a + b, over = (sum + Unit(TOPS - ONES * p_)) & TOPS;
      return sum - ((over | (over - (over >> (BITS - 1)))) & Unit(ONES * p_));
    }
  }

  // The digits read as a number in base p.
  template <class Unit, class Word>
  ALWAYS_INLINE Word number(Word digits) const {
    if constexpr (BITS > 1) {
      Unit base = p_;
#pragma GCC unroll 5
      for (int width = BITS; width < int(8 * sizeof(Unit)); width *= 2, base *= base) {
        const Unit half = (Unit(1) << width) - 1;
        digits -= (digits >> width & repeated<Unit>(2 * width, half)) * Unit(half + 1 - base);
      }
    }
    return digits;
  }

  uint64_t pack(uint64_t number) const {
    if constexpr (BITS == 1) return number;
    uint64_t digits = 0;
    for (int shift = 0; number; number /= p_, shift += BITS) digits |= number % p_ << shift;
    return digits;
  }

  // Enters the symbol at filter place `slot` into the tail words. The map is additive.
  void enter(uint32_t *tail, int slot, Symbol symbol) const {
    if constexpr (BITS == 1) tail[0] |= uint32_t(symbol & ((1 << HASH_BITS) - 1)) << slot * HASH_BITS;
    else tail[slot % TAIL_WORDS] |= symbol % p_ << slot / TAIL_WORDS * BITS;
  }

  // Stores the filters of the entries with these tail words: whole if binary, and otherwise as two planes,
  // each doubled to fill 32 bits, which broadcasts fastest.
  ALWAYS_INLINE static void stage_filters(const Lanes *tail, uint32_t *low, uint32_t *high) {
    if constexpr (HASH_BITS == 1) return store(low, tail[0]);
    Lanes hashes = TAIL_WORDS == 1 ? tail[0] : Lanes{};
    for (int i = 0; TAIL_WORDS > 1 && i < TAIL_WORDS; i++)
      hashes |= (tail[i] & repeated<uint32_t>(BITS, 3)) << 2 * i;
    const Lanes even = hashes & 0x55555555, odd = hashes >> 1 & 0x55555555;
    const Lanes low_plane = (even | even >> 15) & 0xffff, high_plane = (odd | odd >> 15) & 0xffff;
    store(low, low_plane | low_plane << 16);
    store(high, high_plane | high_plane << 16);
  }

 private:
  uint32_t p_;

  template <class Unit>
  static constexpr Unit repeated(int width, Unit value) {
    Unit word = 0;
    for (int shift = 0; shift < int(8 * sizeof(Unit)); shift += width) word |= value << shift;
    return word;
  }
};
