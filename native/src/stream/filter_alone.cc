#include "stream/filter_alone.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "filter/interior_filter.h"
#include "platform/memory.h"
#include "simd/dispatch.h"
#include "stream/one_shot.h"

namespace vqhull {
namespace {

// Takes finite points from all over the input, and returns their number.
size_t Probe(const Source& points, const PointSpan& probe) {
  const size_t step = points.count / kProbePoints + 1;
  size_t size = 0;
  for (size_t i = 0; i < points.count; i += step) {
    const Point point = points.Get(i);
    if (std::isfinite(point.x) && std::isfinite(point.y)) probe.Put(size++, point);
  }
  return size;
}

}  // namespace

Outcome FilterAlone(const Source& points, const Source& corners, int64_t* indices, size_t room) {
  PointList hull;
  if (!hull.Reserve(corners.count + 1)) return OutOfMemory();
  const PointSpan& vertices = hull.span();
  const Outcome solved =
      HullOf(corners, 0, {false, false, 1}, {vertices.x, vertices.y, vertices.index});
  if (!solved.ok()) return solved.status == VQHULL_NOT_FINITE ? BadArgument() : solved;

  PointBuffer<kProbePoints + kMaxLanes> probe;
  const size_t probed = Probe(points, probe.span());
  AlignedBuffer memory;
  InteriorFilter filter{};
  const Fit fit =
      probed == 0
          ? Fit::kUseless
          : FitFilter({vertices, solved.value, probe.span(), probed, kNoIndex, points.count},
                      memory, filter);
  if (fit == Fit::kNoMemory) return OutOfMemory();
  if (fit == Fit::kUseless) {
    if (points.count > room) return Done(room + 1);
    std::iota(indices, indices + points.count, 0);
    return Done(points.count);
  }

  PointBuffer<kFilterBlockPoints + kMaxLanes> kept;
  size_t size = 0;
  for (size_t from = 0; from < points.count; from += kFilterBlockPoints) {
    const size_t count = ActiveLoops().filter_block(
        filter, points, from, std::min(kFilterBlockPoints, points.count - from), kept.span());
    if (count > room - size) return Done(room + 1);
    std::copy_n(kept.span().index, count, indices + size);
    size += count;
  }
  return Done(size);
}

}  // namespace vqhull
