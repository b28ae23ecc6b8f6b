// libFuzzer's entry point. The bytes choose an input and the calls to make on it, on every engine,
// and each result is compared with the reference.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "checked_groups.h"
#include "checked_stream.h"
#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

// Gives zeros once it is empty.
class Bytes {
 public:
  Bytes(const uint8_t* data, size_t size) : next_(data), end_(data + size) {}

  bool empty() const { return next_ == end_; }
  int Byte() { return empty() ? 0 : *next_++; }
  int Small() { return Byte() - 128; }
  uint64_t Word(int bytes) {
    uint64_t word = 0;
    for (int i = 0; i < bytes; ++i) word = word << 8 | static_cast<uint64_t>(Byte());
    return word;
  }

 private:
  const uint8_t* next_;
  const uint8_t* end_;
};

// Raw bits alone would hardly ever be equal or collinear, so most points derive from earlier ones.
Point NextPoint(Bytes& bytes, const Points& earlier) {
  const auto any = [&] {
    return earlier.empty() ? Point{} : earlier[bytes.Word(2) % earlier.size()];
  };
  switch (bytes.Byte() % 6) {
    case 0:
      return {FromBits(bytes.Word(8)), FromBits(bytes.Word(8))};
    case 1:
      return {static_cast<double>(bytes.Small()), static_cast<double>(bytes.Small())};
    case 2: {
      const Point p = any();
      return {Nudge(p.x, bytes.Small() % 4), Nudge(p.y, bytes.Small() % 4)};
    }
    case 3: {
      const Point a = any();
      const Point b = any();
      const double t = bytes.Small() / 64.0;
      return {a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
    }
    case 4: {
      const Point p = any();
      const int exponent = 9 * bytes.Small();
      return {std::ldexp(p.x, exponent), std::ldexp(p.y, exponent)};
    }
    default:
      return {-any().x, any().y};
  }
}

void CheckBytes(Bytes bytes) {
  Random random(bytes.Word(2));
  const int call = bytes.Byte() % 4;
  const Shape& shape = Shapes()[bytes.Byte() % Shapes().size()];
  Context context("call %d on %s", call, shape.name);
  const int scale = bytes.Byte() % 12;
  Points points = Generate(shape, static_cast<int64_t>(bytes.Word(2) % (2U << scale)), random);
  if (random.OneIn(2)) Disturb(points, random);
  while (!bytes.empty()) {
    points.push_back(NextPoint(bytes, points));
    std::swap(points.back(), points[random.Below(Count(points))]);
  }
  if (call <= 1) return ExpectHull(points, random);

  const Layout& layout = AnyLayout(random);
  points = Narrow(points, layout.type);
  const Stored stored(points, layout, random.Below(8));
  const CheckedGroups groups(points, random);
  ForEachEngine(random, [&](Engine engine) {
    if (random.OneIn(2)) engine = engine.Skipping();
    if (call == 2) return ExpectStream(points, layout, engine, random);
    CHECK(groups.Run(stored.view(), engine) != VQHULL_OUT_OF_MEMORY);
  });
}

// Keeps the target working between fuzzing runs.
TEST(fuzz, SeededBytes) {
  Random random(120);
  for (int64_t round = Rounds(400); round > 0; --round) {
    std::vector<uint8_t> bytes(random.Size(600));
    for (uint8_t& byte : bytes) byte = static_cast<uint8_t>(random.Bits());
    CheckBytes({bytes.data(), bytes.size()});
  }
}

}  // namespace
}  // namespace vqhull::test

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  vqhull::test::CheckBytes({data, size});
  return 0;
}
