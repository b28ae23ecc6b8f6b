// One call of the paper's recursion: the part of the hull between p and q.
#ifndef VQHULL_QUICKHULL_SUBPROBLEM_H_
#define VQHULL_QUICKHULL_SUBPROBLEM_H_

#include <cstddef>

#include "base/points.h"
#include "simd/loops.h"

namespace vqhull {

// The size limit is so many times the input at first, and so much of that at each further level.
constexpr double kFirstSizeLimit = 4;
constexpr double kSizeLimitDecay = 0.75;
// At so many times its size limit, even medians have failed a subproblem.
constexpr double kMostExcess = 256;

struct Subproblem {
  Point p;
  Point q;
  size_t begin;  // the candidates, all strictly between p and q in the order of travel
  Subset subset;
  // The size that a subproblem this deep should be down to. It shrinks by a quarter at each level.
  // Above it the pivot is a median, and far above it the points are sorted, so the depth is
  // logarithmic and the time O(n log n) whatever the input.
  double size_limit;
  bool dense;  // whether the step before found nearly all its points to be candidates

  [[nodiscard]] size_t count() const { return subset.count; }
  // No candidate is known to be outside pq.
  [[nodiscard]] bool IsFlat() const { return subset.height == 0; }
  [[nodiscard]] bool IsStalled() const {
    return IsFlat() || static_cast<double>(count()) > size_limit;
  }
  [[nodiscard]] bool IsTooDeep() const {
    return static_cast<double>(count()) > kMostExcess * size_limit;
  }
};

// The first step's subproblem: all `count` points.
Subproblem WholeInput(const Extremes& extremes, size_t count);

// The cut through the farthest point, or through a median where that would not help.
Cut CutOf(const PointSpan& points, const Subproblem& subproblem);

// Whether a sample says that the cut would drop nothing.
bool WouldKeepAll(const PointSpan& points, const Subproblem& subproblem, const Cut& cut);

// Gives the two subproblems that an extraction leaves. There is a free slot between them, and after
// the first step two. Fails only if another thread has changed the points.
bool Divide(const Subproblem& parent, const Split& split, Subproblem& first, Subproblem& second);

// After the first step: puts p at the front, by moving the upper subproblem up one slot.
inline void MakeRoomForP(const PointSpan& points, Subproblem& upper) {
  points.Put(upper.count(), points.Get(0));
  points.Put(0, upper.p);
  upper.begin = 1;
}

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_SUBPROBLEM_H_
