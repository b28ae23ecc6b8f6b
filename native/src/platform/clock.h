// Waiting and time. The standard library's versions would need libstdc++.
#ifndef VQHULL_PLATFORM_CLOCK_H_
#define VQHULL_PLATFORM_CLOCK_H_

#include <cstdint>

namespace vqhull {

// A steady clock.
int64_t Microseconds();

// Lets another thread have this processor, if one is waiting for it.
void YieldThread();

}  // namespace vqhull

#endif  // VQHULL_PLATFORM_CLOCK_H_
