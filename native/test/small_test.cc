// Small groups, which share vectors with their neighbours.
#include <cinttypes>
#include <cmath>

#include "checked_groups.h"
#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

struct Batch {
  Points points;
  Indices offsets = {0};

  void Add(const Points& group) {
    points.insert(points.end(), group.begin(), group.end());
    offsets.push_back(Count(points));
  }

  void Check(const Layout& layout, Random& random) const {
    const Points narrow = Narrow(points, layout.type);
    const CheckedGroups groups(narrow, offsets);
    const Stored stored(narrow, layout);
    ForEachEngine(random, [&](Engine engine) {
      if (groups.Run(stored.view(), engine) == VQHULL_OK) return;
      CHECK_EQ(groups.Run(stored.view(), engine.Skipping()), VQHULL_OK);
    });
  }
};

// Points on a line, or one unit in the last place off it, where differences are only just exact or
// only just not.
Points AtTheLimitOfExactness(int64_t count, Random& random) {
  const int bits = random.OneIn(2) ? random.Between(49, 54) : random.Between(23, 28);
  const int scale = random.OneIn(2) ? 0 : random.Between(-560, 480);
  const auto run = static_cast<double>(random.Between(0, 5));
  const auto rise = static_cast<double>(random.Between(-5, 5));
  Points points;
  for (int64_t i = 0; i < count; ++i) {
    const double far = random.OneIn(2) ? std::ldexp(random.Between(-1, 1), bits - 2) : 0;
    const double t = far + random.Between(-2, 2);
    const Point point{t * run + (random.OneIn(4) ? random.Between(-1, 1) : 0), t * rise};
    points.push_back({std::ldexp(point.x, scale), std::ldexp(point.y, scale)});
  }
  return points;
}

// Corners and points along the walls of a rotated rectangle, to the centimetre, and closed.
Points Building(int64_t count, Random& random) {
  const double angle = random.OneIn(2) ? 0 : random.Unit();
  const double reach = std::pow(10.0, random.Between(0, 7));
  const Point place{reach * random.Signed(), reach * random.Signed()};
  Points points;
  for (int64_t i = 0; i + 1 < count; ++i) {
    const double u = 3.1 * random.Between(0, 3);
    const double v = 2.7 * random.Between(0, 2);
    points.push_back(
        {std::round(100 * (place.x + u * std::cos(angle) - v * std::sin(angle))) / 100,
         std::round(100 * (place.y + u * std::sin(angle) + v * std::cos(angle))) / 100});
  }
  if (count > 0) points.push_back(count == 1 ? place : points[0]);
  return points;
}

Points AnyGroup(int64_t count, Random& random) {
  if (random.OneIn(5)) return AtTheLimitOfExactness(count, random);
  if (random.OneIn(5)) return Building(count, random);
  Points points = Generate(AnyShape(random), count, random);
  if (count > 0 && random.OneIn(2)) Disturb(points, random);
  return points;
}

TEST(small, EveryKindOfGroupBesideEveryOther) {
  Random random(53);
  for (int64_t round = Rounds(300); round > 0; --round) {
    Context context("%" PRId64 " rounds to go", round);
    const int64_t most = 1 + random.Size(200);
    Batch batch;
    for (int64_t g = random.Size(kTiny ? 60 : 400); g >= 0; --g) {
      batch.Add(AnyGroup(random.Below(most + 1), random));
    }
    if (random.OneIn(8) && !batch.points.empty()) {
      Spoil(batch.points[random.Below(Count(batch.points))], random);
    }
    batch.Check(random.OneIn(3) ? AnyLayout(random) : kDoubleArrays, random);
  }
}

// Groups of one size take the lanes in their order.
TEST(small, EveryShapeInEveryLane) {
  Random random(54);
  for (const Shape& shape : Shapes()) {
    for (int64_t count : {1, 2, 3, 4, 5, 8, 9, 16, 23}) {
      if (!Sampled()) continue;
      Context context("%s of %" PRId64, shape.name, count);
      Batch batch;
      for (int g = 0; g < 9 * 8; ++g) {
        batch.Add(Generate(g % 9 == 0 ? shape.name : "disk", count, random));
      }
      batch.Check(kDoubleArrays, random);
    }
  }
}

TEST(small, TwoPointsTooCloseForFloatsStayTwo) {
  Random random(58);
  Batch batch;
  for (int exponent = -1074; exponent < -400; exponent += 7) {
    batch.Add({{0, 0}, {std::ldexp(1, exponent), 0}});
  }
  batch.Check(kDoubleArrays, random);
}

TEST(small, OneGroupAlone) {
  Random random(55);
  for (int64_t round = Rounds(4000); round > 0; --round) {
    Context context("%" PRId64 " rounds to go", round);
    const Points points = AnyGroup(1 + random.Size(150), random);
    const Answer answer = Reference(points);
    const Stored stored(points, kDoubleArrays);
    ForEachEngine(1, [&](Engine engine) { ExpectIndices(stored.view(), answer, engine); });
  }
}

}  // namespace
}  // namespace vqhull::test
