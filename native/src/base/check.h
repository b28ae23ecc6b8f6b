// Invariants that the test and sanitizer builds verify. They must hold even if another thread
// changes the caller's points during a call.
#ifndef VQHULL_BASE_CHECK_H_
#define VQHULL_BASE_CHECK_H_

#include <cstdio>
#include <cstdlib>

namespace vqhull {

#ifdef VQHULL_CHECKED
constexpr bool kChecked = true;
#else
constexpr bool kChecked = false;
#endif

[[noreturn]] inline void CheckFailed(const char* file, int line, const char* claim) {
  (void)std::fprintf(stderr, "%s:%d: broken invariant: %s\n", file, line, claim);
  std::abort();
}

}  // namespace vqhull

// Other builds compile the claim, but do not evaluate it.
#define VQHULL_CHECK(claim) \
  (!::vqhull::kChecked || (claim) ? void() : ::vqhull::CheckFailed(__FILE__, __LINE__, #claim))

#endif  // VQHULL_BASE_CHECK_H_
