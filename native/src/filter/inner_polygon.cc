#include "filter/inner_polygon.h"

#include <algorithm>
#include <cmath>

#include "base/bits.h"
#include "base/check.h"
#include "base/tuning.h"

namespace vqhull {
namespace {

// docs/guarantees.md derives these. Lengths are in the frame, where the polygon is about 1 across.

// With a width and a height between these, no constant of a shape overflows or underflows.
constexpr double kLeastExtent = 0x1p-900;
constexpr double kMostExtent = 0x1p900;

// Mapping a point to the frame and testing it is off by less than
// kErrorPerRise * rise / height + kLeastError, which must stay below kMostError.
constexpr double kErrorPerRise = 0x1p-49;
constexpr double kLeastError = 0x1p-40;
constexpr double kMostError = 0x1p-10;

// The polygon shrinks by this many errors, towards the centroid of the triangle between its two
// ends and its highest corner. That is over 1/5 from every edge, if the triangle is as expected.
constexpr double kShrinkPerError = 32;
constexpr double kLeastCentroidHeight = 0.33;
constexpr double kMostEndHeight = 2 * kMostError;

// A fat polygon's ellipse is well within these, which the error bound relies on.
constexpr double kMostSlope = 16;
constexpr double kMostAspect = 32;
constexpr double kLeastSquaredRadius = 0x1p-60;

// A quadrilateral of this area is fat, so that points far from it fail by far.
constexpr double kLeastQuadrilateralArea = 0.25;
constexpr size_t kMostQuadrilateralCorners = 64;

constexpr uint64_t kHighHalf = 0xFFFFFFFF00000000;

// Follows the upper or lower chain from left to right, and gives its v at rising u.
class ChainWalk {
 public:
  ChainWalk(const Place* first, const Place* last)
      : at_(first), last_(last), step_(first < last ? 1 : -1) {}

  // Requires first->u < u < last->u.
  double At(double u) {
    while (at_ + step_ != last_ && at_[step_].u <= u) at_ += step_;
    const Place& next = at_[step_];
    return at_->v + (u - at_->u) / (next.u - at_->u) * (next.v - at_->v);
  }

 private:
  const Place* at_;
  const Place* last_;
  ptrdiff_t step_;
};

// Keeping 20 bits of each end's mantissa, and mixing the two, moves either by less than this.
constexpr double kPackingError = 0x1p-19;

int64_t PackRange(double bottom, double top) {
  return static_cast<int64_t>((BitsOf(top - kPackingError) & kHighHalf) |
                              BitsOf(bottom + kPackingError) >> 32);
}

// Positive if the corners are clockwise.
double AreaOf(const Place& a, const Place& b, const Place& c) {
  return ((b.v - a.v) * (c.u - a.u) - (b.u - a.u) * (c.v - a.v)) / 2;
}

double SquaredDistanceToOrigin(const Place& a, const Place& b) {
  const Place edge{b.u - a.u, b.v - a.v};
  const double along = -(a.u * edge.u + a.v * edge.v);
  const double length = edge.u * edge.u + edge.v * edge.v;
  const double t = along <= 0 ? 0 : (along >= length ? 1 : along / length);
  const Place nearest{a.u + t * edge.u, a.v + t * edge.v};
  return nearest.u * nearest.u + nearest.v * nearest.v;
}

}  // namespace

bool InnerPolygon::Trace(const PointSpan& hull, size_t size, size_t rightmost, Place* room) {
  if (size < 3) return false;
  const double width = hull.x[rightmost] - hull.x[0];
  const double rise = hull.y[rightmost] - hull.y[0];
  const double slope = rise / width;
  const size_t step = (size + kMostCorners - 1) / kMostCorners;

  // Any subset of the vertices spans a polygon inside the hull.
  corners_ = room;
  count_ = 0;
  for (size_t i = 0; i < rightmost; i += step) corners_[count_++] = {hull.x[i], hull.y[i]};
  rightmost_ = count_;
  for (size_t i = rightmost; i < size; i += step) corners_[count_++] = {hull.x[i], hull.y[i]};

  double height = 0;
  size_t highest = 0;
  for (size_t i = 0; i < count_; ++i) {
    const double v = std::abs(corners_[i].v - hull.y[0] - slope * (corners_[i].u - hull.x[0]));
    if (!std::isfinite(v)) return false;
    if (v > height) {
      height = v;
      highest = i;
    }
  }
  const auto moderate = [](double length) { return length > kLeastExtent && length < kMostExtent; };
  if (!moderate(width) || !moderate(height)) return false;
  frame_ = {hull.x[0], hull.y[0], 1 / width, -slope / height, 1 / height};
  error_ = kErrorPerRise * std::abs(rise) / height + kLeastError;
  if (!(error_ < kMostError)) return false;

  for (size_t i = 0; i < count_; ++i) corners_[i] = PlaceIn(frame_, corners_[i].u, corners_[i].v);
  const Place centre{(1 + corners_[highest].u) / 3, corners_[highest].v / 3};
  if (!(std::abs(centre.v) > kLeastCentroidHeight &&
        std::abs(corners_[rightmost_].v) < kMostEndHeight)) {
    return false;
  }
  for (size_t i = 0; i < count_; ++i) {
    corners_[i].u += kShrinkPerError * error_ * (centre.u - corners_[i].u);
    corners_[i].v += kShrinkPerError * error_ * (centre.v - corners_[i].v);
  }
  VQHULL_CHECK(count_ < std::min(size, kMostCorners) + kRoom);
  corners_[count_] = corners_[0];
  MeasureMoments();
  return true;
}

void InnerPolygon::MeasureMoments() {
  double area = 0;
  Place sum{};
  double uu = 0;
  double uv = 0;
  double vv = 0;
  for (size_t i = 0; i < count_; ++i) {
    const Place& a = corners_[i];
    const Place& b = corners_[i + 1];
    const double weight = a.u * b.v - b.u * a.v;  // of the triangle between the origin and the edge
    const Place both{a.u + b.u, a.v + b.v};
    area += weight;
    sum.u += weight * both.u;
    sum.v += weight * both.v;
    uu += weight * (both.u * both.u + a.u * a.u + b.u * b.u);
    uv += weight * (both.u * both.v + a.u * a.v + b.u * b.v);
    vv += weight * (both.v * both.v + a.v * a.v + b.v * b.v);
  }
  centroid_ = {sum.u / (3 * area), sum.v / (3 * area)};
  uu = uu / (12 * area) - centroid_.u * centroid_.u;
  uv = uv / (12 * area) - centroid_.u * centroid_.v;
  vv = vv / (12 * area) - centroid_.v * centroid_.v;
  slope_ = uv / uu;
  aspect_ = std::sqrt(uu / (vv - slope_ * uv));
}

// A slab's range lies between the two chains at both of its sides, and so, by convexity, all over.
void InnerPolygon::Tabulate(int64_t last, int64_t* ranges) const {
  ChainWalk upper(corners_, corners_ + rightmost_);
  ChainWalk lower(corners_ + count_, corners_ + rightmost_);
  const double slab_width = 1 / static_cast<double>(last);
  double top_before = -1;
  double bottom_before = 1;
  for (int64_t slab = 0; slab <= last; ++slab) {
    const double u = (static_cast<double>(slab) + 0.5) * slab_width;
    const bool within = u > corners_[0].u && u < corners_[rightmost_].u;
    const double top = within ? upper.At(u) : -1;
    const double bottom = within ? lower.At(u) : 1;
    ranges[slab] = PackRange(std::max(bottom, bottom_before), std::min(top, top_before));
    top_before = top;
    bottom_before = bottom;
  }
}

bool InnerPolygon::Inscribe(const Place& centre, Ellipse& ellipse) const {
  if (!(std::abs(slope_) < kMostSlope && aspect_ > 1 / kMostAspect && aspect_ < kMostAspect)) {
    return false;
  }
  const auto rounded = [&](const Place& place) {
    const double u = place.u - centre.u;
    return Place{u, (place.v - centre.v - slope_ * u) * aspect_};
  };
  double nearest = HUGE_VAL;
  bool inside = false;
  for (size_t i = 0; i < count_; ++i) {
    const Place a = rounded(corners_[i]);
    const Place b = rounded(corners_[i + 1]);
    nearest = std::min(nearest, SquaredDistanceToOrigin(a, b));
    if ((a.u > 0) != (b.u > 0) && a.v + a.u / (a.u - b.u) * (b.v - a.v) > 0) inside = !inside;
  }
  if (!inside || !(nearest > kLeastSquaredRadius)) return false;
  const double a = 1 / std::sqrt(nearest);
  const double b = a * aspect_;
  ellipse = {frame_.origin_x,
             frame_.origin_y,
             a * frame_.u_x,
             -a * centre.u,
             b * (frame_.v_x - slope_ * frame_.u_x),
             b * frame_.v_y,
             b * (slope_ * centre.u - centre.v)};
  return true;
}

bool InnerPolygon::Inscribe(Quadrilateral& quadrilateral) const {
  if (count_ > kMostQuadrilateralCorners) return false;
  Place left[kMostQuadrilateralCorners];
  std::copy_n(corners_, count_, left);
  size_t count = count_;
  for (; count > 4; --count) {
    const auto ear = [&](size_t i) {
      return AreaOf(left[(i + count - 1) % count], left[i], left[(i + 1) % count]);
    };
    size_t least = 0;
    for (size_t i = 1; i < count; ++i) {
      if (ear(i) < ear(least)) least = i;
    }
    std::copy(left + least + 1, left + count, left + least);
  }
  const double area = AreaOf(left[0], left[1], left[2]) + AreaOf(left[0], left[2], left[count - 1]);
  if (!(area > kLeastQuadrilateralArea)) return false;
  quadrilateral.origin_x = frame_.origin_x;
  quadrilateral.origin_y = frame_.origin_y;
  for (size_t edge = 0; edge < 4; ++edge) {
    const Place& a = left[edge % count];
    const Place& b = left[(edge + 1) % count];
    const double length = std::sqrt((b.u - a.u) * (b.u - a.u) + (b.v - a.v) * (b.v - a.v));
    if (!(length > kLeastError)) return false;
    // The band's value is the distance inwards from the edge, less 2 and less its own rounding.
    const Place inwards{(b.v - a.v) / length, (a.u - b.u) / length};
    quadrilateral.bands[edge] = {inwards.u * frame_.u_x + inwards.v * frame_.v_x,
                                 inwards.v * frame_.v_y,
                                 -(inwards.u * a.u + inwards.v * a.v) - 2 - 2 * error_};
  }
  return true;
}

}  // namespace vqhull
