/* What the module fvqhull binds to. Being C, these serve every Fortran compiler, and keep Fortran's
 * run-time library out of ours. An array of shape (n, 2) holds all x and then all y. */
#include <stddef.h>
#include <stdint.h>

#include "vqhull.h"

VQHULL_API int64_t vqhull_fortran(int64_t n, double* points) {
  return n > 0 ? (int64_t)VecQuickhull((size_t)n, points, points + n) : 0;
}

VQHULL_API int64_t vqhull_fortran_parallel(int64_t n, double* points) {
  return n > 0 ? (int64_t)VecQuickhullP((size_t)n, points, points + n) : 0;
}
