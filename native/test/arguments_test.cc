// What the C interface says about itself, and how it answers a wrong call.
#include <cmath>
#include <cstdint>
#include <cstring>

#include "checked_stream.h"
#include "engines.h"
#include "harness.h"
#include "vqhull.h"

namespace vqhull::test {
namespace {

#define CHECK_BAD(call) CHECK_EQ(call, VQHULL_BAD_ARGUMENT)

constexpr int32_t kDouble = VQHULL_FLOAT64;
constexpr int32_t kUnknownFlags[] = {4, -1, INT32_MIN};
constexpr int32_t kUnknownTypes[] = {-1, 3, INT32_MAX};
constexpr double kX[] = {0, 1, 0, 0.25};
constexpr double kY[] = {0, 0, 1, 0.25};

TEST(arguments, TheVersionIsTheHeaders) { CHECK_EQ(vqhull_abi_version(), VQHULL_ABI_VERSION); }

TEST(arguments, EveryStatusHasItsOwnText) {
  for (int32_t a = -1; a <= VQHULL_BAD_ARGUMENT; ++a) {
    CHECK(std::strlen(vqhull_status_text(a)) > 0);
    for (int32_t b = -1; b < a; ++b) {
      CHECK(std::strcmp(vqhull_status_text(a), vqhull_status_text(b)) != 0);
    }
  }
  CHECK(vqhull_status_text(INT32_MAX) != nullptr);
}

TEST(arguments, NoPointsNeedNoArrays) {
  int64_t size = -1;
  CHECK_EQ(vqhull_in_place(nullptr, nullptr, 0, 0, 0, &size), VQHULL_OK);
  CHECK_EQ(size, 0);
  size = -1;
  CHECK_EQ(vqhull_indices(nullptr, nullptr, kDouble, 8, 0, 0, 0, nullptr, &size), VQHULL_OK);
  CHECK_EQ(size, 0);
  CHECK_EQ(VecQuickhull(0, nullptr, nullptr), 0);
  CHECK_EQ(VecQuickhullP(0, nullptr, nullptr), 0);
  vqhull_stream_destroy(nullptr);
  CHECK_EQ(vqhull_stream_bytes(nullptr), 0);
}

TEST(arguments, InPlace) {
  const Points points = {{1, 0}, {0.25, 0.25}, {0, 1}, {0, 0}};
  Columns columns(points);
  double* x = columns.x.data();
  double* y = columns.y.data();
  int64_t size = 0;
  CHECK_BAD(vqhull_in_place(nullptr, y, 4, 0, 1, &size));
  CHECK_BAD(vqhull_in_place(x, nullptr, 4, 0, 1, &size));
  CHECK_BAD(vqhull_in_place(x, y, -1, 0, 1, &size));
  CHECK_BAD(vqhull_in_place(x, y, INT64_MAX, 0, 1, &size));
  CHECK_BAD(vqhull_in_place(x, y, 4, 0, -1, &size));
  CHECK_BAD(vqhull_in_place(x, y, 4, 0, 1, nullptr));
  for (int32_t flags : kUnknownFlags) CHECK_BAD(vqhull_in_place(x, y, 4, flags, 1, &size));
  CHECK_BAD(vqhull_in_place(x, x, 4, 0, 1, &size));
  CHECK_BAD(vqhull_in_place(x, x + 1, 2, 0, 1, &size));
  CHECK_BAD(vqhull_in_place(x + 1, x, 2, 0, 1, &size));
  ExpectUnchanged(points, x, y);
  CHECK_EQ(vqhull_in_place(x, x + 2, 2, 0, 1, &size), VQHULL_OK);
}

TEST(arguments, Indices) {
  int64_t out[4];
  int64_t size = 0;
  CHECK_BAD(vqhull_indices(nullptr, kY, kDouble, 8, 4, 0, 1, out, &size));
  CHECK_BAD(vqhull_indices(kX, nullptr, kDouble, 8, 4, 0, 1, out, &size));
  CHECK_BAD(vqhull_indices(kX, kY, kDouble, 8, -1, 0, 1, out, &size));
  CHECK_BAD(vqhull_indices(kX, kY, kDouble, 8, INT64_MAX, 0, 1, out, &size));
  CHECK_BAD(vqhull_indices(kX, kY, kDouble, INT64_MAX, 4, 0, 1, out, &size));
  CHECK_BAD(vqhull_indices(kX, kY, kDouble, 0, 4, 0, 1, out, &size));
  CHECK_BAD(vqhull_indices(kX + 3, kY + 3, kDouble, -8, 4, 0, 1, out, &size));
  CHECK_BAD(vqhull_indices(kX, kY, kDouble, 8, 4, 0, -1, out, &size));
  CHECK_BAD(vqhull_indices(kX, kY, kDouble, 8, 4, 0, 1, nullptr, &size));
  CHECK_BAD(vqhull_indices(kX, kY, kDouble, 8, 4, 0, 1, out, nullptr));
  for (int32_t type : kUnknownTypes)
    CHECK_BAD(vqhull_indices(kX, kY, type, 8, 4, 0, 1, out, &size));
  for (int32_t flags : kUnknownFlags) {
    CHECK_BAD(vqhull_indices(kX, kY, kDouble, 8, 4, flags, 1, out, &size));
  }
  CHECK_EQ(vqhull_indices(kX, kX, kDouble, 8, 4, 0, 1, out, &size), VQHULL_OK);
  ExpectSameIndices({0, 1}, out, size);
}

TEST(arguments, Groups) {
  const int64_t cuts[] = {0, 3, 4};
  const int64_t negative[] = {-1, 3, 4};
  const int64_t decreasing[] = {0, 4, 3};
  const int64_t beyond_memory[] = {0, 3, INT64_MAX};
  int64_t out[4];
  int64_t ends[2];
  int64_t size = 0;
  const int64_t* const wrong_cuts[] = {nullptr, negative, decreasing, beyond_memory};
  for (const int64_t* wrong : wrong_cuts) {
    CHECK_BAD(vqhull_groups(kX, kY, kDouble, 8, wrong, 2, 0, 1, out, ends, &size));
  }
  CHECK_BAD(vqhull_groups(nullptr, kY, kDouble, 8, cuts, 2, 0, 1, out, ends, &size));
  CHECK_BAD(vqhull_groups(kX, nullptr, kDouble, 8, cuts, 2, 0, 1, out, ends, &size));
  CHECK_BAD(vqhull_groups(kX, kY, 3, 8, cuts, 2, 0, 1, out, ends, &size));
  CHECK_BAD(vqhull_groups(kX, kY, kDouble, 8, cuts, -1, 0, 1, out, ends, &size));
  CHECK_BAD(vqhull_groups(kX, kY, kDouble, 8, cuts, 2, 4, 1, out, ends, &size));
  CHECK_BAD(vqhull_groups(kX, kY, kDouble, 8, cuts, 2, 0, -1, out, ends, &size));
  CHECK_BAD(vqhull_groups(kX, kY, kDouble, 8, cuts, 2, 0, 1, nullptr, ends, &size));
  CHECK_BAD(vqhull_groups(kX, kY, kDouble, 8, cuts, 2, 0, 1, out, nullptr, &size));
  CHECK_BAD(vqhull_groups(kX, kY, kDouble, 8, cuts, 2, 0, 1, out, ends, nullptr));
  CHECK_EQ(vqhull_groups(kX, kY, kDouble, 8, cuts, 2, 0, 1, out, ends, &size), VQHULL_OK);
  ExpectSameIndices({0, 2, 1, 3}, out, size);
}

TEST(arguments, Streams) {
  vqhull_stream* stream = nullptr;
  CHECK_BAD(vqhull_stream_create(0, 1, nullptr));
  CHECK_BAD(vqhull_stream_create(0, -1, &stream));
  for (int32_t flags : kUnknownFlags) CHECK_BAD(vqhull_stream_create(flags, 1, &stream));
  CHECK_EQ(vqhull_stream_create(0, 1, &stream), VQHULL_OK);

  int64_t at = 0;
  CHECK_BAD(vqhull_stream_add(stream, kX, kY, kDouble, 8, 4, -1, &at));
  CHECK_EQ(vqhull_stream_add(stream, kX, kY, kDouble, 8, 4, 10, &at), VQHULL_OK);
  const double far[] = {9, 9, 9, 9};
  for (auto* add : {vqhull_stream_add, vqhull_stream_add_step}) {
    at = 0;
    CHECK_BAD(add(nullptr, far, far, kDouble, 8, 4, 20, &at));
    CHECK_BAD(add(stream, nullptr, far, kDouble, 8, 4, 20, &at));
    CHECK_BAD(add(stream, far, nullptr, kDouble, 8, 4, 20, &at));
    CHECK_BAD(add(stream, far, far, 3, 8, 4, 20, &at));
    CHECK_BAD(add(stream, far, far, kDouble, 8, -1, 20, &at));
    CHECK_BAD(add(stream, far, far, kDouble, 8, 4, 13, &at));
    CHECK_BAD(add(stream, far, far, kDouble, 8, 4, INT64_MAX - 1, &at));
    CHECK_BAD(add(stream, far, far, kDouble, 8, 4, 20, nullptr));
  }
  for (int64_t position : {-1, 5}) {
    CHECK_BAD(vqhull_stream_add_step(stream, far, far, kDouble, 8, 4, 20, &position));
  }
  CHECK_BAD(vqhull_stream_digest(nullptr));

  const int64_t own[] = {1, 2};
  const double not_finite[] = {9, NAN};
  CHECK_BAD(vqhull_stream_merge(nullptr, far, far, own, 2));
  CHECK_BAD(vqhull_stream_merge(stream, nullptr, far, own, 2));
  CHECK_BAD(vqhull_stream_merge(stream, far, nullptr, own, 2));
  CHECK_BAD(vqhull_stream_merge(stream, far, far, nullptr, 2));
  CHECK_BAD(vqhull_stream_merge(stream, far, far, own, -1));
  CHECK(vqhull_stream_merge(stream, far, not_finite, own, 2) != VQHULL_OK);

  const double* x = nullptr;
  const double* y = nullptr;
  const int64_t* indices = nullptr;
  int64_t size = 0;
  CHECK_BAD(vqhull_stream_hull(nullptr, &x, &y, &indices, &size));
  CHECK_BAD(vqhull_stream_hull(stream, nullptr, &y, &indices, &size));
  CHECK_BAD(vqhull_stream_hull(stream, &x, nullptr, &indices, &size));
  CHECK_BAD(vqhull_stream_hull(stream, &x, &y, nullptr, &size));
  CHECK_BAD(vqhull_stream_hull(stream, &x, &y, &indices, nullptr));
  CHECK_EQ(vqhull_stream_hull(stream, &x, &y, &indices, &size), VQHULL_OK);
  ExpectSameIndices({10, 12, 11}, indices, size);
  vqhull_stream_destroy(stream);
}

}  // namespace
}  // namespace vqhull::test
