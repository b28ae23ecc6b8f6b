// Where no point can be dropped, Quickhull's steps only sort. A distribution does the work of up to
// eight of them in one pass: it moves a subproblem's points, in place, into many buckets by x.
#ifndef VQHULL_QUICKHULL_DISTRIBUTION_H_
#define VQHULL_QUICKHULL_DISTRIBUTION_H_

#include <cstddef>

#include "base/points.h"
#include "platform/memory.h"

namespace vqhull {

// The points' x lies between `from` and `to`, which gives the order of the buckets. Equal x share a
// bucket. Gives the number of buckets, and in `ends` a size_t for where each ends. Gives 0, with
// the points untouched, if memory is short or a sample says that x would not part them.
size_t Distribute(const PointSpan& points, size_t count, double from, double to,
                  AlignedBuffer& scratch, AlignedBuffer& ends);

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_DISTRIBUTION_H_
