// Each bucket gathers points in a buffer, and a full buffer becomes a page at the front of the
// arrays, where all has been read. The pages are then put in order, and the buffers emptied between
// them. This is the scheme of in-place samplesort (Axtmann, Witt, Ferizovic and Sanders).
#include "quickhull/distribution.h"

#include <algorithm>
#include <cmath>

#include "base/bits.h"
#include "base/check.h"
#include "base/tuning.h"

namespace vqhull {
namespace {

constexpr size_t kMostBuckets = Tuned(256, 8);         // the lines being filled stay in L1
constexpr size_t kPagePoints = Tuned(128, 4);          // enough to move at the speed of memory
constexpr size_t kBucketPoints = kLeafPoints * 5 / 8;  // on average, so that few outgrow a leaf
constexpr size_t kSlotsAhead = 5;                      // to the next cache line of a buffer
constexpr size_t kCellsPerBucket = 16;
constexpr size_t kSamplesPerBucket = Tuned(48, 8);

// The fewest passes that reach leaves get equally many buckets.
size_t BucketsFor(size_t count) {
  const double leaves = static_cast<double>(count) / kBucketPoints;
  size_t buckets = 2;
  for (size_t passes = 1;; ++passes) {
    for (buckets = 2; buckets <= kMostBuckets; buckets += 1 + buckets / 16) {
      double reached = 1;
      for (size_t pass = 0; pass < passes; ++pass) reached *= static_cast<double>(buckets);
      if (reached >= leaves) return buckets;
    }
  }
}

// Maps x to its bucket, through equal cells. Each step is monotone, whatever the rounding.
class Classifier {
 public:
  Classifier(double from, double to, size_t buckets, uint8_t* table)
      : from_(from),
        unit_(PowerOfTwo(1023 - ExponentField(to - from))),  // One factor could overflow.
        last_((size_t{2} << Log2(buckets * kCellsPerBucket - 1)) - 1),
        scale_(static_cast<double>(last_) / ((to - from) * unit_)),
        table_(table) {}

  // Gives the buckets equal shares of a sample. Fails if one cell holds most of it.
  bool Fit(const double* x, size_t count, size_t buckets) const {
    uint16_t counts[kMostBuckets * kCellsPerBucket];
    std::fill_n(counts, last_ + 1, 0);
    const size_t samples = buckets * kSamplesPerBucket;
    const size_t stretch = std::max<size_t>(count / samples, 1);
    for (size_t i = 0; i < samples; ++i) {
      ++counts[Cell(x[std::min<size_t>(i * stretch + Scatter(i, stretch), count - 1)])];
    }
    size_t below = 0;
    for (size_t cell = 0; cell <= last_; below += counts[cell++]) {
      if (counts[cell] > samples / 2) return false;
      table_[cell] = static_cast<uint8_t>(
          std::min((below + counts[cell] / 2) / kSamplesPerBucket, buckets - 1));
    }
    return true;
  }

  [[nodiscard]] size_t BucketOf(double x) const { return table_[Cell(x)]; }

 private:
  // Adding 2^52 leaves the rounded cell in the low bits. A NaN gives some cell, which is harmless.
  [[nodiscard]] size_t Cell(double x) const {
    return BitsOf((x - from_) * unit_ * scale_ + 0x1p52) & last_;
  }

  double from_;
  double unit_;
  size_t last_;
  double scale_;
  uint8_t* table_;
};

// A point in a buffer, where it touches one cache line and not two or three.
template <bool kIndexed>
struct Slot {
  double x;
  double y;
};
template <>
struct Slot<true> : Point {};

template <bool kIndexed>
class Distribution {
 public:
  Distribution(const PointSpan& points, size_t buckets, Slot<kIndexed>* buffers, uint8_t* owners)
      : points_(points), buckets_(buckets), buffers_(buffers), owners_(owners) {}

  void Scan(const Classifier classifier, size_t count) {
    const PointSpan points = points_;
    Slot<kIndexed>* const buffers = buffers_;
    for (size_t b = 0; b < buckets_; ++b) next_[b] = static_cast<uint32_t>(b * kPagePoints);
    for (size_t i = 0; i < count; ++i) {
      const double x = points.x[i];
      const size_t bucket = classifier.BucketOf(x);
      const uint32_t at = next_[bucket]++;
      __builtin_prefetch(buffers + at + kSlotsAhead, 1);
      buffers[at].x = x;
      buffers[at].y = points.y[i];
      if constexpr (kIndexed) buffers[at].index = points.index[i];
      if (__builtin_expect((at + 1) % kPagePoints == 0, 0)) Flush(bucket);
    }
  }

  // Follows each cycle of misplaced pages, with one page in hand.
  void SortPages() {
    size_t next[kMostBuckets];
    for (size_t b = 0, sum = 0; b < buckets_; sum += pages_[b++]) next[b] = sum;
    PointBuffer<kPagePoints> hands[2];
    size_t end = 0;
    for (size_t b = 0; b < buckets_; ++b) {
      for (end += pages_[b]; next[b] < end; ++next[b]) {
        size_t owner = owners_[next[b]];
        if (owner == b) continue;
        size_t hand = 0;
        CopyPage(Page(next[b]), hands[hand].span());
        while (owner != b) {
          while (owners_[next[owner]] == owner) ++next[owner];
          const size_t target = next[owner]++;
          VQHULL_CHECK(target < page_count_);
          Prefetch(target + 1);
          CopyPage(Page(target), hands[hand ^ 1].span());
          CopyPage(hands[hand].span(), Page(target));
          hand ^= 1;
          owner = owners_[target];
        }
        CopyPage(hands[hand].span(), Page(next[b]));
      }
    }
  }

  // From the last bucket down, each makes room for the buffers before it by moving its front to its
  // back, since the order within a bucket is free.
  void EmptyBuffers(size_t count, size_t* ends) {
    size_t paged = page_count_ * kPagePoints;
    for (size_t b = buckets_, end = count; b-- > 0;) {
      ends[b] = end;
      const size_t buffered = next_[b] % kPagePoints;
      const size_t length = pages_[b] * kPagePoints;
      end -= buffered;
      const size_t moved = std::min(end - paged, length);
      paged -= length;
      MovePoints(points_ + paged, moved, points_ + (end - moved));
      Unload(buffers_ + b * kPagePoints, buffered, points_ + end);
      end -= length;
    }
  }

 private:
  __attribute__((noinline)) void Flush(size_t bucket) {
    next_[bucket] -= kPagePoints;
    Unload(buffers_ + bucket * kPagePoints, kPagePoints, Page(page_count_));
    owners_[page_count_++] = static_cast<uint8_t>(bucket);
    ++pages_[bucket];
  }

  static void Unload(const Slot<kIndexed>* __restrict slots, size_t count, const PointSpan& to) {
    double* __restrict x = to.x;
    double* __restrict y = to.y;
    int64_t* __restrict index = to.index;
    for (size_t i = 0; i < count; ++i) {
      x[i] = slots[i].x;
      y[i] = slots[i].y;
      if constexpr (kIndexed) index[i] = slots[i].index;
    }
  }

  [[nodiscard]] PointSpan Page(size_t page) const { return points_ + page * kPagePoints; }

  // Not inlined, since a copy of known size becomes a slow string instruction.
  __attribute__((noinline)) static void CopyPage(const PointSpan& from, const PointSpan& to) {
    MovePoints({from.x, from.y, kIndexed ? from.index : nullptr}, kPagePoints, to);
  }

  void Prefetch(size_t page) const {
    const PointSpan points = Page(std::min(page, page_count_ - 1));
    for (size_t i = 0; i < kPagePoints; i += kMaxLanes) {
      __builtin_prefetch(points.x + i, 1, 2);
      __builtin_prefetch(points.y + i, 1, 2);
      if constexpr (kIndexed) __builtin_prefetch(points.index + i, 1, 2);
    }
  }

  PointSpan points_;
  size_t buckets_;
  Slot<kIndexed>* buffers_;
  uint8_t* owners_;  // the bucket of each page
  size_t page_count_ = 0;
  uint32_t next_[kMostBuckets];
  size_t pages_[kMostBuckets] = {};
};

template <bool kIndexed>
void Run(const PointSpan& points, size_t count, const Classifier& classifier, size_t buckets,
         void* buffers, uint8_t* owners, size_t* ends) {
  Distribution<kIndexed> distribution(points, buckets, static_cast<Slot<kIndexed>*>(buffers),
                                      owners);
  distribution.Scan(classifier, count);
  distribution.SortPages();
  distribution.EmptyBuffers(count, ends);
}

}  // namespace

size_t Distribute(const PointSpan& points, size_t count, double from, double to,
                  AlignedBuffer& scratch, AlignedBuffer& ends) {
  if (from == to || !std::isfinite(to - from)) return 0;
  const size_t buckets = BucketsFor(count);
  const size_t buffer_bytes = (buckets * kPagePoints + kSlotsAhead) * sizeof(Point);
  uint8_t table[kMostBuckets * kCellsPerBucket];
  const Classifier classifier(from, to, buckets, table);
  if (!classifier.Fit(points.x, count, buckets) || !ends.Require(buckets * sizeof(size_t)) ||
      !scratch.Require(buffer_bytes + count / kPagePoints)) {
    return 0;
  }
  (points.index != nullptr ? Run<true>
                           : Run<false>)(points, count, classifier, buckets, scratch.As<void>(),
                                         scratch.As<uint8_t>() + buffer_bytes, ends.As<size_t>());
  return buckets;
}

}  // namespace vqhull
