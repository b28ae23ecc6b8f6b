// Teams from one pool that all callers share, for hosts such as a JVM. There libgomp may be
// missing, would keep a pool for each calling thread, and would end the process when it cannot
// start a thread. Here a missing thread only means that the others do its share.
#include <pthread.h>
#include <sched.h>

#include <csignal>
#include <cstdint>
#include <new>

#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>
#endif

#include "platform/clock.h"
#include "threads/team.h"

namespace vqhull {
namespace {

// Bridges the gap between two phases of one call, and is about what a wake-up would cost.
constexpr int64_t kLingerMicroseconds = 100;
constexpr size_t kStackBytes = size_t{1} << 20;

struct Job {
  void (*work)(void*, int);
  void* context;
  int workers;
  int joined;
  std::atomic<int> running;
  Job* next;
};

struct Pool {
  pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  pthread_cond_t job_opened = PTHREAD_COND_INITIALIZER;
  pthread_cond_t job_left = PTHREAD_COND_INITIALIZER;
  std::atomic<Job*> open{nullptr};  // the jobs that still want workers, oldest first
  int threads = 0;
};

Pool pool;

template <class Condition>
void LingerUntil(const Condition& condition) {
  if (condition()) return;
  const int64_t end = Microseconds() + kLingerMicroseconds;
  while (!condition() && Microseconds() < end) sched_yield();
}

void Open(Job* job) {
  Job* last = pool.open;
  if (last == nullptr) return pool.open.store(job);
  while (last->next != nullptr) last = last->next;
  last->next = job;
}

void Close(Job* job) {
  if (pool.open == job) return pool.open.store(job->next);
  for (Job* before = pool.open; before != nullptr; before = before->next) {
    if (before->next == job) before->next = job->next;
  }
}

[[noreturn]] void* Serve(void* /*unused*/) {
  for (;;) {
    LingerUntil([] { return pool.open != nullptr; });
    pthread_mutex_lock(&pool.lock);
    while (pool.open == nullptr) pthread_cond_wait(&pool.job_opened, &pool.lock);
    Job* job = pool.open;
    const int worker = job->joined++;
    ++job->running;
    if (job->joined == job->workers) Close(job);
    pthread_mutex_unlock(&pool.lock);

    job->work(job->context, worker);

    pthread_mutex_lock(&pool.lock);
    if (--job->running == 0) pthread_cond_broadcast(&pool.job_left);
    pthread_mutex_unlock(&pool.lock);
  }
}

bool StartThread() {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread{};
#ifdef _WIN32
  const bool started = pthread_create(&thread, &attributes, Serve, nullptr) == 0;
#else
  // The host's signals are for the host's threads.
  sigset_t blocked;
  sigset_t saved;
  sigfillset(&blocked);
  for (const int first_non_finite : {SIGSEGV, SIGBUS, SIGILL, SIGFPE})
    sigdelset(&blocked, first_non_finite);
  pthread_sigmask(SIG_SETMASK, &blocked, &saved);
  const bool started = pthread_create(&thread, &attributes, Serve, nullptr) == 0;
  pthread_sigmask(SIG_SETMASK, &saved, nullptr);
  // A forked child has none of the threads, and perhaps a lock that one of them held.
  static bool watches_forks = false;
  if (!watches_forks) {
    watches_forks = pthread_atfork(nullptr, nullptr, [] { new (&pool) Pool; }) == 0;
  }
#endif
  pthread_attr_destroy(&attributes);
  return started;
}

}  // namespace

void RunTeam(int workers, void (*work)(void*, int), void* context) {
  Job job{work, context, workers, 1, {0}, nullptr};
  pthread_mutex_lock(&pool.lock);
  while (pool.threads < workers - 1 && StartThread()) ++pool.threads;
  Open(&job);
  pthread_mutex_unlock(&pool.lock);
  for (int w = 1; w < workers; ++w) pthread_cond_signal(&pool.job_opened);

  work(context, 0);

  pthread_mutex_lock(&pool.lock);
  Close(&job);
  pthread_mutex_unlock(&pool.lock);
  LingerUntil([&] { return job.running == 0; });
  pthread_mutex_lock(&pool.lock);
  while (job.running != 0) pthread_cond_wait(&pool.job_left, &pool.lock);
  pthread_mutex_unlock(&pool.lock);
}

int AvailableThreads() {
#if defined(__linux__)
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return std::min(CPU_COUNT(&allowed), ContainerProcessors());
  }
#endif
#ifdef _WIN32
  return static_cast<int>(GetActiveProcessorCount(ALL_PROCESSOR_GROUPS));
#else
  return std::min(static_cast<int>(sysconf(_SC_NPROCESSORS_ONLN)), ContainerProcessors());
#endif
}

}  // namespace vqhull
