#include "stream/stream.h"

#include <algorithm>

#include "base/check.h"
#include "filter/filter_pass.h"
#include "platform/clock.h"
#include "simd/dispatch.h"
#include "threads/team.h"

namespace vqhull {
namespace {

constexpr int64_t kStepMicroseconds = 1000;
constexpr size_t kPiecesPerBatch = 64;  // so that the filter can grow several times within one

// The step that samples also passes over so many points. They fill whole cache lines of any type,
// which leaves the rest aligned as it was.
constexpr size_t kLeadingPoints = 16;
static_assert(kLeadingPoints < kSampledPoints);

}  // namespace

Outcome Stream::Add(const Source& batch, int64_t first_index) {
  size_t position = 0;
  do {
    const Outcome step = Step(batch, first_index, position, false);
    if (!step.ok()) return step;
    position = step.value;
    const Outcome digest = Digest();
    if (!digest.ok()) return digest;
  } while (position < batch.count);
  return Done(batch.count);
}

Outcome Stream::Step(const Source& batch, int64_t first_index, size_t position, bool brief) {
  if (position == 0) {
    Abandon();
    if (batch.count == 0) return Done(0);
    if (first_index < next_index_) return BadArgument();
    Open(batch.count, first_index);
    if (batch_.samples > 0) return Sample(batch);
  } else if (position != batch_.position || batch.count != batch_.count ||
             first_index != batch_.first_index) {
    return Fail(BadArgument());
  }
  const int64_t deadline = brief ? Microseconds() + kStepMicroseconds : 0;
  if (phase_ == Phase::kInSectors) return PassSector(batch, deadline);
  if (phase_ == Phase::kSolved) {
    batch_.position = batch_.count;
    Finish();
    return Done(batch_.count);
  }
  const bool digest_comes_first = candidates_.size() >= schedule_.Limit();
  if (phase_ == Phase::kIdle || digest_comes_first) return Done(position);
  if (!MakeRoom()) return Fail(OutOfMemory());
  phase_ = Phase::kPassing;
  return Pass(batch, deadline);
}

// The reduction that a finished batch calls for waits for the next batch, or for Hull.
Outcome Stream::Digest() {
  if (phase_ == Phase::kInSectors && batch_.sector_position == batch_.count) FinishSector();
  if (phase_ == Phase::kIdle || phase_ == Phase::kSolved) return Done(0);
  const bool due = phase_ == Phase::kSampled ||
                   (phase_ != Phase::kInSectors && candidates_.size() >= schedule_.Limit());
  if (due && !Refit()) return Fail(OutOfMemory());
  if (!MakeRoom()) return Fail(OutOfMemory());
  // A step that copies at full speed would spend milliseconds on fresh huge pages.
  if (schedule_.mode() != Schedule::Mode::kFilter) candidates_.list().TouchAhead();
  return Done(0);
}

Outcome Stream::Merge(const Source& points, const int64_t* indices) {
  Abandon();
  if (points.count == 0) return Done(0);
  PointList& list = candidates_.list();
  if (!list.Reserve(list.size() + points.count)) return OutOfMemory();
  const PointSpan to = list.span() + list.size();
  const size_t non_finite = ActiveLoops().copy(points, 0, to);
  if (non_finite != kAllFinite && !settings_.skip_non_finite) return NotFinite(non_finite);
  std::memcpy(to.index, indices, points.count * sizeof(int64_t));
  next_index_ = std::max(next_index_, *std::max_element(indices, indices + points.count) + 1);
  list.set_size(list.size() + points.count);
  if (list.size() >= schedule_.reduce_at()) Reduce();
  return Done(0);
}

const PointList& Stream::Hull() {
  Abandon();
  if (candidates_.size() != candidates_.hull_size()) {
    Reduce();
    candidates_.list().Trim();
  }
  return candidates_.list();
}

void Stream::Abandon() {
  if (phase_ == Phase::kOpened) {
    candidates_.Commit();
  } else if (phase_ != Phase::kIdle) {
    candidates_.TakeBack();
    schedule_.BatchTakenBack(candidates_.size());
  }
  if (phase_ != Phase::kIdle) batch_ = Batch();
  phase_ = Phase::kIdle;
}

void Stream::Open(size_t count, int64_t first_index) {
  batch_ = {count, first_index, 0, schedule_.SamplesFor(count, candidates_.hull_size()), 0, 0};
  schedule_.BeginBatch(count, candidates_.size());
  candidates_.BeginBatch(first_index);
  phase_ = Phase::kOpened;
}

Outcome Stream::Sample(const Source& batch) {
  PointList& list = candidates_.list();
  if (!list.Reserve(list.size() + batch_.samples + kLeadingPoints)) return Fail(OutOfMemory());
  const PointSpan samples = list.span() + list.size();
  TakeSamples(batch, batch_.first_index, batch_.samples, settings_.threads, samples);
  probe_.Choose(samples, batch_.samples);
  list.set_size(list.size() + batch_.samples);
  phase_ = Phase::kSampled;
  return Pass(batch.Slice(0, kLeadingPoints), 0);
}

// `points` is the batch, or the front of it.
Outcome Stream::Pass(const Source& points, int64_t deadline) {
  const size_t before = candidates_.size();
  const InteriorFilter* filter = schedule_.mode() == Schedule::Mode::kFilter ? &filter_ : nullptr;
  const size_t enough = std::max(schedule_.Limit(), before + 1);
  const Outcome reached = RunFilterPass(
      {points, batch_.first_index, batch_.position, PiecePoints(), filter, enough, deadline},
      settings_, candidates_.list());
  if (!reached.ok()) return Fail(reached);
  VQHULL_CHECK(reached.value > batch_.position && reached.value <= batch_.count);
  batch_.position = reached.value;
  batch_.survivors += candidates_.size() - before;
  if (batch_.rest() == 0) Finish();
  return reached;
}

Outcome Stream::PassSector(const Source& batch, int64_t deadline) {
  if (!MakeRoom()) return Fail(OutOfMemory());
  filter_.first_test = FirstTest::kSector;
  filter_.sector = sectors_.current();
  PointList& list = candidates_.list();
  const Outcome reached =
      RunFilterPass({batch, batch_.first_index, batch_.sector_position, PiecePoints(), &filter_,
                     list.capacity() - Slack(batch_.count), deadline},
                    settings_, list);
  if (!reached.ok()) return Fail(reached);
  batch_.sector_position = reached.value;
  return Done(batch_.position);
}

void Stream::FinishSector() {
  sectors_.Finish(candidates_.list(), settings_);
  batch_.sector_position = 0;
  if (!sectors_.finished()) return;
  candidates_.MarkReduced();
  candidates_.list().Trim();
  schedule_.Reduced({batch_.count, candidates_.size()});
  batch_.survivors = batch_.count;
  phase_ = Phase::kSolved;
}

void Stream::Finish() {
  next_index_ = batch_.first_index + static_cast<int64_t>(batch_.count);
  schedule_.EndBatch(batch_.count, batch_.survivors);
  candidates_.Commit();
  phase_ = Phase::kIdle;
}

void Stream::Reduce() {
  const size_t before = candidates_.size();
  candidates_.Reduce(settings_, schedule_.FewAreVertices());
  schedule_.Reduced({before, candidates_.size()});
}

// Reduces within a batch, and settles how the rest of it is to be read.
bool Stream::Refit() {
  if (phase_ != Phase::kOpened && !candidates_.SaveEarlierBatches()) return false;
  const size_t samples = phase_ == Phase::kSampled ? batch_.samples : 0;
  if (phase_ == Phase::kSampled) phase_ = Phase::kPassing;
  const size_t old_vertices = candidates_.hull_size();
  Reduce();
  const size_t size = candidates_.size();
  const size_t new_vertices = size - std::min(size, old_vertices);
  const Schedule::Copying copying = most_candidates_ != SIZE_MAX ? Schedule::Copying::kNone
                                    : candidates_.IsFirstBatch() && size >= 3
                                        ? Schedule::Copying::kBySectors
                                        : Schedule::Copying::kWhole;
  if (!schedule_.WantsFilter(samples, new_vertices, batch_.rest(), copying)) {
    if (schedule_.mode() == Schedule::Mode::kSectors) {
      sectors_.Plan(candidates_.list().span(), size);
      candidates_.list().set_size(0);
      candidates_.MarkReduced();
      phase_ = Phase::kInSectors;
    }
    return true;
  }
  const Fit fit = FitFilter({candidates_.list().span(), size, probe_.span(), probe_.size(),
                             batch_.first_index + static_cast<int64_t>(batch_.position),
                             schedule_.points_seen() + batch_.count},
                            filter_memory_, filter_);
  schedule_.UseFilter(fit == Fit::kUseful);
  return fit != Fit::kNoMemory;
}

size_t Stream::PiecePoints() const {
  const size_t points = batch_.count / kPiecesPerBatch / kFilterBlockPoints * kFilterBlockPoints;
  return std::clamp(points, std::min(4 * kFilterBlockPoints, kPiecePoints), kPiecePoints);
}

// What a pass over so many points may add beyond its limit: a piece for each thread.
size_t Stream::Slack(size_t points) const {
  return PiecePoints() * ThreadsFor(points, settings_.threads) + 1;
}

// For the next pass.
bool Stream::MakeRoom() {
  if (schedule_.Limit() > most_candidates_) return false;
  PointList& list = candidates_.list();
  if (phase_ == Phase::kInSectors) {
    return list.Reserve(std::max(batch_.count, list.size() + 1) + Slack(batch_.count));
  }
  const size_t all = list.size() + batch_.rest();
  const size_t slack = Slack(batch_.rest());
  const size_t needed = std::min(all, std::max(list.size(), schedule_.Limit()) + slack);
  if (needed <= list.capacity()) return true;
  // Untouched room is free, while each move to a new buffer faults its pages in again.
  const size_t ample = std::min(all, needed + 2 * kMostSurvivors);
  const bool first_batch = schedule_.points_seen() == 0;
  return list.Reserve(first_batch ? ample : std::max(ample, schedule_.reduce_at() + slack));
}

Outcome Stream::Fail(const Outcome& failure) {
  Abandon();
  return failure;
}

}  // namespace vqhull
