// The filter: a running hull that reads its input once. Points that the filter cannot drop become
// candidates. When enough have gathered, Quickhull reduces them, and the filter grows to the new
// hull.
#ifndef VQHULL_STREAM_STREAM_H_
#define VQHULL_STREAM_STREAM_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "base/settings.h"
#include "base/tuning.h"
#include "filter/interior_filter.h"
#include "platform/memory.h"

namespace vqhull {

// vqhull.h describes the operations. A failure takes back the batch in progress.
class Stream {
 public:
  // It fails as if out of memory when it would need more than `most_candidates`.
  explicit Stream(const Settings& settings, size_t most_candidates = SIZE_MAX)
      : settings_(settings), most_candidates_(most_candidates) {}

  Outcome Add(const Source& batch, int64_t first_index);

  // Gives the position reached. A brief step ends after about a millisecond.
  Outcome Step(const Source& batch, int64_t first_index, size_t position, bool brief);
  Outcome Digest();

  Outcome Merge(const Source& points, const int64_t* indices);

  const PointList& Hull();

  // Takes back the batch in progress, if there is one.
  void Abandon();

  [[nodiscard]] size_t Bytes() const {
    return sizeof(*this) + filter_memory_.bytes() + candidates_.Bytes() + earlier_.Bytes();
  }

 private:
  void BeginBatch(size_t count, int64_t first_index);
  [[nodiscard]] bool WantsSample() const;
  bool Sample(const Source& batch);
  [[nodiscard]] bool DeservesPilotPass() const;
  bool MakeRoom();
  bool SaveEarlierBatches();
  void Reduce();
  Outcome Fail(const Outcome& failure);
  [[nodiscard]] size_t PiecePoints() const;
  [[nodiscard]] size_t Limit() const { return std::max(reduce_at_, batch_.hold_until); }

  Settings settings_;
  size_t most_candidates_;

  PointList candidates_;
  size_t hull_size_ = 0;                // the first candidates are the hull at the last reduction
  size_t reduce_at_ = kFirstSurvivors;  // candidates
  size_t threshold_ = kFirstSurvivors;  // new candidates between reductions; it grows
  bool wasteful_ = false;               // whether the last reduction dropped nearly all candidates
  size_t seen_ = 0;                     // points in finished batches
  int64_t next_index_ = 0;              // above all of theirs

  InteriorFilter filter_{};
  AlignedBuffer filter_memory_;
  bool filtering_ = false;  // if not, every point is a candidate
  double probe_x_[kProbePoints];
  double probe_y_[kProbePoints];
  size_t probe_size_ = 0;

  struct Batch {
    size_t count = 0;
    int64_t first_index = 0;
    size_t position = 0;
    size_t survivors = 0;
    size_t samples = 0;     // taken, and not yet reduced
    size_t hold_until = 0;  // candidates, before which there is no reduction
    bool sampled = false;
    bool in_pilot_pass = false;  // whether the next reduction decides if the filter stays off
    bool saved = false;          // whether `earlier_` holds the candidates from before it
    bool open = false;
  };
  Batch batch_;
  bool last_batch_leaked_ = false;
  PointList earlier_;
};

}  // namespace vqhull

#endif  // VQHULL_STREAM_STREAM_H_
