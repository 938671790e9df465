// The proof of a cover: no set of w coordinates is uncovered, that is, meets every image of the tail in
// fewer than t.
//
// Subsets of an uncovered set are uncovered, so such sets are grown point by point. Three things prune:
// - An image that holds t - 1 of the points closes all its other coordinates.
// - An image that holds c of them has room for t - 1 - c more. A few images cover most open coordinates with
//   too little room in all to complete the set, so the next point is taken from what they leave.
// - Sets are grown from one triple of each orbit. Once a triple is done, no later set may hold an image of
// it.

template <int WORDS>
class CoverTree : public Tree {
 public:
  CoverTree(const Symbol *group, size_t order, int length, const CoverQuestion &question)
      : n_(length), t_(question.overlap), w_(question.weight), order_(order),
        plane_(round_up(order, 32 * LANES) / 32), by_point_(order * length), images_(order),
        holding_(plane_ * length) {
    for (size_t g = 0; g < order; g++)
      for (int x : question.tail) {
        const int image = group[g * n_ + x];
        images_[g].add(image);
        holding_[image * plane_ + g / 32] |= uint32_t(1) << g % 32;
      }
    for (size_t first = 0; first < order; first += 32)
      for (int x = 0; x < n_; x++)
        for (size_t g = first; g < std::min(order, first + 32); g++)
          by_point_[x * order + g] = group[g * n_ + x];
  }

  TreeFindings run(Share share, const Stop &stop) const override {
    TreeWalk walk(share, stop);
    Path path(*this);
    for_each_triple(path, [&](const Points &open) {
      grow(path, 3, open, walk);
      if (stop.raised()) walk.findings.finished = false;
      return walk.going_on();
    });
    return std::move(walk.findings);
  }

  double estimate(int paths) const override {
    Path path(*this);
    std::minstd_rand random;
    double total = 0, recent = 0, largest = 0;
    int idle = 0;  // the trees shrink as triples are done, so the paths go to the first ones
    for_each_triple(path, [&](const Points &open) {
      const int tries = std::max(1, int(paths * 0.03 * (largest ? std::min(1.0, 4 * recent / largest) : 1)));
      double nodes = 0;
      for (int i = 0; i < tries; i++) nodes += random_path(path, open, random) / tries;
      recent = recent ? 0.7 * recent + 0.3 * nodes : nodes;
      largest = std::max(largest, recent);
      total += nodes;
      idle = recent < total / 300 ? idle + 1 : 0;
      return idle < 4;
    });
    return total;
  }

 private:
  using Points = BitSet<WORDS>;
  static constexpr int ENOUGH_IMAGES = 24, MOST_IMAGES = 192;

  struct Path {
    std::vector<int> points;
    Buffer<uint32_t>
        planes;  // for each size of the set and each c < t, the images that hold c points or more
    std::vector<Points> done;               // for each pair, the third points of the triples that are done
    std::array<Points, MOST_IMAGES> parts;  // scratch space

    explicit Path(const CoverTree &tree)
        : points(tree.w_ + 1), planes((tree.w_ + 1) * tree.t_ * tree.plane_),
          done(size_t(tree.n_) * tree.n_) {
      for (int size = 0; size <= tree.w_; size++)
        for (size_t g = 0; g < tree.order_; g += 32)
          planes[size * tree.t_ * tree.plane_ + g / 32] =
              ~uint32_t(0) >> (32 - std::min<size_t>(32, tree.order_ - g));
    }
  };

  const int n_, t_, w_;
  const size_t order_, plane_;
  std::vector<Symbol> by_point_;
  std::vector<Points> images_;
  Buffer<uint32_t> holding_;  // for each point, the images that hold it

  uint32_t *plane(const Path &path, int size, int count) const {
    return &path.planes[(size * t_ + count) * plane_];
  }
  Points &done(Path &path, int a, int b) const { return path.done[std::min(a, b) * n_ + std::max(a, b)]; }

  template <class Visit>
  ALWAYS_INLINE static void for_each_bit(Lanes bits, size_t first_word, Visit &&visit) {
    for (uint32_t lanes = at_most(broadcast(1), bits); lanes; lanes &= lanes - 1) {
      const int lane = __builtin_ctz(lanes);
      for (uint32_t rest = bits[lane]; rest; rest &= rest - 1)
        visit(32 * (first_word + lane) + __builtin_ctz(rest));
    }
  }

  // Calls visit(open points) with an uncovered triple of each orbit on the path, until that returns false.
  template <class Visit>
  void for_each_triple(Path &path, Visit &&visit) const {
    Points all;
    for (int x = 0; x < n_; x++) all.add(x);
    for (int a = 0; a < n_; a++)
      for (int b = a + 1; b < n_; b++) {
        if (done(path, a, b).size() == n_ - 2) continue;
        const Points after_one = add(path, 0, a, all), after_pair = add(path, 1, b, after_one);
        for (int c = b + 1; c < n_; c++) {
          if (done(path, a, b).has(c)) continue;
          if (after_one.has(b) && after_pair.has(c) && !visit(add(path, 2, c, after_pair - done(path, a, b))))
            return;
          for (size_t g = 0; g < order_; g++) {
            const int x = by_point_[a * order_ + g], y = by_point_[b * order_ + g],
                      z = by_point_[c * order_ + g];
            done(path, x, y).add(z), done(path, x, z).add(y), done(path, y, z).add(x);
          }
        }
      }
  }

  // Makes x the point after the first `size`, and returns those of `open` that may still follow.
  Points add(Path &path, int size, int x, Points open) const {
    path.points[size] = x;
    open.remove(x);
    for (int i = 0; i < size; i++) open = open - done(path, path.points[i], x);
    if (size >= 3 && open.size() < w_ - size - 1) return open;
    const uint32_t *holding = &holding_[x * plane_], *before = plane(path, size, 0);
    uint32_t *after = plane(path, size + 1, 0);
    const int levels = std::min(size + 1, t_ - 1);
    for (size_t i = 0; i < plane_; i += LANES) {
      const Lanes holds = load(holding + i);
      Lanes fewer = load(before + i), risen = {};
      for (int count = 1; count <= levels; count++) {
        const Lanes own = load(before + count * plane_ + i);
        risen = fewer & holds;
        store(after + count * plane_ + i, own | risen);
        fewer = own;
      }
      if (levels == t_ - 1) for_each_bit(risen, i, [&](size_t g) { open = open - images_[g]; });
    }
    return open;
  }

  // Lists open points of which every completion of the set holds one. Returns their number.
  int branches(Path &path, int size, const Points &open, Symbol *points) const {
    int room = w_ - size - 1;
    if (open.size() <= room) return 0;
    Points *parts = path.parts.data(), rest = open;
    int rooms[MOST_IMAGES], count = 0;
    for (int own = std::max(1, t_ - 1 - size); own < t_ && own <= room && count < ENOUGH_IMAGES; own++) {
      const uint32_t *enough = plane(path, size, t_ - 1 - own), *more = enough + plane_;
      for (size_t i = 0; i < plane_ && count < MOST_IMAGES; i += LANES)
        for_each_bit(load(enough + i) & ~load(more + i), i, [&](size_t g) {
          if (count < MOST_IMAGES) parts[count] = images_[g] & open, rooms[count++] = own;
        });
    }
    while (room && rest.size() > room) {
      int best = -1, best_gain = 60;  // sixty times the points for each unit of room; a single point gains 60
      for (int i = 0; i < count && rooms[i] <= room; i++) {
        const int gain = (parts[i] & rest).size() * SIXTY_OVER[std::min(rooms[i], 7)];
        if (gain > best_gain) best = i, best_gain = gain;
      }
      if (best < 0) break;
      rest = rest - parts[best], room -= rooms[best];
    }
    return std::max(0, rest.list(points) - room);
  }

  static constexpr int SIXTY_OVER[8] = {0, 60, 30, 20, 15, 12, 10, 0};

  void grow(Path &path, int size, Points open, TreeWalk &walk) const {
    if (size == w_) return walk.end_with(path.points.data(), size);
    Symbol points[64 * WORDS];
    const int count = branches(path, size, open, points);
    for (int i = 0; i < count && walk.going_on(); i++) {
      if (walk.enters(size + 1)) grow(path, size + 1, add(path, size, points[i], open), walk);
      open.remove(points[i]);
    }
  }

  double random_path(Path &path, Points open, std::minstd_rand &random) const {
    double nodes = 1, width = 1;
    Symbol points[64 * WORDS];
    for (int size = 3; size < w_; size++) {
      const int count = branches(path, size, open, points);
      if (!count) return nodes;
      const int chosen = int(random() % count);
      for (int i = 0; i < chosen; i++) open.remove(points[i]);
      open = add(path, size, points[chosen], open);
      nodes += width *= count;
    }
    return std::numeric_limits<double>::infinity();  // it is no cover
  }
};

// The group is all its permutations, one after the other. The weight is at least 3, and the overlap at
// least 2.
inline Tree *make_cover(const Symbol *group, size_t order, int length, const CoverQuestion &question) {
  if (length <= 128) return new CoverTree<2>(group, order, length, question);
  if (length <= 192) return new CoverTree<3>(group, order, length, question);
  if (length <= 256) return new CoverTree<4>(group, order, length, question);
  return new CoverTree<LONGEST_COVERED / 64>(group, order, length, question);
}
