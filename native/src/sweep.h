// One parallel pass of the filter. Threads claim contiguous pieces in rising order, and share
// nothing in their loops but the sieve, which they only read.
#ifndef VQHULL_SWEEP_H_
#define VQHULL_SWEEP_H_

#include <cstddef>
#include <cstdint>

#include "memory.h"
#include "settings.h"
#include "sieve.h"

namespace vqhull {

struct Sweep {
  Source batch;
  int64_t first_index;
  size_t position;
  size_t piece_points;
  const Sieve* sieve;  // null to keep every point
  size_t enough;       // no piece is claimed once there are so many candidates
  int64_t deadline;    // nor after this time, in Microseconds(), unless it is 0
};

// Appends the survivors, and gives the position that it reached. `candidates` must have room for
// `enough` and a piece for each thread, or else for the rest of the batch.
Outcome RunSweep(const Sweep& sweep, const Settings& settings, PointList& candidates);

}  // namespace vqhull

#endif  // VQHULL_SWEEP_H_
