#include "filter/sample.h"

#include <algorithm>

#include "base/bits.h"
#include "base/check.h"
#include "threads/team.h"

namespace vqhull {
namespace {

constexpr size_t kSamplesPerTask = 512;
constexpr size_t kPointsPerSampleCost = 64;  // sampling a batch is like solving one part in so many

}  // namespace

void TakeSamples(const Source& batch, int64_t first_index, size_t count, int threads,
                 const PointSpan& to) {
  VQHULL_CHECK(count > 0 && count <= batch.count && (count & (count - 1)) == 0);
  const size_t stretch = batch.count / count;
  const size_t run = std::min(count, kSamplesPerTask);
  ParallelFor(count / run, ThreadsFor(batch.count / kPointsPerSampleCost, threads),
              [&](size_t task, int /*worker*/) {
                for (size_t i = task * run; i < (task + 1) * run; ++i) {
                  const Point point = batch.Get(i * stretch + Scatter(i, stretch));
                  to.Put(i, {point.x, point.y, first_index + point.index});
                }
              });
}

void Probe::Choose(const PointSpan& samples, size_t count) {
  size_ = 0;
  for (size_t i = 0; i < count; i += std::max<size_t>(1, count / kProbePoints)) {
    VQHULL_CHECK(size_ < kProbePoints);
    if (IsFinite(samples.Get(i))) span().Put(size_++, samples.Get(i));
  }
}

}  // namespace vqhull
