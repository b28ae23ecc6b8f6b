#include "shapes.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstring>
#include <utility>

namespace vqhull::test {
namespace {

constexpr double kFullTurn = 6.283185307179586;

double Real(int64_t value) { return static_cast<double>(value); }

Point Polar(double radius, double turns) {
  return {radius * std::cos(kFullTurn * turns), radius * std::sin(kFullTurn * turns)};
}

Point Disk(Random& r, int64_t /*i*/, int64_t /*n*/, Random /*v*/) {
  const double radius = std::sqrt(r.Unit());
  return Polar(radius, r.Unit());
}

Point Circle(Random& r, int64_t /*i*/, int64_t /*n*/, Random /*v*/) { return Polar(1, r.Unit()); }

Point RoundedCircle(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  const double scale = std::pow(10.0, v.Between(2, 12));
  const Point p = Polar(scale, r.Unit());
  return {std::round(p.x) / scale, std::round(p.y) / scale};
}

// Whatever the pivot is, other points have its x: twins, and neighbours just above and below.
Point TiedCircle(Random& r, int64_t /*i*/, int64_t n, Random /*v*/) {
  const int64_t places = n / 6 + 1;
  const Point p = Polar(1, Real(r.Below(places)) / Real(places));
  return {p.x, p.y + 0x1p-50 * r.Between(-1, 1)};
}

Point Kuzmin(Random& r, int64_t /*i*/, int64_t /*n*/, Random /*v*/) {
  const double rest = 1 - r.Unit();
  return Polar(std::sqrt(1 / (rest * rest) - 1), r.Unit());
}

Point Square(Random& r, int64_t /*i*/, int64_t /*n*/, Random /*v*/) { return {r.Unit(), r.Unit()}; }

Point Ring(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  const double radius = 1 + std::ldexp(r.Unit(), -v.Between(2, 50));
  return Polar(radius, r.Unit());
}

Point ThinEllipse(Random& r, int64_t i, int64_t n, Random v) {
  const Point axis = Polar(1, v.Unit());
  const Point p = Disk(r, i, n, v);
  const double across = std::ldexp(p.y, -v.Between(3, 55));
  return {p.x * axis.x - across * axis.y, p.x * axis.y + across * axis.x};
}

Point Clusters(Random& r, int64_t i, int64_t n, Random v) {
  for (int cluster = r.Between(0, v.Between(1, 6)); cluster > 0; --cluster) v.Bits();
  const Point p = Disk(r, i, n, v);
  return {p.x + 100 * v.Unit(), p.y + 100 * v.Unit()};
}

Point FarFromOrigin(Random& r, int64_t i, int64_t n, Random v) {
  const Point p = Disk(r, i, n, v);
  return {p.x + std::ldexp(1, v.Between(20, 52)), p.y - std::ldexp(1, v.Between(20, 52))};
}

// Each point lies outside the hull of those before it.
Point Spiral(Random& /*r*/, int64_t i, int64_t /*n*/, Random v) {
  return Polar(Real(i + 1), Real(i) * v.Unit());
}

// A sample sees only the middle.
Point RareOutliers(Random& r, int64_t i, int64_t n, Random v) {
  return r.OneIn(n / 5 + 1) ? Polar(1e6, r.Unit()) : Disk(r, i, n, v);
}

// A sample sees only one point, or only a line.
Point MostlyDegenerate(Random& r, int64_t i, int64_t n, Random v) {
  if (r.OneIn(n / 4 + 1)) return Disk(r, i, n, v);
  const double t = v.OneIn(2) ? 0.25 : r.Signed();
  return {t, t};
}

Point Grid(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  const int side = 1 << v.Between(0, 7);
  return {Real(r.Between(0, side)), Real(r.Between(0, side))};
}

// Long edges that are full of points, in integers whose products do not fit a double.
Point Diamond(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  const double unit = v.OneIn(2) ? 1 : 123456789;
  const int a = r.Between(0, 12);
  const int b = r.OneIn(2) ? 12 * r.Between(0, 1) : r.Between(0, 12);
  return {unit * (3 * a + b), unit * (a - 5 * b)};
}

Point AllEqual(Random& /*r*/, int64_t /*i*/, int64_t /*n*/, Random v) {
  return {v.Signed(), v.Signed()};
}

Point Collinear(Random& r, int64_t /*i*/, int64_t n, Random v) {
  const double t = Real(r.Below(n + 1));
  return {t * v.Between(-2, 2) + 3, t * v.Between(-2, 2) - 7};
}

Point RoundedLine(Random& r, int64_t /*i*/, int64_t /*n*/, Random /*v*/) {
  const double x = r.Unit();
  return {x, 0.1 + 0.3 * x};
}

Point NudgedTriangle(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  const Point corners[] = {
      {v.Signed(), v.Signed()}, {v.Signed(), v.Signed()}, {v.Signed(), v.Signed()}};
  const int edge = r.Between(0, 2);
  const Point a = corners[edge];
  const Point b = corners[(edge + 1) % 3];
  const double t = r.OneIn(8) ? 0 : r.Unit();
  return {Nudge(a.x + t * (b.x - a.x), r.Between(-2, 2)),
          Nudge(a.y + t * (b.y - a.y), r.Between(-2, 2))};
}

// Neighbouring doubles, seen from far along their diagonal.
Point UlpGrid(Random& r, int64_t /*i*/, int64_t n, Random /*v*/) {
  const double far = 12 * r.Between(1, 2);
  if (r.OneIn(n / 3 + 1)) return {far, far};
  return {Nudge(0.5, r.Between(0, 15)), Nudge(0.5, r.Between(0, 15))};
}

Point NearlyVertical(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  return {Nudge(v.Signed(), r.Between(0, 3)), r.Signed()};
}

Point SignedZeros(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  constexpr double kValues[] = {0.0, -0.0, 1, -1};
  return {kValues[r.Between(0, v.Between(1, 3))], kValues[r.Between(0, v.Between(1, 3))]};
}

// Differences overflow, not only products.
Point Huge(Random& r, int64_t i, int64_t n, Random v) {
  const Point p = v.OneIn(2) ? Disk(r, i, n, v) : Circle(r, i, n, v);
  return {p.x * DBL_MAX, p.y * DBL_MAX};
}

Point Subnormal(Random& r, int64_t i, int64_t n, Random v) {
  const int exponent = v.Between(-1072, -1040);
  const Point p = Disk(r, i, n, v);
  return {std::ldexp(p.x, exponent), std::ldexp(p.y, exponent)};
}

// Products lie on the edge of underflow or of overflow.
Point EdgeOfRange(Random& r, int64_t i, int64_t n, Random v) {
  const int exponent = v.OneIn(3) ? v.Between(508, 514) : v.Between(-540, -480);
  const Point p = v.OneIn(2) ? NudgedTriangle(r, i, n, v) : Ring(r, i, n, v);
  return {std::ldexp(p.x, exponent), std::ldexp(p.y, exponent)};
}

Point MixedMagnitudes(Random& r, int64_t /*i*/, int64_t /*n*/, Random /*v*/) {
  const auto any = [&r] {
    const double mantissa = r.Signed();
    return std::ldexp(mantissa, r.Between(-1074, 1023));
  };
  return {any(), any()};
}

Point Limits(Random& r, int64_t /*i*/, int64_t /*n*/, Random v) {
  constexpr double kValues[] = {0, DBL_TRUE_MIN, DBL_MIN, 1, DBL_MAX / 2, DBL_MAX};
  const int most = v.Between(1, 5);
  const auto any = [&] {
    const double value = kValues[r.Between(0, most)];
    return r.OneIn(2) ? value : -value;
  };
  return {any(), any()};
}

// Every point is a vertex, and exactly as far from a chord as its mirror image.
Point Parabola(Random& /*r*/, int64_t i, int64_t n, Random /*v*/) {
  const double x = Real(i - n / 2);
  return {x, x * x};
}

// The farthest point is always next to an end, so the recursion sheds few points at each level.
Point Lopsided(Random& r, int64_t i, int64_t n, Random v) {
  const double x = v.OneIn(2) ? std::ldexp(1, static_cast<int>(i % 1000) - 500)
                              : std::exp2(1000 * (Real(i) + r.Unit()) / Real(n) - 500);
  return {x, x * x};
}

// Nearly all points lie on one side of the first split.
Point OneSided(Random& r, int64_t /*i*/, int64_t /*n*/, Random /*v*/) {
  return Polar(1, r.OneIn(500) ? r.Unit() : 0.3 + 0.01 * r.Unit());
}

void Scale(Points& points, int x_exponent, int y_exponent) {
  for (Point& p : points) {
    p = {std::clamp(std::ldexp(p.x, x_exponent), -DBL_MAX, DBL_MAX),
         std::clamp(std::ldexp(p.y, y_exponent), -DBL_MAX, DBL_MAX)};
  }
}

}  // namespace

const std::vector<Shape>& Shapes() {
  static const std::vector<Shape> kShapes = {
      {"disk", Disk},
      {"circle", Circle},
      {"rounded circle", RoundedCircle},
      {"tied circle", TiedCircle},
      {"kuzmin", Kuzmin},
      {"square", Square},
      {"ring", Ring},
      {"thin ellipse", ThinEllipse},
      {"clusters", Clusters},
      {"far from origin", FarFromOrigin},
      {"spiral", Spiral},
      {"rare outliers", RareOutliers},
      {"mostly degenerate", MostlyDegenerate},
      {"grid", Grid},
      {"diamond", Diamond},
      {"all equal", AllEqual},
      {"collinear", Collinear},
      {"rounded line", RoundedLine},
      {"nudged triangle", NudgedTriangle},
      {"ulp grid", UlpGrid},
      {"nearly vertical", NearlyVertical},
      {"signed zeros", SignedZeros},
      {"huge", Huge},
      {"subnormal", Subnormal},
      {"edge of range", EdgeOfRange},
      {"mixed magnitudes", MixedMagnitudes},
      {"limits", Limits},
      {"parabola", Parabola},
      {"lopsided", Lopsided},
      {"one-sided", OneSided},
  };
  return kShapes;
}

const Shape& AnyShape(Random& random) { return Shapes()[random.Below(Count(Shapes()))]; }

Points Generate(const Shape& shape, int64_t count, Random& random) {
  const Random variant(random.Bits());
  Points points(count);
  for (int64_t i = 0; i < count; ++i) points[i] = shape.point(random, i, count, variant);
  return points;
}

Points Generate(const char* shape, int64_t count, Random& random) {
  for (const Shape& each : Shapes()) {
    if (std::strcmp(each.name, shape) == 0) return Generate(each, count, random);
  }
  Fail(__FILE__, __LINE__, "there is such a shape");
}

void Disturb(Points& points, Random& random) {
  const int64_t n = Count(points);
  const int symmetry = random.Between(0, 7);
  for (Point& p : points) {
    if ((symmetry & 1) != 0) p.x = -p.x;
    if ((symmetry & 2) != 0) p.y = -p.y;
    if ((symmetry & 4) != 0) std::swap(p.x, p.y);
  }
  if (random.OneIn(4)) {
    const int exponent = random.Between(-1060, 1020);
    Scale(points, exponent, random.OneIn(2) ? exponent : random.Between(-1060, 1020));
  }
  if (random.OneIn(4)) {
    for (Point& p : points) p = random.OneIn(2) ? points[random.Below(n)] : p;
  }
  const int order = random.Between(0, 5);
  if (order <= 1) {
    std::stable_sort(points.begin(), points.end(), [](Point a, Point b) { return a.x < b.x; });
  }
  if (order == 1) std::reverse(points.begin(), points.end());
  if (order == 2) {
    for (int64_t i = 1; i < n; ++i) std::swap(points[i], points[random.Below(i + 1)]);
  }
}

void Spoil(Point& point, Random& random) {
  constexpr double kValues[] = {NAN, -NAN, HUGE_VAL, -HUGE_VAL};
  const double value = kValues[random.Between(0, 3)];
  (random.OneIn(2) ? point.x : point.y) = value;
}

double Nudge(double value, int steps) {
  const double moved = FromBits(BitsOf(value) + static_cast<uint64_t>(value < 0 ? -steps : steps));
  return std::isfinite(moved) ? moved : value;
}

}  // namespace vqhull::test
