// The paper's Algorithm 2: extracting two subsets in place, on one thread.
#if defined(VQHULL_SIMD_EXTRACT_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_EXTRACT_INL_H_
#undef VQHULL_SIMD_EXTRACT_INL_H_
#else
#define VQHULL_SIMD_EXTRACT_INL_H_
#endif

#include <hwy/highway.h>

#include "base/check.h"
#include "simd/classify-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// Moves S1 to [0, w_l) and S2 to [w_r, n); other points are overwritten.
//
// One chunk from each end is held back, so the gaps r_l - w_l and w_r - r_r add up to at least two
// chunks. Reading from the side with the smaller gap widens that one, and the other is a chunk wide
// already, so neither write can overtake a read. The paper's chunk is one vector; a longer one
// makes the unpredictable choice of side rare.
template <class Rule, bool kIndexed>
HWY_NOINLINE Split ExtractSubsets(const PointSpan& points, size_t n, const Cut& cut) {
  Classifier<Rule, kIndexed> classifier(cut);
  PointBuffer<3 * kChunkPoints + kMaxLanes> room;
  const PointSpan held = room.span();
  size_t held_count = 0;
  Writers out{points, points, 0, n};
  size_t r_l = 0;
  size_t r_r = n;

  if (n >= 3 * kChunkPoints) {
    r_l += kChunkPoints;
    r_r -= kChunkPoints;
    CopyVectors<kIndexed>(points, 0, kChunkPoints, held, 0);
    CopyVectors<kIndexed>(points, r_r, kChunkPoints, held, kChunkPoints);
    held_count = 2 * kChunkPoints;
    while (r_r - r_l >= kChunkPoints) {
      const bool left = r_l - out.w_l <= out.w_r - r_r;
      const ptrdiff_t step = left ? 1 : -1;
      classifier.Take(points, left ? r_l : r_r - Width(), step, kChunkPoints,
                      step * ptrdiff_t{kPrefetchPoints}, out);
      r_l += left ? kChunkPoints : 0;
      r_r -= left ? 0 : kChunkPoints;
      VQHULL_CHECK(out.w_l <= r_l && r_r <= out.w_r);
    }
  }

  // Hold back the rest as well, which leaves one gap with room for all that is held.
  const size_t ragged = (r_r - r_l) % Width();
  const size_t whole = r_r - r_l - ragged;
  CopyVectors<kIndexed>(points, r_l, whole, held, held_count);
  held_count += whole;
  Write(ReadFirst(points.x + r_l + whole, ragged), held.x + held_count);
  Write(ReadFirst(points.y + r_l + whole, ragged), held.y + held_count);
  if constexpr (kIndexed) {
    Write(ReadFirst(points.index + r_l + whole, ragged), held.index + held_count);
  }

  // Whole vectors can be written for as long as the gap takes two.
  const size_t roomy = held_count == 0 ? 0 : held_count - Width();
  classifier.Take(held, 0, 1, roomy, 0, out);
  classifier.TakeLast(held, roomy, held_count + ragged - roomy, out);
  return classifier.Result(out.w_l, n - out.w_r);
}

template <class Rule>
Split ExtractBy(const PointSpan& points, size_t count, const Cut& cut) {
  return points.index != nullptr ? ExtractSubsets<Rule, true>(points, count, cut)
                                 : ExtractSubsets<Rule, false>(points, count, cut);
}

inline Split Extract(const PointSpan& points, size_t count, const Cut& cut) {
  if (cut.by == By::kLine) return ExtractBy<LineRule>(points, count, cut);
  return ExtractBy<PivotRule>(points, count, cut);
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
