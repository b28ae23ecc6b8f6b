// Integer views of numbers.
#ifndef VQHULL_BASE_BITS_H_
#define VQHULL_BASE_BITS_H_

#include <cstdint>
#include <cstring>

namespace vqhull {

constexpr uint64_t kSignBit = uint64_t{1} << 63;

inline uint64_t BitsOf(double value) {
  uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

inline double FromBits(uint64_t bits) {
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

// The exponent field: 0 for zero and subnormals, 1023 for 1.0.
inline int ExponentField(double value) { return static_cast<int>((BitsOf(value) >> 52) & 0x7FF); }

// Exponents outside the normal range give its nearest end.
inline double PowerOfTwo(int exponent) {
  if (exponent > 1023) exponent = 1023;
  if (exponent < -1022) exponent = -1022;
  return FromBits(static_cast<uint64_t>(exponent + 1023) << 52);
}

// Rounded down. 0 gives 0.
inline int Log2(uint64_t value) { return 63 - __builtin_clzll(value | 1); }

// A number below `bound` that looks unrelated to `seed`.
inline uint64_t Scatter(uint64_t seed, uint64_t bound) {
  uint64_t mixed = (seed + 1) * 0x9E3779B97F4A7C15;
  mixed = (mixed ^ (mixed >> 29)) * 0xBF58476D1CE4E5B9;
  return static_cast<uint64_t>((static_cast<__uint128_t>(mixed ^ (mixed >> 32)) * bound) >> 64);
}

}  // namespace vqhull

#endif  // VQHULL_BASE_BITS_H_
