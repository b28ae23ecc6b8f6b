// Deep inputs run on a 256 KB stack, and use less of it than the header's 100 KB.
#include <pthread.h>

#include <algorithm>
#include <cinttypes>

#include "checked_groups.h"
#include "checked_stream.h"
#include "engines.h"
#include "guarded_pages.h"
#include "harness.h"
#include "shapes.h"

namespace vqhull::test {
namespace {

void* RunDeepInputs(void* /*unused*/) {
  Random random(110);
  for (const char* shape : {"lopsided", "lopsided", "circle", "mixed magnitudes", "rounded line"}) {
    Context context("%s", shape);
    const Points points = Generate(shape, Sampled() ? kLarge : 1000, random);
    ExpectHull(points, random);
    const Stored stored(points, kDoubleArrays);
    CHECK_EQ(CheckedGroups(points, random).Run(stored.view(), {0, 2}), VQHULL_OK);
    ExpectStream(points, kDoubleArrays, {0, 2}, random);
  }
  return nullptr;
}

TEST(stack, DeepInputsFit) {
  constexpr int64_t kStackBytes = 256 << 10;
  const GuardedPages pages(kStackBytes);
  char* stack = pages.Against<char>(Side::kFront, kStackBytes);
  pthread_attr_t attributes;
  pthread_t thread;
  CHECK_EQ(pthread_attr_init(&attributes), 0);
  CHECK_EQ(pthread_attr_setstack(&attributes, stack, kStackBytes), 0);
  CHECK_EQ(pthread_create(&thread, &attributes, RunDeepInputs, nullptr), 0);
  CHECK_EQ(pthread_join(thread, nullptr), 0);
  pthread_attr_destroy(&attributes);

  const char* deepest = std::find_if(stack, stack + kStackBytes, [](char c) { return c != 0; });
  const int64_t used = stack + kStackBytes - deepest;
  Context context("%" PRId64 " bytes of stack", used);
  CHECK(used < 100 << 10);
}

}  // namespace
}  // namespace vqhull::test
