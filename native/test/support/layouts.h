// The ways in which a caller may keep points in memory.
#ifndef VQHULL_TEST_LAYOUTS_H_
#define VQHULL_TEST_LAYOUTS_H_

#include <cstdint>
#include <vector>

#include "harness.h"
#include "reference.h"
#include "vqhull.h"

namespace vqhull::test {

struct Layout {
  const char* name;
  int32_t type;
  int64_t stride;
  // From x to y within one record, or 0 if they lie in separate arrays.
  int64_t y_offset;

  int64_t Width() const { return type == VQHULL_FLOAT64 ? 8 : 4; }
  // The exact extent of `count` coordinates of one kind.
  int64_t Extent(int64_t count) const { return count == 0 ? 0 : (count - 1) * stride + Width(); }
};

inline constexpr Layout kLayouts[] = {
    {"double arrays", VQHULL_FLOAT64, 8, 0},
    {"double pairs", VQHULL_FLOAT64, 16, 8},
    {"double pairs, y first", VQHULL_FLOAT64, 16, -8},
    {"double triples", VQHULL_FLOAT64, 24, 8},
    {"every other double", VQHULL_FLOAT64, 16, 0},
    {"packed double records", VQHULL_FLOAT64, 19, 11},
    {"float arrays", VQHULL_FLOAT32, 4, 0},
    {"float pairs", VQHULL_FLOAT32, 8, 4},
    {"float pairs, y first", VQHULL_FLOAT32, 8, -4},
    {"packed float records", VQHULL_FLOAT32, 13, 5},
    {"int arrays", VQHULL_INT32, 4, 0},
    {"int pairs", VQHULL_INT32, 8, 4},
    {"every other int", VQHULL_INT32, 8, 0},
    {"LAS records", VQHULL_INT32, 34, 4},
};
inline constexpr const Layout& kDoubleArrays = kLayouts[0];

const Layout& AnyLayout(Random& random);

// Points as the C interface takes them.
struct View {
  const void* x;
  const void* y;
  int32_t type;
  int64_t stride;
  int64_t count;
};

// Rounds the points to values that `type` can hold. Integers are first scaled, so that a shape
// within the unit square keeps its form.
Points Narrow(Points points, int32_t type);

// Writes points that fit the layout's type to x and y.
View Store(const Points& points, const Layout& layout, char* x, char* y);

// Owns such points, `shift` bytes past an aligned address and with no byte to spare after them.
class Stored {
 public:
  Stored(const Points& points, const Layout& layout, int64_t shift = 0);
  Stored(const Stored&) = delete;
  Stored& operator=(const Stored&) = delete;

  const View& view() const { return view_; }

 private:
  std::vector<char> first_;
  std::vector<char> second_;
  View view_;
};

}  // namespace vqhull::test

#endif  // VQHULL_TEST_LAYOUTS_H_
