// Shapes inside a convex polygon of input points, as the vector loops test points against them.
#ifndef VQHULL_SIMD_FILTER_SHAPES_H_
#define VQHULL_SIMD_FILTER_SHAPES_H_

#include <cstdint>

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

// With (dx, dy) from the origin: |by_x dx + by_y dy + offset| < 2 for each of four bands. One
// border of a band is an edge, and the other lies beyond the far side.
struct Quadrilateral {
  struct Band {
    double by_x;
    double by_y;
    double offset;
  };

  double origin_x;
  double origin_y;
  Band bands[4];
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

// A stretch of the upper or the lower chain: the points with left <= x < right, less those strictly
// between the ends of an edge in x and certainly on its right. Edge has the error bound.
struct Sector {
  double left;
  double right;
  double from_x;
  double from_y;
  double edge_x;
  double edge_y;
  double edge_left;
  double edge_right;
  double margin;
};

// The test that every point gets. The slabs then test those that another shape has missed.
enum class FirstTest : uint8_t { kSlabs, kBox, kEllipse, kQuadrilateral, kSector };

struct InteriorFilter {
  FirstTest first_test;
  Box box;
  Ellipse ellipse;
  Quadrilateral quadrilateral;
  Slabs slabs;
  Sector sector;
};

}  // namespace vqhull

#endif  // VQHULL_SIMD_FILTER_SHAPES_H_
