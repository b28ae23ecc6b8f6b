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

HWY_INLINE M Inside(const Quadrilateral& shape, V x, V y) {
  const V dx = hn::Sub(x, Splat(shape.origin_x));
  const V dy = hn::Sub(y, Splat(shape.origin_y));
  V all = hn::Zero(D());
  for (const Quadrilateral::Band& band : shape.bands) {
    all = hn::Or(all, hn::MulAdd(dx, Splat(band.by_x),
                                 hn::MulAdd(dy, Splat(band.by_y), Splat(band.offset))));
  }
  // The highest bit of the exponent is set from 2 on, and in NaN.
  return hn::RebindMask(D(), hn::Gt(hn::ShiftLeft<1>(hn::BitCast(DI(), all)), hn::Set(DI(), -1)));
}

// Plain loads, which beat a gather instruction. The slots go through memory, and not through
// shuffles.
HWY_INLINE VI LookUp(const int64_t* table, VI slots) {
  alignas(64) int64_t lanes[kMaxLanes];
  Write(slots, lanes);
  __asm__("" : "+m"(lanes));
  alignas(64) double found[kMaxLanes];
  for (size_t lane = 0; lane < Width(); ++lane)
    std::memcpy(found + lane, table + lanes[lane], sizeof(double));
  return hn::BitCast(DI(), Read(found));
}

HWY_INLINE M Inside(const Slabs& slabs, V x, V y) {
  const Frame& frame = slabs.frame;
  const auto last = static_cast<double>(slabs.last);
  const V dx = hn::Sub(x, Splat(frame.origin_x));
  const V dy = hn::Sub(y, Splat(frame.origin_y));
  const V v = hn::MulAdd(dy, Splat(frame.v_y), hn::Mul(dx, Splat(frame.v_x)));
  // Adding 2^52 leaves the nearest slab in the low bits. The slabs at both ends are empty, and take
  // the points beyond them. The mask keeps NaN in bounds.
  const V rounded = hn::MulAdd(dx, Splat(frame.u_x * last), Splat(0x1p52));
  const V clamped = hn::Min(hn::Max(rounded, Splat(0x1p52)), Splat(0x1p52 + last));
  const VI slab = hn::And(hn::BitCast(DI(), clamped), hn::Set(DI(), slabs.last));
  const VI range = LookUp(slabs.ranges, slab);
  const V top = hn::BitCast(D(), range);
  const V bottom = hn::BitCast(D(), hn::ShiftLeft<32>(range));
  return hn::And(hn::Gt(v, bottom), hn::Lt(v, top));
}

// Here the lanes that are given are no vertex of this part of the hull.
HWY_INLINE M Inside(const Sector& sector, V x, V y) {
  const V zero = hn::Zero(D());
  const V finite_x = hn::MulAdd(x, zero, hn::MulAdd(y, zero, x));  // or else NaN
  const V height = hn::MulSub(Splat(sector.edge_x), hn::Sub(y, Splat(sector.from_y)),
                              hn::Mul(Splat(sector.edge_y), hn::Sub(x, Splat(sector.from_x))));
  const M beside = hn::And(hn::Gt(finite_x, Splat(sector.edge_left)),
                           hn::Lt(finite_x, Splat(sector.edge_right)));
  return hn::Or(hn::Or(hn::Lt(finite_x, Splat(sector.left)), hn::Ge(finite_x, Splat(sector.right))),
                hn::And(beside, hn::Lt(height, Splat(-sector.margin))));
}

struct FilterLoop {
  template <class PointReader>
  static HWY_NOINLINE size_t Run(const PointReader reader, const InteriorFilter* filter,
                                 size_t from, size_t count, const PointSpan kept) {
    const size_t end = from + count - count % kMaxLanes;
    size_t size = 0;
    if (filter->first_test == FirstTest::kBox) {
      size = InTwoPasses(reader, filter->box, filter->slabs, from, end, kept);
    } else if (filter->first_test == FirstTest::kEllipse) {
      size = InTwoPasses(reader, filter->ellipse, filter->slabs, from, end, kept);
    } else if (filter->first_test == FirstTest::kQuadrilateral) {
      size = InTwoPasses(reader, filter->quadrilateral, filter->slabs, from, end, kept);
    } else if (filter->first_test == FirstTest::kSlabs) {
      size = InTwoPasses(reader, filter->slabs, filter->slabs, from, end, kept);
    } else {
      return InOnePass(reader, filter->sector, from, from + count, kept);
    }
    for (size_t i = end; i < from + count; ++i) kept.Put(size++, reader.source.Get(i));
    return size;
  }

 private:
  static HWY_INLINE size_t Keep(V x, V y, size_t position, M outside, const PointSpan& kept,
                                size_t size) {
    const VI positions = hn::Add(hn::Set(DI(), static_cast<int64_t>(position)), hn::Iota(DI(), 0));
    Write(PackLow(x, outside), kept.x + size);
    Write(PackLow(y, outside), kept.y + size);
    Write(PackLow(positions, outside), kept.index + size);
    return size + Count(outside);
  }

  template <class PointReader>
  static HWY_INLINE size_t InOnePass(const PointReader& reader, const Sector sector, size_t from,
                                     size_t end, const PointSpan kept) {
    size_t size = 0;
    V x = hn::Zero(D());
    V y = x;
    size_t i = from;
    for (; i + Width() <= end; i += Width()) {
      if ((i - from) % kMaxLanes == 0) reader.Prefetch(i);
      reader.Load(i, x, y);
      size = Keep(x, y, i, hn::Not(Inside(sector, x, y)), kept, size);
    }
    for (; i < end; ++i) {  // A sector must not keep a point of another.
      const Point point = reader.source.Get(i);
      kept.Put(size, point);
      size += static_cast<size_t>(!Any(Inside(sector, Splat(point.x), Splat(point.y))));
    }
    return size;
  }

  // Lists the vectors of which some lane was not dropped. It skips eight at a time where it can.
  static HWY_INLINE size_t ListDoubtful(uint8_t* dropped, size_t vectors, uint16_t* doubtful) {
    constexpr uint64_t kEachByte = 0x0101010101010101;
    const auto all = static_cast<uint8_t>((1U << Width()) - 1);
    std::memset(dropped + vectors, all, sizeof(uint64_t));
    size_t doubts = 0;
    for (size_t first = 0; first < vectors; first += sizeof(uint64_t)) {
      uint64_t word = 0;
      std::memcpy(&word, dropped + first, sizeof word);
      if (word == all * kEachByte) continue;
      for (size_t vector = first; vector < first + sizeof word; ++vector) {
        doubtful[doubts] = static_cast<uint16_t>(vector);
        doubts += static_cast<size_t>(dropped[vector] != all);
      }
    }
    return doubts;
  }

  // The first pass writes no point, and only notes which vectors have one that fails its test.
  template <class PointReader, class Shape>
  static HWY_INLINE size_t InTwoPasses(const PointReader& reader, const Shape shape,
                                       const Slabs slabs, size_t from, size_t end,
                                       const PointSpan kept) {
    uint8_t dropped[kFilterBlockPoints + sizeof(uint64_t)];  // the lanes of each vector, as bits
    const size_t vectors = (end - from) / Width();
    V x = hn::Zero(D());
    V y = x;
    for (size_t i = 0; i < end - from; i += kMaxLanes) {
      reader.Prefetch(from + i);
      for (size_t lane = 0; lane < kMaxLanes; lane += Width()) {
        reader.Load(from + i + lane, x, y);
        dropped[(i + lane) / Width()] = static_cast<uint8_t>(LaneBits(Inside(shape, x, y)));
      }
    }
    uint16_t doubtful[kFilterBlockPoints + 1];
    const size_t doubts = ListDoubtful(dropped, vectors, doubtful);
    size_t size = 0;
    for (size_t k = 0; k < doubts; ++k) {
      const size_t i = from + doubtful[k] * Width();
      reader.Load(i, x, y);
      size = Keep(x, y, i, hn::Not(hn::Or(Inside(shape, x, y), Inside(slabs, x, y))), kept, size);
    }
    return size;
  }
};

inline size_t FilterBlock(const InteriorFilter& filter, const Source& source, size_t from,
                          size_t count, const PointSpan& kept) {
  return WithReader<FilterLoop>(source, &filter, from, count, kept);
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
