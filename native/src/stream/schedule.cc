#include "stream/schedule.h"

#include "base/bits.h"

namespace vqhull {
namespace {

// Each is one part in so many.
constexpr size_t kSmallBatchShare = 4;    // of the candidates: a batch not worth saving them for
constexpr size_t kCheapHullShare = 8;     // of a batch: a hull that is cheap to reduce once more
constexpr size_t kLeakShare = 16;         // of a batch: more survivors mean that the data has moved
constexpr size_t kFewVerticesShare = 16;  // of the candidates
constexpr size_t kHelpfulShare = 8;       // of the candidates: what a helpful reduction drops
constexpr size_t kInnerSamplesShare = 4;  // of the samples: with fewer inside, no filter will pay

// New candidates for each vertex between reductions. Any constant keeps the total at O(n log n).
constexpr size_t kWaitAfterHelpful = 2;
constexpr size_t kWaitAfterFutile = 7;

}  // namespace

// The paper's algorithm gets a whole batch at once. A batch that is small beside the candidates is
// not worth saving them for, so their reduction can wait for its end too.
void Schedule::BeginBatch(size_t count, size_t candidates) {
  if (mode_ != Mode::kFilter) mode_ = Mode::kKeepAll;
  const bool at_once = settings_.quickhull_only || count <= candidates / kSmallBatchShare;
  hold_until_ = at_once && candidates < reduce_at_ ? candidates + count : 0;
}

// A sample tells where the batch will go. It is not needed while batches resemble the past, nor
// affordable when the hull is so large that reducing it would cost more than the batch.
size_t Schedule::SamplesFor(size_t count, size_t hull_size) const {
  const bool unlike_the_past = history_ != History::kFilterHeld || count > points_seen_;
  if (settings_.quickhull_only || count < kSampledPoints || !unlike_the_past ||
      hull_size > count / kCheapHullShare) {
    return 0;
  }
  // On a disk, m samples leave about 3 / m^(2/3) of the points outside their hull.
  return std::min(size_t{1} << (2 * Log2(count) / 3 - 1), kMostSamples);
}

void Schedule::EndBatch(size_t count, size_t survivors) {
  points_seen_ += count;
  if (history_ == History::kNeverSampled) return;
  history_ = survivors > count / kLeakShare ? History::kFilterLeaked : History::kFilterHeld;
}

// The filter may have been fitted around points of that batch.
void Schedule::BatchTakenBack(size_t candidates) {
  mode_ = Mode::kKeepAll;
  reduce_at_ = candidates + threshold_;
}

bool Schedule::FewAreVertices() const {
  return last_.after <= last_.before / kFewVerticesShare && !settings_.quickhull_only;
}

void Schedule::Reduced(const Reduction& reduction) {
  last_ = reduction;
  hold_until_ = 0;
  const bool filtering = mode_ == Mode::kFilter;
  const bool helped = filtering && last_.after < last_.before - last_.before / kHelpfulShare;
  const size_t wait = (helped ? kWaitAfterHelpful : kWaitAfterFutile) * last_.after;
  reduce_at_ = last_.after + std::max(threshold_, wait);
  // Without a filter the reductions are all the work, and must be worth every thread.
  const size_t most =
      filtering || settings_.threads == 1 ? kMostSurvivors : 4 * kThreadPoints * settings_.threads;
  threshold_ = std::min(threshold_ + threshold_ / 2, most);
}

// When even the sample is mostly vertices, all but the last reduction would be wasted. But a few
// outliers that it missed may enclose all the rest, so a large batch is not copied whole before a
// pilot pass has agreed.
bool Schedule::WantsFilter(size_t samples, size_t new_vertices, size_t rest, Copying copying) {
  if (samples > 0) history_ = History::kFilterHeld;
  const bool mostly_vertices = samples > 0 ? new_vertices >= samples - samples / kInnerSamplesShare
                                           : mode_ == Mode::kPilotPass && !FewAreVertices();
  if (!mostly_vertices && !settings_.quickhull_only) return true;
  if (mode_ == Mode::kPilotPass && copying == Copying::kBySectors) {
    mode_ = Mode::kSectors;
    return false;
  }
  const bool pilot = samples > 0 && copying != Copying::kNone && rest / kPilotShare >= reduce_at_;
  mode_ = pilot ? Mode::kPilotPass : Mode::kKeepAll;
  hold_until_ = last_.after + (pilot ? rest / kPilotShare : rest);
  return false;
}

}  // namespace vqhull
