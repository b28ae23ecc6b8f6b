// Quickhull on several threads.
#ifndef VQHULL_PARALLEL_QUICKHULL_H_
#define VQHULL_PARALLEL_QUICKHULL_H_

#include "problem.h"
#include "settings.h"

namespace vqhull {

// Moves the vertices to the front. Fails, with the points untouched, if there is no memory.
bool ParallelQuickhull(const Span& points, const Problem& whole, const Settings& settings,
                       size_t& size);

}  // namespace vqhull

#endif  // VQHULL_PARALLEL_QUICKHULL_H_
