#include "quickhull/parallel/extract.h"

#include "base/check.h"
#include "simd/dispatch.h"

namespace vqhull {
namespace {

constexpr size_t kTransferPoints = Tuned(512, 8);

// A portion is always S1, then a gap, then S2. These move points in and out at the gap's edges.
class Holdings {
 public:
  Holdings(const PointSpan& points, Portion& portion)
      : points_(points),
        share_(portion.share),
        count1_(portion.split.s1.count),
        count2_(portion.split.s2.count) {}

  [[nodiscard]] size_t gap() const { return share_.length - count1_ - count2_; }

  void Take1(size_t count, const PointSpan& to) {
    count1_ -= count;
    share_.Get(points_, count1_, count, to);
  }

  void Give1(size_t count, const PointSpan& from) {
    share_.Put(points_, count1_, count, from);
    count1_ += count;
  }

  void Take2(size_t count, const PointSpan& to) {
    share_.Get(points_, share_.length - count2_, count, to);
    count2_ -= count;
  }

  void Give2(size_t count, const PointSpan& from) {
    count2_ += count;
    share_.Put(points_, share_.length - count2_, count, from);
  }

 private:
  const PointSpan& points_;
  const Share& share_;
  size_t& count1_;
  size_t& count2_;
};

// Calls transfer(giver, taker, count) until surplus(portion) is 0 for all.
template <class Surplus, class Transfer>
void Balance(Portion* portions, size_t count, const Surplus& surplus, const Transfer& transfer) {
  size_t taker = 0;
  for (size_t giver = 0; giver < count; ++giver) {
    while (surplus(portions[giver]) > 0) {
      while (surplus(portions[taker]) >= 0) ++taker;
      VQHULL_CHECK(taker < count);
      const ptrdiff_t most = std::min(surplus(portions[giver]), -surplus(portions[taker]));
      transfer(portions[giver], portions[taker], std::min<size_t>(most, kTransferPoints));
    }
  }
}

void Absorb(Subset& all, const Subset& part) {
  const size_t count = all.count + part.count;
  if (part.height > all.height) all = part;
  all.count = count;
}

void KeepFirst(Point& first, const Point& other) {
  if (other.index < first.index) first = other;
}

}  // namespace

size_t Deal(const PointSpan& points, size_t begin, size_t count, size_t ways, const Cut& cut,
            Portion* portions) {
  size_t dealt = 0;
  const auto add = [&](const Share& share, bool ragged) {
    if (share.length > 0) portions[dealt++] = {share, cut, ragged, {}};
  };
  if (ways <= 1 || count < 2 * kBlockPoints) {
    add({begin, kBlockPoints, count}, true);
    return dealt;
  }
  const size_t head = -(reinterpret_cast<uintptr_t>(points.x + begin) / sizeof(double)) % kMaxLanes;
  const size_t body = (count - head) / kChunkPoints * kChunkPoints;
  for (size_t way = 0; way < ways; ++way) {
    Share share{begin + head + way * kBlockPoints, ways * kBlockPoints, SIZE_MAX};
    share.length = share.CountBelow(begin + head + body);
    add(share, false);
  }
  add({begin, kBlockPoints, head}, true);
  add({begin + head + body, kBlockPoints, count - head - body}, true);
  return dealt;
}

void ExtractPortion(const PointSpan& points, Portion& portion) {
  const Share& share = portion.share;
  portion.split = portion.ragged
                      ? ActiveLoops().extract(points + share.start, share.length, portion.cut)
                      : ActiveLoops().extract_share(points, share, portion.cut);
}

Split CleanUp(const PointSpan& points, size_t begin, size_t count, Portion* portions,
              size_t portion_count) {
  Split all = portions[0].split;
  for (size_t i = 1; i < portion_count; ++i) {
    const Split& part = portions[i].split;
    Absorb(all.s1, part.s1);
    Absorb(all.s2, part.s2);
    KeepFirst(all.cut.p, part.cut.p);
    KeepFirst(all.cut.r, part.cut.r);
    KeepFirst(all.cut.q, part.cut.q);
  }

  PointBuffer<kTransferPoints> moving;
  PointBuffer<kTransferPoints> displaced;
  Balance(
      portions, portion_count,
      [&](const Portion& portion) {
        const size_t due = portion.share.CountBelow(begin + all.s1.count);
        return static_cast<ptrdiff_t>(portion.split.s1.count - due);
      },
      [&](Portion& from, Portion& to, size_t amount) {
        Holdings giver(points, from);
        Holdings taker(points, to);
        // Where the taker has no room, it pays with points of S2.
        const size_t payment = amount - std::min(amount, taker.gap());
        giver.Take1(amount, moving.span());
        taker.Take2(payment, displaced.span());
        taker.Give1(amount, moving.span());
        giver.Give2(payment, displaced.span());
      });
  Balance(
      portions, portion_count,
      [&](const Portion& portion) {
        const Share& share = portion.share;
        const size_t due = share.length - share.CountBelow(begin + count - all.s2.count);
        return static_cast<ptrdiff_t>(portion.split.s2.count - due);
      },
      [&](Portion& from, Portion& to, size_t amount) {
        Holdings(points, from).Take2(amount, moving.span());
        Holdings(points, to).Give2(amount, moving.span());
      });
  return all;
}

}  // namespace vqhull
