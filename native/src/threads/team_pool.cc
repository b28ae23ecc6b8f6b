// Teams from one pool that all callers share, for hosts such as a JVM, which call from many
// threads. libgomp would keep a set of workers for each of those.
//
// The pool starts its own workers, and a missing one only means that the others do its share.
// Compiled with OpenMP, it starts one thread, and the workers are that thread's OpenMP team.
#include <cstdint>
#include <new>

#include "platform/clock.h"
#include "platform/system_threads.h"
#include "threads/team.h"

#ifdef _OPENMP
#include "threads/openmp_settings.h"
#endif

namespace vqhull {
namespace {

// Bridges the gap between two phases of one call, and is about what a wake-up would cost.
constexpr int64_t kLingerMicroseconds = 100;

struct Job {
  void (*work)(void*, int);
  void* context;
  int workers;
  int joined;
  std::atomic<int> running;
  Job* next;
  uint64_t number;
};

struct Pool {
  Mutex lock;
  Condition job_opened;
  Condition job_left;
  std::atomic<Job*> open{nullptr};  // the jobs that still want workers, oldest first
  uint64_t jobs = 0;
  int threads = 0;
};

Pool pool;

// A forked child has none of the threads, and perhaps a lock that one of them held.
__attribute__((constructor)) void WatchForks() {
  CallInForkedChildren([] { new (&pool) Pool; });
}

template <class Predicate>
void LingerUntil(const Predicate& holds) {
  if (holds()) return;
  const int64_t end = Microseconds() + kLingerMicroseconds;
  while (!holds() && Microseconds() < end) YieldThread();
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

// Returns with the lock held.
void AwaitJob() {
  LingerUntil([] { return pool.open != nullptr; });
  pool.lock.Lock();
  while (pool.open == nullptr) pool.job_opened.Wait(pool.lock);
}

// Takes a share of the oldest open job. The lock is held before and after.
void JoinJob() {
  Job* job = pool.open;
  const int worker = job->joined++;
  ++job->running;
  if (job->joined == job->workers) Close(job);
  pool.lock.Unlock();

  job->work(job->context, worker);

  pool.lock.Lock();
  if (--job->running == 0) pool.job_left.WakeAll();
}

#ifdef _OPENMP

// One parallel region for each job. The team keeps its largest size, since libgomp ends the threads
// that a smaller team leaves over.
[[noreturn]] void Lead() {
  for (;;) {
    AwaitJob();
    // NOLINTNEXTLINE(clang-analyzer-deadcode.DeadStores): it does not see the pragma read this.
    const int members = pool.threads;
    const uint64_t number = pool.open.load()->number;
    pool.lock.Unlock();
#pragma omp parallel num_threads(members)
    {
      // A member that comes late must not begin the next job while the others wait for it.
      pool.lock.Lock();
      if (pool.open != nullptr && pool.open.load()->number == number) JoinJob();
      pool.lock.Unlock();
    }
  }
}

void GrowTo(int threads) {
  if (pool.threads > 0 || StartThread(Lead)) pool.threads = std::max(pool.threads, threads);
}

#else

[[noreturn]] void Serve() {
  for (;;) {
    AwaitJob();
    JoinJob();
    pool.lock.Unlock();
  }
}

void GrowTo(int threads) {
  while (pool.threads < threads && StartThread(Serve)) ++pool.threads;
}

#endif

}  // namespace

void RunTeam(int workers, void (*work)(void*, int), void* context) {
  pool.lock.Lock();
  Job job{work, context, workers, 1, {0}, nullptr, pool.jobs++};
  GrowTo(workers - 1);
  Open(&job);
  pool.lock.Unlock();
  for (int w = 1; w < workers; ++w) pool.job_opened.WakeOne();

  work(context, 0);

  pool.lock.Lock();
  Close(&job);
  pool.lock.Unlock();
  LingerUntil([&] { return job.running == 0; });
  pool.lock.Lock();
  while (job.running != 0) pool.job_left.Wait(pool.lock);
  pool.lock.Unlock();
}

#ifdef _OPENMP
int AvailableThreads() { return OpenMpThreads(); }
const char* ThreadRuntime() { return "openmp"; }
#else
int AvailableThreads() { return std::min(Processors(), ContainerProcessors()); }
const char* ThreadRuntime() { return "pool"; }
#endif

}  // namespace vqhull
