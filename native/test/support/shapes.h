// Seeded inputs, from the everyday to the ones that break inexact or unbalanced Quickhulls.
#ifndef VQHULL_TEST_SHAPES_H_
#define VQHULL_TEST_SHAPES_H_

#include <cstdint>
#include <vector>

#include "harness.h"
#include "reference.h"

namespace vqhull::test {

struct Shape {
  const char* name;
  // Point i of n. `variant` is fixed for one input, and chooses among the shape's kinds.
  Point (*point)(Random& random, int64_t i, int64_t n, Random variant);
};

const std::vector<Shape>& Shapes();
const Shape& AnyShape(Random& random);

Points Generate(const Shape& shape, int64_t count, Random& random);
Points Generate(const char* shape, int64_t count, Random& random);

// Perhaps mirrors, transposes, scales, sorts or shuffles the points, and repeats some of them.
void Disturb(Points& points, Random& random);

// Makes one coordinate NaN or infinite.
void Spoil(Point& point, Random& random);

// The double that lies `steps` places from `value`, or `value` if there is none.
double Nudge(double value, int steps);

}  // namespace vqhull::test

#endif  // VQHULL_TEST_SHAPES_H_
