// Decides when a stream samples, reduces and filters. It sees only counts, and whatever it decides
// the hull is the same.
#ifndef VQHULL_STREAM_SCHEDULE_H_
#define VQHULL_STREAM_SCHEDULE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "base/settings.h"
#include "base/tuning.h"

namespace vqhull {

class Schedule {
 public:
  // What a pass does with the points that it reads.
  enum class Mode : uint8_t {
    kKeepAll,    // there is no filter, or it would drop too little
    kPilotPass,  // keeps all of a part of the batch, to learn whether a filter could do better
    kFilter,
    kSectors,  // keeps one sector at a time, since the pilot pass found mostly vertices
  };

  // What may be done with a batch that is mostly vertices.
  enum class Copying : uint8_t {
    kNone,   // the caller limits the candidates, and has another way
    kWhole,  // it must be reduced together with earlier batches
    kBySectors,
  };

  // The number of candidates before a reduction, and of vertices after it.
  struct Reduction {
    size_t before;
    size_t after;
  };

  explicit Schedule(const Settings& settings) : settings_(settings) {}

  void BeginBatch(size_t count, size_t candidates);
  // How many samples a batch should begin with, which may be none.
  [[nodiscard]] size_t SamplesFor(size_t count, size_t hull_size) const;
  void EndBatch(size_t count, size_t survivors);
  void BatchTakenBack(size_t candidates);

  // A reduction is due at this many candidates.
  [[nodiscard]] size_t Limit() const { return std::max(reduce_at_, hold_until_); }
  // The same, apart from what holds for the batch in progress.
  [[nodiscard]] size_t reduce_at() const { return reduce_at_; }
  // Whether the last reduction dropped nearly all of its candidates.
  [[nodiscard]] bool FewAreVertices() const;
  void Reduced(const Reduction& reduction);

  // After a reduction within a batch, which added `new_vertices` from so many samples: whether to
  // fit a filter for the `rest` of the batch. If not, the mode is settled.
  bool WantsFilter(size_t samples, size_t new_vertices, size_t rest, Copying copying);
  void UseFilter(bool useful) { mode_ = useful ? Mode::kFilter : Mode::kKeepAll; }

  [[nodiscard]] Mode mode() const { return mode_; }
  [[nodiscard]] size_t points_seen() const { return points_seen_; }

 private:
  // What the finished batches say about the next.
  enum class History : uint8_t { kNeverSampled, kFilterHeld, kFilterLeaked };

  Settings settings_;
  Mode mode_ = Mode::kKeepAll;
  History history_ = History::kNeverSampled;
  size_t points_seen_ = 0;              // in finished batches
  size_t threshold_ = kFirstSurvivors;  // new candidates between reductions; it grows
  size_t reduce_at_ = kFirstSurvivors;
  size_t hold_until_ = 0;
  Reduction last_{0, 1};
};

}  // namespace vqhull

#endif  // VQHULL_STREAM_SCHEDULE_H_
