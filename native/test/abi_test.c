/* A C program on the shared library. It stops compiling if a published signature or constant
 * changes, and it checks that VQHULL_ISA caps the instruction set. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#elif defined(__linux__)
#include <sys/auxv.h>
#endif

#include "vqhull.h"

/* NOLINTBEGIN(readability-redundant-declaration): a conflict with the header is the test. */
int32_t vqhull_abi_version(void);
const char* vqhull_instruction_set(void);
const char* vqhull_thread_runtime(void);
int32_t vqhull_default_threads(void);
const char* vqhull_self_test(void);
const char* vqhull_status_text(int32_t);
int32_t vqhull_in_place(double*, double*, int64_t, int32_t, int32_t, int64_t*);
int32_t vqhull_indices(const void*, const void*, int32_t, int64_t, int64_t, int32_t, int32_t,
                       int64_t*, int64_t*);
int32_t vqhull_groups(const void*, const void*, int32_t, int64_t, const int64_t*, int64_t, int32_t,
                      int32_t, int64_t*, int64_t*, int64_t*);
int32_t vqhull_group_vertices(const void*, const void*, int32_t, int64_t, const int64_t*, int64_t,
                              int32_t, double*, double*, int64_t*, int64_t*, int64_t*);
int32_t vqhull_labels(const void*, const void*, int32_t, int64_t, int64_t, const int32_t*, int32_t,
                      int32_t, int32_t, int64_t*, int64_t*, int64_t*);
int32_t vqhull_filter(const void*, const void*, int32_t, int64_t, int64_t, const double*,
                      const double*, int64_t, int64_t*, int64_t, int64_t*);
int32_t vqhull_stream_create(int32_t, int32_t, vqhull_stream**);
void vqhull_stream_destroy(vqhull_stream*);
int32_t vqhull_stream_add(vqhull_stream*, const void*, const void*, int32_t, int64_t, int64_t,
                          int64_t, int64_t*);
int32_t vqhull_stream_add_step(vqhull_stream*, const void*, const void*, int32_t, int64_t, int64_t,
                               int64_t, int64_t*);
int32_t vqhull_stream_digest(vqhull_stream*);
int32_t vqhull_stream_merge(vqhull_stream*, const double*, const double*, const int64_t*, int64_t);
int32_t vqhull_stream_hull(vqhull_stream*, const double**, const double**, const int64_t**,
                           int64_t*);
int64_t vqhull_stream_bytes(const vqhull_stream*);
size_t VecQuickhull(size_t, double*, double*);
size_t VecQuickhullP(size_t, double*, double*);
/* NOLINTEND(readability-redundant-declaration) */

#if VQHULL_OK != 0 || VQHULL_NOT_FINITE != 1 || VQHULL_OUT_OF_MEMORY != 2 ||                       \
    VQHULL_BAD_ARGUMENT != 3 || VQHULL_FLOAT64 != 0 || VQHULL_FLOAT32 != 1 || VQHULL_INT32 != 2 || \
    VQHULL_QUICKHULL != 1 || VQHULL_SKIP_NON_FINITE != 2
#error "A published constant has changed."
#endif

#if defined(__x86_64__) && defined(__linux__)
#define HAS(name, windows_number) Has(name, 0)
#elif defined(__x86_64__) && defined(_WIN32)
#define HAS(name, windows_number) Has(name, IsProcessorFeaturePresent(windows_number))
#endif

#ifdef HAS
/* Linux's account comes first, also under Wine, whose version 8 never reports AVX-512. */
static int Has(const char* flag, int otherwise) {
  FILE* file = fopen("/proc/cpuinfo", "r");
  if (file == NULL) return otherwise;
  char word[64];
  int found = 0;
  while (!found && fscanf(file, "%63s", word) == 1) found = strcmp(word, flag) == 0;
  return fclose(file) == 0 && found;
}
#endif

/* The best set that is not above `cap`, by the system's account of the processor. An unknown cap is
 * none. */
static const char* Expected(const char* cap) {
  if (strcmp(cap, "baseline") == 0) return "baseline";
#ifdef HAS
  const int below_avx2 = strcmp(cap, "sse4") == 0;
  const int below_avx512 = below_avx2 || strcmp(cap, "avx2") == 0;
  if (!below_avx512 && HAS("avx512vl", 41)) return "avx512";
  if (!below_avx2 && HAS("avx2", 40)) return "avx2";
  if (HAS("sse4_2", 38)) return "sse4";
#elif defined(__aarch64__) && defined(__linux__)
  return strcmp(cap, "neon") != 0 && (getauxval(AT_HWCAP) & HWCAP_SVE) != 0 ? "sve" : "neon";
#elif defined(__aarch64__)
  return "neon";
#else
  return vqhull_instruction_set(); /* There is no second account to hold it to. */
#endif
  return "baseline";
}

int main(void) {
  const char* cap = getenv("VQHULL_ISA");
  const char* expected = Expected(cap == NULL ? "" : cap);
  printf("%s is in use, and %s is expected\n", vqhull_instruction_set(), expected);
  if (strcmp(vqhull_instruction_set(), expected) != 0) return 1;

  const char* failure = vqhull_self_test();
  printf("self-test: %s\n", failure == NULL ? "passed" : failure);
  if (failure != NULL || vqhull_default_threads() < 1) return 1;

  enum { kCount = 1000 };
  static double x[kCount];
  static double y[kCount];
  for (int i = 0; i < kCount; ++i) {
    x[i] = i % 100;
    y[i] = x[i] * x[i];
  }
  return VecQuickhull(kCount, x, y) == 100 && x[0] == 0 && x[1] == 99 ? 0 : 1;
}
