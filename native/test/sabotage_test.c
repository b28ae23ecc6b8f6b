/* The self-test notices one wrong vertex in any of the answers that it asks for. The linker's
 * --wrap sends its calls here. */
#include <stdio.h>

#include "vqhull.h"

static int calls;
static int spoiled_call;

static int IsSpoiled(void) { return calls++ == spoiled_call; }

__typeof__(vqhull_indices) __real_vqhull_indices;
__typeof__(vqhull_in_place) __real_vqhull_in_place;
__typeof__(vqhull_groups) __real_vqhull_groups;
__typeof__(vqhull_stream_hull) __real_vqhull_stream_hull;

int32_t __wrap_vqhull_indices(const void* x, const void* y, int32_t type, int64_t stride,
                              int64_t count, int32_t flags, int32_t threads, int64_t* indices,
                              int64_t* size) {
  const int32_t status =
      __real_vqhull_indices(x, y, type, stride, count, flags, threads, indices, size);
  indices[*size - 1] += IsSpoiled();
  return status;
}

int32_t __wrap_vqhull_in_place(double* x, double* y, int64_t count, int32_t flags, int32_t threads,
                               int64_t* size) {
  const int32_t status = __real_vqhull_in_place(x, y, count, flags, threads, size);
  y[*size - 1] += IsSpoiled();
  return status;
}

int32_t __wrap_vqhull_groups(const void* x, const void* y, int32_t type, int64_t stride,
                             const int64_t* offsets, int64_t groups, int32_t flags, int32_t threads,
                             int64_t* indices, int64_t* ends, int64_t* size) {
  const int32_t status = __real_vqhull_groups(x, y, type, stride, offsets, groups, flags, threads,
                                              indices, ends, size);
  indices[*size - 1] += IsSpoiled();
  return status;
}

int32_t __wrap_vqhull_stream_hull(vqhull_stream* stream, const double** x, const double** y,
                                  const int64_t** indices, int64_t* size) {
  const int32_t status = __real_vqhull_stream_hull(stream, x, y, indices, size);
  *size -= IsSpoiled();
  return status;
}

int main(void) {
  spoiled_call = -1;
  if (vqhull_self_test() != NULL || calls < 4) return 1;
  for (spoiled_call = calls - 1; spoiled_call >= 0; --spoiled_call) {
    calls = 0;
    const char* failure = vqhull_self_test();
    printf("call %d: %s\n", spoiled_call, failure == NULL ? "not noticed" : failure);
    if (failure == NULL) return 1;
  }
  return 0;
}
