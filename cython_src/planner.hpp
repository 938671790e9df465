// The planner's counting: where to split patterns, and how to lay out a join. All times are in nanoseconds.
// A poor choice here costs time, never a word: any non-increasing thresholds and cuts cover every pattern.
#pragma once
#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "patterns.hpp"

namespace constacyclic {

// Documented, with their values, in engine/costs.py.
struct Costs {
  double insert, probe, probe_line, spill, far_entry, head, rest, directory, suspect, recheck, each_class,
      stage, column;
  double scan_piece, scan_head, scan_rest;
  double cache_bytes, shared_cache_bytes;
};

struct Setting {
  int q, p, degree, scalars;  // nonzero ones: q - 1, or 1 for an additive code
  int window, key_length, redundancy, filter_places;
  std::vector<double> passing;  // the chance that a pair passes the filter, by its number of nonzeros
  double memory, thread_memory;
  Costs costs;
};

constexpr double NEVER = std::numeric_limits<double>::infinity();

// before[i][x] counts the ways to put the first i nonzeros before place x.
inline std::vector<std::vector<double>> count_prefixes(int q, const std::vector<int> &earliest, int end,
                                                       bool monic) {
  std::vector<std::vector<double>> before(earliest.size() + 1, std::vector<double>(end + 1));
  std::fill(before[0].begin(), before[0].end(), 1);
  for (size_t i = 0; i < earliest.size(); i++)
    for (int x = earliest[i]; x < end; x++)
      before[i + 1][x + 1] = before[i + 1][x] + (monic && !i ? 1 : q - 1) * before[i][x];
  return before;
}

// Chooses the cuts of a list. The cost of a level depends only on its cut and the one before.
class Cutter {
 public:
  struct Result {
    std::vector<int> cuts;
    double heads = 0, rests = 0, levels = 0;
  };

  Cutter(int q, const ListPlan &list, bool monic)
      : nonzeros_(int(list.earliest.size())), end_(list.end), rests_(q, list.earliest, list.end),
        before_(count_prefixes(q, list.earliest, list.end, monic)) {}

  double size() const { return rests_.size(); }

  // No table gets more than `most_rests` rests, nor a rest more than `most_nonzeros` nonzeros.
  Result cut(double head_cost, double rest_cost, double level_cost, double most_rests,
             int most_nonzeros) const {
    const size_t width = end_ + 1;
    std::vector<double> later(width), current(width);
    std::vector<int> choice(nonzeros_ * width);
    for (int x = 0; x <= end_; x++)
      later[x] = heads(nonzeros_, x) ? heads(nonzeros_, x) * head_cost + level_cost : 0;
    for (int i = nonzeros_ - 1; i >= 0; i--) {
      double with_table = NEVER, without = NEVER;
      int with_cut = 0, without_cut = 0;
      for (int x = 0; x <= end_; x++) {
        const double rests = rests_.count(i, x), total = later[x] + rests * rest_cost + level_cost;
        if (!rests && later[x] < without) without = later[x], without_cut = x;
        if (rests && rests <= most_rests && nonzeros_ - i <= most_nonzeros && total < with_table)
          with_table = total, with_cut = x;
        const double filled = with_table + heads(i, x) * head_cost;
        current[x] = heads(i, x) ? std::min(filled, without) : 0;
        choice[i * width + x] = !heads(i, x)       ? 0
                                : filled < without ? with_cut
                                : without < NEVER  ? without_cut
                                                   : x;
      }
      std::swap(later, current);
    }
    Result result;
    for (int i = 0, previous = end_; i <= nonzeros_; i++) {
      const int cut = i < nonzeros_ ? choice[i * width + previous] : 0;
      if (i < nonzeros_) result.cuts.push_back(cut);
      if (heads(i, previous) && rests_.count(i, cut)) {
        const bool allowed = rests_.count(i, cut) <= most_rests && nonzeros_ - i <= most_nonzeros;
        result.heads += allowed ? heads(i, previous) : NEVER;
        result.rests += rests_.count(i, cut);
        result.levels++;
      }
      previous = cut;
    }
    return result;
  }

 private:
  int nonzeros_, end_;
  Patterns<double> rests_;
  std::vector<std::vector<double>> before_;

  double heads(int i, int previous_cut) const {
    return before_[i][std::max(0, std::min(previous_cut, end_ - (nonzeros_ - i)))];
  }
};

// The size of a window's table of syndromes, and the time to fill it.
inline double window_bytes(const Setting &s) {
  return 2.0 * s.window * s.q * round_up(s.redundancy, 32) * (s.p == 2 ? 1 : s.degree);
}
inline double stage_time(const Setting &s) { return s.costs.stage + s.costs.column * window_bytes(s) / 64; }

struct Split {
  std::vector<int> thresholds;
  double nanoseconds;
};

// The cheapest thresholds between left and right parts, under a rough cost for each join.
inline Split split_window(const Setting &s, const std::vector<int> &earliest) {
  const int most = int(earliest.size()), m = s.window;
  const Costs &c = s.costs;
  const auto left = count_prefixes(s.q, earliest, m, false);
  const double keys = std::pow(s.q, s.key_length), share = 1.0 / s.scalars + 1 / keys, setup = stage_time(s);
  std::vector<int> grid;
  for (int x = 0; x < m; x += m / 128 + 1) grid.push_back(x);
  grid.push_back(m);

  // right[x]: the right parts from x on; passing[x]: the same, weighted by the chance to pass the filter.
  std::vector<double> right(m + 1, 1), passing(m + 1, s.passing[most]), later(grid.size()),
      current(grid.size());
  std::vector<std::vector<int>> choice(most + 1, std::vector<int>(grid.size()));
  for (int a = most; a >= 0; a--) {
    if (a < most) {
      std::vector<double> more(m + 1, 1), more_passing(m + 1, s.passing[a]);
      for (int x = m - 1; x >= 0; x--) {
        const int coefficients = x >= earliest[a] ? s.q - 1 : 0;
        more[x] = more[x + 1] + coefficients * right[x + 1];
        more_passing[x] = more_passing[x + 1] + coefficients * passing[x + 1];
      }
      right.swap(more), passing.swap(more_passing);
    }
    for (size_t previous = a ? 0 : grid.size() - 1; previous < grid.size(); previous++) {
      const double size = left[a][grid[previous]], load = size / keys;
      const double probe = c.probe + c.probe_line * (load < 48 ? 1 + load / 16 : load / 12),
                   recheck = c.recheck * std::max(load, 0.25);
      current[previous] = size ? NEVER : 0;
      for (size_t next = 0; size && next <= previous; next++) {
        const double cost =
            setup + share * (size * c.insert + right[grid[next]] * probe + passing[grid[next]] * recheck) +
            later[next];
        if (cost < current[previous]) current[previous] = cost, choice[a][previous] = int(next);
      }
    }
    later = current;
  }
  Split split{{}, later.back()};
  for (int a = 0, previous = int(grid.size()) - 1; a <= most; a++)
    split.thresholds.push_back(grid[previous = choice[a][previous]]);
  return split;
}

class JoinPlanner {
 public:
  JoinPlanner(const Setting &setting, const ListPlan &left, const std::vector<ListPlan> &rights)
      : s_(setting), c_(setting.costs) {
    plan_ = {s_.key_length, s_.filter_places, left, rights, 0, 0, 0, 1, 0, NEVER, 0, 0, 1, 1};
    cutters_.emplace_back(s_.q, left, false);
    for (const ListPlan &right : rights) {
      cutters_.emplace_back(s_.q, right, false);
      right_size_ += cutters_.back().size();
      passing_ += cutters_.back().size() * s_.passing[left.earliest.size() + right.earliest.size()];
    }
  }

  // Its time is infinite if nothing fits in memory.
  JoinPlan best() const {
    JoinPlan best = plan_;
    const double left_size = cutters_[0].size();
    int symbols = 0;
    while (can_partition(symbols + 1) && (left_size + right_size_) / std::pow(s_.q, symbols + 1) > 500)
      symbols++;
    const int most_symbols = symbols;
    for (int worse = 0; symbols >= 0 && worse < 2; symbols--) {
      JoinPlan plan = plan_;
      plan.partition_symbols = symbols;
      choose_buckets(plan, s_.thread_memory);
      if (plan.nanoseconds < best.nanoseconds) choose_cuts(plan);
      if (plan.nanoseconds < best.nanoseconds) best = std::move(plan), worse = 0;
      else if (best.nanoseconds < NEVER) worse++;
    }
    const double unhindered = (left_size + right_size_) / s_.scalars * (c_.insert + c_.probe + c_.probe_line);
    if (best.nanoseconds < 8 * unhindered + 1e9) return best;
    for (symbols = most_symbols; symbols >= 0; symbols--) {
      JoinPlan plan = plan_;
      plan.partition_symbols = symbols;
      choose_slices(plan);
      if (plan.nanoseconds < best.nanoseconds) best = std::move(plan);
    }
    return best;
  }

 private:
  const Setting &s_;
  const Costs &c_;
  JoinPlan plan_;
  std::vector<Cutter> cutters_;
  double right_size_ = 0, passing_ = 0;

  bool can_partition(int symbols) const {
    return symbols <= s_.key_length && symbols * s_.degree * digit_bits(s_.p) <= 64 &&
           std::pow(s_.q, symbols) <= 1 << 28;
  }
  double values(const JoinPlan &plan) const { return std::pow(s_.q, plan.partition_symbols); }
  double classes(const JoinPlan &plan) const { return (values(plan) - 1) / s_.scalars + 1; }

  // Sets the buckets' shape, and the time that all but the lists' tables takes.
  void choose_buckets(JoinPlan &plan, double memory) const {
    const double lefts = double(plan.left_slices), rights = double(plan.right_slices);
    const double share = classes(plan) / values(plan), left = cutters_[0].size() / values(plan) / lefts;
    plan.entries = share * (cutters_[0].size() + right_size_);
    plan.index_digits = std::min((s_.key_length - plan.partition_symbols) * s_.degree,
                                 (32 - bit_length(s_.window)) / digit_bits(s_.p));
    const double keys = std::pow(s_.p, plan.index_digits);
    for (int fold = 0; fold < 32 && (!fold || keys > 1u << (fold - 1)); fold++) {
      const double buckets = std::ceil(keys / (1u << fold));
      if (buckets > std::max(1.0, 8 * left)) continue;
      for (int lines = 1; lines <= MAX_BUCKET_LINES; lines++) {
        const double slots = lines * LINE_SLOTS, capacity = bucket_capacity(size_t(buckets), lines);
        const double bytes = 9 * capacity + (4 * slots + 9) * buckets + 20000;
        if (bytes > memory || capacity > 1 << 23) break;
        const double passes = std::ceil(left / capacity * 1.05), load = left / passes / buckets;
        // The chance that a bucket spills, and beyond that the spare buckets that it needs.
        const double spills =
            std::erfc((slots + 0.5 - load) / std::sqrt(2 * load)) / 2 + std::max(0.0, load / slots - 1.5);
        const double used = 4 * buckets * (slots + 1) * (1 + spills),
                     slow = std::min(4.0, 1 + std::pow(used / c_.cache_bytes, 2) / 4);
        const double probe = c_.probe + c_.probe_line * lines * slow * (1 + spills) + spills * c_.spill;
        const double per_pass =
            right_size_ * probe + passing_ * (load * c_.recheck + slots * (1 + spills) * c_.suspect);
        const double time = share * (rights * cutters_[0].size() * (c_.insert * slow + spills * c_.spill) +
                                     lefts * passes * per_pass) +
                            lefts * rights * classes(plan) * (c_.each_class * cutters_.size() + buckets / 8) +
                            bytes / 8;
        if (time < plan.nanoseconds)
          plan.nanoseconds = time, plan.fold = fold, plan.bucket_lines = lines, plan.thread_bytes = bytes;
      }
    }
  }

  struct Tables {
    double heads[2] = {}, rests = 0, levels = 0, head_bytes = 0, most_heads = 0,
           bytes = 0;  // left and right heads
  };

  int tail_words() const { return std::max(1, digit_bits(s_.p) / 2); }
  double fixed_bytes() const { return window_bytes(s_) + double(s_.window) * s_.q * (16 + 4 * tail_words()); }

  // Trades heads, paid in every class, against rests, paid once and at this price for their memory.
  Tables cut(JoinPlan &plan, double price) const {
    const double rest_bytes = 12 + 4 * tail_words(), directory = values(plan) + 2;
    Tables tables;
    for (size_t i = 0; i < cutters_.size(); i++) {
      ListPlan &list = i ? plan.rights[i - 1] : plan.left;
      auto result = cutters_[i].cut(c_.head * classes(plan) + c_.rest, c_.rest + price * rest_bytes,
                                    directory * (c_.directory + 4 * price) + 500, 1 << 30,
                                    64 / column_bits(s_.q, s_.window));
      list.cuts = std::move(result.cuts);
      tables.heads[i > 0] += result.heads, tables.rests += result.rests, tables.levels += result.levels;
      tables.head_bytes +=
          2 * (40 + 4 * tail_words() + 4 * list.earliest.size()) * result.heads;  // vectors double
      tables.most_heads = std::max(tables.most_heads, result.heads);
    }
    tables.bytes = tables.rests > 4e9 ? NEVER : tables.rests * rest_bytes + 4 * tables.levels * directory;
    return tables;
  }

  double table_time(const JoinPlan &plan, const Tables &tables) const {
    const double far = tables.bytes / (tables.bytes + c_.shared_cache_bytes);
    const double heads = tables.heads[0] * plan.right_slices + tables.heads[1] * plan.left_slices;
    return stage_time(s_) + heads * (c_.head * classes(plan) * (1 + far) / 2 + c_.rest) +
           tables.rests * c_.rest * (1 + far) / 2 +
           tables.levels * ((values(plan) + 2) * c_.directory + 500) + far * c_.far_entry * plan.entries;
  }

  // A rising price on memory makes the tables fit.
  void choose_cuts(JoinPlan &plan) const {
    for (double price = 0; price < 1e7; price = price ? price * 1.5 : 0.1) {
      const Tables tables = cut(plan, price);
      if (48 * tables.most_heads + plan.thread_bytes > s_.thread_memory) break;
      plan.bytes = fixed_bytes() + tables.head_bytes + tables.bytes;
      if (plan.bytes > s_.memory) {
        if (fixed_bytes() + tables.head_bytes > s_.memory) break;
        continue;
      }
      plan.thread_bytes += 48 * tables.most_heads;
      plan.nanoseconds += table_time(plan, tables);
      return;
    }
    plan.nanoseconds = NEVER;
  }

  // Fills the memory with rests, and slices the heads until a thread can hold its own.
  void choose_slices(JoinPlan &plan) const {
    if (4 * values(plan) > s_.memory) return;
    double fitting = 1e30;
    for (double low = 0.1; fitting > 2 * low;) {
      const double price = std::sqrt(low * fitting);
      (fixed_bytes() + cut(plan, price).bytes > s_.memory ? low : fitting) = price;
    }
    const Tables tables = cut(plan, fitting);
    const double heads = tables.heads[0] + tables.heads[1], each = tables.head_bytes / heads + 48;
    const double room = s_.thread_memory / 4 / each;
    if (!(fixed_bytes() + tables.bytes <= s_.memory && heads < 1e18) || room < 4 * tables.levels) return;
    const double lefts = std::ceil(tables.heads[0] / room), rights = std::ceil(tables.heads[1] / room);
    if (lefts * rights * classes(plan) > 1e18) return;
    plan.left_slices = uint64_t(std::max(lefts, 1.0)), plan.right_slices = uint64_t(std::max(rights, 1.0));
    choose_buckets(plan, s_.thread_memory / 2);
    plan.bytes = fixed_bytes() + tables.bytes;
    plan.thread_bytes += each * std::min(heads, 2 * room);
    plan.nanoseconds += table_time(plan, tables);
  }
};

inline JoinPlan plan_join(const Setting &setting, const ListPlan &left, const std::vector<ListPlan> &rights) {
  return JoinPlanner(setting, left, rights).best();
}

inline ScanPlan plan_scan(const Setting &s, const ListPlan &list) {
  const Costs &c = s.costs;
  const double chunks = round_up(s.redundancy, 32) / 32;
  const double pieces = chunks * (s.p == 2 ? s.degree : s.degree * bit_length(s.p - 1));
  const double head = c.scan_head + pieces * c.scan_rest, rest = c.scan_rest * (pieces + 4);
  const double rest_bytes = 4 * (pieces + list.earliest.size());
  const Cutter cutter(s.q, list, s.scalars == s.q - 1);
  auto result = cutter.cut(
      head, rest, 500, std::max(1.0, std::min(c.cache_bytes, s.memory / 16) / (4 * pieces + 4)), s.window);
  ScanPlan plan{list, cutter.size() / s.scalars, 0,
                window_bytes(s) + (2 * result.rests + 16 * result.levels) * rest_bytes};
  plan.list.cuts = std::move(result.cuts);
  plan.nanoseconds = stage_time(s) + result.heads * head + result.rests * rest +
                     plan.entries * (pieces + chunks + 1) * c.scan_piece;
  if (plan.bytes > s.memory) plan.nanoseconds = NEVER;
  return plan;
}

}  // namespace constacyclic
