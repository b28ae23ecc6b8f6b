// Compiles the vector loops for each instruction set. Only Highway's headers are needed, because
// dispatch.cc makes the choice.
#include "simd/loops.h"

#define HWY_COMPILE_ALL_ATTAINABLE
#define HWY_DISABLE_PCLMUL_AES
#define HWY_DISABLE_F16C
#define HWY_DISABLED_TARGETS \
  (~(HWY_AVX3 | HWY_AVX2 | HWY_SSE4 | HWY_SVE | HWY_NEON | HWY_EMU128 | HWY_SCALAR))

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/loops.cc"
#include <hwy/foreach_target.h>  // IWYU pragma: keep
#include <hwy/highway.h>

#include "simd/extract-inl.h"
#include "simd/extract_share-inl.h"
#include "simd/extremes-inl.h"
#include "simd/filter-inl.h"
#include "simd/leaf-inl.h"
#include "simd/point_reader-inl.h"
#include "simd/prune-inl.h"
#include "simd/wrap_groups-inl.h"
#include "simd/wrap_one-inl.h"

namespace vqhull::HWY_NAMESPACE {

constexpr const char* kName = HWY_TARGET == HWY_AVX3   ? "avx512"
                              : HWY_TARGET == HWY_AVX2 ? "avx2"
                              : HWY_TARGET == HWY_SSE4 ? "sse4"
                              : HWY_TARGET == HWY_SVE  ? "sve"
                              : HWY_TARGET == HWY_NEON ? "neon"
                                                       : "baseline";

constexpr Loops kLoops{kName, FindExtremes, Extract,    ExtractShare, SortLeaf,
                       Prune, WrapOne,      WrapGroups, CopyPoints,   FilterBlock};

}  // namespace vqhull::HWY_NAMESPACE

#if HWY_ONCE
namespace vqhull {

const Loops* const* CompiledLoops() {
  static constexpr const Loops* kAll[] = {
#if HWY_TARGETS & HWY_AVX3
    &N_AVX3::kLoops,
#endif
#if HWY_TARGETS & HWY_AVX2
    &N_AVX2::kLoops,
#endif
#if HWY_TARGETS & HWY_SSE4
    &N_SSE4::kLoops,
#endif
#if HWY_TARGETS & HWY_SVE
    &N_SVE::kLoops,
#endif
#if HWY_TARGETS & HWY_NEON
    &N_NEON::kLoops,
#endif
#if HWY_TARGETS & HWY_EMU128
    &N_EMU128::kLoops,
#endif
#if HWY_TARGETS & HWY_SCALAR
    &N_SCALAR::kLoops,
#endif
    nullptr
  };
  return kAll;
}

}  // namespace vqhull
#endif
