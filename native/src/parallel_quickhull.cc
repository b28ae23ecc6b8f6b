// The top of the recursion goes level by level, so that one flat team serves all its problems. They
// get threads in proportion to their sizes, which is the paper's |S1| : |S2|. Once the problems are
// many and small, each is solved by one thread, and the pieces are joined.
#include "parallel_quickhull.h"

#include "join.h"
#include "parallel_extract.h"
#include "recursion.h"
#include "team.h"

namespace vqhull {
namespace {

constexpr size_t kPortionsPerThread = 2;  // evens out what rounding the proportions leaves
constexpr size_t kProblemsPerThread = 4;  // the same for problems of unequal difficulty
constexpr size_t kMostProblemsPerThread = 32;

// A problem, whose p is in the slot before its candidates.
struct Node {
  Problem problem;
  size_t first_portion;
  size_t portion_count;  // 0 unless it is being split
  Split split;
};

class Levels {
 public:
  Levels(const Span& points, const Settings& settings)
      : points_(points),
        settings_(settings),
        threads_(settings.threads),
        capacity_(kMostProblemsPerThread * threads_) {}

  bool Allocate() {
    // Fewer than kProblemsPerThread problems a thread are large enough to be split at once.
    const size_t portions =
        threads_ * (kPortionsPerThread + kProblemsPerThread * (1 + kRaggedPortions));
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

  size_t Run(const Problem& whole) {
    nodes_[0] = {whole, 0, 0, {}};
    node_count_ = 1;
    portion_count_ = 0;
    Schedule(nodes_[0], kPortionsPerThread * threads_, {whole.p, {}, whole.q, By::kLine});
    do {
      Extract();
      if (!Descend()) return 0;
    } while (ScheduleLargeProblems());
    return SolveAndJoin();
  }

 private:
  void Schedule(Node& node, size_t ways, const Cut& cut) {
    node.first_portion = portion_count_;
    node.portion_count = Deal(points_, node.problem.begin, node.problem.count(), ways, cut,
                              portions_ + portion_count_);
    portion_count_ += node.portion_count;
  }

  bool ScheduleLargeProblems() {
    size_t live = 0;
    for (size_t i = 0; i < node_count_; ++i) live += nodes_[i].problem.count();
    const size_t small = std::max(live / (kProblemsPerThread * threads_), kThreadPoints / 4);
    const auto is_large = [&](const Problem& problem) {
      return problem.count() > small && !problem.IsTooDeep();
    };
    size_t work = 0;
    size_t large = 0;
    for (size_t i = 0; i < node_count_; ++i) {
      if (!is_large(nodes_[i].problem)) continue;
      work += nodes_[i].problem.count();
      ++large;
    }
    if (large == 0 || node_count_ + large > capacity_) return false;

    portion_count_ = 0;
    const size_t portion_points = work / (kPortionsPerThread * threads_) + 1;
    for (size_t i = 0; i < node_count_; ++i) {
      const Problem& problem = nodes_[i].problem;
      if (!is_large(problem)) continue;
      Schedule(nodes_[i], (problem.count() + portion_points / 2) / portion_points,
               CutOf(points_, problem, settings_.quickhull_only));
    }
    return true;
  }

  void Extract() {
    ParallelFor(portion_count_, settings_.threads,
                [&](size_t i, int /*worker*/) { ExtractPortion(points_, portions_[i]); });
    ParallelFor(node_count_, settings_.threads, [&](size_t i, int /*worker*/) {
      Node& node = nodes_[i];
      if (node.portion_count == 0) return;
      node.split = CleanUp(points_, node.problem.begin, node.problem.count(),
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
      Problem first;
      Problem second;
      if (!Divide(node.problem, node.split, first, second)) return false;
      if (node.split.cut.by == By::kLine) {
        MakeRoomForP(points_, first);
        lower_start_ = second.begin - 1;
      }
      points_.Put(second.begin - 1, second.p);
      next_nodes_[count++] = {first, 0, 0, {}};
      next_nodes_[count++] = {second, 0, 0, {}};
    }
    std::swap(nodes_, next_nodes_);
    node_count_ = count;
    return true;
  }

  size_t SolveAndJoin() {
    auto* pieces = piece_memory_.As<Piece>();
    auto* order = reinterpret_cast<size_t*>(pieces + capacity_);
    for (size_t i = 0; i < node_count_; ++i) order[i] = i;
    std::sort(order, order + node_count_, [&](size_t a, size_t b) {
      return nodes_[a].problem.count() > nodes_[b].problem.count();
    });
    ParallelFor(node_count_, settings_.threads, [&](size_t task, int /*worker*/) {
      const Problem& problem = nodes_[order[task]].problem;
      const size_t start = problem.begin - 1;
      Chain chain(points_, start);
      Recursion(points_, settings_.quickhull_only).Solve(problem, chain);
      pieces[order[task]] = {start, chain.end(), start == 0 || start == lower_start_};
    });
    return Join(points_, pieces, node_count_, settings_.threads);
  }

  Span points_;
  Settings settings_;
  size_t threads_;
  size_t capacity_;
  Block portion_memory_;
  Block node_memory_;
  Block piece_memory_;
  Portion* portions_ = nullptr;
  size_t portion_count_ = 0;
  Node* nodes_ = nullptr;  // in the order of travel
  Node* next_nodes_ = nullptr;
  size_t node_count_ = 0;
  size_t lower_start_ = 0;
};

}  // namespace

bool ParallelQuickhull(const Span& points, const Problem& whole, const Settings& settings,
                       size_t& size) {
  Levels levels(points, settings);
  if (!levels.Allocate()) return false;
  size = levels.Run(whole);
  return true;
}

}  // namespace vqhull
