/* VQhull: the exact convex hull of points in the plane.
 *
 * The answer. Vertices are strict corners, clockwise with y up, starting from the least x and then
 * the least y. Of equal points the lowest index wins, and -0.0 equals 0.0. No points give 0
 * vertices, equal points 1, and collinear points their 2 ends. There is no tolerance.
 *
 * The points. Point i has its coordinates at the byte addresses x + i * stride and y + i * stride,
 * as values of `type` in the machine's byte order, at any alignment. The stride is positive.
 * Points are only read, except by the functions that work in place, which take aligned doubles.
 *
 * Threads. `threads` is the most that a call uses, the caller's included, or 0 for the default.
 * Small inputs stay on the caller's thread. Any number of calls may run at once, but a stream
 * belongs to one thread at a time.
 *
 * Cost. O(n log n) time and under 100 KB of stack, on every input.
 *
 * The environment variable VQHULL_ISA caps the instruction set: avx512, avx2, sse4, sve, neon or
 * baseline. It is read once. */
#ifndef VQHULL_H_
#define VQHULL_H_

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(VQHULL_BUILDING)
#define VQHULL_API __declspec(dllexport)
#elif defined(_WIN32)
#define VQHULL_API
#else
#define VQHULL_API __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Grows when a function is added. None is ever changed or removed. */
#define VQHULL_ABI_VERSION 2

/* Statuses. */
#define VQHULL_OK 0
#define VQHULL_NOT_FINITE 1 /* a coordinate is NaN or infinite */
#define VQHULL_OUT_OF_MEMORY 2
#define VQHULL_BAD_ARGUMENT 3

/* Types of coordinate. */
#define VQHULL_FLOAT64 0
#define VQHULL_FLOAT32 1
#define VQHULL_INT32 2

/* Flags, to be joined with |. */
#define VQHULL_QUICKHULL 1       /* the paper's algorithm alone; the answer is the same */
#define VQHULL_SKIP_NON_FINITE 2 /* leave out such points; indices still count them */

/* The VQHULL_ABI_VERSION that the library was built with. */
VQHULL_API int32_t vqhull_abi_version(void);

/* The instruction set in use, by one of the names that VQHULL_ISA takes. */
VQHULL_API const char* vqhull_instruction_set(void);

/* Where threads come from: "openmp", or "pool" for the library's own. */
VQHULL_API const char* vqhull_thread_runtime(void);

/* The most threads that a call uses when `threads` is 0. */
VQHULL_API int32_t vqhull_default_threads(void);

/* Computes a few hard hulls whose answers are known, on the caller's thread and in under a
 * millisecond. Returns NULL if all are right, or else a phrase that says what went wrong. */
VQHULL_API const char* vqhull_self_test(void);

/* A phrase that describes a status. */
VQHULL_API const char* vqhull_status_text(int32_t status);

/* Moves the vertices to the front of x and y, which must not overlap, and leaves the rest
 * unspecified. *size receives their number, or with VQHULL_NOT_FINITE the lowest index at fault.
 * Unless the status is VQHULL_OK, x and y are unchanged. */
VQHULL_API int32_t vqhull_in_place(double* x, double* y, int64_t count, int32_t flags,
                                   int32_t threads, int64_t* size);

/* Writes the vertices' indices to `indices`, which has room for `count`. *size receives their
 * number, or with VQHULL_NOT_FINITE the lowest index at fault. */
VQHULL_API int32_t vqhull_indices(const void* x, const void* y, int32_t type, int64_t stride,
                                  int64_t count, int32_t flags, int32_t threads, int64_t* indices,
                                  int64_t* size);

/* Computes one hull for each of `groups` runs of points. Group g is the points from offsets[g] up
 * to offsets[g + 1]; offsets are not negative and do not decrease. The hulls' indices, which count
 * from x and y, are written one hull after another to `indices`, which has room for
 * offsets[groups] - offsets[0]. Hull g ends at ends[g]. *size receives the number of all vertices,
 * or with VQHULL_NOT_FINITE the lowest index at fault. */
VQHULL_API int32_t vqhull_groups(const void* x, const void* y, int32_t type, int64_t stride,
                                 const int64_t* offsets, int64_t groups, int32_t flags,
                                 int32_t threads, int64_t* indices, int64_t* ends, int64_t* size);

/* vqhull_groups on the caller's thread alone, for a host that has threads of its own. It also
 * writes the vertices' coordinates to hull_x and hull_y, which have as much room as `indices`. */
VQHULL_API int32_t vqhull_group_vertices(const void* x, const void* y, int32_t type, int64_t stride,
                                         const int64_t* offsets, int64_t groups, int32_t flags,
                                         double* hull_x, double* hull_y, int64_t* indices,
                                         int64_t* ends, int64_t* size);

/* vqhull_groups for points in any order. Point i belongs to the group labels[i], which is below
 * `groups`, or to none if that is -1, and then it is not read. `indices` has room for `count`. Any
 * other label gives VQHULL_BAD_ARGUMENT, and *size receives its position. */
VQHULL_API int32_t vqhull_labels(const void* x, const void* y, int32_t type, int64_t stride,
                                 int64_t count, const int32_t* labels, int32_t groups,
                                 int32_t flags, int32_t threads, int64_t* indices, int64_t* ends,
                                 int64_t* size);

/* The interior filter alone, on the caller's thread, for a host that computes another kind of hull.
 * Lists in rising order every point that is not finite or lies outside the hull of the corners,
 * and some others. The corners are finite, and in any order. *size receives the number listed, or
 * room + 1 if `indices` has too little room, and its contents are then unspecified. */
VQHULL_API int32_t vqhull_filter(const void* x, const void* y, int32_t type, int64_t stride,
                                 int64_t count, const double* corner_x, const double* corner_y,
                                 int64_t corners, int64_t* indices, int64_t room, int64_t* size);

/* A running hull over batches of points. Its memory follows the hull, not the points seen. */
typedef struct vqhull_stream vqhull_stream;

VQHULL_API int32_t vqhull_stream_create(int32_t flags, int32_t threads, vqhull_stream** stream);

/* Accepts NULL. */
VQHULL_API void vqhull_stream_destroy(vqhull_stream* stream);

/* Adds a batch whose points take the indices from first_index on, which must be above all that the
 * stream has seen. With VQHULL_NOT_FINITE, *non_finite receives the position of the first
 * such point within the batch. Unless the status is VQHULL_OK, none of the batch is added. */
VQHULL_API int32_t vqhull_stream_add(vqhull_stream* stream, const void* x, const void* y,
                                     int32_t type, int64_t stride, int64_t count,
                                     int64_t first_index, int64_t* non_finite);

/* vqhull_stream_add in steps of about a millisecond, for memory that a garbage collector may move
 * between steps. Set *position to 0. Then call this function and vqhull_stream_digest in turn, with
 * the whole batch each time, until *position is `count` or either fails. A failure takes back the
 * whole batch; with VQHULL_NOT_FINITE, *position receives the lowest position at fault. Any other
 * call that changes or reads the hull takes an unfinished batch back too, and so does a step at
 * position 0, which always begins a new batch. A step that does not continue where the last one
 * ended is refused. The points may move between steps, but must not change. */
VQHULL_API int32_t vqhull_stream_add_step(vqhull_stream* stream, const void* x, const void* y,
                                          int32_t type, int64_t stride, int64_t count,
                                          int64_t first_index, int64_t* position);

/* Does the work that vqhull_stream_add_step put off. It may take long, and reads no input. */
VQHULL_API int32_t vqhull_stream_digest(vqhull_stream* stream);

/* Adds finite points that carry indices of their own, such as the vertices of another hull. */
VQHULL_API int32_t vqhull_stream_merge(vqhull_stream* stream, const double* x, const double* y,
                                       const int64_t* indices, int64_t count);

/* Gives the hull so far. The three arrays belong to the stream, and last until its next call. */
VQHULL_API int32_t vqhull_stream_hull(vqhull_stream* stream, const double** x, const double** y,
                                      const int64_t** indices, int64_t* size);

/* About how much memory the stream holds, for a host whose garbage collector should know. */
VQHULL_API int64_t vqhull_stream_bytes(const vqhull_stream* stream);

/* The interface of the paper's library: vqhull_in_place on one thread, and on the default number.
 * Both return the number of vertices. Having no way to refuse, they skip points that are not
 * finite, and need no memory that they cannot do without. */
VQHULL_API size_t VecQuickhull(size_t n, double* x, double* y);
VQHULL_API size_t VecQuickhullP(size_t n, double* x, double* y);

#ifdef __cplusplus
}
#endif

#endif /* VQHULL_H_ */
