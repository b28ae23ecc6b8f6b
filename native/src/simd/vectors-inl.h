// The vector types, and the few operations that Highway 1.0.3 lacks. SVE vectors have no size, so
// none is ever a member or an array element.
#if defined(VQHULL_SIMD_VECTORS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_VECTORS_INL_H_
#undef VQHULL_SIMD_VECTORS_INL_H_
#else
#define VQHULL_SIMD_VECTORS_INL_H_
#endif

#include <hwy/highway.h>

#include <cstring>

#include "base/tuning.h"
#include "exact/orientation.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using D = hn::CappedTag<double, kMaxLanes>;
using DI = hn::RebindToSigned<D>;
using V = hn::Vec<D>;
using VI = hn::Vec<DI>;
using M = hn::Mask<D>;

HWY_INLINE size_t Width() { return hn::Lanes(D()); }
HWY_INLINE V Splat(double value) { return hn::Set(D(), value); }
HWY_INLINE V Read(const double* from) { return hn::LoadU(D(), from); }
HWY_INLINE VI Read(const int64_t* from) { return hn::LoadU(DI(), from); }
HWY_INLINE void Write(V v, double* to) { hn::StoreU(v, D(), to); }
HWY_INLINE void Write(VI v, int64_t* to) { hn::StoreU(v, DI(), to); }
HWY_INLINE bool Any(M mask) { return !hn::AllFalse(D(), mask); }
HWY_INLINE size_t Count(M mask) { return hn::CountTrue(D(), mask); }
HWY_INLINE double Least(V v) { return hn::GetLane(hn::MinOfLanes(D(), v)); }
HWY_INLINE double Greatest(V v) { return hn::GetLane(hn::MaxOfLanes(D(), v)); }

// Beyond this, a determinant l - r has its true sign. It is infinite or NaN if l or r is.
HWY_INLINE V TurnError(V l, V r) {
  return hn::MulAdd(hn::Add(hn::Abs(l), hn::Abs(r)), Splat(kTurnError), Splat(DBL_MIN));
}

// Touches only the first `count` elements, at most a vector's worth.
template <class T>
HWY_INLINE hn::Vec<hn::Rebind<T, D>> ReadFirst(const T* from, size_t count) {
  const hn::Rebind<T, D> d;
#if HWY_MEM_OPS_MIGHT_FAULT
  T lanes[kMaxLanes] = {};
  for (size_t i = 0; i < Width(); ++i) {
    if (i < count) lanes[i] = from[i];
  }
  return hn::LoadU(d, lanes);
#else
  return hn::MaskedLoad(hn::FirstN(d, count), d, from);
#endif
}

template <class T>
HWY_INLINE void WriteFirst(hn::Vec<hn::Rebind<T, D>> v, size_t count, T* to) {
  const hn::Rebind<T, D> d;
#if HWY_MEM_OPS_MIGHT_FAULT
  T lanes[kMaxLanes];
  hn::StoreU(v, d, lanes);
  for (size_t i = 0; i < Width(); ++i) {
    if (i < count) to[i] = lanes[i];
  }
#else
  hn::BlendedStore(v, hn::FirstN(d, count), d, to);
#endif
}

// Bit i is lane i.
HWY_INLINE unsigned LaneBits(M mask) {
  uint8_t bytes[8] = {};
  hn::StoreMaskBits(D(), mask, bytes);
  return bytes[0];
}

// PackLow puts the chosen lanes at the bottom of the vector, and PackHigh at its top. On x86,
// Highway 1.0.3's Compress uses tables that GCC copies to the stack at every use.
#if HWY_TARGET == HWY_AVX3

template <class Vector>
HWY_INLINE Vector PackLow(Vector v, M chosen) {
  const V packed{_mm512_maskz_compress_pd(chosen.raw, hn::BitCast(D(), v).raw)};
  return hn::BitCast(hn::DFromV<Vector>(), packed);
}

template <class Vector>
HWY_INLINE Vector PackHigh(Vector v, M chosen) {
  const VI reversed = hn::Sub(hn::Set(DI(), 7), hn::Iota(DI(), 0));
  const V packed{_mm512_permutexvar_pd(reversed.raw, PackLow(hn::BitCast(D(), v), chosen).raw)};
  return hn::BitCast(hn::DFromV<Vector>(), packed);
}

#elif HWY_TARGET == HWY_AVX2

// For each mask, its lanes and then the others, in the 32-bit halves that AVX2 permutes.
struct alignas(64) LaneOrders {
  uint32_t halves[16][8];
};

constexpr LaneOrders MakeLaneOrders() {
  LaneOrders orders{};
  for (unsigned mask = 0; mask < 16; ++mask) {
    size_t slot = 0;
    for (unsigned i = 0; i < 16; ++i) {
      const unsigned half = i % 8;
      if (((mask >> half / 2 & 1) != 0) == (i < 8)) orders.halves[mask][slot++] = half;
    }
  }
  return orders;
}
constexpr LaneOrders kLaneOrders = MakeLaneOrders();

template <class Vector>
HWY_INLINE Vector Partition(Vector v, unsigned first) {
  const hn::Repartition<uint32_t, D> d;
  const auto order = hn::SetTableIndices(d, kLaneOrders.halves[first]);
  return hn::BitCast(hn::DFromV<Vector>(), hn::TableLookupLanes(hn::BitCast(d, v), order));
}

template <class Vector>
HWY_INLINE Vector PackLow(Vector v, M chosen) {
  return Partition(v, LaneBits(chosen));
}

template <class Vector>
HWY_INLINE Vector PackHigh(Vector v, M chosen) {
  return Partition(v, LaneBits(chosen) ^ 15);
}

#else

template <class Vector>
HWY_INLINE Vector PackLow(Vector v, M chosen) {
  return hn::BitCast(hn::DFromV<Vector>(), hn::Compress(hn::BitCast(D(), v), chosen));
}

template <class Vector>
HWY_INLINE Vector PackHigh(Vector v, M chosen) {
  const hn::DFromV<Vector> d;
  if constexpr (hn::CompressIsPartition<double>::value) {
    return hn::BitCast(d, hn::CompressNot(hn::BitCast(D(), v), chosen));
  } else {
    // By D, since on SVE a vector's own type does not know that it is capped.
    return hn::BitCast(d, hn::Reverse(D(), hn::BitCast(D(), PackLow(v, chosen))));
  }
}

#endif

// The address may lie outside the array, which a prefetch allows but pointer arithmetic does not.
HWY_INLINE void Prefetch(const void* base, ptrdiff_t bytes) {
  const uintptr_t address = reinterpret_cast<uintptr_t>(base) + static_cast<uintptr_t>(bytes);
  __builtin_prefetch(reinterpret_cast<const void*>(address));  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
