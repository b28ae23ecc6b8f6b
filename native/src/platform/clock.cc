#include "platform/clock.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <sched.h>

#include <ctime>
#endif

namespace vqhull {

constexpr int64_t kMillion = 1000000;

#ifdef _WIN32

int64_t Microseconds() {
  LARGE_INTEGER ticks;
  LARGE_INTEGER rate;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&rate);
  return ticks.QuadPart / rate.QuadPart * kMillion +
         ticks.QuadPart % rate.QuadPart * kMillion / rate.QuadPart;
}

void YieldThread() { SwitchToThread(); }

#else

int64_t Microseconds() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * kMillion + now.tv_nsec / 1000;
}

void YieldThread() { sched_yield(); }

#endif

}  // namespace vqhull
