// Sweeps over what decides how points fall into vectors and blocks: count, position and address.
#include <algorithm>
#include <cinttypes>
#include <cstdint>

#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"

namespace vqhull::test {
namespace {

constexpr Point kCorners[] = {{-2, 0.5}, {0.25, 2}, {2, -0.5}, {-0.25, -2}, {1.5, 1.5}};

TEST(sizes, EveryCountUpToManyVectors) {
  Random random(10);
  for (int64_t n = 0; n <= 300; ++n) {
    for (const char* shape : {"disk", "circle", "grid", "rounded line"}) {
      Context context("%s", shape);
      if (Sampled()) ExpectHull(Generate(shape, n, random), random);
    }
  }
}

// Block sizes and thresholds are powers of two or small multiples of them.
TEST(sizes, CountsAroundBlockBoundariesWithVerticesAtBothEnds) {
  Random random(11);
  for (int64_t power = 128; 2 * power <= kLarge; power *= 2) {
    for (int64_t boundary : {2 * power, 3 * power}) {
      const int reach = boundary <= 8192 ? 9 : 1;
      for (int64_t n = boundary - reach; n <= boundary + reach && n <= kLarge; ++n) {
        if (!Sampled()) continue;
        Points points = Generate(random.OneIn(3) ? "circle" : "disk", n, random);
        points.front() = kCorners[random.Between(0, 1)];
        points.back() = kCorners[random.Between(2, 4)];
        ExpectHull(points, random);
      }
    }
  }
}

TEST(sizes, EachExtremeInEveryPosition) {
  Random random(12);
  for (int64_t n : {1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 23, 31, 32, 33, 47, 64, 65, 131, 259}) {
    const Points inside = Generate("disk", n, random);
    for (int64_t position = 0; position < n; ++position) {
      for (Point corner : kCorners) {
        if (!Sampled()) continue;
        Context context("(%g, %g) at %" PRId64, corner.x, corner.y, position);
        Points points = inside;
        points[position] = corner;
        ExpectHull(points, random);
      }
    }
  }
}

// Every point is a vertex, so the loss of any position shows. Each comes twice, so does any
// preference for a later copy.
TEST(sizes, NoPositionOfALargeInputIsLostOrPreferred) {
  Random random(13);
  Points points = Generate("parabola", kLarge / 2 + 3, random);
  const Points once = points;
  points.insert(points.end(), once.rbegin(), once.rend());
  ExpectHull(points, random);
}

TEST(sizes, EveryAlignmentOfXAndYInPlace) {
  Random random(14);
  for (int64_t n : {int64_t{5}, int64_t{77}, int64_t{1500}, kLarge}) {
    const Points points = Generate("ring", n, random);
    const Answer answer = Reference(points);
    std::vector<double> x(n + 8);
    std::vector<double> y(n + 8);
    for (int shifts = 0; shifts < 64; shifts += n == kLarge ? 11 : 1) {
      if (!Sampled()) continue;
      Context context("x moved by %d and y by %d", shifts / 8, shifts % 8);
      ForEachEngine(random, [&](Engine engine) {
        ExpectInPlace(points, answer, engine, &x[shifts / 8], &y[shifts % 8]);
      });
    }
  }
}

TEST(sizes, EveryLayoutAtEveryByte) {
  Random random(15);
  for (const Layout& layout : kLayouts) {
    for (int64_t shift = 0; shift < 64; ++shift) {
      if (!Sampled()) continue;
      const Shape& shape = AnyShape(random);
      Context context("%s as %s, moved by %" PRId64, shape.name, layout.name, shift);
      const int64_t n = shift == 1 ? kLarge : random.Size(2000);
      const Points points = Narrow(Generate(shape, n, random), layout.type);
      const Answer answer = Reference(points);
      const Stored stored(points, layout, shift);
      ForEachEngine(random, [&](Engine engine) { ExpectIndices(stored.view(), answer, engine); });
    }
  }
}

}  // namespace
}  // namespace vqhull::test
