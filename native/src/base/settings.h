// What a call asks for, and how it ends.
#ifndef VQHULL_BASE_SETTINGS_H_
#define VQHULL_BASE_SETTINGS_H_

#include <cstddef>
#include <cstdint>

#include "vqhull.h"

namespace vqhull {

struct Settings {
  bool quickhull_only;
  bool skip_non_finite;
  int threads;  // from 1 to kMaxThreads
};

struct Outcome {
  int32_t status;
  size_t value;  // a count, or with VQHULL_NOT_FINITE the position of the first non-finite point

  [[nodiscard]] bool ok() const { return status == VQHULL_OK; }
};

inline Outcome Done(size_t count) { return {VQHULL_OK, count}; }
inline Outcome NotFinite(size_t position) { return {VQHULL_NOT_FINITE, position}; }
inline Outcome BadArgument() { return {VQHULL_BAD_ARGUMENT, 0}; }
inline Outcome OutOfMemory() { return {VQHULL_OUT_OF_MEMORY, 0}; }

}  // namespace vqhull

#endif  // VQHULL_BASE_SETTINGS_H_
