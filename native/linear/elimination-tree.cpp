#include "analysis.h"

/**
 * Row v of L holds the vertices met on the way up the tree from each earlier neighbour of v. A vertex still without a
 * parent when it is met becomes a child of v.
 */
EliminationTree eliminationTree(const NodeGraph& nodes, const std::vector<int>& order, CancelFlag cancel) {
  const int n = nodes.graph.size();
  EliminationTree tree{std::vector<int>(n, NONE), std::vector<int>(n)};
  std::vector<int> lastRow(n, NONE);
  for (const int v : order) {
    cancel.check();
    const int weight = static_cast<int>(nodes.nodes[v].size());
    lastRow[v] = v;
    for (int w : nodes.graph[v]) {
      for (; lastRow[w] != NONE && lastRow[w] != v; w = tree.parent[w]) {
        lastRow[w] = v;
        tree.borderSize[w] += weight;
        if (tree.parent[w] == NONE) tree.parent[w] = v;
      }
    }
  }
  return tree;
}
