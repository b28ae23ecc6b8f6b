// The paper's parallel extraction: block-cyclic shares, each extracted alone, and then a cleanup.
#ifndef VQHULL_QUICKHULL_PARALLEL_EXTRACT_H_
#define VQHULL_QUICKHULL_PARALLEL_EXTRACT_H_

#include <cstddef>

#include "simd/loops.h"
#include "simd/share.h"

namespace vqhull {

struct alignas(64) Portion {
  Share share;
  Cut cut;
  bool ragged;  // adjacent points in any number, and not whole chunks
  Split split;
};

// Deal adds at most this many portions to those that are asked for.
constexpr size_t kRaggedPortions = 2;

// Deals the points [begin, begin + count) to at most `ways` threads, in blocks that start on cache
// lines. What is left at either end is a portion too. Returns the number of portions.
size_t Deal(const PointSpan& points, size_t begin, size_t count, size_t ways, const Cut& cut,
            Portion* portions);

void ExtractPortion(const PointSpan& points, Portion& portion);

// Given extracted portions, leaves the points as one extraction of them all would have.
//
// Each portion should hold its own part of the final S1 and S2, so only its surplus moves, once, to
// a portion that is short. The cost is the difference between the threads' counts, however lopsided
// the split itself is.
Split CleanUp(const PointSpan& points, size_t begin, size_t count, Portion* portions,
              size_t portion_count);

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_PARALLEL_EXTRACT_H_
