#include "small/small_hulls.h"

#include <algorithm>

#include "base/check.h"
#include "platform/memory.h"
#include "quickhull/quickhull.h"
#include "simd/dispatch.h"

namespace vqhull {
namespace {

constexpr size_t kStackPoints = Tuned(1024, 16);

// A chunk is the groups that are wrapped together. It has enough to fill the lanes with groups of
// like sizes, and stays in L1.
constexpr size_t kChunkRoom = Tuned(768, 48);  // points
constexpr size_t kChunkGroups = Tuned(256, 12);

// The vector loops read and write past the last point.
constexpr size_t kSlack = kWrappedPoints + kMaxLanes;

// The vertices of a group are moved so many at a time, whatever their number.
constexpr size_t kVerticesAtOnce = 8;

// A closed ring repeats its first point, which would put the wrapping in doubt.
size_t WithoutClosingPoint(const PointSpan& points, size_t count) {
  const bool closed = (points.x[0] == points.x[count - 1]) & (points.y[0] == points.y[count - 1]);
  return count - static_cast<size_t>(closed & (count > 1));
}

// Wrapping costs the product of points and vertices. What pruning hardly thins is mostly vertices.
bool IsWorthWrapping(size_t count, size_t before_pruning) {
  return count <= (2 * count <= before_pruning ? kWrappedPoints : kWrappedVertices);
}

size_t ExactHull(const PointSpan& points, size_t count, const Settings& settings) {
  return Quickhull(points, count, {settings.quickhull_only, true, 1}).value;
}

void Emit(const PointSpan& from, const uint16_t* positions, size_t count, const PointSpan& to) {
  if (to.x == nullptr) {
    for (size_t i = 0; i < count; ++i) to.index[i] = from.index[positions[i]];
    return;
  }
  for (size_t i = 0; i < count; ++i) {
    const size_t position = positions[i];
    to.x[i] = from.x[position];
    to.y[i] = from.y[position];
    to.index[i] = from.index[position];
  }
}

Outcome SolveIn(const PointSpan& room, double* heights, const Source& points, int64_t first_index,
                const Settings& settings, const PointSpan& hull) {
  const Loops& loops = ActiveLoops();
  const size_t non_finite = loops.copy(points, first_index, room);
  if (non_finite != kAllFinite && !settings.skip_non_finite) return NotFinite(non_finite);
  size_t count = points.count;
  if (non_finite == kAllFinite && !settings.quickhull_only) {
    count = WithoutClosingPoint(room, count);
    if (count > kUnprunedPoints) count = loops.prune(room, count, heights);
    uint16_t vertices[kWrappedPoints];
    const size_t size =
        IsWorthWrapping(count, points.count) ? loops.wrap_one(room, count, vertices) : kUnsolved;
    if (size != kUnsolved) {
      Emit(room, vertices, size, hull);
      return Done(size);
    }
  }
  const size_t size = ExactHull(room, count, settings);
  MovePoints(room, size, hull);
  return Done(size);
}

// Not inlined, so that the large inputs' calls do not carry its buffer on the stack.
__attribute__((noinline)) Outcome SolveOnStack(const Source& points, int64_t first_index,
                                               const Settings& settings, const PointSpan& hull) {
  PointBuffer<kStackPoints + kMaxLanes> room;
  alignas(64) double heights[kStackPoints + kMaxLanes];
  return SolveIn(room.span(), heights, points, first_index, settings, hull);
}

// Room for points, and for the height of each.
class Workspace {
 public:
  [[nodiscard]] bool Require(size_t points) {
    // An odd number of cache lines for each column, so that they do not meet in one cache set.
    column_ = (points + kSlack + 15) / 16 * 16 + 8;
    return memory_.Require(column_ * (sizeof(Point) + sizeof(double)));
  }

  [[nodiscard]] PointSpan points() const {
    return {memory_.As<double>(), memory_.As<double>() + column_,
            memory_.As<int64_t>() + 2 * column_};
  }
  [[nodiscard]] double* heights() const { return memory_.As<double>() + 3 * column_; }

 private:
  AlignedBuffer memory_;
  size_t column_ = 0;
};

class Chunk {
 public:
  Chunk(const Workspace& workspace, const Settings& settings)
      : loops_(ActiveLoops()),
        points_(workspace.points()),
        heights_(workspace.heights()),
        settings_(settings) {}

  // Takes groups until it is full, and gives their number.
  Outcome Fill(const Source& source, const int64_t* offsets, size_t groups) {
    groups = std::min(groups, kChunkGroups);
    used_ = 0;
    for (count_ = 0; count_ < groups && used_ < kChunkRoom;) {
      // One copy serves a run of groups that stay as they are, and the one to be pruned after it.
      const int64_t first = offsets[count_];
      size_t end = count_ + 1;
      while (end < groups && offsets[end] - offsets[end - 1] <= int64_t{kUnprunedPoints} &&
             used_ + (offsets[end] - first) < kChunkRoom) {
        ++end;
      }
      const size_t non_finite =
          loops_.copy(source.Slice(first, offsets[end] - first), first, points_ + used_);
      if (non_finite != kAllFinite && !settings_.skip_non_finite) {
        return NotFinite(first + non_finite);
      }
      Take(offsets, end, non_finite == kAllFinite && !settings_.quickhull_only);
    }
    return Done(count_);
  }

  // Wraps the groups in the order of their sizes, so that those in one vector take equally long.
  void Wrap() {
    uint16_t starts[kWrappedPoints + 2] = {};
    for (size_t g = 0; g < count_; ++g) ++starts[SizeClass(groups_[g])];
    uint16_t sum = 0;
    for (uint16_t& start : starts) sum += std::exchange(start, sum);
    const size_t wrapped = starts[kNotWrapped];
    SmallGroup* by_size[kChunkGroups];
    for (size_t g = 0; g < count_; ++g) by_size[starts[SizeClass(groups_[g])]++] = groups_ + g;
    std::fill_n(points_.x + used_, kWrappedPoints, 0);
    std::fill_n(points_.y + used_, kWrappedPoints, 0);
    loops_.wrap_groups(points_, by_size, wrapped, vertices_);
  }

  // Writes the hulls from hulls[end] on, and gives the new end.
  size_t Write(const PointSpan& hulls, size_t end, int64_t first_end, int64_t* ends) {
    uint16_t positions[kMostWrapped + kVerticesAtOnce];
    size_t pending = 0;
    for (size_t g = 0; g < count_; ++g) {
      const SmallGroup group = groups_[g];
      if (group.size != kUnsolved) {
        VQHULL_CHECK(group.size <= group.count && pending + group.size <= kMostWrapped);
        size_t i = 0;
        do {
          uint16_t some[kVerticesAtOnce];
          std::memcpy(some, vertices_ + group.first_vertex + i, sizeof some);
          for (uint16_t& position : some) position += group.begin;
          std::memcpy(positions + pending + i, some, sizeof some);
        } while ((i += kVerticesAtOnce) < group.size);
        pending += group.size;
      } else {
        Emit(points_, positions, pending, hulls + end);
        end += std::exchange(pending, 0);
        const size_t size = ExactHull(points_ + group.begin, group.count, settings_);
        MovePoints(points_ + group.begin, size, hulls + end);
        end += size;
      }
      ends[g] = first_end + static_cast<int64_t>(end + pending);
    }
    Emit(points_, positions, pending, hulls + end);
    return end + pending;
  }

 private:
  static constexpr size_t kNotWrapped = kWrappedPoints + 1;
  static constexpr size_t kMostWrapped = kChunkRoom + kWrappedPoints;  // points in such groups

  static size_t SizeClass(const SmallGroup& group) {
    return group.size == kToWrap ? group.count : kNotWrapped;
  }

  // Lists the groups up to `end`, whose points have been copied.
  void Take(const int64_t* offsets, size_t end, bool wraps) {
    for (; count_ < end; ++count_) {
      const size_t begin = used_;
      const size_t given = offsets[count_ + 1] - offsets[count_];
      size_t count = given;
      used_ += count;
      uint16_t size = kUnsolved;
      if (count == 0) {
        size = 0;
      } else if (wraps) {
        const bool prunes = count > kUnprunedPoints;
        count = WithoutClosingPoint(points_ + begin, count);
        if (prunes) {
          count = loops_.prune(points_ + begin, count, heights_);
          used_ = begin + count;
        }
        if (IsWorthWrapping(count, given)) size = kToWrap;
      }
      groups_[count_] = {static_cast<uint16_t>(begin), static_cast<uint16_t>(count), size, 0};
    }
  }

  static constexpr uint16_t kToWrap = kUnsolved - 1;

  const Loops& loops_;
  PointSpan points_;
  double* heights_;
  Settings settings_;
  size_t used_ = 0;  // points
  size_t count_ = 0;
  SmallGroup groups_[kChunkGroups];
  // Each lane takes the room of the longest walk in its vector.
  uint16_t vertices_[kMostWrapped + 2 * kMaxLanes * kWrappedPoints + kVerticesAtOnce] = {};
};

}  // namespace

Outcome SmallHull(const Source& points, int64_t first_index, const Settings& settings,
                  const PointSpan& hull) {
  VQHULL_CHECK(points.count < kSmallPoints);
  if (points.count == 0) return Done(0);
  if (points.count <= kStackPoints) return SolveOnStack(points, first_index, settings, hull);
  Workspace workspace;
  if (!workspace.Require(points.count)) return OutOfMemory();
  return SolveIn(workspace.points(), workspace.heights(), points, first_index, settings, hull);
}

Outcome SmallHulls(const Source& points, const int64_t* offsets, size_t groups,
                   const Settings& settings, const PointSpan& hulls, int64_t first_end,
                   int64_t* ends) {
  const size_t total = offsets[groups] - offsets[0];
  Workspace workspace;
  if (!workspace.Require(std::min(total, kChunkRoom + kSmallPoints))) return OutOfMemory();
  Chunk chunk(workspace, settings);
  size_t end = 0;
  for (size_t done = 0; done < groups;) {
    const Outcome taken = chunk.Fill(points, offsets + done, groups - done);
    if (!taken.ok()) return taken;
    chunk.Wrap();
    end = chunk.Write(hulls, end, first_end, ends + done);
    done += taken.value;
  }
  return Done(end);
}

}  // namespace vqhull
