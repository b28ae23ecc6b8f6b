// One hull for each label.
#include <cinttypes>
#include <cmath>

#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "system_calls.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

class Labelled {
 public:
  Labelled(const Points& points, int32_t groups, Random& random) : ends_(groups) {
    std::vector<Indices> members(groups);
    for (int64_t i = 0; i < Count(points); ++i) {
      const bool repeats = i > 0 && random.OneIn(2);
      labels_.push_back(repeats ? labels_.back() : random.Between(-1, groups - 1));
      if (labels_.back() >= 0) members[labels_.back()].push_back(i);
    }
    for (int32_t g = 0; g < groups; ++g) {
      Points group;
      for (int64_t member : members[g]) group.push_back(points[member]);
      const Answer answer = Reference(group);
      for (int64_t vertex : answer.vertices) vertices_.push_back(members[g][vertex]);
      if (answer.fault >= 0) non_finite_ = std::min(non_finite_, members[g][answer.fault]);
      ends_[g] = Count(vertices_);
    }
  }

  int32_t Run(const View& v, Engine engine) const {
    Indices indices(labels_.size(), -1);
    Indices ends(ends_.size(), -1);
    int64_t size = -1;
    const int32_t status = vqhull_labels(v.x, v.y, v.type, v.stride, v.count, labels_.data(),
                                         static_cast<int32_t>(ends.size()), engine.flags,
                                         engine.threads, indices.data(), ends.data(), &size);
    if (status == VQHULL_OUT_OF_MEMORY) return status;
    if (non_finite_ != INT64_MAX && (engine.flags & VQHULL_SKIP_NON_FINITE) == 0) {
      CHECK_EQ(status, VQHULL_NOT_FINITE);
      CHECK_EQ(size, non_finite_);
      return status;
    }
    CHECK_EQ(status, VQHULL_OK);
    ExpectSameIndices(vertices_, indices.data(), size);
    CHECK(ends == ends_);
    return status;
  }

 private:
  std::vector<int32_t> labels_;
  Indices vertices_;
  Indices ends_;
  int64_t non_finite_ = INT64_MAX;
};

TEST(labels, FewOrManyInAnyOrder) {
  Random random(56);
  for (int64_t round = Rounds(80); round > 0; --round) {
    const Shape& shape = AnyShape(random);
    const Layout& layout = AnyLayout(random);
    Context context("%s as %s, %" PRId64 " rounds to go", shape.name, layout.name, round);
    Points points = Generate(shape, random.Size(kLarge), random);
    for (int spoilt = random.Between(-6, 3); spoilt > 0 && !points.empty(); --spoilt) {
      Spoil(points[random.Below(Count(points))], random);
    }
    points = Narrow(points, layout.type);
    const Labelled labelled(points, static_cast<int32_t>(random.Size(2 * Count(points) + 1)),
                            random);
    const Stored stored(points, layout);
    ForEachEngine(random, [&](Engine engine) {
      if (labelled.Run(stored.view(), engine) == VQHULL_OK) return;
      CHECK_EQ(labelled.Run(stored.view(), engine.Skipping()), VQHULL_OK);
    });
  }
}

TEST(labels, OneOutOfRangeIsRefusedByItsPosition) {
  const double x[] = {0, 1, 2, 3};
  int64_t indices[4];
  int64_t ends[2];
  for (int32_t bad : {-2, 2, INT32_MIN, INT32_MAX}) {
    const int32_t labels[] = {1, -1, bad, bad};
    int64_t size = -1;
    CHECK_EQ(vqhull_labels(x, x, VQHULL_FLOAT64, 8, 4, labels, 2, 0, 1, indices, ends, &size),
             VQHULL_BAD_ARGUMENT);
    CHECK_EQ(size, 2);
  }
}

TEST(labels, AFailedAllocationIsReportedAndLeaksNothing) {
  Random random(57);
  const Points points = Generate("disk", kLarge / 2, random);
  const Labelled labelled(points, 3, random);
  const Stored stored(points, kDoubleArrays);
  const int64_t live = LiveBytes();
  int64_t refusals = 0;
  for (int64_t first = 0; first < 12; ++first) {
    const FailingAllocations failing(first, INT64_MAX);
    refusals += labelled.Run(stored.view(), {0, 1}) == VQHULL_OUT_OF_MEMORY;
  }
  CHECK(refusals > 0);
  CHECK_EQ(LiveBytes(), live);
}

}  // namespace
}  // namespace vqhull::test
