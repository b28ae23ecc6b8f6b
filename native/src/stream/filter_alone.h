// The interior filter by itself, for a host that computes another kind of hull.
#ifndef VQHULL_STREAM_FILTER_ALONE_H_
#define VQHULL_STREAM_FILTER_ALONE_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/settings.h"

namespace vqhull {

// Lists the points that a filter within the hull of `corners` keeps. Gives room + 1 if they do not
// fit.
Outcome FilterAlone(const Source& points, const Source& corners, int64_t* indices, size_t room);

}  // namespace vqhull

#endif  // VQHULL_STREAM_FILTER_ALONE_H_
