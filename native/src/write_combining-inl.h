// Extraction through write-combining buffers. The subsets gather in L1 and leave in whole, aligned
// chunks, so no write straddles two blocks of a share or touches another thread's cache line.
#if defined(VQHULL_WRITE_COMBINING_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_WRITE_COMBINING_INL_H_
#undef VQHULL_WRITE_COMBINING_INL_H_
#else
#define VQHULL_WRITE_COMBINING_INL_H_
#endif

#include <hwy/highway.h>

#include "classify-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// A buffer holds under two chunks when a third is added, and slides back after two have left.
constexpr size_t kSlideAfter = 2 * kChunkPoints;
constexpr size_t kCombiningPoints = kSlideAfter + 3 * kChunkPoints + kMaxLanes;

template <bool kIndexed>
HWY_INLINE Point Waiting(const Span& buffer, size_t i) {
  return {buffer.x[i], buffer.y[i], kIndexed ? buffer.index[i] : 0};
}

// Moves S1 to the front of the share and S2 to its back.
//
// The free chunks of the share can take all that is buffered. So at most one buffer is ever left
// with a full chunk and nowhere to put it, and reading from its side makes the room.
template <class Rule, bool kIndexed>
HWY_NOINLINE Split ExtractCombining(const Span& points, const Share& share, const Cut& cut) {
  Classifier<Rule, kIndexed> classifier(cut);
  LocalPoints<kCombiningPoints> room1;
  LocalPoints<kCombiningPoints> room2;
  Writers buffers{room1.span(), room2.span(), 0, kCombiningPoints};
  size_t begin1 = 0;  // S1 waits in [begin1, buffers.w_l), and S2 in [buffers.w_r, end2)
  size_t end2 = kCombiningPoints;
  size_t w_l = 0;
  size_t r_l = 0;
  size_t r_r = share.length;
  size_t w_r = share.length;

  while (r_l < r_r) {
    const bool left = r_l - w_l + (end2 - buffers.w_r) <= w_r - r_r + (buffers.w_l - begin1);
    const size_t chunk = left ? r_l : r_r - kChunkPoints;
    const size_t position = share.Position(chunk);
    const size_t later = left ? chunk + kPrefetchPoints : chunk - std::min(chunk, kPrefetchPoints);
    classifier.Take(points, position, 1, kChunkPoints,
                    static_cast<ptrdiff_t>(share.Position(later) - position), buffers);
    r_l += left ? kChunkPoints : 0;
    r_r -= left ? 0 : kChunkPoints;

    for (; buffers.w_l - begin1 >= kChunkPoints && w_l < r_l; w_l += kChunkPoints) {
      CopyVectors<kIndexed>(buffers.left, begin1, kChunkPoints, points, share.Position(w_l));
      begin1 += kChunkPoints;
    }
    for (; end2 - buffers.w_r >= kChunkPoints && w_r > r_r; end2 -= kChunkPoints) {
      w_r -= kChunkPoints;
      CopyVectors<kIndexed>(buffers.right, end2 - kChunkPoints, kChunkPoints, points,
                            share.Position(w_r));
    }

    if (begin1 >= kSlideAfter) {
      buffers.w_l -= begin1;
      CopyVectors<kIndexed>(buffers.left, begin1, buffers.w_l, buffers.left, 0);
      begin1 = 0;
    }
    if (kCombiningPoints - end2 >= kSlideAfter) {
      const size_t waiting = end2 - buffers.w_r;
      const size_t whole = (waiting + kMaxLanes - 1) / kMaxLanes * kMaxLanes;
      CopyVectors<kIndexed>(buffers.right, end2 - whole, whole, buffers.right,
                            kCombiningPoints - whole);
      end2 = kCombiningPoints;
      buffers.w_r = end2 - waiting;
    }
  }

  for (; begin1 < buffers.w_l; ++begin1)
    points.Put(share.Position(w_l++), Waiting<kIndexed>(buffers.left, begin1));
  while (end2 > buffers.w_r)
    points.Put(share.Position(--w_r), Waiting<kIndexed>(buffers.right, --end2));
  return classifier.Result(w_l, share.length - w_r);
}

inline Split ExtractShare(const Span& points, const Share& share, const Cut& cut) {
  if (points.index != nullptr) {
    return cut.by_line ? ExtractCombining<LineRule, true>(points, share, cut)
                       : ExtractCombining<PivotRule, true>(points, share, cut);
  }
  return cut.by_line ? ExtractCombining<LineRule, false>(points, share, cut)
                     : ExtractCombining<PivotRule, false>(points, share, cut);
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
