// Each allocation fails in turn. The call then reports it or does without, and nothing leaks.
#include <cinttypes>
#include <functional>

#include "checked_groups.h"
#include "checked_stream.h"
#include "engines.h"
#include "harness.h"
#include "shapes.h"
#include "system_calls.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

// Runs `call` with its first allocation failing, then its second, and so on: once alone, and once
// with all later ones too. `call` returns whether the failure was reached.
using Attempt = std::function<bool(int64_t first, int64_t count)>;

int64_t FailInTurn(const Attempt& call) {
  call(0, 0);  // What workers keep is no leak.
  const int64_t live = LiveBytes();
  int64_t failures = 0;
  for (int64_t count : {int64_t{1}, INT64_MAX}) {
    for (int64_t first = 0;; ++first) {
      if (first > 2 && !Sampled()) continue;
      Context context("%s from allocation %" PRId64, count == 1 ? "one failure" : "failures",
                      first);
      const bool reached = call(first, count);
      CHECK_EQ(LiveBytes(), live);
      if (!reached) break;
      ++failures;
    }
  }
  return failures;
}

// The same for a call that needs no preparation. After each failure, the next call must work.
int64_t FailEachAllocation(const std::function<int32_t()>& call) {
  return FailInTurn([&](int64_t first, int64_t count) {
    int32_t status = VQHULL_OK;
    bool reached = false;
    {
      const FailingAllocations failing(first, count);
      status = call();
      reached = failing.happened();
    }
    if (status != VQHULL_OK) {
      CHECK(reached);
      CHECK_EQ(status, VQHULL_OUT_OF_MEMORY);
      CHECK_EQ(call(), VQHULL_OK);
    }
    return reached;
  });
}

// `action` returns how many failures it brought about, which must not be none in all.
void ForEachFaultCase(int64_t large,
                      const std::function<int64_t(const Points&, const Answer&, Engine)>& action) {
  Random random(80);
  int64_t failures = 0;
  for (const char* shape : {"disk", "circle", "signed zeros"}) {
    for (int64_t n : {int64_t{50}, large}) {
      const Points points = Generate(shape, n, random);
      const Answer answer = Reference(points);
      for (Engine engine : {Engine{0, 1}, Engine{0, 3}, Engine{VQHULL_QUICKHULL, 3}}) {
        Context context("%s of %" PRId64 ", flags %d, %d threads", shape, n, engine.flags,
                        engine.threads);
        failures += action(points, answer, engine);
      }
    }
  }
  CHECK(failures > 0);
}

int64_t FailIndices(const Points& points, const Answer& answer, Engine engine) {
  const Columns c(points);
  Indices indices(points.size());
  return FailEachAllocation([&] {
    int64_t size = 0;
    const int32_t status = vqhull_indices(c.x.data(), c.y.data(), VQHULL_FLOAT64, 8, Count(points),
                                          engine.flags, engine.threads, indices.data(), &size);
    if (status == VQHULL_OK) ExpectSameIndices(answer.vertices, indices.data(), size);
    return status;
  });
}

TEST(faults, Indices) { ForEachFaultCase(kLarge * 3 / 4, FailIndices); }

#ifndef VQHULL_TINY_TUNING
TEST(faults, BlocksLargeEnoughToBeMapped) {
  Random random(81);
  const Points points = Generate("disk", 800'000, random);
  CHECK(FailIndices(points, Reference(points), {VQHULL_QUICKHULL, 2}) > 0);
}
#endif

TEST(faults, InPlaceLeavesTheInputUnchanged) {
  ForEachFaultCase(kLarge * 3 / 4, [](const Points& points, const Answer& answer, Engine engine) {
    return FailEachAllocation([&] {
      Columns c(points);
      int64_t size = 0;
      const int32_t status = vqhull_in_place(c.x.data(), c.y.data(), Count(points), engine.flags,
                                             engine.threads, &size);
      if (status == VQHULL_OK) {
        ExpectVertices(points, answer.vertices, c.x.data(), c.y.data(), size);
      } else {
        ExpectUnchanged(points, c.x.data(), c.y.data());
      }
      return status;
    });
  });
}

TEST(faults, ThePapersFunctionsDoWithout) {
  ForEachFaultCase(kLarge * 3 / 4, [](const Points& points, const Answer& answer, Engine engine) {
    if (engine.flags != 0) return int64_t{0};
    auto* function = engine.threads == 1 ? VecQuickhull : VecQuickhullP;
    return FailEachAllocation([&] {
      Columns c(points);
      const auto size = static_cast<int64_t>(function(points.size(), c.x.data(), c.y.data()));
      ExpectVertices(points, answer.vertices, c.x.data(), c.y.data(), size);
      return VQHULL_OK;
    });
  });
}

TEST(faults, Groups) {
  ForEachFaultCase(kLarge * 3 / 4,
                   [](const Points& points, const Answer& /*answer*/, Engine engine) {
                     const int64_t n = Count(points);
                     const CheckedGroups groups(points, Indices{0, 3, n / 8, n / 4, n});
                     const Stored stored(points, kDoubleArrays);
                     return FailEachAllocation([&] { return groups.Run(stored.view(), engine); });
                   });
}

TEST(faults, CreatingAStream) {
  const int64_t failures = FailEachAllocation([] {
    vqhull_stream* stream = nullptr;
    const int32_t status = vqhull_stream_create(0, 1, &stream);
    if (status == VQHULL_OK) vqhull_stream_destroy(stream);
    return status;
  });
  CHECK(failures > 0);
}

TEST(faults, AStreamKeepsWhatItHadAndGoesOn) {
  // The reference runs for every failure here, so the batches are smaller.
  constexpr int64_t kBatch = kTiny ? kLarge / 4 : kLarge / 40;
  ForEachFaultCase(kBatch, [](const Points& points, const Answer& /*answer*/, Engine engine) {
    // Each batch encloses those before it.
    const auto scaled = [&](double factor) {
      Points batch = points;
      for (Point& p : batch) p = {factor * p.x, factor * p.y};
      return batch;
    };
    const Points batches[] = {scaled(2), scaled(3), scaled(4)};
    return FailInTurn([&](int64_t first, int64_t count) {
      CheckedStream stream(engine);
      CHECK_EQ(stream.Add(points), VQHULL_OK);
      bool reached = false;
      {
        const FailingAllocations failing(first, count);
        stream.Add(batches[0]);
        stream.AddInSteps(batches[1]);
        stream.Merge(batches[2]);
        stream.CheckHull();
        reached = failing.happened();
      }
      CHECK_EQ(stream.Add({{5, 5}}), VQHULL_OK);
      CHECK_EQ(stream.CheckHull(), VQHULL_OK);
      return reached;
    });
  });
}

}  // namespace
}  // namespace vqhull::test
