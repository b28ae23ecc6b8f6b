#include "platform/memory.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace vqhull {
namespace {

constexpr size_t kCacheLine = 64;
constexpr size_t kHugePage = size_t{2} << 20;
// From here on, faulting in small pages would cost more than the work done in them.
constexpr size_t kMappedBytes = 8 * kHugePage;

char* AlignUp(void* address, size_t alignment) {
  return static_cast<char*>(address) + (-reinterpret_cast<uintptr_t>(address) & (alignment - 1));
}

bool IsMapped([[maybe_unused]] size_t bytes) {
#ifdef __linux__
  return bytes >= kMappedBytes;
#else
  return false;
#endif
}

size_t AlignmentFor(size_t bytes) { return IsMapped(bytes) ? kHugePage : kCacheLine; }

void* Allocate(size_t bytes) {
  const size_t padded = bytes + AlignmentFor(bytes);
#ifdef __linux__
  if (IsMapped(bytes)) {
    void* base = mmap(nullptr, padded, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (base == MAP_FAILED) return nullptr;
    madvise(base, padded, MADV_HUGEPAGE);
    return base;
  }
#endif
  return std::malloc(padded);
}

}  // namespace

bool AlignedBuffer::Require(size_t bytes) {
  if (bytes <= bytes_) return true;
  Release();
  if (bytes > SIZE_MAX / 2) return false;
  base_ = Allocate(bytes);
  if (base_ == nullptr) return false;
  data_ = AlignUp(base_, AlignmentFor(bytes));
  bytes_ = bytes;
  return true;
}

void AlignedBuffer::Release() {
  if (base_ == nullptr) return;
#ifdef __linux__
  if (IsMapped(bytes_)) munmap(base_, bytes_ + kHugePage);
#endif
  if (!IsMapped(bytes_)) std::free(base_);
  base_ = nullptr;
  data_ = nullptr;
  bytes_ = 0;
}

void AlignedBuffer::Discard([[maybe_unused]] void* begin, [[maybe_unused]] void* end) const {
#ifdef __linux__
  if (!IsMapped(bytes_)) return;
  char* first = AlignUp(begin, kHugePage);
  char* last = AlignUp(static_cast<char*>(end) + 1, kHugePage) - kHugePage;
  if (first < last) madvise(first, static_cast<size_t>(last - first), MADV_DONTNEED);
#endif
}

bool PointList::Reserve(size_t capacity) {
  if (capacity <= capacity_) return true;
  if (capacity > SIZE_MAX / 128) return false;
  // An odd number of cache lines for each column, so that the three do not meet in one cache set.
  capacity = (std::max(capacity, size_ + size_ / 2) + 15) / 16 * 16 + 8;
  AlignedBuffer larger;
  if (!larger.Require(capacity * sizeof(Point))) return false;
  auto* x = larger.As<double>();
  const PointSpan moved{x, x + capacity, larger.As<int64_t>() + 2 * capacity};
  MovePoints(span_, size_, moved);
  buffer_.Swap(larger);
  span_ = moved;
  capacity_ = capacity;
  return true;
}

size_t PointList::Bytes() const {
  return std::min(buffer_.bytes(), std::max(size_ * sizeof(Point), kMappedBytes));
}

void PointList::TouchAhead() const {
  if (!IsMapped(buffer_.bytes())) return;
  constexpr size_t kSmallPagePoints = 4096 / sizeof(double);
  const size_t end = std::min(capacity_, size_ + kHugePage / sizeof(double));
  for (size_t i = size_; i < end; i += kSmallPagePoints) span_.Put(i, {0, 0, 0});
}

void PointList::Trim() const {
  buffer_.Discard(span_.x + size_, span_.x + capacity_);
  buffer_.Discard(span_.y + size_, span_.y + capacity_);
  buffer_.Discard(span_.index + size_, span_.index + capacity_);
}

}  // namespace vqhull
