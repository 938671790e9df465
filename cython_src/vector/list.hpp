// A list of patterns that yields, without a search, those whose partition symbols have a given value.
//
// The rests of each level are sorted by their partition symbols and then by decreasing first place. So the rests
// that complete one head within one class are a contiguous run, which is read with vector loads.

// What a join keeps of a syndrome.
template <class Packing>
struct Signature {
  uint64_t partition = 0;
  uint32_t index = 0;
  uint32_t tail[Packing::TAIL_WORDS] = {};

  ALWAYS_INLINE Signature plus(const Signature &other, const Packing &packing) const {
    Signature sum;
    sum.partition = packing.template add<uint64_t>(partition, other.partition);
    sum.index = packing.template add<uint32_t>(index, other.index);
    for (int i = 0; i < Packing::TAIL_WORDS; i++) sum.tail[i] = packing.template add<uint32_t>(tail[i], other.tail[i]);
    return sum;
  }
};

// What the lists of a join share.
template <class Packing>
struct Columns {
  Packing packing;
  int q, column_bits;
  int place_shift;  // a rest keeps its first place above its index digits, from this bit on
  int fold;
  uint64_t classes;  // values of the partition symbols
  std::vector<Signature<Packing>> signatures;
};

// One head's run in the class at hand.
struct Run {
  uint32_t begin, end;
  uint64_t first_entry;  // entries are numbered in the order in which they are made
};

// A list entry, by where its two parts are stored.
struct Source {
  uint32_t head, rest;
};

// A block of entries on its way from a list to the buckets.
struct Staged {
  alignas(64) uint32_t bucket[STAGED_ENTRIES + 2 * LINE_SLOTS] = {}, filter[STAGED_ENTRIES + 2 * LINE_SLOTS] = {};
};

template <class Packing>
class List {
 public:
  const int filter_limit;

  List(const Columns<Packing> &columns, const Window &window, const ListPlan &plan)
      : filter_limit(plan.filter_limit), columns_(columns), nonzeros_(int(plan.earliest.size())),
        levels_(levels_of(plan, columns.q, false)), stride_(total_rests() + 4 * LINE_SLOTS),
        directory_(levels_.size() * (columns.classes + 2)), words_((1 + TAIL_WORDS) * stride_), rest_columns_(stride_) {
    for (size_t level = 0; level < levels_.size(); level++) add_heads(window, level);
  }

  size_t levels() const { return levels_.size(); }
  uint64_t rests(size_t level) const { return levels_[level].rests.size(); }
  size_t heads() const { return heads_.size(); }

  // Sorts the rests of one level, by counting. Levels may be built side by side. Returns false if stopped.
  bool build(size_t level, const Stop &stop) {
    uint32_t *directory = &directory_[level * (columns_.classes + 2)];
    const auto count = [&](const Rest *batch, const uint32_t *classes, int size) {
      (void)batch;
      for (int i = 0; i < size; i++) directory[classes[i] + 2]++;
    };
    const auto place = [&](const Rest *batch, uint32_t *slots, int size) {
      for (int i = 0; i < size; i++) slots[i] = directory[slots[i] + 1]++;
      for (int i = 0; i < size; i++) {
        words_[slots[i]] = batch[i].signature.index | batch[i].first_place << columns_.place_shift;
        for (int j = 0; j < TAIL_WORDS; j++) words_[(j + 1) * stride_ + slots[i]] = batch[i].signature.tail[j];
        rest_columns_[slots[i]] = batch[i].columns;
      }
    };
    if (!for_each_batch(level, stop, count)) return false;
    for (size_t earlier = 0; earlier < level; earlier++) directory[0] += uint32_t(rests(earlier));
    for (size_t i = 1; i < columns_.classes + 2; i++) directory[i] += directory[i - 1];
    return for_each_batch(level, stop, place);
  }

  // Makes the entries of one class. After each block it calls consume(size, heads begun), until that returns false.
  template <class Consume>
  ALWAYS_INLINE bool stream(uint64_t partition, Run *runs, Staged &staged, Consume &&consume) const {
    find_runs(partition, runs);
    const Packing packing = columns_.packing;
    const uint32_t *words = words_.data();
    const uint32_t index_mask = (uint32_t(1) << columns_.place_shift) - 1, fold = columns_.fold;
    const size_t heads = heads_.size(), stride = stride_;
    uint64_t made = 0;
    uint32_t size = 0;
    for (size_t h = 0; h < heads; h++) {
      if (h + LOOKAHEAD < heads) prefetch(runs[h + LOOKAHEAD], heads_[h + LOOKAHEAD].share);
      const Head &head = heads_[h];
      runs[h].first_entry = made + size;
      for (uint32_t rest = runs[h].begin, end = runs[h].end; rest < end; rest += LANES) {
        const Lanes index = load(words + rest);
        const uint32_t after_head = at_most(broadcast(head.least_index), index);
        const uint32_t valid = std::min<uint32_t>(__builtin_ctz(~after_head), end - rest);
        const Lanes digits = packing.template add<uint32_t>(index & index_mask, broadcast(head.signature.index));
        Lanes tail[TAIL_WORDS];
        for (int j = 0; j < TAIL_WORDS; j++)
          tail[j] = packing.template add<uint32_t>(load(words + (j + 1) * stride + rest), broadcast(head.signature.tail[j]));
        store(staged.bucket + size, packing.template number<uint32_t>(digits) >> fold);
        store(staged.filter + size, Packing::filter(tail));
        size += valid;
        if (size >= STAGED_ENTRIES) {
          if (!consume(size, h + 1)) return false;
          made += size;
          size = 0;
        }
        if (valid < LANES) break;
      }
    }
    return consume(size, heads);
  }

  // Finds an entry of the class at hand among the first `heads` runs.
  static Source source(uint64_t entry, const Run *runs, size_t heads) {
    const Run *run = runs;
    for (; heads > 1; heads -= heads / 2) run += run[heads / 2].first_entry <= entry ? heads / 2 : 0;
    return {uint32_t(run - runs), uint32_t(run->begin + (entry - run->first_entry))};
  }

  void prefetch_columns(Source source) const { __builtin_prefetch(&rest_columns_[source.rest]); }

  // Appends an entry's columns, by increasing place.
  void append_columns(Source source, std::vector<uint32_t> &columns) const {
    const Head &head = heads_[source.head];
    const uint32_t *own = head_columns_.data() + size_t(source.head) * nonzeros_;
    for (int i = 0; i < head.nonzeros; i++) columns.push_back(own[i]);
    uint64_t packed = rest_columns_[source.rest];
    for (int i = head.nonzeros; i < nonzeros_; i++, packed >>= columns_.column_bits)
      columns.push_back(uint32_t(packed & ((uint64_t(1) << columns_.column_bits) - 1)));
  }

 private:
  static constexpr int TAIL_WORDS = Packing::TAIL_WORDS, BATCH = 128;
  static constexpr size_t LOOKAHEAD = 6;  // heads between the prefetch of a run and its use

  struct Head {
    Signature<Packing> signature;  // with the partition symbols negated
    uint32_t least_index;          // of a rest that starts after this head
    float share;                   // of the level's rests that do
    int nonzeros;
    size_t directory;
  };
  struct Rest {
    Signature<Packing> signature;
    uint64_t columns;
    uint32_t first_place;
  };

  const Columns<Packing> &columns_;
  const int nonzeros_;
  const std::vector<Level> levels_;
  const size_t stride_;
  Buffer<uint32_t> directory_;  // for each level, where each class begins
  Buffer<uint32_t> words_;      // the rests' index words, then each of their tail words
  Buffer<uint64_t> rest_columns_;
  std::vector<Head> heads_;
  std::vector<uint32_t> head_columns_;

  size_t total_rests() const {
    size_t total = 0;
    for (size_t level = 0; level < levels_.size(); level++) total += rests(level);
    return total;
  }

  void add_heads(const Window &window, size_t number) {
    const Level &level = levels_[number];
    std::vector<uint32_t> path(nonzeros_);
    const Head empty{{}, 0, 1, level.heads.nonzeros(), number * (columns_.classes + 2)};
    level.heads.walk(
        0, level.heads.size(), empty,
        [&](Head head, int i, int place, int coefficient) {
          path[i] = place * columns_.q + coefficient;
          Signature<Packing> column = columns_.signatures[path[i]];
          column.partition = columns_.signatures[window.negated(path[i])].partition;
          head.signature = head.signature.plus(column, columns_.packing);
          head.least_index = uint32_t(place + 1) << columns_.place_shift;
          head.share = float(level.rests.count(0, place + 1)) / float(level.rests.size());
          return head;
        },
        [&](const Head &head) {
          heads_.push_back(head);
          head_columns_.insert(head_columns_.end(), path.begin(), path.end());
          return true;
        });
  }

  // Calls visit(rests, their classes, size) on all rests of a level, in batches that overlap their cache misses.
  template <class Visit>
  ALWAYS_INLINE bool for_each_batch(size_t level, const Stop &stop, Visit &visit) const {
    const Patterns<uint64_t> &patterns = levels_[level].rests;
    const Packing packing = columns_.packing;
    Rest batch[BATCH];
    uint32_t classes[BATCH];
    int size = 0, batches = 0;
    const bool finished = patterns.walk(
        0, patterns.size(), Rest{{}, 0, ~uint32_t(0)},
        [&](const Rest &rest, int i, int place, int coefficient) {
          const uint32_t column = place * columns_.q + coefficient;
          return Rest{rest.signature.plus(columns_.signatures[column], packing),
                      rest.columns | uint64_t(column) << i * columns_.column_bits, i ? rest.first_place : place};
        },
        [&](const Rest &rest) {
          batch[size] = rest;
          classes[size] = uint32_t(packing.template number<uint64_t>(rest.signature.partition));
          if (++size < BATCH) return true;
          visit(batch, classes, size);
          size = 0;
          return ++batches % 256 || !stop.raised();
        });
    visit(batch, classes, size);
    return finished;
  }

  void find_runs(uint64_t partition, Run *runs) const {
    const Packing packing = columns_.packing;
    for (size_t h = 0; h < heads_.size(); h++) {
      const uint64_t wanted = packing.template add<uint64_t>(partition, heads_[h].signature.partition);
      const uint32_t *bounds = &directory_[heads_[h].directory + packing.template number<uint64_t>(wanted)];
      runs[h].begin = bounds[0];
      runs[h].end = bounds[1];
    }
  }

  ALWAYS_INLINE void prefetch(const Run &run, float share) const {
    const uint32_t expected = std::min(uint32_t(float(run.end - run.begin) * share), 12u * LINE_SLOTS);
    for (uint32_t rest = run.begin; rest <= run.begin + expected + LINE_SLOTS; rest += LINE_SLOTS)
      for (int j = 0; j <= TAIL_WORDS; j++) __builtin_prefetch(&words_[j * stride_ + rest]);
  }
};
