// Chooses the filter's shapes, by how many of the probe's points each would drop.
#include "filter/interior_filter.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "base/bits.h"
#include "filter/inner_polygon.h"
#include "quickhull/quickhull.h"
#include "simd/dispatch.h"

namespace vqhull {
namespace {

constexpr size_t kFewestSlabs = 16;

// Each is one probe point in so many.
constexpr size_t kUsefulShare = 2;          // a filter that keeps more is not worth running
constexpr size_t kGoodFirstTestShare = 16;  // a first test that misses no more spares most vectors
constexpr size_t kNearlyAllShare = 128;     // a leader that misses more gets more rivals
constexpr size_t kLeastGainShare = 64;  // what a poor first test must drop that the slabs do not

// The next double after `value`, in the direction of the sign of `towards`.
double Nudged(double value, double towards) {
  if (value == 0) return std::copysign(DBL_TRUE_MIN, towards);
  return FromBits((value > 0) == (towards > 0) ? BitsOf(value) + 1 : BitsOf(value) - 1);
}

class Contest {
 public:
  Contest(const FilterRequest& request, InteriorFilter& filter)
      : request_(request), filter_(filter) {}

  void Enter(const Box& box) {
    size_t misses = 0;
    for (size_t i = 0; i < request_.probe_size; ++i) {
      const Point a = request_.probe.Get(i);
      misses += static_cast<size_t>(std::max(a.x, box.left) != std::min(a.x, box.right) ||
                                    std::max(a.y, box.bottom) != std::min(a.y, box.top));
    }
    if (Leads(misses, FirstTest::kBox)) filter_.box = box;
  }

  void Enter(const Ellipse& ellipse) {
    size_t misses = 0;
    for (size_t i = 0; i < request_.probe_size; ++i) {
      const double dx = request_.probe.x[i] - ellipse.origin_x;
      const double dy = request_.probe.y[i] - ellipse.origin_y;
      const double a = ellipse.a_x * dx + ellipse.a_0;
      const double b = ellipse.b_x * dx + ellipse.b_y * dy + ellipse.b_0;
      misses += static_cast<size_t>(!(a * a + b * b < 1));
    }
    if (Leads(misses, FirstTest::kEllipse)) filter_.ellipse = ellipse;
  }

  void Enter(const Quadrilateral& shape) {
    size_t misses = 0;
    for (size_t i = 0; i < request_.probe_size; ++i) {
      const double dx = request_.probe.x[i] - shape.origin_x;
      const double dy = request_.probe.y[i] - shape.origin_y;
      double most = 0;
      for (const Quadrilateral::Band& band : shape.bands) {
        most = std::max(most, std::abs(band.by_x * dx + band.by_y * dy + band.offset));
      }
      misses += static_cast<size_t>(!(most < 2));
    }
    if (Leads(misses, FirstTest::kQuadrilateral)) filter_.quadrilateral = shape;
  }

  // Whether the leader misses no more than one point in `share`.
  [[nodiscard]] bool MissesAtMostOneIn(size_t share) const {
    return fewest_misses_ <= request_.probe_size / share;
  }

 private:
  bool Leads(size_t misses, FirstTest test) {
    if (misses >= fewest_misses_) return false;
    fewest_misses_ = misses;
    filter_.first_test = test;
    return true;
  }

  const FilterRequest& request_;
  InteriorFilter& filter_;
  size_t fewest_misses_ = SIZE_MAX;
};

// A hull that is its own bounding box: a grid's, or that of equal points or a line along an axis.
// A vertex that is still to come may yet be displaced by a duplicate with a lower index, so the box
// must leave it out, by giving up either its column or its row.
void EnterBox(const FilterRequest& request, size_t rightmost, Contest& contest) {
  if (request.hull_size > 4) return;
  const auto [bottom, top] =
      std::minmax_element(request.hull.y, request.hull.y + request.hull_size);
  const Box bounds{request.hull.x[0], request.hull.x[rightmost], *bottom, *top};
  const size_t corners =
      size_t{bounds.left < bounds.right ? 2U : 1U} * (bounds.bottom < bounds.top ? 2U : 1U);
  if (request.hull_size != corners) return;
  Box fewer_columns = bounds;
  Box fewer_rows = bounds;
  for (size_t i = 0; i < corners; ++i) {
    const Point vertex = request.hull.Get(i);
    if (vertex.x != bounds.left && vertex.x != bounds.right) return;
    if (vertex.y != bounds.bottom && vertex.y != bounds.top) return;
    if (vertex.index < request.next_index) continue;
    if (vertex.x == bounds.left) fewer_columns.left = Nudged(bounds.left, 1);
    if (vertex.x == bounds.right) fewer_columns.right = Nudged(bounds.right, -1);
    if (vertex.y == bounds.bottom) fewer_rows.bottom = Nudged(bounds.bottom, 1);
    if (vertex.y == bounds.top) fewer_rows.top = Nudged(bounds.top, -1);
  }
  contest.Enter(fewer_columns);
  contest.Enter(fewer_rows);
}

// Where the mass is, which for heavy tails is nowhere near the middle of the hull.
Place MedianOf(const FilterRequest& request, const Frame& frame) {
  constexpr size_t kVoters = 31;
  const size_t count = std::min(request.probe_size, kVoters);
  double xs[kVoters];
  double ys[kVoters];
  for (size_t i = 0; i < count; ++i) {
    xs[i] = request.probe.x[i * request.probe_size / count];
    ys[i] = request.probe.y[i * request.probe_size / count];
  }
  std::nth_element(xs, xs + count / 2, xs + count);
  std::nth_element(ys, ys + count / 2, ys + count);
  return PlaceIn(frame, xs[count / 2], ys[count / 2]);
}

// More slabs cost time to fill and save survivors, which balance at about the root of the points.
int64_t LastSlabFor(size_t expected) {
  const size_t slabs =
      std::clamp<size_t>(size_t{1} << (Log2(expected) + 1) / 2, kFewestSlabs, kMostSlabs);
  return static_cast<int64_t>(slabs) - 1;
}

// A frame that puts every point at u = 0, which is in no slab.
constexpr int64_t kEmptyRange = 0;
constexpr Slabs kNoSlabs{Frame{}, 0, &kEmptyRange};

}  // namespace

Fit FitFilter(const FilterRequest& request, AlignedBuffer& memory, InteriorFilter& filter) {
  if (request.hull_size == 0) return Fit::kUseless;
  const int64_t last = LastSlabFor(request.expected);
  const size_t corners = std::min(request.hull_size, kMostCorners) + InnerPolygon::kRoom;
  if (!memory.Require((last + 1) * sizeof(int64_t) + corners * sizeof(Place)))
    return Fit::kNoMemory;
  auto* ranges = memory.As<int64_t>();

  const size_t rightmost = RightmostOf(request.hull, request.hull_size);
  filter = {FirstTest::kSlabs, {}, {}, {}, kNoSlabs, {}};
  Contest contest(request, filter);
  EnterBox(request, rightmost, contest);

  InnerPolygon polygon;
  if (!polygon.Trace(request.hull, request.hull_size, rightmost,
                     reinterpret_cast<Place*>(ranges + last + 1))) {
    return filter.first_test == FirstTest::kBox && contest.MissesAtMostOneIn(kUsefulShare)
               ? Fit::kUseful
               : Fit::kUseless;
  }
  polygon.Tabulate(last, ranges);
  filter.slabs = {polygon.frame(), last, ranges};
  Ellipse ellipse{};
  if (polygon.Inscribe(polygon.centroid(), ellipse)) contest.Enter(ellipse);
  if (!contest.MissesAtMostOneIn(kNearlyAllShare) &&
      polygon.Inscribe(MedianOf(request, polygon.frame()), ellipse)) {
    contest.Enter(ellipse);
  }
  Quadrilateral quadrilateral{};
  if (!contest.MissesAtMostOneIn(kNearlyAllShare) && polygon.Inscribe(quadrilateral))
    contest.Enter(quadrilateral);
  if (contest.MissesAtMostOneIn(kGoodFirstTestShare)) return Fit::kUseful;

  // Most vectors will need the table anyway, so the first test must earn its place otherwise.
  PointBuffer<kProbePoints + kMaxLanes> room;
  const PointSpan kept = room.span();
  const Source probe = SourceOf(request.probe.x, request.probe.y, request.probe_size);
  const size_t with_first_test = ActiveLoops().filter_block(filter, probe, 0, probe.count, kept);
  InteriorFilter plain = filter;
  plain.first_test = FirstTest::kSlabs;
  if (ActiveLoops().filter_block(plain, probe, 0, probe.count, kept) <=
      with_first_test + probe.count / kLeastGainShare) {
    filter = plain;
  }
  return with_first_test <= probe.count / kUsefulShare ? Fit::kUseful : Fit::kUseless;
}

}  // namespace vqhull
