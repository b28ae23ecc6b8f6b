// A container's CPU quota, which neither the affinity mask nor OpenMP shows.
#include <cstdio>
#include <cstdlib>

#include "threads/team.h"

namespace vqhull {
#ifdef __linux__
namespace {

// The number at a position on the file's first line, or 0.
double NumberIn(const char* path, int position) {
  std::FILE* file = std::fopen(path, "re");
  if (file == nullptr) return 0;
  char line[64];
  char* rest = std::fgets(line, sizeof line, file);
  double number = 0;
  for (int i = 0; rest != nullptr && i <= position; ++i) number = std::strtod(rest, &rest);
  return std::fclose(file) == 0 ? number : 0;
}

int ReadQuota() {
  double quota = NumberIn("/sys/fs/cgroup/cpu.max", 0);
  double period = NumberIn("/sys/fs/cgroup/cpu.max", 1);
  if (quota <= 0) {
    quota = NumberIn("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", 0);
    period = NumberIn("/sys/fs/cgroup/cpu/cpu.cfs_period_us", 0);
  }
  if (quota <= 0 || period <= 0) return kMaxThreads;
  return static_cast<int>(std::clamp<double>((quota + period - 1) / period, 1, kMaxThreads));
}

}  // namespace

int ContainerProcessors() {
  static std::atomic<int> known{0};
  if (known == 0) known = ReadQuota();
  return known;
}
#else
int ContainerProcessors() { return kMaxThreads; }
#endif

}  // namespace vqhull
