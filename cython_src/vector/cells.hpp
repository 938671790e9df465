// Rows that can be multiplied by any scalar with no table of their own, for elimination in an inner loop.
//
// A cell holds a symbol, and zero is 0. Rows are padded with zeros to `size` cells. The two classes have the
// same members: `agreements` counts the places where xa = yb, or where xa + yb = zc.

enum class Addition { BINARY, PRIME, NINE };

// Fields of up to 16 elements, which a byte shuffle multiplies. Over GF(9) the digits are written in base 5,
// so that a sum does not carry.
template <Addition addition>
class ByteCells {
 public:
  using Cell = uint8_t;
  const size_t size;

  ByteCells(const Field &field, size_t length) : size(round_up(length, PLANE_BYTES)) {
    modulus_ += Cell(addition == Addition::NINE ? 15 : field.p);
    for (int i = 0; i < PLANE_BYTES; i++) reduced_[i] = Cell(i % 16 / 5 % 3 * 5 + i % 16 % 5 % 3);
    for (Symbol a = 0; a < field.q; a++)
      for (Symbol b = 0; b < field.q; b++) {
        for (int lane = cell(b); lane < PLANE_BYTES; lane += 16)
          products_[cell(a)][lane] = cell(field.mul(a, b));
        differences_[cell(a)][cell(b)] = cell(field.add(a, field.neg(b)));
        cancelling_[cell(a)][cell(b)] = b ? cell(field.neg(field.mul(a, field.inverse(b)))) : 0;
      }
  }

  static Cell cell(Symbol symbol) {
    return Cell(addition == Addition::NINE ? symbol + symbol / 3 * 2 : symbol);
  }
  static Symbol symbol(Cell cell) { return Symbol(addition == Addition::NINE ? cell - cell / 5 * 2 : cell); }

  // ad - bc
  ALWAYS_INLINE Cell determinant(Cell a, Cell b, Cell c, Cell d) const {
    const Cell ad = product(a, d), bc = product(b, c);
    return addition == Addition::BINARY ? ad ^ bc : differences_[ad][bc];
  }

  // -a / b
  ALWAYS_INLINE Cell cancelling(Cell a, Cell b) const { return cancelling_[a][b]; }

  // sum = a + yb
  ALWAYS_INLINE void add_multiple(Cell *sum, const Cell *a, Cell y, const Cell *b) const {
    const Bytes times_y = products_[y];
    for (size_t i = 0, end = size; i < end; i += PLANE_BYTES)
      *reinterpret_cast<Bytes *>(sum + i) = add(at(a + i), look_up(times_y, at(b + i)));
  }

  ALWAYS_INLINE int agreements(Cell x, const Cell *a, Cell y, const Cell *b) const {
    Bytes counts = {};
    for (size_t i = 0; i < size; i += PLANE_BYTES) counts -= Bytes(times(x, a + i) == times(y, b + i));
    return total(counts);
  }

  ALWAYS_INLINE int agreements(Cell x, const Cell *a, Cell y, const Cell *b, Cell z, const Cell *c) const {
    Bytes counts = {};
    for (size_t i = 0; i < size; i += PLANE_BYTES)
      counts -= Bytes(add(times(x, a + i), times(y, b + i)) == times(z, c + i));
    return total(counts);
  }

 private:
  Bytes products_[16] = {}, modulus_ = {}, reduced_ = {};
  Cell differences_[16][16] = {}, cancelling_[16][16] = {};

  ALWAYS_INLINE Cell product(Cell a, Cell b) const {
    return reinterpret_cast<const Cell *>(products_ + a)[b];
  }
  static ALWAYS_INLINE Bytes at(const Cell *cells) { return *reinterpret_cast<const Bytes *>(cells); }
  ALWAYS_INLINE Bytes times(Cell factor, const Cell *cells) const {
    return look_up(products_[factor], at(cells));
  }

  ALWAYS_INLINE Bytes add(Bytes a, Bytes b) const {
    if (addition == Addition::BINARY) return a ^ b;
    const Bytes sum = a + b, less = sum - modulus_, smaller = sum < less ? sum : less;
    return addition == Addition::NINE ? look_up(reduced_, smaller) : smaller;
  }
};

// Any field, a symbol at a time.
class SymbolCells {
 public:
  using Cell = Symbol;
  const size_t size;

  SymbolCells(const Field &field, size_t length) : size(length), field_(field) {}

  static Cell cell(Symbol symbol) { return symbol; }
  static Symbol symbol(Cell cell) { return cell; }

  Cell determinant(Cell a, Cell b, Cell c, Cell d) const {
    return field_.add(field_.mul(a, d), field_.neg(field_.mul(b, c)));
  }

  Cell cancelling(Cell a, Cell b) const { return field_.neg(field_.mul(a, field_.inverse(b))); }

  void add_multiple(Cell *sum, const Cell *a, Cell y, const Cell *b) const {
    for (size_t i = 0; i < size; i++) sum[i] = field_.add(a[i], field_.mul(y, b[i]));
  }

  int agreements(Cell x, const Cell *a, Cell y, const Cell *b) const {
    int count = 0;
    for (size_t i = 0; i < size; i++) count += field_.mul(x, a[i]) == field_.mul(y, b[i]);
    return count;
  }

  int agreements(Cell x, const Cell *a, Cell y, const Cell *b, Cell z, const Cell *c) const {
    int count = 0;
    for (size_t i = 0; i < size; i++)
      count += field_.add(field_.mul(x, a[i]), field_.mul(y, b[i])) == field_.mul(z, c[i]);
    return count;
  }

 private:
  const Field &field_;
};
