#include "checked_groups.h"

#include <algorithm>
#include <utility>

#include "harness.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

Indices AnyOffsets(int64_t count, Random& random) {
  Indices offsets = {random.OneIn(2) ? 0 : random.Size(count / 2)};
  const int64_t end = count - (random.OneIn(2) ? 0 : random.Size(count / 2));
  const int64_t longest = 1 + random.Size(4 * count);
  while (offsets.back() < end) {
    offsets.push_back(std::min(end, offsets.back() + random.Size(longest)));
  }
  return offsets;
}

}  // namespace

CheckedGroups::CheckedGroups(const Points& points, Indices offsets)
    : points_(points), offsets_(std::move(offsets)) {
  for (size_t g = 0; g + 1 < offsets_.size(); ++g) {
    const Answer group =
        Reference({points.begin() + offsets_[g], points.begin() + offsets_[g + 1]});
    for (int64_t vertex : group.vertices) answer_.vertices.push_back(offsets_[g] + vertex);
    if (answer_.fault < 0 && group.fault >= 0) answer_.fault = offsets_[g] + group.fault;
    ends_.push_back(Count(answer_.vertices));
  }
}

CheckedGroups::CheckedGroups(const Points& points, Random& random)
    : CheckedGroups(points, AnyOffsets(Count(points), random)) {}

int32_t CheckedGroups::Run(const View& view, Engine engine) const {
  Context context("vqhull_groups on %zu groups, flags %d", ends_.size(), engine.flags);
  Indices indices(offsets_.back() - offsets_.front(), -1);
  Indices ends(ends_.size(), -1);
  int64_t size = -1;
  const int32_t status =
      vqhull_groups(view.x, view.y, view.type, view.stride, offsets_.data(), Count(ends),
                    engine.flags, engine.threads, indices.data(), ends.data(), &size);
  if (status == VQHULL_OUT_OF_MEMORY) return status;
  if (answer_.fault >= 0 && (engine.flags & VQHULL_SKIP_NON_FINITE) == 0) {
    CHECK_EQ(status, VQHULL_NOT_FINITE);
    CHECK_EQ(size, answer_.fault);
    return status;
  }
  CHECK_EQ(status, VQHULL_OK);
  ExpectSameIndices(answer_.vertices, indices.data(), size);
  CHECK(ends == ends_);
  return engine.threads == 1 ? RunForVertices(view, engine.flags) : status;
}

int32_t CheckedGroups::RunForVertices(const View& view, int32_t flags) const {
  Context context("vqhull_group_vertices");
  Indices indices(offsets_.back() - offsets_.front(), -1);
  std::vector<double> x(indices.size());
  std::vector<double> y(indices.size());
  Indices ends(ends_.size(), -1);
  int64_t size = -1;
  const int32_t status =
      vqhull_group_vertices(view.x, view.y, view.type, view.stride, offsets_.data(), Count(ends),
                            flags, x.data(), y.data(), indices.data(), ends.data(), &size);
  if (status == VQHULL_OUT_OF_MEMORY) return status;
  CHECK_EQ(status, VQHULL_OK);
  ExpectSameIndices(answer_.vertices, indices.data(), size);
  ExpectVertices(points_, answer_.vertices, x.data(), y.data(), size);
  CHECK(ends == ends_);
  return status;
}

}  // namespace vqhull::test
