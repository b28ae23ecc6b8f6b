#include "stream/stream.h"

#include "base/bits.h"
#include "filter/filter_pass.h"
#include "platform/clock.h"
#include "quickhull/quickhull.h"
#include "simd/dispatch.h"
#include "threads/team.h"

namespace vqhull {
namespace {

constexpr int64_t kStepMicroseconds = 1000;

// On a disk, m samples leave about 3 / m^(2/3) of the points outside their hull.
size_t SamplesFor(size_t count) {
  return std::min(size_t{1} << (2 * Log2(count) / 3 - 1), kMostSamples);
}

// Copies the points whose index is below a limit, and returns their number. `to` may be `from`.
size_t CopyEarlier(const PointList& from, int64_t limit, const PointSpan& to) {
  size_t count = 0;
  for (size_t i = 0; i < from.size(); ++i) {
    if (from.span().index[i] < limit) to.Put(count++, from.span().Get(i));
  }
  return count;
}

}  // namespace

Outcome Stream::Add(const Source& batch, int64_t first_index) {
  Abandon();
  for (size_t position = 0; position < batch.count;) {
    const Outcome step = Step(batch, first_index, position, false);
    if (!step.ok()) return step;
    position = step.value;
    const Outcome digest = Digest();
    if (!digest.ok()) return digest;
  }
  return Done(batch.count);
}

Outcome Stream::Step(const Source& batch, int64_t first_index, size_t position, bool brief) {
  if (position == batch.count) return Done(position);
  if (first_index < next_index_) return Fail({VQHULL_BAD_ARGUMENT, 0});
  if (position == 0 && !(batch_.open && batch_.position == 0 && batch_.count == batch.count &&
                         batch_.first_index == first_index)) {
    BeginBatch(batch.count, first_index);
  }
  if (!batch_.open || position != batch_.position || batch.count != batch_.count ||
      first_index != batch_.first_index) {
    return Fail({VQHULL_BAD_ARGUMENT, 0});
  }
  if (WantsSample()) return Sample(batch) ? Done(position) : Fail(OutOfMemory());
  if (candidates_.size() >= Limit()) return Done(position);  // Digest comes first
  if (!MakeRoom()) return Fail(OutOfMemory());

  const size_t before = candidates_.size();
  const Outcome passed =
      RunFilterPass({batch, first_index, position, PiecePoints(), filtering_ ? &filter_ : nullptr,
                     Limit(), brief ? Microseconds() + kStepMicroseconds : 0},
                    settings_, candidates_);
  if (!passed.ok()) return Fail(passed);
  batch_.position = passed.value;
  batch_.survivors += candidates_.size() - before;
  if (batch_.position == batch_.count) {
    seen_ += batch_.count;
    next_index_ = first_index + static_cast<int64_t>(batch_.count);
    last_batch_leaked_ = batch_.survivors > batch_.count / 16;
    batch_.open = false;
    PointList().Swap(earlier_);
  }
  return passed;
}

// The reduction that a finished batch calls for waits for the next batch, or for Hull.
Outcome Stream::Digest() {
  if (!batch_.open) return Done(0);
  const size_t samples = std::exchange(batch_.samples, 0);
  if (samples > 0 || candidates_.size() >= Limit()) {
    const bool mixed = samples > 0 || batch_.position > 0;
    if (mixed && !SaveEarlierBatches()) return Fail(OutOfMemory());
    const size_t hull_before = hull_size_;
    Reduce();
    // When even the sample is mostly vertices, all but the last reduction would be wasted.
    const bool all_vertices = samples > 0 ? hull_size_ >= hull_before + samples - samples / 4
                                          : batch_.in_pilot_pass && !wasteful_;
    batch_.in_pilot_pass = all_vertices && samples > 0 && DeservesPilotPass();
    if (settings_.quickhull_only || all_vertices) {
      const size_t rest = batch_.count - batch_.position;
      filtering_ = false;
      batch_.hold_until = hull_size_ + (batch_.in_pilot_pass ? rest / kPilotShare : rest);
    } else {
      const Fit fit = FitFilter({candidates_.span(),
                                 hull_size_,
                                 {probe_x_, probe_y_, nullptr},
                                 probe_size_,
                                 batch_.first_index + static_cast<int64_t>(batch_.position),
                                 seen_ + batch_.count},
                                filter_memory_, filter_);
      filtering_ = fit == Fit::kUseful;
      if (fit == Fit::kNoMemory) return Fail(OutOfMemory());
    }
  }
  return MakeRoom() ? Done(0) : Fail(OutOfMemory());
}

Outcome Stream::Merge(const Source& points, const int64_t* indices) {
  Abandon();
  if (points.count == 0) return Done(0);
  if (!candidates_.Reserve(candidates_.size() + points.count)) return OutOfMemory();
  const PointSpan to = candidates_.span() + candidates_.size();
  const size_t first_non_finite = ActiveLoops().copy(points, 0, to);
  if (first_non_finite != kAllFinite && !settings_.skip_non_finite)
    return NotFinite(first_non_finite);
  std::memcpy(to.index, indices, points.count * sizeof(int64_t));
  next_index_ = std::max(next_index_, *std::max_element(indices, indices + points.count) + 1);
  candidates_.set_size(candidates_.size() + points.count);
  if (candidates_.size() >= reduce_at_) Reduce();
  return Done(0);
}

const PointList& Stream::Hull() {
  Abandon();
  if (candidates_.size() != hull_size_) {
    Reduce();
    candidates_.Trim();
  }
  return candidates_;
}

void Stream::BeginBatch(size_t count, int64_t first_index) {
  Abandon();
  batch_ = Batch();
  batch_.count = count;
  batch_.first_index = first_index;
  batch_.saved = candidates_.size() == 0;
  batch_.open = true;
  // The paper's algorithm gets a whole batch at once. A batch that is small beside the candidates
  // is not worth saving them for, so their reduction can wait for its end too.
  const size_t size = candidates_.size();
  if (size < reduce_at_ && (settings_.quickhull_only || count <= size / 4)) {
    batch_.hold_until = size + count;
  }
}

// A sample tells where the batch will go. It is not needed while batches resemble the past, nor
// affordable when the hull is so large that reducing it would cost more than the batch.
bool Stream::WantsSample() const {
  return !batch_.sampled && !settings_.quickhull_only && batch_.count >= kFilterPoints / 4 &&
         (probe_size_ == 0 || last_batch_leaked_ || batch_.count > seen_) &&
         hull_size_ <= batch_.count / 8;
}

// Samples join the candidates under their own indices. Each is taken from anywhere in its stretch
// of the batch, so that no period in the data can hide from them.
bool Stream::Sample(const Source& batch) {
  const size_t count = SamplesFor(batch.count);
  if (!candidates_.Reserve(candidates_.size() + count)) return false;
  const PointSpan to = candidates_.span() + candidates_.size();
  const size_t stretch = batch.count / count;
  const size_t run = std::min<size_t>(count, 512);
  ParallelFor(count / run, ThreadsFor(batch.count / 64, settings_.threads),
              [&](size_t task, int /*worker*/) {
                for (size_t i = task * run; i < (task + 1) * run; ++i) {
                  const Point point = batch.Get(i * stretch + Scatter(i, stretch));
                  to.Put(i, {point.x, point.y, batch_.first_index + point.index});
                }
              });
  probe_size_ = 0;
  for (size_t i = 0; i < count; i += std::max<size_t>(1, count / kProbePoints)) {
    if (!IsFinite(to.Get(i))) continue;
    probe_x_[probe_size_] = to.x[i];
    probe_y_[probe_size_++] = to.y[i];
  }
  candidates_.set_size(candidates_.size() + count);
  batch_.samples = count;
  batch_.sampled = true;
  return true;
}

// A few outliers that the sample missed may enclose all the rest, so a large batch is not copied
// whole before a part of it has been tried. A caller that limits the candidates has no need to
// copy.
bool Stream::DeservesPilotPass() const {
  return batch_.count / kPilotShare >= reduce_at_ && most_candidates_ == SIZE_MAX;
}

size_t Stream::PiecePoints() const {
  const size_t points = batch_.count / 64 / kFilterBlockPoints * kFilterBlockPoints;
  return std::clamp(points, std::min(4 * kFilterBlockPoints, kPiecePoints), kPiecePoints);
}

bool Stream::MakeRoom() {
  const size_t size = candidates_.size();
  const size_t rest = batch_.count - batch_.position;
  const size_t slack = PiecePoints() * ThreadsFor(rest, settings_.threads);
  if (Limit() > most_candidates_) return false;
  const size_t needed = std::min(size + rest, std::max(size, Limit()) + slack);
  // Untouched room is free, while each move to a new block faults its pages in again.
  if (needed <= candidates_.capacity()) return true;
  const size_t ample = std::min(size + rest, needed + 2 * kMostSurvivors);
  return candidates_.Reserve(seen_ == 0 ? ample : std::max(ample, reduce_at_ + slack));
}

// A reduction mixes this batch with the earlier ones, which a failure must bring back.
bool Stream::SaveEarlierBatches() {
  if (batch_.saved) return true;
  if (!earlier_.Reserve(candidates_.size())) return false;
  earlier_.set_size(CopyEarlier(candidates_, batch_.first_index, earlier_.span()));
  batch_.saved = true;
  return true;
}

// Waiting for more new candidates than the hull has vertices keeps the total at O(n log n).
// It waits longer without a filter to improve, and after a reduction that dropped next to nothing.
void Stream::Reduce() {
  Settings settings = settings_;
  settings.skip_non_finite = true;
  const size_t before = candidates_.size();
  const size_t count =
      wasteful_ ? KeepHullsOfParts(candidates_.span(), before, settings.threads) : before;
  hull_size_ = Quickhull(candidates_.span(), count, settings).value;
  wasteful_ = hull_size_ <= before / 16 && !settings_.quickhull_only;
  candidates_.set_size(hull_size_);
  batch_.hold_until = 0;
  const bool helped = filtering_ && hull_size_ < before - before / 8;
  reduce_at_ = hull_size_ + std::max(threshold_, (helped ? 2 : 7) * hull_size_);
  // Where the filter is useless the reductions are all the work, and must be worth every thread.
  const size_t most =
      filtering_ || settings_.threads == 1 ? kMostSurvivors : 4 * kThreadPoints * settings_.threads;
  threshold_ = std::min(threshold_ + threshold_ / 2, most);
}

void Stream::Abandon() {
  if (!batch_.open) return;
  if (batch_.saved) {
    candidates_.Swap(earlier_);
    PointList().Swap(earlier_);
    hull_size_ = 0;
    filtering_ = false;
  } else {
    candidates_.set_size(CopyEarlier(candidates_, batch_.first_index, candidates_.span()));
  }
  reduce_at_ = candidates_.size() + threshold_;
  batch_.open = false;
}

Outcome Stream::Fail(const Outcome& failure) {
  Abandon();
  return failure;
}

}  // namespace vqhull
