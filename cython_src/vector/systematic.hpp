// Gaussian elimination to the earliest information set.
//
// Its complement is the latest set of independent columns of a check matrix, so either matrix gives the same
// form.

// Reduces the rows, taking pivots in the order of `candidates`. Returns false if stopped.
inline bool eliminate(const RowLayout &layout, Symbol *rows, size_t count, const std::vector<int> &candidates,
                      std::vector<int> &pivots, const Stop &stop) {
  const Field &field = layout.field;
  const bool tabulate = size_t(field.q) <= 4 * count;
  Buffer<Symbol> multiples((tabulate ? field.q : 1) * layout.size);
  for (int position : candidates) {
    size_t found = pivots.size();
    while (found < count && !layout.get(rows + found * layout.size, position)) found++;
    if (found == count) continue;
    if (pivots.size() % 16 == 15 && stop.raised()) return false;
    Symbol *pivot = rows + pivots.size() * layout.size;
    if (found != pivots.size()) std::swap_ranges(pivot, pivot + layout.size, rows + found * layout.size);
    pivots.push_back(position);
    const Symbol inverse = field.inverse(layout.get(pivot, position)), cancel = field.neg(inverse);
    if (tabulate) layout.multiples(multiples.data(), pivot);
    for (Symbol *row = rows; row < rows + count * layout.size; row += layout.size) {
      const Symbol factor = field.mul(cancel, layout.get(row, position));
      if (row == pivot) continue;
      if (!tabulate) layout.scale(multiples.data(), pivot, factor);
      layout.add(row, row, &multiples[tabulate ? factor * layout.size : 0]);
    }
    if (tabulate) std::copy_n(&multiples[inverse * layout.size], layout.size, pivot);
    else if (inverse != 1) layout.scale(pivot, pivot, inverse);
  }
  return true;
}

inline bool systematize(const Field &field, const Matrix &matrix, bool is_check, SystematicForm &form,
                        const Stop &stop) {
  const int n = int(matrix.columns);
  const RowLayout layout(field, n);
  Buffer<Symbol> rows(matrix.rows * layout.size);
  for (size_t i = 0; i < matrix.rows; i++)
    for (int position = 0; position < n; position++)
      layout.set(&rows[i * layout.size], position, matrix[i][form.order[position]]);

  std::vector<int> candidates(n), pivots, others;
  for (int i = 0; i < n; i++) candidates[i] = is_check ? n - 1 - i : i;
  if (!eliminate(layout, rows.data(), matrix.rows, candidates, pivots, stop)) return false;
  if (is_check) std::reverse(pivots.begin(), pivots.end());
  for (int position = 0, next = 0; position < n; position++) {
    if (size_t(next) < pivots.size() && pivots[next] == position) next++;
    else others.push_back(position);
  }

  form.information = is_check ? others : pivots;
  form.redundancy = is_check ? pivots : others;
  form.parity = Matrix(form.information.size(), form.redundancy.size());
  for (size_t i = 0; i < pivots.size(); i++)
    for (size_t j = 0; j < others.size(); j++) {
      const Symbol entry = layout.get(&rows[i * layout.size], others[j]);
      if (is_check) form.parity[j][pivots.size() - 1 - i] = field.neg(entry);
      else form.parity[i][j] = entry;
    }
  return true;
}

// The same for an additive code over `field`, from independent checks over GF(p) on its digits. A position is
// redundant only if the checks that are left determine all its digits.
inline bool systematize_additive(const Field &prime, const Field &field, const Matrix &checks,
                                 SystematicForm &form, const Stop &stop) {
  const int digits = field.degree, n = int(checks.columns) / digits;
  const RowLayout layout(prime, checks.columns), narrow(prime, digits);
  Buffer<Symbol> rows(checks.rows * layout.size), block(checks.rows * narrow.size);
  for (size_t i = 0; i < checks.rows; i++)
    for (int column = 0; column < n * digits; column++)
      rows[i * layout.size + column] = checks[i][form.order[column / digits] * digits + column % digits];

  std::vector<int> pivots, own(digits), columns(digits), found;
  std::iota(own.begin(), own.end(), 0);
  for (int position = n - 1; position >= 0; position--) {
    const size_t left = checks.rows - pivots.size();
    for (size_t i = 0; i < left; i++)
      std::copy_n(&rows[(pivots.size() + i) * layout.size + position * digits], digits,
                  &block[i * narrow.size]);
    found.clear();
    if (left >= size_t(digits) && !eliminate(narrow, block.data(), left, own, found, stop)) return false;
    const bool determined = found.size() == size_t(digits);
    (determined ? form.redundancy : form.information).push_back(position);
    std::iota(columns.begin(), columns.end(), position * digits);
    if (determined && !eliminate(layout, rows.data(), checks.rows, columns, pivots, stop)) return false;
  }
  std::reverse(form.information.begin(), form.information.end());
  std::reverse(form.redundancy.begin(), form.redundancy.end());

  const size_t redundancy = form.redundancy.size();
  form.additive = true;
  form.hidden = int(round_up(checks.rows - pivots.size(), digits) / digits);
  form.parity = Matrix(form.information.size() * digits, redundancy + form.hidden);
  for (size_t i = 0, unit = 1; i < checks.rows; i++, unit = i % digits ? unit * prime.p : 1) {
    const size_t symbol = i < pivots.size() ? redundancy - 1 - i / digits : i / digits;
    for (size_t j = 0; j < form.parity.rows; j++)
      form.parity[j][symbol] +=
          unit * prime.neg(rows[i * layout.size + form.information[j / digits] * digits + j % digits]);
  }
  return true;
}
