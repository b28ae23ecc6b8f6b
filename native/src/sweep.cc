#include "sweep.h"

#include "clock.h"
#include "dispatch.h"
#include "team.h"

namespace vqhull {
namespace {

class Sweeper {
 public:
  Sweeper(const Sweep& sweep, bool skip_non_finite, const PointList& candidates)
      : loops_(ActiveLoops()),
        sweep_(sweep),
        skip_non_finite_(skip_non_finite),
        out_(candidates.span()),
        position_(sweep.position),
        size_(candidates.size()) {}

  void Work() {
    while (size_ < sweep_.enough && fault_ == kNoFault) {
      const size_t begin = position_.fetch_add(sweep_.piece_points);
      if (begin >= sweep_.batch.count) return;
      const size_t end = std::min(sweep_.batch.count, begin + sweep_.piece_points);
      if (sweep_.sieve != nullptr) {
        SiftPiece(begin, end);
      } else {
        CopyPiece(begin, end);
      }
      if (sweep_.deadline != 0 && Microseconds() >= sweep_.deadline) return;
    }
  }

  // Every piece before a fault was claimed before it and is finished, so the lowest is the first.
  Outcome Finish(PointList& candidates) const {
    candidates.set_size(size_);
    if (fault_ != kNoFault) return NotFinite(fault_);
    return Done(std::min<size_t>(position_, sweep_.batch.count));
  }

 private:
  void CopyPiece(size_t begin, size_t end) {
    const size_t fault = loops_.copy(sweep_.batch.Slice(begin, end - begin),
                                     sweep_.first_index + static_cast<int64_t>(begin),
                                     out_ + size_.fetch_add(end - begin));
    if (fault != kNoFault) Report(begin + fault);
  }

  void SiftPiece(size_t begin, size_t end) {
    int64_t kept[2 * kSiftPoints + kMaxLanes];
    size_t count = 0;
    for (size_t from = begin; from < end; from += kSiftPoints) {
      count += loops_.sift(*sweep_.sieve, sweep_.batch, from, std::min(kSiftPoints, end - from),
                           kept + count);
      if (count > kSiftPoints) Keep(kept, std::exchange(count, 0));
    }
    if (count > 0) Keep(kept, count);
  }

  void Keep(const int64_t* positions, size_t count) {
    const Source batch = sweep_.batch;
    const Span out = out_ + size_.fetch_add(count);
    for (size_t i = 0; i < count; ++i) {
      const Point point = batch.Get(positions[i]);
      if (!IsFinite(point)) Report(positions[i]);
      out.Put(i, {point.x, point.y, sweep_.first_index + point.index});
    }
  }

  // A point that is to be skipped stays a candidate until the next reduction.
  void Report(size_t position) {
    if (!skip_non_finite_) LowerTo(fault_, position);
  }

  const Loops& loops_;
  const Sweep& sweep_;
  bool skip_non_finite_;
  Span out_;
  alignas(64) std::atomic<size_t> position_;
  std::atomic<size_t> size_;
  std::atomic<size_t> fault_{kNoFault};
};

}  // namespace

Outcome RunSweep(const Sweep& sweep, const Settings& settings, PointList& candidates) {
  Sweeper sweeper(sweep, settings.skip_non_finite, candidates);
  // Sifting a point is so quick that a thread needs several times the usual number.
  const size_t work = (sweep.batch.count - sweep.position) / 4;
  Parallel(ThreadsFor(work, settings.threads), [&](int /*worker*/) { sweeper.Work(); });
  return sweeper.Finish(candidates);
}

}  // namespace vqhull
