// Algorithm 2 within one thread's share of a parallel extraction.
#if defined(VQHULL_SIMD_EXTRACT_SHARE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_EXTRACT_SHARE_INL_H_
#undef VQHULL_SIMD_EXTRACT_SHARE_INL_H_
#else
#define VQHULL_SIMD_EXTRACT_SHARE_INL_H_
#endif

#include <hwy/highway.h>

#include "simd/classify-inl.h"
#include "simd/share.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// Moves S1 to the front of the share and S2 to its back, with the invariant of ExtractSubsets.
//
// A chunk is written straight to the share, unless a writer could run off its block. Then both
// subsets gather in write-combining buffers in L1, and are copied out block by block. Sending every
// chunk through those buffers measures slower.
template <class Rule, bool kIndexed>
HWY_NOINLINE Split ExtractWithin(const PointSpan& points, const Share& share, const Cut& cut) {
  Classifier<Rule, kIndexed> classifier(cut);
  PointBuffer<2 * kChunkPoints> held;
  PointBuffer<kChunkPoints> buffer1;
  PointBuffer<kChunkPoints> buffer2;
  const size_t held_count = std::min(share.length, 2 * kChunkPoints);
  CopyVectors<kIndexed>(points, share.Position(0), kChunkPoints, held.span(), 0);
  CopyVectors<kIndexed>(points, share.Position(share.length - kChunkPoints), kChunkPoints,
                        held.span(), kChunkPoints);
  size_t w_l = 0;
  size_t r_l = kChunkPoints;
  size_t r_r = share.length - kChunkPoints;
  size_t w_r = share.length;

  for (size_t released = 0; released < held_count;) {
    PointSpan in = points;
    size_t first = released;
    ptrdiff_t step = 1;
    ptrdiff_t ahead = 0;
    bool combine = w_l % kBlockPoints > kBlockPoints - kChunkPoints ||
                   (w_r - 1) % kBlockPoints < kChunkPoints - 1;
    if (r_l < r_r) {
      const bool left = r_l - w_l <= w_r - r_r;
      const size_t next = left ? r_l : r_r - Width();
      const size_t later = left ? next + kPrefetchPoints : next - std::min(next, kPrefetchPoints);
      first = share.Position(next);
      step = left ? 1 : -1;
      ahead = static_cast<ptrdiff_t>(share.Position(later) - first);
      r_l += left ? kChunkPoints : 0;
      r_r -= left ? 0 : kChunkPoints;
    } else {
      in = held.span();
      released += kChunkPoints;
      combine = true;  // the writers are about to meet
    }

    const size_t at_l = share.Position(w_l);
    const size_t at_r = share.Position(w_r - 1) + 1;
    const Writers start = combine ? Writers{buffer1.span(), buffer2.span(), 0, kChunkPoints}
                                  : Writers{points, points, at_l, at_r};
    Writers out = start;
    classifier.Take(in, first, step, kChunkPoints, ahead, out);
    const size_t count1 = out.w_l - start.w_l;
    const size_t count2 = start.w_r - out.w_r;
    if (combine) {
      share.Put(points, w_l, count1, out.left);
      share.Put(points, w_r - count2, count2, out.right + out.w_r);
    }
    w_l += count1;
    w_r -= count2;
  }
  return classifier.Result(w_l, share.length - w_r);
}

template <class Rule>
Split ExtractShareBy(const PointSpan& points, const Share& share, const Cut& cut) {
  return points.index != nullptr ? ExtractWithin<Rule, true>(points, share, cut)
                                 : ExtractWithin<Rule, false>(points, share, cut);
}

inline Split ExtractShare(const PointSpan& points, const Share& share, const Cut& cut) {
  if (cut.by == By::kLine) return ExtractShareBy<LineRule>(points, share, cut);
  return ExtractShareBy<PivotRule>(points, share, cut);
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
