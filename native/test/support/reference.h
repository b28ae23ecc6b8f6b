// The right answer, found by sorting and with integers alone. It shares nothing with the library.
#ifndef VQHULL_TEST_REFERENCE_H_
#define VQHULL_TEST_REFERENCE_H_

#include <cstdint>
#include <cstring>
#include <vector>

namespace vqhull::test {

struct Point {
  double x;
  double y;
};

using Points = std::vector<Point>;
using Indices = std::vector<int64_t>;

template <class T>
int64_t Count(const std::vector<T>& items) {
  return static_cast<int64_t>(items.size());
}

inline uint64_t BitsOf(double value) {
  uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

inline double FromBits(uint64_t bits) {
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

// Tells 0.0 from -0.0, and holds for a NaN and itself.
inline bool SameBits(Point a, Point b) {
  return BitsOf(a.x) == BitsOf(b.x) && BitsOf(a.y) == BitsOf(b.y);
}

// +1 if a, b, c turn left, -1 if right, and 0 if they are collinear.
int ExactTurn(Point a, Point b, Point c);

struct Answer {
  Indices vertices;    // of the finite points
  int64_t fault = -1;  // the lowest index of any other point
};

Answer Reference(const Points& points);

}  // namespace vqhull::test

#endif  // VQHULL_TEST_REFERENCE_H_
