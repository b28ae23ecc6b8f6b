#include "reference.h"

#include <algorithm>
#include <cmath>

namespace vqhull::test {
namespace {

__extension__ using Wide = __int128;

// mantissa * 2^exponent, in units of the least subnormal or of its square.
struct Term {
  Wide mantissa;
  int exponent;
};

Term Decompose(double value) {
  const uint64_t bits = BitsOf(value);
  const int biased = static_cast<int>(bits >> 52) & 0x7FF;
  const Wide magnitude = (bits & ((1ULL << 52) - 1)) | (biased > 0 ? 1ULL << 52 : 0);
  return {bits >> 63 != 0 ? -magnitude : magnitude, std::max(biased, 1) - 1};
}

Term Product(double a, double b) {
  const Term s = Decompose(a);
  const Term t = Decompose(b);
  return {s.mantissa * t.mantissa, s.exponent + t.exponent};
}

// Long addition, in digits that are wide enough to carry only once, at the end.
int SignOfSum(const Term (&terms)[6]) {
  constexpr int kDigitBits = 16;  // so that a 106-bit product can be shifted within a digit
  constexpr int kDigits = 2 * 2046 / kDigitBits + 1;
  int low = kDigits;
  int high = -1;
  for (const Term& term : terms) {
    if (term.mantissa == 0) continue;
    low = std::min(low, term.exponent / kDigitBits);
    high = std::max(high, term.exponent / kDigitBits);
  }
  Wide digits[kDigits];
  for (int i = low; i <= high; ++i) digits[i] = 0;
  for (const Term& term : terms) {
    if (term.mantissa == 0) continue;
    digits[term.exponent / kDigitBits] += term.mantissa * (1 << (term.exponent % kDigitBits));
  }
  Wide carry = 0;
  bool any_digit = false;
  for (int i = low; i <= high; ++i) {
    carry += digits[i];
    any_digit |= (carry & ((1 << kDigitBits) - 1)) != 0;
    carry >>= kDigitBits;
  }
  if (carry < 0) return -1;
  return carry > 0 || any_digit ? 1 : 0;
}

struct Entry {
  Point point;
  int64_t index;
};

// Appends the right-turning chain over `sorted`, without its last point.
void AppendChain(const std::vector<Entry>& sorted, Indices& vertices) {
  std::vector<Entry> chain;
  for (const Entry& next : sorted) {
    while (chain.size() >= 2 &&
           ExactTurn(chain[chain.size() - 2].point, chain.back().point, next.point) >= 0) {
      chain.pop_back();
    }
    chain.push_back(next);
  }
  for (size_t i = 0; i + 1 < chain.size(); ++i) vertices.push_back(chain[i].index);
}

}  // namespace

int ExactTurn(Point a, Point b, Point c) {
  return SignOfSum({Product(a.x, b.y), Product(-a.y, b.x), Product(b.x, c.y), Product(-b.y, c.x),
                    Product(c.x, a.y), Product(-c.y, a.x)});
}

Answer Reference(const Points& points) {
  Answer answer;
  std::vector<Entry> sorted;
  for (int64_t i = 0; i < Count(points); ++i) {
    if (std::isfinite(points[i].x) && std::isfinite(points[i].y)) {
      sorted.push_back({points[i], i});
    } else if (answer.fault < 0) {
      answer.fault = i;
    }
  }
  std::sort(sorted.begin(), sorted.end(), [](const Entry& a, const Entry& b) {
    if (a.point.x != b.point.x) return a.point.x < b.point.x;
    return a.point.y != b.point.y ? a.point.y < b.point.y : a.index < b.index;
  });
  const auto equal = [](const Entry& a, const Entry& b) {
    return a.point.x == b.point.x && a.point.y == b.point.y;
  };
  sorted.erase(std::unique(sorted.begin(), sorted.end(), equal), sorted.end());
  if (sorted.size() == 1) answer.vertices.push_back(sorted[0].index);
  AppendChain(sorted, answer.vertices);
  std::reverse(sorted.begin(), sorted.end());
  AppendChain(sorted, answer.vertices);
  return answer;
}

}  // namespace vqhull::test
