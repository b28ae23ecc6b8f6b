// Quickhull on several threads.
#ifndef VQHULL_QUICKHULL_PARALLEL_LEVELS_H_
#define VQHULL_QUICKHULL_PARALLEL_LEVELS_H_

#include "base/settings.h"
#include "quickhull/subproblem.h"

namespace vqhull {

// Moves the vertices to the front. Fails, with the points untouched, if there is no memory.
bool ParallelQuickhull(const PointSpan& points, const Subproblem& whole, const Settings& settings,
                       size_t& size);

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_PARALLEL_LEVELS_H_
