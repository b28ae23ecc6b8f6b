#include "stream/one_shot.h"

#include <algorithm>

#include "platform/memory.h"
#include "quickhull/quickhull.h"
#include "small/small_hulls.h"
#include "stream/stream.h"

namespace vqhull {
namespace {

// In place, reading alone is quickest if at most one point in so many survives. Those take 5% of
// the input's memory.
constexpr size_t kInPlaceShare = 32;

}  // namespace

Outcome HullInPlace(double* x, double* y, size_t count, const Settings& settings) {
  if (!settings.quickhull_only && count >= kSmallPoints) {
    Stream stream(settings, count / kInPlaceShare + 2 * kFirstSurvivors);
    const Outcome added = stream.Add(SourceOf(x, y, count), 0);
    if (added.status == VQHULL_NOT_FINITE) return added;
    if (added.ok()) {
      const PointList& hull = stream.Hull();
      const size_t size = std::min(hull.size(), count);
      MovePoints(hull.span(), size, {x, y, nullptr});
      return Done(size);
    }
  }
  return Quickhull({x, y, nullptr}, count, settings);
}

Outcome HullOf(const Source& points, int64_t first_index, const Settings& settings,
               const Output& to) {
  if (points.count < kSmallPoints) return SmallHull(points, first_index, settings, to);
  Stream stream(settings);
  const Outcome added = stream.Add(points, first_index);
  if (!added.ok()) return added;
  const PointList& hull = stream.Hull();
  // A point that was changed between its sampling and its filtering could count twice.
  const size_t size = std::min(hull.size(), points.count);
  to.Write(hull.span(), size);
  return Done(size);
}

}  // namespace vqhull
