#include "system_calls.h"

#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>

namespace vqhull::test {
namespace {

// Relaxed, so that counting orders nothing and hides no race from ThreadSanitizer.
class Counter {
 public:
  explicit constexpr Counter(int64_t value) noexcept : value_(value) {}
  int64_t Get() const { return value_.load(std::memory_order_relaxed); }
  void Set(int64_t value) { value_.store(value, std::memory_order_relaxed); }
  int64_t Add(int64_t amount) { return value_.fetch_add(amount, std::memory_order_relaxed); }

 private:
  std::atomic<int64_t> value_;
};

Counter live_bytes(0);
Counter allocations(0);
Counter first_failure(0);
Counter failures(0);
Counter threads_started(0);
Counter threads_refused(0);
Counter thread_limit(INT64_MAX);

bool RefuseAllocation() {
  const int64_t turn = allocations.Add(1) - first_failure.Get();
  if (turn < 0 || turn >= failures.Get()) return false;
  errno = ENOMEM;
  return true;
}

int64_t BlockBytes(void* block) {
  return block == nullptr ? 0 : static_cast<int64_t>(malloc_usable_size(block));
}

int64_t MappedBytes(size_t length) {
  const int64_t page = sysconf(_SC_PAGESIZE);
  return (static_cast<int64_t>(length) + page - 1) / page * page;
}

}  // namespace

int64_t LiveBytes() { return live_bytes.Get(); }

FailingAllocations::FailingAllocations(int64_t first, int64_t count) {
  allocations.Set(0);
  first_failure.Set(first);
  failures.Set(count);
}

FailingAllocations::~FailingAllocations() { failures.Set(0); }

bool FailingAllocations::happened() const { return allocations.Get() > first_failure.Get(); }

int64_t ThreadsStarted() { return threads_started.Get(); }
int64_t ThreadsRefused() { return threads_refused.Get(); }
void LimitThreads(int64_t limit) { thread_limit.Set(limit); }

extern "C" {

decltype(malloc) __real_malloc;
decltype(free) __real_free;
decltype(mmap) __real_mmap;
decltype(munmap) __real_munmap;
decltype(pthread_create) __real_pthread_create;

void* __wrap_malloc(size_t size) {
  void* block = RefuseAllocation() ? nullptr : __real_malloc(size);
  live_bytes.Add(BlockBytes(block));
  return block;
}

void __wrap_free(void* block) {
  live_bytes.Add(-BlockBytes(block));
  __real_free(block);
}

void* __wrap_mmap(void* address, size_t length, int access, int flags, int file, off_t offset) {
  if (RefuseAllocation()) return MAP_FAILED;
  void* pages = __real_mmap(address, length, access, flags, file, offset);
  if (pages != MAP_FAILED) live_bytes.Add(MappedBytes(length));
  return pages;
}

int __wrap_munmap(void* pages, size_t length) {
  const int result = __real_munmap(pages, length);
  if (result == 0) live_bytes.Add(-MappedBytes(length));
  return result;
}

int __wrap_pthread_create(pthread_t* thread, const pthread_attr_t* attributes,
                          void* (*start)(void*), void* argument) {
  if (threads_started.Get() >= thread_limit.Get()) {
    threads_refused.Add(1);
    return EAGAIN;
  }
  threads_started.Add(1);
  return __real_pthread_create(thread, attributes, start, argument);
}

}  // extern "C"

}  // namespace vqhull::test
