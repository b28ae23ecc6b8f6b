#ifndef VQHULL_THREADS_OPENMP_SETTINGS_H_
#define VQHULL_THREADS_OPENMP_SETTINGS_H_

#include <omp.h>

#include <algorithm>
#include <cstdlib>

#include "threads/team.h"

namespace vqhull {

// OpenMP's default number of threads. It ignores a container's quota, so that is applied here,
// unless the user has named a number.
inline int OpenMpThreads() {
  const int threads = omp_get_max_threads();
  if (std::getenv("OMP_NUM_THREADS") != nullptr) return threads;
  return std::min(threads, ContainerProcessors());
}

}  // namespace vqhull

#endif  // VQHULL_THREADS_OPENMP_SETTINGS_H_
