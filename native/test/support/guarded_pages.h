#ifndef VQHULL_TEST_GUARDED_PAGES_H_
#define VQHULL_TEST_GUARDED_PAGES_H_

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>

#include "harness.h"

namespace vqhull::test {

enum class Side { kFront, kBack };

// Zeroed memory between two stretches that can be neither read nor written.
class GuardedPages {
 public:
  explicit GuardedPages(int64_t bytes) {
    const int64_t page = sysconf(_SC_PAGESIZE);
    bytes_ = (bytes / page + 1) * page;
    void* pages = mmap(nullptr, bytes_ + 2 * kGuardBytes, PROT_NONE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    CHECK(pages != MAP_FAILED);
    begin_ = static_cast<char*>(pages) + kGuardBytes;
    Allow(PROT_READ | PROT_WRITE);
  }
  GuardedPages(const GuardedPages&) = delete;
  GuardedPages& operator=(const GuardedPages&) = delete;
  ~GuardedPages() { munmap(begin_ - kGuardBytes, bytes_ + 2 * kGuardBytes); }

  // Room for `count` items that touches the guard on that side.
  template <class T>
  T* Against(Side side, int64_t count) const {
    return side == Side::kFront ? reinterpret_cast<T*>(begin_)
                                : reinterpret_cast<T*>(begin_ + bytes_) - count;
  }

  void Allow(int access) const { CHECK_EQ(mprotect(begin_, bytes_, access), 0); }

 private:
  static constexpr int64_t kGuardBytes = 1 << 20;  // too wide for a strided read to step over

  char* begin_;
  int64_t bytes_;
};

}  // namespace vqhull::test

#endif  // VQHULL_TEST_GUARDED_PAGES_H_
