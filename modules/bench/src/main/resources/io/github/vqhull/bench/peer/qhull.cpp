// Qhull with its default options.
extern "C" {
#include <libqhull_r/qhull_ra.h>
}

#include "peer.h"

// Laid out as the pairs of doubles that Qhull reads.
struct Point {
  Point(double x, double y) : coordinates{x, y} {}
  double x() const { return coordinates[0]; }
  double y() const { return coordinates[1]; }
  double coordinates[2];
};

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  return Serve<Point>(argv[1], [](Point* points, size_t count) {
    qhT state;
    qhT* qh = &state;  // Qhull's macros use this name
    qh_zero(qh, stderr);
    char options[] = "qhull";
    const int status = qh_new_qhull(qh, 2, static_cast<int>(count), points->coordinates, False,
                                    options, nullptr, stderr);
    if (status != 0) std::exit(status);
    std::vector<Point> vertices;
    vertexT* vertex = nullptr;
    FORALLvertices vertices.emplace_back(vertex->point[0], vertex->point[1]);
    qh_freeqhull(qh, !qh_ALL);
    int blocks_left = 0;
    int bytes_left = 0;
    qh_memfreeshort(qh, &blocks_left, &bytes_left);
    return vertices;
  });
}
