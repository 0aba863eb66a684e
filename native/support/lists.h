#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

/** Many lists in one array: list i is items[starts[i] .. starts[i + 1]]. */
template <class Item>
struct Lists {
  std::vector<std::size_t> starts{0};
  std::vector<Item> items;

  int size() const { return static_cast<int>(starts.size()) - 1; }
  std::span<const Item> operator[](int i) const { return {items.data() + starts[i], items.data() + starts[i + 1]}; }
  /** Closes the list made of the items added since the last call. */
  void endList() { starts.push_back(items.size()); }

  /** A counting sort. `visit(put)` is called twice, and must call put(list, item) for the same items each time. */
  template <class Visit>
  static Lists collect(int count, const Visit& visit) {
    Lists lists;
    lists.starts.assign(count + 2, 0);
    visit([&](int list, const Item&) { lists.starts[list + 2]++; });
    std::partial_sum(lists.starts.begin(), lists.starts.end(), lists.starts.begin());
    lists.items.resize(lists.starts.back());
    visit([&](int list, const Item& item) { lists.items[lists.starts[list + 1]++] = item; });
    lists.starts.pop_back();
    return lists;
  }
};
