// Zeroed, cache-aligned arrays. Large ones come straight from the system, on huge pages where it has them.
#pragma once
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace constacyclic {

template <class T>
class Buffer {
 public:
  explicit Buffer(size_t size) {
    size_t bytes = size * sizeof(T), alignment = bytes >= HUGE_PAGE ? HUGE_PAGE : CACHE_LINE;
    if (MAPPING_ALLOWED && bytes >= HUGE_PAGE) {
      block_ = mmap(nullptr, bytes + alignment, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
      if (block_ == MAP_FAILED) throw std::bad_alloc();
      mapped_ = bytes + alignment;
#ifdef MADV_HUGEPAGE
      madvise(block_, mapped_, MADV_HUGEPAGE);
#endif
    } else if (!(block_ = std::calloc(bytes + alignment, 1))) {
      throw std::bad_alloc();
    }
    data_ = reinterpret_cast<T *>((reinterpret_cast<uintptr_t>(block_) + alignment) & ~(alignment - 1));
  }
  Buffer(const Buffer &) = delete;
  Buffer &operator=(const Buffer &) = delete;
  ~Buffer() {
    if (mapped_) munmap(block_, mapped_);
    else std::free(block_);
  }

  T *data() const { return data_; }
  T &operator[](size_t index) const { return data_[index]; }

 private:
  static constexpr size_t CACHE_LINE = 64, HUGE_PAGE = 2 << 20;
#ifdef __SANITIZE_ADDRESS__
  static constexpr bool MAPPING_ALLOWED = false;  // the sanitizer guards only the heap
#else
  static constexpr bool MAPPING_ALLOWED = true;
#endif
  void *block_;
  size_t mapped_ = 0;
  T *data_;
};

}  // namespace constacyclic
