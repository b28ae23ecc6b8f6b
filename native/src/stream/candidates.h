// The points of a stream that may still be vertices, and the means to take back those of a batch.
#ifndef VQHULL_STREAM_CANDIDATES_H_
#define VQHULL_STREAM_CANDIDATES_H_

#include <cstddef>
#include <cstdint>

#include "base/settings.h"
#include "platform/memory.h"

namespace vqhull {

class Candidates {
 public:
  // Until Commit or TakeBack, the points that are appended have indices from first_index on.
  void BeginBatch(int64_t first_index);
  void Commit();
  // Leaves points with the hull that there was before the batch.
  void TakeBack();

  // Must succeed before a reduction that may let the batch's points displace earlier ones.
  [[nodiscard]] bool SaveEarlierBatches();

  // Replaces the points by their hull. `in_parts` suits points of which few are vertices.
  void Reduce(Settings settings, bool in_parts);

  // Declares that the list has been made a hull by other means, or emptied.
  void MarkReduced() { hull_size_ = size(); }

  // Whether all candidates come from the batch in progress.
  [[nodiscard]] bool IsFirstBatch() const {
    return undo_ == Undo::kRestoreCopy && earlier_.size() == 0;
  }
  [[nodiscard]] PointList& list() { return list_; }
  [[nodiscard]] size_t size() const { return list_.size(); }
  // So many points at the front are the hull that the last reduction found.
  [[nodiscard]] size_t hull_size() const { return hull_size_; }
  [[nodiscard]] size_t Bytes() const { return list_.Bytes() + earlier_.Bytes(); }

 private:
  // How the batch in progress would be taken back.
  enum class Undo : uint8_t {
    kNoBatch,
    kDropByIndex,  // all earlier candidates are still in the list
    kRestoreCopy,  // they are in `earlier_`
  };

  PointList list_;
  size_t hull_size_ = 0;
  Undo undo_ = Undo::kNoBatch;
  int64_t first_index_ = 0;
  PointList earlier_;
};

}  // namespace vqhull

#endif  // VQHULL_STREAM_CANDIDATES_H_
