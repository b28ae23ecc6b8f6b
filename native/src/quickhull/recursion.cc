#include "quickhull/recursion.h"

#include "base/check.h"
#include "quickhull/distribution.h"
#include "simd/dispatch.h"

namespace vqhull {
namespace {

constexpr size_t kRetryShare = 8;      // after a failed sort, the next is of one part in so many
constexpr size_t kLeafRoomStep = 512;  // points, so that the leaf's memory rarely has to grow

}  // namespace

Recursion::Recursion(const PointSpan& points, bool quickhull_only)
    : loops_(ActiveLoops()), points_(points), quickhull_only_(quickhull_only) {}

// NOLINTNEXTLINE(misc-no-recursion): Subproblem::size_limit bounds the depth.
void Recursion::Solve(const Subproblem& subproblem, size_t leaf_points, MonotoneChain& chain) {
  const size_t count = subproblem.count();
  VQHULL_CHECK(chain.end() <= subproblem.begin);
  if (count == 0) return;
  if (count == 1) return chain.Push(points_.Get(subproblem.begin));
  if (count <= kRankedPoints) return SolveTiny(subproblem, chain);
  if (count <= leaf_points && (subproblem.dense || subproblem.IsFlat())) {
    if (SolveInCache(subproblem, chain)) return;
    leaf_points = count / kRetryShare;
  }
  if (subproblem.IsTooDeep()) return HeapsortAndScan(subproblem, chain);

  const Cut cut = CutOf(points_, subproblem);
  const bool only_sorts = !quickhull_only_ && count > kLeafPoints &&
                          static_cast<double>(count) <= subproblem.size_limit &&
                          WouldKeepAll(points_, subproblem, cut);
  if (only_sorts && SolveBuckets(subproblem, leaf_points, chain)) return;

  Subproblem first;
  Subproblem second;
  if (!Divide(subproblem, loops_.extract(points_ + subproblem.begin, count, cut), first, second))
    return;
  Solve(first, leaf_points, chain);
  chain.Push(second.p);
  Solve(second, leaf_points, chain);
}

// A bucket lies between the chain's last point and any point of the next bucket. No farthest point
// is known in it, so it is sampled again, and dropping resumes wherever it pays.
// NOLINTNEXTLINE(misc-no-recursion): Subproblem::size_limit bounds the depth.
bool Recursion::SolveBuckets(const Subproblem& subproblem, size_t leaf_points,
                             MonotoneChain& chain) {
  const PointSpan points = points_ + subproblem.begin;
  const size_t count = subproblem.count();
  AlignedBuffer ends;
  const size_t buckets =
      Distribute(points, count, subproblem.p.x, subproblem.q.x, page_memory_, ends);
  for (size_t b = 0, begin = 0; b < buckets; begin = ends.As<size_t>()[b++]) {
    const size_t end = ends.As<size_t>()[b];
    Solve({chain.Last(),
           end < count ? points.Get(end) : subproblem.q,
           subproblem.begin + begin,
           {end - begin, {}, 0},
           kSizeLimitDecay * subproblem.size_limit,
           false},
          leaf_points, chain);
  }
  return buckets > 0;
}

// Not inlined, so that its buffer is no part of each level's frame.
__attribute__((noinline)) void Recursion::SolveTiny(const Subproblem& subproblem,
                                                    MonotoneChain& chain) const {
  PointBuffer<kRankedPoints + kLeafPadding> room;
  SortAndScan(subproblem, {room.span(), nullptr}, chain);
}

bool Recursion::SolveInCache(const Subproblem& subproblem, MonotoneChain& chain) {
  const size_t room = (subproblem.count() / kLeafRoomStep + 1) * kLeafRoomStep + kLeafPadding;
  if (!leaf_memory_.Require(room * (sizeof(Point) + 2 * sizeof(uint32_t)))) return false;
  auto* x = leaf_memory_.As<double>();
  const PointSpan sorted{x, x + room, leaf_memory_.As<int64_t>() + 2 * room};
  return SortAndScan(subproblem, {sorted, leaf_memory_.As<uint32_t>() + 6 * room}, chain);
}

bool Recursion::SortAndScan(const Subproblem& subproblem, LeafRoom room,
                            MonotoneChain& chain) const {
  if (points_.index == nullptr) room.sorted.index = nullptr;
  const size_t kept = loops_.sort_leaf(points_ + subproblem.begin, subproblem.count(), subproblem.p,
                                       subproblem.q, room);
  if (kept == kUnsorted) return false;
  chain.PushAll(room.sorted + 1, kept, Direction(subproblem.p, subproblem.q));
  return true;
}

__attribute__((noinline)) void Recursion::HeapsortAndScan(const Subproblem& subproblem,
                                                          MonotoneChain& chain) const {
  const PointSpan heap = points_ + subproblem.begin;
  const bool upper = Direction(subproblem.p, subproblem.q) > 0;
  const auto before = [upper](const Point& a, const Point& b) {
    return upper ? Precedes(a, b) : Precedes(b, a);
  };
  const auto sink = [&](const Point& point, size_t slot, size_t size) {
    for (size_t child = 2 * slot + 1; child < size; slot = child, child = 2 * slot + 1) {
      if (child + 1 < size && before(heap.Get(child), heap.Get(child + 1))) ++child;
      if (!before(point, heap.Get(child))) break;
      heap.Put(slot, heap.Get(child));
    }
    heap.Put(slot, point);
  };
  const size_t count = subproblem.count();
  for (size_t i = count / 2; i-- > 0;) sink(heap.Get(i), i, count);
  for (size_t size = count - 1; size > 0; --size) {
    const Point last = heap.Get(size);
    heap.Put(size, heap.Get(0));
    sink(last, 0, size);
  }
  for (size_t i = 0; i < count; ++i) chain.Push(heap.Get(i));
}

}  // namespace vqhull
