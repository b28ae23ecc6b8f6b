// Teams from OpenMP, for C and Fortran programs, which share that runtime and its settings with us.
#include <omp.h>

#include <cstdlib>

#include "threads/team.h"

namespace vqhull {

void RunTeam(int workers, void (*work)(void*, int), void* context) {
  if (omp_in_parallel() != 0) return work(context, 0);
#pragma omp parallel num_threads(workers)
  work(context, omp_get_thread_num());
}

int AvailableThreads() {
  const int threads = omp_get_max_threads();
  if (std::getenv("OMP_NUM_THREADS") != nullptr) return threads;
  return std::min(threads, ContainerProcessors());
}

}  // namespace vqhull
