// The C boundary: checks arguments, sets the floating-point mode, and turns outcomes into statuses.
#include <cstdlib>
#include <new>

#include "groups/groups.h"
#include "groups/labels.h"
#include "platform/float_mode.h"
#include "simd/dispatch.h"
#include "stream/filter_alone.h"
#include "stream/one_shot.h"
#include "stream/stream.h"
#include "threads/team.h"
#include "vqhull.h"

struct vqhull_stream : vqhull::Stream {
  using Stream::Stream;
};

namespace vqhull {
namespace {

bool ReadSettings(int32_t flags, int32_t threads, Settings& settings) {
  if ((flags & ~(VQHULL_QUICKHULL | VQHULL_SKIP_NON_FINITE)) != 0 || threads < 0) return false;
  settings = {(flags & VQHULL_QUICKHULL) != 0, (flags & VQHULL_SKIP_NON_FINITE) != 0,
              threads == 0 ? vqhull_default_threads() : std::min(threads, kMaxThreads)};
  return true;
}

bool ReadSource(const void* x, const void* y, int32_t type, int64_t stride, int64_t count,
                Source& source) {
  int64_t bytes = 0;
  if (type < VQHULL_FLOAT64 || type > VQHULL_INT32 || stride <= 0 || count < 0 ||
      __builtin_mul_overflow(stride, std::max<int64_t>(count - 1, 0), &bytes) ||
      (count > 0 && (x == nullptr || y == nullptr))) {
    return false;
  }
  source = {static_cast<const char*>(x), static_cast<const char*>(y), type,
            static_cast<size_t>(stride), static_cast<size_t>(count)};
  return true;
}

bool AreIndices(int64_t first_index, int64_t count) {
  return first_index >= 0 && first_index <= kNoIndex - count;
}

bool AreGroups(const int64_t* offsets, int64_t groups, const int64_t* indices,
               const int64_t* ends) {
  return offsets != nullptr && groups >= 0 && offsets[0] >= 0 &&
         std::is_sorted(offsets, offsets + groups + 1) && (groups == 0 || ends != nullptr) &&
         (offsets[groups] == offsets[0] || indices != nullptr);
}

bool AreDisjointDoubles(const Source& source) {
  const auto x = reinterpret_cast<uintptr_t>(source.x);
  const auto y = reinterpret_cast<uintptr_t>(source.y);
  return (x | y) % sizeof(double) == 0 && (x < y ? y - x : x - y) / sizeof(double) >= source.count;
}

int32_t Report(const Outcome& outcome, int64_t* value) {
  *value = static_cast<int64_t>(outcome.value);
  return outcome.status;
}

size_t PaperQuickhull(size_t n, double* x, double* y, int32_t threads) {
  int64_t size = 0;
  vqhull_in_place(x, y, static_cast<int64_t>(n), VQHULL_SKIP_NON_FINITE, threads, &size);
  return static_cast<size_t>(size);
}

}  // namespace
}  // namespace vqhull

using vqhull::AreDisjointDoubles;
using vqhull::AreGroups;
using vqhull::AreIndices;
using vqhull::DefaultFloatMode;
using vqhull::ReadSettings;
using vqhull::ReadSource;
using vqhull::Report;
using vqhull::Settings;
using vqhull::Source;

int32_t vqhull_abi_version(void) { return VQHULL_ABI_VERSION; }

const char* vqhull_instruction_set(void) { return vqhull::ActiveLoops().name; }

const char* vqhull_thread_runtime(void) { return vqhull::ThreadRuntime(); }

int32_t vqhull_default_threads(void) {
  return std::clamp(vqhull::AvailableThreads(), 1, vqhull::kMaxThreads);
}

const char* vqhull_status_text(int32_t status) {
  switch (status) {
    case VQHULL_OK:
      return "success";
    case VQHULL_NOT_FINITE:
      return "a coordinate is NaN or infinite";
    case VQHULL_OUT_OF_MEMORY:
      return "out of memory";
    case VQHULL_BAD_ARGUMENT:
      return "an argument is null, out of range or inconsistent";
    default:
      return "unknown status";
  }
}

int32_t vqhull_in_place(double* x, double* y, int64_t count, int32_t flags, int32_t threads,
                        int64_t* size) {
  Settings settings{};
  Source source{};
  if (size == nullptr || !ReadSettings(flags, threads, settings) ||
      !ReadSource(x, y, VQHULL_FLOAT64, sizeof(double), count, source) ||
      !AreDisjointDoubles(source)) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return Report(vqhull::HullInPlace(x, y, source.count, settings), size);
}

int32_t vqhull_indices(const void* x, const void* y, int32_t type, int64_t stride, int64_t count,
                       int32_t flags, int32_t threads, int64_t* indices, int64_t* size) {
  Settings settings{};
  Source source{};
  if (size == nullptr || !ReadSettings(flags, threads, settings) ||
      !ReadSource(x, y, type, stride, count, source) || (count > 0 && indices == nullptr)) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return Report(vqhull::HullOf(source, 0, settings, {nullptr, nullptr, indices}), size);
}

int32_t vqhull_groups(const void* x, const void* y, int32_t type, int64_t stride,
                      const int64_t* offsets, int64_t groups, int32_t flags, int32_t threads,
                      int64_t* indices, int64_t* ends, int64_t* size) {
  Settings settings{};
  Source source{};
  if (size == nullptr || !ReadSettings(flags, threads, settings) ||
      !AreGroups(offsets, groups, indices, ends) ||
      !ReadSource(x, y, type, stride, offsets[groups], source)) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return Report(vqhull::HullsInParallel(source, offsets, groups, settings, indices, ends), size);
}

int32_t vqhull_group_vertices(const void* x, const void* y, int32_t type, int64_t stride,
                              const int64_t* offsets, int64_t groups, int32_t flags, double* hull_x,
                              double* hull_y, int64_t* indices, int64_t* ends, int64_t* size) {
  Settings settings{};
  Source source{};
  if (size == nullptr || !ReadSettings(flags, 1, settings) ||
      !AreGroups(offsets, groups, indices, ends) ||
      !ReadSource(x, y, type, stride, offsets[groups], source) ||
      (offsets[groups] > offsets[0] && (hull_x == nullptr || hull_y == nullptr))) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return Report(
      vqhull::HullsInTurn(source, offsets, groups, settings, {hull_x, hull_y, indices}, ends),
      size);
}

int32_t vqhull_labels(const void* x, const void* y, int32_t type, int64_t stride, int64_t count,
                      const int32_t* labels, int32_t groups, int32_t flags, int32_t threads,
                      int64_t* indices, int64_t* ends, int64_t* size) {
  Settings settings{};
  Source source{};
  if (size == nullptr || !ReadSettings(flags, threads, settings) ||
      !ReadSource(x, y, type, stride, count, source) || groups < 0 ||
      (groups > 0 && ends == nullptr) || (count > 0 && (labels == nullptr || indices == nullptr))) {
    return VQHULL_BAD_ARGUMENT;
  }
  const auto is_label = [groups](int32_t label) { return label >= -1 && label < groups; };
  *size = std::find_if_not(labels, labels + count, is_label) - labels;
  if (*size < count) return VQHULL_BAD_ARGUMENT;
  const DefaultFloatMode mode;
  return Report(vqhull::HullsByLabel(source, labels, groups, settings, indices, ends), size);
}

int32_t vqhull_filter(const void* x, const void* y, int32_t type, int64_t stride, int64_t count,
                      const double* corner_x, const double* corner_y, int64_t corners,
                      int64_t* indices, int64_t room, int64_t* size) {
  Source source{};
  Source polygon{};
  if (size == nullptr || !ReadSource(x, y, type, stride, count, source) ||
      !ReadSource(corner_x, corner_y, VQHULL_FLOAT64, sizeof(double), corners, polygon) ||
      room < 0 || (room > 0 && indices == nullptr)) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return Report(vqhull::FilterAlone(source, polygon, indices, static_cast<size_t>(room)), size);
}

int32_t vqhull_stream_create(int32_t flags, int32_t threads, vqhull_stream** stream) {
  Settings settings{};
  if (stream == nullptr) return VQHULL_BAD_ARGUMENT;
  *stream = nullptr;
  if (!ReadSettings(flags, threads, settings)) return VQHULL_BAD_ARGUMENT;
  void* memory = std::malloc(sizeof(vqhull_stream));
  if (memory == nullptr) return VQHULL_OUT_OF_MEMORY;
  *stream = new (memory) vqhull_stream(settings);
  return VQHULL_OK;
}

void vqhull_stream_destroy(vqhull_stream* stream) {
  if (stream == nullptr) return;
  stream->~vqhull_stream();
  std::free(stream);
}

int32_t vqhull_stream_add(vqhull_stream* stream, const void* x, const void* y, int32_t type,
                          int64_t stride, int64_t count, int64_t first_index, int64_t* non_finite) {
  Source source{};
  if (stream == nullptr || non_finite == nullptr ||
      !ReadSource(x, y, type, stride, count, source) || !AreIndices(first_index, count)) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return Report(stream->Add(source, first_index), non_finite);
}

int32_t vqhull_stream_add_step(vqhull_stream* stream, const void* x, const void* y, int32_t type,
                               int64_t stride, int64_t count, int64_t first_index,
                               int64_t* position) {
  Source source{};
  if (stream == nullptr || position == nullptr || !ReadSource(x, y, type, stride, count, source) ||
      !AreIndices(first_index, count) || *position < 0 || *position > count) {
    if (stream != nullptr) stream->Abandon();
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return Report(stream->Step(source, first_index, *position, true), position);
}

int32_t vqhull_stream_digest(vqhull_stream* stream) {
  if (stream == nullptr) return VQHULL_BAD_ARGUMENT;
  const DefaultFloatMode mode;
  return stream->Digest().status;
}

int32_t vqhull_stream_merge(vqhull_stream* stream, const double* x, const double* y,
                            const int64_t* indices, int64_t count) {
  Source source{};
  if (stream == nullptr || !ReadSource(x, y, VQHULL_FLOAT64, sizeof(double), count, source) ||
      (count > 0 && indices == nullptr) ||
      !std::all_of(indices, indices + count, [](int64_t index) { return AreIndices(index, 1); })) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  return stream->Merge(source, indices).status;
}

int32_t vqhull_stream_hull(vqhull_stream* stream, const double** x, const double** y,
                           const int64_t** indices, int64_t* size) {
  if (stream == nullptr || x == nullptr || y == nullptr || indices == nullptr || size == nullptr) {
    return VQHULL_BAD_ARGUMENT;
  }
  const DefaultFloatMode mode;
  const vqhull::PointList& hull = stream->Hull();
  *x = hull.span().x;
  *y = hull.span().y;
  *indices = hull.span().index;
  *size = static_cast<int64_t>(hull.size());
  return VQHULL_OK;
}

int64_t vqhull_stream_bytes(const vqhull_stream* stream) {
  return stream == nullptr ? 0 : static_cast<int64_t>(stream->Bytes());
}

size_t VecQuickhull(size_t n, double* x, double* y) { return vqhull::PaperQuickhull(n, x, y, 1); }

size_t VecQuickhullP(size_t n, double* x, double* y) { return vqhull::PaperQuickhull(n, x, y, 0); }
