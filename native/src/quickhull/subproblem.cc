#include "quickhull/subproblem.h"

#include <algorithm>

#include "base/bits.h"
#include "base/check.h"
#include "exact/orientation.h"

namespace vqhull {
namespace {

// A split is dense if it drops at most one point in so many, and leaves that many on each side.
constexpr size_t kDenseShare = 16;

// A few of a subproblem's candidates, in (x, y) order.
class Sample {
 public:
  Sample(const PointSpan& points, size_t count) : size_(count > kLeafPoints ? kMost : kFewest) {
    for (size_t i = 0; i < size_; ++i) {
      const Point point = points.Get(Scatter(count + i, count));
      size_t slot = i;
      for (; slot > 0 && Precedes(point, sorted_[slot - 1]); --slot)
        sorted_[slot] = sorted_[slot - 1];
      sorted_[slot] = point;
    }
  }

  [[nodiscard]] Point Median() const {
    return {sorted_[size_ / 2].x, sorted_[size_ / 2].y, kNoIndex};
  }

  [[nodiscard]] bool HasPointInside(const Point& p, const Point& r, const Point& q) const {
    return std::any_of(sorted_, sorted_ + size_, [&](const Point& s) {
      const bool before_r = Precedes(s, r) == Precedes(p, q);
      return (before_r ? Orientation(p, r, s) : Orientation(r, q, s)) < 0;
    });
  }

 private:
  static constexpr size_t kFewest = 9;
  static constexpr size_t kMost = 15;  // a large subproblem repays a more even split

  size_t size_;
  Point sorted_[kMost];
};

}  // namespace

Subproblem WholeInput(const Extremes& extremes, size_t count) {
  return {extremes.p, extremes.q, 0, {count, {}, 0}, kFirstSizeLimit * static_cast<double>(count),
          false};
}

Cut CutOf(const PointSpan& points, const Subproblem& subproblem) {
  const Point r = subproblem.IsStalled()
                      ? Sample(points + subproblem.begin, subproblem.count()).Median()
                      : subproblem.subset.farthest;
  return {subproblem.p, r, subproblem.q, By::kPivot};
}

bool WouldKeepAll(const PointSpan& points, const Subproblem& subproblem, const Cut& cut) {
  return !Sample(points + subproblem.begin, subproblem.count()).HasPointInside(cut.p, cut.r, cut.q);
}

bool Divide(const Subproblem& parent, const Split& split, Subproblem& first, Subproblem& second) {
  const Cut& cut = split.cut;
  const bool by_line = cut.by == By::kLine;
  const size_t n = parent.count();
  VQHULL_CHECK(split.s1.count <= n && split.s2.count <= n);
  const size_t kept = split.s1.count + split.s2.count;
  if (kept + (by_line ? 2 : 1) > n) return false;
  const bool dense = !by_line && kept >= n - n / kDenseShare &&
                     std::min(split.s1.count, split.s2.count) >= n / kDenseShare;
  const double size_limit = kSizeLimitDecay * parent.size_limit;
  const Point middle = by_line ? cut.q : cut.r;
  const Point last = by_line ? cut.p : cut.q;
  const size_t begin = parent.begin;
  first = {cut.p, middle, begin, split.s1, size_limit, dense};
  second = {middle, last, begin + n - split.s2.count, split.s2, size_limit, dense};
  return true;
}

}  // namespace vqhull
