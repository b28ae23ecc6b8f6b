#include "stream/one_shot.h"

#include <algorithm>

#include "platform/memory.h"
#include "quickhull/quickhull.h"
#include "simd/dispatch.h"
#include "stream/stream.h"

namespace vqhull {
namespace {

// In place, reading alone is quickest if at most one point in so many survives. Those take 5% of
// the input's memory.
constexpr size_t kInPlaceShare = 32;
constexpr size_t kStackPoints = Tuned(1024, 16);

Outcome CopyAndSolve(const Source& points, int64_t first_index, const Settings& settings,
                     const PointSpan& room, int64_t* indices) {
  ActiveLoops().copy(points, first_index, room);
  const Outcome hull = Quickhull(room, points.count, settings);
  for (size_t i = 0; hull.ok() && i < hull.value; ++i) indices[i] = room.index[i];
  return hull;
}

// Gives 0 if the points need the exact algorithm.
size_t WrapFew(const Source& points, int64_t first_index, int64_t* indices) {
  const Loops& loops = ActiveLoops();
  PointBuffer<kWrappedPoints + kMaxLanes> room;
  std::fill_n(room.x + points.count, kMaxLanes, 0);
  std::fill_n(room.y + points.count, kMaxLanes, 0);
  if (loops.copy(points, 0, room.span()) != kAllFinite) return 0;
  return loops.wrap(room.span(), points.count, first_index, indices);
}

// Not inlined, so that the large inputs' calls do not carry its buffer on the stack.
__attribute__((noinline)) Outcome SolveOnStack(const Source& points, int64_t first_index,
                                               const Settings& settings, int64_t* indices) {
  PointBuffer<kStackPoints + kMaxLanes> room;
  return CopyAndSolve(points, first_index, settings, room.span(), indices);
}

}  // namespace

Outcome HullInPlace(double* x, double* y, size_t count, const Settings& settings) {
  if (!settings.quickhull_only && count >= kFilterPoints) {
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

Outcome HullIndices(const Source& points, int64_t first_index, const Settings& settings,
                    int64_t* indices) {
  if (points.count == 0) return Done(0);
  if (points.count >= 3 && points.count <= kWrappedPoints && !settings.quickhull_only) {
    const size_t size = WrapFew(points, first_index, indices);
    if (size != 0) return Done(size);
  }
  if (points.count <= kStackPoints) return SolveOnStack(points, first_index, settings, indices);
  if (points.count < kFilterPoints) {
    PointList room;
    if (!room.Reserve(points.count)) return OutOfMemory();
    return CopyAndSolve(points, first_index, settings, room.span(), indices);
  }
  Stream stream(settings);
  const Outcome added = stream.Add(points, first_index);
  if (!added.ok()) return added;
  const PointList& hull = stream.Hull();
  // A point that was changed between its sampling and its filtering could count twice.
  const size_t size = std::min(hull.size(), points.count);
  std::copy_n(hull.span().index, size, indices);
  return Done(size);
}

}  // namespace vqhull
