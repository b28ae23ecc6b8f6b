#include "harness.h"

#include <algorithm>
#include <cinttypes>
#include <cmath>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>

namespace vqhull::test {
namespace {

Test* first_test = nullptr;
Test** end_of_tests = &first_test;
thread_local const Context* innermost = nullptr;

int64_t Effort() {
  static const char* const kText = std::getenv("VQHULL_TEST_EFFORT");
  return kText == nullptr ? 100 : std::strtoll(kText, nullptr, 10);
}

}  // namespace

Test::Test(const char* test_name, void (*test_body)()) noexcept : name(test_name), body(test_body) {
  *end_of_tests = this;
  end_of_tests = &next;
}

const Test* FirstTest() { return first_test; }

// NOLINTNEXTLINE(cert-dcl50-cpp): the format attribute checks the arguments.
Context::Context(const char* format, ...) : outer_(innermost) {
  va_list arguments;
  va_start(arguments, format);
  (void)std::vsnprintf(text_, sizeof text_, format, arguments);
  va_end(arguments);
  innermost = this;
}

Context::~Context() { innermost = outer_; }

void Context::PrintAll() {
  for (; innermost != nullptr; innermost = innermost->outer_) {
    std::printf("  with %s\n", innermost->text_);
  }
  (void)std::fflush(stdout);
}

void Fail(const char* file, int line, const char* claim) {
  std::printf("%s:%d: failed: %s\n", file, line, claim);
  Context::PrintAll();
  std::abort();
}

void CheckEqual(int64_t actual, int64_t expected, const char* file, int line, const char* claim) {
  if (actual != expected) {
    Context values("%" PRId64 " where %" PRId64 " was expected", actual, expected);
    Fail(file, line, claim);
  }
}

int64_t Rounds(int64_t usual) { return std::max<int64_t>(1, usual * Effort() / 100); }

bool Sampled() {
  static Random random(1);
  return random.Below(100) < Effort();
}

int64_t Random::Size(int64_t limit) {
  return std::min(limit,
                  static_cast<int64_t>(std::pow(static_cast<double>(limit + 2), Unit())) - 1);
}

}  // namespace vqhull::test

namespace hwy {

// Highway's assertions, which the sanitized builds keep, call this function of libhwy's.
// NOLINTNEXTLINE(cert-dcl50-cpp): the signature is Highway's.
void Abort(const char* file, int line, const char* format, ...) {
  vqhull::test::Fail(file, line, format);
}

}  // namespace hwy
