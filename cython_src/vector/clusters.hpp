// Connected clusters (Dumer, Kovalev and Pryadko): the search for a word of a code with sparse checks.
//
// No part of a lightest word that counts is a codeword, so each proper part violates a check, and another of
// its columns lies on that check. The word is grown that way from a root. A column that has been tried is
// closed to the later branches. Each violated check needs one more column, which it shares with at most as
// many others as the best open column on it meets: that bounds the columns still needed.

template <int WORDS>
class ClusterTree : public Tree {
 public:
  explicit ClusterTree(const ClusterQuestion &question)
      : question_(question), syndromes_(question.columns.size()), on_check_(question.checks),
        of_coordinate_(question.coordinates) {
    for (size_t i = 0; i < question.columns.size(); i++) {
      const SparseColumn &column = question.columns[i];
      for (int check : column.checks) syndromes_[i].add(check), on_check_[check].add(int(i));
      of_coordinate_[column.coordinate].add(int(i));
      coordinates_.push_back(column.coordinate);
      heaviest_ = std::max(heaviest_, int(column.checks.size()));
      all_.add(int(i));
    }
  }

  TreeFindings run(Share share, const Stop &stop) const override {
    TreeWalk walk(share, stop);
    Path path(question_);
    for_each_root([&](int start, const Columns &open) {
      if (walk.going_on() && walk.enters(1)) grow(path, 0, start, {}, open, walk);
    });
    return std::move(walk.findings);
  }

  double estimate(int paths) const override {
    Path path(question_);
    std::minstd_rand random;
    int roots = 0;
    for_each_root([&](int, const Columns &) { roots++; });
    double total = 0;
    for_each_root([&](int start, const Columns &open) {
      for (int i = 0, tries = paths / roots + 1; i < tries; i++)
        total += random_path(path, 0, start, {}, open, random) / tries;
    });
    return total;
  }

 private:
  using Columns = BitSet<WORDS>;
  using Checks = BitSet<WORDS / 2>;

  struct Path {
    std::vector<int> columns, digits;  // the digits of the syndrome are kept for odd p alone
    std::vector<Symbol> members, branches;

    explicit Path(const ClusterQuestion &question)
        : columns(question.weight + 1), digits(question.checks), members(64 * WORDS),
          branches(64 * WORDS * (question.weight + 1)) {}
  };

  const ClusterQuestion question_;
  std::vector<Checks> syndromes_;
  std::vector<Columns> on_check_, of_coordinate_;
  std::vector<int> coordinates_;
  Columns all_;
  int heaviest_ = 1;

  template <class Visit>
  void for_each_root(Visit &&visit) const {
    Columns open = all_;
    for (size_t root = 0; root < question_.starts.size(); root++) {
      for (int start : question_.starts[root]) visit(start, open);
      for (int coordinate : question_.orbits[root]) open = open - of_coordinate_[coordinate];
    }
  }

  // Adds a column to the syndrome, or with `factor` p - 1 takes it away again. Returns the violated checks.
  ALWAYS_INLINE Checks added(Path &path, Checks violated, int number, int factor) const {
    if (question_.p == 2) return violated ^ syndromes_[number];
    const SparseColumn &column = question_.columns[number];
    for (size_t i = 0; i < column.checks.size(); i++) {
      int &digit = path.digits[column.checks[i]];
      digit = (digit + factor * column.digits[i]) % question_.p;
      digit ? violated.add(column.checks[i]) : violated.remove(column.checks[i]);
    }
    return violated;
  }

  NEVER_INLINE bool counts(const Path &path, int size) const {
    const size_t logicals = question_.columns[0].logical.size();
    for (size_t j = 0; j < logicals; j++) {
      int64_t sum = 0;
      for (int i = 0; i < size; i++) sum += question_.columns[path.columns[i]].logical[j];
      if (sum % question_.p) return true;
    }
    return !logicals;
  }

  // Lists the open columns on one violated check, and returns their number; none if `left` more cannot do.
  ALWAYS_INLINE int branches(Path &path, const Checks &violated, const Columns &open, int left,
                             Symbol *columns) const {
    if (violated.size() > heaviest_ * left) return 0;
    Symbol *checks = path.members.data();
    const int count = violated.list(checks);
    Columns once, twice;
    for (int i = 0; i < count; i++)
      twice = twice | (once & on_check_[checks[i]]), once = once | on_check_[checks[i]];
    Checks shared[3];  // the checks that an open column meets with at least one, two and three others
    for (int i = 0, sharing = (twice & open).list(columns); i < sharing; i++) {
      const Checks met = syndromes_[columns[i]] & violated;
      const int size = met.size();
      shared[0] = shared[0] | met;
      if (size > 2) shared[1] = shared[1] | met;
      if (size > 3) shared[2] = shared[2] | met;
    }
    const int two = shared[0].size(), three = shared[1].size(), more = shared[2].size();
    if ((6 * count - 3 * two - three - 2 * more) * heaviest_ + 6 * more > 6 * left * heaviest_) return 0;
    int best = 0, fewest = 1 << 30;
    for (int i = 0; i < count; i++) {
      const int choices =
          2 * (on_check_[checks[i]] & open).size() + SHARING_PENALTY * shared[0].has(checks[i]);
      if (choices < fewest) fewest = choices, best = checks[i];
    }
    return (on_check_[best] & open).list(columns);
  }

  static constexpr int SHARING_PENALTY = 5;  // a shared check leaves its branches more room

  // Makes `column` the one after the first `size`, and searches below.
  void grow(Path &path, int size, int column, const Checks &before, const Columns &open_before,
            TreeWalk &walk) const {
    path.columns[size++] = column;
    const Checks violated = added(path, before, column, 1);
    if (violated.size()) {
      Columns open = open_before - of_coordinate_[coordinates_[column]];
      Symbol *columns = &path.branches[64 * WORDS * size];
      const int count = branches(path, violated, open, question_.weight - size, columns);
      for (int i = 0; i < count && walk.going_on(); i++) {
        if (walk.enters(size + 1)) grow(path, size, columns[i], violated, open, walk);
        open.remove(columns[i]);
      }
    } else if (counts(path, size)) {
      walk.end_with(path.columns.data(), size);
    }
    if (question_.p != 2) added(path, violated, column, question_.p - 1);
  }

  double random_path(Path &path, int size, int column, const Checks &before, Columns open,
                     std::minstd_rand &random) const {
    const Checks violated = added(path, before, column, 1);
    open = open - of_coordinate_[coordinates_[column]];
    Symbol *columns = &path.branches[64 * WORDS * ++size];
    double nodes = 1;
    if (const int count =
            violated.size() ? branches(path, violated, open, question_.weight - size, columns) : 0) {
      const int chosen = int(random() % count);
      for (int i = 0; i < chosen; i++) open.remove(columns[i]);
      nodes += count * random_path(path, size, columns[chosen], violated, open, random);
    }
    if (question_.p != 2) added(path, violated, column, question_.p - 1);
    return nodes;
  }
};

inline Tree *make_clusters(const ClusterQuestion &question) {
  const size_t bits = std::max(question.columns.size(), 2 * size_t(question.checks));
  if (bits <= 256) return new ClusterTree<4>(question);
  if (bits <= 384) return new ClusterTree<6>(question);
  if (bits <= 512) return new ClusterTree<8>(question);
  if (bits <= 768) return new ClusterTree<12>(question);
  if (bits <= 2048) return new ClusterTree<32>(question);
  return new ClusterTree<MOST_SPARSE_COLUMNS / 64>(question);
}
