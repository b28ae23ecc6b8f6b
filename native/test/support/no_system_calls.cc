// Stands in for system_calls.cc where the linker has no --wrap: a test that needs it is skipped.
#include "system_calls.h"

#include "harness.h"

namespace vqhull::test {
namespace {

[[noreturn]] void SkipTest() { Skip("this linker cannot count allocations and threads"); }

}  // namespace

int64_t LiveBytes() { SkipTest(); }

FailingAllocations::FailingAllocations(int64_t /*first*/, int64_t /*count*/) { SkipTest(); }
FailingAllocations::~FailingAllocations() { SkipTest(); }
bool FailingAllocations::happened() const { SkipTest(); }

int64_t ThreadsStarted() { SkipTest(); }
int64_t ThreadsRefused() { SkipTest(); }
void LimitThreads(int64_t /*limit*/) { SkipTest(); }

}  // namespace vqhull::test
