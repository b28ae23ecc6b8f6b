// A forked child has the state of its parent's threads, but none of them.
#include <sys/wait.h>
#include <unistd.h>

#include "engines.h"
#include "harness.h"
#include "shapes.h"

namespace vqhull::test {
namespace {

TEST(fork, AChildComputesHullsToo) {
  Random random(12);
  const Points points = Generate("ring", kLarge, random);
  const Answer answer = Reference(points);
  const auto solve = [&] {
    for (int32_t algorithm : kAlgorithms) {
      for (int32_t threads : {0, 4}) ExpectInPlace(points, answer, {algorithm, threads});
    }
  };
  solve();
  const pid_t child = fork();
  if (child == 0) {
    alarm(120);  // A hang must not outlive the test.
    solve();
    _exit(0);
  }
  int status = -1;
  CHECK_EQ(waitpid(child, &status, 0), child);
  CHECK_EQ(status, 0);
}

}  // namespace
}  // namespace vqhull::test
