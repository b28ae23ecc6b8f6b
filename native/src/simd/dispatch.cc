#include "simd/dispatch.h"

#include <atomic>
#include <cstdlib>
#include <cstring>

#if defined(__aarch64__) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace vqhull {
namespace {

std::atomic<const Loops*> active{nullptr};

bool IsNamed(const Loops& loops, const char* name) { return std::strcmp(loops.name, name) == 0; }

bool Runs([[maybe_unused]] const Loops& loops) {
#if defined(__x86_64__)
  __builtin_cpu_init();
  const bool sse4 = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
  const bool avx2 = sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  if (IsNamed(loops, "sse4")) return sse4;
  if (IsNamed(loops, "avx2")) return avx2;
  if (IsNamed(loops, "avx512")) {
    return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  }
#elif defined(__aarch64__) && defined(__linux__)
  if (IsNamed(loops, "sve")) return (getauxval(AT_HWCAP) & HWCAP_SVE) != 0;
#elif defined(__aarch64__)
  if (IsNamed(loops, "sve")) return false;
#endif
  return true;
}

// A name that this build does not have caps nothing, so one setting can serve a mixed fleet.
const Loops* Choose(const char* cap) {
  const Loops* const* first = CompiledLoops();
  for (const Loops* const* loops = first; cap != nullptr && *loops != nullptr; ++loops) {
    if (IsNamed(**loops, cap)) first = loops;
  }
  while (first[0] != nullptr && first[1] != nullptr && !Runs(**first)) ++first;
  return *first;
}

}  // namespace

const Loops& ActiveLoops() {
  const Loops* loops = active.load(std::memory_order_relaxed);
  if (loops == nullptr) {
    loops = Choose(std::getenv("VQHULL_ISA"));
    active.store(loops, std::memory_order_relaxed);
  }
  return *loops;
}

bool SelectInstructionSet(const char* name) {
  const Loops* loops = Choose(name);
  if (!IsNamed(*loops, name)) return false;
  active.store(loops, std::memory_order_relaxed);
  return true;
}

}  // namespace vqhull
