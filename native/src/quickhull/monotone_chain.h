// The exact monotone scan. Everything before it may keep too much, as long as it keeps the order.
#ifndef VQHULL_QUICKHULL_MONOTONE_CHAIN_H_
#define VQHULL_QUICKHULL_MONOTONE_CHAIN_H_

#include <cstddef>

#include "base/points.h"
#include "exact/orientation.h"

namespace vqhull {

// A run of strict right turns, kept as a stack in the very arrays that its candidates come from.
// It grows by at most one for each candidate, so it never overtakes those that are still unread.
class MonotoneChain {
 public:
  // The chain's first point is already at `anchor`, and stays there.
  MonotoneChain(const PointSpan& points, size_t anchor)
      : points_(points), anchor_(anchor), end_(anchor + 1) {}

  // Candidates come in the order of travel.
  void Push(const Point& next) {
    const Point last = points_.Get(end_ - 1);
    if (SamePlace(last, next)) {
      if (next.index < last.index) points_.Put(end_ - 1, next);
      return;
    }
    BendTo(next);
    points_.Put(end_++, next);
  }

  // Pushes candidates that have been multiplied by `direction`. While they certainly turn right,
  // the chain's last edge stays in registers.
  void PushAll(const PointSpan candidates, size_t count, double direction) {
    MonotoneChain chain = *this;
    for (size_t i = 0; i < count;) {
      chain.Push(Turned(candidates.Get(i++), direction));
      if (chain.end_ < chain.anchor_ + 2) continue;
      Point b = chain.Place(chain.end_ - 1);
      double dx = b.x - chain.points_.x[chain.end_ - 2];
      double dy = b.y - chain.points_.y[chain.end_ - 2];
      for (; i < count; ++i) {
        const Point c = Turned(candidates.Get(i), direction);
        const double l = dx * (c.y - b.y);
        const double r = dy * (c.x - b.x);
        if (!(r - l > TurnError(l, r))) break;
        chain.points_.Put(chain.end_++, c);
        dx = c.x - b.x;
        dy = c.y - b.y;
        b = c;
      }
    }
    end_ = chain.end_;
  }

  // Drops the points that are no corners on the way to `next`.
  void BendTo(const Point& next) {
    while (end_ >= anchor_ + 2 && Orientation(Place(end_ - 2), Place(end_ - 1), next) >= 0) --end_;
  }

  // Declares the last point a vertex, which no later one can displace.
  void Anchor() { anchor_ = end_ - 1; }

  [[nodiscard]] Point Last() const { return points_.Get(end_ - 1); }
  [[nodiscard]] size_t end() const { return end_; }

 private:
  [[nodiscard]] Point Place(size_t i) const { return {points_.x[i], points_.y[i], 0}; }

  PointSpan points_;
  size_t anchor_;
  size_t end_;
};

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_MONOTONE_CHAIN_H_
