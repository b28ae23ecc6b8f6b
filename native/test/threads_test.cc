// The answer does not depend on the number of threads.
#include <cstdint>
#include <thread>

#include "checked_groups.h"
#include "checked_stream.h"
#include "engines.h"
#include "harness.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

TEST(threads, EveryCountOnEveryEngine) {
  Random random(30);
  for (const char* shape : {"kuzmin", "rounded circle", "one-sided", "signed zeros"}) {
    Context context("%s", shape);
    const Points points = Generate(shape, kLarge + 37, random);
    const Answer answer = Reference(points);
    const Stored stored(points, kDoubleArrays);
    for (int32_t threads : kThreadCounts) {
      if (!Sampled()) continue;
      ForEachEngine(threads, [&](Engine engine) {
        ExpectIndices(stored.view(), answer, engine);
        ExpectInPlace(points, answer, engine);
      });
    }
  }
}

TEST(threads, EnoughPointsToKeep64Busy) {
  Random random(31);
  for (const char* shape : {"kuzmin", "ring"}) {
    Context context("%s", shape);
    const Points points = Generate(shape, 16 * kLarge, random);
    const Answer answer = Reference(points);
    const Stored stored(points, kDoubleArrays);
    for (int32_t algorithm : kAlgorithms) {
      ExpectIndices(stored.view(), answer, {algorithm, 64});
      ExpectInPlace(points, answer, {algorithm, 64});
    }
  }
}

TEST(threads, TheDefaultAndAnAbsurdCountWork) {
  Random random(32);
  const Points points = Generate("ring", kLarge, random);
  const Answer answer = Reference(points);
  const Stored stored(points, kDoubleArrays);
  for (int32_t threads : {0, INT32_MAX}) {
    for (int32_t algorithm : kAlgorithms) {
      ExpectIndices(stored.view(), answer, {algorithm, threads});
      ExpectInPlace(points, answer, {algorithm, threads});
    }
  }
}

TEST(threads, CallsOfEveryKindRunAtOnce) {
  std::vector<std::thread> callers;
  for (uint64_t seed = 0; seed < 6; ++seed) {
    callers.emplace_back([seed] {
      Random random(seed);
      const Engine engine{kAlgorithms[seed % 2], 3};
      const Points points = Generate(seed < 2 ? "circle" : "disk", kLarge, random);
      const Answer answer = Reference(points);
      const Stored stored(points, kDoubleArrays);
      ExpectIndices(stored.view(), answer, engine);
      ExpectInPlace(points, answer, engine);
      CHECK_EQ(CheckedGroups(points, random).Run(stored.view(), engine), VQHULL_OK);
      ExpectStream(points, kDoubleArrays, engine, random);
    });
  }
  for (std::thread& caller : callers) caller.join();
}

}  // namespace
}  // namespace vqhull::test
