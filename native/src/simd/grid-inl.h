// Tells when rounding cannot happen. If the coordinates along an axis are all multiples of a power
// of two, and span fewer than 2^bits of them, their differences are exact and have so many bits.
// That holds for pixels, and for any small shape that lies far from the origin.
#if defined(VQHULL_SIMD_GRID_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_GRID_INL_H_
#undef VQHULL_SIMD_GRID_INL_H_
#else
#define VQHULL_SIMD_GRID_INL_H_
#endif

#include <hwy/highway.h>

#include "base/bits.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// The finest such grid for an extent, but none so fine that a product on it could underflow.
HWY_INLINE V GridFor(V extent, int bits) {
  const V power = hn::And(extent, Splat(HUGE_VAL));  // keeps the exponent alone
  return hn::Max(hn::Mul(power, Splat(PowerOfTwo(1 - bits))), Splat(1 / kMostSpan));
}

// NaN passes.
HWY_INLINE M OffGrid(V value, V grid, V inverse) {
  const V nearest = hn::Mul(hn::Round(hn::Mul(value, inverse)), grid);
  return hn::Gt(hn::Abs(hn::Sub(nearest, value)), hn::Zero(D()));
}

// The points are padded to whole vectors.
HWY_INLINE bool AllOnGrid(const PointSpan& points, size_t count, V width, V height, int bits) {
  const V x_grid = GridFor(width, bits);
  const V y_grid = GridFor(height, bits);
  const V x_inverse = hn::Div(Splat(1), x_grid);
  const V y_inverse = hn::Div(Splat(1), y_grid);
  M off = hn::FirstN(D(), 0);
  for (size_t i = 0; i < count; i += Width()) {
    off = hn::Or(off, hn::Or(OffGrid(Read(points.x + i), x_grid, x_inverse),
                             OffGrid(Read(points.y + i), y_grid, y_inverse)));
  }
  return !Any(off);
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
