// The system's own threads and locks. The standard library's would need libstdc++, and would report
// a failure by an exception.
#ifndef VQHULL_PLATFORM_SYSTEM_THREADS_H_
#define VQHULL_PLATFORM_SYSTEM_THREADS_H_

#ifdef _WIN32
#include <windows.h>
#else
#include <pthread.h>
#endif

namespace vqhull {

// Starts a thread that is never joined and takes none of the host's signals, if it can.
bool StartThread(void (*body)());

// The processors that this thread may run on.
int Processors();

// Has the child of every later fork call `action`. Returns false if that cannot be arranged.
bool CallInForkedChildren(void (*action)());

#ifdef _WIN32

class Mutex {
 public:
  void Lock() { AcquireSRWLockExclusive(&lock_); }
  void Unlock() { ReleaseSRWLockExclusive(&lock_); }

 private:
  friend class Condition;
  SRWLOCK lock_ = SRWLOCK_INIT;
};

class Condition {
 public:
  void Wait(Mutex& mutex) { SleepConditionVariableSRW(&condition_, &mutex.lock_, INFINITE, 0); }
  void WakeOne() { WakeConditionVariable(&condition_); }
  void WakeAll() { WakeAllConditionVariable(&condition_); }

 private:
  CONDITION_VARIABLE condition_ = CONDITION_VARIABLE_INIT;
};

#else

class Mutex {
 public:
  void Lock() { pthread_mutex_lock(&lock_); }
  void Unlock() { pthread_mutex_unlock(&lock_); }

 private:
  friend class Condition;
  pthread_mutex_t lock_ = PTHREAD_MUTEX_INITIALIZER;
};

class Condition {
 public:
  void Wait(Mutex& mutex) { pthread_cond_wait(&condition_, &mutex.lock_); }
  void WakeOne() { pthread_cond_signal(&condition_); }
  void WakeAll() { pthread_cond_broadcast(&condition_); }

 private:
  pthread_cond_t condition_ = PTHREAD_COND_INITIALIZER;
};

#endif

}  // namespace vqhull

#endif  // VQHULL_PLATFORM_SYSTEM_THREADS_H_
