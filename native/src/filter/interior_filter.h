// Shapes inside a convex polygon of input points, which the filter tests points against.
#ifndef VQHULL_FILTER_INTERIOR_FILTER_H_
#define VQHULL_FILTER_INTERIOR_FILTER_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "platform/memory.h"

namespace vqhull {

// Includes its boundary, and is tested without rounding, so it also clears grids and duplicates.
struct Box {
  double left;
  double right;
  double bottom;
  double top;
};

// With (dx, dy) from the origin: (a_x dx + a_0)^2 + (b_x dx + b_y dy + b_0)^2 < 1.
struct Ellipse {
  double origin_x;
  double origin_y;
  double a_x;
  double a_0;
  double b_x;
  double b_y;
  double b_0;
};

// Coordinates in which any polygon is fat, however thin, slanted or remote: u = u_x dx runs from 0
// at its leftmost point to 1 at its rightmost, and v = v_x dx + v_y dy is the height above the line
// between them, from -1 to 1.
struct Frame {
  double origin_x;
  double origin_y;
  double u_x;
  double v_x;
  double v_y;
};

// For each slab, round(u * last), the range of v that is inside. One gather fetches both ends: read
// as a double a range is its top, and shifted left by 32 bits it is its bottom.
struct Slabs {
  Frame frame;
  int64_t last;  // a power of two, less one
  const int64_t* ranges;
};

// The test in registers that comes before the slabs.
enum class FirstTest : uint8_t { kNone, kBox, kEllipse };

struct InteriorFilter {
  FirstTest first_test;
  Box box;
  Ellipse ellipse;
  Slabs slabs;
};

struct FilterRequest {
  PointSpan hull;
  size_t hull_size;
  PointSpan probe;  // points like those to come, on which the shapes compete
  size_t probe_size;
  int64_t next_index;  // no point to come has a lower index
  size_t expected;     // about how many are to come
};

enum class Fit : uint8_t { kUseful, kUseless, kNoMemory };

// Fits a filter, whose table lives in `memory`, inside the hull.
Fit FitFilter(const FilterRequest& request, AlignedBuffer& memory, InteriorFilter& filter);

}  // namespace vqhull

#endif  // VQHULL_FILTER_INTERIOR_FILTER_H_
