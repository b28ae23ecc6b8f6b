// Points that are not finite: refused by their lowest index with nothing written, or skipped.
#include <cinttypes>

#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

TEST(refusals, AFaultInEveryPosition) {
  Random random(40);
  for (int64_t n : {1, 2, 3, 8, 9, 17, 33, 70, 131, 300}) {
    for (int64_t position = 0; position < n; ++position) {
      if (!Sampled()) continue;
      Context context("a fault at %" PRId64, position);
      Points points = Generate(AnyShape(random), n, random);
      Spoil(points[position], random);
      ExpectHull(points, random);
    }
  }
}

TEST(refusals, TheLowestOfAnyNumberOfFaultsInALargeInput) {
  Random random(41);
  for (const char* shape : {"disk", "rounded circle"}) {
    for (int64_t faults : {int64_t{1}, int64_t{5}, kLarge / 3, 20 * kLarge}) {
      if (!Sampled()) continue;
      Context context("%s with up to %" PRId64 " faults", shape, faults);
      Points points = Generate(shape, kLarge + 5, random);
      Spoil(points.back(), random);
      for (int64_t i = 1; i < faults; ++i) Spoil(points[random.Below(kLarge + 5)], random);
      ExpectHull(points, random);
    }
  }
}

TEST(refusals, FaultsInEveryLayout) {
  Random random(42);
  for (const Layout& layout : kLayouts) {
    if (layout.type == VQHULL_INT32) continue;
    for (int64_t round = Rounds(8); round > 0; --round) {
      Context context("%s", layout.name);
      Points points = Generate(AnyShape(random), 1 + random.Size(kLarge / 4), random);
      points = Narrow(points, layout.type);
      for (int i = 0; i < 3; ++i) Spoil(points[random.Below(Count(points))], random);
      const Answer answer = Reference(points);
      const Stored stored(points, layout);
      ForEachEngine(random, [&](Engine engine) { ExpectIndices(stored.view(), answer, engine); });
    }
  }
}

TEST(refusals, ThePapersFunctionsSkipThem) {
  Random random(43);
  for (int64_t n : {int64_t{0}, int64_t{1}, int64_t{2}, int64_t{40}, int64_t{999}, kLarge}) {
    for (const char* shape : {"disk", "circle", "signed zeros"}) {
      Points points = Generate(shape, n, random);
      if (n > 0 && random.OneIn(2)) Spoil(points[random.Below(n)], random);
      if (n > 2) Spoil(points[0], random);
      const Answer answer = Reference(points);
      for (auto* function : {VecQuickhull, VecQuickhullP}) {
        Columns c(points);
        const auto size = static_cast<int64_t>(function(n, c.x.data(), c.y.data()));
        ExpectVertices(points, answer.vertices, c.x.data(), c.y.data(), size);
      }
    }
  }
}

}  // namespace
}  // namespace vqhull::test
