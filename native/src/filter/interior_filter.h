// Fits the shapes of an InteriorFilter inside a hull.
#ifndef VQHULL_FILTER_INTERIOR_FILTER_H_
#define VQHULL_FILTER_INTERIOR_FILTER_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "platform/memory.h"
#include "simd/filter_shapes.h"

namespace vqhull {

struct FilterRequest {
  PointSpan hull;
  size_t hull_size;
  PointSpan probe;  // points like those to come, on which the shapes compete
  size_t probe_size;
  int64_t next_index;  // no point to come has a lower index
  size_t expected;     // about how many are to come
};

enum class Fit : uint8_t { kUseful, kUseless, kNoMemory };

// Fits a filter, whose table lives in `memory`, inside the hull.
Fit FitFilter(const FilterRequest& request, AlignedBuffer& memory, InteriorFilter& filter);

}  // namespace vqhull

#endif  // VQHULL_FILTER_INTERIOR_FILTER_H_
