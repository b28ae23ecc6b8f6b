// A large batch that is mostly vertices is read once for each of a few sectors of its hull. Only
// one sector's points are copied at a time, into the memory that the result will grow into. The
// reads cost less than the fresh pages for a whole copy would.
#ifndef VQHULL_STREAM_SECTORS_H_
#define VQHULL_STREAM_SECTORS_H_

#include <cstddef>

#include "base/settings.h"
#include "platform/memory.h"
#include "quickhull/parallel/join.h"
#include "simd/filter_shapes.h"

namespace vqhull {

class Sectors {
 public:
  // Cuts the hull of some of the batch's points into stretches with about equally many vertices.
  void Plan(const PointSpan& hull, size_t size);

  [[nodiscard]] bool finished() const { return current_ == count_; }
  [[nodiscard]] const Sector& current() const { return sectors_[current_]; }

  // `list` holds the chains of the sectors so far, and then all points of the current one. Replaces
  // those by their chain, and after the last sector joins the chains into the hull.
  void Finish(PointList& list, Settings settings);

 private:
  // A sector has at most this percentage of the points. It is over a quarter, so that a chain with
  // about half of them is cut in two.
  static constexpr size_t kMostPercent = 26;
  static constexpr size_t kMostSectors = 100 / kMostPercent + 2;

  void PlanChain(const PointSpan& hull, size_t size, size_t first, size_t last);
  void JoinChains(PointList& list, int threads);

  Sector sectors_[kMostSectors];
  size_t count_ = 0;
  size_t upper_count_ = 0;
  size_t current_ = 0;
  Piece pieces_[kMostSectors];
  size_t piece_count_ = 0;
  size_t upper_pieces_ = 0;
};

}  // namespace vqhull

#endif  // VQHULL_STREAM_SECTORS_H_
