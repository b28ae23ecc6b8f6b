// Inputs from public reports against other hull libraries, which the Java tests read too.
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <set>
#include <string>

#include "engines.h"
#include "harness.h"
#include "reference.h"
#include "shapes.h"

namespace vqhull::test {
namespace {

std::vector<double> ReadNumbers(const std::string& path) {
  std::vector<double> numbers;
  std::FILE* file = std::fopen(path.c_str(), "r");
  if (file == nullptr) return numbers;
  char word[128];
  while (std::fscanf(file, "%127s", word) == 1) numbers.push_back(std::strtod(word, nullptr));
  (void)std::fclose(file);
  return numbers;
}

void ExpectCase(const std::string& stem, Random& random) {
  Context context("%s", stem.c_str());
  const std::vector<double> coordinates = ReadNumbers(stem + ".txt");
  Points points;
  for (size_t i = 0; i + 1 < coordinates.size(); i += 2) {
    points.push_back({coordinates[i], coordinates[i + 1]});
  }
  CHECK(!points.empty());

  // Lines of `index x y`. An input without them must be refused.
  const std::vector<double> hull = ReadNumbers(stem + ".hull");
  const Answer answer = Reference(points);
  CHECK_EQ(answer.fault >= 0, hull.empty());
  Indices vertices;
  for (size_t i = 0; i < hull.size(); i += 3) vertices.push_back(static_cast<int64_t>(hull[i]));
  CHECK(hull.empty() || answer.vertices == vertices);
  ExpectHull(points, random);

  // Repeating the points changes no answer, but brings them to the vector loops.
  for (size_t i = 0; points.size() < 2000; ++i) points.push_back(points[i]);
  ExpectHull(points, random);
}

TEST(cases, EveryReportedInputGetsItsKnownAnswer) {
  std::set<std::string> paths;
  for (const auto& file : std::filesystem::directory_iterator(VQHULL_CASES)) {
    if (file.path().extension() == ".txt") paths.insert(file.path().string());
  }
  CHECK(!paths.empty());
  Random random(3);
  for (const std::string& path : paths) ExpectCase(path.substr(0, path.rfind('.')), random);
}

}  // namespace
}  // namespace vqhull::test
