// The flag that every long loop polls.
#pragma once
#include <atomic>
#include <chrono>

namespace constacyclic {

class Stop {
 public:
  // Raises itself after `seconds`, unless that is negative.
  explicit Stop(double seconds) : deadline_(seconds < 0 ? -1 : now() + seconds) {}

  void raise() { raised_ = true; }
  bool raised() const {
    return raised_.load(std::memory_order_relaxed) || (deadline_ >= 0 && now() > deadline_);
  }

 private:
  std::atomic<bool> raised_{false};
  double deadline_;

  static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }
};

}  // namespace constacyclic
