// Inputs and outputs lie against pages that cannot be touched, so a stray access is a crash.
#include <algorithm>
#include <cinttypes>
#include <cstdlib>

#include "checked_groups.h"
#include "engines.h"
#include "guarded_pages.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

constexpr int64_t kMostPoints = kLarge + 8;

template <class Action>
void ForEachSizeAndSide(Random& random, const Action& action) {
  for (Side side : {Side::kFront, Side::kBack}) {
    Context context("the guard %s", side == Side::kFront ? "before" : "after");
    for (int64_t n = 0; n <= 140; ++n) {
      if (Sampled()) action(Generate(n % 3 == 0 ? "disk" : "circle", n, random), side);
    }
    for (int64_t n = 1020; n < 1028; ++n) {
      if (Sampled()) action(Generate(n % 3 == 0 ? "circle" : "disk", n, random), side);
    }
    if (Sampled()) action(Generate("disk", kLarge / 2 + random.Below(8), random), side);
  }
}

TEST(bounds, ReadOnlyInputOfEverySizeAndLayout) {
  Random random(90);
  for (const Layout& layout : kLayouts) {
    Context context("%s", layout.name);
    const GuardedPages first(kMostPoints * layout.stride);
    const GuardedPages second(kMostPoints * layout.stride);
    const GuardedPages output(kMostPoints * 8);
    ForEachSizeAndSide(random, [&](const Points& wide, Side side) {
      const Points points = Narrow(wide, layout.type);
      const int64_t n = Count(points);
      const int64_t bytes = layout.Extent(n) + std::abs(layout.y_offset);
      char* x = first.Against<char>(side, bytes) + std::max<int64_t>(0, -layout.y_offset);
      char* y = layout.y_offset == 0 ? second.Against<char>(side, bytes) : x + layout.y_offset;
      for (const GuardedPages* pages : {&first, &second}) pages->AllowWrites(true);
      const View view = Store(points, layout, x, y);
      for (const GuardedPages* pages : {&first, &second}) pages->AllowWrites(false);

      const Answer answer = Reference(points);
      const CheckedGroups groups(points, Indices{0, n / 2, n});
      ForEachEngine(random, [&](Engine engine) {
        ExpectIndices(view, answer, engine, output.Against<int64_t>(side, n));
        CHECK_EQ(groups.Run(view, engine), VQHULL_OK);
        vqhull_stream* stream = nullptr;
        int64_t at = 0;
        CHECK_EQ(vqhull_stream_create(engine.flags, engine.threads, &stream), VQHULL_OK);
        auto* add = random.OneIn(2) ? vqhull_stream_add : vqhull_stream_add_step;
        CHECK_EQ(add(stream, x, y, view.type, view.stride, n, 0, &at), VQHULL_OK);
        vqhull_stream_destroy(stream);
      });
    });
  }
}

TEST(bounds, InPlaceAtEverySize) {
  Random random(91);
  const GuardedPages x(kMostPoints * 8);
  const GuardedPages y(kMostPoints * 8);
  const auto expect = [&](const Points& points, Side side) {
    const Answer answer = Reference(points);
    ForEachEngine(random, [&](Engine engine) {
      ExpectInPlace(points, answer, engine, x.Against<double>(side, Count(points)),
                    y.Against<double>(side, Count(points)));
    });
  };
  ForEachSizeAndSide(random, expect);
  for (Side side : {Side::kFront, Side::kBack})
    expect(Generate("circle", kLarge + 3, random), side);
}

}  // namespace
}  // namespace vqhull::test
