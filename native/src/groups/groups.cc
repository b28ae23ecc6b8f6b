#include "groups/groups.h"

#include <algorithm>

#include "platform/memory.h"
#include "simd/loops.h"
#include "small/small_hulls.h"
#include "stream/one_shot.h"
#include "threads/team.h"

namespace vqhull {
namespace {

// A group of up to one part in so many of a thread's share cannot delay the end by much.
constexpr size_t kHugeShare = 4;
constexpr size_t kLeastHugePoints = 8 * kThreadPoints;

// Consecutive groups, whose hulls are at first written to their own part of the indices.
struct Run {
  size_t first;
  size_t groups;
  bool huge;  // a single group that gets all the threads
  Outcome outcome;
};

// Any two runs in a row hold more than kThreadPoints.
size_t CutIntoRuns(const int64_t* offsets, size_t groups, size_t huge, Run* runs) {
  size_t count = 0;
  for (size_t first = 0; first < groups; first += runs[count++].groups) {
    const auto fits = [&](int64_t end) { return end - offsets[first] <= int64_t{kThreadPoints}; };
    const int64_t* next = offsets + first + 1;
    const size_t fitting = std::partition_point(next, offsets + groups + 1, fits) - next;
    const auto points = static_cast<size_t>(*next - offsets[first]);
    runs[count] = {first, std::max<size_t>(fitting, 1), points >= huge, {}};
  }
  return count;
}

}  // namespace

Outcome HullsInTurn(const Source& points, const int64_t* offsets, size_t groups,
                    const Settings& settings, const Output& hulls, int64_t* ends) {
  int64_t end = 0;
  for (size_t first = 0, next = 0; first < groups; first = next) {
    while (next < groups && offsets[next + 1] - offsets[next] < int64_t{kSmallPoints}) ++next;
    Outcome found{};
    if (next > first + 1) {
      found = SmallHulls(points, offsets + first, next - first, settings, hulls + end, end,
                         ends + first);
    } else {
      next = first + 1;
      const int64_t begin = offsets[first];
      found = HullOf(points.Slice(begin, offsets[next] - begin), begin, settings, hulls + end);
      if (found.status == VQHULL_NOT_FINITE) found.value += begin;
    }
    if (!found.ok()) return found;
    end += static_cast<int64_t>(found.value);
    ends[next - 1] = end;
  }
  return Done(end);
}

Outcome HullsInParallel(const Source& points, const int64_t* offsets, size_t groups,
                        const Settings& settings, int64_t* indices, int64_t* ends) {
  const size_t total = offsets[groups] - offsets[0];
  const int threads = ThreadsFor(total, settings.threads);
  if (threads == 1) {
    return HullsInTurn(points, offsets, groups, settings, {nullptr, nullptr, indices}, ends);
  }
  AlignedBuffer memory;
  if (!memory.Require(2 * (total / kThreadPoints + 1) * sizeof(Run))) return OutOfMemory();
  Run* runs = memory.As<Run>();
  const size_t huge = std::max(total / (kHugeShare * threads), kLeastHugePoints);
  const size_t count = CutIntoRuns(offsets, groups, huge, runs);

  const auto room_of = [&](const Run& run) { return indices + (offsets[run.first] - offsets[0]); };
  const auto solve = [&](Run& run) {
    Settings own = settings;
    if (!run.huge) own.threads = 1;
    run.outcome = HullsInTurn(points, offsets + run.first, run.groups, own,
                              {nullptr, nullptr, room_of(run)}, ends + run.first);
  };
  ParallelFor(count, threads, [&](size_t r, int /*worker*/) {
    if (!runs[r].huge) solve(runs[r]);
  });

  // Closes the gaps. The first failure in this order has the lowest index.
  int64_t end = 0;
  for (Run* run = runs; run < runs + count; ++run) {
    if (run->huge) solve(*run);
    if (!run->outcome.ok()) return run->outcome;
    std::memmove(indices + end, room_of(*run), run->outcome.value * sizeof(int64_t));
    for (size_t g = run->first; g < run->first + run->groups; ++g) ends[g] += end;
    end += static_cast<int64_t>(run->outcome.value);
  }
  return Done(end);
}

}  // namespace vqhull
