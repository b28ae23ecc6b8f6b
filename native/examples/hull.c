/* Finds the hull of six points, first by index and then in place.
 *
 *   cc hull.c $(pkg-config --cflags --libs vqhull) */
#include <inttypes.h>
#include <stdio.h>
#include <vqhull.h>

int main(void) {
  enum { kCount = 6 };
  double x[kCount] = {1, 4, 0, 2, 4, 0};
  double y[kCount] = {1, 0, 3, 0, 3, 0};

  int64_t indices[kCount];
  int64_t size = 0;
  const int32_t status = vqhull_indices(x, y, VQHULL_FLOAT64, sizeof(double), kCount,
                                        /*flags=*/0, /*threads=*/0, indices, &size);
  if (status != VQHULL_OK) {
    (void)fprintf(stderr, "no hull: %s\n", vqhull_status_text(status));
    return 1;
  }
  for (int64_t i = 0; i < size; ++i) printf("point %" PRId64 " is a vertex\n", indices[i]);

  /* The paper's interface moves the vertices to the front. */
  const size_t vertices = VecQuickhullP(kCount, x, y);
  for (size_t i = 0; i < vertices; ++i) printf("%.1f %.1f\n", x[i], y[i]);
  return 0;
}
