#include "simd/dispatch.h"

#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <cstring>

#if defined(__x86_64__)
#include <cpuid.h>
#elif defined(__aarch64__) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace vqhull {
namespace {

std::atomic<const Loops*> active{nullptr};

bool IsNamed(const Loops& loops, const char* name) { return std::strcmp(loops.name, name) == 0; }

#if defined(__x86_64__)
enum class Level { kUnknown, kBaseline, kSse4, kAvx2, kAvx512 };

bool HasAll(uint32_t word, uint32_t bits) { return (word & bits) == bits; }

// Asks the processor itself, since __builtin_cpu_supports needs a run-time library that not every
// toolchain has. macOS admits to saving AVX-512 state only once a thread has used it, so there the
// answer is usually AVX2.
Level ReadLevel() {
  constexpr uint32_t kYmmState = 0x06;  // the bits of XCR0: registers that the system saves
  constexpr uint32_t kZmmState = 0xE0;
  uint32_t basic = 0;
  uint32_t extended = 0;
  uint32_t saved = 0;
  uint32_t unused[3];
  __get_cpuid(1, unused, unused + 1, &basic, unused + 2);
  __get_cpuid_count(7, 0, unused, &extended, unused + 1, unused + 2);
  if (HasAll(basic, bit_OSXSAVE)) __asm__ volatile("xgetbv" : "=a"(saved) : "c"(0) : "edx");
  if (!HasAll(basic, bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT)) return Level::kBaseline;
  if (!HasAll(saved, kYmmState) || !HasAll(basic, bit_AVX | bit_FMA) ||
      !HasAll(extended, bit_AVX2 | bit_BMI | bit_BMI2)) {
    return Level::kSse4;
  }
  const bool avx512 = HasAll(saved, kZmmState) &&
                      HasAll(extended, bit_AVX512F | bit_AVX512VL | bit_AVX512DQ | bit_AVX512BW);
  return avx512 ? Level::kAvx512 : Level::kAvx2;
}
#endif

bool Runs([[maybe_unused]] const Loops& loops) {
#if defined(__x86_64__)
  static std::atomic<Level> known{Level::kUnknown};  // In a virtual machine, asking is slow.
  if (known == Level::kUnknown) known = ReadLevel();
  if (IsNamed(loops, "sse4")) return known >= Level::kSse4;
  if (IsNamed(loops, "avx2")) return known >= Level::kAvx2;
  if (IsNamed(loops, "avx512")) return known >= Level::kAvx512;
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
