#include "problem.h"

#include "bits.h"

namespace vqhull {
namespace {

Point SampledMedian(const Span& points, size_t count) {
  constexpr size_t kSamples = 9;
  Point sorted[kSamples];
  for (size_t i = 0; i < kSamples; ++i) {
    const Point sample = points.Get(Scatter(count + i, count));
    size_t slot = i;
    for (; slot > 0 && Precedes(sample, sorted[slot - 1]); --slot) sorted[slot] = sorted[slot - 1];
    sorted[slot] = sample;
  }
  return {sorted[kSamples / 2].x, sorted[kSamples / 2].y, kNoIndex};
}

}  // namespace

Problem WholeProblem(const Extremes& extremes, size_t count) {
  return {extremes.p, extremes.q, 0, {count, {}, 0}, 4 * static_cast<double>(count), false};
}

Cut CutOf(const Span& points, const Problem& problem) {
  const bool stalled = problem.IsFlat() || static_cast<double>(problem.count()) > problem.allowance;
  const Point r =
      stalled ? SampledMedian(points + problem.begin, problem.count()) : problem.subset.farthest;
  return {problem.p, r, problem.q, false};
}

bool Divide(const Problem& parent, const Split& split, Problem& first, Problem& second) {
  const Cut& cut = split.cut;
  const size_t n = parent.count();
  const size_t kept = split.s1.count + split.s2.count;
  if (kept + (cut.by_line ? 2 : 1) > n) return false;
  const bool dense =
      !cut.by_line && kept >= n - n / 16 && std::min(split.s1.count, split.s2.count) >= n / 16;
  const double allowance = 0.75 * parent.allowance;
  const Point middle = cut.by_line ? cut.q : cut.r;
  const Point last = cut.by_line ? cut.p : cut.q;
  const size_t begin = parent.begin;
  first = {cut.p, middle, begin, split.s1, allowance, dense};
  second = {middle, last, begin + n - split.s2.count, split.s2, allowance, dense};
  return true;
}

}  // namespace vqhull
