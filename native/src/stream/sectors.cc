#include "stream/sectors.h"

#include <algorithm>
#include <cmath>

#include "base/check.h"
#include "exact/orientation.h"
#include "quickhull/quickhull.h"

namespace vqhull {

void Sectors::Plan(const PointSpan& hull, size_t size) {
  VQHULL_CHECK(size >= 3);
  const size_t rightmost = RightmostOf(hull, size);
  count_ = 0;
  PlanChain(hull, size, 0, rightmost);
  upper_count_ = count_;
  PlanChain(hull, size, rightmost, size);
  current_ = 0;
  piece_count_ = 0;
  upper_pieces_ = 0;
}

// Together a chain's sectors cover every x once.
void Sectors::PlanChain(const PointSpan& hull, size_t size, size_t first, size_t last) {
  const size_t parts = (100 * (last - first) - 1) / (kMostPercent * size) + 1;
  const double onwards = first == 0 ? HUGE_VAL : -HUGE_VAL;
  for (size_t part = 0; part < parts; ++part) {
    VQHULL_CHECK(count_ < kMostSectors);
    const Point a = hull.Get(first + (last - first) * part / parts);
    const Point b = hull.Get((first + (last - first) * (part + 1) / parts) % size);
    const double from = part == 0 ? -onwards : a.x;
    const double to = part + 1 == parts ? onwards : b.x;
    const Edge edge(a, b);
    sectors_[count_++] = {std::min(from, to), std::max(from, to), a.x,        a.y, edge.x, edge.y,
                          std::min(a.x, b.x), std::max(a.x, b.x), edge.margin};
  }
}

void Sectors::Finish(PointList& list, Settings settings) {
  settings.skip_non_finite = true;  // The filter pass reports those that are to be refused.
  const size_t begin = piece_count_ == 0 ? 0 : pieces_[piece_count_ - 1].end;
  const PointSpan hull = list.span() + begin;
  const size_t size = Quickhull(hull, list.size() - begin, settings).value;
  const size_t rightmost = size == 0 ? 0 : RightmostOf(hull, size);
  const bool upper = current_++ < upper_count_;
  if (size > 0) {
    // The lower chain ends where the ring starts. The list has room for that point.
    if (!upper) hull.Put(size, hull.Get(0));
    const size_t length = upper || size == 1 ? rightmost + 1 : size + 1 - rightmost;
    if (!upper) MoveDown(hull + rightmost, length, hull, settings.threads);
    const bool starts_chain = piece_count_ == 0 || (!upper && piece_count_ == upper_pieces_);
    pieces_[piece_count_++] = {begin, begin + length, starts_chain};
    if (upper) upper_pieces_ = piece_count_;
    list.set_size(begin + length);
  } else {
    list.set_size(begin);
  }
  if (finished()) JoinChains(list, settings.threads);
}

// Each chain ends with the point that starts the other, which leaves it.
void Sectors::JoinChains(PointList& list, int threads) {
  size_t count = 0;
  for (size_t i = 0; i < piece_count_; ++i) {
    Piece piece = pieces_[i];
    if (i + 1 == upper_pieces_ || i + 1 == piece_count_) --piece.end;
    piece.anchored |= count == 0;  // It is, unless the points have changed between the passes.
    if (piece.begin < piece.end) pieces_[count++] = piece;
  }
  list.set_size(count == 0 ? 0 : Join(list.span(), pieces_, count, threads));
}

}  // namespace vqhull
