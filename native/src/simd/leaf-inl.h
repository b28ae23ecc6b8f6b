// The end of the recursion: sort a subproblem in cache, and peel off most of what is no corner, so
// that the exact scan has little left to mispredict.
#if defined(VQHULL_SIMD_LEAF_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_LEAF_INL_H_
#undef VQHULL_SIMD_LEAF_INL_H_
#else
#define VQHULL_SIMD_LEAF_INL_H_
#endif

#include <hwy/highway.h>

#include <utility>

#include "base/bits.h"
#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

constexpr size_t kMostMovesPerPoint = 8;
constexpr int kMostDigitBits = 10;
static_assert(kLeafPoints <= size_t{1} << (32 - 2 * kMostDigitBits), "a key holds a position too");

// Where a partial read has to go through memory, it would stall every whole one.
HWY_INLINE V ReadUpTo(const double* from, size_t count) {
  return HWY_LIKELY(count >= Width()) ? Read(from) : ReadFirst(from, count);
}

// Inserts among sorted[0, count), and returns how many points had to make way.
HWY_INLINE size_t Insert(const Point& point, const PointSpan& sorted, size_t count) {
  size_t slot = count;
  for (; slot > 0 && Precedes(point, sorted.Get(slot - 1)); --slot) {
    sorted.Put(slot, sorted.Get(slot - 1));
  }
  sorted.Put(slot, point);
  return count - slot;
}

// A point's place is the number of points with a smaller x. That takes no branch, but fails on
// ties.
inline void SortByRank(const PointSpan& points, size_t count, double direction,
                       const PointSpan& sorted) {
  alignas(64) double keys[kRankedPoints + kMaxLanes];
  alignas(64) int64_t ranks[kRankedPoints + kMaxLanes];
  for (size_t i = 0; i < count; i += Width()) {
    Write(hn::Mul(ReadUpTo(points.x + i, count - i), Splat(direction)), keys + i);
  }
  for (size_t i = 0; i < count; i += 2 * Width()) {
    const size_t next = i + Width() < count ? i + Width() : i;
    const V first = Read(keys + i);
    const V second = Read(keys + next);
    VI first_ranks = hn::Zero(DI());
    VI second_ranks = hn::Zero(DI());
    for (size_t j = 0; j < count; ++j) {
      const V key = Splat(keys[j]);
      first_ranks =
          hn::Sub(first_ranks, hn::BitCast(DI(), hn::VecFromMask(D(), hn::Lt(key, first))));
      second_ranks =
          hn::Sub(second_ranks, hn::BitCast(DI(), hn::VecFromMask(D(), hn::Lt(key, second))));
    }
    Write(first_ranks, ranks + i);
    Write(second_ranks, ranks + next);
  }
  uint64_t taken = 0;
  for (size_t i = 0; i < count; ++i) {
    taken |= uint64_t{1} << (ranks[i] & 63);
    sorted.Put(ranks[i], Turned(points.Get(i), direction));
  }
  if (taken == ~uint64_t{0} >> (64 - count)) return;
  for (size_t i = 0; i < count; ++i) Insert(Turned(points.Get(i), direction), sorted, i);
}

// Two radix passes over x rounded to a grid much finer than the points, then insertion among the
// few that share a cell. Gives up if they are not few.
template <bool kIndexed>
bool SortByRadix(const PointSpan& points, size_t count, const Point& p, const Point& q,
                 const PointSpan& sorted, uint32_t* keys) {
  const bool vertical = p.x == q.x;
  const double* axis = vertical ? points.y : points.x;
  const double from = vertical ? p.y : p.x;
  const double to = vertical ? q.y : q.x;
  const int bits = std::min((Log2(count) + 8) / 2, kMostDigitBits);
  const int low_shift = 32 - 2 * bits;
  const int high_shift = 32 - bits;
  const uint32_t digits = 1U << bits;
  // In two factors, since one would overflow for a tiny width.
  const double unit = PowerOfTwo(1023 - ExponentField(to - from));
  const double scale = (digits * digits - 1) / ((to - from) * unit);

  // Adding 2^52 leaves the rounded cell in the low bits. A NaN gives some cell, which is harmless.
  const hn::Rebind<uint32_t, D> d32;
  const hn::RebindToUnsigned<D> d64;
  const auto lanes = hn::Iota(d64, 0);  // from a variable, Iota goes through memory and stalls
  for (size_t i = 0; i < count; i += Width()) {
    Prefetch(points.y + i, 0);  // for the last pass, which reads in no order
    if constexpr (kIndexed) Prefetch(points.index + i, 0);
    const V offset = hn::Sub(ReadUpTo(axis + i, count - i), Splat(from));
    const auto cell =
        hn::BitCast(d64, hn::MulAdd(hn::Mul(offset, Splat(unit)), Splat(scale), Splat(0x1p52)));
    const auto key = hn::Or(hn::ShiftLeftSame(cell, low_shift), hn::Add(lanes, hn::Set(d64, i)));
    hn::StoreU(hn::TruncateTo(d32, key), d32, keys + i);
  }

  uint16_t low_starts[1U << kMostDigitBits];
  uint16_t high_starts[1U << kMostDigitBits];
  std::memset(low_starts, 0, digits * sizeof(uint16_t));
  std::memset(high_starts, 0, digits * sizeof(uint16_t));
  for (size_t i = 0; i < count; ++i) {
    ++low_starts[(keys[i] >> low_shift) & (digits - 1)];
    ++high_starts[keys[i] >> high_shift];
  }
  uint16_t low_sum = 0;
  uint16_t high_sum = 0;
  for (size_t digit = 0; digit < digits; ++digit) {
    low_sum += std::exchange(low_starts[digit], low_sum);
    high_sum += std::exchange(high_starts[digit], high_sum);
  }
  uint32_t* other = keys + count + kLeafPadding;
  for (size_t i = 0; i < count; ++i) {
    const uint32_t key = keys[i];
    other[low_starts[(key >> low_shift) & (digits - 1)]++] = key;
  }
  for (size_t i = 0; i < count; ++i) {
    const uint32_t key = other[i];
    keys[high_starts[key >> high_shift]++] = key;
  }

  const double direction = Direction(p, q);
  const PointSpan in = points;
  const PointSpan out = sorted;
  size_t moves = 0;
  double greatest = -HUGE_VAL;
  for (size_t i = 0; i < count; ++i) {
    const size_t position = keys[i] & ((1U << low_shift) - 1);
    const Point point{in.x[position] * direction, in.y[position] * direction,
                      kIndexed ? in.index[position] : 0};
    if (HWY_LIKELY(point.x > greatest)) {
      out.x[i] = point.x;
      out.y[i] = point.y;
      if constexpr (kIndexed) out.index[i] = point.index;
      greatest = point.x;
    } else if ((moves += Insert(point, out, i)) > kMostMovesPerPoint * count) {
      return false;
    }
  }
  return true;
}

// Drops from chain[1, count] each point that is certainly right of the line between its two
// neighbours, and returns how many are left. The ends, chain[0] and chain[count + 1], stay.
inline size_t Peel(const PointSpan chain, size_t count) {
  const Point end = chain.Get(count + 1);
  size_t kept = 1;
  V before_x = Read(chain.x);
  V before_y = Read(chain.y);
  for (size_t i = 1; i <= count; i += Width()) {
    const V x = Read(chain.x + i);
    const V y = Read(chain.y + i);
    const V l = hn::Mul(hn::Sub(x, before_x), hn::Sub(Read(chain.y + i + 1), y));
    const V r = hn::Mul(hn::Sub(y, before_y), hn::Sub(Read(chain.x + i + 1), x));
    const M keep = hn::AndNot(hn::Gt(hn::Sub(l, r), TurnError(l, r)),
                              hn::FirstN(D(), std::min(count + 1 - i, Width())));
    // The stores below may overwrite the next vector's first neighbour.
    before_x = Read(chain.x + i + Width() - 1);
    before_y = Read(chain.y + i + Width() - 1);
    Write(PackLow(x, keep), chain.x + kept);
    Write(PackLow(y, keep), chain.y + kept);
    if (chain.index != nullptr) Write(PackLow(Read(chain.index + i), keep), chain.index + kept);
    kept += Count(keep);
  }
  chain.Put(kept, end);
  return kept - 1;
}

inline size_t SortLeaf(const PointSpan& points, size_t count, const Point& p, const Point& q,
                       const LeafRoom& room) {
  const double direction = Direction(p, q);
  const PointSpan chain = room.sorted;
  if (count <= kRankedPoints) {
    SortByRank(points, count, direction, chain + 1);
  } else if (!(chain.index != nullptr ? SortByRadix<true> : SortByRadix<false>)(points, count, p, q,
                                                                                chain + 1,
                                                                                room.keys)) {
    return kUnsorted;
  }
  constexpr size_t kWorthPeeling = Tuned(8, 2);
  if (count < kWorthPeeling) return count;

  // Peel reads past the end, where stale subnormals would slow it down.
  for (size_t i = 0; i < kMaxLanes; i += Width()) {
    Write(hn::Zero(D()), chain.x + count + 2 + i);
    Write(hn::Zero(D()), chain.y + count + 2 + i);
  }
  chain.Put(0, Turned(p, direction));
  chain.Put(count + 1, Turned(q, direction));
  // Another round is cheaper than the scan's mispredictions as long as it drops this share.
  constexpr size_t kLeastShare = 32;
  for (size_t before = SIZE_MAX; count >= kWorthPeeling && before - count > count / kLeastShare;) {
    before = count;
    count = Peel(chain, count);
  }
  return count;
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
