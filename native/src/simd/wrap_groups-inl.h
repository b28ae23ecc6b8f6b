// Gift wrapping with a lane for each group, and no branch. A group is rounded to floats, which
// doubles the lanes, and each step is a tournament for the next vertex. A group in which that
// rounding may have decided a contest is left unsolved. docs/guarantees.md has the proof.
#if defined(VQHULL_SIMD_WRAP_GROUPS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_WRAP_GROUPS_INL_H_
#undef VQHULL_SIMD_WRAP_GROUPS_INL_H_
#else
#define VQHULL_SIMD_WRAP_GROUPS_INL_H_
#endif

#include <hwy/highway.h>

#include <limits>

#include "simd/grid-inl.h"
#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

using DF = hn::CappedTag<float, kMaxGroupLanes>;
using DN = hn::RebindToSigned<DF>;
using VF = hn::Vec<DF>;
using VN = hn::Vec<DN>;

HWY_INLINE size_t GroupLanes() { return hn::Lanes(DF()); }

// Each axis is scaled to below kFloatSpan and moved up by as much. There floats are 1/2 apart, so
// their differences are exact.
constexpr double kFloatSpan = 0x1p22;

// On grids of so few bits, rounding to floats changes nothing, products are exact, and a
// determinant that is not 0 exceeds any difference in reach.
constexpr int kFloatGridBits = 10;

struct Positions {
  int32_t values[kWrappedPoints];

  constexpr Positions() : values() {
    for (size_t i = 0; i < kWrappedPoints; ++i) values[i] = static_cast<int32_t>(i);
  }
};
constexpr Positions kPositions;  // Broadcasting from memory takes no arithmetic unit.

// The groups, transposed: element k of every group is one vector.
class Transposed {
 public:
  // Reads past a group's end, as far as `count` points from its start.
  HWY_INLINE Transposed(const PointSpan& points, SmallGroup* const* groups, size_t count)
      : count_(count) {
    size_t lane = 0;
    do Load(points, groups + lane, lane);
    while ((lane += Width()) < GroupLanes());
  }

  [[nodiscard]] HWY_INLINE VF X(size_t k) const { return hn::LoadU(DF(), x_ + k * GroupLanes()); }
  [[nodiscard]] HWY_INLINE VF Y(size_t k) const { return hn::LoadU(DF(), y_ + k * GroupLanes()); }

  // The first vertex, which the doubles have decided.
  [[nodiscard]] HWY_INLINE VF StartX() const { return hn::LoadU(DF(), start_x_); }
  [[nodiscard]] HWY_INLINE VF StartY() const { return hn::LoadU(DF(), start_y_); }
  [[nodiscard]] HWY_INLINE VN Start() const { return hn::ConvertTo(DN(), hn::LoadU(DF(), start_)); }

  // Of the doubtful lanes, given as bits, those whose contests were not exact.
  [[nodiscard]] HWY_INLINE unsigned Unsolved(unsigned doubtful) const {
    unsigned unsolved = out_of_range_;
    for (size_t lane = 0; (doubtful >> lane) != 0; lane += Width()) {
      const V x_grid = GridFor(Read(width_ + lane), kFloatGridBits);
      const V y_grid = GridFor(Read(height_ + lane), kFloatGridBits);
      const V x_inverse = hn::Div(Splat(1), x_grid);
      const V y_inverse = hn::Div(Splat(1), y_grid);
      M off = hn::FirstN(D(), 0);
      for (size_t k = 0; k < count_ && (~LaneBits(off) << lane & doubtful & LanesFrom(lane)) != 0;
           ++k) {
        off = hn::Or(off, OffGrid(Read(exact_x_ + k * GroupLanes() + lane), x_grid, x_inverse));
        off = hn::Or(off, OffGrid(Read(exact_y_ + k * GroupLanes() + lane), y_grid, y_inverse));
      }
      unsolved |= LaneBits(off) << lane & doubtful;
    }
    return unsolved;
  }

 private:
  static HWY_INLINE unsigned LanesFrom(size_t lane) { return ((1U << Width()) - 1) << lane; }

  // The compiler turns this into inserts, which beat a gather instruction.
  static HWY_INLINE V Across(const double* from, const size_t* begins) {
    alignas(64) double lanes[kMaxLanes];
    for (size_t lane = 0; lane < Width(); ++lane) lanes[lane] = from[begins[lane]];
    return Read(lanes);
  }

  static HWY_INLINE V ScaleFor(V extent) { return hn::Div(Splat(kFloatSpan), GridFor(extent, 0)); }

  static HWY_INLINE void WriteFloats(V values, float* to) {
    const hn::Rebind<float, D> d;
    hn::StoreU(hn::DemoteTo(d, values), d, to);
  }

  // Fills the lanes of one vector of doubles, from `first` on.
  HWY_INLINE void Load(const PointSpan& points, SmallGroup* const* groups, size_t first) {
    size_t begins[kMaxLanes];
    alignas(64) double sizes[kMaxLanes];
    for (size_t lane = 0; lane < Width(); ++lane) {
      begins[lane] = groups[lane]->begin;
      sizes[lane] = groups[lane]->count;
    }
    const V counts = Read(sizes);
    V left = Splat(HUGE_VAL);
    V start_y = left;
    V start = hn::Zero(D());
    V right = Splat(-HUGE_VAL);
    V bottom = left;
    V top = right;
    V position = start;
    size_t k = 0;
    do {
      // The padding repeats the first vertex so far, which changes no extreme, and then becomes
      // NaN, which wins no contest.
      const M real = hn::Lt(position, counts);
      const V x = hn::IfThenElse(real, Across(points.x + k, begins), left);
      const V y = hn::IfThenElse(real, Across(points.y + k, begins), start_y);
      Write(hn::IfThenElse(real, x, Splat(std::numeric_limits<double>::quiet_NaN())),
            exact_x_ + k * GroupLanes() + first);
      Write(y, exact_y_ + k * GroupLanes() + first);
      const M precedes = hn::Or(hn::Lt(x, left), hn::And(hn::Eq(x, left), hn::Lt(y, start_y)));
      start_y = hn::IfThenElse(precedes, y, start_y);
      start = hn::IfThenElse(precedes, position, start);
      left = hn::Min(left, x);
      right = hn::Max(right, x);
      bottom = hn::Min(bottom, y);
      top = hn::Max(top, y);
      position = hn::Add(position, Splat(1));
    } while (++k < count_);

    const V width = hn::Sub(right, left);
    const V height = hn::Sub(top, bottom);
    Write(width, width_ + first);
    Write(height, height_ + first);
    // Within this range, points that are not all equal do not all round to one place.
    const V span = hn::Max(width, height);
    const M tiny = hn::And(hn::Gt(span, hn::Zero(D())), hn::Lt(span, Splat(1 / kMostSpan)));
    out_of_range_ |= LaneBits(hn::Or(tiny, hn::Ge(span, Splat(kMostSpan)))) << first;
    const V x_scale = ScaleFor(width);
    const V y_scale = ScaleFor(height);
    const V base = Splat(kFloatSpan);
    WriteFloats(base, start_x_ + first);
    WriteFloats(hn::MulAdd(hn::Sub(start_y, bottom), y_scale, base), start_y_ + first);
    WriteFloats(start, start_ + first);
    k = 0;
    do {
      const size_t i = k * GroupLanes() + first;
      WriteFloats(hn::MulAdd(hn::Sub(Read(exact_x_ + i), left), x_scale, base), x_ + i);
      WriteFloats(hn::MulAdd(hn::Sub(Read(exact_y_ + i), bottom), y_scale, base), y_ + i);
    } while (++k < count_);
  }

  alignas(64) float x_[kWrappedPoints * kMaxGroupLanes];
  alignas(64) float y_[kWrappedPoints * kMaxGroupLanes];
  alignas(64) double exact_x_[kWrappedPoints * kMaxGroupLanes];
  alignas(64) double exact_y_[kWrappedPoints * kMaxGroupLanes];
  alignas(64) double width_[kMaxGroupLanes];
  alignas(64) double height_[kMaxGroupLanes];
  alignas(64) float start_x_[kMaxGroupLanes];
  alignas(64) float start_y_[kMaxGroupLanes];
  alignas(64) float start_[kMaxGroupLanes];
  size_t count_;
  unsigned out_of_range_ = 0;
};

// A contestant is (dx, dy) from the vertex, and its reach is |dx| + |dy|. Replaces a by b if b is
// further left, or in line and further away. Counts the contests that were close.
HWY_INLINE void Contest(VF b_dx, VF b_dy, VF b_reach, VN b, VF& a_dx, VF& a_dy, VF& a_reach, VN& a,
                        VN& close) {
  const VF turn = hn::MulSub(a_dx, b_dy, hn::Mul(a_dy, b_dx));
  const auto wins = hn::Gt(turn, hn::Sub(a_reach, b_reach));
  const auto is_close = hn::Le(hn::Abs(turn), hn::Add(a_reach, b_reach));
  close = hn::Sub(close, hn::BitCast(DN(), hn::VecFromMask(DF(), is_close)));
  a_dx = hn::IfThenElse(wins, b_dx, a_dx);
  a_dy = hn::IfThenElse(wins, b_dy, a_dy);
  a_reach = hn::IfThenElse(wins, b_reach, a_reach);
  a = hn::BitCast(DN(), hn::IfThenElse(wins, hn::BitCast(DF(), b), hn::BitCast(DF(), a)));
}

// The winner among kCount points from the one at `first` on, seen from the vertex (x, y).
template <size_t kCount>
HWY_INLINE void Winner(const Transposed& points, size_t first, VF x, VF y, VF& dx, VF& dy,
                       VF& reach, VN& winner, VN& close) {
  if constexpr (kCount == 1) {
    dx = hn::Sub(points.X(first), x);
    dy = hn::Sub(points.Y(first), y);
    reach = hn::Add(hn::Abs(dx), hn::Abs(dy));
    winner = hn::Set(DN(), kPositions.values[first]);
  } else {
    VF b_dx = x;
    VF b_dy = x;
    VF b_reach = x;
    VN b = close;
    Winner<kCount / 2>(points, first, x, y, dx, dy, reach, winner, close);
    Winner<kCount / 2>(points, first + kCount / 2, x, y, b_dx, b_dy, b_reach, b, close);
    Contest(b_dx, b_dy, b_reach, b, dx, dy, reach, winner, close);
  }
}

// Moves each lane on to the next vertex. Of equal points the first wins. The points, whose count is
// even, meet in fours first, since one long chain of contests would leave the processor waiting.
HWY_INLINE void Advance(const Transposed& points, size_t count, VF& x, VF& y, VN& position,
                        VN& close) {
  VF dx = x;
  VF dy = x;
  VF reach = x;
  const size_t first = count % 4 == 0 ? 4 : 2;
  if (first == 4) {
    Winner<4>(points, 0, x, y, dx, dy, reach, position, close);
  } else {
    Winner<2>(points, 0, x, y, dx, dy, reach, position, close);
  }
  for (size_t k = first; k < count; k += 4) {
    VF b_dx = x;
    VF b_dy = x;
    VF b_reach = x;
    VN b = close;
    Winner<4>(points, k, x, y, b_dx, b_dy, b_reach, b, close);
    Contest(b_dx, b_dy, b_reach, b, dx, dy, reach, position, close);
  }
  x = hn::Add(x, dx);
  y = hn::Add(y, dy);
}

// Wraps a vector's worth of groups, of which the last has the most points. Gives the room used.
HWY_NOINLINE inline size_t WrapLanes(const PointSpan& points, SmallGroup* const* groups,
                                     uint8_t* vertices, size_t first_vertex) {
  const size_t most = groups[GroupLanes() - 1]->count;
  const size_t count = most + most % 2;
  const Transposed lanes(points, groups, count);
  VF x = lanes.StartX();
  VF y = lanes.StartY();
  const VN start = lanes.Start();

  // A lane that has come round goes round again, until all have. It collects the positions of four
  // steps in the bytes of a word.
  alignas(64) int32_t words[(kWrappedPoints / 4 + 1) * kMaxGroupLanes];
  VN word = hn::Zero(DN());
  VN position = start;
  VN walking = hn::Set(DN(), -1);
  VN sizes = word;
  VN close = word;
  size_t steps = 0;
  do {
    if (steps % 4 == 0) word = hn::Zero(DN());
    word = hn::Or(word, hn::ShiftLeftSame(position, static_cast<int>(steps % 4 * 8)));
    hn::StoreU(word, DN(), words + steps / 4 * GroupLanes());
    sizes = hn::Sub(sizes, walking);
    Advance(lanes, count, x, y, position, close);
    walking = hn::IfThenZeroElse(hn::Eq(position, start), walking);
  } while (++steps < most && !hn::AllFalse(DN(), hn::MaskFromVec(walking)));

  // One contest of each step is close for certain, since the vertex itself takes part.
  uint8_t bits[8] = {};
  hn::StoreMaskBits(DN(), hn::Gt(close, hn::Set(DN(), static_cast<int32_t>(steps))), bits);
  const unsigned unsolved = lanes.Unsolved(bits[0] | unsigned{bits[1]} << 8);
  alignas(64) int32_t found[kMaxGroupLanes];
  hn::StoreU(sizes, DN(), found);
  const size_t room = (steps + 3) / 4 * 4;
  for (size_t lane = 0; lane < GroupLanes(); ++lane) {
    groups[lane]->size = static_cast<uint16_t>(found[lane] | kUnsolved * (unsolved >> lane & 1));
    groups[lane]->first_vertex = static_cast<uint16_t>(first_vertex + lane * room);
  }
  static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__);
  for (size_t step = 0; step < steps; step += 4) {
    for (size_t lane = 0; lane < GroupLanes(); ++lane) {
      std::memcpy(vertices + first_vertex + lane * room + step,
                  words + step / 4 * GroupLanes() + lane, 4);
    }
  }
  return room * GroupLanes();
}

inline void WrapGroups(const PointSpan& points, SmallGroup* const* groups, size_t count,
                       uint8_t* vertices) {
  size_t used = 0;
  // The spare lanes are beside the smallest groups, and repeat the first.
  const size_t ragged = count % GroupLanes();
  if (ragged != 0) {
    SmallGroup* first[kMaxGroupLanes];
    const size_t spare = GroupLanes() - ragged;
    for (size_t lane = 0; lane < GroupLanes(); ++lane) {
      first[lane] = groups[lane - std::min(lane, spare)];
    }
    used = WrapLanes(points, first, vertices, 0);
  }
  for (size_t i = ragged; i < count; i += GroupLanes()) {
    used += WrapLanes(points, groups + i, vertices, used);
  }
}

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
