// The exact predicate, and the certain one that the vector loops use. docs/guarantees.md derives
// the bounds. Below, u is 2^-53.
#ifndef VQHULL_EXACT_ORIENTATION_H_
#define VQHULL_EXACT_ORIENTATION_H_

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "base/bits.h"
#include "base/points.h"

namespace vqhull {

// A determinant l - r of rounded differences has the true sign when its magnitude exceeds
// kTurnError * (|l| + |r|) + DBL_MIN.
constexpr double kTurnError = 0x1p-51;

inline double TurnError(double l, double r) {
  return kTurnError * (std::abs(l) + std::abs(r)) + DBL_MIN;
}

// For points within a box of width w and height h, both below kMostSpan, which keeps products in
// range: a determinant of differences from one of them has the true sign beyond
// kSpanError * w * h + DBL_MIN. A height over an edge, from another origin, needs kPruneError.
constexpr double kMostSpan = 0x1p500;
constexpr double kSpanError = 0x1p-49;
constexpr double kPruneError = 0x1p-48;

// Orientation without the floating-point shortcut.
int ExactOrientation(double ax, double ay, double bx, double by, double cx, double cy);

// 1 if a, b, c turn left, -1 if they turn right, and 0 if they are collinear. Exact.
inline int Orientation(const Point& a, const Point& b, const Point& c) {
  const double l = (b.x - a.x) * (c.y - b.y);
  const double r = (b.y - a.y) * (c.x - b.x);
  const double error = TurnError(l, r);
  if (l - r < -error) return -1;
  if (l - r > error) return 1;
  return ExactOrientation(a.x, a.y, b.x, b.y, c.x, c.y);
}

// The line from a to b, for points s whose x lies between theirs. With (dx, dy) from either end to
// s, x * dy - y * dx is positive on the left, and has the true sign if it is beyond +-margin. If
// anything overflows, the margin is infinite or NaN and decides nothing.
struct Edge {
  double x;
  double y;
  double margin;

  Edge(const Point& a, const Point& b) : x(b.x - a.x), y(b.y - a.y) {
    const double width = std::abs(x);
    const double size = std::max(width, std::abs(y));
    if (size < 0x1p-300 || size > 0x1p300) Normalise(size);
    margin = (std::abs(y) * width * 4) * 0x1p-52 + DBL_MIN;  // the 4 overflows before a product can
  }

 private:
  // Keeps the products of huge or tiny inputs in range, if that can be done without rounding.
  void Normalise(double size) {
    const double scale = PowerOfTwo(1020 - ExponentField(size));
    if (x * scale / scale != x || y * scale / scale != y) return;
    x *= scale;
    y *= scale;
  }
};

}  // namespace vqhull

#endif  // VQHULL_EXACT_ORIENTATION_H_
