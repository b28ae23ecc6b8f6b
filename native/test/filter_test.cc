// The interior filter alone.
#include <algorithm>
#include <cinttypes>
#include <cmath>

#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

int64_t Filter(const View& v, const Columns& corners, Indices& listed) {
  int64_t size = -1;
  CHECK_EQ(vqhull_filter(v.x, v.y, v.type, v.stride, v.count, corners.x.data(), corners.y.data(),
                         Count(corners.x), listed.data(), Count(listed), &size),
           VQHULL_OK);
  return size;
}

// The points that were dropped are finite, and do not change the hull of the corners.
TEST(filter, DropsOnlyWhatTheCornersHold) {
  Random random(57);
  for (int64_t round = Rounds(100); round > 0; --round) {
    const Shape& shape = AnyShape(random);
    const Layout& layout = AnyLayout(random);
    Context context("%s as %s, %" PRId64 " rounds to go", shape.name, layout.name, round);
    Points points = Generate(shape, random.Size(kLarge), random);
    if (!points.empty() && random.OneIn(3)) Spoil(points[random.Below(Count(points))], random);
    points = Narrow(points, layout.type);
    Points corners;
    for (int64_t k = points.empty() ? 0 : random.Size(200); k > 0; --k) {
      const Point point = points[random.Below(Count(points))];
      if (std::isfinite(point.x) && std::isfinite(point.y)) corners.push_back(point);
    }
    const Indices expected = Reference(corners).vertices;
    const Stored stored(points, layout);
    ForEachEngine(1, [&](Engine engine) {
      if (engine.flags != 0) return;
      Indices listed(points.size());
      listed.resize(Filter(stored.view(), Columns(corners), listed));
      CHECK(std::is_sorted(listed.begin(), listed.end()));
      Points all = corners;
      for (int64_t i = 0; i < Count(points); ++i) {
        if (!std::binary_search(listed.begin(), listed.end(), i)) all.push_back(points[i]);
      }
      const Answer answer = Reference(all);
      CHECK_EQ(answer.fault, -1);
      CHECK(answer.vertices == expected);
    });
  }
}

TEST(filter, ListsFewAndSaysWhenTheyDoNotFit) {
  Points points(5000, Point{1, 1});
  points[77] = points[4001] = {9, 9};
  const Stored stored(points, kDoubleArrays);
  const Columns triangle(Points{{0, 0}, {5, 0}, {0, 5}});
  Indices listed(64);
  const int64_t size = Filter(stored.view(), triangle, listed);
  CHECK(size >= 2 && size <= 64);
  listed.resize(1);
  CHECK_EQ(Filter(stored.view(), triangle, listed), 2);
}

TEST(filter, RefusesCornersThatAreNotFinite) {
  const double x[] = {0, NAN};
  int64_t size = 0;
  CHECK_EQ(vqhull_filter(x, x, VQHULL_FLOAT64, 8, 1, x, x, 2, nullptr, 0, &size),
           VQHULL_BAD_ARGUMENT);
}

}  // namespace
}  // namespace vqhull::test
