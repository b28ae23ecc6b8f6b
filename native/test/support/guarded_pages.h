#ifndef VQHULL_TEST_GUARDED_PAGES_H_
#define VQHULL_TEST_GUARDED_PAGES_H_

#ifdef _WIN32
#include <windows.h>
#undef far  // Relics of 16 bits, which are natural names for points.
#undef near
#else
#include <sys/mman.h>
#endif

#include <cstdint>

#include "harness.h"

namespace vqhull::test {

enum class Side { kFront, kBack };

// Zeroed memory between two stretches that can be neither read nor written.
class GuardedPages {
 public:
  explicit GuardedPages(int64_t bytes)
      : bytes_((bytes / kPageBytes + 1) * kPageBytes), begin_(Reserve() + kGuardBytes) {
    AllowWrites(true);
  }
  GuardedPages(const GuardedPages&) = delete;
  GuardedPages& operator=(const GuardedPages&) = delete;
  ~GuardedPages() { Release(); }

  // Room for `count` items that touches the guard on that side.
  template <class T>
  T* Against(Side side, int64_t count) const {
    return side == Side::kFront ? reinterpret_cast<T*>(begin_)
                                : reinterpret_cast<T*>(begin_ + bytes_) - count;
  }

#ifdef _WIN32
  void AllowWrites(bool allow) const {
    DWORD before = 0;
    CHECK(VirtualProtect(begin_, bytes_, allow ? PAGE_READWRITE : PAGE_READONLY, &before));
  }

 private:
  char* Reserve() const {
    void* pages = VirtualAlloc(nullptr, AllBytes(), MEM_RESERVE | MEM_COMMIT, PAGE_NOACCESS);
    CHECK(pages != nullptr);
    return static_cast<char*>(pages);
  }
  void Release() const { VirtualFree(begin_ - kGuardBytes, 0, MEM_RELEASE); }
#else
  void AllowWrites(bool allow) const {
    CHECK_EQ(mprotect(begin_, bytes_, allow ? PROT_READ | PROT_WRITE : PROT_READ), 0);
  }

 private:
  char* Reserve() const {
    void* pages =
        mmap(nullptr, AllBytes(), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    CHECK(pages != MAP_FAILED);
    return static_cast<char*>(pages);
  }
  void Release() const { munmap(begin_ - kGuardBytes, AllBytes()); }
#endif

  int64_t AllBytes() const { return bytes_ + 2 * kGuardBytes; }

  static constexpr int64_t kPageBytes = 1 << 16;   // a whole number of any system's pages
  static constexpr int64_t kGuardBytes = 1 << 20;  // too wide for a strided read to step over

  int64_t bytes_;
  char* begin_;
};

}  // namespace vqhull::test

#endif  // VQHULL_TEST_GUARDED_PAGES_H_
