// Joins the pieces of a hull that different threads have found.
#ifndef VQHULL_QUICKHULL_PARALLEL_JOIN_H_
#define VQHULL_QUICKHULL_PARALLEL_JOIN_H_

#include <cstddef>

#include "base/points.h"

namespace vqhull {

// A run of strict right turns at [begin, end), which is not empty.
struct Piece {
  size_t begin;
  size_t end;
  bool anchored;  // whether its first point is p or q, which are vertices for certain
};

// MovePoints on several threads, to an earlier place in the same arrays.
void MoveDown(const PointSpan& from, size_t count, const PointSpan& to, int threads);

// The pieces are in the order of travel, and of memory. Drops what is no corner where they meet,
// moves the rest to the front, and returns its size.
size_t Join(const PointSpan& points, Piece* pieces, size_t count, int threads);

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_PARALLEL_JOIN_H_
