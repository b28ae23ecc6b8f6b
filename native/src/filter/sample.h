// The points from which a filter is first fitted.
#ifndef VQHULL_FILTER_SAMPLE_H_
#define VQHULL_FILTER_SAMPLE_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/tuning.h"

namespace vqhull {

// Copies `count` points, a power of two, under their own indices. Each is taken from anywhere in
// its stretch of the batch, so that no period in the data can hide from them.
void TakeSamples(const Source& batch, int64_t first_index, size_t count, int threads,
                 const PointSpan& to);

// A few finite samples, on which the shapes of a filter compete.
class Probe {
 public:
  void Choose(const PointSpan& samples, size_t count);

  [[nodiscard]] PointSpan span() { return {x_, y_, nullptr}; }
  [[nodiscard]] size_t size() const { return size_; }

 private:
  double x_[kProbePoints];
  double y_[kProbePoints];
  size_t size_ = 0;
};

}  // namespace vqhull

#endif  // VQHULL_FILTER_SAMPLE_H_
