// The hull of points that may be reordered.
#ifndef VQHULL_QUICKHULL_QUICKHULL_H_
#define VQHULL_QUICKHULL_QUICKHULL_H_

#include <cstddef>

#include "base/points.h"
#include "base/settings.h"

namespace vqhull {

// Moves the vertices to the front and gives their number. A refused input is untouched. It never
// runs out of memory: without any it is slower.
Outcome Quickhull(const PointSpan& points, size_t count, const Settings& settings);

// The position of a hull's greatest vertex in (x, y) order, where its upper chain ends.
size_t RightmostOf(const PointSpan& hull, size_t size);

// Replaces points with indices by the hulls of their parts, and gives the number left. Where few
// are vertices, this does nearly all the work with no thread waiting for another.
size_t KeepHullsOfParts(const PointSpan& points, size_t count, int most_threads);

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_QUICKHULL_H_
