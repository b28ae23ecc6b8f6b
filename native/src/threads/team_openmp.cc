// Teams from OpenMP, for C and Fortran programs, which share that runtime and its settings with us.
#include <omp.h>

#include "platform/system_threads.h"
#include "threads/openmp_settings.h"
#include "threads/team.h"

namespace vqhull {
namespace {

// In a forked child libgomp would wait for ever for its parent's threads. The host may have started
// those before it first calls us, so the watch begins when the library is loaded.
bool forked = false;

__attribute__((constructor)) void WatchForks() {
  CallInForkedChildren([] { forked = true; });
}

}  // namespace

void RunTeam(int workers, void (*work)(void*, int), void* context) {
  if (forked || omp_in_parallel() != 0) return work(context, 0);
#pragma omp parallel num_threads(workers)
  work(context, omp_get_thread_num());
}

int AvailableThreads() { return forked ? 1 : OpenMpThreads(); }

const char* ThreadRuntime() { return "openmp"; }

}  // namespace vqhull
