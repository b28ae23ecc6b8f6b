// The hull of one input, on checked arguments. A large one is a stream that is fed once.
#ifndef VQHULL_STREAM_ONE_SHOT_H_
#define VQHULL_STREAM_ONE_SHOT_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/settings.h"

namespace vqhull {

Outcome HullInPlace(double* x, double* y, size_t count, const Settings& settings);

// Writes the vertices, numbered from first_index, to `to`.
Outcome HullOf(const Source& points, int64_t first_index, const Settings& settings,
               const Output& to);

}  // namespace vqhull

#endif  // VQHULL_STREAM_ONE_SHOT_H_
