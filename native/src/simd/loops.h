// The vector loops. loops.cc compiles them once for each instruction set.
#ifndef VQHULL_SIMD_LOOPS_H_
#define VQHULL_SIMD_LOOPS_H_

#include <cstddef>
#include <cstdint>

#include "base/points.h"
#include "base/tuning.h"

namespace vqhull {

struct Share;
struct InteriorFilter;

constexpr size_t kAllFinite = SIZE_MAX;

// The least and greatest finite points in (x, y) order. If there is none, p.x is infinite.
struct Extremes {
  Point p{HUGE_VAL, HUGE_VAL, kNoIndex};
  Point q{-HUGE_VAL, -HUGE_VAL, kNoIndex};
  size_t first_non_finite = kAllFinite;  // the first point that is not finite
  bool has_negative_zero = false;
};

// What an extraction splits by.
enum class By : uint8_t {
  kLine,   // the first step: S1 is left of the line pq, and S2 right of it
  kPivot,  // S1 is before r and not certainly right of pr; S2 after r and not certainly right of rq
};

struct Cut {
  Point p;
  Point r;
  Point q;
  By by;
};

struct Subset {
  size_t count;
  Point farthest;  // by rounded arithmetic, and without its index
  double height;   // how far it is, in no unit; 0 unless it is certainly outside
};

// The points of a cut belong to neither subset. Their duplicates are dropped too, and `cut` gives
// back the one with the lowest index.
struct Split {
  Subset s1;
  Subset s2;
  Cut cut;
};

// Working memory for sorting `count` points.
struct LeafRoom {
  PointSpan sorted;  // count + kLeafPadding points
  uint32_t* keys;    // 2 * (count + kLeafPadding); unused up to kRankedPoints
};
constexpr size_t kLeafPadding = 3 * kMaxLanes;
constexpr size_t kUnsorted = SIZE_MAX;

// A group of points in cache, and where its hull is in a list of positions within the group.
struct SmallGroup {
  uint16_t begin;
  uint16_t count;
  uint16_t size;
  uint16_t first_vertex;
};
constexpr uint16_t kUnsolved = UINT16_MAX;

struct Loops {
  const char* name;

  Extremes (*find_extremes)(const PointSpan& points, size_t count);

  // Moves S1 to the front and S2 to the back; other points are overwritten.
  Split (*extract)(const PointSpan& points, size_t count, const Cut& cut);

  // The same within a share, whose length is a multiple of kChunkPoints.
  Split (*extract_share)(const PointSpan& points, const Share& share, const Cut& cut);

  // Sorts the points between p and q in the order of travel, and drops many that are no corners.
  // The others, whose number is returned, are at room.sorted + 1, multiplied by Direction(p, q).
  // Gives kUnsorted if their x is too unevenly spread. The points are only read.
  size_t (*sort_leaf)(const PointSpan& points, size_t count, const Point& p, const Point& q,
                      const LeafRoom& room);

  // Drops points that are certainly no vertex from fewer than kSmallPoints finite ones with
  // indices. The others keep their order, and their number is returned. It may overwrite kMaxLanes
  // points after them, and `heights` has as much room.
  size_t (*prune)(const PointSpan& points, size_t count, double* heights);

  // Writes the positions of the vertices of 1 to kWrappedPoints finite points, and gives their
  // number, or kUnsolved if rounding leaves a doubt. It reads kMaxLanes points after them.
  size_t (*wrap_one)(const PointSpan& points, size_t count, uint8_t* vertices);

  // The same for groups in rising order of count, sooner but with more doubts. It reads
  // kWrappedPoints from the start of each.
  void (*wrap_groups)(const PointSpan& points, SmallGroup* const* groups, size_t count,
                      uint8_t* vertices);

  // Converts the points to doubles, numbered from first_index. Gives the first that is not finite.
  size_t (*copy)(const Source& source, int64_t first_index, const PointSpan& to);

  // Copies those of `count` points from `from` that the filter does not drop, with their positions
  // for indices. `count` is at most kFilterBlockPoints, and `kept` has room for kMaxLanes more.
  size_t (*filter_block)(const InteriorFilter& filter, const Source& source, size_t from,
                         size_t count, const PointSpan& kept);
};

// Null-terminated, the best first.
const Loops* const* CompiledLoops();

}  // namespace vqhull

#endif  // VQHULL_SIMD_LOOPS_H_
