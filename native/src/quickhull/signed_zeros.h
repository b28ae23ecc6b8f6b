// Of equal points the first wins, and -0.0 equals 0.0, so the first decides the sign of a vertex's
// zero. Without indices that is lost when points move. But a vertex on an axis is the outermost
// point on that axis, so four points are all there is to remember.
#ifndef VQHULL_QUICKHULL_SIGNED_ZEROS_H_
#define VQHULL_QUICKHULL_SIGNED_ZEROS_H_

#include <cstddef>
#include <initializer_list>

#include "base/points.h"

namespace vqhull {

class SignedZeros {
 public:
  SignedZeros(const PointSpan& points, size_t count) {
    for (size_t i = 0; i < count; ++i) {
      const Point point = points.Get(i);
      if ((point.x != 0 && point.y != 0) || !IsFinite(point)) continue;
      if (point.y == 0 && point.x < left_.x) left_ = point;
      if (point.y == 0 && point.x > right_.x) right_ = point;
      if (point.x == 0 && point.y < bottom_.y) bottom_ = point;
      if (point.x == 0 && point.y > top_.y) top_ = point;
    }
  }

  void Restore(const PointSpan& hull, size_t size) const {
    for (size_t i = 0; i < size; ++i) {
      if (hull.x[i] != 0 && hull.y[i] != 0) continue;
      for (const Point* first : {&left_, &right_, &bottom_, &top_}) {
        if (SamePlace(hull.Get(i), *first)) hull.Put(i, *first);
      }
    }
  }

 private:
  Point left_{HUGE_VAL, 0, 0};
  Point right_{-HUGE_VAL, 0, 0};
  Point bottom_{0, HUGE_VAL, 0};
  Point top_{0, -HUGE_VAL, 0};
};

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_SIGNED_ZEROS_H_
