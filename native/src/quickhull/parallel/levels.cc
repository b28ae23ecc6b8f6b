// The top of the recursion goes level by level, so that one flat team serves all its subproblems.
// They get threads in proportion to their sizes, which is the paper's |S1| : |S2|. Once the
// subproblems are many and small, each is solved by one thread, and the pieces are joined.
#include "quickhull/parallel/levels.h"

#include "base/check.h"
#include "quickhull/parallel/extract.h"
#include "quickhull/parallel/join.h"
#include "quickhull/recursion.h"
#include "threads/team.h"

namespace vqhull {
namespace {

constexpr size_t kPortionsPerThread = 2;     // evens out what rounding the proportions leaves
constexpr size_t kSubproblemsPerThread = 4;  // the same for subproblems of unequal difficulty
constexpr size_t kMostSubproblemsPerThread = 32;

// A subproblem, whose p is in the slot before its candidates.
struct Node {
  Subproblem subproblem;
  size_t first_portion;
  size_t portion_count;  // 0 unless it is being split
  Split split;
};

class Levels {
 public:
  Levels(const PointSpan& points, const Settings& settings)
      : points_(points),
        settings_(settings),
        threads_(settings.threads),
        capacity_(kMostSubproblemsPerThread * threads_) {}

  bool Allocate() {
    // Fewer than kSubproblemsPerThread subproblems a thread are large enough to be split at once.
    const size_t portions =
        threads_ * (kPortionsPerThread + kSubproblemsPerThread * (1 + kRaggedPortions));
    if (!portion_memory_.Require(portions * sizeof(Portion)) ||
        !node_memory_.Require(2 * capacity_ * sizeof(Node)) ||
        !piece_memory_.Require(capacity_ * (sizeof(Piece) + sizeof(size_t)))) {
      return false;
    }
    portions_ = portion_memory_.As<Portion>();
    nodes_ = node_memory_.As<Node>();
    next_nodes_ = nodes_ + capacity_;
    return true;
  }

  size_t Run(const Subproblem& whole) {
    nodes_[0] = {whole, 0, 0, {}};
    node_count_ = 1;
    portion_count_ = 0;
    Schedule(nodes_[0], kPortionsPerThread * threads_, {whole.p, {}, whole.q, By::kLine});
    do {
      Extract();
      if (!Descend()) return 0;
    } while (ScheduleLargeSubproblems());
    return SolveAndJoin();
  }

 private:
  void Schedule(Node& node, size_t ways, const Cut& cut) {
    node.first_portion = portion_count_;
    node.portion_count = Deal(points_, node.subproblem.begin, node.subproblem.count(), ways, cut,
                              portions_ + portion_count_);
    portion_count_ += node.portion_count;
  }

  bool ScheduleLargeSubproblems() {
    size_t live = 0;
    for (size_t i = 0; i < node_count_; ++i) live += nodes_[i].subproblem.count();
    const size_t small = std::max(live / (kSubproblemsPerThread * threads_), kThreadPoints / 4);
    const auto is_large = [&](const Subproblem& subproblem) {
      return subproblem.count() > small && !subproblem.IsTooDeep();
    };
    size_t work = 0;
    size_t large = 0;
    for (size_t i = 0; i < node_count_; ++i) {
      if (!is_large(nodes_[i].subproblem)) continue;
      work += nodes_[i].subproblem.count();
      ++large;
    }
    if (large == 0 || node_count_ + large > capacity_) return false;

    portion_count_ = 0;
    const size_t portion_points = work / (kPortionsPerThread * threads_) + 1;
    for (size_t i = 0; i < node_count_; ++i) {
      const Subproblem& subproblem = nodes_[i].subproblem;
      if (!is_large(subproblem)) continue;
      Schedule(nodes_[i], (subproblem.count() + portion_points / 2) / portion_points,
               CutOf(points_, subproblem));
    }
    return true;
  }

  void Extract() {
    ParallelFor(portion_count_, settings_.threads,
                [&](size_t i, int /*worker*/) { ExtractPortion(points_, portions_[i]); });
    ParallelFor(node_count_, settings_.threads, [&](size_t i, int /*worker*/) {
      Node& node = nodes_[i];
      if (node.portion_count == 0) return;
      node.split = CleanUp(points_, node.subproblem.begin, node.subproblem.count(),
                           portions_ + node.first_portion, node.portion_count);
    });
  }

  // Replaces each node that was split by its two children.
  bool Descend() {
    size_t count = 0;
    for (size_t i = 0; i < node_count_; ++i) {
      const Node& node = nodes_[i];
      if (node.portion_count == 0) {
        next_nodes_[count++] = node;
        continue;
      }
      Subproblem first;
      Subproblem second;
      if (!Divide(node.subproblem, node.split, first, second)) return false;
      if (node.split.cut.by == By::kLine) {
        MakeRoomForP(points_, first);
        lower_start_ = second.begin - 1;
      }
      points_.Put(second.begin - 1, second.p);
      next_nodes_[count++] = {first, 0, 0, {}};
      next_nodes_[count++] = {second, 0, 0, {}};
    }
    std::swap(nodes_, next_nodes_);
    VQHULL_CHECK(count <= capacity_);
    node_count_ = count;
    return true;
  }

  size_t SolveAndJoin() {
    auto* pieces = piece_memory_.As<Piece>();
    auto* order = reinterpret_cast<size_t*>(pieces + capacity_);
    for (size_t i = 0; i < node_count_; ++i) order[i] = i;
    std::sort(order, order + node_count_, [&](size_t a, size_t b) {
      return nodes_[a].subproblem.count() > nodes_[b].subproblem.count();
    });
    ParallelFor(node_count_, settings_.threads, [&](size_t task, int /*worker*/) {
      const Subproblem& subproblem = nodes_[order[task]].subproblem;
      const size_t start = subproblem.begin - 1;
      MonotoneChain chain(points_, start);
      Recursion(points_, settings_.quickhull_only).Solve(subproblem, chain);
      pieces[order[task]] = {start, chain.end(), start == 0 || start == lower_start_};
    });
    return Join(points_, pieces, node_count_, settings_.threads);
  }

  PointSpan points_;
  Settings settings_;
  size_t threads_;
  size_t capacity_;
  AlignedBuffer portion_memory_;
  AlignedBuffer node_memory_;
  AlignedBuffer piece_memory_;
  Portion* portions_ = nullptr;
  size_t portion_count_ = 0;
  Node* nodes_ = nullptr;  // in the order of travel
  Node* next_nodes_ = nullptr;
  size_t node_count_ = 0;
  size_t lower_start_ = 0;
};

}  // namespace

bool ParallelQuickhull(const PointSpan& points, const Subproblem& whole, const Settings& settings,
                       size_t& size) {
  Levels levels(points, settings);
  if (!levels.Allocate()) return false;
  size = levels.Run(whole);
  return true;
}

}  // namespace vqhull
