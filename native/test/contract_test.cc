// Small inputs whose answers are plain to see. They check the reference as well as the library.
#include <cfloat>
#include <cmath>

#include "engines.h"
#include "harness.h"
#include "reference.h"
#include "shapes.h"

namespace vqhull::test {
namespace {

void ExpectKnownHull(const Points& points, const Indices& vertices) {
  const Answer answer = Reference(points);
  ExpectSameIndices(vertices, answer.vertices.data(), Count(answer.vertices));
  Random random(1);
  ExpectHull(points, random);
}

TEST(contract, NoPointsGiveNoVertices) { ExpectKnownHull({}, {}); }

TEST(contract, EqualPointsGiveTheFirst) { ExpectKnownHull({{2, 3}, {2, 3}, {2, 3}}, {0}); }

TEST(contract, CollinearPointsGiveTheirEnds) {
  ExpectKnownHull({{1, 1}, {3, 3}, {0, 0}, {2, 2}}, {2, 1});
  ExpectKnownHull({{5, 1}, {5, 3}, {5, 2}, {5, 0}}, {3, 1});
}

TEST(contract, VerticesAreStrictCornersClockwiseFromTheLeast) {
  ExpectKnownHull({{2, 2}, {1, 0}, {0, 2}, {1, 1}, {2, 0}, {0, 1}, {0, 0}}, {6, 2, 0, 4});
}

TEST(contract, ZerosOfEitherSignAreEqualAndTheFirstIsKept) {
  ExpectKnownHull({{0.0, 1}, {-0.0, 0.0}, {0.0, -0.0}, {-0.0, 1}, {1, -0.0}, {1, 0.0}}, {1, 0, 4});
}

TEST(contract, TheLeastSubnormalMakesACornerOnTheLongestEdge) {
  const Point low = {-DBL_MAX, -DBL_MAX};
  const Point high = {DBL_MAX, DBL_MAX};
  ExpectKnownHull({low, high, {0, DBL_TRUE_MIN}}, {0, 2, 1});
  ExpectKnownHull({low, high, {DBL_TRUE_MIN, 0}}, {0, 1, 2});
  ExpectKnownHull({low, high, {DBL_TRUE_MIN, DBL_TRUE_MIN}}, {0, 1});
}

TEST(contract, ATriangleWhoseAreaUnderflowsHasThreeCorners) {
  ExpectKnownHull({{DBL_TRUE_MIN, 0}, {0, 0}, {0, DBL_TRUE_MIN}}, {1, 2, 0});
}

TEST(contract, SkippedPointsStillCount) {
  ExpectKnownHull({{NAN, 0}, {1, 1}, {0, HUGE_VAL}, {0, 0}}, {3, 1});
  ExpectKnownHull({{NAN, NAN}, {-HUGE_VAL, 0}}, {});
}

TEST(contract, TheReferenceAgreesWithIntegerArithmeticAtEveryScale) {
  Random random(2);
  for (int round = 0; round < 20'000; ++round) {
    int64_t v[6];
    const int range = 1 << random.Between(1, 29);
    for (int64_t& value : v) value = random.Between(-range, range);
    const int64_t cross = (v[2] - v[0]) * (v[5] - v[1]) - (v[3] - v[1]) * (v[4] - v[0]);
    const int exponents[] = {random.Between(-1074, 990), random.Between(-1074, 990)};
    const auto at = [&](int i) { return std::ldexp(static_cast<double>(v[i]), exponents[i % 2]); };
    CHECK_EQ(ExactTurn({at(0), at(1)}, {at(2), at(3)}, {at(4), at(5)}), (cross > 0) - (cross < 0));
  }
}

}  // namespace
}  // namespace vqhull::test
