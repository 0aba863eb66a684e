#pragma once

#include <stdexcept>

#include "../support/arguments.h"
#include "prefetch.h"

/** Compressed rows of indices below `limit`. They are checked as they are read, which spares a pass over memory. */
class Rows {
 public:
  Rows(const Napi::Value& starts, const Napi::Value& items, std::size_t limit)
      : starts_(arrayOf<const std::uint32_t>(starts, "starts")),
        items_(arrayOf<const std::uint32_t>(items, "items")),
        limit_(limit) {
    if (starts_.empty()) refuse();
  }

  std::size_t count() const { return starts_.size() - 1; }
  std::size_t entries() const { return items_.size(); }

  /** Calls visit(entry, index) for each entry of the row. */
  template <class Visit>
  void forEach(std::size_t row, const Visit& visit) const {
    const std::size_t end = starts_[row + 1];
    if (end > items_.size()) refuse();
    prefetchAhead(items_.data() + end);
    for (std::size_t entry = starts_[row]; entry < end; entry++) {
      const std::size_t index = items_[entry];
      if (index >= limit_) refuse();
      visit(entry, index);
    }
  }

 private:
  [[noreturn]] static void refuse() { throw std::out_of_range("A row refers to an entry that does not exist."); }

  std::span<const std::uint32_t> starts_, items_;
  std::size_t limit_;
};
