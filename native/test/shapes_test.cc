// Every seeded shape against the reference.
#include <algorithm>
#include <cinttypes>

#include "engines.h"
#include "harness.h"
#include "shapes.h"

namespace vqhull::test {
namespace {

void ExpectShapes(uint64_t seed, int64_t rounds, int64_t least, int64_t most) {
  Random random(seed);
  for (int64_t round = 0; round < rounds; ++round) {
    for (const Shape& shape : Shapes()) {
      Context context("%s in round %" PRId64, shape.name, round);
      Points points = Generate(shape, least + random.Size(most - least), random);
      if (round % 3 != 0) Disturb(points, random);
      ExpectHull(points, random);
    }
  }
}

TEST(shapes, Small) { ExpectShapes(20, Rounds(60), 0, 300); }

TEST(shapes, Medium) { ExpectShapes(21, Rounds(6), kLarge / 100, kLarge / 8); }

TEST(shapes, Large) { ExpectShapes(22, Rounds(kTiny ? 2 : 1), kLarge, 3 * kLarge); }

// What the first part teaches the filter is wrong for the rest.
TEST(shapes, OneAfterAnother) {
  Random random(23);
  for (int64_t round = Rounds(kTiny ? 60 : 10); round > 0; --round) {
    Context context("%" PRId64 " rounds to go", round);
    Points points;
    for (int part = 0; part < 3; ++part) {
      Points more = Generate(AnyShape(random), random.Below(kLarge / 2), random);
      Disturb(more, random);
      points.insert(points.end(), more.begin(), more.end());
    }
    ExpectHull(points, random);
  }
}

}  // namespace
}  // namespace vqhull::test
