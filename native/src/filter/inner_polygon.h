// A hull in its Frame, shrunk by more than all the rounding that the filter's tests can suffer.
// Whatever is computed to be inside the polygon is therefore strictly inside the hull.
#ifndef VQHULL_FILTER_INNER_POLYGON_H_
#define VQHULL_FILTER_INNER_POLYGON_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "simd/filter_shapes.h"

namespace vqhull {

struct Place {
  double u;
  double v;
};

inline Place PlaceIn(const Frame& frame, double x, double y) {
  const double dx = x - frame.origin_x;
  return {frame.u_x * dx, frame.v_x * dx + frame.v_y * (y - frame.origin_y)};
}

class InnerPolygon {
 public:
  static constexpr size_t kRoom = 4;  // places needed beyond the number of corners

  // Takes at most about kMostCorners corners of the hull, whose rightmost vertex is `rightmost`.
  // Fails if the hull is too thin, too large or too small for the arithmetic.
  bool Trace(const PointSpan& hull, size_t size, size_t rightmost, Place* room);

  // Fills ranges[0, last] as Slabs describes.
  void Tabulate(int64_t last, int64_t* ranges) const;

  // The largest ellipse around `centre` that has the proportions of the polygon.
  bool Inscribe(const Place& centre, Ellipse& ellipse) const;

  // Four corners that keep most of the area. Fails if there are many corners, as on a curve.
  bool Inscribe(Quadrilateral& quadrilateral) const;

  [[nodiscard]] const Frame& frame() const { return frame_; }
  [[nodiscard]] const Place& centroid() const { return centroid_; }

 private:
  void MeasureMoments();

  Frame frame_{};
  double error_ = 0;          // bounds the rounding in a test, as a length in the frame
  Place* corners_ = nullptr;  // clockwise, with the first repeated at the end
  size_t count_ = 0;
  size_t rightmost_ = 0;
  Place centroid_{};
  double slope_ = 0;   // of v against u, over the area
  double aspect_ = 0;  // the spread of u over that of v - slope * u
};

}  // namespace vqhull

#endif  // VQHULL_FILTER_INNER_POLYGON_H_
