#include <csignal>
#include <cstdio>
#include <cstdlib>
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
#ifdef SIGBUS
  const auto signals = {SIGABRT, SIGFPE, SIGILL, SIGSEGV, SIGTERM, SIGBUS};
#else
  const auto signals = {SIGABRT, SIGFPE, SIGILL, SIGSEGV, SIGTERM};
#endif
  for (int signal : signals) {
#ifndef _WIN32
    struct sigaction present = {};
    sigaction(signal, nullptr, &present);
    if (present.sa_handler != SIG_DFL) continue;  // A sanitizer's own report says more.
#endif
    (void)std::signal(signal, ExplainCrash);
  }
}

const char* wanted = "";
const vqhull::test::Test* running = nullptr;

bool IsWanted(const std::string& name) {
  return name == wanted || name.substr(0, name.find('.')) == wanted;
}

int RunFrom(const vqhull::test::Test* first) {
  int ran = 0;
  for (running = first; running != nullptr; running = running->next) {
    if (!IsWanted(running->name)) continue;
    std::printf("%s\n", running->name);
    (void)std::fflush(stdout);
    running->body();
    ++ran;
  }
  return ran;
}

}  // namespace

// There are no exceptions to unwind the test with, so the rest run from within it.
void vqhull::test::Skip(const char* reason) {
  std::printf("  skipped: %s\n", reason);
  RunFrom(running->next);
  std::exit(0);
}

int main(int argc, char** argv) {
  namespace test = vqhull::test;
  ExplainCrashes();
  if (argc == 2) wanted = argv[1];
  for (const char* name : test::InstructionSets()) std::printf("instruction set %s\n", name);
  if (RunFrom(test::FirstTest()) > 0) return 0;
  std::printf("usage: %s SUITE[.NAME], from\n", argv[0]);
  for (const test::Test* each = test::FirstTest(); each != nullptr; each = each->next) {
    std::printf("  %s\n", each->name);
  }
  return 2;
}
