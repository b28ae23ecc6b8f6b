// The linker's --wrap sends the library's requests for memory and threads here, to be counted and
// refused. Those of the C++ and OpenMP run-time libraries do not pass through.
#ifndef VQHULL_TEST_SYSTEM_CALLS_H_
#define VQHULL_TEST_SYSTEM_CALLS_H_

#include <cstdint>

namespace vqhull::test {

// Bytes that have been allocated and not yet freed.
int64_t LiveBytes();

// While it lives, `count` allocations fail after the first `first` have succeeded.
class FailingAllocations {
 public:
  FailingAllocations(int64_t first, int64_t count);
  FailingAllocations(const FailingAllocations&) = delete;
  FailingAllocations& operator=(const FailingAllocations&) = delete;
  ~FailingAllocations();

  bool happened() const;
};

int64_t ThreadsStarted();
int64_t ThreadsRefused();

// Makes pthread_create fail whenever ThreadsStarted() has reached `limit`.
void LimitThreads(int64_t limit);

}  // namespace vqhull::test

#endif  // VQHULL_TEST_SYSTEM_CALLS_H_
