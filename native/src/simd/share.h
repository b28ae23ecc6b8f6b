#ifndef VQHULL_SIMD_SHARE_H_
#define VQHULL_SIMD_SHARE_H_

#include <algorithm>
#include <cstddef>

#include "base/points.h"
#include "base/tuning.h"

namespace vqhull {

// One thread's share of a parallel extraction: `length` points, in blocks of kBlockPoints that
// start `step` apart. It is addressed as if the blocks were adjacent.
struct Share {
  size_t start;
  size_t step;
  size_t length;

  [[nodiscard]] size_t Position(size_t i) const {
    return start + i / kBlockPoints * step + i % kBlockPoints;
  }

  [[nodiscard]] size_t CountBelow(size_t position) const {
    if (position <= start) return 0;
    const size_t offset = position - start;
    return std::min(length, offset / step * kBlockPoints + std::min(offset % step, kBlockPoints));
  }

  // Copies `count` points out of, or into, the share from its point `first` on.
  void Get(const PointSpan& points, size_t first, size_t count, const PointSpan& to) const {
    for (size_t done = 0, run = 0; done < count; done += run) {
      run = RunAt(first + done, count - done);
      MovePoints(points + Position(first + done), run, to + done);
    }
  }

  void Put(const PointSpan& points, size_t first, size_t count, const PointSpan& from) const {
    for (size_t done = 0, run = 0; done < count; done += run) {
      run = RunAt(first + done, count - done);
      MovePoints(from + done, run, points + Position(first + done));
    }
  }

 private:
  static size_t RunAt(size_t i, size_t most) {
    return std::min(most, kBlockPoints - i % kBlockPoints);
  }
};

}  // namespace vqhull

#endif  // VQHULL_SIMD_SHARE_H_
