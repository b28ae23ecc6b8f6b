// The child's half of the exchange that Remote.java describes.
#ifndef VQHULL_BENCH_PEER_H_
#define VQHULL_BENCH_PEER_H_

#include <sys/mman.h>

#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>
#include <new>
#include <string>
#include <vector>

// The digest of Answer.java.
inline uint64_t Mix(uint64_t value) {
  const uint64_t product = (value ^ (value >> 32)) * 0xd6e8feb86659fd93U + 1;
  return (product ^ (product >> 29)) * 0xd6e8feb86659fd93U;
}

inline uint64_t Bits(double value) {
  const double unsigned_zero = value + 0.0;
  uint64_t bits = 0;
  std::memcpy(&bits, &unsigned_zero, sizeof bits);
  return bits;
}

// Room for the input on huge pages, as the other sides have. It lasts as long as the process.
inline void* AllocateInput(size_t bytes) {
  constexpr size_t kPageBytes = size_t{2} << 20;
  const size_t whole = (bytes / kPageBytes + 1) * kPageBytes;
  void* memory = std::aligned_alloc(kPageBytes, whole);
  if (memory == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  madvise(memory, whole, MADV_HUGEPAGE);
#endif
  return memory;
}

// Answers requests until the input ends. `hull(points, count)` leaves the points as they are, and
// returns what converts to a vector of the vertices. A Point is made from x and y, and has
// x() and y().
template <class Point, class Hull>
int Serve(const char* path, Hull hull) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  if (!file) {
    std::cerr << "cannot read " << path << '\n';
    return 1;
  }
  const size_t count = static_cast<size_t>(file.tellg()) / (2 * sizeof(double));
  std::vector<double> columns(2 * count);
  file.seekg(0).read(reinterpret_cast<char*>(columns.data()), columns.size() * sizeof(double));
  auto* points = static_cast<Point*>(AllocateInput(count * sizeof(Point)));
  for (size_t i = 0; i < count; ++i) new (points + i) Point(columns[i], columns[count + i]);

  for (std::string request; std::getline(std::cin, request);) {
    std::cout << "reply: ready" << std::endl;
    if (!std::getline(std::cin, request)) break;
    const auto start = std::chrono::steady_clock::now();
    const auto result = hull(points, count);
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::cout << "reply: " << seconds.count() << " NaN" << std::endl;
    const std::vector<Point>& vertices = result;
    uint64_t corners = 0;
    for (const Point& vertex : vertices) corners += Mix(Mix(Bits(vertex.x())) + Bits(vertex.y()));
    std::cout << "reply: " << vertices.size() << ' ' << static_cast<int64_t>(corners) << std::endl;
  }
  return 0;
}

#endif  // VQHULL_BENCH_PEER_H_
