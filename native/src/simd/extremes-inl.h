// The first pass: the leftmost point p and the rightmost point q. It only reads, so a refused input
// is untouched.
#if defined(VQHULL_SIMD_EXTREMES_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_EXTREMES_INL_H_
#undef VQHULL_SIMD_EXTREMES_INL_H_
#else
#define VQHULL_SIMD_EXTREMES_INL_H_
#endif

#include <hwy/highway.h>

#include "base/bits.h"
#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// Short enough to be read again from L1 in the rare case that it holds a new extreme.
constexpr size_t kExtremesRun = Tuned(256, 16);

inline void ScanOneByOne(const PointSpan& points, size_t begin, size_t end, Extremes& found) {
  for (size_t i = begin; i < end; ++i) {
    const Point point{points.x[i], points.y[i], kNoIndex};
    if (!IsFinite(point)) {
      found.first_non_finite = std::min(found.first_non_finite, i);
      continue;
    }
    found.has_negative_zero |= BitsOf(point.x) == kSignBit || BitsOf(point.y) == kSignBit;
    if (Precedes(point, found.p)) found.p = point;
    if (Precedes(found.q, point)) found.q = point;
  }
}

// In these loops the last vector overlaps the one before it, or even the run before.
inline void ScanRun(const PointSpan& points, size_t begin, size_t end, Extremes& found) {
  const size_t last = end - Width();
  const VI negative_zero = hn::Set(DI(), INT64_MIN);
  V least = Splat(HUGE_VAL);
  V greatest = Splat(-HUGE_VAL);
  V poison = hn::Zero(D());  // becomes NaN on meeting NaN or infinity
  VI least_bits = hn::Zero(DI());
  for (size_t next = begin; next < end; next += Width()) {
    const size_t i = std::min(next, last);
    Prefetch(points.x + i, kPrefetchPoints * sizeof(double));
    Prefetch(points.y + i, kPrefetchPoints * sizeof(double));
    const V x = Read(points.x + i);
    const V y = Read(points.y + i);
    least = hn::Min(least, x);
    greatest = hn::Max(greatest, x);
    poison = hn::Or(poison, hn::Or(hn::Sub(x, x), hn::Sub(y, y)));
    least_bits = hn::Min(least_bits, hn::Min(hn::BitCast(DI(), x), hn::BitCast(DI(), y)));
  }
  if (Any(hn::IsNaN(poison))) return ScanOneByOne(points, begin, end, found);
  found.has_negative_zero |= !hn::AllFalse(DI(), hn::Eq(least_bits, negative_zero));
  if (!Any(hn::Or(hn::Le(least, Splat(found.p.x)), hn::Ge(greatest, Splat(found.q.x))))) return;

  Point p{Least(least), 0, kNoIndex};
  Point q{Greatest(greatest), 0, kNoIndex};
  V p_y = Splat(HUGE_VAL);
  V q_y = Splat(-HUGE_VAL);
  for (size_t next = begin; next < end; next += Width()) {
    const size_t i = std::min(next, last);
    const V x = Read(points.x + i);
    const V y = Read(points.y + i);
    p_y = hn::Min(p_y, hn::IfThenElse(hn::Eq(x, Splat(p.x)), y, Splat(HUGE_VAL)));
    q_y = hn::Max(q_y, hn::IfThenElse(hn::Eq(x, Splat(q.x)), y, Splat(-HUGE_VAL)));
  }
  p.y = Least(p_y);
  q.y = Greatest(q_y);
  if (Precedes(p, found.p)) found.p = p;
  if (Precedes(found.q, q)) found.q = q;
}

inline Extremes FindExtremes(const PointSpan& points, size_t count) {
  Extremes found;
  if (count < Width()) {
    ScanOneByOne(points, 0, count, found);
    return found;
  }
  for (size_t begin = 0; begin < count; begin += kExtremesRun) {
    ScanRun(points, begin, std::min(count, begin + kExtremesRun), found);
  }
  return found;
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
