#include "stream/candidates.h"

#include "base/check.h"
#include "quickhull/quickhull.h"

namespace vqhull {
namespace {

// Keeps, in their order, the points whose index is below a limit. `to` may be `from`.
void CopyEarlier(const PointList& from, int64_t limit, PointList& to) {
  size_t count = 0;
  for (size_t i = 0; i < from.size(); ++i) {
    if (from.span().index[i] < limit) to.span().Put(count++, from.span().Get(i));
  }
  to.set_size(count);
}

}  // namespace

void Candidates::BeginBatch(int64_t first_index) {
  VQHULL_CHECK(undo_ == Undo::kNoBatch && earlier_.size() == 0);
  first_index_ = first_index;
  undo_ = size() == 0 ? Undo::kRestoreCopy : Undo::kDropByIndex;
}

void Candidates::Commit() {
  PointList().Swap(earlier_);
  undo_ = Undo::kNoBatch;
}

void Candidates::TakeBack() {
  if (undo_ == Undo::kRestoreCopy) {
    list_.Swap(earlier_);
    hull_size_ = 0;
  } else if (undo_ == Undo::kDropByIndex) {
    CopyEarlier(list_, first_index_, list_);
  }
  VQHULL_CHECK(hull_size_ <= size());
  Commit();
}

bool Candidates::SaveEarlierBatches() {
  if (undo_ != Undo::kDropByIndex) return true;
  if (!earlier_.Reserve(size())) return false;
  CopyEarlier(list_, first_index_, earlier_);
  undo_ = Undo::kRestoreCopy;
  return true;
}

void Candidates::Reduce(Settings settings, bool in_parts) {
  VQHULL_CHECK(undo_ != Undo::kDropByIndex || size() == 0 ||
               list_.span().index[size() - 1] < first_index_);
  settings.skip_non_finite = true;  // The filter pass reports those that are to be refused.
  const size_t count = in_parts ? KeepHullsOfParts(list_.span(), size(), settings.threads) : size();
  hull_size_ = Quickhull(list_.span(), count, settings).value;
  list_.set_size(hull_size_);
}

}  // namespace vqhull
