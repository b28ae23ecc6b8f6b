#include "quickhull/parallel/join.h"

#include "exact/orientation.h"
#include "platform/clock.h"
#include "threads/team.h"

namespace vqhull {
namespace {

// The exact scan of MonotoneChain, over whole pieces: only points near a joint are looked at.
class Seam {
 public:
  Seam(const PointSpan& points, Piece* pieces) : points_(points), pieces_(pieces) {}

  void Append(Piece piece) {
    if (count_ > 0) BendTo(points_.Get(piece.begin));
    while (!piece.anchored && piece.end - piece.begin >= 2 &&
           Orientation(Last(), points_.Get(piece.begin), points_.Get(piece.begin + 1)) >= 0) {
      BendTo(points_.Get(++piece.begin));
    }
    pieces_[count_++] = piece;
  }

  void BendTo(const Point& next) {
    for (;;) {
      Piece& top = pieces_[count_ - 1];
      const bool single = top.end - top.begin == 1;
      if (single && top.anchored) return;
      const size_t before = single ? pieces_[count_ - 2].end - 1 : top.end - 2;
      if (Orientation(points_.Get(before), Last(), next) < 0) return;
      --top.end;
      if (single) --count_;
    }
  }

  [[nodiscard]] size_t count() const { return count_; }

 private:
  [[nodiscard]] Point Last() const { return points_.Get(pieces_[count_ - 1].end - 1); }

  const PointSpan& points_;
  Piece* pieces_;
  size_t count_ = 0;
};

// Moves a piece down on several threads, although it may overlap its target. Each thread claims a
// stripe, and stages its last points, which the next stripe is about to overwrite.
void SlideOverlapping(const PointSpan& from, size_t count, const PointSpan& to, int threads) {
  constexpr size_t kStripe = 32 * kMovePoints;
  const auto distance = static_cast<size_t>(from.x - to.x);
  std::atomic<size_t> staged{0};
  ParallelFor((count + kStripe - 1) / kStripe, threads, [&](size_t stripe, int /*worker*/) {
    const size_t begin = stripe * kStripe;
    const size_t length = std::min(kStripe, count - begin);
    const size_t tail = std::min(distance, length);
    PointBuffer<kMovePoints> stage;
    MovePoints(from + (begin + length - tail), tail, stage.span());
    // Stripes begin in rising order, so the one that is waited for is running.
    while (staged.load() != stripe) YieldThread();
    staged.store(stripe + 1);
    MovePoints(from + begin, length - tail, to + begin);
    MovePoints(stage.span(), tail, to + (begin + length - tail));
  });
}

// The same when the distance is too long to stage: a stripe waits until those that it overwrites
// have moved, and as stripes are shorter than the distance, several move at once.
void SlideFar(const PointSpan& from, size_t count, const PointSpan& to, int threads) {
  const auto distance = static_cast<size_t>(from.x - to.x);
  const size_t length =
      std::clamp<size_t>(distance / (size_t{2} * threads), kMovePoints / 2, 32 * kMovePoints);
  std::atomic<size_t> moved{0};  // all points below this
  ParallelFor((count + length - 1) / length, threads, [&](size_t stripe, int /*worker*/) {
    const size_t begin = stripe * length;
    const size_t end = std::min(count, begin + length);
    while (moved.load() + distance < end) YieldThread();
    MovePoints(from + begin, end - begin, to + begin);
    while (moved.load() != begin) YieldThread();
    moved.store(end);
  });
}

}  // namespace

void MoveDown(const PointSpan& from, size_t count, const PointSpan& to, int threads) {
  const auto distance = static_cast<size_t>(from.x - to.x);
  if (distance == 0) return;
  const int movers = ThreadsFor(count, threads);
  if (movers == 1) {
    MovePoints(from, count, to);
  } else if (distance <= kMovePoints) {
    SlideOverlapping(from, count, to, movers);
  } else {
    SlideFar(from, count, to, movers);
  }
}

size_t Join(const PointSpan& points, Piece* pieces, size_t count, int threads) {
  Seam seam(points, pieces);
  for (size_t i = 0; i < count; ++i) seam.Append(pieces[i]);
  seam.BendTo(points.Get(0));

  size_t size = 0;
  for (size_t i = 0; i < seam.count(); ++i) {
    const size_t length = pieces[i].end - pieces[i].begin;
    MoveDown(points + pieces[i].begin, length, points + size, threads);
    size += length;
  }
  return size;
}

}  // namespace vqhull
