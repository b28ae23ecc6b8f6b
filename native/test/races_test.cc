// Coordinates change during a call. Its answer is unspecified, but it ends and stays in bounds.
#include <atomic>
#include <chrono>
#include <cinttypes>
#include <cmath>
#include <functional>
#include <thread>

#include "engines.h"
#include "guarded_pages.h"
#include "harness.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

// Keeps overwriting stretches of x and y. It sleeps in between, so that on a single core it
// interrupts the call as it wakes.
class Scribbler {
 public:
  Scribbler(double* x, double* y, const Points& replacements, uint64_t seed)
      : thread_([=, &replacements] { Run(x, y, replacements, Random(seed)); }) {
    while (!started_) std::this_thread::yield();
  }
  Scribbler(const Scribbler&) = delete;
  Scribbler& operator=(const Scribbler&) = delete;
  ~Scribbler() {
    stop_ = true;
    thread_.join();
  }

 private:
  void Run(volatile double* x, volatile double* y, const Points& replacements, Random random) {
    const int64_t n = Count(replacements);
    for (; !stop_; started_ = true) {
      const int64_t from = random.Below(n);
      int64_t to = random.Below(n);
      for (int64_t i = random.Size(n); i >= 0; --i, to = (to + 1) % n) {
        x[to] = replacements[(from + i) % n].x;
        y[to] = replacements[(from + i) % n].y;
      }
      std::this_thread::sleep_for(std::chrono::microseconds(1));
    }
  }

  std::atomic<bool> started_ = false;
  std::atomic<bool> stop_ = false;
  std::thread thread_;
};

void ExpectInRange(const char* function, int32_t status, int64_t size, const int64_t* indices,
                   int64_t n) {
  Context context("%s giving %" PRId64, function, size);
  CHECK(status == VQHULL_OK || status == VQHULL_NOT_FINITE);
  if (status != VQHULL_OK) return;
  CHECK(0 <= size && size <= n);
  for (int64_t i = 0; indices != nullptr && i < size; ++i) CHECK(0 <= indices[i] && indices[i] < n);
}

void CallEachFunction(double* x, double* y, int64_t* indices, const Points& points, Engine e) {
  const int64_t n = Count(points);
  int64_t size = 0;
  CopyPoints(points, x, y);
  int32_t status = vqhull_indices(x, y, VQHULL_FLOAT64, 8, n, e.flags, e.threads, indices, &size);
  ExpectInRange("indices", status, size, indices, n);

  const int64_t offsets[] = {0, n / 7, n / 2, n};
  int64_t ends[3];
  CopyPoints(points, x, y);
  status =
      vqhull_groups(x, y, VQHULL_FLOAT64, 8, offsets, 3, e.flags, e.threads, indices, ends, &size);
  ExpectInRange("groups", status, size, indices, n);

  CopyPoints(points, x, y);
  status = vqhull_in_place(x, y, n, e.flags, e.threads, &size);
  ExpectInRange("in place", status, size, nullptr, n);

  vqhull_stream* stream = nullptr;
  const double* hull_x = nullptr;
  const double* hull_y = nullptr;
  const int64_t* hull_indices = nullptr;
  CopyPoints(points, x, y);
  CHECK_EQ(vqhull_stream_create(e.flags, e.threads, &stream), VQHULL_OK);
  ExpectInRange("a stream", vqhull_stream_add(stream, x, y, VQHULL_FLOAT64, 8, n, 0, &size), 0,
                nullptr, n);
  CHECK_EQ(vqhull_stream_hull(stream, &hull_x, &hull_y, &hull_indices, &size), VQHULL_OK);
  // A point that was read twice may count twice, and a stream has room for that.
  for (int64_t i = 0; i < size; ++i) CHECK(0 <= hull_indices[i] && hull_indices[i] < n);
  vqhull_stream_destroy(stream);
}

TEST(races, EveryFunctionEndsWithinBounds) {
  Random random(100);
  for (int64_t round = Rounds(kTiny ? 40 : 8); round > 0; --round) {
    const int64_t n = kLarge / 4 + random.Below(kLarge);
    const Shape& shape = random.OneIn(2) ? Shapes()[random.Below(3)] : AnyShape(random);
    Context context("%s of %" PRId64 ", %" PRId64 " rounds to go", shape.name, n, round);
    const Points points = Generate(shape, n, random);
    Points replacements = Generate(AnyShape(random), n, random);
    if (random.OneIn(2)) {
      for (int64_t i = random.Size(n); i >= 0; --i) Spoil(replacements[random.Below(n)], random);
    }
    const GuardedPages x_pages(8 * n);
    const GuardedPages y_pages(8 * n);
    const GuardedPages output(8 * n);
    const Side side = random.OneIn(2) ? Side::kFront : Side::kBack;
    auto* x = x_pages.Against<double>(side, n);
    auto* y = y_pages.Against<double>(side, n);
    const Scribbler scribbler(x, y, replacements, random.Bits());
    ForEachEngine(random, [&](Engine engine) {
      CallEachFunction(x, y, output.Against<int64_t>(side, n), points,
                       random.OneIn(2) ? engine : engine.Skipping());
    });
  }
}

}  // namespace
}  // namespace vqhull::test
