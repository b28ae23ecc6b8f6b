// The inner loop of every extraction: ask a rule for the lanes of S1 and S2, keep track of both
// farthest points, and write the two subsets with compress stores.
#if defined(VQHULL_SIMD_CLASSIFY_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_CLASSIFY_INL_H_
#undef VQHULL_SIMD_CLASSIFY_INL_H_
#else
#define VQHULL_SIMD_CLASSIFY_INL_H_
#endif

#include <hwy/highway.h>

#include "simd/loops.h"
#include "simd/rules-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// The farthest point that each lane has seen.
struct alignas(64) Farthest {
  double height[kMaxLanes];
  double x[kMaxLanes];
  double y[kMaxLanes];

  HWY_INLINE void Clear() { Set(hn::Zero(D()), hn::Zero(D()), hn::Zero(D())); }

  HWY_INLINE void Set(V heights, V xs, V ys) {
    Write(heights, height);
    Write(xs, x);
    Write(ys, y);
  }

  [[nodiscard]] HWY_INLINE Subset Summarise(size_t count, double margin) const {
    const V heights = Read(height);
    const V greatest = hn::MaxOfLanes(D(), heights);
    const intptr_t lane = hn::FindFirstTrue(D(), hn::Eq(heights, greatest));
    const double best = hn::GetLane(greatest);
    return {count, {x[lane], y[lane], kNoIndex}, best > margin ? best : 0};
  }
};

// Where the subsets go: S1 upwards from left[w_l], and S2 downwards from right[w_r - 1].
struct Writers {
  PointSpan left;
  PointSpan right;
  size_t w_l;
  size_t w_r;
};

template <class Rule, bool kIndexed>
class Classifier {
 public:
  HWY_INLINE explicit Classifier(const Cut& cut) : rule_(cut), cut_(cut) {
    far1_.Clear();
    far2_.Clear();
  }

  // Takes `count` points, a multiple of the width, from in[first] on in the direction `step`, which
  // is 1 or -1. Whole vectors are written, so each writer needs room for one more than it gets.
  // `ahead` is where to prefetch, in points from each load.
  HWY_INLINE void Take(const PointSpan& in, size_t first, ptrdiff_t step, size_t count,
                       ptrdiff_t ahead, Writers& out) {
    Run<false>(in, first, step, count, ahead, out);
  }

  // Takes any number of points, and writes no more than it must. `in` is padded to whole vectors.
  HWY_INLINE void TakeLast(const PointSpan& in, size_t first, size_t count, Writers& out) {
    Run<true>(in, first, 1, count, 0, out);
  }

  [[nodiscard]] HWY_INLINE Split Result(size_t count1, size_t count2) const {
    return {far1_.Summarise(count1, rule_.margin1), far2_.Summarise(count2, rule_.margin2), cut_};
  }

 private:
  template <bool kLast>
  HWY_INLINE void Run(const PointSpan in, size_t i, ptrdiff_t step, size_t count, ptrdiff_t ahead,
                      Writers& writers) {
    if (count == 0) return;
    // Local copies, which the stores cannot alias.
    const Rule rule = rule_;
    Writers out = writers;
    const size_t flowing1 = kLast ? 1 : flowing1_;
    const size_t flowing2 = kLast ? 1 : flowing2_;
    V best1 = Read(far1_.height);
    V x1 = Read(far1_.x);
    V y1 = Read(far1_.y);
    V best2 = Read(far2_.height);
    V x2 = Read(far2_.x);
    V y2 = Read(far2_.y);
    // Loads run two vectors ahead of the stores, whose addresses are known late.
    const size_t stride = step * Width();
    const size_t second = count > Width() ? i + stride : i;
    V next_x = Read(in.x + i);
    V next_y = Read(in.y + i);
    VI next_index = IndicesAt(in, i);
    V later_x = Read(in.x + second);
    V later_y = Read(in.y + second);
    VI later_index = IndicesAt(in, second);
    for (size_t done = 0; done < count; done += Width(), i += stride) {
      const V x = next_x;
      const V y = next_y;
      const VI index = next_index;
      next_x = later_x;
      next_y = later_y;
      next_index = later_index;
      const size_t third = done + 2 * Width() < count ? i + 2 * stride : second;
      later_x = Read(in.x + third);
      later_y = Read(in.y + third);
      later_index = IndicesAt(in, third);
      if constexpr (!kLast) {
        Prefetch(in.x + i, ahead * 8);
        Prefetch(in.y + i, ahead * 8);
        if constexpr (kIndexed) Prefetch(in.index + i, ahead * 8);
      }
      const M valid = hn::FirstN(D(), kLast ? std::min(count - done, Width()) : Width());
      M in1 = valid;
      M in2 = valid;
      V height1 = x;
      V height2 = x;
      rule.template Classify<kIndexed, kLast>(x, y, index, valid, cut_, in1, in2, height1, height2);

      // Unaligned stores are the dearest part, so a subset that has run dry is asked first.
      if (flowing1 + Count(in1) != 0) {
        KeepFarther(in1, height1, x, y, best1, x1, y1);
        EmitLeft<kLast>(x, in1, out.left.x + out.w_l);
        EmitLeft<kLast>(y, in1, out.left.y + out.w_l);
        if constexpr (kIndexed) EmitLeft<kLast>(index, in1, out.left.index + out.w_l);
        out.w_l += Count(in1);
      }
      if (flowing2 + Count(in2) != 0) {
        KeepFarther(in2, height2, x, y, best2, x2, y2);
        EmitRight<kLast>(x, in2, out.right.x + out.w_r);
        EmitRight<kLast>(y, in2, out.right.y + out.w_r);
        if constexpr (kIndexed) EmitRight<kLast>(index, in2, out.right.index + out.w_r);
        out.w_r -= Count(in2);
      }
    }
    flowing1_ = (out.w_l - writers.w_l) / 2;
    flowing2_ = (writers.w_r - out.w_r) / 2;
    far1_.Set(best1, x1, y1);
    far2_.Set(best2, x2, y2);
    writers.w_l = out.w_l;
    writers.w_r = out.w_r;
  }

  static HWY_INLINE void KeepFarther(M among, V height, V x, V y, V& best, V& best_x, V& best_y) {
    const M farther = hn::And(among, hn::Gt(height, best));
    best = hn::IfThenElse(farther, height, best);
    best_x = hn::IfThenElse(farther, x, best_x);
    best_y = hn::IfThenElse(farther, y, best_y);
  }

  static HWY_INLINE VI IndicesAt(const PointSpan& in, size_t i) {
    return kIndexed ? Read(in.index + i) : hn::Zero(DI());
  }

  template <bool kLast, class Vector, class T>
  static HWY_INLINE void EmitLeft(Vector v, M chosen, T* begin) {
    if constexpr (kLast) return WriteFirst(PackLow(v, chosen), Count(chosen), begin);
    Write(PackLow(v, chosen), begin);
  }

  template <bool kLast, class Vector, class T>
  static HWY_INLINE void EmitRight(Vector v, M chosen, T* end) {
    if constexpr (kLast) return WriteFirst(PackLow(v, chosen), Count(chosen), end - Count(chosen));
    Write(PackHigh(v, chosen), end - Width());
  }

  Farthest far1_;
  Farthest far2_;
  Rule rule_;
  Cut cut_;
  size_t flowing1_ = 1;  // 0 if the last chunk gave S1 next to nothing
  size_t flowing2_ = 1;
};

// Copies whole vectors between ranges that do not overlap, or downwards.
template <bool kIndexed>
HWY_INLINE void CopyVectors(const PointSpan& from, size_t i, size_t count, const PointSpan& to,
                            size_t j) {
  for (size_t k = 0; k < count; k += Width()) {
    Write(Read(from.x + i + k), to.x + j + k);
    Write(Read(from.y + i + k), to.y + j + k);
    if constexpr (kIndexed) Write(Read(from.index + i + k), to.index + j + k);
  }
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
