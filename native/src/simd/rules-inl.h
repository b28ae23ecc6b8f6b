// Which lanes of a vector belong to S1 and which to S2, for each kind of cut.
#if defined(VQHULL_SIMD_RULES_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef VQHULL_SIMD_RULES_INL_H_
#undef VQHULL_SIMD_RULES_INL_H_
#else
#define VQHULL_SIMD_RULES_INL_H_
#endif

#include <hwy/highway.h>

#include "exact/orientation.h"
#include "simd/loops.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace vqhull::HWY_NAMESPACE {

// Only a partial vector has lanes that are not valid.
template <bool kPartial>
HWY_INLINE M Valid(M mask, M valid) {
  return kPartial ? hn::And(mask, valid) : mask;
}

// The lanes of `equal` are duplicates of `first`, which becomes the one with the lowest index.
HWY_INLINE void KeepFirst(V x, V y, VI index, M equal, Point& first) {
  const M earlier = hn::And(equal, hn::RebindMask(D(), hn::Lt(index, hn::Set(DI(), first.index))));
  if (HWY_LIKELY(!Any(earlier))) return;
  const VI rivals = hn::IfThenElse(hn::RebindMask(DI(), earlier), index, hn::Set(DI(), kNoIndex));
  const VI lowest = hn::MinOfLanes(DI(), rivals);
  const M winner = hn::RebindMask(D(), hn::Eq(rivals, lowest));
  first = {hn::GetLane(PackLow(x, winner)), hn::GetLane(PackLow(y, winner)), hn::GetLane(lowest)};
}

// A rule has Classify, which gives the lanes of each subset and their heights above its edge, and
// margin1 and margin2, beyond which a height is certain.

// The first step. Nothing may be doubtful here, since a point can go to one side only.
struct LineRule {
  Point p;
  Edge edge;
  double margin1;
  double margin2;

  explicit LineRule(const Cut& cut)
      : p(cut.p), edge(cut.p, cut.q), margin1(edge.margin), margin2(edge.margin) {}

  template <bool kIndexed, bool kPartial>
  HWY_INLINE void Classify(V x, V y, VI index, M valid, Cut& cut, M& in1, M& in2, V& height1,
                           V& height2) const {
    const V dx = hn::Sub(x, Splat(p.x));
    const V dy = hn::Sub(y, Splat(p.y));
    height1 = hn::NegMulAdd(Splat(edge.y), dx, hn::Mul(Splat(edge.x), dy));
    height2 = hn::Neg(height1);
    // Adding 0 times itself turns an infinite height into NaN, which is on neither side.
    const V side = hn::MulAdd(height1, hn::Zero(D()), height1);
    in1 = Valid<kPartial>(hn::Gt(side, Splat(edge.margin)), valid);
    in2 = Valid<kPartial>(hn::Lt(side, Splat(-edge.margin)), valid);
    const M doubtful = Valid<kPartial>(hn::Not(hn::Or(in1, in2)), valid);
    if (HWY_UNLIKELY(Any(doubtful))) Settle<kIndexed>(x, y, index, doubtful, cut, in1, in2);
  }

 private:
  template <bool kIndexed>
  static HWY_INLINE void Settle(V x, V y, VI index, M doubtful, Cut& cut, M& in1, M& in2) {
    const M at_p = IsAt(cut.p, x, y, doubtful);
    const M at_q = IsAt(cut.q, x, y, doubtful);
    if constexpr (kIndexed) {
      KeepFirst(x, y, index, at_p, cut.p);
      KeepFirst(x, y, index, at_q, cut.q);
    }
    const M others = hn::AndNot(hn::Or(at_p, at_q), doubtful);
    if (!Any(others)) return;
    const V side = ExactSides(x, y, others, cut);
    in1 = hn::Or(in1, hn::Gt(side, hn::Zero(D())));
    in2 = hn::Or(in2, hn::Lt(side, hn::Zero(D())));
  }

  static HWY_INLINE M IsAt(const Point& place, V x, V y, M among) {
    return hn::And(among, hn::And(hn::Eq(x, Splat(place.x)), hn::Eq(y, Splat(place.y))));
  }

  // A point that is not finite is on neither side.
  static __attribute__((noinline, cold)) V ExactSides(V x, V y, M chosen, const Cut& cut) {
    PointBuffer<kMaxLanes> lanes;
    Write(x, lanes.x);
    Write(y, lanes.y);
    // The edge's one margin is far too wide near its ends, where a bound for each point decides.
    const V l = hn::Mul(hn::Sub(x, Splat(cut.q.x)), hn::Sub(Splat(cut.p.y), y));
    const V r = hn::Mul(hn::Sub(y, Splat(cut.q.y)), hn::Sub(Splat(cut.p.x), x));
    const M certain = hn::And(chosen, hn::Gt(hn::Abs(hn::Sub(l, r)), TurnError(l, r)));
    V side = hn::IfThenElseZero(certain, hn::Sub(l, r));
    for (unsigned rest = LaneBits(hn::AndNot(certain, chosen)); rest != 0; rest &= rest - 1) {
      const int lane = __builtin_ctz(rest);
      const Point s{lanes.x[lane], lanes.y[lane], 0};
      if (!IsFinite(s)) continue;
      const int turn = ExactOrientation(cut.p.x, cut.p.y, cut.q.x, cut.q.y, s.x, s.y);
      side = hn::IfThenElse(hn::Eq(hn::Iota(D(), 0), Splat(lane)), Splat(turn), side);
    }
    return side;
  }
};

// Every later step. Splitting by order, not by side, is what lets r be any point at all.
struct PivotRule {
  double direction;
  Point r;  // turned by `direction`, as the edges are
  Edge pr;
  Edge rq;
  double margin1;
  double margin2;

  explicit PivotRule(const Cut& cut)
      : direction(Direction(cut.p, cut.q)),
        r(Turned(cut.r, direction)),
        pr(Turned(cut.p, direction), r),
        rq(r, Turned(cut.q, direction)),
        margin1(pr.margin),
        margin2(rq.margin) {}

  template <bool kIndexed, bool kPartial>
  HWY_INLINE void Classify(V x, V y, VI index, M valid, Cut& cut, M& in1, M& in2, V& height1,
                           V& height2) const {
    const V zero = hn::Zero(D());
    const V dx = hn::MulAdd(x, Splat(direction), Splat(-r.x));
    const V dy = hn::MulAdd(y, Splat(direction), Splat(-r.y));
    const V order = hn::IfThenElse(hn::Eq(dx, zero), dy, dx);
    height1 = hn::NegMulAdd(Splat(pr.y), dx, hn::Mul(Splat(pr.x), dy));
    height2 = hn::NegMulAdd(Splat(rq.y), dx, hn::Mul(Splat(rq.x), dy));
    // Written so that a NaN height keeps the point.
    in1 = hn::AndNot(hn::Lt(height1, Splat(-margin1)), Valid<kPartial>(hn::Lt(order, zero), valid));
    in2 = hn::AndNot(hn::Lt(height2, Splat(-margin2)), Valid<kPartial>(hn::Gt(order, zero), valid));
    if constexpr (kIndexed) {
      KeepFirst(x, y, index, Valid<kPartial>(hn::Eq(order, zero), valid), cut.r);
    }
  }
};

}  // namespace vqhull::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
