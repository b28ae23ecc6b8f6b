#include <csignal>
#include <cstdio>
#include <initializer_list>
#include <string>

#include "engines.h"
#include "harness.h"

namespace {

// The process is lost anyway, so stdio is worth the risk.
void ExplainCrash(int signal) {
  vqhull::test::Context::PrintAll();
  (void)std::signal(signal, SIG_DFL);
  (void)std::raise(signal);
}

void ExplainCrashes() {
  for (int signal : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGTERM}) {
    struct sigaction present = {};
    sigaction(signal, nullptr, &present);
    if (present.sa_handler == SIG_DFL) {  // A sanitizer's own report says more.
      (void)std::signal(signal, ExplainCrash);
    }
  }
}

}  // namespace

int main(int argc, char** argv) {
  namespace test = vqhull::test;
  ExplainCrashes();
  const std::string wanted = argc == 2 ? argv[1] : "";
  for (const char* name : test::InstructionSets()) std::printf("instruction set %s\n", name);
  int ran = 0;
  for (const test::Test* each = test::FirstTest(); each != nullptr; each = each->next) {
    const std::string name = each->name;
    if (name != wanted && name.substr(0, name.find('.')) != wanted) continue;
    std::printf("%s\n", each->name);
    (void)std::fflush(stdout);
    each->body();
    ++ran;
  }
  if (ran > 0) return 0;
  std::printf("usage: %s SUITE[.NAME], from\n", argv[0]);
  for (const test::Test* each = test::FirstTest(); each != nullptr; each = each->next) {
    std::printf("  %s\n", each->name);
  }
  return 2;
}
