#include "layouts.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <iterator>

namespace vqhull::test {
namespace {

double NarrowOne(double value, int32_t type, double scale) {
  if (type == VQHULL_INT32) {
    if (std::isnan(value)) return 0;
    return static_cast<int32_t>(std::clamp<double>(value * scale, INT32_MIN, INT32_MAX));
  }
  if (type == VQHULL_FLOAT64 || !std::isfinite(value)) return value;
  return static_cast<float>(std::clamp<double>(value, -FLT_MAX, FLT_MAX));
}

template <class T>
void StoreAll(const Points& points, int64_t stride, char* x, char* y) {
  for (int64_t i = 0; i < Count(points); ++i) {
    const T pair[] = {static_cast<T>(points[i].x), static_cast<T>(points[i].y)};
    std::memcpy(x + i * stride, &pair[0], sizeof(T));
    std::memcpy(y + i * stride, &pair[1], sizeof(T));
  }
}

}  // namespace

const Layout& AnyLayout(Random& random) { return kLayouts[random.Below(std::size(kLayouts))]; }

Points Narrow(Points points, int32_t type) {
  const bool small = std::none_of(points.begin(), points.end(),
                                  [](Point p) { return std::abs(p.x) > 1 || std::abs(p.y) > 1; });
  const double scale = small ? 0x1p31 : 1;
  for (Point& p : points) p = {NarrowOne(p.x, type, scale), NarrowOne(p.y, type, scale)};
  return points;
}

View Store(const Points& points, const Layout& layout, char* x, char* y) {
  if (layout.type == VQHULL_FLOAT64) StoreAll<double>(points, layout.stride, x, y);
  if (layout.type == VQHULL_FLOAT32) StoreAll<float>(points, layout.stride, x, y);
  if (layout.type == VQHULL_INT32) StoreAll<int32_t>(points, layout.stride, x, y);
  return {x, y, layout.type, layout.stride, Count(points)};
}

Stored::Stored(const Points& points, const Layout& layout, int64_t shift) {
  constexpr char kFiller = 0x7F;  // a huge coordinate, should it be read as one
  const int64_t bytes = shift + layout.Extent(Count(points)) + std::abs(layout.y_offset);
  first_.assign(bytes, kFiller);
  second_.assign(layout.y_offset == 0 ? bytes : 0, kFiller);
  char* x = first_.data() + shift + std::max<int64_t>(0, -layout.y_offset);
  view_ =
      Store(points, layout, x, layout.y_offset == 0 ? second_.data() + shift : x + layout.y_offset);
}

}  // namespace vqhull::test
