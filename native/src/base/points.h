// Points, and the two ways in which many of them lie in memory.
#ifndef VQHULL_BASE_POINTS_H_
#define VQHULL_BASE_POINTS_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "vqhull.h"

namespace vqhull {

// Above every real index, so that the first real one replaces it.
constexpr int64_t kNoIndex = INT64_MAX;

struct Point {
  double x;
  double y;
  int64_t index;
};

inline bool IsFinite(const Point& a) { return std::isfinite(a.x) && std::isfinite(a.y); }
inline bool SamePlace(const Point& a, const Point& b) { return a.x == b.x && a.y == b.y; }
inline bool Precedes(const Point& a, const Point& b) {
  return a.x < b.x || (a.x == b.x && a.y < b.y);
}

// 1 along the upper chain and -1 along the lower. Multiplying coordinates by it is a half turn,
// which keeps orientations and makes the order of travel the (x, y) order.
inline double Direction(const Point& p, const Point& q) { return Precedes(p, q) ? 1.0 : -1.0; }
inline Point Turned(const Point& a, double direction) {
  return {a.x * direction, a.y * direction, a.index};
}

// Points that we may reorder. `index` is null when nobody asks for indices.
struct PointSpan {
  double* x;
  double* y;
  int64_t* index;

  PointSpan operator+(size_t offset) const {
    return {x + offset, y + offset, index != nullptr ? index + offset : nullptr};
  }

  [[nodiscard]] Point Get(size_t i) const { return {x[i], y[i], index != nullptr ? index[i] : 0}; }

  void Put(size_t i, const Point& point) const {
    x[i] = point.x;
    y[i] = point.y;
    if (index != nullptr) index[i] = point.index;
  }
};

// The ranges may overlap. Indices are moved if both sides have them.
inline void MovePoints(const PointSpan& from, size_t count, const PointSpan& to) {
  if (count == 0) return;
  std::memmove(to.x, from.x, count * sizeof(double));
  std::memmove(to.y, from.y, count * sizeof(double));
  if (from.index != nullptr && to.index != nullptr) {
    std::memmove(to.index, from.index, count * sizeof(int64_t));
  }
}

// Where the caller wants vertices. x and y are null when it asks only for their indices.
struct Output {
  double* x;
  double* y;
  int64_t* index;

  Output operator+(size_t offset) const {
    if (x == nullptr) return {nullptr, nullptr, index + offset};
    return {x + offset, y + offset, index + offset};
  }

  void Write(const PointSpan& from, size_t count) const {
    std::copy_n(from.index, count, index);
    if (x == nullptr) return;
    std::copy_n(from.x, count, x);
    std::copy_n(from.y, count, y);
  }
};

// Room for points on the stack. It starts uninitialised.
template <size_t kCount>
struct alignas(64) PointBuffer {
  double x[kCount];
  double y[kCount];
  int64_t index[kCount];

  PointSpan span() { return {x, y, index}; }
};

// The caller's points, read-only, in any layout that vqhull.h allows.
struct Source {
  const char* x;
  const char* y;
  int32_t type;
  size_t stride;
  size_t count;

  [[nodiscard]] Source Slice(size_t from, size_t length) const {
    return {x + from * stride, y + from * stride, type, stride, length};
  }

  // The point's index is its position.
  [[nodiscard]] Point Get(size_t i) const {
    if (type == VQHULL_FLOAT64) return Read<double>(i);
    return type == VQHULL_FLOAT32 ? Read<float>(i) : Read<int32_t>(i);
  }

  template <class T>
  [[nodiscard]] Point Read(size_t i) const {
    T a;
    T b;
    std::memcpy(&a, x + i * stride, sizeof(T));
    std::memcpy(&b, y + i * stride, sizeof(T));
    return {static_cast<double>(a), static_cast<double>(b), static_cast<int64_t>(i)};
  }
};

inline Source SourceOf(const double* x, const double* y, size_t count) {
  return {reinterpret_cast<const char*>(x), reinterpret_cast<const char*>(y), VQHULL_FLOAT64,
          sizeof(double), count};
}

}  // namespace vqhull

#endif  // VQHULL_BASE_POINTS_H_
