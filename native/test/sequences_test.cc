// Any sequence of stream calls is right or refused, however it breaks the protocol of steps.
#include <algorithm>
#include <cinttypes>
#include <cmath>

#include "engines.h"
#include "harness.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

// Knows a stream only by what its calls report. A batch counts once a call has said that it is
// whole, and every call that the header allows must succeed.
class Model {
 public:
  explicit Model(Engine engine) {
    CHECK_EQ(vqhull_stream_create(engine.flags, engine.threads, &stream_), VQHULL_OK);
  }
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;
  ~Model() { vqhull_stream_destroy(stream_); }

  int64_t next_index() const { return next_index_; }

  void Add(const Points& batch, int64_t first_index) {
    const Columns c(batch);
    int64_t non_finite = 0;
    const int32_t status = vqhull_stream_add(stream_, c.x.data(), c.y.data(), VQHULL_FLOAT64, 8,
                                             Count(batch), first_index, &non_finite);
    open_ = {};
    CHECK_EQ(status, Verdict(batch, first_index));
    if (status == VQHULL_OK) Accept(batch, first_index);
  }

  void Step(const Points& batch, int64_t first_index, int64_t position) {
    Context context("a step of %zu points from %" PRId64, batch.size(), position);
    const Columns c(batch);
    const Call call{&batch, first_index, position};
    const bool allowed = position == 0 || call == open_;
    const bool repeats_the_end = position == Count(batch) && open_.batch == nullptr &&
                                 position == last_count_ && first_index == last_first_index_;
    const int32_t status = vqhull_stream_add_step(stream_, c.x.data(), c.y.data(), VQHULL_FLOAT64,
                                                  8, Count(batch), first_index, &position);
    open_ = {};
    if (!allowed) {
      CHECK(status == VQHULL_BAD_ARGUMENT || (status == VQHULL_OK && repeats_the_end));
    } else if (status != VQHULL_OK || position == Count(batch)) {
      CHECK_EQ(status, Verdict(batch, first_index));
      if (status == VQHULL_OK) Accept(batch, first_index);
    } else {
      open_ = {&batch, first_index, position};
    }
  }

  // Takes the next step of the unfinished batch, if there is one.
  bool Continue() {
    if (open_.batch == nullptr) return false;
    Step(*open_.batch, open_.first_index, open_.position);
    return true;
  }

  // Whether that call would pass for the next step of the unfinished batch, with other points.
  // Nothing can tell that from points that change during a call.
  bool WouldSwapPoints(const Points& batch, int64_t first_index, int64_t position) const {
    return position != 0 && open_.batch != nullptr && open_.batch != &batch &&
           open_.batch->size() == batch.size() && open_.first_index == first_index &&
           open_.position == position;
  }

  int64_t position() const { return open_.position; }

  void Digest() { CHECK_EQ(vqhull_stream_digest(stream_), VQHULL_OK); }

  void Merge(Point point) {
    CHECK_EQ(vqhull_stream_merge(stream_, &point.x, &point.y, &next_index_, 1), VQHULL_OK);
    open_ = {};
    points_.push_back(point);
    indices_.push_back(next_index_++);
  }

  void CheckHull() {
    const double* x = nullptr;
    const double* y = nullptr;
    const int64_t* indices = nullptr;
    int64_t size = -1;
    CHECK_EQ(vqhull_stream_hull(stream_, &x, &y, &indices, &size), VQHULL_OK);
    open_ = {};
    const Indices vertices = Reference(points_).vertices;
    Indices expected;
    for (int64_t vertex : vertices) expected.push_back(indices_[vertex]);
    ExpectSameIndices(expected, indices, size);
    ExpectVertices(points_, vertices, x, y, size);
  }

 private:
  struct Call {
    const Points* batch = nullptr;
    int64_t first_index = 0;
    int64_t position = 0;

    bool operator==(const Call& other) const {
      return batch == other.batch && first_index == other.first_index && position == other.position;
    }
  };

  int32_t Verdict(const Points& batch, int64_t first_index) const {
    if (!batch.empty() && first_index < next_index_) return VQHULL_BAD_ARGUMENT;
    const auto finite = [](Point p) { return std::isfinite(p.x) && std::isfinite(p.y); };
    return std::all_of(batch.begin(), batch.end(), finite) ? VQHULL_OK : VQHULL_NOT_FINITE;
  }

  // Keeps only the batch's vertices, in the order of their indices.
  void Accept(const Points& batch, int64_t first_index) {
    if (batch.empty()) return;
    Indices vertices = Reference(batch).vertices;
    std::sort(vertices.begin(), vertices.end());
    for (int64_t vertex : vertices) {
      points_.push_back(batch[vertex]);
      indices_.push_back(first_index + vertex);
    }
    next_index_ = first_index + Count(batch);
    last_first_index_ = first_index;
    last_count_ = Count(batch);
  }

  vqhull_stream* stream_ = nullptr;
  Call open_;  // the call that would continue the unfinished batch
  int64_t next_index_ = 0;
  int64_t last_first_index_ = 0;
  int64_t last_count_ = 0;
  Points points_;
  Indices indices_;
};

Points Scaled(Points points, double factor) {
  for (Point& p : points) p = {factor * p.x, factor * p.y};
  return points;
}

TEST(sequences, SamplesOfABatchThatWasGivenUpDoNotStay) {
  Random random(69);
  const Points wide = Scaled(Generate("disk", kLarge, random), 100);
  const Points narrow = Generate("disk", kLarge, random);
  ForEachEngine(random, [&](Engine engine) {
    for (bool digests : {false, true}) {
      Model model(engine);
      model.Step(wide, 0, 0);
      if (digests) model.Digest();
      model.Step(narrow, model.next_index(), 0);
      do model.Digest();
      while (model.Continue());
      model.CheckHull();
    }
  });
}

TEST(sequences, AnyOrderOfCallsIsRightOrRefused) {
  Random random(70);
  for (int64_t round = Rounds(kTiny ? 150 : 25); round > 0; --round) {
    Context context("%" PRId64 " rounds to go", round);
    // Batches share sizes, so that one can be mistaken for another, and differ in extent.
    const int64_t sizes[] = {random.Size(20), kLarge / 16 + random.Below(kLarge / 16)};
    std::vector<Points> batches;
    for (int i = 0; i < 6; ++i) {
      const char* shapes[] = {"disk", "circle", "grid", "square"};
      batches.push_back(
          Scaled(Generate(shapes[random.Below(4)], sizes[i % 3 != 0], random), 1 + i));
      if (random.OneIn(6) && !batches.back().empty()) Spoil(batches.back().back(), random);
    }
    const uint64_t seed = random.Bits();
    ForEachEngine(random, [&](Engine engine) {
      Random calls(seed);
      Model model(engine);
      for (int call = 0; call < 40; ++call) {
        const Points& batch = batches[calls.Below(Count(batches))];
        const int64_t first_index = std::max<int64_t>(
            0, model.next_index() + (calls.OneIn(8) ? calls.Between(-1, 1) * Count(batch) : 0));
        const int64_t positions[] = {0, 0, 0, model.position(), Count(batch), 1};
        const int64_t position = positions[calls.Below(6)];
        const int kind = calls.Between(0, 15);
        if (kind < 5) {
          if (model.WouldSwapPoints(batch, first_index, position)) continue;
          model.Step(batch, first_index, position);
        } else if (kind < 9) {
          model.Continue();
        } else if (kind < 13) {
          model.Digest();
        } else if (kind == 13) {
          model.Add(batch, first_index);
        } else if (kind == 14) {
          model.Merge({calls.Signed(), calls.Signed()});
        } else {
          model.CheckHull();
        }
      }
      model.CheckHull();
    });
  }
}

}  // namespace
}  // namespace vqhull::test
