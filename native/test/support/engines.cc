#include "engines.h"

#include <cinttypes>
#include <cstring>
#include <iterator>

#include "harness.h"
#include "simd/dispatch.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

void ForEachEngineWith(const std::function<int32_t()>& next_threads,
                       const std::function<void(Engine)>& action) {
  for (const char* instruction_set : InstructionSets()) {
    CHECK(SelectInstructionSet(instruction_set));
    for (int32_t algorithm : kAlgorithms) {
      const Engine engine{algorithm, next_threads()};
      Context context("%s, flags %d, %d threads", instruction_set, algorithm, engine.threads);
      action(engine);
    }
  }
  CHECK(SelectInstructionSet(InstructionSets().front()));
}

}  // namespace

const std::vector<const char*>& InstructionSets() {
  static const std::vector<const char*> kSets = [] {
    std::vector<const char*> sets;
    for (const char* name : {"avx512", "avx2", "sse4", "sve", "neon", "baseline"}) {
      if (SelectInstructionSet(name) && std::strcmp(vqhull_instruction_set(), name) == 0) {
        sets.push_back(name);
      }
    }
    CHECK(!sets.empty());
    CHECK(SelectInstructionSet(sets.front()));
    return sets;
  }();
  return kSets;
}

void ForEachEngine(int32_t threads, const std::function<void(Engine)>& action) {
  ForEachEngineWith([threads] { return threads; }, action);
}

void ForEachEngine(Random& random, const std::function<void(Engine)>& action) {
  ForEachEngineWith([&] { return kThreadCounts[random.Below(std::size(kThreadCounts))]; }, action);
}

Columns::Columns(const Points& points) : x(points.size()), y(points.size()) {
  CopyPoints(points, x.data(), y.data());
}

void CopyPoints(const Points& points, double* x, double* y) {
  Store(points, kDoubleArrays, reinterpret_cast<char*>(x), reinterpret_cast<char*>(y));
}

namespace {

// The arrays may be at any alignment.
Point PointAt(const void* x, const void* y, int64_t i) {
  Point point{};
  std::memcpy(&point.x, static_cast<const char*>(x) + 8 * i, 8);
  std::memcpy(&point.y, static_cast<const char*>(y) + 8 * i, 8);
  return point;
}

}  // namespace

void ExpectUnchanged(const Points& points, const double* x, const double* y) {
  for (int64_t i = 0; i < Count(points); ++i) CHECK(SameBits(points[i], PointAt(x, y, i)));
}

void ExpectVertices(const Points& points, const Indices& vertices, const double* x, const double* y,
                    int64_t size) {
  for (int64_t i = 0; i < size && i < Count(vertices); ++i) {
    const Point actual = PointAt(x, y, i);
    const Point expected = points[vertices[i]];
    if (SameBits(actual, expected)) continue;
    Context context("vertex %" PRId64 " at (%a, %a), not (%a, %a)", i, actual.x, actual.y,
                    expected.x, expected.y);
    CHECK(SameBits(actual, expected));
  }
  CHECK_EQ(size, vertices.size());
}

void ExpectSameIndices(const Indices& expected, const int64_t* actual, int64_t size) {
  for (int64_t i = 0; i < size && i < Count(expected); ++i) {
    if (actual[i] == expected[i]) continue;
    Context context("vertex %" PRId64 " of %" PRId64 ", expecting %zu", i, size, expected.size());
    CHECK_EQ(actual[i], expected[i]);
  }
  CHECK_EQ(size, expected.size());
}

void ExpectIndices(const View& view, const Answer& answer, Engine engine, int64_t* indices) {
  Context context("vqhull_indices on %" PRId64 " points", view.count);
  int64_t size = -1;
  const auto call = [&](Engine e) {
    return vqhull_indices(view.x, view.y, view.type, view.stride, view.count, e.flags, e.threads,
                          indices, &size);
  };
  if (answer.fault >= 0) {
    CHECK_EQ(call(engine), VQHULL_NOT_FINITE);
    CHECK_EQ(size, answer.fault);
    engine = engine.Skipping();
  }
  CHECK_EQ(call(engine), VQHULL_OK);
  ExpectSameIndices(answer.vertices, indices, size);
}

void ExpectIndices(const View& view, const Answer& answer, Engine engine) {
  Indices indices(view.count, -1);
  ExpectIndices(view, answer, engine, indices.data());
}

void ExpectInPlace(const Points& points, const Answer& answer, Engine engine, double* x,
                   double* y) {
  Context context("vqhull_in_place on %zu points", points.size());
  CopyPoints(points, x, y);
  int64_t size = -1;
  const auto call = [&](Engine e) {
    return vqhull_in_place(x, y, Count(points), e.flags, e.threads, &size);
  };
  if (answer.fault >= 0) {
    CHECK_EQ(call(engine), VQHULL_NOT_FINITE);
    CHECK_EQ(size, answer.fault);
    ExpectUnchanged(points, x, y);
    engine = engine.Skipping();
  }
  CHECK_EQ(call(engine), VQHULL_OK);
  ExpectVertices(points, answer.vertices, x, y, size);
}

void ExpectInPlace(const Points& points, const Answer& answer, Engine engine) {
  std::vector<double> x(points.size());
  std::vector<double> y(points.size());
  ExpectInPlace(points, answer, engine, x.data(), y.data());
}

void ExpectHull(const Points& points, Random& random) {
  const Answer answer = Reference(points);
  const Stored stored(points, kDoubleArrays);
  Columns space(points);
  Indices indices(points.size());
  ForEachEngine(random, [&](Engine engine) {
    ExpectIndices(stored.view(), answer, engine, indices.data());
    ExpectInPlace(points, answer, engine, space.x.data(), space.y.data());
  });
}

}  // namespace vqhull::test
