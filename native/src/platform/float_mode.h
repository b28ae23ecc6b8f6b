// The error bounds assume rounding to nearest and gradual underflow, and the loops make NaNs and
// infinities on purpose. A host built with -ffast-math, or one that traps, has other settings.
#ifndef VQHULL_PLATFORM_FLOAT_MODE_H_
#define VQHULL_PLATFORM_FLOAT_MODE_H_

#include <cstdint>

#if defined(__x86_64__)
#include <xmmintrin.h>
#elif !defined(__aarch64__)
#include <cfenv>
#endif

namespace vqhull {

// Puts this thread's floating-point unit in its default mode for as long as the object lives.
class DefaultFloatMode {
 public:
  DefaultFloatMode(const DefaultFloatMode&) = delete;
  DefaultFloatMode& operator=(const DefaultFloatMode&) = delete;

#if defined(__x86_64__) || defined(__aarch64__)
  DefaultFloatMode() : saved_(Read()) {
    if ((saved_ & kControls) != kDefault) Write(kDefault);
  }
  ~DefaultFloatMode() {
    if ((saved_ & kControls) != kDefault) Write(saved_);
  }

 private:
#if defined(__x86_64__)
  static constexpr uint64_t kControls = 0xFFC0;  // MXCSR without its status flags
  static constexpr uint64_t kDefault = 0x1F80;
  static uint64_t Read() { return _mm_getcsr(); }
  static void Write(uint64_t mode) { _mm_setcsr(static_cast<unsigned>(mode)); }
#else
  static constexpr uint64_t kControls = ~uint64_t{0};  // all of FPCR
  static constexpr uint64_t kDefault = 0;
  static uint64_t Read() {
    uint64_t mode = 0;
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
  }
  static void Write(uint64_t mode) { __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory"); }
#endif
  uint64_t saved_;
#else
  DefaultFloatMode() {
    std::fegetenv(&saved_);
    std::fesetenv(FE_DFL_ENV);
  }
  ~DefaultFloatMode() { std::fesetenv(&saved_); }

 private:
  std::fenv_t saved_{};
#endif
};

}  // namespace vqhull

#endif  // VQHULL_PLATFORM_FLOAT_MODE_H_
