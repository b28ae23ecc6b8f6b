// The paper's Algorithm 1 below its first step, on one thread.
#ifndef VQHULL_QUICKHULL_RECURSION_H_
#define VQHULL_QUICKHULL_RECURSION_H_

#include "platform/memory.h"
#include "quickhull/monotone_chain.h"
#include "quickhull/subproblem.h"

namespace vqhull {

class Recursion {
 public:
  // With `quickhull_only`, only the smallest subproblems are sorted.
  Recursion(const PointSpan& points, bool quickhull_only);

  // Extends the chain, which ends at subproblem.p and below subproblem.begin, towards subproblem.q.
  // Needs no memory that it cannot do without.
  void Solve(const Subproblem& subproblem, MonotoneChain& chain) {
    Solve(subproblem, quickhull_only_ ? 0 : kLeafPoints, chain);
  }

 private:
  void Solve(const Subproblem& subproblem, size_t leaf_points, MonotoneChain& chain);
  bool SolveBuckets(const Subproblem& subproblem, size_t leaf_points, MonotoneChain& chain);
  void SolveTiny(const Subproblem& subproblem, MonotoneChain& chain) const;
  bool SolveInCache(const Subproblem& subproblem, MonotoneChain& chain);
  bool SortAndScan(const Subproblem& subproblem, LeafRoom room, MonotoneChain& chain) const;
  void HeapsortAndScan(const Subproblem& subproblem, MonotoneChain& chain) const;

  const Loops& loops_;
  PointSpan points_;
  bool quickhull_only_;
  AlignedBuffer leaf_memory_;
  AlignedBuffer page_memory_;
};

}  // namespace vqhull

#endif  // VQHULL_QUICKHULL_RECURSION_H_
