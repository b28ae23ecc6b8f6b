// Every way to run the library, and the comparison of each with the reference.
#ifndef VQHULL_TEST_ENGINES_H_
#define VQHULL_TEST_ENGINES_H_

#include <cstdint>
#include <functional>
#include <vector>

#include "layouts.h"
#include "reference.h"

namespace vqhull::test {

inline constexpr int32_t kThreadCounts[] = {1, 2, 3, 8, 64};
inline constexpr int32_t kAlgorithms[] = {0, VQHULL_QUICKHULL};

struct Engine {
  int32_t flags;
  int32_t threads;

  Engine Skipping() const { return {flags | VQHULL_SKIP_NON_FINITE, threads}; }
};

// All that this machine runs, the best first.
const std::vector<const char*>& InstructionSets();

// Runs `action` with both algorithms on every instruction set.
void ForEachEngine(int32_t threads, const std::function<void(Engine)>& action);

// The same, with a thread count from kThreadCounts drawn for each.
void ForEachEngine(Random& random, const std::function<void(Engine)>& action);

// Points as two arrays, for the functions that work in place.
struct Columns {
  explicit Columns(const Points& points);

  std::vector<double> x;
  std::vector<double> y;
};

void CopyPoints(const Points& points, double* x, double* y);

// These compare bits, so they hold in any floating-point mode.
void ExpectUnchanged(const Points& points, const double* x, const double* y);
void ExpectVertices(const Points& points, const Indices& vertices, const double* x, const double* y,
                    int64_t size);
void ExpectSameIndices(const Indices& expected, const int64_t* actual, int64_t size);

// Where a point is not finite, these expect a refusal, and then the hull when asked to skip it.
// `indices`, x and y are working space for all of the points.
void ExpectIndices(const View& view, const Answer& answer, Engine engine, int64_t* indices);
void ExpectIndices(const View& view, const Answer& answer, Engine engine);
void ExpectInPlace(const Points& points, const Answer& answer, Engine engine, double* x, double* y);
void ExpectInPlace(const Points& points, const Answer& answer, Engine engine);

// Indexed and in place, on every engine.
void ExpectHull(const Points& points, Random& random);

}  // namespace vqhull::test

#endif  // VQHULL_TEST_ENGINES_H_
