// Gift wrapping of a single group, in doubles. Each lane stands at one point, and holds a
// tournament for the point that would follow it if it were a vertex. A walk from the first vertex
// then picks the true ones. docs/guarantees.md says why that is exact unless a lane on the way is
// in doubt.
#if defined(VQHULL_SIMD_WRAP_ONE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_WRAP_ONE_INL_H_
#undef VQHULL_SIMD_WRAP_ONE_INL_H_
#else
#define VQHULL_SIMD_WRAP_ONE_INL_H_
#endif

#include <hwy/highway.h>

#include <limits>

#include "simd/grid-inl.h"
#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// On grids of so many bits, a contest is exact. Without fused multiply-add its products must be
// too.
constexpr int kContestBits = HWY_NATIVE_FMA ? 52 : 26;

// Contestants are (dx, dy) from the vertex, and the reach of one is |dx| + |dy|. Replaces a by b if
// b is further left, or in line and further away. Counts the contests that were close.
HWY_INLINE void Contest(V tolerance, V b_dx, V b_dy, V b_reach, V b, V& a_dx, V& a_dy, V& a_reach,
                        V& a, VI& close) {
  // Kahan's determinant, whose sign is that of a_dx * b_dy - a_dy * b_dx without any rounding.
  const V product = hn::Mul(a_dy, b_dx);
  const V l = hn::MulSub(a_dx, b_dy, product);
  const V r = hn::MulSub(a_dy, b_dx, product);
  const M wins = hn::Or(hn::Gt(l, r), hn::And(hn::Eq(l, r), hn::Gt(b_reach, a_reach)));
  const M is_close = hn::Le(hn::Abs(hn::Sub(l, r)), tolerance);
  close = hn::Sub(close, hn::BitCast(DI(), hn::VecFromMask(D(), is_close)));
  a_dx = hn::IfThenElse(wins, b_dx, a_dx);
  a_dy = hn::IfThenElse(wins, b_dy, a_dy);
  a_reach = hn::IfThenElse(wins, b_reach, a_reach);
  a = hn::IfThenElse(wins, b, a);
}

// The winner among kCount points from the one at `first` on, seen from each lane's (x, y).
template <size_t kCount>
HWY_INLINE void Winner(const PointSpan& points, size_t first, V x, V y, V tolerance, V& dx, V& dy,
                       V& reach, V& winner, VI& close) {
  if constexpr (kCount == 1) {
    dx = hn::Sub(Splat(points.x[first]), x);
    dy = hn::Sub(Splat(points.y[first]), y);
    reach = hn::Add(hn::Abs(dx), hn::Abs(dy));
    winner = hn::BitCast(D(), hn::Set(DI(), points.index[first]));
  } else {
    V b_dx = x;
    V b_dy = x;
    V b_reach = x;
    V b = x;
    Winner<kCount / 2>(points, first, x, y, tolerance, dx, dy, reach, winner, close);
    Winner<kCount / 2>(points, first + kCount / 2, x, y, tolerance, b_dx, b_dy, b_reach, b, close);
    Contest(tolerance, b_dx, b_dy, b_reach, b, dx, dy, reach, winner, close);
  }
}

// Writes the successors of a vector of points, and gives the lanes in doubt as bits. One contest of
// each lane is close for certain, since its own point takes part.
HWY_INLINE unsigned FindSuccessors(const PointSpan& points, size_t count, size_t at, V tolerance,
                                   int64_t* successors) {
  const V x = Read(points.x + at);
  const V y = Read(points.y + at);
  V dx = x;
  V dy = x;
  V reach = x;
  V winner = x;
  VI close = hn::Zero(DI());
  const size_t first = (count + 1) / 2 % 2 == 0 ? 4 : 2;
  if (first == 4) {
    Winner<4>(points, 0, x, y, tolerance, dx, dy, reach, winner, close);
  } else {
    Winner<2>(points, 0, x, y, tolerance, dx, dy, reach, winner, close);
  }
  for (size_t k = first; k < count; k += 4) {
    V b_dx = x;
    V b_dy = x;
    V b_reach = x;
    V b = x;
    Winner<4>(points, k, x, y, tolerance, b_dx, b_dy, b_reach, b, close);
    Contest(tolerance, b_dx, b_dy, b_reach, b, dx, dy, reach, winner, close);
  }
  Write(hn::BitCast(DI(), winner), successors + at);
  return LaneBits(hn::RebindMask(D(), hn::Gt(close, hn::Set(DI(), 1))));
}

inline size_t WrapOne(const PointSpan& given, size_t count, uint8_t* vertices) {
  // The copy has positions for indices, and is padded with NaN, which wins no contest.
  PointBuffer<kWrappedPoints + kMaxLanes> room;
  const PointSpan points = room.span();
  const V first_x = Splat(given.x[0]);
  const V first_y = Splat(given.y[0]);
  V least_x = first_x;
  V most_x = first_x;
  V least_y = first_y;
  V most_y = first_y;
  VI positions = hn::Iota(DI(), 0);
  for (size_t i = 0; i < count + count % 2; i += Width()) {
    const M real =
        hn::RebindMask(D(), hn::Lt(positions, hn::Set(DI(), static_cast<int64_t>(count))));
    const V x = hn::IfThenElse(real, Read(given.x + i), first_x);
    const V y = hn::IfThenElse(real, Read(given.y + i), first_y);
    Write(hn::IfThenElse(real, x, Splat(std::numeric_limits<double>::quiet_NaN())), points.x + i);
    Write(y, points.y + i);
    Write(positions, points.index + i);
    least_x = hn::Min(least_x, x);
    most_x = hn::Max(most_x, x);
    least_y = hn::Min(least_y, y);
    most_y = hn::Max(most_y, y);
    positions = hn::Add(positions, hn::Set(DI(), static_cast<int64_t>(Width())));
  }
  const double left = Least(least_x);
  const double width = Greatest(most_x) - left;
  const double height = Greatest(most_y) - Least(least_y);
  if (std::max(width, height) >= kMostSpan) return kUnsolved;
  const V tolerance = Splat(kSpanError * (width * height) + DBL_MIN);

  static_assert(kWrappedPoints <= 64, "a word has a bit for each point");
  alignas(64) int64_t successors[kWrappedPoints + kMaxLanes];
  uint64_t leftmost = 0;
  uint64_t doubtful = 0;
  for (size_t i = 0; i < count; i += Width()) {
    leftmost |= uint64_t{LaneBits(hn::Eq(Read(points.x + i), Splat(left)))} << i;
    doubtful |= uint64_t{FindSuccessors(points, count, i, tolerance, successors)} << i;
  }
  size_t start = __builtin_ctzll(leftmost);
  for (leftmost &= leftmost - 1; leftmost != 0; leftmost &= leftmost - 1) {
    const size_t tied = __builtin_ctzll(leftmost);
    if (points.y[tied] < points.y[start]) start = tied;
  }

  size_t size = 0;
  uint64_t visited = 0;
  size_t at = start;
  do {
    vertices[size++] = static_cast<uint8_t>(at);
    visited |= uint64_t{1} << at;
    at = successors[at];
  } while (at != start && size < count);
  const bool certain = (visited & doubtful) == 0 ||
                       AllOnGrid(points, count, Splat(width), Splat(height), kContestBits);
  return certain ? size : kUnsolved;
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
