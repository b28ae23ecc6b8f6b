// A counting sort by label turns any list of points into groups. Where labels are few, that is done
// for one stretch of the input at a time, in cache, and then once more for their vertices alone.
#include "groups/labels.h"

#include <algorithm>

#include "groups/groups.h"
#include "platform/memory.h"
#include "threads/team.h"

namespace vqhull {
namespace {

constexpr size_t kLeastStretch = Tuned(16384, 64);  // points; their copy stays in L2
constexpr size_t kStretchPerLabel = Tuned(256, 4);  // of so many points, few are vertices

class Sorter {
 public:
  Sorter(const Source& points, const int32_t* labels, size_t groups)
      : points_(points), labels_(labels), groups_(groups) {}

  // Solves the points at position_of(0) to position_of(count - 1), among which equal points of one
  // label are in rising order. `indices` is written once they have all been read.
  template <class PositionOf>
  Outcome Solve(size_t count, const PositionOf& position_of, const Settings& settings,
                int64_t* indices, int64_t* ends) {
    if (!sorted_.Reserve(count) || !counts_.Require(2 * (groups_ + 2) * sizeof(int64_t))) {
      return OutOfMemory();
    }
    // Once the points are placed, each group's cursor has moved on to where the next one starts.
    auto* offsets = counts_.As<int64_t>();
    int64_t* cursors = offsets + 1;
    std::fill_n(offsets, groups_ + 2, 0);
    for (size_t i = 0; i < count; ++i) ++cursors[labels_[position_of(i)] + 1];
    cursors[0] = 0;  // It has counted the points that are left out.
    for (size_t g = 1; g < groups_; ++g) cursors[g] += cursors[g - 1];
    const PointSpan sorted = sorted_.span();
    for (size_t i = 0; i < count; ++i) {
      const size_t position = position_of(i);
      if (labels_[position] < 0) continue;
      const Point point = points_.Get(position);
      if (!IsFinite(point) && !settings.skip_non_finite) return NotFinite(position);
      sorted.Put(cursors[labels_[position]]++, point);
    }
    const Outcome hulls =
        HullsInParallel(SourceOf(sorted.x, sorted.y, offsets[groups_]), offsets, groups_, settings,
                        indices, ends != nullptr ? ends : offsets + groups_ + 2);
    for (size_t i = 0; hulls.ok() && i < hulls.value; ++i) indices[i] = sorted.index[indices[i]];
    return hulls;
  }

 private:
  const Source points_;
  const int32_t* labels_;
  size_t groups_;
  PointList sorted_;
  AlignedBuffer counts_;
};

// Lists the vertices of every stretch at the front of `indices`, and gives their number.
Outcome VerticesOfStretches(const Source& points, const int32_t* labels, size_t groups,
                            size_t stretch, const Settings& settings, int64_t* indices) {
  const size_t stretches = (points.count + stretch - 1) / stretch;
  AlignedBuffer memory;
  if (!memory.Require(stretches * sizeof(Outcome))) return OutOfMemory();
  auto* outcomes = memory.As<Outcome>();
  std::atomic<size_t> next{0};
  Parallel(ThreadsFor(points.count, settings.threads), [&](int /*worker*/) {
    Sorter sorter(points, labels, groups);
    for (size_t s = next++; s < stretches; s = next++) {
      const size_t first = s * stretch;
      outcomes[s] = sorter.Solve(
          std::min(stretch, points.count - first), [first](size_t i) { return first + i; },
          {settings.quickhull_only, settings.skip_non_finite, 1}, indices + first, nullptr);
    }
  });
  size_t count = 0;
  for (size_t s = 0; s < stretches; ++s) {
    if (!outcomes[s].ok()) return outcomes[s];
    std::memmove(indices + count, indices + s * stretch, outcomes[s].value * sizeof(int64_t));
    count += outcomes[s].value;
  }
  return Done(count);
}

}  // namespace

Outcome HullsByLabel(const Source& points, const int32_t* labels, size_t groups,
                     const Settings& settings, int64_t* indices, int64_t* ends) {
  Sorter sorter(points, labels, groups);
  const size_t stretch = std::max(kLeastStretch, kStretchPerLabel * groups);
  if (points.count <= stretch) {
    return sorter.Solve(
        points.count, [](size_t i) { return i; }, settings, indices, ends);
  }
  const Outcome kept = VerticesOfStretches(points, labels, groups, stretch, settings, indices);
  if (!kept.ok()) return kept;
  return sorter.Solve(
      kept.value, [indices](size_t i) { return indices[i]; }, settings, indices, ends);
}

}  // namespace vqhull
