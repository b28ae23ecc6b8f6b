// The one-shot operations of vqhull.h, on checked arguments.
#ifndef VQHULL_STREAM_ONE_SHOT_H_
#define VQHULL_STREAM_ONE_SHOT_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/settings.h"

namespace vqhull {

Outcome HullInPlace(double* x, double* y, size_t count, const Settings& settings);

// The points take the indices from first_index on.
Outcome HullIndices(const Source& points, int64_t first_index, const Settings& settings,
                    int64_t* indices);

Outcome GroupIndices(const Source& points, const int64_t* offsets, size_t groups,
                     const Settings& settings, int64_t* indices, int64_t* ends);

}  // namespace vqhull

#endif  // VQHULL_STREAM_ONE_SHOT_H_
