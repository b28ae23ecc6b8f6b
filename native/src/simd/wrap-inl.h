// The hull of a handful of points. Each lane holds one point, and finds the point that would follow
// it if it were a vertex: the one with all others on its right. A walk from p picks the true ones.
#if defined(VQHULL_SIMD_WRAP_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_WRAP_INL_H_
#undef VQHULL_SIMD_WRAP_INL_H_
#else
#define VQHULL_SIMD_WRAP_INL_H_
#endif

#include <hwy/highway.h>

#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// Writes each lane's successor, or -1 if one of its turns was not certain. That covers duplicates,
// collinear points, NaN and infinity.
HWY_INLINE void FindSuccessors(const PointSpan& points, size_t count, size_t first,
                               int64_t* successors) {
  const V x = Read(points.x + first);
  const V y = Read(points.y + first);
  const VI self = hn::Add(hn::Iota(DI(), 0), hn::Set(DI(), static_cast<int64_t>(first)));
  const M is_zero = hn::RebindMask(D(), hn::Eq(self, hn::Zero(DI())));
  VI best = hn::IfThenElseZero(hn::RebindMask(DI(), is_zero), hn::Set(DI(), 1));
  V best_dx = hn::Sub(hn::IfThenElse(is_zero, Splat(points.x[1]), Splat(points.x[0])), x);
  V best_dy = hn::Sub(hn::IfThenElse(is_zero, Splat(points.y[1]), Splat(points.y[0])), y);
  M certain = hn::FirstN(D(), Width());
  for (size_t k = 1; k < count; ++k) {
    const VI rival = hn::Set(DI(), static_cast<int64_t>(k));
    const V dx = hn::Sub(Splat(points.x[k]), x);
    const V dy = hn::Sub(Splat(points.y[k]), y);
    const V l = hn::Mul(best_dx, dy);
    const V r = hn::Mul(best_dy, dx);
    const V error = TurnError(l, r);
    const M no_contest = hn::RebindMask(D(), hn::Or(hn::Eq(rival, self), hn::Eq(rival, best)));
    certain = hn::And(certain, hn::Or(no_contest, hn::Gt(hn::Abs(hn::Sub(l, r)), error)));
    const M left = hn::Gt(l, r);  // without a contest l equals r
    best = hn::IfThenElse(hn::RebindMask(DI(), left), rival, best);
    best_dx = hn::IfThenElse(left, dx, best_dx);
    best_dy = hn::IfThenElse(left, dy, best_dy);
  }
  Write(hn::IfThenElse(hn::RebindMask(DI(), certain), best, hn::Set(DI(), -1)), successors + first);
}

inline size_t Wrap(const PointSpan& points, size_t count, int64_t first_index, int64_t* vertices) {
  alignas(64) int64_t successors[kWrappedPoints + kMaxLanes];
  for (size_t first = 0; first < count; first += Width()) {
    FindSuccessors(points, count, first, successors);
  }
  double least = points.x[0];
  for (size_t i = 1; i < count; ++i) least = std::min(least, points.x[i]);
  uint64_t leftmost = 0;
  for (size_t i = 0; i < count; ++i) leftmost |= static_cast<uint64_t>(points.x[i] <= least) << i;
  if (leftmost == 0) return 0;
  int64_t p = __builtin_ctzll(leftmost);
  for (leftmost &= leftmost - 1; leftmost != 0; leftmost &= leftmost - 1) {
    const int64_t tied = __builtin_ctzll(leftmost);
    if (points.y[tied] < points.y[p]) p = tied;
  }

  int64_t at = p;
  for (size_t size = 0; size < count && at >= 0;) {
    vertices[size++] = first_index + at;
    at = successors[at];
    if (at == p) return size;
  }
  return 0;
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
