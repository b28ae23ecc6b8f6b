// More points than 32 bits can count.
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>

#include "engines.h"
#include "guarded_pages.h"
#include "harness.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

// Maps one small file of zeros over and over, so that reading takes no memory. Writes stay private.
void TileWithZeros(char* begin, int64_t bytes) {
  constexpr int64_t kTileBytes = 4 << 20;
  const int file = memfd_create("zeros", 0);
  CHECK_EQ(posix_fallocate(file, 0, kTileBytes), 0);
  for (int64_t done = 0; done < bytes; done += kTileBytes) {
    CHECK(mmap(begin + done, std::min(kTileBytes, bytes - done), PROT_READ | PROT_WRITE,
               MAP_PRIVATE | MAP_FIXED | MAP_NORESERVE, file, 0) != MAP_FAILED);
  }
  close(file);
}

// Point i is floats i and i + 1 of one array.
TEST(huge, VerticesAndFaultsPastIndex2To31) {
  constexpr int64_t kFar = int64_t{1} << 31;
  constexpr int64_t kCount = kFar + 100'000;
  const GuardedPages input(4 * (kCount + 1));
  TileWithZeros(input.Against<char>(Side::kFront, 0), 4 * (kCount + 1));
  const GuardedPages output(8 * kCount);
  // A call that kept every point would fail here, and not take the machine with it.
  const rlimit limit = {12 * kCount + (int64_t{3} << 30), RLIM_INFINITY};
  CHECK_EQ(setrlimit(RLIMIT_DATA, &limit), 0);

  auto* values = input.Against<float>(Side::kBack, kCount + 1);
  auto* indices = output.Against<int64_t>(Side::kBack, kCount);
  values[5] = -1;
  values[50] = 1;
  values[kFar + 7] = 2;
  values[kFar + 900] = 2;
  const View view = {values, values + 1, VQHULL_FLOAT32, 4, kCount};
  const Indices vertices = {5, kFar + 6, kFar + 7, 4};
  ExpectIndices(view, {vertices}, {0, 1}, indices);
  values[kFar + 5000] = NAN;
  ExpectIndices(view, {vertices, kFar + 4999}, {0, 3}, indices);
}

}  // namespace
}  // namespace vqhull::test
