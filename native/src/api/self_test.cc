// Hulls whose answers are known by construction, for a host to try before it trusts a build that
// nobody may have run on this system. Only the public functions are used.
#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "base/bits.h"
#include "platform/memory.h"
#include "vqhull.h"

namespace vqhull {
namespace {

constexpr int64_t kMostCorners = 48;
constexpr int64_t kMostPoints = 4500;  // enough for the filter
constexpr int64_t kGroups = 16;        // enough to fill the lanes of the widest vectors

// Consecutive Fibonacci numbers make a shear of determinant 1. It keeps every coordinate exact and
// every turn as it was, but leaves a sliver whose turns are lost in the rounding of doubles.
constexpr int64_t kShear[] = {1134903170, 701408733, 433494437};

struct Shape {
  int64_t count;
  int64_t corners;
  bool sheared;
};

// Each point is the sum of two of the points (k, k * k). So it is a corner, a corner again, the
// middle of an edge, or inside, and often barely so.
class KnownHull {
 public:
  KnownHull(Shape shape, uint64_t seed, double* x, double* y) : shape_(shape), x_(x), y_(y) {
    const int64_t spacing = shape.count / shape.corners;
    for (int64_t i = shape.count - 1; i >= 0; --i) {
      const auto pair = static_cast<int64_t>(Scatter(seed + i, kMostCorners * kMostCorners));
      const bool planted = i % spacing == spacing - 1;
      const int64_t a = (planted ? i / spacing : pair / kMostCorners) % shape.corners;
      const int64_t b = planted ? a : pair % shape.corners;
      const int64_t u = a + b;
      const int64_t v = a * a + b * b;
      x[i] = static_cast<double>(shape.sheared ? kShear[0] * u + kShear[1] * v : u);
      y[i] = static_cast<double>(shape.sheared ? kShear[1] * u + kShear[2] * v : v);
      // Clockwise, the corner 0 is followed by the last. The lowest index is written last.
      if (a == b) vertices_[(shape.corners - a) % shape.corners] = i;
    }
  }

  [[nodiscard]] bool Is(const int64_t* indices, int64_t size, int64_t first_index = 0) const {
    return std::equal(vertices_, vertices_ + shape_.corners, indices, indices + size,
                      [=](int64_t known, int64_t found) { return known + first_index == found; });
  }

  [[nodiscard]] bool IsFound(int32_t flags, int64_t* indices) const {
    int64_t size = 0;
    return vqhull_indices(x_, y_, VQHULL_FLOAT64, sizeof(double), shape_.count, flags, 1, indices,
                          &size) == VQHULL_OK &&
           Is(indices, size);
  }

  [[nodiscard]] bool IsFoundByStream() const {
    vqhull_stream* stream = nullptr;
    const double* x = nullptr;
    const double* y = nullptr;
    const int64_t* indices = nullptr;
    int64_t size = 0;
    const bool found = vqhull_stream_create(0, 1, &stream) == VQHULL_OK &&
                       vqhull_stream_add(stream, x_, y_, VQHULL_FLOAT64, sizeof(double),
                                         shape_.count, 0, &size) == VQHULL_OK &&
                       vqhull_stream_hull(stream, &x, &y, &indices, &size) == VQHULL_OK &&
                       Is(indices, size);
    vqhull_stream_destroy(stream);
    return found;
  }

  // Overwrites the points.
  [[nodiscard]] bool IsFoundInPlace() const {
    double x[kMostCorners];
    double y[kMostCorners];
    for (int64_t v = 0; v < shape_.corners; ++v) {
      x[v] = x_[vertices_[v]];
      y[v] = y_[vertices_[v]];
    }
    int64_t size = 0;
    return vqhull_in_place(x_, y_, shape_.count, 0, 1, &size) == VQHULL_OK &&
           std::equal(x, x + shape_.corners, x_, x_ + size) && std::equal(y, y + size, y_);
  }

 private:
  Shape shape_;
  double* x_;
  double* y_;
  int64_t vertices_[kMostCorners] = {};
};

bool GroupsAreFound(double* x, double* y, int64_t* indices) {
  int64_t offsets[kGroups + 1] = {};
  const auto lay_out = [&](int64_t g) {
    const Shape shape{9 + g / 8, 3 + g % 5, g % 7 == 6};
    offsets[g + 1] = offsets[g] + shape.count;
    return KnownHull(shape, offsets[g], x + offsets[g], y + offsets[g]);
  };
  for (int64_t g = 0; g < kGroups; ++g) lay_out(g);
  int64_t ends[kGroups + 1] = {};
  int64_t size = 0;
  bool found = vqhull_groups(x, y, VQHULL_FLOAT64, sizeof(double), offsets, kGroups, 0, 1, indices,
                             ends + 1, &size) == VQHULL_OK;
  for (int64_t g = 0; found && g < kGroups; ++g) {
    found = lay_out(g).Is(indices + ends[g], ends[g + 1] - ends[g], offsets[g]);
  }
  return found;
}

const char* FirstFailure() {
  AlignedBuffer memory;
  if (!memory.Require(kMostPoints * sizeof(Point))) return "there is no memory for the points";
  auto* x = memory.As<double>();
  auto* y = x + kMostPoints;
  auto* indices = memory.As<int64_t>() + 2 * kMostPoints;
  if (!GroupsAreFound(x, y, indices)) return "the hull of a small group is wrong";
  for (const Shape& shape : {Shape{40, 11, false}, {601, kMostCorners, false}, {101, 20, true}}) {
    const KnownHull hull(shape, 0, x, y);
    if (!hull.IsFound(0, indices)) return "a small hull is wrong";
    if (!hull.IsFound(VQHULL_QUICKHULL, indices)) return "a hull by Quickhull alone is wrong";
    if (!hull.IsFoundInPlace()) return "a hull in place is wrong";
  }
  if (!KnownHull({kMostPoints, kMostCorners, false}, 0, x, y).IsFoundByStream()) {
    return "a hull through the filter is wrong";
  }
  return nullptr;
}

}  // namespace
}  // namespace vqhull

const char* vqhull_self_test(void) { return vqhull::FirstFailure(); }
