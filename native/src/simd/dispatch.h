// Chooses the instruction set.
#ifndef VQHULL_SIMD_DISPATCH_H_
#define VQHULL_SIMD_DISPATCH_H_

#include "simd/loops.h"

namespace vqhull {

// The best loops that this processor runs, capped by the environment variable VQHULL_ISA.
const Loops& ActiveLoops();

// For tests: switches to the named loops, if this processor runs them.
bool SelectInstructionSet(const char* name);

}  // namespace vqhull

#endif  // VQHULL_SIMD_DISPATCH_H_
