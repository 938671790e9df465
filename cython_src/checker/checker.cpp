// Checks a certificate of a code's minimum distance. It trusts nothing in the file.
//
//     c++ -std=c++17 -O2 -pthread checker.cpp -o checker
//     ./checker FILE [--distance D] [--part I/N] [--threads N] [--memory MIB] [--progress]
//
// The status is 0 if the claim is proved, and 1 if it is refuted or cannot be proved. The manual's page
// "Checking a distance" has the format and the argument; the sections below follow its steps.
#include <algorithm>
#include <atomic>
#include <bitset>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <functional>
#include <iostream>
#include <mutex>
#include <numeric>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

namespace checker {
using std::string, std::to_string, std::vector;
using Word = vector<uint8_t>;
using Rows = vector<Word>;
using Indices = vector<int>;
constexpr int LONGEST = 4096;  // so that a coordinate and a symbol fit in 16 bits

struct Refutation { string reason; };

void require(bool condition, const string &reason) {
  if (!condition) throw std::runtime_error(reason);
}

// ---- Linear algebra. A symbol is the integer whose base-p digits are its coordinates. ----

struct Field {
  int p, degree, q;
  uint8_t sum[9][9], product[9][9], negative[9], inverse[9], frobenius[9];

  // The modulus is monic, and `lower` holds its other coefficients as a symbol.
  void define(int prime, int digits, int lower) {
    p = prime, degree = digits, q = int(std::lround(std::pow(p, degree)));
    for (int a = 0; a < q; a++)
      for (int b = 0; b < q; b++) {
        sum[a][b] = 0;
        for (int unit = 1; unit < q; unit *= p) sum[a][b] += (a / unit + b / unit) % p * unit;
        if (!sum[a][b]) negative[a] = b;
      }
    for (int a = 0; a < q; a++) {
      inverse[a] = product[a][0] = 0;
      for (int b = 1; b < q; b++) {  // b is one more than b - 1, or else x times b / p
        const int before = product[a][b % p ? b - 1 : b / p];
        int value = b % p ? sum[before][a] : before * p % q;
        for (int carry = b % p ? 0 : before * p / q; carry; carry--) value = sum[value][negative[lower]];
        if ((product[a][b] = value) == 1) inverse[a] = b;
      }
      require(!a || inverse[a], "the modulus is reducible");
      frobenius[a] = 1;
      for (int i = 0; i < p; i++) frobenius[a] = product[a][frobenius[a]];
    }
  }
} F;

int weight(const Word &word) { return int(word.size() - std::count(word.begin(), word.end(), 0)); }

Indices range(int begin, int end) {
  Indices indices(end - begin);
  return std::iota(indices.begin(), indices.end(), begin), indices;
}

Indices inverse(const Indices &permutation) {
  Indices sources(permutation.size());
  for (size_t i = 0; i < sources.size(); i++) sources[permutation[i]] = int(i);
  return sources;
}

Word plus(Word word, int scalar, const Word &other) {
  for (size_t i = 0; scalar && i < word.size(); i++) word[i] = F.sum[word[i]][F.product[scalar][other[i]]];
  return word;
}

// The entries at these coordinates; a negative one stands for a zero.
Word at(const Word &word, const Indices &coordinates) {
  Word entries;
  for (int i : coordinates) entries.push_back(i < 0 ? 0 : word[i]);
  return entries;
}

Rows mapped(Rows rows, const std::function<Word(const Word &)> &map) {
  for (Word &row : rows) row = map(row);
  return rows;
}

Word conjugate(Word word) {
  for (uint8_t &entry : word) entry = F.frobenius[entry];
  return word;
}

// The span of some rows, in reduced echelon form.
struct Space {
  int length;
  Rows rows;
  Indices pivots, others;

  Space(int n, Rows spanning) : length(n), rows(std::move(spanning)) {
    for (int column = 0; column < n; column++) {
      const auto next = rows.begin() + pivots.size();
      const auto found = std::find_if(next, rows.end(), [&](const Word &row) { return row[column]; });
      (found == rows.end() ? others : pivots).push_back(column);
      if (found == rows.end()) continue;
      std::swap(*next, *found);
      *next = plus(Word(n), F.inverse[(*next)[column]], *next);
      for (Word &row : rows)
        if (&row != &*next) row = plus(row, F.negative[row[column]], *next);
    }
    rows.resize(pivots.size());
  }
  // The one member that agrees with `word` at the pivots.
  Word completed(const Word &word) const {
    Word member(length);
    for (size_t i = 0; i < rows.size(); i++) member = plus(std::move(member), word[pivots[i]], rows[i]);
    return member;
  }
  bool contains(const Word &word) const { return completed(word) == word; }
  bool contains(const Rows &words) const {
    return std::all_of(words.begin(), words.end(), [&](const Word &word) { return contains(word); });
  }
  Space on(const Indices &coordinates) const {
    return {int(coordinates.size()), mapped(rows, [&](const Word &row) { return at(row, coordinates); })};
  }
  Space dual() const {
    Rows checks(others.size(), Word(length));
    for (size_t j = 0; j < others.size(); j++) {
      checks[j][others[j]] = 1;
      for (size_t i = 0; i < rows.size(); i++) checks[j][pivots[i]] = F.negative[rows[i][others[j]]];
    }
    return {length, checks};
  }
  Space vanishing_at(const Indices &coordinates) const {
    Rows checks = dual().rows;
    for (int i : coordinates) checks.emplace_back(length)[i] = 1;
    return Space(length, checks).dual();
  }
  // The greatest weight up to `most` that the classical divisibility theorems allow.
  int heaviest(int most) const {
    const auto divides = [&](int divisor) {
      return std::all_of(rows.begin(), rows.end(), [&](const Word &row) { return weight(row) % divisor == 0; });
    };
    const bool self_orthogonal = F.q <= 4 && dual().contains(mapped(rows, conjugate));
    const int divisor = F.q > 2 ? (self_orthogonal ? F.p : 1) : self_orthogonal && divides(4) ? 4 : 1 + divides(2);
    return std::clamp(most, 0, length) / divisor * divisor;
  }
};

struct Automorphism {
  Indices permutation;
  Word scalars;
  int frobenius;

  Word operator()(Word word) const {
    for (int i = 0; i < frobenius; i++) word = conjugate(word);
    Word image(word.size());
    for (size_t i = 0; i < word.size(); i++) image[permutation[i]] = F.product[scalars[i]][word[i]];
    return image;
  }
};

// ---- Sharing the work among threads, and among the parts of a split check. ----

struct Run {
  int threads = std::max(1, int(std::thread::hardware_concurrency())), part = 1, parts = 1;
  double memory = 2048. * (1 << 20);
  bool progress = false;
  uint64_t units_so_far = 0;  // the same in every part, whatever its threads and its memory
  std::chrono::steady_clock::time_point reported = std::chrono::steady_clock::now();
  std::atomic<bool> failed{false};

  void share(const string &task, uint64_t units, const std::function<void(uint64_t)> &work) {
    std::atomic<uint64_t> next{0};
    std::exception_ptr failure;
    std::mutex mutex;
    const auto worker = [&] {
      try {
        for (uint64_t unit; !failed && (unit = next++) < units;) {
          if (int((units_so_far + unit) % parts) == part - 1) work(unit);
          const std::lock_guard<std::mutex> lock(mutex);
          if (progress && std::chrono::steady_clock::now() > reported + std::chrono::seconds(2))
            std::cerr << task << ": " << 100 * unit / units << "%\n", reported = std::chrono::steady_clock::now();
        }
      } catch (...) {
        if (!failed.exchange(true)) failure = std::current_exception();
      }
    };
    vector<std::thread> helpers;
    while (helpers.size() + 1 < std::min<uint64_t>(threads, units)) helpers.emplace_back(worker);
    worker();
    for (std::thread &helper : helpers) helper.join();
    if (failure) std::rethrow_exception(failure);
    units_so_far += units;
  }
};

inline int ones(uint64_t bits) {
  bits -= bits >> 1 & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
  return int(((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
}

// ---- Covers: every set of w coordinates meets some image of the tail in at least t. ----

class CoverCheck {
  using Points = std::bitset<256>;
  int n, t, w;
  vector<Indices> group;
  vector<Points> images, settled;  // for a pair, the points with which it is in no uncovered set of size w
  vector<Indices> holding;         // for a point, the images that hold it

  // An uncovered set: its points, how many of them each image holds, and the images that hold t - 4 or more.
  struct Set { Indices points, crowded; vector<int16_t> held; };

  // Adds x to the set, and returns the points of `open` that may still join it.
  Points add(Set &set, int x, Points open) const {
    open.reset(x);
    for (int y : set.points) open &= ~settled[x * n + y];
    set.points.push_back(x);
    for (int g : holding[x])
      if (++set.held[g] == t - 1) open &= ~images[g];
      else if (set.held[g] == std::max(1, t - 4)) set.crowded.push_back(g);
    return open;
  }

  // An image that holds c points of the set has room for t - 1 - c more. So one of the missing points lies
  // outside any images whose room is less than their number. Chooses those greedily, and returns the rest.
  Points candidates(const Set &set, Points open) const {
    vector<std::pair<int, Points>> parts;
    for (int room = 1; room <= 3 && parts.size() < 16; room++)
      for (int g : set.crowded)
        if (set.held[g] + room == t - 1 && parts.size() < 64) parts.emplace_back(room, images[g]);
    for (int missing = w - int(set.points.size()); missing > 1 && open.any();) {
      std::pair<int, Points> best{1, {}};
      size_t most = 0;
      for (const auto &part : parts)
        if (const size_t size = (part.second & open).count(); part.first < missing && size * best.first > most * part.first)
          best = part, most = size;
      for (int x = 0; !most; x++) most = best.second[x] = open[x];  // a single point has room for one
      missing -= best.first, open &= ~best.second;
    }
    return open;
  }

  // Refuses the cover if x and points of `open` complete the set.
  void extend(Set &set, int x, Points open) const {
    const size_t crowded = set.crowded.size();
    open = add(set, x, open);
    if (int(set.points.size()) == w) throw std::runtime_error("the tail is no cover");
    Points next = int(set.points.size() + open.count()) < w ? Points() : candidates(set, open);
    for (int y = 0; next.any(); y++)
      if (next[y]) extend(set, y, open), open.reset(y), next.reset(y);
    for (int g : holding[x]) set.held[g]--;
    set.points.pop_back(), set.crowded.resize(crowded);
  }

 public:
  CoverCheck(int length, const vector<Automorphism> &generators, const Indices &tail, int overlap, int size)
      : n(length), t(overlap), w(size), group{range(0, n)}, holding(n) {
    require(n <= 256 && 2 <= t && t <= w && 4 <= w && w <= n, "the cover is outside the checker's limits");
    std::set<Indices> seen{group[0]};
    for (size_t g = 0; g < group.size(); g++) {
      require(g < 1 << 16, "the group is too large to list");
      for (const Automorphism &generator : generators) {
        Indices product = group[g];
        for (int &x : product) x = generator.permutation[x];
        if (seen.insert(product).second) group.push_back(product);
      }
      images.emplace_back();
      for (int x : tail) images[g].set(group[g][x]), holding[group[g][x]].push_back(int(g));
    }
    settled.resize(n * n);
  }

  // Sets are grown from one triple of each orbit, whose images are then settled.
  void check(Run &run) {
    for (int a = 0; a < n; a++)
      for (int b = a + 1; b < n; b++)
        for (int c = b + 1; c < n; c++) {
          if (settled[a * n + b][c]) continue;
          Set triple{{}, {}, vector<int16_t>(group.size())};
          Points open = ~Points() >> (256 - n);
          for (int x : {a, b, c}) open = open[x] ? add(triple, x, open) : Points();
          const Points next = candidates(triple, open);
          run.share("the cover, from " + to_string(a) + " " + to_string(b) + " " + to_string(c), n, [&](int x) {
            Set set = triple;
            if (next[x]) extend(set, x, open & ~(next & ~(~Points() << x)));
          });
          for (const Indices &g : group) {
            int image[] = {g[a], g[b], g[c]};
            std::sort(image, image + 3);
            do settled[image[0] * n + image[1]].set(image[2]);
            while (std::next_permutation(image, image + 3));
          }
        }
  }
};

// ---- The search: all words whose i-th nonzero lies from earliest[i] on. ----

// Symbols side by side in 64 bits. For odd p each digit has a spare bit, which shows when a sum reaches p.
struct Packing {
  const int p = F.p, digit = p == 2 ? 1 : p == 3 ? 3 : 4, width = digit * F.degree, capacity = 64 / width;
  const uint64_t digits = repeated(digit, capacity * F.degree), symbols = repeated(width, capacity);
  const uint64_t excess = digits * ((1 << (digit - 1)) - p), top = symbols << (width - 1), low = top - symbols;

  static uint64_t repeated(int bits, int times) { return times ? repeated(bits, times - 1) << bits | 1 : 0; }
  uint64_t add(uint64_t a, uint64_t b) const {
    return p == 2 ? a ^ b : a + b - ((a + b + excess) >> (digit - 1) & digits) * p;
  }
  uint64_t subtract(uint64_t a, uint64_t b) const { return p == 2 ? a ^ b : add(a, add(digits * p - b, 0)); }
  int distance(uint64_t a, uint64_t b) const { return ones(((((a ^ b) & low) + low) | (a ^ b)) & top); }
  // From and to the integer whose base-q digits are the first symbols.
  uint64_t packed(uint64_t number) const { return number ? packed(number / p) << digit | number % p : 0; }
  size_t number(uint64_t bits, int count) const {
    if (p == 2) return bits & ((size_t(1) << count * width) - 1);
    size_t value = 0;
    for (int i = count * F.degree; i--;) value = value * p + (bits >> i * digit & ((1 << digit) - 1));
    return value;
  }
};

// The first pivots and `key_length` other coordinates. A pattern on it belongs to a codeword if its key is
// zero, and the rest of its syndrome is then the rest of that word.
struct Window {
  const Packing packing;
  Indices places;
  vector<vector<uint64_t>> syndromes;  // the key and the pieces of the rest, of each place * q + coefficient
  Indices allowed;                     // the most nonzeros in the window and the pieces up to each

  Window(const Space &code, const Indices &earliest, int key_length) : places(code.pivots) {
    require(key_length <= packing.capacity, "the key is too long");
    const int checks = int(code.others.size()), key = std::min(key_length, checks), size = packing.capacity;
    places.insert(places.end(), code.others.begin(), code.others.begin() + key);
    std::sort(places.begin(), places.end());
    syndromes.assign(2 + (checks - key) / size, vector<uint64_t>(places.size() * F.q));
    for (size_t column = 0; column < syndromes[0].size(); column++) {
      Word pattern(code.length);
      pattern[places[column / F.q]] = column % F.q;
      const Word syndrome = at(plus(code.completed(pattern), F.negative[1], pattern), code.others);
      for (int i = 0; i < checks; i++)
        syndromes[i < key ? 0 : 1 + (i - key) / size][column] |=
            packing.packed(syndrome[i]) << (i < key ? i : (i - key) % size) * packing.width;
    }
    for (size_t piece = 0; piece < syndromes.size(); piece++) {
      const int end = std::min<int>(key + piece * size, checks);
      const int last = std::max(places.back(), end ? code.others[end - 1] : 0);
      allowed.push_back(int(std::upper_bound(earliest.begin(), earliest.end(), last) - earliest.begin()));
    }
  }
};

// The patterns whose i-th nonzero lies from earliest[i] on and before `end`. Each is a head and a rest, cut
// before its first nonzero i at or beyond cuts[i]. Rests are filed by the class of their key: its first symbols.
class List {
  struct Piece { uint64_t key, tail; uint32_t columns; int16_t level, place; };
  const Window &window;
  const int end, symbols;
  const size_t classes;
  Indices earliest, cuts;
  vector<vector<double>> ways;  // to place the nonzeros from the i-th on, at or beyond x
  vector<Piece> heads, rests;
  vector<uint32_t> directory;
  vector<uint16_t> columns;  // of all pieces, each ending with a zero

  void make(bool is_head, int level, int i, int from, uint64_t key, uint64_t tail, vector<uint16_t> &chosen) {
    if (is_head || i == nonzeros) {
      const int place = is_head ? from - 1 : chosen.empty() ? end + 1 : chosen[0] / F.q;
      (is_head ? heads : rests).push_back({key, tail, uint32_t(columns.size()), int16_t(is_head ? i : level), int16_t(place)});
      columns.insert(columns.end(), chosen.begin(), chosen.end()), columns.push_back(0);
    }
    if (i == nonzeros) return;
    for (int x = std::max(from, earliest[i]); x < (is_head ? cuts[i] : end) && ways[i + 1][x + 1]; x++)
      for (int column = x * F.q + 1; column < (x + 1) * F.q; column++) {
        chosen.push_back(uint16_t(column));
        make(is_head, level, i + 1, x + 1, window.packing.add(key, window.syndromes[0][column]),
             window.packing.add(tail, window.syndromes[1][column]), chosen);
        chosen.pop_back();
      }
  }

  // Sets the cuts so that no level has more than `most` rests. Returns the numbers of heads and of rests.
  std::pair<double, double> cut(double most) {
    std::pair<double, double> sizes{1, 1};
    vector<double> before(end + 2, 1);  // the heads of one level that lie before x
    for (int i = 0; i < nonzeros; i++) {
      for (cuts[i] = 0; ways[i][cuts[i]] > most;) cuts[i]++;
      vector<double> next(end + 2);
      for (int x = 0; x <= end; x++) next[x + 1] = next[x] + (earliest[i] <= x && x < cuts[i]) * (F.q - 1) * before[x];
      sizes.first += next[end], sizes.second += before[end] ? ways[i][cuts[i]] : 0;
      if (!before[end]) cuts[i] = end;
      before = next;
    }
    return sizes;
  }

 public:
  struct Entry { uint64_t key, tail; uint32_t head, rest; };
  const int nonzeros;

  List(const Window &w, const Indices &from, int begin, int stop, int class_symbols)
      : window(w), end(stop), symbols(class_symbols), classes(std::llround(std::pow(F.q, symbols))), earliest(from),
        cuts(from.size()), ways(from.size() + 1, vector<double>(end + 1)), nonzeros(int(from.size())) {
    for (int &x : earliest) x = std::max(x, begin);
    ways[nonzeros].assign(end + 1, 1);
    for (int i = nonzeros; i--;)
      for (int x = end; x--;) ways[i][x] = ways[i][x + 1] + (x >= earliest[i]) * (F.q - 1) * ways[i + 1][x + 1];
  }
  double size() const { return ways[0][0]; }

  // Makes the heads and the rests, with the cuts that cost least within `memory`.
  void prepare(double memory) {
    double best = 0, least = HUGE_VAL;
    for (double most = 1; most < 1e8; most *= 2) {
      const auto [h, r] = cut(most);
      const double cost = h * (classes / (F.q - 1.) + 4) * (r > 1e5 ? 3 : 1) + 6 * r;
      const double bytes = (h + r) * (48 + 2 * nonzeros) + 4. * (nonzeros + 1) * classes;
      if (cost < least && bytes < std::min(memory, 4e9)) least = cost, best = most;
    }
    require(best > 0, "the tables do not fit in the memory allowed");
    const auto [h, r] = cut(best);
    heads.reserve(size_t(h)), rests.reserve(size_t(r));
    vector<uint16_t> chosen;
    make(true, 0, 0, 0, 0, 0, chosen);
    for (int i = 0; i <= nonzeros; i++) make(false, i, i, i < nonzeros ? cuts[i] : 0, 0, 0, chosen);
    const auto file = [&](const Piece &rest) { return rest.level * classes + window.packing.number(rest.key, symbols); };
    directory.assign((nonzeros + 1) * classes + 1, 0);
    for (const Piece &rest : rests) directory[file(rest)]++;
    std::partial_sum(directory.begin(), directory.end(), directory.begin());
    vector<Piece> filed(rests.size());  // in each file, the rests that start latest come first
    for (const Piece &rest : rests) filed[--directory[file(rest)]] = rest;
    rests.swap(filed);
  }

  template <class Visit>
  void each_in_class(uint64_t key_class, Visit visit) const {
    const Packing packing = window.packing;
    for (uint32_t h = 0; h < heads.size(); h++) {
      const Piece head = heads[h];
      const uint32_t *file = &directory[head.level * classes + packing.number(packing.subtract(key_class, head.key), symbols)];
      for (uint32_t r = file[0], last = file[1]; r < last && rests[r].place > head.place; r++)
        visit(Entry{packing.add(head.key, rests[r].key), packing.add(head.tail, rests[r].tail), h, r});
    }
  }
  template <class Visit>
  void each_column(const Entry &entry, Visit visit) const {
    for (uint32_t first : {heads[entry.head].columns, rests[entry.rest].columns})
      for (const uint16_t *column = &columns[first]; *column; column++) visit(*column);
  }
};

// Calls `meet` with the difference of each left and right pattern that have one key and may be a light word.
void join(Run &run, const Window &window, const List &left, const vector<List> &rights, int symbols,
          const std::function<void(const Word &)> &meet) {
  const auto second_look = [&](const List::Entry &a, const List &right, const List::Entry &b, int nonzeros) {
    for (size_t piece = 2; piece < window.syndromes.size(); piece++) {
      uint64_t x = 0, y = 0;
      left.each_column(a, [&](int column) { x = window.packing.add(x, window.syndromes[piece][column]); });
      right.each_column(b, [&](int column) { y = window.packing.add(y, window.syndromes[piece][column]); });
      if ((nonzeros += window.packing.distance(x, y)) > window.allowed[piece]) return;
    }
    Word pattern(window.places.back() + 1);
    left.each_column(a, [&](int column) { pattern[window.places[column / F.q]] = column % F.q; });
    right.each_column(b, [&](int column) {
      uint8_t &entry = pattern[window.places[column / F.q]];
      entry = F.sum[entry][F.negative[column % F.q]];
    });
    if (weight(pattern)) meet(pattern);
  };
  // The lists are closed under scalars. So a class is needed only if its last nonzero symbol is 1, and in the
  // class 0 a left pattern only if its last coefficient is 1. Where classes are few, they are cut into slices.
  vector<uint64_t> classes{0};
  for (uint64_t i = 0, power = 1; int(i) < symbols; i++, power *= F.q)
    for (uint64_t number = power; number < 2 * power; number++) classes.push_back(window.packing.packed(number));
  const uint64_t slices = classes.size() < 32 ? uint64_t(std::clamp(left.size() / 3e3, 1., 32. / classes.size())) : 1;
  const size_t batch = size_t(std::min(run.memory / 4 / run.threads / 100, 4e6)) + 1;
  run.share("the join of " + to_string(left.nonzeros) + " nonzeros", classes.size() * slices, [&](uint64_t unit) {
    thread_local vector<List::Entry> entries, table;
    thread_local vector<uint32_t> ends;
    const Packing packing = window.packing;
    const uint64_t key_class = classes[unit / slices];
    const auto match = [&] {
      const int bits = int(std::log2(entries.size() + 1)) + 2;
      const auto bucket = [bits](uint64_t key) { return key * 0x9e3779b97f4a7c15 >> (64 - bits); };
      ends.assign((size_t(1) << bits) + 1, 0), table.resize(entries.size());
      for (const List::Entry &a : entries) ends[bucket(a.key)]++;
      std::partial_sum(ends.begin(), ends.end(), ends.begin());
      for (const List::Entry &a : entries) table[--ends[bucket(a.key)]] = a;
      for (const List &right : rights) {
        const int nonzeros = left.nonzeros + right.nonzeros, limit = window.allowed[1] - nonzeros;
        right.each_in_class(key_class, [&, first = table.data(), bounds = ends.data()](const List::Entry &b) {
          for (auto *a = first + bounds[bucket(b.key)], *last = first + bounds[bucket(b.key) + 1]; a < last; a++)
            if (const int differing = packing.distance(a->tail, b.tail); differing <= limit && a->key == b.key)
              second_look(*a, right, b, nonzeros + differing);
        });
      }
      entries.clear();
    };
    entries.clear();
    left.each_in_class(key_class, [&](const List::Entry &a) {
      int coefficient = 1;
      if (slices > 1 && (a.key + a.tail) % 1000003 % slices != unit % slices) return;
      if (!key_class) left.each_column(a, [&](int column) { coefficient = column % F.q; });
      if (coefficient == 1) entries.push_back(a);
      if (entries.size() == batch) match();
    });
    if (!entries.empty()) match();
  });
}

struct Hints { int key_length; Indices thresholds; };

// Meets every word, up to scalars, whose i-th nonzero in `order` lies from earliest[i] on and has no more.
void search(Run &run, const Space &parent, const Indices &order, const Indices &earliest, const Hints &hints,
            const std::function<void(const Word &)> &meet) {
  const Space code = parent.on(order);
  const Window window(code, earliest, hints.key_length);
  const int size = int(window.places.size());
  const Indices positions = inverse(order);
  Indices from;  // the i-th nonzero of the window is no earlier than that of the word
  for (int i = 0; i < window.allowed[0]; i++)
    from.push_back(int(std::lower_bound(window.places.begin(), window.places.end(), earliest[i]) - window.places.begin()));
  // A pattern is split before its first nonzero a at or beyond thresholds[a], or at its end.
  const Indices &thresholds = hints.thresholds;
  require(!thresholds.empty() && !thresholds.back() && std::is_sorted(thresholds.rbegin(), thresholds.rend()),
          "the thresholds leave a gap: they must fall to 0");
  for (size_t a = 0; a <= from.size() && a < thresholds.size(); a++) {
    const Indices first(from.begin(), from.begin() + a);
    const int end = a ? std::min(size, thresholds[a - 1]) : size;
    const double entries = List(window, first, 0, end, 0).size();
    if (!entries) continue;
    const double wanted = std::log(entries / std::max(2e4, std::sqrt(entries) / 3)) / std::log(F.q);
    require(wanted * std::log2(F.q) < 26, "the search is too large");
    const int symbols = std::clamp(int(std::ceil(wanted)), 0, size - int(code.rows.size()));
    List left(window, first, 0, end, symbols);
    vector<List> rights;
    for (size_t total = a; total <= from.size(); total++)
      rights.emplace_back(window, Indices(from.begin() + a, from.begin() + total), thresholds[a], size, symbols);
    left.prepare(run.memory / 4);
    for (List &right : rights)
      right.prepare(run.memory / 4 / std::min(rights.size(), size_t(1) + (&rights.back() - &right) * 4));
    join(run, window, left, rights, symbols, [&](Word pattern) {
      pattern.resize(code.length);
      meet(at(code.completed(pattern), positions));
    });
  }
}

// ---- The certificate. ----

struct Reader {
  std::stringstream text;

  explicit Reader(const string &path) {
    std::ifstream file(path);
    require(file.is_open(), "cannot open " + path);
    for (string line; std::getline(file, line);) text << line.substr(0, line.find('#')) << '\n';
  }
  string token(string next = "") { return require(bool(text >> next), "the certificate is cut short"), next; }
  Reader &expect(const string &keyword) { return require(token() == keyword, "expected '" + keyword + "'"), *this; }
  static int integer(const string &digits, int least, int most) {
    int value;
    std::istringstream stream(digits);
    require(stream >> value && stream.eof() && least <= value && value <= most,
            "expected a number from " + to_string(least) + " to " + to_string(most) + ", not " + digits.substr(0, 20));
    return value;
  }
  int number(int least, int most) { return integer(token(), least, most); }
  Indices numbers(int least, int most) {  // their count comes first
    Indices values(number(0, LONGEST + 1));
    for (int &value : values) value = number(least, most);
    return values;
  }
  Indices permutation(int n) {
    const Indices images = numbers(0, n - 1);
    require(int(images.size()) == n && int(std::set<int>(images.begin(), images.end()).size()) == n, "expected a permutation");
    return images;
  }
  Word word(int n) {
    Word symbols;
    for (char digit : token()) symbols.push_back(uint8_t(digit - '0'));
    require(int(symbols.size()) == n && *std::max_element(symbols.begin(), symbols.end()) < F.q, "a row is malformed");
    return symbols;
  }
  Space space(int n) {
    Rows rows(number(0, n));
    for (Word &row : rows) row = word(n);
    return require(Space(n, rows).rows.size() == rows.size(), "the rows of a matrix are dependent"), Space(n, rows);
  }
  Hints hints() { return {expect("key").number(0, 64), expect("thresholds").numbers(0, LONGEST)}; }
};

// Reads a parent's symmetry and hints, and visits its words up to weight w: each at least once, up to scalars.
void list_words(Run &run, Reader &in, const Space &parent, int w, const std::function<void(const Word &)> &visit) {
  const int n = parent.length;
  vector<Automorphism> generators(in.expect("generators").number(0, 100));
  for (Automorphism &g : generators) {
    g = {in.permutation(n), in.word(n), in.number(0, F.degree - 1)};
    require(weight(g.scalars) == n && parent.contains(mapped(parent.rows, g)), "a generator does not preserve the code");
  }
  std::set<Word> seen;
  std::mutex mutex;
  const auto meet = [&](const Word &word) {  // visits the word's orbit, unless that has been done
    if (!weight(word) || weight(word) > w) return;
    const std::lock_guard<std::mutex> lock(mutex);
    if (seen.size() * (n + 80.) > run.memory / 8) seen.clear();
    for (Rows waiting{word}; !waiting.empty();) {
      const Word &last = waiting.back();
      const Word monic = plus(Word(n), F.inverse[*std::find_if(last.begin(), last.end(), [](int x) { return x; })], last);
      waiting.pop_back();
      if (!seen.insert(monic).second) continue;
      require(seen.size() * (n + 80.) < run.memory / 4, "an orbit does not fit in the memory allowed");
      visit(monic);
      for (const Automorphism &g : generators) waiting.push_back(g(monic));
    }
  };
  const Indices order = in.expect("order").permutation(n);
  const int span = in.expect("rotation").number(1, n), period = in.number(1, span);
  const Indices starts = in.expect("starts").numbers(0, period - 1);
  const Hints hints = in.hints();
  const int covered_weight = in.expect("cover").number(0, n), t = covered_weight ? in.number(0, n) : 0;
  const Indices tail = t ? in.expect("tail").numbers(0, n - 1) : Indices();
  const Hints cover_hints = t ? in.hints() : Hints();
  require(!starts.empty() && !starts[0] && std::is_sorted(starts.begin(), starts.end()), "the starts must rise from 0");
  bool rotates = period == span;
  for (const Automorphism &g : generators) {
    int i = 0;
    while (i < span && g.permutation[order[i]] == order[(i + period) % span]) i++;
    rotates |= i == span;
  }
  require(rotates && span % period == 0, "no generator makes the rotation");
  if (w < 1 || parent.rows.empty()) return;
  if (t && covered_weight == w) {
    Indices tail_last = range(0, n), earliest(w, n - int(tail.size()));
    const auto outside = [&](int x) { return !std::count(tail.begin(), tail.end(), x); };
    require(tail_last.end() - std::stable_partition(tail_last.begin(), tail_last.end(), outside) == int(tail.size()),
            "the tail repeats a coordinate");
    CoverCheck(n, generators, tail, t, w).check(run);
    std::fill_n(earliest.begin(), w - t, 0);
    search(run, parent, tail_last, earliest, cover_hints, meet);
  } else {
    for (int start : starts) {  // the ballot condition: the first j places hold at most jw/span nonzeros, ...
      Indices rotated = order, earliest;
      std::rotate(rotated.begin(), rotated.begin() + start, rotated.begin() + span);
      for (int j = 1, block = 0; j <= span; j++)  // ... wherever a block ends
        if (std::binary_search(starts.begin(), starts.end(), (start + j) % period)) earliest.resize(j * w / span, block), block = j;
      search(run, parent, rotated, earliest, hints, meet);
    }
  }
  std::cout << "listed the [" << n << "," << parent.rows.size() << "] code up to weight " << w << ": " << seen.size()
            << " words, up to scalars" << std::endl;
}

// The least weight of a short code, by trying all its words; 1 if they are too many.
int short_distance(const Space &code) {
  if (std::pow(F.q, code.rows.size()) * code.length > 3e7) return 1;
  const std::function<int(size_t, const Word &)> least = [&](size_t i, const Word &word) {
    if (i == code.rows.size()) return weight(word) ? weight(word) : LONGEST;
    int best = LONGEST;
    for (int scalar = 0; scalar < F.q; scalar++) best = std::min(best, least(i + 1, plus(word, scalar, code.rows[i])));
    return best;
  };
  return least(0, Word(code.length));
}

// Shows that every word of `code` up to weight w lies in `harmless`.
void check_sector(Run &run, Reader &in, const Space &code, const Space &harmless, int w) {
  constexpr int PUNCTURED = -2;  // -1 is a shortened coordinate
  require(code.length <= LONGEST, "the code is too long");
  const Indices front = in.expect("sector").expect("front").numbers(PUNCTURED, code.length - 1);
  vector<Indices> blocks(in.expect("blocks").number(0, 4));
  Indices used, gains, sources, known;  // the last two: the parent's coordinates that are kept, and not punctured
  for (int i = 0; i < int(front.size()); i++) {
    if (front[i] >= 0) used.push_back(front[i]), sources.push_back(i);
    if (front[i] != PUNCTURED) known.push_back(i);
  }
  require(!used.empty() && code.on(used).rows.size() == code.rows.size(), "the front does not determine a word");
  Indices order = used;  // the code's coordinates, with the front first
  for (Indices &block : blocks) {
    block = in.numbers(0, code.length - 1);
    used.insert(used.end(), block.begin(), block.end()), gains.push_back(short_distance(code.on(block)));
  }
  require(std::set<int>(used.begin(), used.end()).size() == used.size(), "the front and the blocks overlap");
  for (int x = 0; x < code.length; x++)
    if (!std::count(front.begin(), front.end(), x)) order.push_back(x);
  const Indices positions = inverse(order);
  const Space front_first = code.on(order);
  for (int vanishing = 0; vanishing < 1 << blocks.size(); vanishing++) {
    Indices zeros;
    int most = code.heaviest(w) + int(front.size() - known.size());
    for (size_t b = 0; b < blocks.size(); b++)
      if (vanishing >> b & 1) zeros.insert(zeros.end(), blocks[b].begin(), blocks[b].end());
      else most -= gains[b];
    const Space fronts = code.vanishing_at(zeros).on(front), given = in.expect("parent").space(int(front.size()));
    const Space &parent = given.rows.empty() ? fronts : given;
    require(parent.on(known).contains(fronts.on(known).rows), "a parent does not hold the code's words");
    list_words(run, in, parent, code.rows.size() > harmless.rows.size() ? parent.heaviest(most) : 0, [&](const Word &light) {
      const Word word = at(front_first.completed(at(light, sources)), positions);
      if (weight(word) > w || harmless.contains(word)) return;
      string digits(word.begin(), word.end());
      for (char &digit : digits) digit += '0';
      throw Refutation{"there is a word of weight " + to_string(weight(word)) + ": " + digits};
    });
  }
}

// Returns what has been shown. `wanted` is a lower bound to prove in place of the claim, or 0.
string check_certificate(Run &run, Reader &in, int wanted) {
  require(in.expect("sage-constacyclic").expect("certificate").token() == "1", "this checker reads certificates of version 1");
  const int q = in.expect("field").number(2, 9), p = q % 2 ? (q % 3 ? q : 3) : 2, degree = q == p ? 1 : q == 8 ? 3 : 2;
  require(q != 6, "no field has 6 elements");
  int lower = 0;
  if (degree > 1) in.expect("modulus");
  for (int unit = 1; degree > 1 && unit <= q; unit *= p) lower += unit < q ? unit * in.number(0, p - 1) : !in.number(1, 1);
  F.define(p, degree, lower);
  const string kind = in.expect("kind").token();
  const bool hermitian = kind == "hermitian", paired = kind == "stabilizer";
  require(kind == "linear" || paired || (hermitian && degree == 2), "the kind is unknown, or not for this field");
  const int n = in.expect("length").number(1, LONGEST), width = paired ? 2 * n : n;
  const Space given = in.expect("matrix").space(width), zero(width, {});
  const Indices x_half = range(0, n), z_half = range(width - n, width);
  // For a quantum code, `code` is the operators that commute with the stabilizer.
  const Space code = kind == "linear" ? given : Space(width, mapped(given.rows, [&](Word row) {
    if (hermitian) return conjugate(row);
    std::rotate(row.begin(), row.begin() + n, row.end());
    for (int i : z_half) row[i] = F.negative[row[i]];
    return row;
  })).dual();
  require(code.contains(given.rows), "the stabilizer does not commute");
  const Space &harmless = code.rows.size() > given.rows.size() ? given : zero;
  const string claim = in.token();
  require(claim == "distance" || claim == "distance-at-least", "expected the distance");
  const int claimed = in.number(1, n + 1), d = wanted ? wanted : claimed;
  const Word word = in.expect("word").word(width);
  const int upper = int(std::count_if(x_half.begin(), x_half.end(), [&](int i) { return word[i] || word[z_half[i]]; }));
  require(code.contains(word) && !harmless.contains(word), "the word is not a nonzero codeword or a logical operator");
  if (upper < d) throw Refutation{"the certificate's own word has weight " + to_string(upper)};
  const bool exact = !wanted && claim == "distance";
  require(!exact || upper == d, "the word does not have the claimed weight");
  if (!paired) {
    check_sector(run, in, code, harmless, d - 1);
  } else if (given.on(x_half).rows.size() + given.on(z_half).rows.size() == given.rows.size()) {  // a CSS code
    for (const Indices &half : {x_half, z_half}) check_sector(run, in, code.on(half), harmless.on(half), d - 1);
  } else {  // of a, b and all a + cb for c != 0, exactly q are nonzero unless a = b = 0
    const auto expanded = [&](const Space &space) {
      return Space(n * (q + 1), mapped(space.rows, [&](Word row) {
        for (int c = 1; c < q; c++)
          for (int symbol : plus(at(row, x_half), c, at(row, z_half))) row.push_back(uint8_t(symbol));
        return row;
      }));
    };
    check_sector(run, in, expanded(code), expanded(harmless), q * (d - 1));
  }
  in.expect("end");
  const int k = kind == "linear" ? int(given.rows.size()) : n - int(given.rows.size()) * (1 + hermitian);
  const string size = "[" + to_string(n) + "," + to_string(k) + "]";
  return "the " + (kind == "linear" ? size : "[" + size + "]") + " code over GF(" + to_string(hermitian ? p : q) +
         ") has d " + (exact ? "= " : ">= ") + to_string(d);
}

int check(const vector<string> &arguments) try {
  Run run;
  string path;
  int wanted = 0;
  for (size_t i = 0; i < arguments.size(); i++) {
    const string flag = arguments[i], value = i + 1 < arguments.size() ? arguments[i + 1] : "";
    if (flag == "--progress") run.progress = true;
    else if (flag == "--distance") wanted = Reader::integer(value, 1, LONGEST), i++;
    else if (flag == "--threads") run.threads = Reader::integer(value, 1, 4096), i++;
    else if (flag == "--memory") run.memory = Reader::integer(value, 1, 1 << 30) * double(1 << 20), i++;
    else if (flag == "--part") {
      require(value.find('/') != string::npos, "--part is written like 2/8");
      run.parts = Reader::integer(value.substr(value.find('/') + 1), 1, 1 << 20);
      run.part = Reader::integer(value.substr(0, value.find('/')), 1, run.parts), i++;
    } else require(path.empty() && flag[0] != '-', "unexpected argument " + flag), path = flag;
  }
  require(!path.empty(), "usage: checker FILE [--distance D] [--part I/N] [--threads N] [--memory MIB] [--progress]");
  Reader in(path);
  const string shown = check_certificate(run, in, wanted);
  if (run.parts == 1) std::cout << "PROVED: " << shown << std::endl;
  else std::cout << "PART " << run.part << "/" << run.parts << " HOLDS; if all parts do, " << shown << std::endl;
  return 0;
} catch (const Refutation &refutation) {
  return std::cout << "REFUTED: " << refutation.reason << std::endl, 1;
} catch (const std::exception &error) {
  return std::cout << "UNDECIDED: " << error.what() << std::endl, 1;
}
}  // namespace checker

#ifndef CHECKER_WITHOUT_MAIN
int main(int count, char **arguments) { return checker::check({arguments + 1, arguments + count}); }
#endif
