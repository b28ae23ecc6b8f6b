// The paper's Algorithm 1 below its first step, on one thread.
#ifndef VQHULL_RECURSION_H_
#define VQHULL_RECURSION_H_

#include "chain.h"
#include "memory.h"
#include "problem.h"

namespace vqhull {

class Recursion {
 public:
  // With `quickhull_only`, only the smallest problems are sorted.
  Recursion(const Span& points, bool quickhull_only);

  // Extends the chain, which ends at problem.p and below problem.begin, towards problem.q. Needs no
  // memory that it cannot do without.
  void Solve(const Problem& problem, Chain& chain) {
    Solve(problem, quickhull_only_ ? 0 : kLeafPoints, chain);
  }

 private:
  void Solve(const Problem& problem, size_t leaf_points, Chain& chain);
  void SolveTiny(const Problem& problem, Chain& chain) const;
  bool SolveInCache(const Problem& problem, Chain& chain);
  bool SortAndScan(const Problem& problem, LeafRoom room, Chain& chain) const;
  void HeapsortAndScan(const Problem& problem, Chain& chain) const;

  const Loops& loops_;
  Span points_;
  bool quickhull_only_;
  Block leaf_memory_;
};

}  // namespace vqhull

#endif  // VQHULL_RECURSION_H_
