// Running hulls.
#include <algorithm>
#include <cinttypes>

#include "checked_stream.h"
#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "system_calls.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

TEST(streams, ANewOneHasNoVertices) { CHECK_EQ(CheckedStream({0, 1}).CheckHull(), VQHULL_OK); }

TEST(streams, CutAnyhow) {
  Random random(60);
  for (int64_t round = Rounds(90); round > 0; --round) {
    const Shape& shape = AnyShape(random);
    const Layout& layout = random.OneIn(2) ? kDoubleArrays : AnyLayout(random);
    Context context("%s as %s, %" PRId64 " rounds to go", shape.name, layout.name, round);
    Points points = Generate(shape, 1 + random.Size(std::min<int64_t>(kLarge, 100'000)), random);
    Disturb(points, random);
    if (random.OneIn(3)) Spoil(points[random.Below(Count(points))], random);
    points = Narrow(points, layout.type);
    ForEachEngine(random, [&](Engine engine) {
      ExpectStream(points, layout, random.OneIn(2) ? engine : engine.Skipping(), random);
    });
  }
}

TEST(streams, OnePointAtATime) {
  Random random(61);
  for (const char* shape : {"spiral", "circle", "grid"}) {
    CheckedStream stream({0, 1});
    for (Point point : Generate(shape, kLarge / 8, random))
      CHECK_EQ(stream.Add({point}), VQHULL_OK);
    CHECK_EQ(stream.CheckHull(), VQHULL_OK);
  }
}

// The refused points enclose all others, so any trace of them, in the hull or the filter, shows.
TEST(streams, ARefusedBatchLeavesNoTrace) {
  Random random(62);
  for (const char* shape : {"disk", "circle"}) {
    for (int64_t n : {int64_t{9}, 2 * kLarge}) {
      Points refused = Generate(shape, n, random);
      for (Point& p : refused) p = {100 * p.x, 100 * p.y};
      Spoil(refused[n - 2], random);
      const Points before = Generate("square", 500, random);
      const Points after = Generate("disk", kLarge / 16, random);
      ForEachEngine(random, [&](Engine engine) {
        if (!Sampled()) return;
        for (auto add : {&CheckedStream::Add, &CheckedStream::AddInSteps}) {
          CheckedStream stream(engine);
          if (!random.OneIn(4)) CHECK_EQ(stream.Add(before), VQHULL_OK);
          CHECK_EQ((stream.*add)(refused, kDoubleArrays), VQHULL_NOT_FINITE);
          if (random.OneIn(2)) CHECK_EQ(stream.CheckHull(), VQHULL_OK);
          CHECK_EQ((stream.*add)(after, kDoubleArrays), VQHULL_OK);
          CHECK_EQ(stream.CheckHull(), VQHULL_OK);
        }
      });
    }
  }
}

TEST(streams, AMergedPointWithALowerIndexReplacesItsEqual) {
  Random random(63);
  const Points points = Generate("disk", kLarge, random);
  const Indices vertices = Reference(points).vertices;
  const Columns columns(points);
  Indices low(kLarge);
  for (int64_t i = 0; i < kLarge; ++i) low[i] = i;
  ForEachEngine(random, [&](Engine engine) {
    vqhull_stream* stream = nullptr;
    const double* x = columns.x.data();
    const double* y = columns.y.data();
    const int64_t* indices = nullptr;
    int64_t size = 0;
    CHECK_EQ(vqhull_stream_create(engine.flags, engine.threads, &stream), VQHULL_OK);
    CHECK_EQ(vqhull_stream_add(stream, x, y, VQHULL_FLOAT64, 8, kLarge, kLarge, &size), VQHULL_OK);
    CHECK_EQ(vqhull_stream_merge(stream, x, y, low.data(), kLarge), VQHULL_OK);
    CHECK_EQ(vqhull_stream_hull(stream, &x, &y, &indices, &size), VQHULL_OK);
    ExpectSameIndices(vertices, indices, size);
    vqhull_stream_destroy(stream);
  });
}

TEST(streams, AnyOtherCallTakesBackAnUnfinishedBatch) {
  Random random(66);
  const Columns far(Generate("spiral", 4 * kLarge, random));
  const Columns near({{0, 0}, {0, 1}, {1, 0}});
  ForEachEngine(random, [&](Engine engine) {
    vqhull_stream* stream = nullptr;
    const double* x = near.x.data();
    const double* y = near.y.data();
    const int64_t* indices = nullptr;
    int64_t position = 0;
    int64_t size = 0;
    CHECK_EQ(vqhull_stream_create(engine.flags, engine.threads, &stream), VQHULL_OK);
    CHECK_EQ(vqhull_stream_add(stream, x, y, VQHULL_FLOAT64, 8, 3, 0, &size), VQHULL_OK);
    while (position == 0) {
      CHECK_EQ(vqhull_stream_add_step(stream, far.x.data(), far.y.data(), VQHULL_FLOAT64, 8,
                                      4 * kLarge, 3, &position),
               VQHULL_OK);
      CHECK_EQ(vqhull_stream_digest(stream), VQHULL_OK);
    }
    CHECK_EQ(vqhull_stream_hull(stream, &x, &y, &indices, &size), VQHULL_OK);
    // A quick machine may finish in one step.
    if (position < 4 * kLarge) ExpectSameIndices({0, 1, 2}, indices, size);
    vqhull_stream_destroy(stream);
  });
}

TEST(streams, ReportedMemoryIsBetweenTheHullsAndWhatIsAllocated) {
  Random random(67);
  const Columns batch(Generate("parabola", 10'000, random));
  const int64_t before = LiveBytes();
  vqhull_stream* stream = nullptr;
  int64_t fault = 0;
  CHECK_EQ(vqhull_stream_create(0, 1, &stream), VQHULL_OK);
  CHECK_EQ(vqhull_stream_add(stream, batch.x.data(), batch.y.data(), VQHULL_FLOAT64, 8, 10'000, 0,
                             &fault),
           VQHULL_OK);
  CHECK(vqhull_stream_bytes(stream) >= int64_t{24} * 10'000);
  CHECK(vqhull_stream_bytes(stream) <= LiveBytes() - before);
  vqhull_stream_destroy(stream);
}

TEST(streams, ACircleWithinOutliersThatTheSampleMissesIsNotCopied) {
  Random random(68);
  const int64_t n = kTiny ? 16'384 : 9'000'000;
  Points points = Generate("circle", n, random);
  points[1] = {-9, -9};
  points[2] = {-9, 9};
  points[3] = {9, 9};
  points[4] = {9, -9};
  const Columns batch(points);
  vqhull_stream* stream = nullptr;
  const double* x = batch.x.data();
  const double* y = batch.y.data();
  const int64_t* indices = nullptr;
  int64_t size = 0;
  CHECK_EQ(vqhull_stream_create(0, 2, &stream), VQHULL_OK);
  CHECK_EQ(vqhull_stream_add(stream, x, y, VQHULL_FLOAT64, 8, n, 0, &size), VQHULL_OK);
  CHECK(vqhull_stream_bytes(stream) < 16 * n);
  CHECK_EQ(vqhull_stream_hull(stream, &x, &y, &indices, &size), VQHULL_OK);
  ExpectSameIndices({1, 2, 3, 4}, indices, size);
  vqhull_stream_destroy(stream);
}

TEST(streams, ABatchThatIsMostlyVerticesIsRightSectorBySector) {
  Random random(71);
  // Large enough for a pilot pass, which the sectors follow.
  const int64_t n = kTiny ? kLarge : 4'300'000;
  for (const char* shape : {"circle", "rounded circle", "tied circle", "parabola", "ring"}) {
    for (int64_t round = kTiny ? Rounds(12) : shape[0] == 'c'; round > 0; --round) {
      Context context("%s, %" PRId64 " rounds to go", shape, round);
      Points points = Generate(shape, n + random.Below(kLarge), random);
      if (kTiny) Disturb(points, random);
      if (kTiny && random.OneIn(3)) Spoil(points[Count(points) - 1 - random.Below(n / 4)], random);
      const Answer answer = Reference(points);
      const Stored stored(points, kDoubleArrays);
      ExpectIndices(stored.view(), answer, {0, 2});
      if (!kTiny) continue;
      ForEachEngine(random, [&](Engine engine) {
        CheckedStream stream(random.OneIn(2) ? engine : engine.Skipping());
        stream.AddInSteps(points);
        CHECK_EQ(stream.Add(Generate("disk", 100, random)), VQHULL_OK);
        CHECK_EQ(stream.CheckHull(), VQHULL_OK);
      });
    }
  }
}

TEST(streams, TheHighestIndicesSurvive) {
  Random random(64);
  const Points points = Generate("ring", 3000, random);
  ForEachEngine(random, [&](Engine engine) {
    CheckedStream stream(engine);
    stream.SkipIndices(INT64_MAX - Count(points));
    CHECK_EQ(stream.Add(points), VQHULL_OK);
    CHECK_EQ(stream.CheckHull(), VQHULL_OK);
  });
}

TEST(streams, MemoryFollowsTheHullAndNotThePointsSeen) {
  Random random(65);
  for (const char* shape : {"square", "all equal", "diamond", "collinear"}) {
    const Columns batch(Generate(shape, kLarge / 4, random));
    for (int32_t algorithm : kAlgorithms) {
      Context context("%s, flags %d", shape, algorithm);
      vqhull_stream* stream = nullptr;
      CHECK_EQ(vqhull_stream_create(algorithm, 1, &stream), VQHULL_OK);
      int64_t peaks[2] = {0, 0};  // in the first quarter, and after it
      for (int64_t i = 0; i < 40; ++i) {
        int64_t fault = 0;
        CHECK_EQ(vqhull_stream_add(stream, batch.x.data(), batch.y.data(), VQHULL_FLOAT64, 8,
                                   kLarge / 4, i * kLarge, &fault),
                 VQHULL_OK);
        int64_t& peak = peaks[i < 10 ? 0 : 1];
        peak = std::max(peak, LiveBytes());
      }
      CHECK(peaks[1] <= 2 * peaks[0] + kLarge);
      vqhull_stream_destroy(stream);
    }
  }
}

}  // namespace
}  // namespace vqhull::test
