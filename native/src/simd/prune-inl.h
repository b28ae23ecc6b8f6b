// The filter for a group that lies in cache. Each round drops the points that are certainly inside
// a polygon of them, and finds the farthest outside each edge, which doubles the polygon's corners.
// That is Quickhull breadth first, without the sorting into subsets.
#if defined(VQHULL_SIMD_PRUNE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_PRUNE_INL_H_
#undef VQHULL_SIMD_PRUNE_INL_H_
#else
#define VQHULL_SIMD_PRUNE_INL_H_
#endif

#include <hwy/highway.h>

#include "base/bits.h"
#include "base/check.h"
#include "simd/grid-inl.h"
#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

constexpr size_t kEdgesAtOnce = 4;  // as many as the registers of AVX2 hold

// A key is a height with a position in its lowest bits, so one maximum finds the farthest point.
// Any point would be a correct choice, so the lost digits do no harm.
constexpr int64_t kPositionBits = 0xFFFF;
static_assert(kSmallPoints + kMaxLanes <= kPositionBits);

HWY_INLINE V KeyOf(V height, VI positions) {
  const V high_bits = hn::BitCast(D(), hn::Set(DI(), ~kPositionBits));
  return hn::OrAnd(hn::BitCast(D(), positions), height, high_bits);
}

// On grids of so few bits a key loses no digit of a difference, and a height that is not 0 is many
// margins, provided that underflow is no large part of the margin.
constexpr int kCoarseBits = 21;
constexpr double kLeastGridMargin = 0x1p-900;

class Pruner {
 public:
  HWY_INLINE Pruner(const PointSpan& points, size_t count, double* heights)
      : points_(points), count_(count), heights_(heights), origin_(points.Get(0)) {}

  [[nodiscard]] size_t count() const { return count_; }
  [[nodiscard]] size_t corners() const { return corners_; }

  // Starts with the outermost point in each direction. Fails if a product could overflow.
  HWY_INLINE bool Begin() {
    Pad();
    V left = hn::Zero(D());
    V right = left;
    V bottom = left;
    V top = left;
    VI positions = hn::Iota(DI(), 0);
    // Half a difference cannot overflow. An infinite key would be NaN, which a maximum may lose.
    for (size_t i = 0; i < count_; i += Width()) {
      const V dx = hn::MulSub(Read(points_.x + i), Splat(0.5), Splat(origin_.x / 2));
      const V dy = hn::MulSub(Read(points_.y + i), Splat(0.5), Splat(origin_.y / 2));
      left = hn::Min(left, KeyOf(dx, positions));
      right = hn::Max(right, KeyOf(dx, positions));
      bottom = hn::Min(bottom, KeyOf(dy, positions));
      top = hn::Max(top, KeyOf(dy, positions));
      positions = hn::Add(positions, hn::Set(DI(), static_cast<int64_t>(Width())));
    }
    const double keys[] = {Least(left), Greatest(top), Greatest(right), Least(bottom)};
    // The smallest normal number makes up for the digits that subnormal keys have lost.
    width_ = 2 * (keys[2] - keys[0]) + DBL_MIN;
    height_ = 2 * (keys[1] - keys[3]) + DBL_MIN;
    if (std::max(width_, height_) >= kMostSpan) return false;
    margin_ = kPruneError * width_ * height_ + DBL_MIN;
    corners_ = 0;
    for (const double key : keys) Append(CornerAt(key), polygon_, corners_);
    Close(polygon_, corners_);
    return true;
  }

  // With `grows`, the polygon then has up to twice the corners.
  template <bool kGrows>
  HWY_INLINE void Round() {
    double keys[kMostPruneCorners + kEdgesAtOnce];
    for (size_t edge = 0; edge < corners_; edge += kEdgesAtOnce) {
      if (edge == 0) {
        Measure<kGrows, true>(edge, keys + edge);
      } else {
        Measure<kGrows, false>(edge, keys + edge);
      }
    }
    if constexpr (kGrows) {
      Corner* grown = polygon_ == rooms_[0] ? rooms_[1] : rooms_[0];
      size_t corners = 0;
      for (size_t edge = 0; edge < corners_; ++edge) {
        grown[corners++] = polygon_[edge];
        grown[corners] = CornerAt(keys[edge]);
        corners += static_cast<size_t>(keys[edge] > 2 * margin_);
      }
      polygon_ = grown;
      corners_ = corners;
      Close(polygon_, corners_);
    }
    DropInterior();
    Pad();
  }

  // Once no point is certainly outside the polygon, those that are left crowd along its edges. On a
  // coarse grid they are on them, so only the first point at each corner can be a vertex.
  HWY_INLINE void KeepCornersOfGrid() {
    if (margin_ < kLeastGridMargin ||
        !AllOnGrid(points_, count_, Splat(width_), Splat(height_), kCoarseBits))
      return;
    for (size_t i = 0; i < count_; i += Width()) Write(Splat(-1), heights_ + i);
    for (size_t corner = 0; corner < corners_; ++corner) {
      unsigned same = 0;
      size_t i = 0;
      for (; same == 0; i += Width()) {
        VQHULL_CHECK(i < count_);
        same = LaneBits(hn::And(hn::Eq(Read(points_.x + i), Splat(polygon_[corner].x)),
                                hn::Eq(Read(points_.y + i), Splat(polygon_[corner].y))));
      }
      heights_[i - Width() + __builtin_ctz(same)] = 1;
    }
    DropInterior();
  }

 private:
  struct Corner {
    double x;
    double y;
  };

  // The height of (dx, dy) from the origin over an edge is at most 0 only if it is on the right.
  struct Line {
    double by_x;
    double by_y;
    double offset;
  };

  HWY_INLINE void Pad() {
    Write(Splat(points_.x[0]), points_.x + count_);
    Write(Splat(points_.y[0]), points_.y + count_);
  }

  [[nodiscard]] HWY_INLINE Corner CornerAt(double key) const {
    const size_t position = BitsOf(key) & kPositionBits;
    return {points_.x[position], points_.y[position]};
  }

  // Nothing is right of an edge that has no length.
  static HWY_INLINE void Append(const Corner& corner, Corner* polygon, size_t& corners) {
    const Corner& last = polygon[corners - std::min<size_t>(corners, 1)];
    const bool fresh = corners == 0 || last.x != corner.x || last.y != corner.y;
    polygon[corners] = corner;
    corners += static_cast<size_t>(fresh);
  }

  // Repeats the first corners at the end, so that the edges fill whole sets.
  static HWY_INLINE void Close(Corner* polygon, size_t& corners) {
    const Corner& last = polygon[corners - 1];
    corners -= static_cast<size_t>(corners > 1 && last.x == polygon->x && last.y == polygon->y);
    for (size_t i = 0; i < kEdgesAtOnce; ++i) polygon[corners + i] = polygon[i];
  }

  [[nodiscard]] HWY_INLINE Line LineOf(size_t edge) const {
    const Corner& a = polygon_[edge];
    const double by_x = a.y - polygon_[edge + 1].y;
    const double by_y = polygon_[edge + 1].x - a.x;
    return {by_x, by_y, margin_ - by_x * (a.x - origin_.x) - by_y * (a.y - origin_.y)};
  }

  static HWY_INLINE V Height(const Line& line, V dx, V dy) {
    return hn::MulAdd(dx, Splat(line.by_x), hn::MulAdd(dy, Splat(line.by_y), Splat(line.offset)));
  }

  // Raises each point's height to its greatest over some edges, and gives each edge's greatest key.
  template <bool kGrows, bool kFirst>
  HWY_INLINE void Measure(size_t edge, double* keys) const {
    const Line line0 = LineOf(edge);
    const Line line1 = LineOf(edge + 1);
    const Line line2 = LineOf(edge + 2);
    const Line line3 = LineOf(edge + 3);
    const PointSpan points = points_;
    const Point origin = origin_;
    double* heights = heights_;
    V key0 = hn::Zero(D());
    V key1 = key0;
    V key2 = key0;
    V key3 = key0;
    VI positions = hn::Iota(DI(), 0);
    for (size_t i = 0, count = count_; i < count; i += Width()) {
      const V dx = hn::Sub(Read(points.x + i), Splat(origin.x));
      const V dy = hn::Sub(Read(points.y + i), Splat(origin.y));
      const V h0 = Height(line0, dx, dy);
      const V h1 = Height(line1, dx, dy);
      const V h2 = Height(line2, dx, dy);
      const V h3 = Height(line3, dx, dy);
      // Only the sign counts: it stays set while all the heights are negative.
      const V all = hn::And(hn::And(h0, h1), hn::And(h2, h3));
      Write(kFirst ? all : hn::And(all, Read(heights + i)), heights + i);
      if constexpr (kGrows) {
        key0 = hn::Max(key0, KeyOf(h0, positions));
        key1 = hn::Max(key1, KeyOf(h1, positions));
        key2 = hn::Max(key2, KeyOf(h2, positions));
        key3 = hn::Max(key3, KeyOf(h3, positions));
        positions = hn::Add(positions, hn::Set(DI(), static_cast<int64_t>(Width())));
      }
    }
    if constexpr (kGrows) {
      keys[0] = Greatest(key0);
      keys[1] = Greatest(key1);
      keys[2] = Greatest(key2);
      keys[3] = Greatest(key3);
    }
  }

  HWY_INLINE void DropInterior() {
    const PointSpan points = points_;
    const double* heights = heights_;
    Write(Splat(-1), heights_ + count_);
    size_t kept = 0;
    for (size_t i = 0, count = count_; i < count; i += Width()) {
      const VI signs = hn::BitCast(DI(), Read(heights + i));
      const M keep = hn::RebindMask(D(), hn::Gt(signs, hn::Set(DI(), -1)));
      const V x = PackLow(Read(points.x + i), keep);
      const V y = PackLow(Read(points.y + i), keep);
      const VI index = PackLow(Read(points.index + i), keep);
      Write(x, points.x + kept);
      Write(y, points.y + kept);
      Write(index, points.index + kept);
      kept += Count(keep);
    }
    count_ = kept;
  }

  PointSpan points_;
  size_t count_;
  double* heights_;
  Point origin_;
  double width_ = 0;
  double height_ = 0;
  double margin_ = 0;
  Corner rooms_[2][kMostPruneCorners + kEdgesAtOnce + 1];
  Corner* polygon_ = rooms_[0];  // clockwise
  size_t corners_ = 0;
};

// A round repays its cost if there are so many points beyond twice the corners.
constexpr size_t kRoundPoints = Tuned(12, 1);
constexpr size_t kLeastDroppedShare = 8;

inline size_t Prune(const PointSpan& points, size_t count, double* heights) {
  Pruner pruner(points, count, heights);
  if (!pruner.Begin()) return count;
  for (size_t round = 0;; ++round) {
    const size_t before = pruner.count();
    const size_t corners = pruner.corners();
    // A round leaves about a third of the points.
    if (2 * corners > kMostPruneCorners || before / 2 < 2 * corners + kRoundPoints) {
      pruner.Round<false>();
      return pruner.count();
    }
    pruner.Round<true>();
    if (pruner.count() < 2 * pruner.corners() + kRoundPoints) return pruner.count();
    if (pruner.corners() == corners) {
      pruner.KeepCornersOfGrid();
      return pruner.count();
    }
    // Where the points lie along a slanted line, the first polygon may hold none of them.
    const bool in_convex_position = round >= 1 && pruner.corners() == 2 * corners &&
                                    before - pruner.count() < before / kLeastDroppedShare;
    if (in_convex_position) return pruner.count();
  }
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
