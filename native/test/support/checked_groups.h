#ifndef VQHULL_TEST_CHECKED_GROUPS_H_
#define VQHULL_TEST_CHECKED_GROUPS_H_

#include <cstdint>

#include "engines.h"
#include "layouts.h"
#include "reference.h"

namespace vqhull::test {

// Points cut into groups, with the right answer for each.
class CheckedGroups {
 public:
  CheckedGroups(const Points& points, Indices offsets);
  // Cuts anyhow: groups may be empty, and points at either end may belong to none.
  CheckedGroups(const Points& points, Random& random);

  // Calls vqhull_groups and returns its status, having checked the result unless memory ran out.
  // On one thread it calls vqhull_group_vertices too.
  int32_t Run(const View& view, Engine engine) const;

 private:
  int32_t RunForVertices(const View& view, int32_t flags) const;

  Points points_;
  Indices offsets_;
  Indices ends_;
  Answer answer_;
};

}  // namespace vqhull::test

#endif  // VQHULL_TEST_CHECKED_GROUPS_H_
