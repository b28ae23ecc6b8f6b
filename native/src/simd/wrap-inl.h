// Gift wrapping without a branch. Each lane stands at one point and holds a tournament for the
// vertex that follows it. The lanes are either as many groups, or the points of a single one.
// docs/guarantees.md says why the result is exact unless a lane is marked as in doubt.
#if defined(VQHULL_SIMD_WRAP_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_WRAP_INL_H_
#undef VQHULL_SIMD_WRAP_INL_H_
#else
#define VQHULL_SIMD_WRAP_INL_H_
#endif

#include <hwy/highway.h>

#include <limits>

#include "simd/grid-inl.h"
#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// Pads a list of points. It never wins a contest, and raises no doubt.
constexpr double kNoPoint = std::numeric_limits<double>::quiet_NaN();

// Where the lanes' points span at most width by height: a determinant of their differences that is
// beyond this has its true sign. It is infinite where a product could overflow.
HWY_INLINE V Tolerance(V width, V height) {
  const V tolerance = hn::MulAdd(hn::Mul(width, height), Splat(kSpanError), Splat(DBL_MIN));
  return hn::IfThenElse(hn::Lt(hn::Max(width, height), Splat(kMostSpan)), tolerance,
                        Splat(HUGE_VAL));
}

// On grids of so many bits, a contest is exact. Without fused multiply-add its products must be
// too.
constexpr int kContestBits = HWY_NATIVE_FMA ? 52 : 26;

// Seen from the vertex (x, y), replaces a by b if b is further left, or in line and further away.
// A contest that rounding may have decided leaves `doubt` nonzero.
HWY_INLINE void Contest(V x, V y, V tolerance, V b_x, V b_y, V b_position, V& a_x, V& a_y,
                        V& a_position, V& doubt) {
  const V a_dx = hn::Sub(a_x, x);
  const V a_dy = hn::Sub(a_y, y);
  const V b_dx = hn::Sub(b_x, x);
  const V b_dy = hn::Sub(b_y, y);
  // Kahan's determinant, whose sign is that of a_dx * b_dy - a_dy * b_dx without any rounding.
  const V product = hn::Mul(a_dy, b_dx);
  const V l = hn::MulSub(a_dx, b_dy, product);
  const V r = hn::MulSub(a_dy, b_dx, product);
  const V a_reach = hn::Add(hn::Abs(a_dx), hn::Abs(a_dy));
  const V b_reach = hn::Add(hn::Abs(b_dx), hn::Abs(b_dy));
  const M wins = hn::Or(hn::Gt(l, r), hn::And(hn::Eq(l, r), hn::Gt(b_reach, a_reach)));
  // The vertex itself has no reach, and loses for certain.
  const M close = hn::Le(hn::Abs(hn::Sub(l, r)), tolerance);
  doubt = hn::Or(doubt, hn::IfThenElseZero(close, hn::Min(a_reach, b_reach)));
  a_x = hn::IfThenElse(wins, b_x, a_x);
  a_y = hn::IfThenElse(wins, b_y, a_y);
  a_position = hn::IfThenElse(wins, b_position, a_position);
}

// Positions ride in the low bits of a double, so that they blend like coordinates.
struct Positions {
  int64_t values[kWrappedPoints + kMaxLanes];

  constexpr Positions() : values() {
    for (size_t i = 0; i < kWrappedPoints + kMaxLanes; ++i) values[i] = static_cast<int64_t>(i);
  }
};
constexpr Positions kPositions;

HWY_INLINE V PositionOf(size_t k) { return hn::BitCast(D(), hn::Set(DI(), kPositions.values[k])); }

// The winner among kCount points from the one at `first` on.
template <size_t kCount, class Points>
HWY_INLINE void Winner(const Points& points, size_t first, V x, V y, V tolerance, V& best_x,
                       V& best_y, V& best, V& doubt) {
  if constexpr (kCount == 1) {
    best_x = points.X(first);
    best_y = points.Y(first);
    best = PositionOf(first);
  } else {
    V rival_x = x;
    V rival_y = x;
    V rival = x;
    Winner<kCount / 2>(points, first, x, y, tolerance, best_x, best_y, best, doubt);
    Winner<kCount / 2>(points, first + kCount / 2, x, y, tolerance, rival_x, rival_y, rival, doubt);
    Contest(x, y, tolerance, rival_x, rival_y, rival, best_x, best_y, best, doubt);
  }
}

// Moves each lane from the vertex (x, y) to the next one clockwise. Of equal points the first wins.
// The points, whose count is even, meet in fours first, since one long chain of contests would
// leave the processor waiting.
template <class Points>
HWY_INLINE void Advance(const Points& points, size_t count, V tolerance, V& x, V& y, V& position,
                        V& doubt) {
  V best_x = x;
  V best_y = y;
  const size_t first = count % 4 == 0 ? 4 : 2;
  if (first == 4) {
    Winner<4>(points, 0, x, y, tolerance, best_x, best_y, position, doubt);
  } else {
    Winner<2>(points, 0, x, y, tolerance, best_x, best_y, position, doubt);
  }
  for (size_t k = first; k < count; k += 4) {
    V rival_x = x;
    V rival_y = x;
    V rival = x;
    Winner<4>(points, k, x, y, tolerance, rival_x, rival_y, rival, doubt);
    Contest(x, y, tolerance, rival_x, rival_y, rival, best_x, best_y, position, doubt);
  }
  x = best_x;
  y = best_y;
}

HWY_INLINE M IsNonzero(V bits) {
  return hn::Not(hn::RebindMask(D(), hn::Eq(hn::BitCast(DI(), bits), hn::Zero(DI()))));
}

// A lane for each group.
class GroupLanes {
 public:
  // Reads past a group's end, as far as `count` points from its start.
  HWY_INLINE GroupLanes(const PointSpan& points, SmallGroup* const* groups, size_t count)
      : count_(count) {
    for (size_t lane = 0; lane < Width(); ++lane) {
      const SmallGroup& group = *groups[lane];
      counts_[lane] = group.count;
      const double* x = points.x + group.begin;
      const double* y = points.y + group.begin;
      size_t k = 0;
      do {
        x_[k * Width() + lane] = x[k];
        y_[k * Width() + lane] = y[k];
        x_[(k + 1) * Width() + lane] = x[k + 1];
        y_[(k + 1) * Width() + lane] = y[k + 1];
      } while ((k += 2) < count);
    }
  }

  [[nodiscard]] HWY_INLINE V X(size_t k) const { return Read(x_ + k * Width()); }
  [[nodiscard]] HWY_INLINE V Y(size_t k) const { return Read(y_ + k * Width()); }

  // Pads the groups, and finds the first vertex of each and the size of its bounding box.
  HWY_INLINE void Survey(V& x, V& y, V& position, V& width, V& height) {
    const VI counts = Read(counts_);
    x = X(0);
    y = Y(0);
    position = PositionOf(0);
    V right = x;
    V bottom = y;
    V top = y;
    for (size_t k = 1; k < count_; ++k) {
      const M real = hn::RebindMask(D(), hn::Gt(counts, hn::BitCast(DI(), PositionOf(k))));
      const V k_x = hn::IfThenElse(real, X(k), X(0));
      const V k_y = hn::IfThenElse(real, Y(k), Y(0));
      Write(hn::IfThenElse(real, k_x, Splat(kNoPoint)), x_ + k * Width());
      Write(k_y, y_ + k * Width());
      const M first = hn::Or(hn::Lt(k_x, x), hn::And(hn::Eq(k_x, x), hn::Lt(k_y, y)));
      x = hn::Min(x, k_x);
      y = hn::IfThenElse(first, k_y, y);
      position = hn::IfThenElse(first, PositionOf(k), position);
      right = hn::Max(right, k_x);
      bottom = hn::Min(bottom, k_y);
      top = hn::Max(top, k_y);
    }
    width = hn::Sub(right, x);
    height = hn::Sub(top, bottom);
  }

  [[nodiscard]] HWY_INLINE M AnyOffGrid(V width, V height) const {
    const V x_grid = GridFor(width, kContestBits);
    const V y_grid = GridFor(height, kContestBits);
    const V x_inverse = hn::Div(Splat(1), x_grid);
    const V y_inverse = hn::Div(Splat(1), y_grid);
    M off = hn::FirstN(D(), 0);
    for (size_t k = 0; k < count_; ++k) {
      off = hn::Or(off, hn::Or(OffGrid(X(k), x_grid, x_inverse), OffGrid(Y(k), y_grid, y_inverse)));
    }
    return off;
  }

 private:
  alignas(64) double x_[kWrappedPoints * kMaxLanes];
  alignas(64) double y_[kWrappedPoints * kMaxLanes];
  alignas(64) int64_t counts_[kMaxLanes];
  size_t count_;
};

// Wraps a vector's worth of groups, of which the last has the most points. Gives the room used.
HWY_INLINE size_t WrapLanes(const PointSpan& points, SmallGroup* const* groups, uint16_t* vertices,
                            size_t first_vertex) {
  const size_t most = groups[Width() - 1]->count;
  const size_t count = most + most % 2;
  GroupLanes lanes(points, groups, count);
  V x = hn::Zero(D());
  V y = x;
  V position = x;
  V width = x;
  V height = x;
  V doubt = x;
  lanes.Survey(x, y, position, width, height);
  const V tolerance = Tolerance(width, height);

  // A lane that has come round goes round again, until all have.
  alignas(64) int64_t walk[kWrappedPoints * kMaxLanes];
  const VI start = hn::BitCast(DI(), position);
  VI walking = hn::Set(DI(), -1);
  VI sizes = hn::Zero(DI());
  size_t steps = 0;
  do {
    Write(hn::BitCast(DI(), position), walk + steps * Width());
    sizes = hn::Sub(sizes, walking);
    Advance(lanes, count, tolerance, x, y, position, doubt);
    walking = hn::IfThenZeroElse(hn::Eq(hn::BitCast(DI(), position), start), walking);
  } while (++steps < most && Any(hn::MaskFromVec(hn::BitCast(D(), walking))));

  M failed = IsNonzero(doubt);
  if (Any(failed)) failed = hn::And(failed, lanes.AnyOffGrid(width, height));
  failed = hn::Or(failed, hn::Eq(tolerance, Splat(HUGE_VAL)));
  alignas(64) int64_t found[kMaxLanes];
  Write(hn::IfThenElse(hn::RebindMask(DI(), failed), hn::Set(DI(), kUnsolved), sizes), found);
  for (size_t lane = 0; lane < Width(); ++lane) {
    groups[lane]->size = static_cast<uint16_t>(found[lane]);
    groups[lane]->first_vertex = static_cast<uint16_t>(first_vertex + lane * steps);
  }
  for (size_t step = 0; step < steps; ++step) {
    for (size_t lane = 0; lane < Width(); ++lane) {
      vertices[first_vertex + lane * steps + step] =
          static_cast<uint16_t>(walk[step * Width() + lane]);
    }
  }
  return steps * Width();
}

inline void WrapGroups(const PointSpan& points, SmallGroup* const* groups, size_t count,
                       uint16_t* vertices) {
  size_t used = 0;
  // The spare lanes are beside the smallest groups, and repeat the first.
  if (const size_t ragged = count % Width(); ragged != 0) {
    SmallGroup* first[kMaxLanes];
    const size_t spare = Width() - ragged;
    for (size_t lane = 0; lane < Width(); ++lane)
      first[lane] = groups[lane - std::min(lane, spare)];
    used = WrapLanes(points, first, vertices, 0);
  }
  for (size_t i = count % Width(); i < count; i += Width()) {
    used += WrapLanes(points, groups + i, vertices, used);
  }
}

// The same points in every lane.
struct SharedPoints {
  const double* x;
  const double* y;

  [[nodiscard]] HWY_INLINE V X(size_t k) const { return Splat(x[k]); }
  [[nodiscard]] HWY_INLINE V Y(size_t k) const { return Splat(y[k]); }
};

// A lane for each point finds the point that would follow it if it were a vertex. A walk from the
// first vertex then picks the true ones.
inline size_t WrapOne(const PointSpan& points, size_t count, uint16_t* vertices) {
  double left = points.x[0];
  double right = left;
  double bottom = points.y[0];
  double top = bottom;
  for (size_t i = 1; i < count; ++i) {
    left = std::min(left, points.x[i]);
    right = std::max(right, points.x[i]);
    bottom = std::min(bottom, points.y[i]);
    top = std::max(top, points.y[i]);
  }
  Write(Splat(kNoPoint), points.x + count);
  Write(Splat(bottom), points.y + count);
  const V width = Splat(right - left);
  const V height = Splat(top - bottom);
  const V tolerance = Tolerance(width, height);
  if (hn::GetLane(tolerance) == HUGE_VAL) return kUnsolved;

  static_assert(kWrappedPoints <= 64, "a word has a bit for each point");
  alignas(64) int64_t next[kWrappedPoints + kMaxLanes];
  uint64_t leftmost = 0;
  uint64_t doubtful = 0;
  for (size_t i = 0; i < count; i += Width()) {
    V x = Read(points.x + i);
    V y = Read(points.y + i);
    V position = hn::Zero(D());
    V doubt = position;
    leftmost |= uint64_t{LaneBits(hn::Eq(x, Splat(left)))} << i;
    Advance(SharedPoints{points.x, points.y}, count + count % 2, tolerance, x, y, position, doubt);
    Write(hn::BitCast(DI(), position), next + i);
    doubtful |= uint64_t{LaneBits(IsNonzero(doubt))} << i;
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
    vertices[size++] = static_cast<uint16_t>(at);
    visited |= uint64_t{1} << at;
    at = next[at];
  } while (at != start && size < count);
  const bool certain =
      (visited & doubtful) == 0 || AllOnGrid(points, count, width, height, kContestBits);
  return certain ? size : kUnsolved;
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
