// The library's own threads. The tests count on running in order, from an empty pool.
#include <glob.h>

#include <chrono>
#include <cstdio>
#include <cstring>
#include <thread>

#include "engines.h"
#include "harness.h"
#include "shapes.h"
#include "system_calls.h"

namespace vqhull::test {
namespace {

constexpr int32_t kPoolThreads = 4;

struct Problem {
  Problem(const char* shape, int64_t count, Random random)
      : points(Generate(shape, count, random)),
        answer(Reference(points)),
        stored(points, kDoubleArrays) {}

  void Solve(int32_t threads) const {
    for (int32_t algorithm : kAlgorithms) {
      ExpectIndices(stored.view(), answer, {algorithm, threads});
      ExpectInPlace(points, answer, {algorithm, threads});
    }
  }

  Points points;
  Answer answer;
  Stored stored;
};

int RunningThreads() {
  glob_t found{};
  CHECK_EQ(glob("/proc/self/task/*/stat", 0, nullptr, &found), 0);
  int running = 0;
  for (size_t i = 0; i < found.gl_pathc; ++i) {
    std::FILE* file = std::fopen(found.gl_pathv[i], "r");
    if (file == nullptr) continue;
    char state = 0;
    if (std::fscanf(file, "%*s (%*[^)]) %c", &state) == 1 && state == 'R') ++running;
    (void)std::fclose(file);
  }
  globfree(&found);
  return running;
}

TEST(pool, SmallInputsAndOneThreadStartNoWorker) {
  Problem("circle", 20, Random(1)).Solve(64);
  Problem("circle", kLarge, Random(2)).Solve(1);
  CHECK_EQ(ThreadsStarted(), 0);
}

TEST(pool, CallsGoOnWhenThreadsCannotBeStarted) {
  const Problem problem("rounded circle", kLarge, Random(3));
  for (int64_t limit : {0, 1}) {
    const int64_t refused = ThreadsRefused();
    LimitThreads(limit);
    problem.Solve(kPoolThreads);
    CHECK(ThreadsRefused() > refused);
    CHECK_EQ(ThreadsStarted(), limit);
  }
  LimitThreads(INT64_MAX);
}

TEST(pool, TwoHundredCallersShareTheWorkers) {
  const Problem problems[] = {{"disk", kLarge, Random(4)},
                              {"circle", kLarge / 16, Random(5)},
                              {"kuzmin", kLarge / 4, Random(6)},
                              {"grid", 100, Random(7)},
                              {"rounded line", 8, Random(8)}};
  std::vector<std::thread> callers(200);
  for (size_t i = 0; i < callers.size(); ++i) {
    callers[i] = std::thread([&problems, i] { problems[i % 5].Solve(kPoolThreads); });
  }
  for (std::thread& caller : callers) caller.join();
  CHECK(0 < ThreadsStarted() && ThreadsStarted() < kPoolThreads);
}

TEST(pool, IdleWorkersSleep) {
  Problem("disk", kLarge, Random(9)).Solve(kPoolThreads);
  for (int waits = 0; RunningThreads() > 1; ++waits) {
    CHECK(waits < 3000);
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
}

TEST(pool, MemoryIsFlatOverManyCalls) {
  const Problem small("disk", 30, Random(10));
  const Problem large("disk", kLarge, Random(11));
  large.Solve(kPoolThreads);
  const int64_t live = LiveBytes();
  for (int64_t round = Rounds(25'000); round > 0; --round) {
    (round % 5000 == 1 ? large : small).Solve(kPoolThreads);
  }
  CHECK_EQ(LiveBytes(), live);
}

}  // namespace
}  // namespace vqhull::test
