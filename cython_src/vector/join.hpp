// The collision search: pairs of a left and a right pattern with equal keys and a light difference.
//
// Both lists are closed under scalars, so one value of the partition symbols in each projective class is
// enough. For each, the left entries go into buckets and the right entries are compared with their bucket.
// The filter drops only pairs that are too heavy; every other pair is rechecked exactly.

template <class Packing>
class Join : public Stage {
 public:
  Join(const Field &field, const SystematicForm &form, const JoinPlan &plan)
      : field_(field), form_(form), plan_(plan), window_(field, form, plan.key_length),
        columns_(sign_columns()), left_(columns_, window_, plan.left) {
    for (const ListPlan &right : plan.rights)
      rights_.push_back(std::make_unique<List<Packing>>(columns_, window_, right));
    add_tables(left_);
    for (auto &right : rights_) add_tables(*right);
    std::sort(tables_.begin(), tables_.end(), [](const Table &a, const Table &b) { return a.size > b.size; });
  }

  Findings run(uint64_t part, uint64_t parts, const Goal &goal, const Stop &stop) override {
    Collector collector(field_, goal, form_);
    const uint64_t classes = (columns_.classes - 1) / (field_.q - 1) + 1;
    const uint64_t first = part_begin(classes, part, parts), last = part_begin(classes, part + 1, parts);
    if (!build_tables(stop)) collector.findings.finished = false;
    else Worker(*this, collector, stop).run(first, last);
    return std::move(collector.findings);
  }

 private:
  struct Table {
    List<Packing> *list;
    size_t level;
    uint64_t size;
  };

  const Field &field_;
  const SystematicForm &form_;
  const JoinPlan plan_;
  const Window window_;
  const Columns<Packing> columns_;
  List<Packing> left_;
  std::vector<std::unique_ptr<List<Packing>>> rights_;
  std::vector<Table> tables_;
  std::atomic<size_t> tables_begun_{0}, tables_built_{0};
  std::atomic<bool> abandoned_{false};

  static uint64_t power(uint64_t base, int exponent) {
    return exponent ? base * power(base, exponent - 1) : 1;
  }

  Columns<Packing> sign_columns() const {
    Columns<Packing> columns{Packing(field_.p),
                             field_.q,
                             column_bits(field_.q, window_.size),
                             32 - bit_length(window_.size),
                             plan_.fold,
                             power(field_.q, plan_.partition_symbols),
                             {}};
    columns.signatures.resize(size_t(window_.size) * field_.q);
    for (size_t zero = 0; zero < columns.signatures.size(); zero += field_.q) {
      Signature<Packing> *multiples = &columns.signatures[zero];
      for (int unit = 1; unit < field_.q; unit *= field_.p) {
        multiples[unit] = sign(window_.syndrome(uint32_t(zero + unit)), columns.packing);
        for (int c = unit + 1; c < unit * field_.p; c++)
          multiples[c] = multiples[c - unit].plus(multiples[unit], columns.packing);
      }
    }
    return columns;
  }

  Signature<Packing> sign(const Symbol *syndrome, const Packing &packing) const {
    const RowLayout &layout = window_.layout;
    const int bits = digit_bits(field_.p), degree = field_.degree;
    Signature<Packing> signature;
    int key = 0;
    for (; key < plan_.partition_symbols; key++)
      signature.partition |= packing.pack(layout.get(syndrome, key)) << key * degree * bits;
    uint64_t index = 0;
    for (int digit = 0; digit < plan_.index_digits; digit += degree)
      index |= packing.pack(layout.get(syndrome, key++)) << digit * bits;
    signature.index = uint32_t(index & ((uint64_t(1) << plan_.index_digits * bits) - 1));
    int slot = 0;
    for (; slot < plan_.filter_places; slot++)
      packing.enter(signature.tail, slot, layout.get(syndrome, plan_.key_length + slot));
    // Room that is left holds key symbols, on which a true pair agrees.
    for (key = plan_.key_length; slot < Packing::FILTER_PLACES && key > plan_.partition_symbols; slot++)
      packing.enter(signature.tail, slot, layout.get(syndrome, --key));
    return signature;
  }

  void add_tables(List<Packing> &list) {
    for (size_t level = 0; level < list.levels(); level++)
      tables_.push_back({&list, level, list.rests(level)});
  }

  // Every thread that arrives builds tables until none is left, then waits for the others.
  bool build_tables(const Stop &stop) {
    for (size_t next; tables_begun_ < tables_.size() && (next = tables_begun_++) < tables_.size();
         tables_built_++)
      if (!tables_[next].list->build(tables_[next].level, stop)) abandoned_ = true;
    while (tables_built_ < tables_.size()) std::this_thread::sleep_for(std::chrono::microseconds(50));
    return !abandoned_;
  }

  // Class 0 is the value zero. The others are the values whose leading symbol is 1.
  uint64_t partition_of(uint64_t number) const {
    if (number-- == 0) return 0;
    uint64_t lead = 1;
    for (; number >= lead; lead *= field_.q) number -= lead;
    return columns_.packing.pack(lead + number);
  }

  // One thread's buckets and scratch space.
  class Worker {
   public:
    Worker(const Join &join, Collector &collector, const Stop &stop)
        : join_(join), collector_(collector), findings_(collector.findings), stop_(stop),
          buckets_(((power(join.field_.p, join.plan_.index_digits) - 1) >> join.plan_.fold) + 1,
                   join.plan_.bucket_lines),
          left_runs_(join.left_.heads()), sum_(join.window_.layout.size) {
      for (auto &right : join.rights_) right_runs_.resize(std::max(right_runs_.size(), right->heads()));
    }

    void run(uint64_t first, uint64_t last) {
      for (uint64_t number = first; number < last && findings_.finished; number++) {
        partition_ = join_.partition_of(number);
        run_class(number ? join_.field_.q - 1 : 1);
      }
    }

   private:
    struct Candidate {
      uint64_t left_entry;
      Source left, right;
    };

    const Join &join_;
    Collector &collector_;
    Findings &findings_;
    const Stop &stop_;
    Buckets<std::conditional_t<Packing::PLANAR, PlanarLine, WholeLine>> buckets_;
    std::vector<Run> left_runs_, right_runs_;
    Staged left_block_, right_block_;
    std::vector<Meeting> meetings_;
    std::vector<Candidate> candidates_;
    std::vector<uint32_t> columns_;
    std::vector<Symbol> sum_;
    uint64_t partition_ = 0, left_done_ = 0;
    uint32_t ticks_ = 0;

    bool going_on() {
      if (++ticks_ % 64 == 0 && stop_.raised()) findings_.finished = false;
      return findings_.finished;
    }

    // A class with more left entries than the buckets hold meets the right lists in several passes.
    void run_class(uint64_t multiples) {
      left_done_ = 0;
      buckets_.clear();
      const bool complete =
          join_.left_.stream(partition_, left_runs_.data(), left_block_, [&](uint32_t size, size_t heads) {
            buckets_.insert(left_block_, size);
            if (buckets_.full()) {
              meet_rights(heads);
              left_done_ += buckets_.size();
              buckets_.clear();
            }
            return going_on();
          });
      if (complete)
        findings_.entries += multiples * (left_done_ + buckets_.size() + meet_rights(left_runs_.size()));
    }

    // Returns the number of right entries.
    NEVER_INLINE uint64_t meet_rights(size_t left_heads) {
      uint64_t total = 0;
      for (auto &right : join_.rights_) {
        uint64_t done = 0;
        size_t right_heads = 0;
        right->stream(partition_, right_runs_.data(), right_block_, [&](uint32_t size, size_t heads) {
          buckets_.probe(right_block_, size, right->filter_limit, done, meetings_);
          if (meetings_.size() >= 64) recheck(*right, left_heads, heads);
          done += size;
          right_heads = heads;
          return going_on();
        });
        recheck(*right, left_heads, right_heads);
        total += done;
      }
      return total;
    }

    // Each step goes over all candidates, so that their cache misses overlap.
    NEVER_INLINE void recheck(const List<Packing> &right, size_t left_heads, size_t right_heads) {
      for (const Meeting &meeting : meetings_) {
        candidates_.push_back({0, {}, right.source(meeting.right_entry, right_runs_.data(), right_heads)});
        right.prefetch_columns(candidates_.back().right);
      }
      for (size_t i = 0; i < meetings_.size(); i++)
        candidates_[i].left_entry = left_done_ + buckets_.entry_at(meetings_[i].slot);
      for (Candidate &candidate : candidates_) {
        candidate.left = join_.left_.source(candidate.left_entry, left_runs_.data(), left_heads);
        join_.left_.prefetch_columns(candidate.left);
      }
      const size_t split = join_.plan_.left.earliest.size();
      const uint32_t q = join_.field_.q;
      for (const Candidate &candidate : candidates_) {
        if (!going_on()) break;
        collector_.count_recheck();
        columns_.clear();
        join_.left_.append_columns(candidate.left, columns_);
        right.append_columns(candidate.right, columns_);
        // Parts that overlap are no pattern; the word that they make has another split.
        if (split && split < columns_.size() && columns_[split - 1] / q >= columns_[split] / q) continue;
        if (join_.field_.p != 2)
          for (size_t i = split; i < columns_.size(); i++) columns_[i] = join_.window_.negated(columns_[i]);
        join_.window_.offer(columns_, partition_ == 0, sum_.data(), collector_);
      }
      meetings_.clear();
      candidates_.clear();
    }
  };
};

inline Stage *make_join(const Field &field, const SystematicForm &form, const JoinPlan &plan) {
  if (field.q == 2) return new Join<Digits<1, 1>>(field, form, plan);
  switch (digit_bits(field.p)) {
    case 1: return new Join<Digits<1>>(field, form, plan);
    case 2: return new Join<Digits<2>>(field, form, plan);
    case 4: return new Join<Digits<4>>(field, form, plan);
    case 8: return new Join<Digits<8>>(field, form, plan);
    default: return new Join<Digits<16>>(field, form, plan);
  }
}
