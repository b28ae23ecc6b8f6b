#include "filter/filter_pass.h"

#include "platform/clock.h"
#include "simd/dispatch.h"
#include "threads/team.h"

namespace vqhull {
namespace {

// Filtering a point is so quick that a thread needs this many times the usual number.
constexpr size_t kFilteredPerSolved = 4;

class PassRunner {
 public:
  PassRunner(const FilterPass& pass, bool skip_non_finite, const PointList& candidates)
      : loops_(ActiveLoops()),
        pass_(pass),
        skip_non_finite_(skip_non_finite),
        out_(candidates.span()),
        position_(pass.position),
        size_(candidates.size()) {}

  void Work() {
    while (size_ < pass_.enough && first_non_finite_ == kAllFinite) {
      const size_t begin = position_.fetch_add(pass_.piece_points);
      if (begin >= pass_.batch.count) return;
      const size_t end = std::min(pass_.batch.count, begin + pass_.piece_points);
      if (pass_.filter != nullptr) {
        FilterPiece(begin, end);
      } else {
        CopyPiece(begin, end);
      }
      if (pass_.deadline != 0 && Microseconds() >= pass_.deadline) return;
    }
  }

  // Pieces are claimed in order and always finished, so the lowest position reported is the first.
  Outcome Finish(PointList& candidates) const {
    candidates.set_size(size_);
    if (first_non_finite_ != kAllFinite) return NotFinite(first_non_finite_);
    return Done(std::min<size_t>(position_, pass_.batch.count));
  }

 private:
  void CopyPiece(size_t begin, size_t end) {
    const size_t first_non_finite = loops_.copy(pass_.batch.Slice(begin, end - begin),
                                                pass_.first_index + static_cast<int64_t>(begin),
                                                out_ + size_.fetch_add(end - begin));
    if (first_non_finite != kAllFinite) Report(begin + first_non_finite);
  }

  void FilterPiece(size_t begin, size_t end) {
    constexpr size_t kWorthClaiming = kFilterBlockPoints / 4;  // threads share the count
    PointBuffer<kWorthClaiming + kFilterBlockPoints + kMaxLanes> kept;
    size_t count = 0;
    for (size_t from = begin; from < end; from += kFilterBlockPoints) {
      count += loops_.filter_block(*pass_.filter, pass_.batch, from,
                                   std::min(kFilterBlockPoints, end - from), kept.span() + count);
      if (count > kWorthClaiming) Keep(kept.span(), std::exchange(count, 0));
    }
    if (count > 0) Keep(kept.span(), count);
  }

  void Keep(const PointSpan& kept, size_t count) {
    const PointSpan out = out_ + size_.fetch_add(count);
    const size_t non_finite = loops_.copy(SourceOf(kept.x, kept.y, count), 0, out);
    if (non_finite != kAllFinite) Report(kept.index[non_finite]);
    const int64_t first_index = pass_.first_index;
    for (size_t i = 0; i < count; ++i) out.index[i] = first_index + kept.index[i];
  }

  // A point that is to be skipped stays a candidate until the next reduction.
  void Report(size_t position) {
    if (!skip_non_finite_) LowerTo(first_non_finite_, position);
  }

  const Loops& loops_;
  const FilterPass& pass_;
  bool skip_non_finite_;
  PointSpan out_;
  alignas(64) std::atomic<size_t> position_;
  std::atomic<size_t> size_;
  std::atomic<size_t> first_non_finite_{kAllFinite};
};

}  // namespace

Outcome RunFilterPass(const FilterPass& pass, const Settings& settings, PointList& candidates) {
  PassRunner runner(pass, settings.skip_non_finite, candidates);
  const size_t work = (pass.batch.count - pass.position) / kFilteredPerSolved;
  Parallel(ThreadsFor(work, settings.threads), [&](int /*worker*/) { runner.Work(); });
  return runner.Finish(candidates);
}

}  // namespace vqhull
