// The filter's pass over the input. Each test gives the lanes that are certainly no vertex, and
// NaN and infinity fail all of them.
#if defined(VQHULL_SIMD_FILTER_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_FILTER_INL_H_
#undef VQHULL_SIMD_FILTER_INL_H_
#else
#define VQHULL_SIMD_FILTER_INL_H_
#endif

#include <hwy/highway.h>

#include "simd/filter_shapes.h"
#include "simd/point_reader-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

HWY_INLINE M Inside(const Box& box, V x, V y) {
  return hn::And(hn::And(hn::Ge(x, Splat(box.left)), hn::Le(x, Splat(box.right))),
                 hn::And(hn::Ge(y, Splat(box.bottom)), hn::Le(y, Splat(box.top))));
}

HWY_INLINE M Inside(const Ellipse& ellipse, V x, V y) {
  const V dx = hn::Sub(x, Splat(ellipse.origin_x));
  const V dy = hn::Sub(y, Splat(ellipse.origin_y));
  const V a = hn::MulAdd(dx, Splat(ellipse.a_x), Splat(ellipse.a_0));
  const V b =
      hn::MulAdd(dy, Splat(ellipse.b_y), hn::MulAdd(dx, Splat(ellipse.b_x), Splat(ellipse.b_0)));
  return hn::Lt(hn::MulAdd(a, a, hn::Mul(b, b)), Splat(1));
}

HWY_INLINE M Inside(const Slabs& slabs, V x, V y) {
  const Frame& frame = slabs.frame;
  const V dx = hn::Sub(x, Splat(frame.origin_x));
  const V dy = hn::Sub(y, Splat(frame.origin_y));
  const V u = hn::Mul(dx, Splat(frame.u_x));
  const V v = hn::MulAdd(dy, Splat(frame.v_y), hn::Mul(dx, Splat(frame.v_x)));
  // Adding 2^52 leaves the nearest slab in the low bits; the mask keeps any other lane in bounds.
  const V rounded = hn::MulAdd(u, Splat(static_cast<double>(slabs.last)), Splat(0x1p52));
  const VI slab = hn::And(hn::BitCast(DI(), rounded), hn::Set(DI(), slabs.last));
  const VI range = hn::GatherIndex(DI(), slabs.ranges, slab);
  const V top = hn::BitCast(D(), range);
  const V bottom = hn::BitCast(D(), hn::ShiftLeft<32>(range));
  return hn::And(hn::And(hn::Gt(u, hn::Zero(D())), hn::Lt(u, Splat(1))),
                 hn::And(hn::Gt(v, bottom), hn::Lt(v, top)));
}

struct FilterLoop {
  template <class PointReader>
  static HWY_NOINLINE size_t Run(const PointReader reader, const InteriorFilter* filter,
                                 size_t from, size_t count, int64_t* kept) {
    const size_t end = from + count - count % Width();
    size_t kept_count = 0;
    if (filter->first_test == FirstTest::kBox) {
      kept_count = InTwoPasses(reader, filter->box, filter->slabs, from, end, kept);
    } else if (filter->first_test == FirstTest::kEllipse) {
      kept_count = InTwoPasses(reader, filter->ellipse, filter->slabs, from, end, kept);
    } else {
      kept_count = InOnePass(reader, filter->slabs, from, end, kept);
    }
    for (size_t i = end; i < from + count; ++i) kept[kept_count++] = static_cast<int64_t>(i);
    return kept_count;
  }

 private:
  // The lanes that a test fails, a byte for each vector. Noting them takes no branch.
  class Misses {
   public:
    HWY_INLINE void Note(size_t vector, M inside) {
      bytes_[vector] = static_cast<uint8_t>(LaneBits(hn::Not(inside)));
    }

    HWY_INLINE void End(size_t vectors) { std::memset(bytes_ + vectors, 0, sizeof(uint64_t)); }

    // The bytes of eight vectors, the first lowest.
    [[nodiscard]] HWY_INLINE uint64_t Word(size_t vector) const {
      static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__);
      uint64_t word = 0;
      std::memcpy(&word, bytes_ + vector, sizeof word);
      return word;
    }

    HWY_INLINE size_t List(size_t vectors, size_t from, int64_t* kept) const {
      size_t count = 0;
      for (size_t vector = 0; vector < vectors; vector += 8) {
        for (uint64_t rest = Word(vector); rest != 0; rest &= rest - 1) {
          const size_t bit = __builtin_ctzll(rest);
          kept[count++] = static_cast<int64_t>(from + (vector + bit / 8) * Width() + bit % 8);
        }
      }
      return count;
    }

   private:
    uint8_t bytes_[kFilterBlockPoints + sizeof(uint64_t)];
  };

  template <class PointReader>
  static HWY_INLINE size_t InOnePass(const PointReader& reader, const Slabs slabs, size_t from,
                                     size_t end, int64_t* kept) {
    const size_t vectors = (end - from) / Width();
    Misses misses;
    misses.End(vectors);
    V x = hn::Zero(D());
    V y = x;
    for (size_t vector = 0; vector < vectors; ++vector) {
      reader.Prefetch(from + vector * Width());
      reader.Load(from + vector * Width(), x, y);
      misses.Note(vector, Inside(slabs, x, y));
    }
    return misses.List(vectors, from, kept);
  }

  // The first pass stays in registers, and only notes which vectors need the table.
  template <class PointReader, class Shape>
  static HWY_INLINE size_t InTwoPasses(const PointReader& reader, const Shape shape,
                                       const Slabs slabs, size_t from, size_t end, int64_t* kept) {
    uint16_t doubtful[kFilterBlockPoints];
    size_t doubts = 0;
    V x = hn::Zero(D());
    V y = x;
    for (size_t i = from; i < end; i += Width()) {
      reader.Prefetch(i);
      reader.Load(i, x, y);
      doubtful[doubts] = static_cast<uint16_t>(i - from);
      doubts += static_cast<size_t>(!hn::AllTrue(D(), Inside(shape, x, y)));
    }
    size_t count = 0;
    for (size_t k = 0; k < doubts; ++k) {
      const size_t i = from + doubtful[k];
      reader.Load(i, x, y);
      const M outside = hn::Not(hn::Or(Inside(shape, x, y), Inside(slabs, x, y)));
      const VI positions = hn::Add(hn::Set(DI(), static_cast<int64_t>(i)), hn::Iota(DI(), 0));
      Write(PackLow(positions, outside), kept + count);
      count += Count(outside);
    }
    return count;
  }
};

inline size_t FilterBlock(const InteriorFilter& filter, const Source& source, size_t from,
                          size_t count, int64_t* kept) {
  return WithReader<FilterLoop>(source, &filter, from, count, kept);
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
