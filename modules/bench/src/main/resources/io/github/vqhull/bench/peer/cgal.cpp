// CGAL's default planar hull, with exact predicates.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

#include <iterator>

#include "peer.h"

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_2;

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  return Serve<Point>(argv[1], [](const Point* points, size_t count) {
    std::vector<Point> vertices;
    CGAL::convex_hull_2(points, points + count, std::back_inserter(vertices));
    return vertices;
  });
}
