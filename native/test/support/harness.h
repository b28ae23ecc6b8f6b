// A test runner small enough to compile under every sanitizer and for every target in no time.
// `PROGRAM SUITE` runs one suite and `PROGRAM SUITE.NAME` one test. The first failure ends it.
#ifndef VQHULL_TEST_HARNESS_H_
#define VQHULL_TEST_HARNESS_H_

#include <cstdint>

namespace vqhull::test {

#ifdef VQHULL_TINY_TUNING
constexpr bool kTiny = true;
#else
constexpr bool kTiny = false;
#endif

// A size at which the filter, the threads, the block-cyclic extraction and the sorting leaf all
// run.
constexpr int64_t kLarge = kTiny ? 4'000 : 140'000;

struct Test {
  Test(const char* test_name, void (*test_body)()) noexcept;

  const char* name;
  void (*body)();
  Test* next = nullptr;
};

// Tests in the order of their definition.
const Test* FirstTest();

// While it lives, its text is printed with any failure or crash on this thread.
class Context {
 public:
  explicit Context(const char* format, ...) __attribute__((format(printf, 2, 3)));
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  static void PrintAll();

 private:
  char text_[160];
  const Context* outer_;
};

[[noreturn]] void Fail(const char* file, int line, const char* claim);
// Leaves the running test unfinished, says why, and goes on with the next.
[[noreturn]] void Skip(const char* reason);
void CheckEqual(int64_t actual, int64_t expected, const char* file, int line, const char* claim);

// VQHULL_TEST_EFFORT is a percentage, 100 unless set. Emulated runs lower it, and long runs raise
// it. Returns that share of `usual`, and at least 1.
int64_t Rounds(int64_t usual);

// Whether a sweep should take its next case: always at full effort, else for a seeded share.
bool Sampled();

// SplitMix64, which unlike <random> gives the same numbers with every standard library.
class Random {
 public:
  explicit constexpr Random(uint64_t seed) noexcept : state_(seed) {}

  uint64_t Bits() {
    uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return z ^ (z >> 31);
  }
  int64_t Below(int64_t limit) {
    return static_cast<int64_t>(Bits() % static_cast<uint64_t>(limit));
  }
  int Between(int low, int high) { return low + static_cast<int>(Below(high - low + 1)); }
  bool OneIn(int64_t n) { return Below(n) == 0; }
  double Unit() { return static_cast<double>(Bits() >> 11) * 0x1p-53; }
  double Signed() { return 2 * Unit() - 1; }
  // Up to `limit`, with every order of magnitude equally likely.
  int64_t Size(int64_t limit);

 private:
  uint64_t state_;
};

}  // namespace vqhull::test

#define TEST(suite, name)                                        \
  void suite##_##name();                                         \
  Test suite##_##name##_entry(#suite "." #name, suite##_##name); \
  void suite##_##name()

#define CHECK(claim) ((claim) ? void() : ::vqhull::test::Fail(__FILE__, __LINE__, #claim))

#define CHECK_EQ(actual, expected)                                                         \
  ::vqhull::test::CheckEqual(static_cast<int64_t>(actual), static_cast<int64_t>(expected), \
                             __FILE__, __LINE__, #actual " == " #expected)

#endif  // VQHULL_TEST_HARNESS_H_
