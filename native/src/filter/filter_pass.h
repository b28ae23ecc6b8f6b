// One parallel pass of the filter. Threads claim contiguous pieces in rising order, and share
// nothing in their loops but the filter, which they only read.
#ifndef VQHULL_FILTER_FILTER_PASS_H_
#define VQHULL_FILTER_FILTER_PASS_H_

#include <cstddef>
#include <cstdint>

#include "base/settings.h"
#include "filter/interior_filter.h"
#include "platform/memory.h"

namespace vqhull {

struct FilterPass {
  Source batch;
  int64_t first_index;
  size_t position;
  size_t piece_points;
  const InteriorFilter* filter;  // null to keep every point
  size_t enough;                 // no piece is claimed once there are so many candidates
  int64_t deadline;              // nor after this time, in Microseconds(), unless it is 0
};

// Appends the survivors, and gives the position that it reached. `candidates` must have room for
// `enough` and a piece for each thread, or else for the rest of the batch.
Outcome RunFilterPass(const FilterPass& pass, const Settings& settings, PointList& candidates);

}  // namespace vqhull

#endif  // VQHULL_FILTER_FILTER_PASS_H_
