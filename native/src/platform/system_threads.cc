#include "platform/system_threads.h"

#include <cstddef>
#include <initializer_list>

#ifndef _WIN32
#include <sched.h>
#include <unistd.h>

#include <csignal>
#endif

namespace vqhull {
namespace {

constexpr size_t kStackBytes = size_t{1} << 20;

template <class Result>
Result Enter(void* body) {
  reinterpret_cast<void (*)()>(body)();
  return {};
}

}  // namespace

#ifdef _WIN32

bool StartThread(void (*body)()) {
  // The thread outlives every call, so its code must stay loaded.
  HMODULE library = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     reinterpret_cast<LPCWSTR>(body), &library);
  HANDLE thread = CreateThread(nullptr, kStackBytes, Enter<DWORD>, reinterpret_cast<void*>(body),
                               STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
  if (thread == nullptr) return false;
  CloseHandle(thread);
  return true;
}

int Processors() { return static_cast<int>(GetActiveProcessorCount(ALL_PROCESSOR_GROUPS)); }

bool CallInForkedChildren(void (* /*action*/)()) { return true; }

#else

bool StartThread(void (*body)()) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  sigset_t blocked;
  sigset_t saved;
  sigfillset(&blocked);
  for (const int fault : {SIGSEGV, SIGBUS, SIGILL, SIGFPE}) sigdelset(&blocked, fault);
  pthread_sigmask(SIG_SETMASK, &blocked, &saved);
  pthread_t thread{};
  const int error =
      pthread_create(&thread, &attributes, Enter<void*>, reinterpret_cast<void*>(body));
  pthread_sigmask(SIG_SETMASK, &saved, nullptr);
  pthread_attr_destroy(&attributes);
  return error == 0;
}

int Processors() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(sysconf(_SC_NPROCESSORS_ONLN));
}

bool CallInForkedChildren(void (*action)()) {
  return pthread_atfork(nullptr, nullptr, action) == 0;
}

#endif

}  // namespace vqhull
