// Vectors over any field, laid out so that addition is a vector loop.
//
// A row is one plane of symbols in characteristic 2, and otherwise one plane of digits modulo p for each
// coordinate of the field. Planes are padded with zeros to whole chunks.

constexpr int CHUNK = 32;  // places

class RowLayout {
 public:
  const Field &field;
  const int length, chunks, planes;
  const size_t plane_size, size;  // in symbols

  RowLayout(const Field &field, size_t length)
      : field(field), length(int(length)), chunks(int((length + CHUNK - 1) / CHUNK)),
        planes(field.p == 2 ? 1 : field.degree), plane_size(size_t(chunks) * CHUNK),
        size(planes * plane_size) {}

  Symbol get(const Symbol *row, size_t place) const {
    int symbol = 0;
    for (int plane = planes - 1; plane >= 0; plane--)
      symbol = symbol * field.p + row[plane * plane_size + place];
    return Symbol(symbol);
  }

  void set(Symbol *row, size_t place, unsigned symbol) const {
    for (int plane = 0; plane + 1 < planes; plane++, symbol /= field.p)
      row[plane * plane_size + place] = symbol % field.p;
    row[(planes - 1) * plane_size + place] = Symbol(symbol);
  }

  ALWAYS_INLINE void add(Symbol *sum, const Symbol *a, const Symbol *b) const {
    const Symbol p = Symbol(field.p);
    for (size_t i = 0, end = size; i < end; i += SYMBOL_LANES) {
      const Symbols x = load(a + i), y = load(b + i), total = x + y, reduced = total - p;
      store(sum + i, p == 2 ? x ^ y : total < reduced ? total : reduced);
    }
  }

  void scale(Symbol *product, const Symbol *row, Symbol factor) const {
    if (factor == 1) std::copy_n(row, size, product);
    else
      for (int place = 0; place < length; place++) set(product, place, field.mul(factor, get(row, place)));
  }

  // Fills q consecutive rows with the multiples of `row`, in the order of the factors. Row 0 stays zero.
  void multiples(Symbol *table, const Symbol *row) const {
    for (int unit = 1; unit < field.q; unit *= field.p) scale(table + unit * size, row, Symbol(unit));
    complete_sums(table);
  }

  // Fills such a table from its rows 1, p, p^2, ...
  void complete_sums(Symbol *table) const {
    for (int unit = 1; unit < field.q; unit *= field.p)
      for (int c = unit + 1; c < unit * field.p; c++)
        add(table + c * size, table + (c - unit) * size, table + unit * size);
  }

  // Bit i tells whether place i of a chunk is nonzero.
  ALWAYS_INLINE uint32_t support(const Symbol *row, int chunk) const {
    uint32_t bits = 0;
    for (int plane = 0; plane < planes; plane++)
      for (int i = 0; i < CHUNK; i += SYMBOL_LANES)
        bits |= sign_bits(-load(row + plane * plane_size + chunk * CHUNK + i))
                << i;  // symbols are below 2^15
    return bits;
  }

  int weight(const Symbol *row) const {
    int total = 0;
    for (int chunk = 0; chunk < chunks; chunk++) total += __builtin_popcount(support(row, chunk));
    return total;
  }
};

// The information set and the first `key_length` redundant positions, with the syndrome of every column.
// A pattern on these places extends to a codeword exactly when the first `key_length` symbols of its
// syndrome, the key, vanish. The other symbols are then the codeword's remaining places.
class Window {
 public:
  const RowLayout layout;
  const int key_length, size;

  Window(const Field &field, const SystematicForm &form, int key_length)
      : layout(field, form.redundancy.size() + form.hidden), key_length(key_length),
        size(int(form.information.size()) + key_length), form_(form),
        syndromes_(size_t(size) * field.q * layout.size) {
    std::vector<Symbol> row(layout.size);
    size_t information = 0;
    for (int place = 0, key = 0; place < size; place++) {
      std::fill(row.begin(), row.end(), 0);
      Symbol *table = &syndromes_[size_t(place) * field.q * layout.size];
      if (key < key_length &&
          (information == form.information.size() || form.redundancy[key] < form.information[information])) {
        layout.set(row.data(), key, field.neg(1));
        positions_.push_back(form.redundancy[key++]);
      } else if (form.additive) {
        for (int digit = 0, unit = 1; digit < field.degree; digit++, unit *= field.p)
          for (int j = 0; j < layout.length; j++)
            layout.set(table + unit * layout.size, j, form.parity[information * field.degree + digit][j]);
        layout.complete_sums(table);
        positions_.push_back(form.information[information++]);
        continue;
      } else {
        for (int j = 0; j < layout.length; j++) layout.set(row.data(), j, form.parity[information][j]);
        positions_.push_back(form.information[information++]);
      }
      layout.multiples(table, row.data());
    }
  }

  const Symbol *syndrome(uint32_t column) const { return &syndromes_[column * layout.size]; }

  uint32_t negated(uint32_t column) const {
    const uint32_t coefficient = column % layout.field.q;
    return column - coefficient + layout.field.neg(Symbol(coefficient));
  }

  // Hands the collector the codeword with these columns, if there is one and it is light enough.
  // The columns' places must be distinct. `sum` is scratch space for a row.
  void offer(const std::vector<uint32_t> &columns, bool with_multiples, Symbol *sum,
             Collector &collector) const {
    std::fill_n(sum, layout.size, 0);
    for (uint32_t column : columns) layout.add(sum, sum, syndrome(column));
    const int weight = int(columns.size()) + layout.weight(sum);
    if (weight == 0 || weight > collector.weight) return;
    for (int key = 0; key < key_length; key++)
      if (layout.get(sum, key)) return;
    for (int j = layout.length - form_.hidden; j < layout.length; j++)
      if (layout.get(sum, j)) return;
    std::vector<Symbol> word(form_.order.size());
    const uint32_t q = layout.field.q;
    for (uint32_t column : columns) word[form_.order[positions_[column / q]]] = Symbol(column % q);
    for (int j = key_length; j < layout.length - form_.hidden; j++)
      word[form_.order[form_.redundancy[j]]] = layout.get(sum, j);
    collector.take(word, weight, with_multiples);
  }

 private:
  const SystematicForm &form_;
  std::vector<int> positions_;
  Buffer<Symbol> syndromes_;
};
