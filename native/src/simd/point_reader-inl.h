// Reading any memory layout as vectors of doubles.
#if defined(VQHULL_SIMD_POINT_READER_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_POINT_READER_INL_H_
#undef VQHULL_SIMD_POINT_READER_INL_H_
#else
#define VQHULL_SIMD_POINT_READER_INL_H_
#endif

#include <hwy/highway.h>

#include <type_traits>

#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// A reader has Load, for the vector of points that starts at i, and Prefetch, for kMaxLanes points
// well after it. Loads are unaligned, and touch no byte outside the points' own coordinates.

template <class T>
HWY_INLINE V Widen(hn::Vec<hn::Rebind<T, D>> v) {
  if constexpr (std::is_same_v<T, double>) {
    return v;
  } else {
    return hn::PromoteTo(D(), v);
  }
}

// Processors with narrower vectors have fewer loads in flight, and do best with a shorter lead.
constexpr size_t kReadAhead = HWY_TARGET == HWY_AVX3 ? kPrefetchPoints : kPrefetchPoints / 4;
constexpr ptrdiff_t kPrefetchBytes = kReadAhead * sizeof(double);

template <class T>
struct SeparateReader {
  Source source;

  HWY_INLINE void Load(size_t i, V& x, V& y) const {
    const hn::Rebind<T, D> d;
    x = Widen<T>(hn::LoadU(d, reinterpret_cast<const T*>(source.x + i * sizeof(T))));
    y = Widen<T>(hn::LoadU(d, reinterpret_cast<const T*>(source.y + i * sizeof(T))));
  }

  HWY_INLINE void Prefetch(size_t i) const {
    HWY_NAMESPACE::Prefetch(source.x + i * sizeof(T), kPrefetchBytes);
    HWY_NAMESPACE::Prefetch(source.y + i * sizeof(T), kPrefetchBytes);
  }
};

template <class T>
struct InterleavedReader {
  Source source;

  HWY_INLINE void Load(size_t i, V& x, V& y) const {
    const hn::Rebind<T, D> d;
    auto narrow_x = hn::Zero(d);
    auto narrow_y = hn::Zero(d);
    hn::LoadInterleaved2(d, reinterpret_cast<const T*>(source.x + 2 * i * sizeof(T)), narrow_x,
                         narrow_y);
    x = Widen<T>(narrow_x);
    y = Widen<T>(narrow_y);
  }

  HWY_INLINE void Prefetch(size_t i) const {
    for (size_t byte = 0; byte < 2 * sizeof(T) * kMaxLanes; byte += 64) {
      HWY_NAMESPACE::Prefetch(source.x + 2 * i * sizeof(T) + byte, 2 * kPrefetchBytes);
    }
  }
};

template <class T>
struct StridedReader {
  Source source;

  HWY_INLINE void Load(size_t i, V& x, V& y) const {
    x = Gather(source.x + i * source.stride);
    y = Gather(source.y + i * source.stride);
  }

  HWY_INLINE void Prefetch(size_t i) const {
    const auto ahead = static_cast<ptrdiff_t>(kPrefetchPoints / 2 * source.stride);
    for (size_t lane = 0; lane < kMaxLanes; lane += 2) {
      HWY_NAMESPACE::Prefetch(source.x + (i + lane) * source.stride, ahead);
    }
  }

 private:
  // The compiler turns this into inserts, which beat a gather instruction.
  [[nodiscard]] HWY_INLINE V Gather(const char* first) const {
    alignas(64) T lanes[kMaxLanes];
    for (size_t lane = 0; lane < Width(); ++lane) {
      std::memcpy(&lanes[lane], first + lane * source.stride, sizeof(T));
    }
    return Widen<T>(hn::LoadU(hn::Rebind<T, D>(), lanes));
  }
};

// Calls Loop::Run(reader, arguments...) with the quickest reader of the source.
template <class Loop, class T, class... Arguments>
HWY_INLINE size_t WithReaderOf(const Source& source, const Arguments&... arguments) {
  // Only x86 promises that Highway's unaligned loads take less than the alignment of T.
  const uintptr_t address_bits =
      reinterpret_cast<uintptr_t>(source.x) | reinterpret_cast<uintptr_t>(source.y);
  if ((HWY_ARCH_X86 && HWY_TARGET <= HWY_SSE4) || address_bits % sizeof(T) == 0) {
    if (source.stride == sizeof(T)) return Loop::Run(SeparateReader<T>{source}, arguments...);
    if (source.stride == 2 * sizeof(T) && source.y == source.x + sizeof(T)) {
      return Loop::Run(InterleavedReader<T>{source}, arguments...);
    }
  }
  return Loop::Run(StridedReader<T>{source}, arguments...);
}

template <class Loop, class... Arguments>
HWY_INLINE size_t WithReader(const Source& source, const Arguments&... arguments) {
  if (source.type == VQHULL_FLOAT64) return WithReaderOf<Loop, double>(source, arguments...);
  if (source.type == VQHULL_FLOAT32) return WithReaderOf<Loop, float>(source, arguments...);
  return WithReaderOf<Loop, int32_t>(source, arguments...);
}

struct CopyLoop {
  template <class PointReader>
  static HWY_NOINLINE size_t Run(const PointReader reader, int64_t first_index,
                                 const PointSpan to) {
    const size_t count = reader.source.count;
    bool suspect = count < Width();
    if (suspect) {
      for (size_t i = 0; i < count; ++i) {
        const Point point = reader.source.Get(i);
        to.Put(i, {point.x, point.y, first_index + point.index});
      }
    } else {
      V poison = hn::Zero(D());  // becomes NaN on meeting NaN or infinity
      for (size_t next = 0; next < count; next += Width()) {
        const size_t i = std::min(next, count - Width());
        V x = poison;
        V y = poison;
        if (next % kMaxLanes == 0) reader.Prefetch(i);
        reader.Load(i, x, y);
        poison = hn::Or(poison, hn::Or(hn::Sub(x, x), hn::Sub(y, y)));
        Write(x, to.x + i);
        Write(y, to.y + i);
        const VI first = hn::Set(DI(), first_index + static_cast<int64_t>(i));
        Write(hn::Add(first, hn::Iota(DI(), 0)), to.index + i);
      }
      suspect = Any(hn::IsNaN(poison));
    }
    for (size_t i = 0; suspect && i < count; ++i) {
      if (!IsFinite(to.Get(i))) return i;
    }
    return kAllFinite;
  }
};

inline size_t CopyPoints(const Source& source, int64_t first_index, const PointSpan& to) {
  return WithReader<CopyLoop>(source, first_index, to);
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
