// One hull for each label, where the labels come in any order.
#ifndef VQHULL_GROUPS_LABELS_H_
#define VQHULL_GROUPS_LABELS_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/settings.h"

namespace vqhull {

// As vqhull_labels, with every label from -1 up to `groups`.
Outcome HullsByLabel(const Source& points, const int32_t* labels, size_t groups,
                     const Settings& settings, int64_t* indices, int64_t* ends);

}  // namespace vqhull

#endif  // VQHULL_GROUPS_LABELS_H_
