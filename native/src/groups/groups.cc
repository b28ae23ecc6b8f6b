// Many hulls in one call. Runs of groups go to one thread each, and a group that is a large part of
// the whole gets all threads.
#include "simd/loops.h"
#include "stream/one_shot.h"
#include "threads/team.h"

namespace vqhull {
namespace {

class Groups {
 public:
  Groups(const Source& points, const int64_t* offsets, int64_t* indices, int64_t* sizes)
      : points_(points), offsets_(offsets), indices_(indices), sizes_(sizes) {}

  [[nodiscard]] size_t CountOf(size_t group) const { return offsets_[group + 1] - offsets_[group]; }

  // Leaves the group's hull in the group's own part of the indices.
  void Solve(size_t group, const Settings& settings) {
    const int64_t first = offsets_[group];
    const Outcome hull = HullIndices(points_.Slice(first, CountOf(group)), first, settings,
                                     indices_ + (first - offsets_[0]));
    sizes_[group] = static_cast<int64_t>(hull.value);
    if (hull.status == VQHULL_NOT_FINITE) LowerTo(first_non_finite_, first + hull.value);
    if (hull.status == VQHULL_OUT_OF_MEMORY) out_of_memory_ = true;
  }

  // Closes the gaps between the hulls, and turns their sizes into ends.
  Outcome Pack(size_t groups) {
    if (out_of_memory_) return OutOfMemory();
    if (first_non_finite_ != kAllFinite) return NotFinite(first_non_finite_);
    int64_t end = 0;
    for (size_t group = 0; group < groups; ++group) {
      const int64_t first = offsets_[group] - offsets_[0];
      for (int64_t i = 0; i < sizes_[group]; ++i) indices_[end++] = indices_[first + i];
      sizes_[group] = end;
    }
    return Done(end);
  }

 private:
  const Source& points_;
  const int64_t* offsets_;
  int64_t* indices_;
  int64_t* sizes_;
  std::atomic<size_t> first_non_finite_{kAllFinite};
  std::atomic<bool> out_of_memory_{false};
};

}  // namespace

Outcome GroupIndices(const Source& points, const int64_t* offsets, size_t groups,
                     const Settings& settings, int64_t* indices, int64_t* ends) {
  Groups all(points, offsets, indices, ends);
  const size_t total = offsets[groups] - offsets[0];
  const int threads = ThreadsFor(total, settings.threads);
  const size_t huge = threads == 1
                          ? SIZE_MAX
                          : std::max(total / (4 * static_cast<size_t>(threads)), 8 * kThreadPoints);
  Settings alone = settings;
  alone.threads = 1;

  // A task is the groups that start within its stretch of the points.
  const size_t stretch = threads == 1 ? total + 1 : kThreadPoints;
  const auto first_group = [&](size_t task) {
    const auto start = static_cast<int64_t>(std::min(task * stretch, total + 1));
    const auto below = [&](int64_t offset) { return offset - offsets[0] < start; };
    return static_cast<size_t>(std::partition_point(offsets, offsets + groups, below) - offsets);
  };
  ParallelFor(total / stretch + 1, threads, [&](size_t task, int /*worker*/) {
    for (size_t group = first_group(task), end = first_group(task + 1); group < end; ++group) {
      if (all.CountOf(group) < huge) all.Solve(group, alone);
    }
  });
  for (size_t group = 0; threads > 1 && group < groups; ++group) {
    if (all.CountOf(group) >= huge) all.Solve(group, settings);
  }
  return all.Pack(groups);
}

}  // namespace vqhull
