#include "checked_stream.h"

#include <algorithm>
#include <cinttypes>
#include <cmath>

#include "harness.h"

namespace vqhull::test {
namespace {

bool IsFinite(Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }

}  // namespace

CheckedStream::CheckedStream(Engine engine) : skips_((engine.flags & VQHULL_SKIP_NON_FINITE) != 0) {
  CHECK_EQ(vqhull_stream_create(engine.flags, engine.threads, &stream_), VQHULL_OK);
}

CheckedStream::~CheckedStream() { vqhull_stream_destroy(stream_); }

int32_t CheckedStream::Add(const Points& batch, const Layout& layout) {
  Context context("adding %zu points from index %" PRId64, batch.size(), next_index_);
  const Stored stored(batch, layout);
  const View& v = stored.view();
  int64_t fault = -1;
  const int32_t status =
      vqhull_stream_add(stream_, v.x, v.y, v.type, v.stride, v.count, next_index_, &fault);
  return Record(batch, status, fault);
}

int32_t CheckedStream::AddInSteps(const Points& batch, const Layout& layout) {
  Context context("adding %zu points in steps from index %" PRId64, batch.size(), next_index_);
  int64_t position = 0;
  int32_t status = VQHULL_OK;
  for (int64_t step = 0; status == VQHULL_OK && (step == 0 || position < Count(batch)); ++step) {
    CHECK(step <= Count(batch));
    {
      const Stored moved(batch, layout, step % 2 * 8);
      const View& v = moved.view();
      status = vqhull_stream_add_step(stream_, v.x, v.y, v.type, v.stride, v.count, next_index_,
                                      &position);
    }
    if (status == VQHULL_OK) status = vqhull_stream_digest(stream_);
  }
  if (status == VQHULL_OK) CHECK_EQ(position, batch.size());
  return Record(batch, status, position);
}

int32_t CheckedStream::Merge(const Points& batch) {
  Context context("merging %zu points from index %" PRId64, batch.size(), next_index_);
  Points finite;
  Indices indices;
  for (int64_t i = Count(batch) - 1; i >= 0; --i) {
    if (!IsFinite(batch[i])) continue;
    finite.push_back(batch[i]);
    indices.push_back(next_index_ + i);
  }
  const Columns columns(finite);
  const int32_t status = vqhull_stream_merge(stream_, columns.x.data(), columns.y.data(),
                                             indices.data(), Count(finite));
  if (status == VQHULL_OUT_OF_MEMORY) return status;
  CHECK_EQ(status, VQHULL_OK);
  points_.insert(points_.end(), finite.rbegin(), finite.rend());
  indices_.insert(indices_.end(), indices.rbegin(), indices.rend());
  next_index_ += Count(batch);
  return status;
}

int32_t CheckedStream::Record(const Points& batch, int32_t status, int64_t fault) {
  if (status == VQHULL_OUT_OF_MEMORY) return status;
  const int64_t first_fault =
      std::find_if_not(batch.begin(), batch.end(), IsFinite) - batch.begin();
  if (!skips_ && first_fault < Count(batch)) {
    CHECK_EQ(status, VQHULL_NOT_FINITE);
    CHECK_EQ(fault, first_fault);
    return status;
  }
  CHECK_EQ(status, VQHULL_OK);
  for (Point point : batch) {
    points_.push_back(point);
    indices_.push_back(next_index_++);
  }
  return status;
}

int32_t CheckedStream::CheckHull() {
  Context context("the stream's hull before index %" PRId64, next_index_);
  const double* x = nullptr;
  const double* y = nullptr;
  const int64_t* indices = nullptr;
  int64_t size = -1;
  const int32_t status = vqhull_stream_hull(stream_, &x, &y, &indices, &size);
  if (status == VQHULL_OUT_OF_MEMORY) return status;
  CHECK_EQ(status, VQHULL_OK);

  Indices vertices = Reference(points_).vertices;
  Indices expected;
  for (int64_t vertex : vertices) expected.push_back(indices_[vertex]);
  ExpectSameIndices(expected, indices, size);
  ExpectVertices(points_, vertices, x, y, size);

  // A point that is no vertex now never will be.
  std::sort(vertices.begin(), vertices.end());
  for (int64_t i = 0; i < size; ++i) {
    points_[i] = points_[vertices[i]];
    indices_[i] = indices_[vertices[i]];
  }
  points_.resize(size);
  indices_.resize(size);
  return status;
}

void ExpectStream(const Points& points, const Layout& layout, Engine engine, Random& random) {
  CheckedStream stream(engine);
  const int64_t longest = 1 + std::max(Count(points) / 16, random.Below(2 * Count(points) + 1));
  for (int64_t done = 0; done < Count(points);) {
    const int64_t count = std::min(Count(points) - done, random.Size(longest));
    const Points batch(points.begin() + done, points.begin() + done + count);
    done += count;
    const int kind = random.Between(0, 5);
    const int32_t status = kind == 0   ? stream.Merge(batch)
                           : kind <= 2 ? stream.AddInSteps(batch, layout)
                                       : stream.Add(batch, layout);
    CHECK(status != VQHULL_OUT_OF_MEMORY);
    if (random.OneIn(8)) stream.SkipIndices(random.Size(int64_t{1} << 54));
    if (random.OneIn(16)) CHECK_EQ(stream.CheckHull(), VQHULL_OK);
  }
  CHECK_EQ(stream.CheckHull(), VQHULL_OK);
}

}  // namespace vqhull::test
