// Many hulls in one call.
#include <cinttypes>

#include "checked_groups.h"
#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

TEST(groups, CutAnyhow) {
  Random random(50);
  for (int64_t round = Rounds(100); round > 0; --round) {
    const Shape& shape = AnyShape(random);
    const Layout& layout = AnyLayout(random);
    Context context("%s as %s, %" PRId64 " rounds to go", shape.name, layout.name, round);
    Points points = Generate(shape, 1 + random.Size(kLarge), random);
    for (int faults = random.Between(-6, 3); faults > 0; --faults) {
      Spoil(points[random.Below(Count(points))], random);
    }
    points = Narrow(points, layout.type);
    const CheckedGroups groups(points, random);
    const Stored stored(points, layout);
    ForEachEngine(random, [&](Engine engine) {
      if (groups.Run(stored.view(), engine) == VQHULL_OK) return;
      CHECK_EQ(groups.Run(stored.view(), engine.Skipping()), VQHULL_OK);
    });
  }
}

TEST(groups, NoneEmptyOnesAndAGiantAmongDwarfs) {
  Random random(51);
  const Points points = Generate("ring", kLarge + 20, random);
  const Stored stored(points, kDoubleArrays);
  for (const Indices& offsets : {Indices{0}, Indices{7}, Indices{3, 3, 3, 3},
                                 Indices{0, 1, 3, 3, kLarge + 3, kLarge + 3, kLarge + 20}}) {
    const CheckedGroups groups(points, offsets);
    ForEachEngine(random,
                  [&](Engine engine) { CHECK_EQ(groups.Run(stored.view(), engine), VQHULL_OK); });
  }
}

TEST(groups, TheLowestFaultOfAllGroupsIsNamed) {
  Random random(52);
  Points points = Generate("disk", kLarge, random);
  Indices offsets = {10};
  Spoil(points[9], random);  // in no group
  for (int64_t i = kLarge / 2; i < kLarge; i += 13) Spoil(points[i], random);
  while (offsets.back() + 50 <= kLarge) offsets.push_back(offsets.back() + 50);
  const CheckedGroups groups(points, offsets);
  const Stored stored(points, kDoubleArrays);
  ForEachEngine(random, [&](Engine engine) {
    CHECK_EQ(groups.Run(stored.view(), engine), VQHULL_NOT_FINITE);
  });
}

}  // namespace
}  // namespace vqhull::test
