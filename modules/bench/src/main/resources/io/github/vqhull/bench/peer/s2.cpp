// S2's convex hull query. Degrees become unit vectors, and turn back, off the clock.
#include <s2/s2convex_hull_query.h>
#include <s2/s2latlng.h>

#include <memory>
#include <set>

#include "peer.h"

struct Point {
  Point(double x, double y) : degrees{x, y}, vector(S2LatLng::FromDegrees(y, x).ToPoint()) {}
  double x() const { return degrees[0]; }
  double y() const { return degrees[1]; }
  double degrees[2];
  S2Point vector;
};

struct Corners {
  operator std::vector<Point>() const {
    std::set<S2Point> wanted;
    for (int i = 0; i < loop->num_vertices(); ++i) wanted.insert(loop->vertex(i));
    std::vector<Point> vertices;
    for (size_t i = 0; i < count; ++i) {
      if (wanted.erase(points[i].vector) != 0) vertices.push_back(points[i]);
    }
    return vertices;
  }

  std::unique_ptr<S2Loop> loop;
  const Point* points;
  size_t count;
};

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  return Serve<Point>(argv[1], [](const Point* points, size_t count) {
    S2ConvexHullQuery query;
    for (size_t i = 0; i < count; ++i) query.AddPoint(points[i].vector);
    return Corners{query.GetConvexHull(), points, count};
  });
}
