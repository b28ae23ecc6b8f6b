// The caller's floating-point mode changes no answer, and is the same after the call.
#include <cfenv>
#include <cstdint>

#include "checked_groups.h"
#include "engines.h"
#include "harness.h"
#include "layouts.h"
#include "shapes.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

#if defined(__x86_64__)
constexpr uint64_t kFlushToZero = 0x8040;  // and denormals are zero
uint64_t Control() { return __builtin_ia32_stmxcsr() & ~0x3FU; }
void SetControl(uint64_t bits) { __builtin_ia32_ldmxcsr(static_cast<uint32_t>(bits)); }
#elif defined(__aarch64__)
constexpr uint64_t kFlushToZero = 1 << 24;
uint64_t Control() {
  uint64_t bits = 0;
  asm volatile("mrs %0, fpcr" : "=r"(bits));
  return bits;
}
void SetControl(uint64_t bits) { asm volatile("msr fpcr, %0" : : "r"(bits)); }
#else
constexpr uint64_t kFlushToZero = 0;
uint64_t Control() { return static_cast<uint64_t>(std::fegetround()); }
void SetControl(uint64_t /*bits*/) {}
#endif

void ExpectStreamOf(const View& v, const Answer& answer, Engine engine) {
  vqhull_stream* stream = nullptr;
  const double* x = nullptr;
  const double* y = nullptr;
  const int64_t* indices = nullptr;
  int64_t size = 0;
  CHECK_EQ(vqhull_stream_create(engine.Skipping().flags, engine.threads, &stream), VQHULL_OK);
  for (int64_t position = 0; position < v.count;) {
    CHECK_EQ(vqhull_stream_add_step(stream, v.x, v.y, v.type, v.stride, v.count, 0, &position),
             VQHULL_OK);
    CHECK_EQ(vqhull_stream_digest(stream), VQHULL_OK);
  }
  CHECK_EQ(vqhull_stream_add(stream, v.x, v.y, v.type, v.stride, v.count, v.count, &size),
           VQHULL_OK);
  CHECK_EQ(vqhull_stream_hull(stream, &x, &y, &indices, &size), VQHULL_OK);
  ExpectSameIndices(answer.vertices, indices, size);
  vqhull_stream_destroy(stream);
}

void ExpectSameAnswersAfter(void (*set_mode)()) {
  Random random(70);
  for (const char* shape : {"subnormal", "edge of range", "huge", "nudged triangle"}) {
    for (int64_t n : {int64_t{20}, int64_t{500}, kLarge / 2}) {
      if (!Sampled()) continue;
      Context context("%s", shape);
      Points points = Generate(shape, n, random);
      if (n == 500) Spoil(points[77], random);
      const Answer answer = Reference(points);
      const Stored stored(points, kDoubleArrays);
      const CheckedGroups groups(points, Indices{0, n / 16, n / 8});

      std::fenv_t usual;
      std::fegetenv(&usual);
      set_mode();
      const uint64_t control = Control();
      const Engine engines[] = {{0, 3}, {VQHULL_QUICKHULL, 3}};
      for (Engine engine : engines) {
        ExpectIndices(stored.view(), answer, engine);
        ExpectInPlace(points, answer, engine);
        ExpectStreamOf(stored.view(), answer, engine);
        CHECK_EQ(groups.Run(stored.view(), engine), VQHULL_OK);
      }
      Columns c(points);
      const auto size = static_cast<int64_t>(VecQuickhullP(n, c.x.data(), c.y.data()));
      ExpectVertices(points, answer.vertices, c.x.data(), c.y.data(), size);
      CHECK_EQ(Control(), control);
      std::fesetenv(&usual);
    }
  }
}

// First, so that the workers inherit this mode and keep it for the tests that follow.
TEST(modes, FlushToZero) {
  ExpectSameAnswersAfter([] { SetControl(Control() | kFlushToZero); });
}

TEST(modes, EveryRounding) {
  ExpectSameAnswersAfter([] { std::fesetround(FE_UPWARD); });
  ExpectSameAnswersAfter([] { std::fesetround(FE_DOWNWARD); });
  ExpectSameAnswersAfter([] { std::fesetround(FE_TOWARDZERO); });
}

#ifdef __GLIBC__
// As in a Fortran program compiled with -ffpe-trap.
TEST(modes, TrapsEnabled) {
  ExpectSameAnswersAfter([] {
    std::feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
  });
}
#endif

TEST(modes, SubnormalFloatsAreNotFlushed) {
  const Points points = {{0, 0}, {0x1p-149, 0}, {0, 0x1p-149}};
  const Stored stored(points, {"float arrays", VQHULL_FLOAT32, 4, 0});
  const uint64_t usual = Control();
  SetControl(usual | kFlushToZero);
  ForEachEngine(1, [&](Engine engine) { ExpectIndices(stored.view(), {{0, 2, 1}}, engine); });
  SetControl(usual);
}

}  // namespace
}  // namespace vqhull::test
