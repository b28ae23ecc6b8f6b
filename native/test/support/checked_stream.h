#ifndef VQHULL_TEST_CHECKED_STREAM_H_
#define VQHULL_TEST_CHECKED_STREAM_H_

#include <cstdint>
#include <vector>

#include "engines.h"
#include "layouts.h"
#include "reference.h"
#include "vqhull.h"

namespace vqhull::test {

// A vqhull_stream beside a record of what it has accepted, so that its hull can be checked at any
// time. Batches must fit their layout's type. Each method returns the library's status, having
// checked it unless it is VQHULL_OUT_OF_MEMORY.
class CheckedStream {
 public:
  explicit CheckedStream(Engine engine);
  CheckedStream(const CheckedStream&) = delete;
  CheckedStream& operator=(const CheckedStream&) = delete;
  ~CheckedStream();

  int32_t Add(const Points& batch, const Layout& layout = kDoubleArrays);
  // Moves the batch between steps, as a garbage collector might.
  int32_t AddInSteps(const Points& batch, const Layout& layout = kDoubleArrays);
  // Merges the batch's finite points, the highest index first.
  int32_t Merge(const Points& batch);
  int32_t CheckHull();

  void SkipIndices(int64_t count) { next_index_ += count; }

 private:
  int32_t Record(const Points& batch, int32_t status, int64_t fault);

  vqhull_stream* stream_ = nullptr;
  bool skips_;
  int64_t next_index_ = 0;
  // Accepted points that may be vertices, and their indices, which increase.
  Points points_;
  Indices indices_;
};

// Feeds `points` to a stream in batches of any size and kind, and checks its hull along the way.
void ExpectStream(const Points& points, const Layout& layout, Engine engine, Random& random);

}  // namespace vqhull::test

#endif  // VQHULL_TEST_CHECKED_STREAM_H_
