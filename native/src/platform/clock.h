#ifndef VQHULL_PLATFORM_CLOCK_H_
#define VQHULL_PLATFORM_CLOCK_H_

#include <cstdint>
#include <ctime>

namespace vqhull {

// A steady clock. std::chrono's would need libstdc++.
inline int64_t Microseconds() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return int64_t{now.tv_sec} * 1000000 + now.tv_nsec / 1000;
}

}  // namespace vqhull

#endif  // VQHULL_PLATFORM_CLOCK_H_
