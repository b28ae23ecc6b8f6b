// All the memory that the kernel allocates. A failure is a return value.
#ifndef VQHULL_PLATFORM_MEMORY_H_
#define VQHULL_PLATFORM_MEMORY_H_

#include <cstddef>
#include <utility>

#include "base/check.h"
#include "base/points.h"

namespace vqhull {

// Uninitialised bytes, aligned to a cache line.
class AlignedBuffer {
 public:
  AlignedBuffer() = default;
  AlignedBuffer(const AlignedBuffer&) = delete;
  AlignedBuffer& operator=(const AlignedBuffer&) = delete;
  ~AlignedBuffer() { Release(); }

  // Makes room for `bytes`. The contents are lost if it has to grow.
  [[nodiscard]] bool Require(size_t bytes);
  void Release();

  // Gives the whole pages within a range back to the system. They stay usable.
  void Discard(void* begin, void* end) const;

  void Swap(AlignedBuffer& other) {
    std::swap(base_, other.base_);
    std::swap(data_, other.data_);
    std::swap(bytes_, other.bytes_);
  }

  [[nodiscard]] size_t bytes() const { return bytes_; }

  template <class T>
  [[nodiscard]] T* As() const {
    return static_cast<T*>(data_);
  }

 private:
  void* base_ = nullptr;
  void* data_ = nullptr;
  size_t bytes_ = 0;
};

// A growing list of points with indices.
class PointList {
 public:
  // Makes room for `capacity` points in all. If it fails, the list is unchanged.
  [[nodiscard]] bool Reserve(size_t capacity);

  // Faults in the pages that the next points will take, so that writing them holds up nobody.
  void TouchAhead() const;

  // Gives back the memory past the end, if there is much of it.
  void Trim() const;

  // Pages of a large list that were never touched, or were trimmed, do not count.
  [[nodiscard]] size_t Bytes() const;

  void Swap(PointList& other) {
    buffer_.Swap(other.buffer_);
    std::swap(span_, other.span_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  [[nodiscard]] const PointSpan& span() const { return span_; }
  [[nodiscard]] size_t size() const { return size_; }
  [[nodiscard]] size_t capacity() const { return capacity_; }
  void set_size(size_t size) {
    VQHULL_CHECK(size <= capacity_);
    size_ = size;
  }

 private:
  AlignedBuffer buffer_;
  PointSpan span_{};
  size_t size_ = 0;
  size_t capacity_ = 0;
};

}  // namespace vqhull

#endif  // VQHULL_PLATFORM_MEMORY_H_
