#include "small/small_hulls.h"

#include <algorithm>

#include "base/bits.h"
#include "base/check.h"
#include "platform/memory.h"
#include "quickhull/quickhull.h"
#include "simd/dispatch.h"

namespace vqhull {
namespace {

constexpr size_t kStackPoints = Tuned(1024, 16);

// A chunk is the groups that are wrapped together. It has enough to fill the lanes with groups of
// like sizes, and stays in cache.
constexpr size_t kChunkRoom = Tuned(1536, 48);  // points
constexpr size_t kChunkGroups = Tuned(256, 20);

// The vector loops read and write past the last point.
constexpr size_t kSlack = kWrappedPoints + kMaxLanes;

// The vertices of a group are moved so many at a time, whatever their number.
constexpr size_t kVerticesAtOnce = 8;
using ByteVector = uint8_t __attribute__((vector_size(kVerticesAtOnce)));
using WordVector = uint16_t __attribute__((vector_size(2 * kVerticesAtOnce)));

// A closed ring repeats its first point, which would put the wrapping in doubt.
size_t WithoutClosingPoint(const PointSpan& points, size_t count) {
  const uint64_t differing = (BitsOf(points.x[0]) ^ BitsOf(points.x[count - 1])) |
                             (BitsOf(points.y[0]) ^ BitsOf(points.y[count - 1]));
  return std::max<size_t>(count - static_cast<size_t>(differing == 0), 1);
}

// Wrapping a group alone costs the square of its points. What pruning hardly thins is mostly
// vertices.
bool IsWorthWrapping(size_t count, size_t before_pruning) {
  return count <= (2 * count <= before_pruning ? kWrappedPoints : kWrappedVertices);
}

size_t ExactHull(const PointSpan& points, size_t count, const Settings& settings) {
  return Quickhull(points, count, {settings.quickhull_only, true, 1}).value;
}

template <class Position>
void Emit(const PointSpan& from, const Position* positions, size_t count, const Output& to) {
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
                const Settings& settings, const Output& hull) {
  const Loops& loops = ActiveLoops();
  const size_t non_finite = loops.copy(points, first_index, room);
  if (non_finite != kAllFinite && !settings.skip_non_finite) return NotFinite(non_finite);
  size_t count = points.count;
  if (non_finite == kAllFinite && !settings.quickhull_only) {
    count = WithoutClosingPoint(room, count);
    if (count > kUnprunedAlone) count = loops.prune(room, count, heights);
    uint8_t vertices[kWrappedPoints];
    const size_t size =
        IsWorthWrapping(count, points.count) ? loops.wrap_one(room, count, vertices) : kUnsolved;
    if (size != kUnsolved) {
      Emit(room, vertices, size, hull);
      return Done(size);
    }
  }
  const size_t size = ExactHull(room, count, settings);
  hull.Write(room, size);
  return Done(size);
}

// Not inlined, so that the large inputs' calls do not carry its buffer on the stack.
__attribute__((noinline)) Outcome SolveOnStack(const Source& points, int64_t first_index,
                                               const Settings& settings, const Output& hull) {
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
    size_t used = 0;
    size_t g = 0;
    while (g < groups && used < kChunkRoom) {
      // One copy serves a run of groups that stay as they are, and one more that may be pruned.
      const int64_t first = offsets[g];
      const auto limit = static_cast<int64_t>(first + kChunkRoom - used);
      size_t last = g;
      while (last + 1 < groups && offsets[last + 1] - offsets[last] <= int64_t{kUnprunedPoints} &&
             offsets[last + 1] < limit) {
        ++last;
      }
      const size_t non_finite =
          loops_.copy(source.Slice(first, offsets[last + 1] - first), first, points_ + used);
      if (non_finite != kAllFinite && !settings_.skip_non_finite) {
        return NotFinite(first + non_finite);
      }
      const bool wraps = non_finite == kAllFinite && !settings_.quickhull_only;
      for (; g <= last; ++g) {
        const size_t count = offsets[g + 1] - offsets[g];
        groups_[g] = GroupAt(used, count, wraps);
        used += count <= kUnprunedPoints ? count : groups_[g].count;
      }
    }
    // The lanes read on past the last group, where stale subnormals would slow them down.
    std::fill_n(points_.x + used, kWrappedPoints, 0);
    std::fill_n(points_.y + used, kWrappedPoints, 0);
    count_ = g;
    return Done(g);
  }

  // Wraps the groups in the order of their sizes, so that those in one vector take equally long.
  void Wrap() {
    SmallGroup* by_size[kChunkGroups];
    size_t wrapped = 0;
    for (; wrapped < count_ && SizeClass(groups_[wrapped]) == groups_[0].count &&
           groups_[0].size == kToWrap;
         ++wrapped) {
      by_size[wrapped] = groups_ + wrapped;
    }
    if (wrapped < count_) wrapped = SortBySize(by_size);
    loops_.wrap_groups(points_, by_size, wrapped, vertices_);
  }

  // Writes the hulls from hulls[end] on, and gives the new end.
  size_t Write(const Output& hulls, size_t end, int64_t first_end, int64_t* ends) {
    uint16_t positions[kMostWrapped + kVerticesAtOnce];
    size_t pending = 0;
    for (size_t g = 0; g < count_; ++g) {
      SmallGroup group = groups_[g];
      if (group.size == kUnsolved) {
        group.first_vertex = kSpareVertices;
        group.size = static_cast<uint16_t>(
            loops_.wrap_one(points_ + group.begin, group.count, vertices_ + kSpareVertices));
      }
      if (group.size <= kWrappedPoints) {
        VQHULL_CHECK(group.size <= group.count && pending + group.size <= kMostWrapped);
        size_t i = 0;
        do {
          ByteVector some;
          std::memcpy(&some, vertices_ + group.first_vertex + i, sizeof some);
          const WordVector moved = __builtin_convertvector(some, WordVector) + group.begin;
          std::memcpy(positions + pending + i, &moved, sizeof moved);
        } while ((i += kVerticesAtOnce) < group.size);
        pending += group.size;
      } else {
        Emit(points_, positions, pending, hulls + end);
        end += std::exchange(pending, 0);
        const size_t size = ExactHull(points_ + group.begin, group.count, settings_);
        (hulls + end).Write(points_ + group.begin, size);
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

  // Each lane takes the room of the longest walk in its vector, in whole words.
  static constexpr size_t kSpareVertices =
      kMostWrapped + 3 * kChunkGroups + 2 * kMaxGroupLanes * (kWrappedPoints + 3);
  // A group's size while it is not known.
  static constexpr uint16_t kToWrap = kUnsolved - 1;
  static constexpr uint16_t kForQuickhull = kUnsolved - 2;

  static size_t SizeClass(const SmallGroup& group) {
    return group.size == kToWrap ? group.count : kNotWrapped;
  }

  // Gives the number of groups that are to be wrapped, which come first.
  size_t SortBySize(SmallGroup** sorted) {
    uint32_t starts[kNotWrapped + 1] = {};
    for (size_t g = 0; g < count_; ++g) ++starts[SizeClass(groups_[g])];
    uint32_t sum = 0;
    for (uint32_t& start : starts) sum += std::exchange(start, sum);
    const size_t wrapped = starts[kNotWrapped];
    for (size_t g = 0; g < count_; ++g) sorted[starts[SizeClass(groups_[g])]++] = groups_ + g;
    return wrapped;
  }

  // Prunes a group that has been copied, if it is worth that, and settles how to solve it.
  [[nodiscard]] SmallGroup GroupAt(size_t begin, size_t given, bool wraps) const {
    const auto group = [begin](size_t count, uint16_t size) {
      return SmallGroup{static_cast<uint16_t>(begin), static_cast<uint16_t>(count), size, 0};
    };
    if (given == 0) return group(0, 0);
    if (!wraps) return group(given, kForQuickhull);
    const PointSpan points{points_.x + begin, points_.y + begin, points_.index + begin};
    const size_t count = WithoutClosingPoint(points, given);
    if (given <= kUnprunedPoints) return group(count, kToWrap);
    const size_t kept = loops_.prune(points, count, heights_);
    return group(kept, kept <= kWrappedPoints ? kToWrap : kForQuickhull);
  }

  const Loops& loops_;
  PointSpan points_;
  double* heights_;
  Settings settings_;
  size_t count_ = 0;
  SmallGroup groups_[kChunkGroups];
  uint8_t vertices_[kSpareVertices + kWrappedPoints + kVerticesAtOnce] = {};
};

}  // namespace

Outcome SmallHull(const Source& points, int64_t first_index, const Settings& settings,
                  const Output& hull) {
  VQHULL_CHECK(points.count < kSmallPoints);
  if (points.count == 0) return Done(0);
  if (points.count <= kStackPoints) return SolveOnStack(points, first_index, settings, hull);
  Workspace workspace;
  if (!workspace.Require(points.count)) return OutOfMemory();
  return SolveIn(workspace.points(), workspace.heights(), points, first_index, settings, hull);
}

Outcome SmallHulls(const Source& points, const int64_t* offsets, size_t groups,
                   const Settings& settings, const Output& hulls, int64_t first_end,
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
