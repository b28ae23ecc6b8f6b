#include "quickhull/quickhull.h"

#include "base/check.h"
#include "quickhull/parallel/levels.h"
#include "quickhull/recursion.h"
#include "quickhull/signed_zeros.h"
#include "simd/dispatch.h"
#include "threads/team.h"

namespace vqhull {
namespace {

constexpr int kPartsPerThread = 4;  // so that a thread that starts late holds up no other

Extremes FindExtremes(const PointSpan& points, size_t count, int threads) {
  const Loops& loops = ActiveLoops();
  if (threads == 1) return loops.find_extremes(points, count);
  Extremes parts[kMaxThreads];
  const size_t part_count = std::min(kPartsPerThread * threads, kMaxThreads);
  ParallelFor(part_count, threads, [&](size_t part, int /*worker*/) {
    const size_t begin = count / part_count * part;
    const size_t length = part + 1 == part_count ? count - begin : count / part_count;
    parts[part] = loops.find_extremes(points + begin, length);
    if (parts[part].first_non_finite != kAllFinite) parts[part].first_non_finite += begin;
  });
  Extremes all;
  for (size_t part = 0; part < part_count; ++part) {
    if (Precedes(parts[part].p, all.p)) all.p = parts[part].p;
    if (Precedes(all.q, parts[part].q)) all.q = parts[part].q;
    all.first_non_finite = std::min(all.first_non_finite, parts[part].first_non_finite);
    all.has_negative_zero |= parts[part].has_negative_zero;
  }
  return all;
}

// All finite points are equal to `place`.
size_t KeepOne(const PointSpan& points, size_t count, Point place) {
  for (size_t i = 0; points.index != nullptr && i < count; ++i) {
    const Point point = points.Get(i);
    if (point.index < place.index && SamePlace(point, place)) place = point;
  }
  points.Put(0, place);
  return 1;
}

size_t SerialQuickhull(const PointSpan& points, const Subproblem& whole, bool quickhull_only) {
  Subproblem upper;
  Subproblem lower;
  const Split split =
      ActiveLoops().extract(points, whole.count(), {whole.p, {}, whole.q, By::kLine});
  if (!Divide(whole, split, upper, lower)) return 0;
  MakeRoomForP(points, upper);
  Recursion recursion(points, quickhull_only);
  MonotoneChain chain(points, 0);
  recursion.Solve(upper, chain);
  chain.Push(lower.p);
  chain.Anchor();
  recursion.Solve(lower, chain);
  chain.BendTo(lower.q);
  return chain.end();
}

// Whether the ring starts at its least point and turns strictly right at every other.
bool IsStrictlyConvex(const PointSpan& hull, size_t size) {
  for (size_t i = 1; i < size; ++i) {
    if (!Precedes(hull.Get(0), hull.Get(i))) return false;
    if (size > 2 && Orientation(hull.Get(i - 1), hull.Get(i), hull.Get((i + 1) % size)) >= 0) {
      return false;
    }
  }
  return true;
}

size_t HullBetween(const PointSpan& points, size_t count, const Extremes& extremes,
                   Settings settings) {
  if (SamePlace(extremes.p, extremes.q)) return KeepOne(points, count, extremes.p);
  const Subproblem whole = WholeInput(extremes, count);
  size_t size = 0;
  if (settings.threads > 1 && ParallelQuickhull(points, whole, settings, size)) return size;
  return SerialQuickhull(points, whole, settings.quickhull_only);
}

}  // namespace

Outcome Quickhull(const PointSpan& points, size_t count, const Settings& settings) {
  Settings fitted = settings;
  fitted.threads = ThreadsFor(count, settings.threads);
  const Extremes extremes = FindExtremes(points, count, fitted.threads);
  if (extremes.first_non_finite != kAllFinite && !settings.skip_non_finite)
    return NotFinite(extremes.first_non_finite);
  if (!IsFinite(extremes.p)) return Done(0);
  if (points.index != nullptr || !extremes.has_negative_zero) {
    const size_t size = HullBetween(points, count, extremes, fitted);
    // Points with indices are our own copy, which no other thread changes.
    VQHULL_CHECK(points.index == nullptr || (size > 0 && IsStrictlyConvex(points, size)));
    return Done(size);
  }
  const SignedZeros signs(points, count);
  const size_t size = HullBetween(points, count, extremes, fitted);
  signs.Restore(points, size);
  return Done(size);
}

size_t RightmostOf(const PointSpan& hull, size_t size) {
  size_t low = 0;
  for (size_t high = size - 1; low < high;) {
    const size_t middle = (low + high) / 2;
    if (Precedes(hull.Get(middle), hull.Get(middle + 1))) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

size_t KeepHullsOfParts(const PointSpan& points, size_t count, int most_threads) {
  const int threads = ThreadsFor(count, most_threads);
  if (threads == 1) return count;
  const size_t parts = std::clamp<size_t>(count / kLeafPoints, threads, kMaxThreads);
  const size_t length = count / parts;
  size_t sizes[kMaxThreads];
  ParallelFor(parts, threads, [&](size_t part, int /*worker*/) {
    const size_t begin = part * length;
    const size_t end = part + 1 == parts ? count : begin + length;
    sizes[part] = Quickhull(points + begin, end - begin, {false, true, 1}).value;
  });
  size_t kept = 0;
  for (size_t part = 0; part < parts; ++part) {
    MovePoints(points + part * length, sizes[part], points + kept);
    kept += sizes[part];
  }
  return kept;
}

}  // namespace vqhull
