#include <algorithm>

#include "analysis.h"

namespace {

/** What a supernode costs a solve beyond its entries, in 2 × 2 blocks read: a fixed part, and a part for each border
 * node. */
constexpr double FIXED_COST = 16, BORDER_COST = 1;

Lists<int> childrenOf(const std::vector<int>& parent) {
  return Lists<int>::collect(static_cast<int>(parent.size()), [&](auto put) {
    for (int v = 0; v < std::ssize(parent); v++) {
      if (parent[v] != NONE) put(parent[v], v);
    }
  });
}

/** Merges a child into its parent when the zeros that this stores cost less than a supernode. Returns each vertex's
 * top. */
std::vector<int> amalgamate(const NodeGraph& nodes, const std::vector<int>& order, const EliminationTree& tree) {
  const Lists<int> children = childrenOf(tree.parent);
  std::vector<int> width(order.size()), top(order.size()), candidates;
  for (const int v : order) {
    top[v] = v;
    width[v] = static_cast<int>(nodes.nodes[v].size());
    candidates.assign(children[v].begin(), children[v].end());
    std::sort(candidates.begin(), candidates.end(),
              [&](int a, int b) { return std::pair(tree.borderSize[a], a) > std::pair(tree.borderSize[b], b); });
    for (const int child : candidates) {
      const double zeros = 1.0 * width[child] * (width[v] + tree.borderSize[v] - tree.borderSize[child]);
      const double saving = FIXED_COST + BORDER_COST * tree.borderSize[child];
      if (zeros > saving || width[v] + width[child] > WIDEST_SUPERNODE) continue;
      width[v] += width[child];
      top[child] = v;
    }
  }
  for (auto v = order.rbegin(); v != order.rend(); ++v) top[*v] = top[top[*v]];
  return top;
}

/** Numbers the merged tree so that each subtree comes just before its root. Returns the parents in those numbers. */
std::vector<int> postorder(const std::vector<int>& order, const std::vector<int>& parent, const std::vector<int>& top,
                           std::vector<int>& numberOf) {
  std::vector<int> size(order.size()), nextFree(order.size());
  int count = 0;
  for (const int v : order) {
    if (top[v] != v) continue;
    count++;
    size[v]++;
    if (parent[v] != NONE) size[top[parent[v]]] += size[v];
  }
  std::vector<int> parents(count);
  for (auto it = order.rbegin(); it != order.rend(); ++it) {
    const int v = *it;
    if (top[v] != v) {
      numberOf[v] = numberOf[top[v]];
      continue;
    }
    int& end = parent[v] == NONE ? count : nextFree[top[parent[v]]];
    numberOf[v] = nextFree[v] = end - 1;
    end -= size[v];
    parents[numberOf[v]] = parent[v] == NONE ? NONE : numberOf[parent[v]];
  }
  return parents;
}

/** border(s) = (the neighbours of s ∪ the borders of its children), less the positions up to s's own. */
Lists<int> findBorders(const Supernodes& supernodes, const NodeGraph& nodes, const Lists<int>& vertices) {
  Lists<int> border;
  std::vector<int> lastSeenFrom(supernodes.positionOf.size(), NONE), found;
  for (int s = 0; s < supernodes.size(); s++) {
    const auto add = [&, end = supernodes.start(s + 1)](int position) {
      if (position >= end && lastSeenFrom[position] != s) found.push_back(position);
      lastSeenFrom[position] = s;
    };
    found.clear();
    for (const int child : supernodes.children[s]) {
      for (const int position : border[child]) add(position);
    }
    for (const int v : vertices[s]) {
      for (const int w : nodes.graph[v]) {
        for (const int node : nodes.nodes[w]) add(supernodes.positionOf[node]);
      }
    }
    std::sort(found.begin(), found.end());
    border.items.insert(border.items.end(), found.begin(), found.end());
    border.endList();
  }
  return border;
}

}  // namespace

Supernodes findSupernodes(const NodeGraph& nodes, const std::vector<int>& order, EliminationTree tree) {
  Supernodes supernodes;
  std::vector<int> supernodeOf(order.size());
  supernodes.parent = postorder(order, tree.parent, amalgamate(nodes, order, tree), supernodeOf);
  supernodes.children = childrenOf(supernodes.parent);
  const auto vertices = Lists<int>::collect(supernodes.children.size(), [&](auto put) {
    for (const int v : order) put(supernodeOf[v], v);
  });
  supernodes.positionOf.resize(nodes.nodes.items.size());
  for (int s = 0; s < vertices.size(); s++) {
    for (const int v : vertices[s]) {
      for (const int node : nodes.nodes[v]) {
        supernodes.positionOf[node] = static_cast<int>(supernodes.nodes.items.size());
        supernodes.nodes.items.push_back(node);
      }
    }
    supernodes.nodes.endList();
  }
  supernodes.border = findBorders(supernodes, nodes, vertices);
  return supernodes;
}
