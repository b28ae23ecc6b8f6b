// Many hulls in one call, on checked arguments as vqhull.h describes them.
#ifndef VQHULL_GROUPS_GROUPS_H_
#define VQHULL_GROUPS_GROUPS_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/settings.h"

namespace vqhull {

// One group after another. Only a large group uses more than the calling thread.
Outcome HullsInTurn(const Source& points, const int64_t* offsets, size_t groups,
                    const Settings& settings, const Output& hulls, int64_t* ends);

// Shares the groups among the threads.
Outcome HullsInParallel(const Source& points, const int64_t* offsets, size_t groups,
                        const Settings& settings, int64_t* indices, int64_t* ends);

}  // namespace vqhull

#endif  // VQHULL_GROUPS_GROUPS_H_
