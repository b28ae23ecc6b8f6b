// The sizes that several parts share, or that tests shrink. Each trades one cost against another,
// and none changes an answer. A threshold that one file alone needs is named in that file.
#ifndef VQHULL_BASE_TUNING_H_
#define VQHULL_BASE_TUNING_H_

#include <cstddef>

namespace vqhull {

// Tests define VQHULL_TINY_TUNING so that small inputs reach every path.
constexpr size_t Tuned([[maybe_unused]] size_t real, [[maybe_unused]] size_t tiny) {
#ifdef VQHULL_TINY_TUNING
  return tiny;
#else
  return real;
#endif
}

constexpr size_t kMaxLanes = 8;  // doubles in a cache line, and in the widest vector that we use
constexpr size_t kMaxGroupLanes = 2 * kMaxLanes;  // floats in that vector
constexpr int kMaxThreads = 256;                  // bounds the pool and the per-thread tables

// Extraction.
constexpr size_t kChunkPoints = Tuned(128, 16);   // read from one side, so that the choice is rare
constexpr size_t kBlockPoints = Tuned(4096, 32);  // whole cache lines, so threads share none
constexpr size_t kPrefetchPoints = 512;           // about one memory latency ahead
constexpr size_t kThreadPoints = Tuned(32768, 64);  // less work than this does not repay a thread
constexpr size_t kMovePoints = Tuned(2048, 16);     // a move's staging buffer, which fits the stack

// The end of the recursion.
constexpr size_t kRankedPoints = Tuned(32, 4);    // comparing all pairs beats one more extraction
constexpr size_t kLeafPoints = Tuned(4096, 256);  // a radix sort whose keys stay in L1

// Small hulls. Gift wrapping is quadratic, but has no branch to mispredict.
constexpr size_t kSmallPoints = Tuned(16384, 128);  // from here on, a stream is quicker than a copy
constexpr size_t kUnprunedPoints = Tuned(24, 9);    // so few are wrapped as they come
constexpr size_t kUnprunedAlone = Tuned(14, 6);     // the same for a group that has no neighbours
constexpr size_t kWrappedPoints = Tuned(64, 14);    // Quickhull is quicker for more; it is even
constexpr size_t kWrappedVertices = Tuned(40, 11);  // the same alone, if most points are vertices
constexpr size_t kMostPruneCorners = Tuned(64, 8);

// The filter.
constexpr size_t kSampledPoints = Tuned(4096, 32);      // a smaller batch does not repay a sample
constexpr size_t kFilterBlockPoints = Tuned(1024, 32);  // still in L1 for the second test
constexpr size_t kPiecePoints = Tuned(65536, 64);       // a thread's contiguous claim
constexpr size_t kMostSamples = Tuned(16384, 64);       // each is a cache miss
constexpr size_t kProbePoints = Tuned(256, 16);         // enough to rank the register tests
constexpr size_t kMostSlabs = Tuned(2048, 64);          // a table of a third of L1
constexpr size_t kMostCorners = Tuned(2048, 16);        // more would not show at that resolution
constexpr size_t kFirstSurvivors = Tuned(1024, 16);     // repay one rebuilding of the filter
constexpr size_t kMostSurvivors = Tuned(16384, 128);    // their hull is found in L2
constexpr size_t kPilotShare = Tuned(64, 2);  // one part in so many is cheap to solve twice

}  // namespace vqhull

#endif  // VQHULL_BASE_TUNING_H_
