// The hulls of inputs that fit in cache, on the calling thread. Points are copied and pruned, and
// the few that remain are gift-wrapped. Quickhull takes what is too large or in doubt for that.
#ifndef VQHULL_SMALL_SMALL_HULLS_H_
#define VQHULL_SMALL_SMALL_HULLS_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/settings.h"

namespace vqhull {

// Writes the vertices of fewer than kSmallPoints points, numbered from first_index, to `hull`.
// Gives their number.
Outcome SmallHull(const Source& points, int64_t first_index, const Settings& settings,
                  const Output& hull);

// The same for groups of that size, as vqhull_groups describes them. `ends` counts from `first_end`
// at the start of `hulls`.
Outcome SmallHulls(const Source& points, const int64_t* offsets, size_t groups,
                   const Settings& settings, const Output& hulls, int64_t first_end, int64_t* ends);

}  // namespace vqhull

#endif  // VQHULL_SMALL_SMALL_HULLS_H_
