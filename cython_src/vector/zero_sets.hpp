// The search of zero sets: it chooses the first blocks on which a word vanishes, until one word is left.
//
// A node holds a basis of the words that vanish on the blocks chosen so far. The choices down to the plan's
// depth are the paths, and each part of a run takes a range of them in lexicographic order.

template <class Cells>
class ZeroSetSearch : public Stage {
  using Cell = typename Cells::Cell;

 public:
  ZeroSetSearch(const Field &field, const SystematicForm &form, const ZeroSetPlan &plan)
      : field_(field), form_(form), plan_(plan), cells_(field, form.order.size()),
        dimension_(int(form.information.size())), basis_(dimension_ * cells_.size) {
    for (int i = 0; i < dimension_; i++) {
      Cell *row = &basis_[i * cells_.size];
      row[form.information[i]] = Cells::cell(1);
      for (size_t j = 0; j < form.redundancy.size(); j++)
        row[form.redundancy[j]] = Cells::cell(form.parity[i][j]);
    }
    for (int j = 0; j < plan.span; j++)
      blocks_.push_back({j * plan.step % plan.span, (j * plan.step + plan.difference) % plan.span});
    for (int chosen = 0; chosen < plan.zero_blocks; chosen++)
      latest_.push_back(chosen * plan.span / plan.zero_blocks);
    paths_.assign(plan.depth, std::vector<uint64_t>(plan.span + 1));
    paths_.emplace_back(plan.span + 1, 1);
    for (int chosen = plan.depth - 1; chosen >= 0; chosen--)
      for (int from = latest_[chosen]; from >= chosen; from--)
        paths_[chosen][from] = paths_[chosen][from + 1] + paths_[chosen + 1][from + 1];
  }

  Findings run(uint64_t part, uint64_t parts, const Goal &goal, const Stop &stop) override {
    Walk walk(*this, part, parts, goal, stop);
    walk.share({walk.stack.data(), dimension_, 0, 0}, 0);
    return std::move(walk.collector.findings);
  }

 private:
  const Field &field_;
  const SystematicForm &form_;
  const ZeroSetPlan plan_;
  const Cells cells_;
  const int dimension_;
  std::vector<Cell> basis_;
  std::vector<std::array<int, 2>> blocks_;
  std::vector<int> latest_;                   // block that may be chosen after so many others
  std::vector<std::vector<uint64_t>> paths_;  // after so many choices, with the next from this block on

  struct Node {
    Cell *rows;  // the stack is free after them
    int dimension, chosen, next_block;
  };

  struct Walk {
    static constexpr int GRAINS_A_PART = 32, CELLS_BETWEEN_POLLS = 1 << 18;
    const ZeroSetSearch &search;
    const Cells cells;
    const Goal &goal;
    const Stop &stop;
    const uint64_t begin, end, grain;
    Collector collector;
    Buffer<Cell> stack;
    int64_t fuel = 0;

    Walk(const ZeroSetSearch &search, uint64_t part, uint64_t parts, const Goal &goal, const Stop &stop)
        : search(search), cells(search.cells_), goal(goal), stop(stop),
          begin(part_begin(search.paths_[0][0], part, parts)),
          end(part_begin(search.paths_[0][0], part + 1, parts)),
          grain(search.paths_[0][0] / parts / GRAINS_A_PART + 1),
          collector(search.field_, goal, search.form_),
          stack(size_t(search.dimension_ + 1) * (search.dimension_ + 2) / 2 * cells.size) {
      std::copy(search.basis_.begin(), search.basis_.end(), stack.data());
    }

    // Searches the small subtrees whose first path, counted from `first` for this node, belongs to the part.
    void share(Node node, uint64_t first) {
      const uint64_t paths = search.paths_[node.chosen][node.next_block];
      if (paths <= grain) {
        if (first < begin || first >= end) return;
        collector.findings.entries += paths;
        return descend(node);
      }
      for (int block = node.next_block; block <= search.latest_[node.chosen] && first < end; block++) {
        const uint64_t below = search.paths_[node.chosen + 1][block + 1];
        if (first + below > begin && goes_on(node.dimension)) share(vanishing(node, block), first);
        first += below;
      }
    }

    void descend(const Node &start) {
      Node node = {start.rows, start.dimension, start.chosen, start.next_block};
      while (branches(node)) {
        const int block = first_hopeful(node);
        if (block > search.latest_[node.chosen] || !goes_on(node.dimension)) return;
        Node child = vanishing(node, block);
        node.next_block = block + 1;
        if (child.dimension == node.dimension)
          node.chosen++;  // every word vanishes here, so none passes over
        else if (!branches(child) ||
                 (child.next_block = first_hopeful(child)) <= search.latest_[child.chosen])
          descend(child);
      }
      for (int row = 0; row < node.dimension; row++) offer_sums(node, node.rows + row * cells.size, row);
    }

    ALWAYS_INLINE bool branches(const Node &node) const {
      return node.dimension > 1 && node.chosen < search.plan_.zero_blocks;
    }

    // Passes over the blocks that leave no word, or one that is too heavy.
    ALWAYS_INLINE int first_hopeful(const Node &node) {
      const int last = search.latest_[node.chosen], zeros = int(cells.size) - collector.weight;
      const auto *blocks = search.blocks_.data();
      int block = node.next_block;
      if (node.dimension == 2) {
        const Cell *a = node.rows, *b = a + cells.size;
        for (; block <= last; block++) {
          const auto [i, j] = blocks[block];
          if (i != j && cells.determinant(a[i], a[j], b[i], b[j])) continue;
          const int place = a[i] | b[i] ? i : j;
          if (cells.agreements(b[place], a, a[place], b) >= zeros) break;
        }
      } else if (node.dimension == 3 && search.plan_.difference) {
        const Cell *a = node.rows, *b = a + cells.size, *c = b + cells.size;
        // By Cramer's rule, which gives the zero word if the rank is too low.
        for (; block <= last; block++) {
          const auto [i, j] = blocks[block];
          const Cell x = cells.determinant(b[i], b[j], c[i], c[j]),
                     y = cells.determinant(c[i], c[j], a[i], a[j]);
          if (cells.agreements(x, a, y, b, cells.determinant(b[i], b[j], a[i], a[j]), c) >= zeros) break;
        }
      }
      fuel -= (block - node.next_block) * int64_t(cells.size);
      return block;
    }

    ALWAYS_INLINE Node vanishing(const Node &node, int block) const {
      Node child = {node.rows, node.dimension, node.chosen + 1, block + 1};
      Cell *const free = node.rows + node.dimension * cells.size;
      eliminate(child, search.blocks_[block][0], free);
      if (search.plan_.difference) eliminate(child, search.blocks_[block][1], free);
      return child;
    }

    // Keeps the words that vanish at a place. A new basis goes to `to`, which may be where the old one is.
    ALWAYS_INLINE void eliminate(Node &node, int place, Cell *to) const {
      const size_t size = cells.size;
      int pivot = node.dimension - 1;
      while (pivot >= 0 && !node.rows[pivot * size + place]) pivot--;
      if (pivot < 0) return;
      const Cell *const lead = node.rows + pivot * size, value = lead[place];
      for (int i = 0; i < pivot; i++) {
        const Cell *row = node.rows + i * size;
        cells.add_multiple(to + i * size, row, cells.cancelling(row[place], value), lead);
      }
      if (--node.dimension > pivot)
        std::memmove(to + pivot * size, lead + size, (node.dimension - pivot) * size * sizeof(Cell));
      node.rows = to;
    }

    // Offers `word` plus each combination of the node's first `rows` rows.
    NEVER_INLINE void offer_sums(Node node, const Cell *word, int rows) {
      if (!rows) return offer(node, word);
      Cell *const sum = node.rows + (node.dimension + rows - 1) * cells.size;
      for (int factor = 0; factor < search.field_.q && goes_on(1); factor++) {
        cells.add_multiple(sum, word, Cells::cell(Symbol(factor)), node.rows + (rows - 1) * cells.size);
        offer_sums(node, sum, rows - 1);
      }
    }

    void offer(const Node &node, const Cell *word) {
      const int weight = int(cells.size) - cells.agreements(Cells::cell(1), word, 0, word);
      if (weight > collector.weight) return;
      collector.findings.rechecks++;
      const auto vanishes = [word](const std::array<int, 2> &block) {
        return !word[block[0]] && !word[block[1]];
      };
      const auto blocks = search.blocks_.begin();
      // A list takes a word on one path only: that of its own first zero blocks.
      if (goal.mode != FIND_LIGHTEST &&
          std::count_if(blocks, blocks + node.next_block, vanishes) > node.chosen)
        return;
      std::vector<Symbol> symbols(search.form_.order.size());
      for (size_t i = 0; i < symbols.size(); i++) symbols[search.form_.order[i]] = Cells::symbol(word[i]);
      collector.take(symbols, weight, false);
      if (goal.mode == FIND_LIGHTEST && !collector.findings.words.empty())
        collector.findings.finished = false;
    }

    ALWAYS_INLINE bool goes_on(int rows) {
      if ((fuel -= rows * int64_t(cells.size)) < 0) {
        fuel = CELLS_BETWEEN_POLLS;
        if (stop.raised()) collector.findings.finished = false;
      }
      return collector.findings.finished;
    }
  };
};

Stage *make_zero_sets(const Field &field, const SystematicForm &form, const ZeroSetPlan &plan) {
  if (form.additive || form.order.size() > LONGEST_FOR_ZERO_SETS || plan.span > int(form.order.size()) ||
      !(0 <= plan.depth && plan.depth <= plan.zero_blocks && 0 < plan.zero_blocks &&
        plan.zero_blocks <= plan.span) ||
      !(0 <= plan.difference && plan.difference < plan.span) || !(0 < plan.step && plan.step <= plan.span) ||
      std::gcd(plan.step, plan.span) != 1)
    throw std::invalid_argument("this is no plan for a search of zero sets");
  if (field.q > 16) return new ZeroSetSearch<SymbolCells>(field, form, plan);
  if (field.p == 2) return new ZeroSetSearch<ByteCells<Addition::BINARY>>(field, form, plan);
  if (field.q == 9) return new ZeroSetSearch<ByteCells<Addition::NINE>>(field, form, plan);
  return new ZeroSetSearch<ByteCells<Addition::PRIME>>(field, form, plan);
}
