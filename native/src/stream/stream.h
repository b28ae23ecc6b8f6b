// A running hull that reads its input once. Points that the filter cannot drop become candidates.
// When enough have gathered, Quickhull reduces them, and the filter grows to the new hull.
//
// This class runs the passes. Schedule decides when, and Candidates can take a batch back.
#ifndef VQHULL_STREAM_STREAM_H_
#define VQHULL_STREAM_STREAM_H_

#include <cstddef>
#include <cstdint>

#include "base/settings.h"
#include "filter/interior_filter.h"
#include "filter/sample.h"
#include "platform/memory.h"
#include "stream/candidates.h"
#include "stream/schedule.h"
#include "stream/sectors.h"

namespace vqhull {

// vqhull.h describes the operations. A failure takes back the batch in progress.
class Stream {
 public:
  // It fails as if out of memory when it would need more than `most_candidates`.
  explicit Stream(const Settings& settings, size_t most_candidates = SIZE_MAX)
      : settings_(settings), most_candidates_(most_candidates), schedule_(settings) {}

  Outcome Add(const Source& batch, int64_t first_index);

  // Gives the position reached. Position 0 always begins a new batch, so a step that has taken any
  // point of its batch never gives 0. A brief step ends after about a millisecond.
  Outcome Step(const Source& batch, int64_t first_index, size_t position, bool brief);
  Outcome Digest();

  Outcome Merge(const Source& points, const int64_t* indices);

  const PointList& Hull();

  // Takes back the batch in progress, if there is one.
  void Abandon();

  [[nodiscard]] size_t Bytes() const {
    return sizeof(*this) + filter_memory_.bytes() + candidates_.Bytes();
  }

 private:
  enum class Phase : uint8_t {
    kIdle,     // no batch is in progress
    kOpened,   // none of the batch's points has been taken yet
    kSampled,  // its samples wait for their reduction
    kPassing,
    kInSectors,  // the batch is read again for each sector, while its position stands still
    kSolved,     // the candidates are its hull, and the next step finishes it
  };

  // The batch in progress, or when idle the last one.
  struct Batch {
    size_t count = 0;
    int64_t first_index = 0;
    size_t position = 0;
    size_t samples = 0;
    size_t survivors = 0;
    size_t sector_position = 0;

    [[nodiscard]] size_t rest() const { return count - position; }
  };

  void Open(size_t count, int64_t first_index);
  Outcome Sample(const Source& batch);
  Outcome Pass(const Source& points, int64_t deadline);
  Outcome PassSector(const Source& batch, int64_t deadline);
  void Finish();
  void FinishSector();
  void Reduce();
  bool Refit();
  bool MakeRoom();
  Outcome Fail(const Outcome& failure);
  [[nodiscard]] size_t PiecePoints() const;
  [[nodiscard]] size_t Slack(size_t points) const;

  Settings settings_;
  size_t most_candidates_;
  Candidates candidates_;
  Schedule schedule_;
  Phase phase_ = Phase::kIdle;
  Batch batch_;
  int64_t next_index_ = 0;  // above the indices of all finished batches and merged points

  InteriorFilter filter_{};
  AlignedBuffer filter_memory_;
  Probe probe_;
  Sectors sectors_;
};

}  // namespace vqhull

#endif  // VQHULL_STREAM_STREAM_H_
