// Threads. team_openmp.cc and team_pool.cc each supply the first three functions, and a library
// takes one of them. Teams are never nested.
#ifndef VQHULL_THREADS_TEAM_H_
#define VQHULL_THREADS_TEAM_H_

#include <algorithm>
#include <atomic>
#include <cstddef>

#include "base/tuning.h"
#include "platform/float_mode.h"

namespace vqhull {

// Calls work(context, w) for w = 0 on this thread, and for as many w below `workers` as threads can
// be had for, which may be none. Returns when all those calls have.
void RunTeam(int workers, void (*work)(void* context, int worker), void* context);

// The default number of threads.
int AvailableThreads();

// "openmp" or "pool".
const char* ThreadRuntime();

// The processors that the process's control group may use, or kMaxThreads without a limit.
int ContainerProcessors();

// How many of `threads` are worth using on so many points.
inline int ThreadsFor(size_t points, int threads) {
  return static_cast<int>(std::clamp<size_t>(points / kThreadPoints, 1, threads));
}

// RunTeam for a callable, work(worker), which must claim its share of the work itself.
template <class Work>
void Parallel(int workers, Work work) {
  if (workers <= 1) return work(0);
  const auto call = [](void* context, int worker) {
    const DefaultFloatMode mode;
    (*static_cast<Work*>(context))(worker);
  };
  RunTeam(workers, call, &work);
}

// Calls body(task, worker) for each task. Tasks begin in rising order.
template <class Body>
void ParallelFor(size_t tasks, int threads, const Body& body) {
  std::atomic<size_t> next{0};
  Parallel(static_cast<int>(std::min<size_t>(tasks, threads)), [&](int worker) {
    for (size_t task = next++; task < tasks; task = next++) body(task, worker);
  });
}

inline void LowerTo(std::atomic<size_t>& least, size_t value) {
  size_t seen = least.load();
  while (value < seen && !least.compare_exchange_weak(seen, value)) {
  }
}

}  // namespace vqhull

#endif  // VQHULL_THREADS_TEAM_H_
