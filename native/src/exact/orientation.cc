#include "exact/orientation.h"

#include <cstdint>

namespace vqhull {
namespace {

// One axis of three points in fixed point, scaled so that the largest is below 2^61.
struct FixedAxis {
  int64_t to_b = 0;
  int64_t to_c = 0;
  bool exact = true;  // if not, each difference is off by less than 2

  FixedAxis(double a, double b, double c) {
    const int field = std::max({ExponentField(a), ExponentField(b), ExponentField(c), 1});
    const int64_t origin = Truncate(a, field);
    to_b = Truncate(b, field) - origin;
    to_c = Truncate(c, field) - origin;
  }

 private:
  int64_t Truncate(double value, int largest_field) {
    const int field = ExponentField(value);
    const uint64_t fraction = BitsOf(value) & ((uint64_t{1} << 52) - 1);
    const uint64_t mantissa = (fraction | static_cast<uint64_t>(field != 0) << 52) << 8;
    const int shift = std::min(largest_field - std::max(field, 1), 63);
    const uint64_t kept = mantissa >> shift;
    exact &= kept << shift == mantissa;
    const int64_t sign = -static_cast<int64_t>(BitsOf(value) >> 63);
    return (static_cast<int64_t>(kept) ^ sign) - sign;
  }
};

// A product of two doubles, as value * 2^exponent.
struct Product {
  __int128_t value;
  int exponent;
};

int64_t Mantissa(double value) {
  const uint64_t fraction = BitsOf(value) & ((uint64_t{1} << 52) - 1);
  const uint64_t hidden = static_cast<uint64_t>(ExponentField(value) != 0) << 52;
  const int64_t sign = -static_cast<int64_t>(BitsOf(value) >> 63);
  return (static_cast<int64_t>(fraction | hidden) ^ sign) - sign;
}

Product Multiply(double a, double b) {
  return {static_cast<__int128_t>(Mantissa(a)) * Mantissa(b),
          std::max(ExponentField(a), 1) + std::max(ExponentField(b), 1)};
}

int Sign(__int128_t value) { return static_cast<int>(value > 0) - static_cast<int>(value < 0); }

// Adds the terms from the largest exponent down. Each is below 2^106 in its own unit, so a sum that
// reaches 2^109 in the next term's unit outweighs all that follow, and a smaller one still fits.
int SignOfSum(Product (&terms)[6]) {
  for (int i = 1; i < 6; ++i) {
    for (int j = i; j > 0 && terms[j].exponent > terms[j - 1].exponent; --j) {
      std::swap(terms[j], terms[j - 1]);
    }
  }
  __int128_t sum = terms[0].value;
  for (int i = 1; i < 6; ++i) {
    const int shift = terms[i - 1].exponent - terms[i].exponent;
    if (sum != 0) {
      if (shift >= 109 || ((sum < 0 ? -sum : sum) >> (109 - shift)) != 0) break;
      sum *= __int128_t{1} << shift;
    }
    sum += terms[i].value;
  }
  return Sign(sum);
}

}  // namespace

int ExactOrientation(double ax, double ay, double bx, double by, double cx, double cy) {
  const FixedAxis x(ax, bx, cx);
  const FixedAxis y(ay, by, cy);
  const __int128_t determinant =
      static_cast<__int128_t>(x.to_b) * y.to_c - static_cast<__int128_t>(y.to_b) * x.to_c;
  if (x.exact && y.exact) return Sign(determinant);

  const __int128_t reach = __int128_t{std::abs(x.to_b) + std::abs(x.to_c)} +
                           __int128_t{std::abs(y.to_b) + std::abs(y.to_c)};
  const __int128_t error = 2 * reach + 8;
  if (determinant > error || determinant < -error) return Sign(determinant);

  Product terms[6] = {Multiply(ax, by),  Multiply(-ay, bx), Multiply(bx, cy),
                      Multiply(-by, cx), Multiply(cx, ay),  Multiply(-cy, ax)};
  return SignOfSum(terms);
}

}  // namespace vqhull
